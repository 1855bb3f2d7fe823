import { groupBy } from '../../collections.js';
import { mapEach, memoize } from '../../concurrency.js';
import { UserError } from '../../errors.js';
import type { Files } from '../../files.js';
import { editVersionFile } from '../../plan/edits/version-files.js';
import type { VersionFile } from '../../settings/setting-types.js';
import { isOwnDev } from '../../version/dev-version.js';
import { textOf } from '../import/find-imports.js';
import { trimmedLines, type MovedNumber, type Precision } from '../past/moved-numbers.js';
import type { Series } from '../past/series.js';
import { followsVersion, type Sighting } from './evidence.js';
import { namedParts, namedPlaces, saysVersion } from './named-places.js';

const LONGEST_LEAD = 50;
const LINES_ABOVE = 3;
/** Another number in the line, which may change too. */
const UNSTEADY = /(?<![a-z_])v?\d[\w.]*|\d+\.\d[\w.]*/gi;

/** The end of the text before a number, from the start of a word on. */
function leadIn(before: string): string {
  const steady = before.split(UNSTEADY).at(-1) ?? '';
  const lead = steady.replace(/\s+/g, ' ').trimStart();
  const short =
    lead.length > LONGEST_LEAD ? lead.slice(-LONGEST_LEAD).replace(/^\w*\W*/, '') : lead;
  return short.replace(/^[*/#]+ /, '');
}

/** The `version-files` patterns that could stand for a number in a file, the shortest first. */
function patternsAround(moved: MovedNumber, fileText: string): (string | undefined)[] {
  const { line, start, text, placeholders, precision } = moved;
  if (placeholders === '{version}' && fileText.trim().replace(/^v/, '') === text)
    return [undefined];
  // {version} takes a "v" before the number along.
  const upTo = (before: string): string =>
    leadIn(placeholders === '{version}' ? before.replace(/(?<![a-z])v$/i, '') : before);
  const after = line.slice(start + text.length);
  const quote = /^['"`]/.exec(after)?.[0] ?? '';
  const nextWord = /^\W*[a-z_]*/i.exec(after)?.[0].trimEnd() ?? '';
  const lead = upTo(line.slice(0, start));
  const lines = trimmedLines(fileText);
  const above = [...lines.slice(0, Math.max(0, lines.indexOf(line))).slice(-LINES_ABOVE), ''].join(
    '\n',
  );
  const surroundings = [
    [lead, quote],
    [lead, nextWord],
    [upTo(above + line.slice(0, start)), quote],
  ];
  const worded = surroundings.filter(([before = '']) => /\p{L}{2}/u.test(before));
  // A whole version is distinct enough to be found by the word after it, or by the signs above it.
  const signs = /\S{1,8}\s+$/.exec(above + line.slice(0, start))?.[0].replace(/\s+/, ' ');
  const others =
    precision === 'whole'
      ? [
          [lead, nextWord],
          [signs ?? '', quote],
        ]
      : [];
  const patterns = [...worded, ...others].map((pieces) => pieces.join(placeholders));
  return [...new Set(patterns)].filter((pattern) => pattern.trim() !== placeholders);
}

/** What the places are learned from. Paths start at the working directory. */
export interface PlaceFacts {
  files: Files;
  series: Pick<Series, 'tagged'>;
  moved: readonly MovedNumber[];
  /** The versions that the project may hold now, which tell its own where no tag has the place. */
  known: readonly string[];
  /** The files to look into for places with a telling name. */
  searched: readonly string[];
}

/** Differs from any real version in each of its parts. */
const PROBE = '97.98.99';

/** The file as a release of `version` would leave it; undefined if the release would refuse the pattern. */
export function withVersion(
  bytes: Uint8Array | undefined,
  place: VersionFile,
  version: string,
  ours: readonly string[] = [],
): Buffer | undefined {
  try {
    return bytes && Buffer.from(editVersionFile(bytes, { ...place, version, ours }));
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

/** The parts of a version that a pattern holds, as in `1.4` for `{major}.{minor}`. */
function partsIn({ pattern = '{version}' }: VersionFile, version: string): string {
  const parts = version.split('.');
  const held = ['{major}', '{minor}', '{patch}'].map((name) => pattern.includes(name));
  return held.includes(true) ? parts.filter((_, index) => held[index]).join('.') : version;
}

/** What the tags had at a place. One that no prerelease wrote to is for `{stable}` versions. */
async function observe(
  { file, pattern }: VersionFile,
  { tagged }: Pick<Series, 'tagged'>,
): Promise<{ place: VersionFile; sightings: Sighting[] }> {
  const place = { file, pattern };
  const found = await Promise.all(
    tagged.map(async ({ tag: { version }, read }) => {
      const bytes = await read(file);
      const edited = withVersion(bytes, place, version.text);
      if (!bytes || !edited || (version.stage && pattern?.includes('{stable}'))) return [];
      return { version, isOwn: edited.equals(bytes), expected: partsIn(place, version.text) };
    }),
  );
  const sightings = found.flat();
  const early = sightings.filter(({ version }) => version.stage);
  const isForStable = early.length > 0 && early.every(({ isOwn }) => !isOwn);
  return isForStable && pattern?.includes('{version}')
    ? observe({ file, pattern: pattern.replace('{version}', '{stable}') }, { tagged })
    : { place, sightings };
}

/** Of the places with a telling name in one file, those that the tags bear out, or else today's version. */
async function namedPlacesIn(
  file: string,
  bytes: Uint8Array,
  { series, known, moved }: PlaceFacts,
): Promise<VersionFile[]> {
  const confirmed = async (
    pattern: string | undefined,
    precision: Precision,
    isLikely: boolean,
  ): Promise<VersionFile[]> => {
    const { place, sightings } = await observe({ file, pattern }, series);
    const isNamed = pattern === undefined || saysVersion(pattern);
    const follows =
      sightings.length > 0 ? followsVersion(sightings, { precision, isNamed }) : isLikely;
    return follows && withVersion(bytes, place, PROBE, known) ? [place] : [];
  };
  const whole: VersionFile[] = [];
  for (const [pattern, alike] of groupBy(
    namedPlaces(file, textOf(bytes)),
    (each) => each.pattern,
  )) {
    // Before a first release there is nothing to hold a -dev version against.
    const isLikely = alike.some(
      ({ version, isCertain }) =>
        isCertain || known.includes(version) || isOwnDev(version, known[0] ? known : [version]),
    );
    whole.push(...(await confirmed(pattern, 'whole', isLikely)));
  }
  const parts: VersionFile[] = [];
  for (const pattern of namedParts(textOf(bytes)))
    parts.push(...(await confirmed(pattern, 'part', whole.length > 0)));
  // A lone MAJOR = 1 may be anything's.
  const hasMoved = parts.length > 1 && moved.length > 0;
  return whole.length > 0 || parts.length > 2 || hasMoved ? [...whole, ...parts] : [];
}

/** The shortest pattern for a number that follows the version, if it does and is still there. */
async function placeOf(
  moved: MovedNumber,
  bytes: Uint8Array,
  { series }: PlaceFacts,
): Promise<VersionFile | undefined> {
  const { file, precision } = moved;
  const texts = await Promise.all(series.tagged.map(({ read }) => read(file).then(textOf)));
  const text = texts.find((each) => each.includes(moved.line)) ?? '';
  for (const pattern of patternsAround(moved, text)) {
    if (!withVersion(bytes, { file, pattern }, PROBE)) continue;
    const { place, sightings } = await observe({ file, pattern }, series);
    if (followsVersion(sightings, { precision, isNamed: false })) return place;
  }
  return undefined;
}

/** `facts` are only those about this file. */
async function placesIn(file: string, facts: PlaceFacts): Promise<VersionFile[]> {
  const bytes = await facts.files.read(file);
  if (!bytes) return [];
  const places = await namedPlacesIn(file, bytes, facts);
  // Each place is filled in, which shows when a further pattern would add nothing.
  let probed: Uint8Array = bytes;
  for (const place of places) probed = withVersion(probed, place, PROBE, facts.known) ?? probed;

  // The whole version goes first, since the 1.4.0 of a minor also fits {major}.{minor}.0.
  const shapeOf = ({ line, start, text, placeholders }: MovedNumber): string =>
    line.slice(0, start) + placeholders + line.slice(start + text.length);
  const own = [...groupBy(facts.moved, shapeOf).values()].flatMap((alike) => alike.slice(0, 1));
  const isWhole = ({ precision }: MovedNumber): boolean => precision === 'whole';
  for (const moved of [...own.filter(isWhole), ...own.filter((each) => !isWhole(each))]) {
    const place = await placeOf(moved, bytes, facts);
    const edited = place && withVersion(probed, place, PROBE);
    if (!place || !edited || edited.equals(probed)) continue;
    places.push(place);
    probed = edited;
  }
  return places;
}

/** The places that held each tag's version, and that today's files still have. */
export async function learnVersionPlaces(facts: PlaceFacts): Promise<VersionFile[]> {
  const moved = groupBy(facts.moved, ({ file }) => file);
  const names = [...new Set([...facts.searched, ...moved.keys()])].sort();
  const places = await mapEach(names, (file) => {
    const tagged = facts.series.tagged.map((each) => ({ ...each, read: memoize(each.read) }));
    return placesIn(file, { ...facts, moved: moved.get(file) ?? [], series: { tagged } });
  });
  return places.flat();
}
