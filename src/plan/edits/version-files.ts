import { quote, UserError } from '../../errors.js';
import type { Files } from '../../files.js';
import { joinPath } from '../../paths.js';
import type { Group, Project } from '../../project/project.js';
import { PLACEHOLDER, type VersionFile } from '../../settings/setting-types.js';
import { decodeText, listSome } from '../../text.js';
import { isOwnDev, devSuffixOf } from '../../version/dev-version.js';
import { parseVersion } from '../../version/version.js';

export const AFEEFA_VERSION_FILE = '.afeefa/package/release/version.txt';

/** A version file, and the version that it is to hold. */
export interface VersionFileEdit extends VersionFile {
  /** It may end in `-dev`. */
  version: string;
  /** What the file may hold now as the project's version. */
  ours: readonly string[];
}

const VERSION_TEXT = String.raw`\d+(?:\.[\dx]+)+(?:[-+]?[A-Za-z0-9]+(?:[.+-][A-Za-z0-9]+)*)?|dev-[\w./-]+`;
const WHOLE_VERSION = new RegExp(String.raw`^(\s*v?)(${VERSION_TEXT})?(\s*)$`, 'i');

/** The files with a group's version, from the repository root. `configured` are the main group's. */
export function listVersionFiles(
  files: Pick<Files, 'kind'>,
  { directory }: Project,
  group: Group,
  configured: readonly VersionFile[],
): VersionFile[] {
  if (group.name !== undefined) return [...group.versionFiles];
  const afeefa = joinPath(directory, AFEEFA_VERSION_FILE);
  return [
    ...(files.kind(afeefa) === 'file' ? [{ file: afeefa }] : []),
    ...configured.map((each) => ({ ...each, file: joinPath(directory, each.file) })),
    ...group.versionFiles,
  ];
}

function splitPlain(text: string, file: string): [before: string, version: string, after: string] {
  const [whole, before = '', version = '', after = ''] = WHOLE_VERSION.exec(text) ?? [];
  if (whole !== undefined)
    return version === '' ? ['', '', text || '\n'] : [before, version, after];
  throw new UserError(
    `${file} holds ${quote(text.trim())}, and not just a version. Write a version such as 1.2.3 into it, or give version-files the text around the version: "${file} => … {version} …".`,
  );
}

/** The version in a file that holds nothing else; empty for an empty file. */
export function readPlainVersion(bytes: Uint8Array, file: string): string {
  return splitPlain(decodeText(bytes).text, file)[1];
}

/** What a placeholder stands for in a version; undefined where it is to stay as it is. */
function partOf(name: string, version: string): string | undefined {
  const [, major = '0', minor = '0', patch = '0', extra = ''] =
    /^(\d+)\.(\d+)(?:\.(\d+))?(?:\.\d+)*[-.]?(.*)/.exec(version) ?? [];
  const id = String(Number(major) * 10_000 + Number(minor) * 100 + Number(patch));
  const released = parseVersion(version);
  const stable = released && !released.stage ? version : undefined;
  return { version, stable, major, minor, patch, id, extra }[name];
}

function matcherFor(name: string): string {
  if (name === 'version' || name === 'stable') return `v?(${VERSION_TEXT})`;
  return name === 'extra' ? String.raw`((?:[A-Za-z][A-Za-z0-9.-]*)?)` : String.raw`(\d+)`;
}

/** Each place where the pattern matches, with the position of each placeholder's text. */
function findMatches(
  text: string,
  pattern: string,
): { name: string; value: string; start: number }[][] {
  const pieces = pattern.split(PLACEHOLDER);
  const names = pieces.filter((_, index) => index % 2 === 1);
  const parts = pieces.map((piece, index) =>
    index % 2 === 1
      ? matcherFor(piece)
      : piece.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replace(/\s+/g, '\\s*'),
  );
  const source = `${parts[0] || '(?<![\\w.])'}${parts.slice(1, -1).join('')}(?=${parts.at(-1)})`;
  return [...text.matchAll(new RegExp(source, 'gd'))].map((match) =>
    names.map((name, index) => ({
      name,
      value: match[index + 1] ?? '',
      start: match.indices?.[index + 1]?.[0] ?? 0,
    })),
  );
}

type VersionMatch = ReturnType<typeof findMatches>[number];

/** The project's own `-dev` versions that a pattern matches, after the release `last`. */
export function devVersionsIn(bytes: Uint8Array, pattern: string, last: string): string[] {
  const places = findMatches(decodeText(bytes).text, pattern).flat();
  return places.map(({ value }) => value).filter((value) => isOwnDev(value, [last]));
}

/** The matches to replace: all if they agree, or else those that hold the project's version. */
function chooseMatches(matches: VersionMatch[], edit: VersionFileEdit): VersionMatch[] {
  const { file, pattern = '', ours } = edit;
  const held = new Set(matches.map((match) => match.map(({ value }) => value).join('.')));
  if (held.size === 1) return matches;
  const isSame = (value: string, other: string | undefined): boolean =>
    (parseVersion(value)?.normalized ?? value) === (parseVersion(other ?? '')?.normalized ?? other);
  const holds = (match: VersionMatch, version: string): boolean =>
    match.every(({ name, value }) => isSame(value, partOf(name, version)));
  const own = matches.filter(
    (match) =>
      ours.some((version) => holds(match, version)) ||
      match.some(({ value }) => isOwnDev(value, ours, edit.version)),
  );
  if (own.length > 0) return own;
  throw new UserError(
    held.size === 0
      ? `The pattern ${quote(pattern)} in version-files matches nothing in ${file}. Copy the text around the version from that file, with {version} in place of the number.`
      : `The pattern ${quote(pattern)} in version-files matches several versions in ${file} (${listSome([...held])}), and none is the project's. Add more of the text around the right one to the pattern.`,
  );
}

export function editVersionFile(bytes: Uint8Array, edit: VersionFileEdit): Uint8Array {
  const { file, pattern, version } = edit;
  const { text, encode } = decodeText(bytes);
  if (pattern === undefined) {
    const [before, , after] = splitPlain(text, file);
    return encode(before + version + after);
  }
  const places = chooseMatches(findMatches(text, pattern), edit).flat();
  const replaced = places.reduceRight(
    (edited, { name, value, start }) =>
      edited.slice(0, start) +
      (partOf(name, version) ?? value) +
      edited.slice(start + value.length),
    text,
  );
  return encode(replaced);
}

/** How a file spells the `-dev` of its version, if it has one. */
export function devSpellingIn(
  bytes: Uint8Array,
  patterns: readonly (string | undefined)[],
): string | undefined {
  const { text } = decodeText(bytes);
  const values = patterns.flatMap((pattern) =>
    pattern === undefined
      ? [text.trim()]
      : findMatches(text, pattern)
          .flat()
          .map(({ value }) => value),
  );
  return values.map(devSuffixOf).find(Boolean);
}
