import { quote, UserError } from '../../errors.js';
import type { GroupName } from '../../project/project.js';
import { decodeText, nonEmptyLines } from '../../text.js';
import { requireVersion, type Version } from '../../version/version.js';

/** Where a release pull request records its versions. See "Stored formats" in docs/architecture.md. */
export const OWN_VERSION_FILE = '.composer-release-version';

/** A version for each group, by its name. */
export type RecordedVersions = ReadonlyMap<GroupName, Version>;

/** `1.2.3` for the main group, and `core 1.2.3` for another. */
export function versionLine(group: string | undefined, { text }: Version): string {
  return group === undefined ? text : `${group} ${text}`;
}

function splitLine(line: string): { group: string | undefined; text: string } {
  const words = line.trim().split(/\s+/);
  return { text: words.pop() ?? '', group: words.join(' ') || undefined };
}

export function parseVersionLines(lines: readonly string[], place: string): RecordedVersions {
  const versions = new Map<GroupName, Version>();
  for (const line of lines) {
    const { group, text } = splitLine(line);
    if (versions.has(group) || /\s/.test(group ?? '')) {
      throw new UserError(
        `${quote(line)} in ${place} cannot be read. Keep one line for each group: a version such as 1.2.3, after the group's name unless it is the main one.`,
      );
    }
    versions.set(group, requireVersion(text, place));
  }
  return versions;
}

export function readRecordedVersions(
  bytes: Uint8Array | undefined,
  file: string,
): RecordedVersions {
  return parseVersionLines(nonEmptyLines(decodeText(bytes ?? new Uint8Array()).text), file);
}

/** The file with these versions in it. Other groups' lines stay as they are. */
export function recordVersions(
  bytes: Uint8Array | undefined,
  versions: RecordedVersions,
): Uint8Array {
  const { text, encode } = decodeText(bytes ?? new Uint8Array());
  const left = new Map(versions);
  const edited = text.replace(/^.*\S.*$/gm, (line) => {
    const { group } = splitLine(line);
    const version = left.get(group);
    left.delete(group);
    return version ? line.replace(/(?<=(?:^|\s)v?)\d\S*(?=\s*$)/, version.text) : line;
  });
  const eol = /\r?\n/.exec(text)?.[0] ?? '\n';
  const added = [...left].map(([group, version]) => versionLine(group, version) + eol).join('');
  if (added === '') return encode(edited);
  return encode(edited.trim() === '' ? added : edited.trimEnd() + eol + added);
}
