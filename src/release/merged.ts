import { joinPath } from '../paths.js';
import type { Facts } from '../plan/facts.js';
import { planMerged } from '../plan/new.js';
import { planNothing, type ReleasePlan } from '../plan/plan.js';
import { OWN_VERSION_FILE } from '../plan/version-files.js';
import { checkManifestVersions } from '../plan/version-rules.js';
import { fitsBranch, isAbove, lineOfBranch, type Version } from '../version/version.js';
import { checkManifests } from '../workspace/check-manifests.js';
import { filesAt, type Workspace } from '../workspace/workspace.js';
import { compareWithOrigin } from './check-checkouts.js';
import { checkVersion } from './check-version.js';
import { decideVersion } from './decide.js';
import { commitThatChanged, readFacts } from './facts.js';
import { readPastLayout } from './past.js';
import { readReleaseFacts } from './release-facts.js';

/** The maintenance branch that the version was merged up from, and that is to release it. */
async function lineOfOrigin(
  { main, layout }: Workspace,
  version: Version,
  arrival: string,
): Promise<string | undefined> {
  const file = `:(literal)${joinPath(layout.directory, OWN_VERSION_FILE)}`;
  const written = await main.git.run('rev-list', '-1', arrival, '--', file);
  for (const [branch, tip] of (await main.refs()).branches) {
    if (!lineOfBranch(branch) || !fitsBranch(version, branch)) continue;
    await main.obtain([tip]);
    if ((await main.isAncestor(written, tip)) && !(await main.isAncestor(arrival, tip)))
      return branch;
  }
  return undefined;
}

/** Warns where the pull request was merged before it had caught up with its base. */
async function warnIfOutdated(workspace: Workspace, facts: Facts, version: Version): Promise<void> {
  const undeclared = { ...facts, versions: { ...facts.versions, declarations: [] } };
  const request = {
    bump: 'auto',
    version: undefined,
    prerelease: version.stage ?? 'none',
  } as const;
  const due = await decideVersion(workspace, undeclared, request);
  if (!due.version || !isAbove(due.version, version)) return;
  workspace.reporter.warning(
    `${version.text} is released as merged, although its changes call for ${due.version.text}. ${due.reason} To prevent this, require the release pull request to be up to date before merging.`,
  );
}

/** Finds the plan that tags the commit which brought a merged pull request's version in. */
export async function findMerged(
  workspace: Workspace,
  atHead: Facts,
  version: Version,
): Promise<ReleasePlan> {
  await compareWithOrigin(workspace, workspace.main);
  const commit = await commitThatChanged(workspace, OWN_VERSION_FILE);
  const line = await lineOfOrigin(workspace, version, commit);
  if (line !== undefined) {
    const reason = `${version.text} was merged up from ${line} and is not tagged yet. Let the run on ${line} release it first.`;
    return planNothing(atHead.project, { reason, previous: atHead.versions.last?.text });
  }
  const files = await filesAt(workspace, [{ path: '.', commit }]);
  const { layout } = await readPastLayout(workspace, files);
  const facts = await readFacts({ ...workspace, layout }, atHead.tags, files, commit);
  await checkManifests(facts.project, files, workspace);
  checkManifestVersions(facts.project, version);
  await checkVersion(workspace, facts, version);
  await warnIfOutdated(workspace, facts, version);
  const all = await readReleaseFacts(workspace, facts, files, { version });
  return planMerged(all, version, workspace.settings);
}
