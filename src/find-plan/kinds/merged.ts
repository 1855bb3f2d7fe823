import { checkManifests } from '../../checks/manifests.js';
import { filesAt } from '../../context/repositories.js';
import { commitThatChanged, readFacts, tagsIn } from '../../past/facts.js';
import type { History } from '../../past/history/history.js';
import { readPastLayout } from '../../past/past-project.js';
import { joinPath } from '../../paths.js';
import type { Facts } from '../../plan/facts.js';
import { about } from '../../plan/groups.js';
import { planMerged } from '../../plan/kinds/new.js';
import { mergedVersions } from '../../plan/kinds/proposal.js';
import { planNothing, type ReleasePlan, type Warn } from '../../plan/plan.js';
import { byChangesAlone } from '../../plan/request.js';
import type { Decided } from '../../plan/versions/dependents.js';
import { OWN_VERSION_FILE } from '../../plan/versions/pull-request-versions.js';
import { checkManifestVersions } from '../../plan/versions/version-rules.js';
import { boundLine, fitsLine, isAbove, type Version } from '../../version/version.js';
import type { Workspace } from '../../workspace/workspace.js';
import { compareWithOrigin } from '../refusals/check-checkouts.js';
import { checkVersions } from '../refusals/check-version.js';
import { chooseVersions } from '../forecast.js';
import { readReleaseFacts } from '../release-facts.js';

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

/** Warns where the pull request was merged before it had caught up with its base. */
async function warnIfOutdated(
  workspace: Workspace,
  facts: Facts,
  merged: readonly Decided[],
  warn: Warn,
): Promise<History | undefined> {
  // The versions that the pull request wrote are set aside, so that only the changes decide.
  const undeclared = merged.map(({ facts: own, version }) => ({
    version,
    own: { ...own, versions: { ...own.versions, declarations: [] } },
  }));
  const requests = new Map(
    undeclared.map(({ own, version }) => [own, byChangesAlone(version.stage)]),
  );
  const { byGroup, history } = await chooseVersions(workspace, facts, requests);
  for (const { own, version } of undeclared) {
    const due = byGroup.get(own);
    if (!due?.version || !isAbove(due.version, version)) continue;
    const message = `${version.text} is released as merged, although its changes call for ${due.version.text}. ${due.reason} To prevent this, require the release pull request to be up to date before merging.`;
    warn(about(own.group, message));
  }
  return history;
}

/** Finds the plan that tags the commit which brought a merged pull request's versions in. */
export async function findMerged(
  workspace: Workspace,
  atHead: Facts,
  { group, version }: Decided,
  warn: Warn,
): Promise<ReleasePlan> {
  await compareWithOrigin(workspace, workspace.main, warn);
  const commit = await commitThatChanged(workspace, OWN_VERSION_FILE);
  const line = await lineOfOrigin(
    workspace,
    group.name === undefined ? version : undefined,
    commit,
  );
  if (line !== undefined) {
    return planNothing(
      atHead,
      `${version.text} was merged up from ${line} and is not tagged yet. Let the run on ${line} release it first.`,
    );
  }
  const files = await filesAt(workspace, [{ path: '.', commit }]);
  const { layout } = await readPastLayout(workspace, files);
  const facts = await readFacts(workspace, tagsIn(atHead), files, { commit, layout });
  const decided = mergedVersions(facts);
  await checkManifests(facts.project, files, workspace);
  for (const each of decided) checkManifestVersions(each.group, each.version);
  await checkVersions(workspace, facts, decided);
  const history = await warnIfOutdated(workspace, facts, decided, warn);
  const all = await readReleaseFacts(workspace, facts, files, { decided, history });
  return planMerged(all, decided, workspace.settings);
}
