import type { Clone } from '../../git/clone.js';
import { within } from '../../paths.js';
import { decodeText } from '../../text.js';
import type { Tagged } from './series.js';

export interface ChangedLines {
  removed: string[];
  added: string[];
}

/** Longer lines and larger files are built by a program, and hold numbers of every kind. */
const LONGEST_LINE = 400;
const LARGEST_FILE = 1024 * 1024;
const FILES_AT_ONCE = 200;

/** The lines of a text, without the white space at their end. */
export function trimmedLines(text: string): string[] {
  return text.split(/\r\n|[\r\n]/).map((line) => line.trimEnd());
}

/** The lines with a number that only one of two texts has. */
export function changedLines(before: string, after: string): ChangedLines {
  const numbered = (text: string): Set<string> =>
    new Set(trimmedLines(text).filter((line) => line.length <= LONGEST_LINE && /\d/.test(line)));
  const [old, current] = [numbered(before), numbered(after)];
  return {
    removed: [...old].filter((line) => !current.has(line)),
    added: [...current].filter((line) => !old.has(line)),
  };
}

/** The files that two tags both have, with other content that is small enough to compare. */
async function listChanged(
  { git }: Clone,
  [from, to]: readonly [Tagged, Tagged],
  directory: string,
): Promise<{ file: string; ids: string[] }[]> {
  const changed = [...to.files.entries].flatMap(([path, { type, id }]) => {
    const [file, old] = [within(directory, path), from.files.entries.get(path)];
    const hasChanged = type === 'blob' && old?.type === 'blob' && old.id !== id;
    return file !== undefined && hasChanged ? { file, ids: [old.id, id] } : [];
  });
  const input = changed.flatMap(({ ids }) => ids.map((id) => `${id}\n`)).join('');
  const sizes = await git.lines(['cat-file', '--batch-check=%(objectsize)'], input);
  const isSmall = (size: string): boolean => Number(size) <= LARGEST_FILE;
  return changed.filter((_, index) => sizes.slice(2 * index, 2 * index + 2).every(isSmall));
}

/** The lines with a number that differ between two tags, by each file's path from `directory`. */
export async function readChangedLines(
  clone: Clone,
  tags: readonly [Tagged, Tagged],
  directory: string,
): Promise<Map<string, ChangedLines>> {
  const changed = await listChanged(clone, tags, directory);
  const changes = new Map<string, ChangedLines>();
  for (let start = 0; start < changed.length; start += FILES_AT_ONCE) {
    const some = changed.slice(start, start + FILES_AT_ONCE);
    const blobs = await clone.objects.reader.requireAll(some.flatMap(({ ids }) => ids));
    const texts = blobs.map(({ content }) => decodeText(content).text);
    for (const [index, { file }] of some.entries()) {
      const [before = '', after = ''] = texts.slice(2 * index, 2 * index + 2);
      if (!after.includes('\0')) changes.set(file, changedLines(before, after));
    }
  }
  return changes;
}
