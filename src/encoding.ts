import { isUtf8 } from 'node:buffer';

export interface DecodedText {
  text: string;
  /** Turns changed text back into bytes, with the encoding and byte-order mark it came in. */
  encode: (text: string) => Buffer;
}

/** A byte that is not UTF-8, a stray, is carried as a lone surrogate, which no real text holds. */
const STRAY_BASE = 0xdc00;
const STRAY = /[\uDC80-\uDCFF]/gu;
const NON_ASCII = /\P{ASCII}/gu;
/** What the bytes from 0x80 on mean in Windows-1252. Some versions of Node decode it as Latin-1. */
const WINDOWS_1252 =
  '€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ' +
  String.fromCharCode(...Array.from({ length: 96 }, (_, index) => 0xa0 + index));

function utf16Order(bytes: Buffer): 'little' | 'big' | undefined {
  const [first, second] = bytes;
  if (bytes.length < 2 || bytes.length % 2 !== 0) return undefined;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'little';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'big';
  return undefined;
}

function decodeWithStrays(bytes: Buffer): string {
  const sequence =
    /[\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF4][\x80-\xBF]{3}|[\x80-\xFF]/g;
  return bytes.toString('latin1').replace(sequence, (found) => {
    const part = Buffer.from(found, 'latin1');
    if (isUtf8(part)) return part.toString();
    return String.fromCharCode(...[...part].map((byte) => STRAY_BASE + byte));
  });
}

function encodeWithStrays(text: string): Buffer {
  const bytesOf = (character: string): string =>
    character.search(STRAY) === 0
      ? String.fromCharCode(character.charCodeAt(0) - STRAY_BASE)
      : Buffer.from(character).toString('latin1');
  return Buffer.from(text.replace(NON_ASCII, bytesOf), 'latin1');
}

/** Whether all that is not ASCII in the text are strays. */
function isLegacy(text: string): boolean {
  return text.replace(STRAY, '').search(NON_ASCII) < 0;
}

/** The text with its new characters in Windows-1252, if that has them all. */
function inCodePage(text: string): string {
  const converted = text.replace(NON_ASCII, (character) => {
    const index = character === '\uFFFD' ? -1 : WINDOWS_1252.indexOf(character);
    return index < 0 ? character : String.fromCharCode(STRAY_BASE + 0x80 + index);
  });
  return isLegacy(converted) ? converted : text;
}

/** Reads a text file so that any edit keeps the other bytes. Show its text through `readable`. */
export function decodeExactly(content: Uint8Array): DecodedText {
  const bytes = Buffer.from(content);
  const order = utf16Order(bytes);
  const inOrder = (buffer: Buffer): Buffer => (order === 'big' ? buffer.swap16() : buffer);
  const encoding = order ? 'utf16le' : 'utf8';
  const hasStrays = !order && !isUtf8(bytes);
  const text = hasStrays ? decodeWithStrays(bytes) : inOrder(bytes).toString(encoding);
  const mark = text.startsWith('\uFEFF') ? '\uFEFF' : '';
  return {
    text: text.slice(mark.length),
    encode: (changed) =>
      hasStrays
        ? encodeWithStrays(isLegacy(text) ? inCodePage(changed) : mark + changed)
        : inOrder(Buffer.from(mark + changed, encoding)),
  };
}

/** Exactly decoded text, with its strays read as Windows-1252. */
export function readable(text: string): string {
  return text.replace(STRAY, (stray) =>
    WINDOWS_1252.charAt(stray.charCodeAt(0) - STRAY_BASE - 0x80),
  );
}

/** The number of the first line of exactly decoded text that is not UTF-8. */
export function lineOfStray(text: string): number | undefined {
  const index = text.search(STRAY);
  return index < 0 ? undefined : text.slice(0, index).split(/\r\n|[\r\n]/).length;
}

/** The first run of strays that is too long for a Western language, so not Windows-1252. */
export function strayLetters(text: string): string | undefined {
  return /[\uDC80-\uDCFF]{4,}/u.exec(text)?.[0];
}

/** Reads a text file as editors save it. An edit of its ASCII characters keeps all other bytes. */
export function decodeText(content: Uint8Array): DecodedText {
  const { text, encode } = decodeExactly(content);
  const restore = (changed: string): string => {
    const originals = text.matchAll(NON_ASCII);
    return changed.replace(NON_ASCII, (character) => {
      const original = originals.next().value?.[0] ?? character;
      return readable(original) === character ? original : character;
    });
  };
  return { text: readable(text), encode: (changed) => encode(restore(changed)) };
}
