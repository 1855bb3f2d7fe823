import path from 'node:path';
import { UserError } from '../../errors.js';
import type { Edits } from '../../files.js';
import { decodeManifest } from '../../manifest/decode.js';
import { setJsonValue } from '../../manifest/json-edit.js';
import { valueAt } from '../../manifest/json-values.js';
import { JsonSyntaxError, readJson, type JsonPath } from '../../manifest/json.js';
import { isLockFresh, refreshLock } from '../../manifest/lock.js';
import { joinPath, within } from '../../paths.js';
import type { Manifest } from '../../project/project.js';
import { editVersionFile, type VersionFileEdit } from './version-files.js';

export interface ValueEdit {
  path: JsonPath;
  value: string;
}

/** What a commit is to set, whatever else the files hold. */
export interface Rewrite {
  /** By manifest file. A value may be there already. */
  values: ReadonlyMap<string, readonly ValueEdit[]>;
  versionFiles: readonly VersionFileEdit[];
}

/** Everything that a release may edit, as it is now. */
export interface Editable {
  manifests: readonly Manifest[];
  /** The content of those locks and version files that exist. */
  contents: Edits;
}

/** The files of these names beside a manifest and in each folder above it. */
export function filesAbove({ file }: Manifest, names: readonly string[]): string[] {
  const folders = [path.posix.dirname(file)];
  for (let last; (last = folders.at(-1) ?? '.') !== '.' && !last.endsWith('..');) {
    folders.push(path.posix.dirname(last));
  }
  return folders
    .filter((folder) => !folder.endsWith('..'))
    .flatMap((folder) => names.map((name) => joinPath(folder, name)));
}

/** The locks that are kept in step. A Composer package has its own; an npm workspace is in those above it. */
export function locksOf(manifest: Manifest): string[] {
  if (manifest.type === 'npm')
    return filesAbove(manifest, ['package-lock.json', 'npm-shrinkwrap.json']);
  return [joinPath(path.posix.dirname(manifest.file), 'composer.lock')];
}

function setValues(text: string, edits: readonly ValueEdit[]): string {
  return edits.reduce(
    (edited, { path, value }) => setJsonValue(edited, path, value, { after: 'name' }),
    text,
  );
}

/** Repeats a package's edits in an npm lock, where `entry` is its folder as seen from the lock. */
function editNpmLock(text: string, entry: string, edits: readonly ValueEdit[]): string {
  const lock = readJson(text, { allowBom: true });
  const prefixes = entry === '.' ? [[], ['packages', '']] : [['packages', entry]];
  const present = prefixes
    .flatMap((prefix) => edits.map(({ path, value }) => ({ path: [...prefix, ...path], value })))
    .filter(({ path }) => typeof valueAt(lock, path) === 'string');
  return setValues(text, present);
}

/** The new content of each file that the rewrite changes. */
export function applyRewrite(
  { manifests, contents }: Editable,
  { values, versionFiles }: Rewrite,
): Map<string, Uint8Array> {
  const original = new Map([
    ...contents,
    ...manifests.map(({ file, bytes }) => [file, bytes] as const),
  ]);
  const current = new Map(original);
  const editJson = (file: string, change: (text: string) => string): void => {
    const bytes = current.get(file);
    try {
      if (bytes) current.set(file, Buffer.from(change(decodeManifest(bytes))));
    } catch (error) {
      if (!(error instanceof JsonSyntaxError)) throw error;
      throw new UserError(`${file}, line ${error.line}: ${error.message}`);
    }
  };

  const edited = manifests.filter(({ file }) => values.get(file)?.length);
  for (const { file } of edited) editJson(file, (text) => setValues(text, values.get(file) ?? []));
  for (const each of versionFiles) {
    current.set(each.file, editVersionFile(current.get(each.file) ?? new Uint8Array(), each));
  }
  // Locks go last, since a manifest may be a version file too.
  for (const manifest of manifests) {
    const { type, file, bytes } = manifest;
    const content = current.get(file) ?? bytes;
    if (content === bytes) continue;
    const [before, after] = [decodeManifest(bytes), decodeManifest(content)];
    for (const lock of locksOf(manifest)) {
      const entry = within(path.posix.dirname(lock), path.posix.dirname(file)) ?? '.';
      editJson(lock, (text) => {
        if (type === 'npm') return editNpmLock(text, entry, values.get(file) ?? []);
        return after !== before && isLockFresh(before, text) ? refreshLock(after, text) : text;
      });
    }
  }
  const isChanged = ([file, bytes]: [string, Uint8Array]): boolean =>
    Buffer.compare(bytes, original.get(file) ?? new Uint8Array()) !== 0;
  return new Map([...current].filter(isChanged));
}
