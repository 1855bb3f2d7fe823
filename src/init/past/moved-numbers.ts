import pLimit from 'p-limit';
import { groupBy } from '../../collections.js';
import type { Tree } from '../../git/tree/tree.js';
import { joinPath } from '../../paths.js';
import { decodeText } from '../../text.js';
import type { Version } from '../../version/version.js';
import { isChangelog, isLock, notesFolderOf } from './file-kinds.js';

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

/** The same for the text files that two trees have, by each one's path from `directory`. */
export async function readChangedLines(
  older: Tree,
  newer: Tree,
  directory: string,
): Promise<Map<string, ChangedLines>> {
  const changes = await (await newer.folder(directory))?.changesFrom(await older.folder(directory));
  const edited = (changes ?? []).filter(({ before, after }) => before && after);
  const compared = await pLimit(FILES_AT_ONCE).map(edited, async ({ path }) => {
    const file = joinPath(directory, path);
    const [before, after] = await Promise.all([older.read(file), newer.read(file)]);
    if (!before || !after || Math.max(before.length, after.length) > LARGEST_FILE) return [];
    const { text } = decodeText(after);
    return text.includes('\0')
      ? []
      : [[path, changedLines(decodeText(before).text, text)] as const];
  });
  return new Map(compared.flat());
}

/** How much of a version a number tells: all of it, its major and minor, or a single part. */
export type Precision = 'whole' | 'line' | 'part';

/** A version, or a part of it, as it stands in a line. */
interface Occurrence {
  line: string;
  start: number;
  text: string;
  /** The same text in a `version-files` pattern, such as `{major}.{minor}`. */
  placeholders: string;
  precision: Precision;
}

/** A number that went from one release's version to the next one's. */
export interface MovedNumber extends Occurrence {
  file: string;
  /** What stood there in the release before. */
  former: string;
}

interface Form {
  matcher: RegExp;
  precision: Precision;
  placeholders: (match: RegExpMatchArray) => string;
}

/** A heading of a changelog that is kept inside another file, such as `= 1.2.3 =` in a readme. */
const HEADING = /^\s*(#+|=+)\s*\[?(version )?v?\d/i;

/** Says when something came or went, which stays true after the next release. */
const HISTORICAL = /@(since|deprecated)\b|\bversion(added|changed)::/;

/** Whether a text names a version, or a minor release by its first two numbers. "PHP 8.1" names none. */
export function namesVersion(text: string, version: Version): boolean {
  const number = version.text.replace(/[.+]/g, '\\$&').replace(/\\\.0$/, '(\\.0)?');
  const form = String.raw`(?<![\d.])${number}(?!\.?\d|-(dev|alpha|beta|rc))`;
  return new RegExp(form, 'i').test(text.replace(/\bPHP[ >=]*\d\.\d(?![.\d])/g, ''));
}

/** The added lines that name a version, and not to say that something came or went with it. */
export function linesNaming({ added }: ChangedLines, version: Version): string[] {
  return added.filter((line) => namesVersion(line, version) && !HISTORICAL.test(line));
}

function formsOf({ text, core: [major, minor, patch] }: Version): Form[] {
  const form = (
    source: string,
    precision: Precision,
    placeholders: Form['placeholders'],
  ): Form => ({
    matcher: new RegExp(String.raw`(?<![\d.]|[a-uw-z])${source}(?!\.?\d)`, 'gi'),
    precision,
    placeholders,
  });
  const between = String.raw`([^\w.]{1,4}|_)`;
  return [
    form(text.replace(/[.+]/g, '\\$&'), 'whole', () => '{version}'),
    form(`${major}\\.${minor}\\.${patch}\\.0`, 'whole', () => '{major}.{minor}.{patch}.0'),
    form(
      `${major}${between}${minor}${between}${patch}`,
      'whole',
      ([, first, second]) => `{major}${first}{minor}${second}{patch}`,
    ),
    ...(major > 0 ? [form(`${major * 10_000 + minor * 100 + patch}`, 'whole', () => '{id}')] : []),
    form(`${major}\\.${minor}`, 'line', () => '{major}.{minor}'),
    form(`${major}\\.${minor}\\.0`, 'line', () => '{major}.{minor}.0'),
    form(`${major}`, 'part', () => '{major}'),
    form(`${minor}`, 'part', () => '{minor}'),
    form(`${patch}`, 'part', () => '{patch}'),
  ];
}

function occurrencesIn(lines: readonly string[], forms: readonly Form[]): Occurrence[] {
  return lines
    .filter((line) => !HEADING.test(line) && !HISTORICAL.test(line))
    .flatMap((line) =>
      forms.flatMap(({ matcher, precision, placeholders }) =>
        [...line.matchAll(matcher)].map((match) => ({
          line,
          start: match.index,
          text: match[0],
          placeholders: placeholders(match),
          precision,
        })),
      ),
    );
}

/** Equal for two occurrences in the same form after the same words. */
function keyOf({ line, start, placeholders }: Occurrence): string {
  return line.slice(0, start).replace(/\s+|[\d.]+/g, '') + placeholders;
}

/** The numbers that followed the version from one tag to the next, outside changelogs and locks. */
export function findMovedNumbers(
  changes: ReadonlyMap<string, ChangedLines>,
  from: Version,
  to: Version,
): MovedNumber[] {
  const [oldForms, newForms] = [formsOf(from), formsOf(to)];
  return [...changes].flatMap(([file, { removed, added }]) => {
    if (isChangelog(file) || notesFolderOf(file) || isLock(file)) return [];
    const before = new Map(
      occurrencesIn(removed, oldForms).map((each) => [keyOf(each), each.text]),
    );
    if (before.size === 0) return [];
    return occurrencesIn(added, newForms).flatMap((each) => {
      const former = before.get(keyOf(each));
      return former === undefined || former === each.text ? [] : { ...each, file, former };
    });
  });
}

/** A file with the former version in the lines where a release wrote its own. */
export function withFormerNumbers(bytes: Uint8Array, moved: readonly MovedNumber[]): Uint8Array {
  const { text, encode } = decodeText(bytes);
  const byLine = groupBy(moved, ({ line }) => line);
  const lines = text.split(/(?<=[\r\n])/).map((line) => {
    const byStart = new Map(byLine.get(line.trimEnd())?.map((each) => [each.start, each]));
    return [...byStart.values()]
      .sort((a, b) => b.start - a.start)
      .reduce(
        (edited, { start, text: number, former }) =>
          edited.slice(0, start) + former + edited.slice(start + number.length),
        line,
      );
  });
  return encode(lines.join(''));
}
