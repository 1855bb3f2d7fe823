import { quote, UserError } from '../errors.js';
import { nameInTheWay } from '../git/refs.js';
import type { Facts } from '../plan/facts.js';
import type { Proposal, ReleasePlan } from '../plan/plan.js';
import {
  planProposal,
  planWithdrawal,
  proposalBranch,
  raiseProposal,
  requestedIn,
} from '../plan/proposal.js';
import { isAutomatic } from '../plan/request.js';
import type { Version } from '../version/version.js';
import { checkManifests } from '../workspace/check-manifests.js';
import { originApi } from '../workspace/github.js';
import { filesAt, type Workspace } from '../workspace/workspace.js';
import { branchOf, checkCheckouts } from './check-checkouts.js';
import { checkVersion } from './check-version.js';
import { decideVersion } from './decide.js';
import { readReleaseFacts } from './release-facts.js';

async function readProposal(workspace: Workspace): Promise<Proposal> {
  const { main, layout } = workspace;
  const base = branchOf(workspace, main);
  const branch = proposalBranch(base, layout.directory);
  const tip = (await main.refs()).branches.get(branch);
  if (tip === undefined) return { base, branch, tip, open: undefined };
  await main.obtain([tip]);
  const api = await originApi(workspace);
  return { base, branch, tip, open: await api?.openPullRequest(branch, base) };
}

/** What was asked for with the button, which holds for as long as its pull request is open. */
async function readEarlierRequest(
  { main, settings }: Workspace,
  { tip, open }: Proposal,
  facts: Facts,
): Promise<Version | undefined> {
  if (!tip || !open || !isAutomatic(settings)) return undefined;
  return requestedIn((await main.objects.annotated(tip)).message, facts);
}

async function checkBranchName({ main }: Workspace, { branch }: Proposal): Promise<void> {
  const other = nameInTheWay(branch, (await main.refs()).branches.keys());
  if (other === undefined) return;
  throw new UserError(
    `The branch ${quote(other)} on origin blocks the release pull request's branch, ${quote(branch)}: git cannot hold both names. Rename or delete ${quote(other)}.`,
  );
}

/** Finds the plan that opens the release pull request, keeps it current, or closes it. */
export async function findProposal(workspace: Workspace, facts: Facts): Promise<ReleasePlan> {
  const { settings } = workspace;
  const files = await filesAt(workspace);
  await checkCheckouts(workspace);
  await checkManifests(facts.project, files, workspace);
  const proposal = await readProposal(workspace);
  const earlier = await readEarlierRequest(workspace, proposal, facts);
  const request = { ...settings, prerelease: earlier?.stage ?? settings.prerelease };
  const decision = await decideVersion(workspace, facts, request);

  const { version, reason } = raiseProposal(decision, facts, request, earlier);
  if (!version) return planWithdrawal(facts, reason, proposal);
  await checkBranchName(workspace, proposal);
  await checkVersion(workspace, facts, version);
  const all = await readReleaseFacts(workspace, facts, files, {
    version,
    history: decision.history,
  });
  return planProposal(all, { version, reason }, settings, { proposal, earlier });
}
