import type { Precision } from '../past/moved-numbers.js';

/** What one tag had at a place. */
export interface Sighting {
  /** Whether that was the tag's own version. */
  isOwn: boolean;
  /** What the tag's own version looks like there. */
  expected: string;
}

/**
 * Whether a place follows the version, from the tags that have it, the newest first. The less of a
 * version it holds, the more tags it takes to rule out chance, unless its name says what it is.
 */
export function followsVersion(
  sightings: readonly Sighting[],
  { precision, isNamed }: { precision: Precision; isNamed: boolean },
): boolean {
  const missesIn = (some: readonly Sighting[]): number => some.filter(({ isOwn }) => !isOwn).length;
  const values = new Set(sightings.filter(({ isOwn }) => isOwn).map(({ expected }) => expected))
    .size;
  const misses = missesIn(sightings);
  const missesSinceFirst = missesIn(
    sightings.slice(0, sightings.findLastIndex(({ isOwn }) => isOwn) + 1),
  );
  if (isNamed && values > 0 && misses <= 1) return true;
  const isBeyondChance = isNamed ? values > 1 : precision === 'whole' && values > 2;
  if (isBeyondChance && missesIn(sightings.slice(0, 2)) < 2) return true;
  if (precision === 'whole') return values > 1 && missesSinceFirst <= 1;
  if (precision === 'line') return values > 2 ? missesSinceFirst <= 1 : values > 1 && misses === 0;
  return values > 2 && misses === 0 && sightings.length > 3;
}
