import { checkManifests } from '../../checks/manifests.js';
import { originApi } from '../../context/host.js';
import { filesAt } from '../../context/repositories.js';
import { quote, UserError } from '../../errors.js';
import { log, type Commit } from '../../git/history/commit-log.js';
import { nameInTheWay, tipOf } from '../../git/refs.js';
import { withWords, type Facts, type GroupFacts, type ReleaseFacts } from '../../plan/facts.js';
import { requestsOf, selectGroups, type Answered } from '../../plan/groups.js';
import {
  leadsIn,
  planKept,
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

/** The commits on the release pull request's branch, merges of its base aside: this tool's own, and the first of anyone else's. */
async function readProposalCommits(
  { main, branch }: Workspace,
  tip: string,
): Promise<{ own: Commit | undefined; foreign: Commit | undefined }> {
  const base = tipOf(await main.refs(), branch) ?? main.repository.head;
  await main.obtain([base]);
  await main.forkPoint(tip);
  const [own, foreign] = await log(main, [
    '--no-merges',
    '--topo-order',
    '--reverse',
    tip,
    `^${base}`,
    '--',
  ]);
  const written = own && (await main.objects.annotated(own.id));
  const [author, committer] = ['author', 'committer'].map(
    (role) => /<.*>/.exec(written?.header(role)[0] ?? '')?.[0],
  );
  const isAmended = committer !== author && !committer?.startsWith('<noreply@');
  return { own, foreign: isAmended ? own : foreign };
}

/** The versions that a person asked for in the release pull request's branch. */
export async function readRequested(workspace: Workspace, facts: Facts): Promise<RecordedVersions> {
  const { main, branch = '', layout } = workspace;
  const tip = tipOf(await main.refs(), proposalBranch(branch, layout.directory));
  const commits = tip === undefined ? undefined : await readProposalCommits(workspace, tip);
  return requestedIn(commits?.own?.message ?? '', facts);
}

/** The facts with what an earlier run's `notes` left in the pull request, unless this run has its own. */
export async function withLeadsOf(
  workspace: Workspace,
  pull: { number: number } | undefined,
  facts: ReleaseFacts,
): Promise<ReleaseFacts> {
  if (!pull || workspace.settings.notes !== undefined) return facts;
  const reply = await (await originApi(workspace))?.pullRequest(pull.number);
  return withWords(facts, leadsIn(reply?.body ?? ''));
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
  const { own, foreign } =
    proposal.open && proposal.tip ? await readProposalCommits(workspace, proposal.tip) : {};
  if (foreign) return planKept(facts, proposal, foreign);
  // What the button asked for holds while its pull request is open. A request for some groups leaves the others' standing.
  const isReplaced = !isAutomatic(settings) && settings.only.length === 0;
  const earlier = requestedIn(own && !isReplaced ? own.message : '', facts);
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
  const read = await readReleaseFacts(workspace, facts, files, decision);
  const all = await withLeadsOf(workspace, proposal.open, read);
  const asked = decision.decided.filter(
    ({ group, isBroughtAlong }) => named.has(group) && !isBroughtAlong,
  );
  const requested = new Map([
    ...earlier,
    ...asked.map(({ group, version }) => [group.name, version] as const),
  ]);
  return planProposal(all, decision.decided, settings, { proposal, requested });
}
