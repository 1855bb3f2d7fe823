import type { Files } from '../../files.js';
import { decodeText, listSome } from '../../text.js';
import { isOwnDev, isDev } from '../../version/dev-version.js';
import type { Proposal } from '../proposal.js';
import { isTestPath } from '../packages/select-packages.js';
import {
  headerPlace,
  partPatterns,
  placesInCode,
  stableTagPlace,
  type Place,
} from './version-patterns.js';

const PLAIN_FILES = ['VERSION', 'VERSION.txt', 'version.txt'];

/** A file that holds the project's version. Without patterns it holds nothing else. */
interface Holder {
  file: string;
  patterns: string[];
  hasDev: boolean;
}

/** Other constants hold the version of a protocol or of a bundled library. */
function isOurs({ version }: Place, known: readonly string[]): boolean {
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
    const parts = inCode.length > 0 ? partPatterns(text) : [];
    const patterns = [...new Set([...places.map(({ pattern }) => pattern), ...parts])];
    return { file, patterns, hasDev: places.some(({ version }) => isDev(version)) };
  });
}

/** `sources` are the main group's PHP files that may hold a version, and `known` its versions. */
export async function proposeVersionFiles(
  files: Files,
  sources: readonly string[],
  known: readonly string[],
): Promise<Proposal> {
  const onTop = files.list('.');
  const ofWordPress = onTop.filter((name) => /^(readme\.(txt|md)|style\.css|.*\.php)$/i.test(name));
  const searched = new Set([...ofWordPress, ...sources.filter((each) => !isTestPath(each))]);
  const holders = findHolders(await readTexts(files, [...searched]), known);
  const doubts: string[] = [];
  for (const [file, text] of await readTexts(
    files,
    onTop.filter((name) => PLAIN_FILES.includes(name)),
  )) {
    if (/^v?\d+\.\d+\.[\w.-]+$/.test(text.trim()))
      holders.push({ file, patterns: [], hasDev: isDev(text.trim()) });
    else
      doubts.push(`${file} holds more than a version. Add it to "version-files" with a pattern.`);
  }

  const lines = holders.flatMap(({ file, patterns }) =>
    patterns.length > 0 ? patterns.map((pattern) => `${file} => ${pattern}`) : file,
  );
  const hasDev = holders.some((each) => each.hasDev);
  return {
    config: {
      ...(lines.length > 0 && { 'version-files': lines }),
      ...(hasDev && { 'next-dev': 'patch' }),
    },
    remarks: [
      ...holders.map(
        ({ file }) => `${file} holds the version, so "version-files" keeps it up to date.`,
      ),
      ...doubts,
      ...(hasDev
        ? ['The branch declares a -dev version, so "next-dev" restores one after each release.']
        : []),
    ],
  };
}

/** Names the versions in the code of packages whose last release only their mirrors know. */
export async function remarkOnOwnVersions(
  files: Files,
  sources: readonly string[],
): Promise<Proposal> {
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
