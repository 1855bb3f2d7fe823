import { distance } from 'fastest-levenshtein';
import { quote } from './errors.js';

export { decodeText } from './encoding.js';

export function nonEmptyLines(text: string): string[] {
  return text
    .split(/\r\n|[\r\n]/)
    .map((line) => line.trim())
    .filter((line) => line !== '');
}

/** Replaces what could steer a terminal or hide text; tabs and line feeds stay. */
export function printable(text: string): string {
  return text
    .replaceAll('\r\n', '\n')
    .replace(/(?![\t\n])[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu, '\uFFFD');
}

/** A person's Markdown as it is stored: printable, and without space around it. */
export function cleanMarkdown(text: string): string {
  return printable(text).trim();
}

export function oneLine(text: string): string {
  return printable(text).replace(/\s+/g, ' ');
}

/** Disarms emphasis, links, tags and mentions within a line of Markdown. */
export function escapeInline(text: string): string {
  return text
    .replace(/[\\`*_[\]|~$]/g, '\\$&')
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replace(/(?<!\w)@(?=\w)/g, '@&#8203;');
}

/** Keeps a line of Markdown from starting a heading or a list. */
export function escapeStart(line: string): string {
  return line.replace(/^[#+-]/, '\\$&').replace(/^(\d+)([.)])(?= )/, '$1\\$2');
}

/** Text that Markdown shows as it is, on one line, without links, tags or mentions. */
export function markdownText(text: string): string {
  return escapeStart(escapeInline(oneLine(text)));
}

/** Suggests the nearest candidate, or nothing where none is close. */
export function didYouMean(value: string, candidates: readonly string[]): string {
  const plain = (text: string): string => text.toLowerCase().replace(/[-_ ]/g, '');
  const typed = plain(value.slice(0, 200));
  const away = (candidate: string): number => distance(typed, plain(candidate));
  const isClose = (candidate: string): boolean => {
    const known = plain(candidate);
    const shortest = Math.min(typed.length, known.length);
    if (shortest >= 3 && (typed.includes(known) || known.includes(typed))) return true;
    return away(candidate) < shortest && away(candidate) <= Math.max(2, typed.length / 3);
  };
  // Of two that are as far away, the one with the same letters in another order was meant.
  const lettersOf = (text: string): string => [...text].sort().join('');
  const lettersAway = (candidate: string): number =>
    distance(lettersOf(typed), lettersOf(plain(candidate)));
  const [nearest] = candidates
    .filter(isClose)
    .toSorted((a, b) => away(a) - away(b) || lettersAway(a) - lettersAway(b));
  return nearest === undefined ? '' : `Did you mean ${quote(nearest)}?`;
}

export type Row = readonly (string | null | undefined)[];

/** The headings and then the rows, without the columns that no row fills. */
export function filledColumns(headings: readonly string[], rows: readonly Row[]): string[][] {
  const filled = [...headings.keys()].filter((column) => rows.some((row) => row[column]));
  return [headings, ...rows].map((row) => filled.map((column) => row[column] ?? ''));
}

/** A table in plain text. */
export function textTable(headings: readonly string[], rows: readonly Row[]): string {
  const lines = filledColumns(headings, rows).map((row) => row.map(oneLine));
  const widths = headings.map((_, column) =>
    Math.max(...lines.map((row) => row[column]?.length ?? 0)),
  );
  const pad = (cell: string, column: number): string => cell.padEnd(widths[column] ?? 0);
  return lines.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

export function listSome(items: readonly string[], most = 5): string {
  const rest = items.length - most;
  return items.slice(0, most).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

export function shortId(objectId: string): string {
  return objectId.slice(0, 10);
}

/** Keeps a runner from obeying the text: between these two lines it reads no workflow commands. */
export function withoutWorkflowCommands(text: string): string {
  if (!/^\s*::|##\[/m.test(text)) return text;
  const token = globalThis.crypto.randomUUID();
  return `\n::stop-commands::${token}\n${text}\n::${token}::`;
}

/** A word that a shell takes as it is. */
export function shellWord(word: string): string {
  return /^[\w@:=.,/^+-]+$/.test(word) ? word : `'${word.replaceAll("'", `'"'"'`)}'`;
}
