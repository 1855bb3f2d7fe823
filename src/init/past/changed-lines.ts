import type { Clone } from '../../git/clone.js';

import type { Git } from '../../git/process/git.js';
import { joinPath } from '../../paths.js';

export interface ChangedLines {
  removed: string[];
  added: string[];
}

/** Longer lines are built by a program, and hold numbers of every kind. */
const LONGEST_LINE = 400;

/** So are larger files, whose diff would take long. */
const LARGEST_FILE = 1024 * 1024;

/** The changed files that are too large to compare, or that the clone lacks. */
async function listLarge(git: Git, selection: readonly string[]): Promise<string[]> {
  const raw = (await git.pipe(['diff-tree', '-z', ...selection])).toString();
  const changes = [...raw.matchAll(/:\d+ \d+ (\w+ \w+) \w+\0([^\0]+)\0/g)];
  const ids = changes.map(([, pair = '']) => `${pair.replace(' ', '\n')}\n`).join('');
  const sizes = await git.lines(['cat-file', '--batch-check=%(objectsize)'], ids);
  const isSmall = (size: string): boolean => /^\d+$/.test(size) && Number(size) <= LARGEST_FILE;
  return changes
    .filter((_, index) => !sizes.slice(2 * index, 2 * index + 2).every(isSmall))
    .map(([, , file = '']) => file);
}

/** The lines with a number that differ between two commits, by each file's path from `directory`. */
export async function readChangedLines(
  { git }: Clone,
  [from, to]: readonly [string, string],
  directory: string,
): Promise<Map<string, ChangedLines>> {
  const scope = directory === '.' ? [] : [`--relative=${directory}/`];
  const selection = ['-r', '--no-renames', '--diff-filter=M', ...scope, from, to];
  const excluded = (await listLarge(git, selection)).map(
    (file) => `:(exclude,literal)${joinPath(directory, file)}`,
  );
  const args = ['diff-tree', '-U0', '--no-prefix', ...selection, '--', ...excluded];
  const patch = (await git.pipe(args)).toString();
  const changes = new Map<string, ChangedLines>();
  for (const section of patch.split(/(?:^|\n)diff --git /)) {
    const start = section.indexOf('\n@@');
    // git quotes a name that has a control character, and ends one that has a space with a tab.
    const file = /^\+\+\+ ([^"\t\n][^\t\n]*)/m.exec(section.slice(0, start))?.[1];
    if (start < 0 || file === undefined) continue;
    const lines = section
      .slice(start)
      .split('\n')
      .filter((line) => line.length <= LONGEST_LINE && /\d/.test(line));
    const marked = (sign: string): string[] =>
      lines.filter((line) => line.startsWith(sign)).map((line) => line.slice(1).trimEnd());
    changes.set(file, { removed: marked('-'), added: marked('+') });
  }
  return changes;
}
