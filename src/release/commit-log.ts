import type { Clone } from '../git/clone.js';
import type { Commit } from '../plan/changes.js';

export interface LoggedCommit extends Commit {
  /** When it was first written, and by whom. A cherry-pick keeps both. */
  authorTime: number;
  author: string;
  /** Empty for a merge, and unless they were asked for. */
  files: string[];
}

const FORMAT = [
  '-z',
  '--no-show-signature',
  '--encoding=UTF-8',
  '--format=%x00%m%H %ct %at %P%n%ae%n%B',
];

/** Reads `git log` in that format. `side` is git's mark for a commit of a symmetric range. */
export async function log(
  clone: Clone,
  args: readonly string[],
): Promise<(LoggedCommit & { side: string })[]> {
  const commits: (LoggedCommit & { side: string })[] = [];
  let isHeader = false;
  for (const field of (await clone.git.pipe(['log', ...FORMAT, ...args])).toString().split('\0')) {
    if (field === '') {
      isHeader = true;
    } else if (isHeader) {
      isHeader = false;
      const [numbers = '', author = '', ...lines] = field.split('\n');
      const [id = '', time, authorTime, ...parents] = numbers.slice(1).trim().split(' ');
      const message = lines.join('\n').trim();
      commits.push({
        id,
        parents,
        time: Number(time),
        authorTime: Number(authorTime),
        author,
        message,
        files: [],
        side: numbers.charAt(0),
      });
    } else {
      commits.at(-1)?.files.push(field.replace(/^\n/, ''));
    }
  }
  return commits;
}

/** Completes a shallow clone unless it lists the range exactly, as it does if all of it descends from its start. */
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

/** A commit that all of them come after or are; undefined for the beginning. */
async function commonStart(
  clone: Clone,
  starts: readonly (string | undefined)[],
): Promise<string | undefined> {
  const commits = [...new Set(starts)].filter((id) => id !== undefined);
  if (starts.includes(undefined)) return undefined;
  if (commits.length === 1) return commits[0];
  const { stdout } = await clone.git.attempt(['merge-base', '--octopus', ...commits]);
  return stdout.toString().trim() || undefined;
}

/** Reads the commits after any of `starts`, which must be ancestors of `head`, newest first. */
export async function readCommits(
  clone: Clone,
  {
    starts,
    head,
    withFiles,
  }: { starts: readonly (string | undefined)[]; head: string; withFiles: boolean },
): Promise<LoggedCommit[]> {
  const since = await commonStart(clone, starts);
  const range = since === undefined ? head : `${since}..${head}`;
  await deepenFor(clone, since, range);
  if (!withFiles) return log(clone, [range, '--']);
  await clone.completeObjects(['--filter=blob:none', range]);
  return log(clone, ['--name-only', '--no-renames', '--root', '--no-relative', range, '--']);
}
