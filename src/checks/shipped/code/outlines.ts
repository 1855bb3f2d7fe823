import { setImmediate } from 'node:timers/promises';
import pLimit from 'p-limit';
import { memoize } from '../../../concurrency.js';
import { decodeExactly, readable } from '../../../encoding.js';
import type { Outline } from '../../../php/outline/types.js';
import type { PackageArchive, ArchiveEntry } from '../archive/archive.js';

/** Larger files are generated data, and would take over 100 MB to parse. */
const MOST_BYTES = 500_000;

export function textIn(bytes: Buffer): string {
  return readable(decodeExactly(bytes).text);
}

export async function textOf(archive: PackageArchive, entry: ArchiveEntry): Promise<string> {
  return textIn(await archive.read(entry));
}

/** Parses each content once, whichever packages and commits hold it. */
export class Outlines {
  private readonly inTurn = pLimit(1);

  /** Undefined for a file that is too large or does not parse. A caller that has its `bytes` passes them. */
  of(archive: PackageArchive, entry: ArchiveEntry, bytes?: Buffer): Promise<Outline | undefined> {
    return this.outlineOf(entry.id, async () => bytes ?? archive.read(entry));
  }

  private readonly outlineOf = memoize(async (_: string, read: () => Promise<Buffer>) =>
    this.parse(await read()),
  );

  private async parse(bytes: Buffer): Promise<Outline | undefined> {
    if (bytes.length > MOST_BYTES) return undefined;
    const { readOutline } = await import('../../../php/outline/read-outline.js');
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
