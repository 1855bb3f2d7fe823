import fs from 'node:fs';
import path from 'node:path';
import { asObjects, asString } from '../manifest/json-values.js';
import { isJsonObject, readJson } from '../manifest/json.js';
import { whileReading } from '../manifest/model/errors.js';
import { readExportedArray } from '../php/exported-array.js';
import { readBytes, readText } from './read-composer-file.js';

/** What Composer records for a root package whose version it cannot tell, now and in 2.0. */
const PLACEHOLDERS = ['1.0.0+no-version-set', 'No version set (parsed as 1.0.0)'];

/** The version of a dependency in installed.json. */
export function dependencyVersion(vendor: string, name: string): string | undefined {
  const file = path.join(vendor, 'composer', 'installed.json');
  if (!fs.existsSync(file)) return undefined;
  const content = whileReading(file, () => readJson(readText(file)));
  // Composer 1 wrote the bare list.
  const packages = asObjects(isJsonObject(content) ? content.packages : content);
  return (
    asString(packages.find((entry) => isSameName(asString(entry.name), name))?.version) || undefined
  );
}

/** The root package's version in installed.php, unless that was written for another package. */
export function rootVersion(vendor: string, name: string): string | undefined {
  const file = path.join(vendor, 'composer', 'installed.php');
  if (!fs.existsSync(file)) return undefined;
  const source = new TextDecoder().decode(whileReading(file, () => readBytes(file)));
  const root = readExportedArray(source)?.get('root');
  if (typeof root !== 'object') return undefined;
  const [recordedName, version] = [root.get('name'), root.get('pretty_version')];
  if (typeof recordedName !== 'string' || typeof version !== 'string') return undefined;
  const isOurs = isSameName(recordedName, name || '__root__');
  return isOurs && !PLACEHOLDERS.includes(version) ? version : undefined;
}

export function isSameName(one: string, other: string): boolean {
  return one.toLowerCase() === other.toLowerCase();
}
