import { checkManifests } from '../../checks/manifests.js';
import { originApi } from '../../context/host.js';
import { filesAt } from '../../context/repositories.js';
import { UserError } from '../../errors.js';
import { CLOCK_MARGIN_SECONDS, log } from '../../git/history/commit-log.js';
import type { Tree } from '../../git/tree/tree.js';
import { commitThatChanged, readFacts, tagsIn } from '../../past/facts.js';
import type { History } from '../../past/history/history.js';
import { readPastLayout } from '../../past/past-project.js';
import { joinPath } from '../../paths.js';
import type { Facts } from '../../plan/facts.js';
import { about } from '../../plan/groups.js';
import { planMerged } from '../../plan/kinds/new.js';
import { mergedVersions, proposalBranch } from '../../plan/kinds/proposal.js';
import { planNothing, type ReleasePlan, type Warn } from '../../plan/plan.js';
import { byChangesAlone } from '../../plan/request.js';
import type { Decided } from '../../plan/versions/dependents.js';
import {
  OWN_VERSION_FILE,
  readRecordedVersions,
} from '../../plan/versions/pull-request-versions.js';
import { checkManifestVersions } from '../../plan/versions/version-rules.js';
import { boundLine, fitsLine, isAbove, type Version } from '../../version/version.js';
import type { Workspace } from '../../workspace/workspace.js';
import { chooseVersions, type Deciding } from '../forecast.js';
import { compareWithOrigin } from '../refusals/check-checkouts.js';
import { checkVersions } from '../refusals/check-version.js';
import { readReleaseFacts } from '../release-facts.js';
import { readRequested, withLeadsOf } from './proposal.js';

/** The maintenance branch that the version was merged up from, and that is to release it. */
async function lineOfOrigin(
  { main, layout, settings }: Workspace,
  version: Version | undefined,
  arrival: string,
): Promise<string | undefined> {
  const file = `:(literal)${joinPath(layout.directory, OWN_VERSION_FILE)}`;
  const written = await main.git.run('rev-list', '-1', arrival, '--', file);
  for (const [branch, tip] of (await main.refs()).branches) {
    const line = boundLine(branch, settings.branches);
    if (!line || (version && !fitsLine(version, line))) continue;
    await main.obtain([tip]);
    if ((await main.isAncestor(written, tip)) && !(await main.isAncestor(arrival, tip)))
      return branch;
  }
  return undefined;
}

/** Those of a release pull request's versions whose changes call for a higher one, each with that choice. */
async function findOutdated(
  deciding: Deciding,
  facts: Facts,
  proposed: readonly Decided[],
): Promise<{ outdated: (Decided & { due: string })[]; history: History | undefined }> {
  // The versions that the pull request wrote are set aside, so that only the changes decide.
  const undeclared = proposed.map((each) => ({
    ...each,
    facts: { ...each.facts, versions: { ...each.facts.versions, declarations: [] } },
  }));
  const requests = new Map(
    undeclared.map((each) => [each.facts, byChangesAlone(each.version.stage)]),
  );
  const { byGroup, history } = await chooseVersions(deciding, facts, requests);
  const outdated = undeclared.flatMap((each) => {
    const { version, reason } = byGroup.get(each.facts) ?? {};
    return version && isAbove(version, each.version)
      ? { ...each, due: `${version.text}. ${reason}` }
      : [];
  });
  return { outdated, history };
}

/** For the check of the release pull request: why it must not be merged as it is, if so. */
export async function objectionsToProposal(
  workspace: Workspace,
  facts: Facts,
  base: Tree,
): Promise<UserError[]> {
  const file = joinPath(workspace.layout.directory, OWN_VERSION_FILE);
  const before = readRecordedVersions(await base.read(file), file);
  const isNew = ({ group, version }: Decided): boolean =>
    before.get(group.name)?.normalized !== version.normalized;
  const proposed = mergedVersions(facts).filter(isNew);
  if (proposed.length === 0) return [];
  const requested = await readRequested(workspace, facts);
  const unasked = proposed.filter(
    ({ group, version }) => requested.get(group.name)?.normalized !== version.normalized,
  );
  const { outdated } = await findOutdated(workspace, facts, unasked);
  return outdated.map(
    ({ group, version, due }) =>
      new UserError(
        about(
          group,
          `This pull request proposes ${version.text}, but its base now calls for ${due}`,
        ),
        {
          remedy: `The next release run on ${workspace.branch} updates it, unless it is queued or has someone's commit; then close it, and run that again.`,
        },
      ),
  );
}

/** The last commit of the merged release pull request. After a rebase, people's commits follow the one with the versions. */
async function lastCommitOf(workspace: Workspace, versionCommit: string): Promise<string> {
  const { main, layout, branch: base = '' } = workspace;
  const [commit] = await log(main, ['-1', versionCommit, '--']);
  if (!commit || commit.parents.length > 1 || commit.id === main.repository.head)
    return versionCommit;
  const api = await originApi(workspace);
  const branch = proposalBranch(base, layout.directory);
  const listed = await api?.mergedPullRequests(
    new Date((commit.time - CLOCK_MARGIN_SECONDS) * 1000),
  );
  const later = await main.git.lines([
    'rev-list',
    '--first-parent',
    '--reverse',
    `${commit.id}..${main.repository.head}`,
    '--',
  ]);
  const firstOf = (ends: readonly (string | undefined)[]): string | undefined =>
    [commit.id, ...later].find((id) => ends.includes(id));
  const merged = firstOf(
    listed?.map((each) => (each.branch === branch ? each.mergeCommit : undefined)) ?? [],
  );
  if (merged !== undefined) return merged;
  // The list can lag behind a merge.
  const open = await api?.openPullRequest(branch, base);
  return (
    firstOf([open && (await api?.settledPullRequest(open.number))?.mergeCommit]) ?? versionCommit
  );
}

/** Finds the plan that tags the commit which brought a merged pull request's versions in. */
export async function findMerged(
  workspace: Workspace,
  atHead: Facts,
  { group, version }: Decided,
  warn: Warn,
): Promise<ReleasePlan> {
  await compareWithOrigin(workspace, workspace.main, warn);
  const arrival = await commitThatChanged(workspace, OWN_VERSION_FILE);
  const line = await lineOfOrigin(
    workspace,
    group.name === undefined ? version : undefined,
    arrival,
  );
  if (line !== undefined) {
    return planNothing(
      atHead,
      `${version.text} was merged up from ${line} and is not tagged yet. Let the run on ${line} release it first.`,
    );
  }
  const commit = await lastCommitOf(workspace, arrival);
  const files = await filesAt(workspace, [{ path: '.', commit }]);
  const { layout } = await readPastLayout(workspace, files);
  const facts = await readFacts(workspace, tagsIn(atHead), files, { commit, layout });
  const decided = mergedVersions(facts);
  await checkManifests(facts.project, files, workspace);
  for (const each of decided) checkManifestVersions(each.group, each.version);
  await checkVersions(workspace, facts, decided);
  const { outdated, history } = await findOutdated(workspace, facts, decided);
  for (const each of outdated) {
    const message = `${each.version.text} is released as merged, although its changes call for ${each.due} To prevent this, make "validate" a required check.`;
    warn(about(each.group, message));
  }
  const read = await readReleaseFacts(workspace, facts, files, { decided, history });
  const all = await withLeadsOf(workspace, history?.pulls.byCommit.get(commit), read);
  return planMerged(all, decided, workspace.settings);
}
