import fs from 'node:fs';
import path from 'node:path';
import { deflateSync } from 'node:zlib';
import type { PackedObject } from './pack.js';

/** Writes an object into a throw-away object directory, without the care that a user's clone gets from git. */
export function writeLoose(directory: string, id: string, { type, content }: PackedObject): void {
  const file = path.join(directory, id.slice(0, 2), id.slice(2));
  if (fs.existsSync(file)) return;
  const stored = Buffer.concat([Buffer.from(`${type} ${content.length}\0`), content]);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  // Renamed into place, since git may be looking for it at this moment.
  fs.writeFileSync(`${file}.new`, deflateSync(stored, { level: 1 }));
  fs.renameSync(`${file}.new`, file);
}
