import { joinPath } from '../paths.js';
import { fitsBranch, isAbove, lineOfBranch, type Version } from '../version/version.js';
import { decideVersion } from './changes/decide.js';
import { compareWithOrigin } from './checks/checkout.js';
import { checkManifests } from './checks/manifests.js';
import { checkManifestVersions, checkVersion } from './checks/version.js';
import { OWN_VERSION_FILE } from './edits/version-files.js';
import { publishNewRelease } from './new-release.js';
import { planRelease } from './plan.js';
import { filesAt, type Session } from './session.js';
import { commitThatChanged, readSituation, type Situation } from './situation.js';

/** The maintenance branch that the version was merged up from, and that is to release it. */
async function lineOfOrigin(
  session: Session,
  version: Version,
  arrival: string,
): Promise<string | undefined> {
  const { main, directory } = session;
  const file = `:(literal)${joinPath(directory, OWN_VERSION_FILE)}`;
  const written = await main.git.run('rev-list', '-1', arrival, '--', file);
  for (const [branch, tip] of (await main.refs()).branches) {
    if (!lineOfBranch(branch) || !fitsBranch(version, branch)) continue;
    await main.obtain([tip]);
    if ((await main.isAncestor(written, tip)) && !(await main.isAncestor(arrival, tip)))
      return branch;
  }
  return undefined;
}

/** A pull request can be merged before it has caught up with its base. */
async function warnIfOutdated(
  session: Session,
  situation: Situation,
  version: Version,
  commit: string,
): Promise<void> {
  const undeclared = { ...situation, standing: { ...situation.standing, declarations: [] } };
  const request = {
    bump: 'auto',
    version: undefined,
    prerelease: version.stage ?? 'none',
  } as const;
  const due = await decideVersion(session, undeclared, request, commit);
  if (!due.version || !isAbove(due.version, version)) return;
  session.reporter.warning(
    `${version.text} is released as merged, although its changes call for ${due.version.text}. ${due.reason} To prevent this, require the release pull request to be up to date before merging.`,
  );
}

/**
 * Tags the commit that brought a merged pull request's version in, and publishes it. False when
 * that is another branch's job.
 */
export async function publishMerged(
  session: Session,
  { tags }: Situation,
  version: Version,
): Promise<boolean> {
  const { main, result, reporter } = session;
  await compareWithOrigin(session, main);
  const commit = await commitThatChanged(session, OWN_VERSION_FILE);
  const line = await lineOfOrigin(session, version, commit);
  if (line !== undefined) {
    result.reason = `${version.text} was merged up from ${line} and is not tagged yet. Let the run on ${line} release it first.`;
    reporter.notice(result.reason);
    return false;
  }
  const situation = await readSituation(
    session,
    tags,
    await filesAt(session, new Map([[main, commit]])),
  );
  await checkManifests(session, situation.project);
  checkManifestVersions(situation.project, version);
  await checkVersion(session, situation, version);
  await warnIfOutdated(session, situation, version, commit);
  const plan = await planRelease(session, situation, { version, commit });
  result.reason = `The release pull request for ${version.text} was merged.`;
  Object.assign(result, { version: version.text, tag: plan.tag });
  reporter.info(`Releasing ${plan.tag}. ${result.reason}`);
  await publishNewRelease(session, situation, { ...plan, edits: new Map() }, commit);
  return true;
}
