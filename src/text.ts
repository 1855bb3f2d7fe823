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

export function didYouMean(value: string, candidates: readonly string[]): string {
  const plain = (text: string): string => text.toLowerCase().replace(/[-_ ]/g, '');
  const away = (candidate: string): number =>
    distance(plain(value.slice(0, 200)), plain(candidate));
  const [nearest] = candidates.toSorted((a, b) => away(a) - away(b));
  return nearest === undefined ? '' : `Did you mean ${quote(nearest)}?`;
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
