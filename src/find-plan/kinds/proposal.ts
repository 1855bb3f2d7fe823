import { checkManifests } from '../../checks/manifests.js';
import { originApi } from '../../context/host.js';
import { filesAt } from '../../context/repositories.js';
import { quote, UserError } from '../../errors.js';
import { nameInTheWay } from '../../git/refs.js';
import type { Facts, GroupFacts } from '../../plan/facts.js';
import { requestsOf, selectGroups, type Answered } from '../../plan/groups.js';
import {
  planProposal,
  planWithdrawal,
  proposalBranch,
  raiseProposal,
  requestedIn,
} from '../../plan/kinds/proposal.js';
import type { Proposal, ReleasePlan, Warn } from '../../plan/plan.js';
import { byChangesAlone, isAutomatic, type Request } from '../../plan/request.js';
import type { RecordedVersions } from '../../plan/versions/pull-request-versions.js';
import type { Version } from '../../version/version.js';
import type { Workspace } from '../../workspace/workspace.js';
import { forecast } from '../forecast.js';
import { branchOf, checkCheckouts } from '../refusals/check-checkouts.js';
import { checkVersions } from '../refusals/check-version.js';
import { readReleaseFacts } from '../release-facts.js';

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
): Promise<RecordedVersions> {
  // A request for some groups leaves those for the others standing.
  const isReplaced = !isAutomatic(settings) && settings.only.length === 0;
  if (!tip || !open || isReplaced) return new Map();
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
export async function findProposal(
  workspace: Workspace,
  facts: Facts,
  warn: Warn,
  answered: Answered,
): Promise<ReleasePlan> {
  const { settings } = workspace;
  const files = await filesAt(workspace);
  await checkCheckouts(workspace, warn);
  await checkManifests(facts.project, files, workspace);
  const proposal = await readProposal(workspace);
  const earlier = await readEarlierRequest(workspace, proposal, facts);
  const selected = new Set(selectGroups(facts.project, settings));
  const named = isAutomatic(settings) ? new Set() : selected;
  const earlierFor = ({ group }: GroupFacts): Version | undefined =>
    named.has(group) ? undefined : earlier.get(group.name);
  const requestFor = (each: GroupFacts): Request => {
    const request = selected.has(each.group) ? settings : byChangesAlone();
    return { ...request, prerelease: earlierFor(each)?.stage ?? request.prerelease };
  };
  // There is one pull request, so a request for some groups must not drop the others from it.
  const everyGroup = requestsOf(facts, { ...settings, ...byChangesAlone() });
  const considered = facts.groups
    .filter(({ group }) => !answered.has(group.name))
    .filter(
      (each) => everyGroup.has(each) || (settings.only.length > 0 && selected.has(each.group)),
    );
  const requests = new Map(considered.map((each) => [each, requestFor(each)]));
  const decision = await forecast(workspace, facts, requests, ({ byGroup, history }) => {
    const raised = [...byGroup].map(
      ([each, choice]) =>
        [each, raiseProposal(choice, each, requestFor(each), earlierFor(each))] as const,
    );
    return { byGroup: new Map(raised), history };
  });

  if (decision.decided.length === 0) return planWithdrawal(facts, decision.reason, proposal);
  await checkBranchName(workspace, proposal);
  await checkVersions(workspace, facts, decision.decided);
  const all = await readReleaseFacts(workspace, facts, files, decision);
  const asked = decision.decided.filter(
    ({ group, isBroughtAlong }) => named.has(group) && !isBroughtAlong,
  );
  const requested = new Map([
    ...earlier,
    ...asked.map(({ group, version }) => [group.name, version] as const),
  ]);
  return planProposal(all, decision.decided, settings, { proposal, requested });
}
