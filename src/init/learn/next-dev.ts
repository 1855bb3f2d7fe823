import type { Files } from '../../files.js';
import { nextDevNumbers } from '../../plan/edits/next-commit.js';
import { devSpellingIn } from '../../plan/edits/version-files.js';
import type { VersionFile } from '../../settings/setting-types.js';
import type { Version } from '../../version/version.js';
import { commonest } from '../packages/candidates.js';
import type { Aftermath } from '../past/past.js';
import { withVersion } from './version-places.js';

export type DevLevel = 'patch' | 'minor';

/** The level of the `-dev` version that some files hold after a release, if they hold one. */
async function devLevelIn(
  files: Files,
  places: readonly VersionFile[],
  version: Version,
): Promise<DevLevel | undefined> {
  for (const place of places) {
    const bytes = await files.read(place.file);
    const suffix = bytes && devSpellingIn(bytes, [place.pattern]);
    if (!bytes || !suffix || place.pattern?.includes('{extra}')) continue;
    const numbers = nextDevNumbers(version, 'minor');
    const spellings = [numbers, numbers.replace(/\.0$/, ''), numbers.replace(/0$/, 'x')];
    const isMinor = spellings.some((each) =>
      withVersion(bytes, place, each + suffix, [version.text])?.equals(bytes),
    );
    return isMinor ? 'minor' : 'patch';
  }
  return undefined;
}

/** The level that the commits after most releases moved on by; undefined if none set a `-dev` version. */
export async function learnNextDev(
  aftermaths: readonly Aftermath[],
  places: readonly VersionFile[],
): Promise<DevLevel | undefined> {
  const levels: DevLevel[] = [];
  for (const { version, commits } of aftermaths) {
    const found = await Promise.all(commits.map((files) => devLevelIn(files, places, version)));
    levels.push(...found.filter((level) => level !== undefined).slice(0, 1));
  }
  const followed = aftermaths.filter(({ commits }) => commits.length > 0);
  return levels.length * 2 >= followed.length ? commonest(levels) : undefined;
}
