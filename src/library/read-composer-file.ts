import fs from 'node:fs';
import { messageOf } from '../errors.js';
import { decodeManifest } from '../manifest/decode.js';
import { JsonSyntaxError, MAX_BYTES, TOO_LARGE } from '../manifest/json-error.js';
import { UnreadableFileError, whileReading } from '../manifest/model/errors.js';

export function readText(file: string): string {
  return whileReading(file, () => decodeManifest(readBytes(file)));
}

export function readBytes(file: string): Uint8Array {
  try {
    if (fs.statSync(file).size <= MAX_BYTES) return fs.readFileSync(file);
  } catch (cause) {
    const explanation =
      (cause as { code?: string }).code === 'ENOENT'
        ? 'it does not exist. Check the path.'
        : `${messageOf(cause)}. Check that it is a file and may be read.`;
    throw new UnreadableFileError(file, explanation, { cause });
  }
  throw new JsonSyntaxError(TOO_LARGE);
}
