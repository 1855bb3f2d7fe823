import type { UserError } from '../../errors.js';
import { valueOf, type RefIds } from '../refs.js';
import type { Connection } from './connection.js';
import { haveArrived, isTag, proofOf, type RefUpdate } from './ref-updates.js';

interface PushedTo {
  refusal(problem: string, remedy: string): UserError;
  connection: Connection;
  readBack(): Promise<RefIds>;
  fetch(ids: readonly string[], flags: readonly string[]): Promise<void>;
}

/** Whether someone has already built on the commits that were just pushed. */
async function hasMovedPast(
  remote: PushedTo,
  refs: RefIds,
  updates: readonly RefUpdate[],
): Promise<boolean> {
  for (const { ref, id } of updates) {
    const tip = valueOf(refs, ref);
    if (tip === undefined) return false;
    await remote.fetch([tip], []);
    const { exitCode } = await remote.connection.git.attempt([
      'merge-base',
      '--is-ancestor',
      id,
      tip,
    ]);
    if (exitCode !== 0) return false;
  }
  return true;
}

/** Reads the refs back, and fails unless they show a push that the remote accepted. */
export async function verifyPush(remote: PushedTo, updates: readonly RefUpdate[]): Promise<void> {
  const refs = await remote.connection.retrying(() => remote.readBack());
  if (haveArrived(refs, updates)) return;
  if (!updates.some(isTag) && (await hasMovedPast(remote, refs, updates))) return;
  const names = proofOf(updates).map(({ ref }) => ref);
  throw remote.refusal(
    `accepted the push, but ${names.join(' and ')} did not read back as pushed.`,
    'Check its hooks and proxies, and run again.',
  );
}
