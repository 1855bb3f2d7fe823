import { quote, UserError } from '../errors.js';
import type { Files } from '../files.js';
import { joinPath } from '../paths.js';
import { decodeText } from '../text.js';
import type { Version } from '../version/version.js';
import type { VersionFile } from '../settings/setting-types.js';

export const AFEEFA_VERSION_FILE = '.afeefa/package/release/version.txt';
/** Where a release pull request records its version. */
export const OWN_VERSION_FILE = '.composer-release-version';

const VERSION_TEXT = String.raw`\d+(?:\.[\dx]+)+(?:[-+]?[A-Za-z0-9]+(?:[.+-][A-Za-z0-9]+)*)?|dev-[\w./-]+`;
const WHOLE_VERSION = new RegExp(String.raw`^(\s*v?)(${VERSION_TEXT})?(\s*)$`, 'i');

/** The configured version files and the conventional ones that exist, from the repository root. */
export function listVersionFiles(
  files: Files,
  directory: string,
  configured: readonly VersionFile[],
): VersionFile[] {
  const conventional = [AFEEFA_VERSION_FILE, OWN_VERSION_FILE]
    .map((file) => ({ file: joinPath(directory, file) }))
    .filter(({ file }) => files.kind(file) === 'file');
  return [
    ...conventional,
    ...configured.map((each) => ({ ...each, file: joinPath(directory, each.file) })),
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

function patternToRegExp(pattern: string): RegExp {
  const [before = '', after = ''] = pattern
    .split('{version}')
    .map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replace(/\s+/g, '\\s*'));
  return new RegExp(`(${before || '(?<![\\w.])'}v?)(?:${VERSION_TEXT})(?=${after})`, 'g');
}

export function editVersionFile(
  bytes: Uint8Array,
  { file, pattern }: VersionFile,
  version: Version,
): Uint8Array {
  const { text, encode } = decodeText(bytes);
  if (pattern === undefined) {
    const [before, , after] = splitPlain(text, file);
    return encode(before + version.text + after);
  }
  const matcher = patternToRegExp(pattern);
  if (text.search(matcher) < 0) {
    throw new UserError(
      `The pattern ${quote(pattern)} in version-files matches nothing in ${file}. Copy the text around the version from that file, with {version} in place of the number.`,
    );
  }
  return encode(text.replace(matcher, (_, before: string) => before + version.text));
}
