import { distance } from 'fastest-levenshtein';
import { quote } from './errors.js';

export interface DecodedText {
  text: string;
  /** Turns changed text back into bytes, with the encoding and byte-order mark it came in. */
  encode: (text: string) => Buffer;
}

function utf16Order(bytes: Buffer): 'little' | 'big' | undefined {
  const [first, second] = bytes;
  if (bytes.length < 2 || bytes.length % 2 !== 0) return undefined;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'little';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'big';
  return undefined;
}

/** Reads a text file as editors save it. Bytes of a legacy code page survive the round trip. */
export function decodeText(content: Uint8Array): DecodedText {
  const bytes = Buffer.from(content);
  const order = utf16Order(bytes);
  const isUtf8 = Buffer.from(bytes.toString()).equals(bytes);
  const encoding = order ? 'utf16le' : isUtf8 ? 'utf8' : 'latin1';
  const inOrder = (buffer: Buffer): Buffer => (order === 'big' ? buffer.swap16() : buffer);
  const text = inOrder(bytes).toString(encoding);
  const mark = text.startsWith('\uFEFF') ? '\uFEFF' : '';
  return {
    text: text.slice(mark.length),
    encode: (changed) => inOrder(Buffer.from(mark + changed, encoding)),
  };
}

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

/** Text that Markdown shows as it is, on one line, without links, tags or mentions. */
export function markdownText(text: string): string {
  return printable(text)
    .replace(/\s+/g, ' ')
    .replace(/[\\`*_[\]|~$]|^[#+-]/g, '\\$&')
    .replace(/^(\d+)([.)])(?= )/, '$1\\$2')
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replace(/(?<!\w)@(?=\w)/g, '@&#8203;');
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
