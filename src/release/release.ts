import { attemptEach } from '../concurrency.js';
import { messageOf, throwTogether } from '../errors.js';
import { withEdits, type Edits } from '../files.js';
import { emptyResult } from '../result.js';
import { isAbove } from '../version/version.js';
import { checkPackagistSettings } from './announce.js';
import { decideVersion } from './changes/decide.js';
import { checkCheckouts, checkEvent, Overtaken } from './checks/checkout.js';
import { checkManifests } from './checks/manifests.js';
import { warnOfGaps } from './checks/tags.js';
import { checkRequest, checkVersion } from './checks/version.js';
import { askForNames, interview } from './interview.js';
import { publishMerged } from './merged.js';
import { publishNewRelease } from './new-release.js';
import { planRelease } from './plan.js';
import { describePackage } from './project.js';
import { checkPullRequestMode, propose } from './pull-request.js';
import { findResumable } from './resumable.js';
import { resume } from './resume.js';
import { allClones, filesAt, type Session } from './session.js';
import { Shipment } from './shipment.js';
import { readSituation, type Situation } from './situation.js';
import { Declined } from './surroundings.js';
import { readTags, type Tags } from './tags.js';

/** Nothing can be planned without the origins' refs, but the mirrors' faults are told in the same run. */
async function readOrigins(session: Session): Promise<void> {
  for (const clone of allClones(session)) clone.requireOrigin();
  const failures = [...(await attemptEach(allClones(session), (clone) => clone.refs())).values()];
  if (failures.length === 0) return;
  session.signal.throwIfAborted();
  const shipment = new Shipment(
    session,
    await session.discover(session.disk, undefined),
    undefined,
  );
  await shipment.connect();
  throwTogether([...failures, ...shipment.failures]);
}

async function readHead(
  session: Session,
  tags: Tags,
  edits: Edits = new Map(),
): Promise<Situation> {
  const situation = await readSituation(session, tags, withEdits(await filesAt(session), edits));
  session.result.previousVersion = situation.standing.last?.text ?? null;
  session.result.packages = situation.project.packages.map((each) => describePackage(each));
  return situation;
}

/** The last release may be half published, and with no new one nothing else would say so. */
async function releaseNothing(
  session: Session,
  situation: Situation,
  reason: string,
): Promise<void> {
  session.reporter.notice(reason);
  if (!situation.tags.last) return;
  const shipment = new Shipment(session, situation.project, undefined);
  await shipment.connect();
  for (const failure of shipment.failures) session.reporter.warning(messageOf(failure));
  await warnOfGaps(session, shipment, situation);
}

async function releaseDirectly(given: Session, read: Situation): Promise<void> {
  const { prompter, reporter, result } = given;
  await checkCheckouts(given);
  const names: Edits = prompter ? await askForNames(prompter, read.project) : new Map();
  const situation = names.size > 0 ? await readHead(given, read.tags, names) : read;
  await checkManifests(given, situation.project);
  const session = prompter
    ? { ...given, options: await interview(prompter, given, situation) }
    : given;

  const { version, reason, log } = await decideVersion(session, situation);
  result.reason = reason;
  if (!version) return releaseNothing(session, situation, reason);
  await checkVersion(session, situation, version);
  const plan = await planRelease(session, situation, { version, log });
  Object.assign(result, { version: version.text, tag: plan.tag });
  reporter.info(`${session.options.dryRun ? 'Dry run of' : 'Releasing'} ${plan.tag}. ${reason}`);
  await publishNewRelease(session, situation, {
    ...plan,
    edits: new Map([...names, ...plan.edits]),
  });
}

async function proposeFromHead(session: Session, situation: Situation): Promise<void> {
  await checkCheckouts(session);
  await checkManifests(session, situation.project);
  await propose(session, situation);
}

/** What came after the commit just released belongs in the next pull request. */
async function proposeNext(session: Session): Promise<void> {
  const { main, result, options } = session;
  const { head } = main.repository;
  const isAskedAgain = options.version?.text === result.version;
  if (options.dryRun || result.sha === head || isAskedAgain) return;
  if ((await main.refreshRefs()).branches.get(session.branch ?? '') !== head) return;
  const next = { ...session, result: emptyResult() };
  await proposeFromHead(next, await readHead(next, await readTags(main, session.tagNames)));
  result.pullRequest = next.result.pullRequest;
}

async function releaseOrResume(session: Session): Promise<void> {
  const { options } = session;
  const usesPullRequest = options.publish === 'pull-request';
  checkEvent(session);
  checkRequest(options);
  checkPackagistSettings(session);
  if (usesPullRequest) checkPullRequestMode(session);
  await readOrigins(session);

  const tags = await readTags(session.main, session.tagNames);
  const unfinished = await findResumable(session, tags);
  if (unfinished) {
    await resume(session, unfinished);
  } else {
    const situation = await readHead(session, tags);
    const { merged } = situation;
    if (!usesPullRequest) return releaseDirectly(session, situation);
    // Naming a higher version is the way past a merged version that cannot be released.
    if (!merged || (options.version && isAbove(options.version, merged))) {
      return proposeFromHead(session, situation);
    }
    if (!(await publishMerged(session, situation, merged))) return;
  }
  if (usesPullRequest) await proposeNext(session);
}

export async function release(session: Session): Promise<void> {
  const { result, reporter } = session;
  try {
    await releaseOrResume(session);
  } catch (error) {
    if (!(error instanceof Overtaken || error instanceof Declined)) throw error;
    const reason = error instanceof Overtaken ? error.message : 'Cancelled; nothing was changed.';
    if (!result.released) Object.assign(result, { version: null, tag: null, reason });
    reporter.notice(reason);
  }
}
