import { memoize, memoizeWeakly } from '../../concurrency.js';
import type { Clone } from '../clone.js';

export interface Commit {
  id: string;
  parents: readonly string[];
  message: string;
  /** Seconds since the epoch. */
  time: number;
}

export interface LoggedCommit extends Commit {
  /** When it was first written, and by whom. A cherry-pick keeps both. */
  authorTime: number;
  author: string;
  /** Empty for a merge, and unless they were asked for. */
  files: string[];
  /** Those of the files that it deletes. */
  deleted: string[];
}

/** How wrong the clock of a contributor's machine is taken to be at most. */
export const CLOCK_MARGIN_SECONDS = 24 * 60 * 60;

const FORMAT = [
  '-z',
  '--no-show-signature',
  '--encoding=UTF-8',
  '--format=%x00%m%H %ct %at %P%n%ae%n%B',
];

/** Reads `git log` in that format. `side` is git's mark for a commit of a symmetric range. */
export async function log(
  { git }: Pick<Clone, 'git'>,
  args: readonly string[],
): Promise<(LoggedCommit & { side: string })[]> {
  const commits: (LoggedCommit & { side: string })[] = [];
  let isHeader = false;
  let status: string | undefined;
  for (const field of (await git.pipe(['log', ...FORMAT, ...args])).toString().split('\0')) {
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
        deleted: [],
        side: numbers.charAt(0),
      });
    } else if (status === undefined) {
      status = field.trim();
    } else {
      commits.at(-1)?.files.push(field);
      if (status === 'D') commits.at(-1)?.deleted.push(field);
      status = undefined;
    }
  }
  return commits;
}

/**
 * Whether a shallow clone lists the range exactly. A commit that descends from the range's start is
 * surely new. Any other may be released already, or have a released copy, behind the clone's cut,
 * unless it was written after every commit there.
 */
async function holdsRange(clone: Clone, range: string): Promise<boolean> {
  const cut = clone.repository.shallowCommits();
  if (cut.length === 0) return true;
  const [all, descendants] = await Promise.all([
    log(clone, [range, '--']),
    clone.git.lines(['rev-list', '--ancestry-path', range, '--']),
  ]);
  const surelyNew = new Set(descendants);
  const beside = all.filter(({ id }) => !surelyNew.has(id));
  if (beside.length === 0) return true;
  const times = await clone.git.lines(
    ['log', '--no-walk', '--no-show-signature', '--format=%ct', '--stdin'],
    `${cut.join('\n')}\n`,
  );
  const newestCut = times.reduce((newest, time) => Math.max(newest, Number(time)), 0);
  return beside.every(
    ({ time, authorTime }) => Math.min(time, authorTime) > newestCut + CLOCK_MARGIN_SECONDS,
  );
}

const deepeningOf = memoizeWeakly((clone: Clone) =>
  memoize((range: string) => clone.deepenUntil(() => holdsRange(clone, range))),
);

/** A commit that all of them come after or are; undefined for the beginning. */
export async function commonStart(
  clone: Clone,
  starts: readonly (string | undefined)[],
): Promise<string | undefined> {
  const commits = [...new Set(starts)].filter((id) => id !== undefined);
  if (starts.includes(undefined)) return undefined;
  if (commits.length === 1) return commits[0];
  const { stdout } = await clone.git.attempt(['merge-base', '--octopus', ...commits]);
  return stdout.toString().trim() || undefined;
}

/** Gives a range with all commits after any of `starts`, and deepens a shallow clone until it has them. */
export async function completeRange(
  clone: Clone,
  starts: readonly (string | undefined)[],
  head: string,
): Promise<string> {
  const since = await commonStart(clone, starts);
  if (since === undefined) {
    await clone.completeHistory();
    return head;
  }
  const range = `${since}..${head}`;
  await deepeningOf(clone)(range);
  return range;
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
  const range = await completeRange(clone, starts, head);
  if (!withFiles) return log(clone, [range, '--']);
  await clone.completeObjects(['--filter=blob:none', range]);
  return log(clone, ['--name-status', '--no-renames', '--root', '--no-relative', range, '--']);
}
