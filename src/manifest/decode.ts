import { isUtf8 } from 'node:buffer';
import { JsonSyntaxError, MAX_BYTES, positionFinder, TOO_LARGE, UTF_16 } from './json-error.js';

/** Strict UTF-8. A byte order mark stays, so that it can be reported or written back. */
export function decodeManifest(bytes: Uint8Array): string {
  if (bytes.length > MAX_BYTES) throw new JsonSyntaxError(TOO_LARGE);
  if (isUtf16(bytes)) throw new JsonSyntaxError(UTF_16);
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const text = buffer.toString('utf8');
  if (isUtf8(buffer)) return text;

  // Decoding replaced the bad byte, so encoding again first differs within that replacement.
  const reencoded = Buffer.from(text);
  const difference = reencoded.findIndex((byte, index) => byte !== buffer[index]);
  const offset = reencoded.toString('utf8', 0, difference + 1).length - 1;
  throw new JsonSyntaxError(
    {
      reason: 'The file is not UTF-8; it is probably in a legacy code page such as Windows-1252.',
      remedy: 'Save it as UTF-8 without a byte order mark.',
    },
    positionFinder(text)(offset),
  );
}

/** JSON starts with an ASCII character, which UTF-16 pairs with a zero byte. */
function isUtf16([first, second]: Uint8Array): boolean {
  const hasMark = (first === 0xff && second === 0xfe) || (first === 0xfe && second === 0xff);
  return hasMark || (second !== undefined && (first === 0) !== (second === 0));
}
