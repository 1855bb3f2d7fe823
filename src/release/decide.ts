import { chooseFromChanges, chooseWithoutChanges, type Choice } from '../plan/choose-version.js';
import type { Facts } from '../plan/facts.js';
import type { Request } from '../plan/request.js';
import type { Workspace } from '../workspace/workspace.js';
import { lastReleaseCommit } from './facts.js';
import { History } from './history.js';

export interface Decision extends Choice {
  /** The changes since the last release, if they had to be read. */
  history?: History;
}

/** Chooses the next version, reading the history and the API only when they matter. */
export async function decideVersion(
  workspace: Workspace,
  facts: Facts,
  request: Request = workspace.settings,
): Promise<Decision> {
  const direct = chooseWithoutChanges(facts.versions, request);
  if (direct) return direct;
  const since = await lastReleaseCommit(workspace, facts);
  const history = await History.read(workspace, since, facts.commit);
  await history.addPullRequests();
  const asked = { ...workspace.settings, ...request };
  for (;;) {
    const choice = chooseFromChanges(facts.versions, asked, history.changes);
    if (!choice.cause || !(await history.clarify(choice.cause))) return { ...choice, history };
  }
}
