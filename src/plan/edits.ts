import path from 'node:path';
import semverValid from 'semver/functions/valid.js';
import { quote, UserError } from '../errors.js';
import type { Edits } from '../files.js';
import { decodeManifest } from '../manifest/decode.js';
import { JsonSyntaxError } from '../manifest/json.js';
import { isLockFresh, refreshLock } from '../manifest/lock.js';
import { joinPath, within } from '../paths.js';
import type { Version } from '../version/version.js';
import type { VersionFile } from '../settings/setting-types.js';
import type { Settings } from '../settings/settings.js';
import type { Ecosystem, Manifest } from '../project/project.js';
import { applyEdits, editNpmLock, planManifestEdits, type Bump } from './manifest-edits.js';
import { editVersionFile } from './version-files.js';

/** Everything that a release may edit, as it is now. */
export interface Editable {
  manifests: readonly Manifest[];
  versionFiles: readonly VersionFile[];
  /** The content of those locks and version files that exist. */
  contents: Edits;
}

/** The locks that may list a package. A Composer package has its own; an npm workspace is also listed in the locks above it. */
export function locksOf({ type, file }: Manifest): string[] {
  const folders = [path.posix.dirname(file)];
  if (type === 'composer') return folders.map((folder) => joinPath(folder, 'composer.lock'));
  for (let last; (last = folders.at(-1) ?? '.') !== '.' && !last.endsWith('..');) {
    folders.push(path.posix.dirname(last));
  }
  return folders
    .filter((folder) => !folder.endsWith('..'))
    .flatMap((folder) =>
      ['package-lock.json', 'npm-shrinkwrap.json'].map((name) => joinPath(folder, name)),
    );
}

function namesOf(manifests: readonly Manifest[], ecosystem: Ecosystem): Set<string> {
  const names = manifests.filter(({ type }) => type === ecosystem).map(({ data }) => data.name);
  return new Set(
    names.filter((name) => typeof name === 'string').map((name) => name.toLowerCase()),
  );
}

function refuseForNpm(manifests: readonly Manifest[], version: Version): void {
  const npm = manifests.find(({ type }) => type === 'npm');
  if (!npm || semverValid(version.text) !== null) return;
  throw new UserError(
    `${quote(version.text)} is not a version that npm accepts for ${npm.file}. Set version to three numbers, as in 1.2.3 or 1.2.3-rc.1.`,
  );
}

/** The new content of each file that must change for this version. */
export function planEdits(
  { manifests, versionFiles, contents }: Editable,
  { version, branch }: { version: Version; branch: string | undefined },
  { constraints, addVersion }: Pick<Settings, 'constraints' | 'addVersion'>,
): Map<string, Uint8Array> {
  refuseForNpm(manifests, version);
  const siblings = { composer: namesOf(manifests, 'composer'), npm: namesOf(manifests, 'npm') };
  const bump: Bump = { version, branch, constraints, addVersion, siblings };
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

  for (const manifest of manifests) {
    const edits = planManifestEdits(manifest, bump);
    if (edits.length === 0) continue;
    const before = decodeManifest(manifest.bytes);
    const after = applyEdits(before, edits);
    current.set(manifest.file, Buffer.from(after));
    for (const lock of locksOf(manifest)) {
      const entry = within(path.posix.dirname(lock), path.posix.dirname(manifest.file)) ?? '';
      editJson(lock, (text) => {
        if (manifest.type === 'npm') return editNpmLock(text, entry === '.' ? '' : entry, edits);
        return after !== before && isLockFresh(before, text) ? refreshLock(after, text) : text;
      });
    }
  }
  for (const each of versionFiles) {
    current.set(
      each.file,
      editVersionFile(current.get(each.file) ?? new Uint8Array(), each, version),
    );
  }
  const isChanged = ([file, bytes]: [string, Uint8Array]): boolean =>
    Buffer.compare(bytes, original.get(file) ?? new Uint8Array()) !== 0;
  return new Map([...current].filter(isChanged));
}
