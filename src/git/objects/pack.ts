import { createHash } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import type { HashAlgorithm, ObjectType } from './formats.js';

export interface PackedObject {
  type: ObjectType;
  content: Uint8Array;
}

const TYPE_CODES: Record<ObjectType, number> = { commit: 1, tree: 2, blob: 3, tag: 4 };
const MAX_STORED_BLOCK = 0xffff;
const ADLER_MODULUS = 65521;

function adler32(content: Uint8Array): number {
  let low = 1;
  let high = 0;
  for (let index = 0; index < content.length; index++) {
    low += content[index] as number;
    if (low >= ADLER_MODULUS) low -= ADLER_MODULUS;
    high += low;
    if (high >= ADLER_MODULUS) high -= ADLER_MODULUS;
  }
  return high * 0x10000 + low;
}

function writeTypeAndSize(pack: Buffer, start: number, { type, content }: PackedObject): number {
  let offset = start;
  let byte = (TYPE_CODES[type] << 4) | (content.length & 0x0f);
  for (let rest = content.length >>> 4; rest > 0; rest >>>= 7) {
    pack[offset++] = byte | 0x80;
    byte = rest & 0x7f;
  }
  pack[offset++] = byte;
  return offset;
}

// Setting up zlib for each of many small objects costs more than the rest of a split, and saves
// little, so the content goes into the zlib format uncompressed.
function writeStored(pack: Buffer, start: number, content: Uint8Array): number {
  let offset = pack.writeUInt16BE(0x7801, start);
  let written = 0;
  do {
    const block = content.subarray(written, written + MAX_STORED_BLOCK);
    written += block.length;
    pack[offset++] = written === content.length ? 1 : 0;
    offset = pack.writeUInt16LE(block.length, offset);
    offset = pack.writeUInt16LE(block.length ^ 0xffff, offset);
    pack.set(block, offset);
    offset += block.length;
  } while (written < content.length);
  return pack.writeUInt32BE(adler32(content), offset);
}

/** The objects as a git pack, version 2. One that is to be sent somewhere `isCompressed`. */
export function buildPack(
  objects: readonly PackedObject[],
  algorithm: HashAlgorithm,
  { isCompressed = false } = {},
): Buffer {
  const mostBytes = objects.reduce(
    (sum, { content }) => sum + content.length + 17 + 5 * (content.length / MAX_STORED_BLOCK),
    12 + 32,
  );
  const pack = Buffer.allocUnsafe(Math.ceil(mostBytes));
  let offset = pack.write('PACK');
  offset = pack.writeUInt32BE(2, offset);
  offset = pack.writeUInt32BE(objects.length, offset);
  for (const object of objects) {
    offset = writeTypeAndSize(pack, offset, object);
    const compressed = isCompressed ? deflateSync(object.content) : undefined;
    if (compressed && compressed.length < object.content.length)
      offset += compressed.copy(pack, offset);
    else offset = writeStored(pack, offset, object.content);
  }
  const checksum = createHash(algorithm).update(pack.subarray(0, offset)).digest();
  return pack.subarray(0, offset + checksum.copy(pack, offset));
}
