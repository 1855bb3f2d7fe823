import type { Files } from '../../files.js';
import { asString, stringEntries } from '../../manifest/json-values.js';
import { tryReadObject } from '../../manifest/lenient.js';
import { parseVersion } from '../../version/version.js';
import type { Series } from '../past/series.js';
import { followsVersion } from './evidence.js';

/** What the releases did to a manifest's `version`: set it, never touch it, or leave it to others. */
export type ManifestHabit = 'follows' | 'untouched' | 'own';

/** What tools write into a new manifest. One tag is enough to show that nobody has touched these. */
const STARTING_VERSIONS = ['0.0.0', '0.0.1', '0.1.0', '1.0.0'];

function versionIn(bytes: Uint8Array | undefined): string {
  return asString(bytes && tryReadObject(bytes)?.version);
}

/** Undefined for a manifest without a version, and where the tags do not tell. */
export async function learnManifestHabit(
  file: string,
  files: Files,
  { tagged }: Series,
): Promise<ManifestHabit | undefined> {
  const current = versionIn(await files.read(file));
  if (current === '') return undefined;
  const sightings = [];
  for (const { tag, read } of tagged) {
    const value = versionIn(await read(file));
    const isOwn = parseVersion(value)?.normalized === tag.version.normalized;
    if (value !== '') sightings.push({ value, isOwn, expected: tag.version.text });
  }
  if (followsVersion(sightings, { precision: 'whole', isNamed: false })) return 'follows';
  const [newest, older] = sightings;
  if (!newest || (!older && (newest.isOwn || !STARTING_VERSIONS.includes(current))))
    return undefined;
  if (sightings.every(({ value }) => value === current)) return 'untouched';
  return older && sightings.every(({ isOwn }) => !isOwn) ? 'own' : undefined;
}

/** Whether a manifest's constraints on some packages moved on with each minor release. */
export async function requiresEachMinor(
  file: string,
  names: ReadonlySet<string>,
  { tagged }: Series,
): Promise<boolean> {
  const sightings = [];
  for (const { tag, read } of tagged) {
    const data = tryReadObject((await read(file)) ?? Buffer.of());
    const lines = [...stringEntries(data?.require), ...stringEntries(data?.['require-dev'])]
      .filter(([name]) => names.has(name))
      .map(([, constraint]) => /\d+\.\d+/.exec(constraint)?.[0]);
    const expected = tag.version.core.slice(0, 2).join('.');
    if (lines.length > 0) sightings.push({ isOwn: lines.includes(expected), expected });
  }
  return followsVersion(sightings, { precision: 'line', isNamed: false });
}
