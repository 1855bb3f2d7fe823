import { groupBy } from '../../collections.js';
import type { Files } from '../../files.js';
import { asString } from '../../manifest/json-values.js';
import { tryReadObject, type JsonObject } from '../../manifest/json.js';
import { joinPath } from '../../paths.js';
import { isLinked, matchFolders } from '../../project/glob.js';
import { ecosystemsIn } from '../../project/package-folders.js';
import { MANIFEST_FILES, type Ecosystem } from '../../project/project.js';

/** A folder with a manifest, which may or may not be a package of the project. */
export interface FoundPackage {
  folder: string;
  type: Ecosystem;
  /** Empty if it has none. */
  name: string;
  /** Undefined if the manifest is no JSON object. */
  data: JsonObject | undefined;
}

/** Every folder with a manifest, links aside. Of two manifests, composer.json speaks for the folder. */
export async function findCandidates(files: Files): Promise<FoundPackage[]> {
  const candidates: FoundPackage[] = [];
  for (const folder of matchFolders(files, '.', '**')) {
    const [type] = ecosystemsIn(files, folder);
    if (!type || isLinked(files, folder)) continue;
    const bytes = await files.read(joinPath(folder, MANIFEST_FILES[type]));
    const data = bytes && tryReadObject(bytes);
    candidates.push({ folder, type, name: asString(data?.name), data });
  }
  return candidates;
}

export function vendorOf({ name }: FoundPackage): string {
  return name.includes('/') ? (name.split('/')[0] ?? '').replace(/^@/, '') : '';
}

export function isBelow(folder: string, parent: string): boolean {
  return parent === '.' ? folder !== '.' : folder.startsWith(`${parent}/`);
}

export function commonest<T>(values: readonly T[]): T | undefined {
  return [...groupBy(values, (value) => value)].sort((a, b) => b[1].length - a[1].length)[0]?.[0];
}
