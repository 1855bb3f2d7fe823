import { addTo } from '../../collections.js';
import { mapEach } from '../../concurrency.js';
import type { Clone } from '../clone.js';
import { SUBMODULE_MODE } from '../objects/formats.js';
import { CLOCK_MARGIN_SECONDS, log, type LoggedCommit } from './commit-log.js';

function identityOf({ author, authorTime, message }: LoggedCommit): string {
  return `${author} ${authorTime} ${message.split('\n', 1)[0]}`;
}

/**
 * Fetches the files of the patches that git will compare, which it would get one commit at a time.
 * It compares two patches only if they change the same paths.
 */
async function fetchPatches(clone: Clone, selection: readonly string[]): Promise<void> {
  if (!clone.repository.isPartial) return;
  await clone.completeObjects(['--filter=blob:none', ...selection]);
  const flags = ['--no-show-signature', '--format=%x00%m', '--raw', '--no-abbrev', '--no-renames'];
  const output = await clone.git.pipe([
    'log',
    ...flags,
    '--left-right',
    '--no-merges',
    ...selection,
    '--',
  ]);
  const byPaths = new Map<string, string[]>();
  for (const patch of output.toString().split('\0'))
    addTo(byPaths, patch.match(/\t.*/g)?.join('') ?? '', patch);
  const ids = [...byPaths.values()]
    .filter((alike) => new Set(alike.map(([side]) => side)).size > 1)
    .flatMap((alike) => [...alike.join('').matchAll(/^:(\d+) (\d+) (\w+) (\w+)/gm)])
    .flatMap(([, oldMode, newMode, ...files]) =>
      [oldMode, newMode].includes(SUBMODULE_MODE) ? [] : files,
    );
  await Promise.all(ids.filter((id) => /[^0]/.test(id)).map((id) => clone.trees().blob(id)));
}

/** Compares one side branch with what `since` has released after their fork. */
async function pickedOn(
  clone: Clone,
  since: string,
  tip: string,
  oldest: number,
): Promise<string[]> {
  const recent = `--since=@${Math.max(0, oldest)} +0000`;
  const range = `${since}...${tip}`;
  await fetchPatches(clone, [recent, range]);

  const flags = ['--left-right', '--cherry-mark', '--no-merges', '--full-history', recent];
  // The path "." leaves out empty commits, which git takes for copies of each other.
  const git = clone.git.with(clone.overlay().location);
  const commits = await log({ git }, [...flags, range, '--', '.']);
  const released = commits.filter(({ side }) => side === '<');
  // A copy that had conflicts differs from its original, but keeps its author or names it.
  const identities = new Set(released.map(identityOf));
  const named = new Set(
    released.flatMap(
      ({ message }) => /^\(cherry picked from commit (\w+)\)/m.exec(message)?.[1] ?? [],
    ),
  );
  return commits
    .filter(
      (commit) => commit.side === '=' || identities.has(identityOf(commit)) || named.has(commit.id),
    )
    .map(({ id }) => id);
}

/**
 * The ids of those commits that were merged after the release `since`, although a cherry-pick of them
 * is part of it. `beside` are the commits that do not descend from that release.
 */
export async function findPicked(
  clone: Clone,
  since: string,
  beside: readonly LoggedCommit[],
): Promise<Set<string>> {
  if (beside.length === 0) return new Set();
  const { stdout } = await clone.git.attempt([
    'merge-base',
    '--independent',
    ...beside.slice(0, 500).map(({ id }) => id),
  ]);
  const tips = stdout.toString().split('\n').filter(Boolean);
  const oldest =
    beside.reduce((time, commit) => Math.min(time, commit.authorTime), Infinity) -
    CLOCK_MARGIN_SECONDS;
  return new Set((await mapEach(tips, (tip) => pickedOn(clone, since, tip, oldest))).flat());
}
