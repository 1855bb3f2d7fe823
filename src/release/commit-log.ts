import type { Clone } from '../git/clone.js';
import type { Commit } from '../plan/changes.js';

/** A shallow clone lists a range exactly only if all of it descends from its start. */
async function deepenFor(clone: Clone, since: string | undefined, range: string): Promise<void> {
  if (!clone.isShallow) return;
  if (since !== undefined) {
    const size = (...flags: string[]): Promise<string> =>
      clone.git.run('rev-list', '--count', ...flags, range, '--');
    const [all, descendants] = await Promise.all([size(), size('--ancestry-path')]);
    if (all === descendants) return;
  }
  await clone.completeHistory();
}

async function commitsTouching(
  clone: Clone,
  range: string,
  directory: string,
): Promise<Set<string>> {
  await clone.completeObjects(['--filter=blob:none', range]);
  const args = ['rev-list', '--full-history', '--no-merges', range, '--', `:(literal)${directory}`];
  return new Set(await clone.git.lines(args));
}

/** The commits after `since`, which must be an ancestor of `head`, newest first. */
export async function readCommits(
  clone: Clone,
  { since, head, directory }: { since: string | undefined; head: string; directory: string },
): Promise<Commit[]> {
  const range = since === undefined ? head : `${since}..${head}`;
  await deepenFor(clone, since, range);
  const touching = directory === '.' ? undefined : await commitsTouching(clone, range, directory);
  const format = ['-z', '--no-show-signature', '--encoding=UTF-8', '--format=%H %ct %P%n%B'];
  const log = await clone.git.pipe(['log', ...format, range, '--']);
  return log
    .toString()
    .split('\0')
    .filter(Boolean)
    .map((entry) => {
      const lineEnd = entry.indexOf('\n');
      const [id = '', time, ...parents] = entry.slice(0, lineEnd).trim().split(' ');
      const message = entry.slice(lineEnd + 1).trim();
      return { id, parents, time: Number(time), message, isRelevant: touching?.has(id) ?? true };
    });
}
