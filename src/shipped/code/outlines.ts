import { setImmediate } from 'node:timers/promises';
import pLimit from 'p-limit';
import { decodeExactly, readable } from '../../encoding.js';
import type { Outline } from '../../php/outline/types.js';
import type { Archive, Entry } from '../archive/archive.js';

/** Larger files are generated data, and would take over 100 MB to parse. */
const MOST_BYTES = 500_000;

export function textIn(bytes: Buffer): string {
  return readable(decodeExactly(bytes).text);
}

export async function textOf(archive: Archive, entry: Entry): Promise<string> {
  return textIn(await archive.read(entry));
}

/** Parses each content once, whichever packages and commits hold it. */
export class Outlines {
  private readonly known = new Map<string, Promise<Outline | undefined>>();
  private readonly inTurn = pLimit(1);

  /** Undefined for a file that is too large or does not parse. A caller that has its `bytes` passes them. */
  of(archive: Archive, entry: Entry, bytes?: Buffer): Promise<Outline | undefined> {
    const read = async (): Promise<Outline | undefined> =>
      this.parse(bytes ?? (await archive.read(entry)));
    const outline = this.known.get(entry.id) ?? read();
    this.known.set(entry.id, outline);
    return outline;
  }

  private async parse(bytes: Buffer): Promise<Outline | undefined> {
    if (bytes.length > MOST_BYTES) return undefined;
    const { readOutline } = await import('../../php/outline/read-outline.js');
    // Pauses between files, so that requests for further ones go out while these are parsed.
    await this.inTurn(() => setImmediate());
    try {
      return readOutline(textIn(bytes));
    } catch (error) {
      // Code that is nested thousands deep overflows the stack.
      if (error instanceof RangeError) return undefined;
      throw error;
    }
  }
}
