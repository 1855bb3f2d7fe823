import { posix } from 'node:path';
import { quote } from '../../errors.js';
import {
  asObject,
  asString,
  entriesOf,
  stringsWithPaths,
  valueAt,
} from '../../manifest/json-values.js';
import type { JsonObject, JsonPath } from '../../manifest/json.js';
import { field, finding, type Findings } from '../finding.js';

interface Folder {
  folder: string;
  split: boolean;
  exists: (path: string) => boolean;
}

/** Whether a Composer package works from its folder, and will from a mirror of that folder. */
export function* checkFolder(manifest: JsonObject, place: Folder): Findings {
  for (const [written, path] of declaredPaths(manifest)) {
    const relative = posix.normalize(written.replaceAll('\\', '/'));
    const isAbsolute = /^([a-z]:)?\//i.test(relative);
    if (place.split && (isAbsolute || /^\.\.(\/|$)/.test(relative))) {
      const message = `${field(path)} is ${quote(written)}, which the mirror will not contain.`;
      const remedy = 'Move it into the package, or require the package that holds it.';
      yield finding('path-outside', path, message, remedy);
    } else if (!isAbsolute && isNeeded(path) && isMissing(relative, manifest, place)) {
      const message = `${field(path)} is ${quote(written)}, which does not exist.`;
      yield finding('path-missing', path, message, 'Correct the path, or delete the entry.');
    }
  }
  if (place.split) yield* checkRepositories(manifest);
}

/** Whether a path must exist. In `autoload-dev`, Composer passes over a missing namespace folder. */
function isNeeded([section, kind]: JsonPath): boolean {
  return section !== 'autoload-dev' || kind === 'classmap' || kind === 'files';
}

/** The autoload and `bin` paths of a manifest, each with its place. */
export function declaredPaths(manifest: JsonObject): [string, JsonPath][] {
  const autoloaded = ['autoload', 'autoload-dev'].flatMap((section) => {
    const autoload = asObject(manifest[section]);
    const namespaced = ['psr-4', 'psr-0'].flatMap((kind) =>
      entriesOf(autoload[kind]).flatMap(([prefix, folders]) =>
        stringsWithPaths(folders, [section, kind, prefix]),
      ),
    );
    const listed = ['classmap', 'files'].flatMap((kind) =>
      stringsWithPaths(autoload[kind], [section, kind]),
    );
    return [...namespaced, ...listed];
  });
  // Composer puts the package's folder in front of each path, so a leading slash changes nothing.
  return [...autoloaded, ...stringsWithPaths(manifest.bin, ['bin'])].map(([written, path]) => [
    written.replace(/^\/+/, ''),
    path,
  ]);
}

/** Whether a normalised path lies in the folder that Composer installs dependencies into. */
export function isInVendor(relative: string, manifest: JsonObject): boolean {
  const vendor = asString(valueAt(manifest, ['config', 'vendor-dir']), 'vendor');
  return posix.join(relative, '/').startsWith(posix.join(vendor, '/'));
}

/** The files or folders of which one must exist for a normalised path to work. */
export function placesFor(relative: string, manifest: JsonObject): string[] {
  const beforeWildcard = relative.replace(/(^|\/)[^/]*\*.*$/s, '');
  // With `target-dir`, paths may start with the folder that the package gets installed into.
  const target = posix.join(asString(manifest['target-dir']), './');
  const places = [beforeWildcard];
  if (beforeWildcard.startsWith(target)) places.push(beforeWildcard.slice(target.length));
  return places.map((path) => posix.normalize(path).replace(/\/$/, ''));
}

function isMissing(relative: string, manifest: JsonObject, { folder, exists }: Folder): boolean {
  if (isInVendor(relative, manifest)) return false;
  return !placesFor(relative, manifest).some(
    (path) => path === '.' || exists(posix.join(folder, path)),
  );
}

/** Finds a project's path repositories outside its folder. Composer ignores a library's repositories. */
function* checkRepositories({ repositories, type }: JsonObject): Findings {
  if (type !== 'project') return;
  for (const [key, repository] of entriesOf(repositories)) {
    const { type: kind, url } = asObject(repository);
    const isOutside = /^(\.\.(\/|$)|\/)/.test(posix.normalize(asString(url)));
    if (kind !== 'path' || !isOutside) continue;
    yield finding(
      'split-path-repository',
      ['repositories', key],
      `The path repository ${quote(asString(url))} is outside this project, which is published on its own.`,
      "Move it to the monorepo's root manifest, so that create-project works from the mirror.",
    );
  }
}
