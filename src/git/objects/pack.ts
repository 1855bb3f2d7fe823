import { createHash } from 'node:crypto';
import { deflateSync, inflateSync } from 'node:zlib';
import { objectId, type HashAlgorithm, type ObjectType } from './formats.js';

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

// The format is that of gitformat-pack(5), with SHA-1.

const TYPES: readonly (ObjectType | undefined)[] = [undefined, 'commit', 'tree', 'blob', 'tag'];
const OFFSET_DELTA = 6;
const ID_DELTA = 7;
const ID_BYTES = 20;
const HEADER_BYTES = 12;

class Cursor {
  constructor(
    readonly data: Buffer,
    public offset = 0,
  ) {}

  byte(): number {
    return this.data.readUInt8(this.offset++);
  }

  take(length: number): Buffer {
    return this.data.subarray(this.offset, (this.offset += length));
  }

  /** A number in groups of seven bits, the lowest first. */
  size(): number {
    const byte = this.byte();
    return byte < 0x80 ? byte : (byte & 0x7f) + 0x80 * this.size();
  }

  /** How far back a delta's base starts. */
  distance(): number {
    let byte = this.byte();
    let distance = byte & 0x7f;
    while (byte >= 0x80) {
      byte = this.byte();
      distance = (distance + 1) * 0x80 + (byte & 0x7f);
    }
    return distance;
  }

  /** A number of which only the bytes that `flags` has a bit for are stored. */
  sparse(flags: number): number {
    let value = 0;
    for (let bit = 0; flags >> bit > 0; bit++) {
      if (flags & (1 << bit)) value += this.byte() * 2 ** (8 * bit);
    }
    return value;
  }

  inflate(size: number): Buffer {
    const options = { info: true, chunkSize: Math.max(64, size + 1) };
    const { buffer, engine } = inflateSync(this.data.subarray(this.offset), options) as unknown as {
      buffer: Buffer;
      engine: { bytesWritten: number };
    };
    this.offset += engine.bytesWritten;
    return buffer;
  }
}

function applyDelta(base: Uint8Array, delta: Buffer): Buffer {
  const cursor = new Cursor(delta);
  cursor.size();
  const size = cursor.size();
  const parts: Uint8Array[] = [];
  while (cursor.offset < delta.length) {
    const instruction = cursor.byte();
    if (instruction < 0x80) {
      parts.push(cursor.take(instruction));
    } else {
      const start = cursor.sparse(instruction & 0x0f);
      parts.push(base.subarray(start, start + (cursor.sparse((instruction >> 4) & 7) || 0x10000)));
    }
  }
  return Buffer.concat(parts, size);
}

/** The objects of a pack. Undefined if it is damaged, or has a delta that comes before its base. */
export function readPack(pack: Buffer): PackedObject[] | undefined {
  const checksum = createHash('sha1').update(pack.subarray(0, -ID_BYTES)).digest();
  if (pack.length < HEADER_BYTES + ID_BYTES || !checksum.equals(pack.subarray(-ID_BYTES)))
    return undefined;
  const cursor = new Cursor(pack, HEADER_BYTES);
  const byOffset = new Map<number, PackedObject>();
  const byId = new Map<string, PackedObject>();
  for (let left = pack.readUInt32BE(8); left > 0; left--) {
    const start = cursor.offset;
    const first = cursor.byte();
    const code = (first >> 4) & 7;
    const size = (first & 0x0f) + (first < 0x80 ? 0 : 16 * cursor.size());
    let base: PackedObject | undefined;
    if (code === OFFSET_DELTA) base = byOffset.get(start - cursor.distance());
    if (code === ID_DELTA) base = byId.get(cursor.take(ID_BYTES).toString('hex'));
    const type = base?.type ?? TYPES[code];
    if (type === undefined) return undefined;
    const stored = cursor.inflate(size);
    const object = { type, content: base ? applyDelta(base.content, stored) : stored };
    byOffset.set(start, object);
    byId.set(objectId('sha1', type, object.content), object);
  }
  return [...byOffset.values()];
}
