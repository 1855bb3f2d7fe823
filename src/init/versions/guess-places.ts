import type { Files } from '../../files.js';
import type { VersionFile } from '../../settings/setting-types.js';
import { decodeText, listSome } from '../../text.js';
import { isOwnDev } from '../../version/dev-version.js';
import type { ConfigProposal } from '../proposal.js';
import { isTestPath } from '../packages/select-packages.js';
import {
  headerPlace,
  namedParts,
  placesInCode,
  stableTagPlace,
  type VersionPlace,
} from './version-patterns.js';

const PLAIN_FILES = ['VERSION', 'VERSION.txt', 'version.txt'];

/** A file that holds the project's version. */
interface Holder {
  file: string;
  patterns: string[];
}

/** Whether a place holds a version of the project, and not that of a protocol or a bundled library. */
function isOurs({ version }: VersionPlace, known: readonly string[]): boolean {
  // Before a first release there is nothing to hold a -dev version against.
  return known.includes(version) || isOwnDev(version, known.length > 0 ? known : [version]);
}

async function readTexts(files: Files, names: readonly string[]): Promise<[string, string][]> {
  const read = async (file: string): Promise<[string, string]> => [
    file,
    decodeText((await files.read(file)) ?? new Uint8Array()).text,
  ];
  return Promise.all(names.map(read));
}

/** The files of the project's code, or of its WordPress plugin, that hold one of the `known` versions. */
export function findHolders(
  texts: readonly [string, string][],
  known: readonly string[],
): Holder[] {
  const isOnTop = (file: string): boolean => !file.includes('/');
  const headers = new Map(texts.map(([file, text]) => [file, isOnTop(file) && headerPlace(text)]));
  const ours = [...known, ...[...headers.values()].flatMap((each) => (each ? each.version : []))];
  return texts.flatMap(([file, text]) => {
    const inCode = file.endsWith('.php')
      ? placesInCode(text).filter((each) => isOurs(each, ours))
      : [];
    const stable = /^readme\./i.test(file) && stableTagPlace(text);
    const places = [headers.get(file), stable, ...inCode].flatMap((each) => each || []);
    if (places.length === 0) return [];
    const parts = inCode.length > 0 ? namedParts(text) : [];
    const patterns = [...new Set([...places.map(({ pattern }) => pattern), ...parts])];
    return { file, patterns };
  });
}

/** What the names in today's files suggest. */
export interface GuessedPlaces {
  places: VersionFile[];
  /** The files that were looked into. */
  searched: string[];
  /** The files that are named like a version file, but hold more than a version. */
  doubtful: string[];
}

/** `sources` are PHP files that may hold a version, `onTop` the names in the project's folder, and `known` its versions. */
export async function guessPlaces(
  files: Files,
  { sources, onTop }: { sources: readonly string[]; onTop: readonly string[] },
  known: readonly string[],
): Promise<GuessedPlaces> {
  const ofWordPress = onTop.filter((name) => /^(readme\.(txt|md)|style\.css|.*\.php)$/i.test(name));
  const searched = [...new Set([...ofWordPress, ...sources.filter((each) => !isTestPath(each))])];
  const holders = findHolders(await readTexts(files, searched), known);
  const plain = await readTexts(
    files,
    onTop.filter((name) => PLAIN_FILES.includes(name)),
  );
  const isVersion = ([, text]: [string, string]): boolean =>
    /^v?\d+\.\d+\.[\w.-]+$/.test(text.trim());
  return {
    places: [
      ...holders.flatMap(({ file, patterns }) => patterns.map((pattern) => ({ file, pattern }))),
      ...plain.filter(isVersion).map(([file]) => ({ file })),
    ],
    searched,
    doubtful: plain.filter((each) => !isVersion(each)).map(([file]) => file),
  };
}

/** Names the versions in the code of packages whose last release is not known. */
export async function remarkOnOwnVersions(
  files: Files,
  sources: readonly string[],
): Promise<ConfigProposal> {
  const texts = await readTexts(
    files,
    sources.filter((each) => !isTestPath(each)),
  );
  const found = texts.flatMap(([file, text]) => {
    const place = placesInCode(text).find(({ pattern }) => !/\wVERSION/.test(pattern));
    return place ? `${file} (${place.version})` : [];
  });
  const remark = `These may hold their package's version: ${listSome(found, 10)}. If so, add them to "version-files" in that package's entry.`;
  return { config: {}, remarks: found.length > 0 ? [remark] : [] };
}
