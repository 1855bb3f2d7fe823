import pLimit from 'p-limit';
import type { FileChange, Tree } from '../../git/tree/tree.js';
import { joinPath } from '../../paths.js';
import { decodeText } from '../../text.js';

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

/** The lines with a number that differ between two trees, by each file's path from `directory`. */
export async function readChangedLines(
  older: Tree,
  newer: Tree,
  directory: string,
): Promise<Map<string, ChangedLines>> {
  const changes = await (await newer.folder(directory))?.changesFrom(await older.folder(directory));
  const edited = (changes ?? []).filter(({ before, after }) => before && after);
  const compare = async ({ path }: FileChange): Promise<[string, ChangedLines][]> => {
    const file = joinPath(directory, path);
    const [before, after] = await Promise.all([older.read(file), newer.read(file)]);
    if (!before || !after || Math.max(before.length, after.length) > LARGEST_FILE) return [];
    const { text } = decodeText(after);
    return text.includes('\0') ? [] : [[path, changedLines(decodeText(before).text, text)]];
  };
  return new Map((await pLimit(FILES_AT_ONCE).map(edited, compare)).flat());
}
