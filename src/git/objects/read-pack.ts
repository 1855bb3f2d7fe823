import { createHash } from 'node:crypto';
import { inflateSync } from 'node:zlib';
import { objectId, type ObjectType } from './formats.js';
import type { PackedObject } from './pack.js';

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
