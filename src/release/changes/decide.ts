import type { Request } from '../options.js';
import type { Session } from '../session.js';
import { lastReleaseCommit, type Situation } from '../situation.js';
import { chooseFromChanges, chooseWithoutChanges, type Choice } from './choose-version.js';
import { ChangeLog } from './read-changes.js';

export interface Decision extends Choice {
  /** The changes since the last release, if they had to be read. */
  log?: ChangeLog;
}

/** Chooses the next version, reading the history and the API only when they matter. */
export async function decideVersion(
  session: Session,
  situation: Situation,
  request: Request = session.options,
  head = session.main.repository.head,
): Promise<Decision> {
  const direct = chooseWithoutChanges(situation.standing, request);
  if (direct) return direct;
  const since = await lastReleaseCommit(session, situation);
  const log = await ChangeLog.read(session, since, head);
  await log.addPullRequests();
  for (;;) {
    const choice = chooseFromChanges(
      situation.standing,
      { ...session.options, ...request },
      log.changes,
    );
    if (!choice.cause || !(await log.clarify(choice.cause))) return { ...choice, log };
  }
}
