import path from 'node:path';
import { quote, UserError } from '../errors.js';
import type { Files } from '../files.js';
import { expandTarget, identityOf, requireAddress } from '../git/address.js';
import { asString } from '../manifest/json-values.js';
import { tryReadObject } from '../manifest/lenient.js';
import { joinPath, relativePath } from '../paths.js';
import {
  MANIFEST_FILES,
  projectOf,
  type Ecosystem,
  type Manifest,
  type Mirror,
  type Package,
  type Project,
} from './project.js';
import { parseVersion, type Version } from '../version/version.js';
import type { Layout } from './layout.js';
import { ecosystemsIn, findPackageFolders, type PackageFolder } from './package-folders.js';

async function readManifest(files: Files, folder: string, type: Ecosystem): Promise<Manifest> {
  const file = joinPath(folder, MANIFEST_FILES[type]);
  const bytes = (await files.read(file)) ?? new Uint8Array();
  const data = tryReadObject(bytes);
  return { type, file, bytes, data: data ?? {}, isBroken: data === undefined };
}

/**
 * A package.json beside a composer.json is mere tooling, unless it is versioned in step. A broken
 * one might be, so it is kept for validation to report.
 */
function chooseManifests(
  all: Manifest[],
  { named, isWhole }: PackageFolder,
  last?: Version,
): Manifest[] {
  const versionOf = ({ data }: Manifest): string | undefined =>
    parseVersion(asString(data.version))?.normalized;
  const composer = all.find(({ type }) => type === 'composer');
  const isInStep = (npm: Manifest): boolean =>
    npm.data.private !== true &&
    versionOf(npm) !== undefined &&
    [composer && versionOf(composer), last?.normalized].includes(versionOf(npm));
  const isOpen = isWhole || named.size === 0;
  return all.filter(
    (manifest) =>
      named.has(manifest.type) ||
      (isOpen && (!composer || manifest === composer || manifest.isBroken || isInStep(manifest))),
  );
}

function mirrorOf(
  found: PackageFolder,
  name: string | undefined,
  layout: Layout,
): Mirror | undefined {
  const { folder, repository: template, options } = found;
  if (template === undefined) return undefined;
  const dir = path.posix.basename(folder === '.' ? layout.folder.replaceAll('\\', '/') : folder);
  const filled = template.replace(/\{(dir|name)\}/g, (_, key) =>
    key === 'dir' ? dir : (name?.split('/').at(-1) ?? dir),
  );
  return {
    folder,
    repository: requireAddress(filled, 'split-targets').url,
    url: expandTarget(filled, layout.serverUrl, layout.folder),
    mode: options.splitMode ?? layout.splitMode,
    exclude: [...layout.alwaysExcluded, ...(options.exclude ?? [])],
    branch: options.branch,
  };
}

function refuseSharedMirrors(packages: readonly Package[]): void {
  const owners = new Map<string, string>();
  for (const { mirror, path: folder } of packages) {
    if (!mirror) continue;
    const identity = identityOf(requireAddress(mirror.url, 'split-targets'));
    const owner = owners.get(identity) ?? folder;
    if (owner !== folder) {
      throw new UserError(
        `split-targets sends both ${quote(owner)} and ${quote(folder)} to ${mirror.repository}. Give each its own repository; with a glob, use {dir} or {name}.`,
      );
    }
    owners.set(identity, folder);
  }
}

/** Finds the packages that the layout names in these files. `last` is the last release, if known. */
export async function discoverProject(
  files: Files,
  layout: Layout,
  last?: Version,
): Promise<Project> {
  const perFolder = findPackageFolders(files, layout).map(async (found): Promise<Package[]> => {
    const manifests = chooseManifests(
      await Promise.all(
        ecosystemsIn(files, found.folder).map((type) => readManifest(files, found.folder, type)),
      ),
      found,
      last,
    );
    const nameOf = (manifest?: Manifest): string | undefined =>
      asString(manifest?.data.name) || undefined;
    const common = {
      folder: found.folder,
      path: relativePath(layout.folder, path.resolve(layout.root, found.folder)),
      versioned: found.options.versioned ?? true,
      mirror: mirrorOf(found, nameOf(manifests[0]), layout),
    };
    const each = manifests.length > 0 ? manifests : [undefined];
    return each.map((manifest) => ({ ...common, name: nameOf(manifest), manifest }));
  });
  const packages = (await Promise.all(perFolder)).flat();
  refuseSharedMirrors(packages);
  return projectOf(layout.directory, packages);
}

/** The same packages, with their manifests as they are in other files. */
export async function rereadProject(project: Project, files: Files): Promise<Project> {
  const packages = project.packages.map(async (each) => ({
    ...each,
    manifest: each.manifest && (await readManifest(files, each.folder, each.manifest.type)),
  }));
  return projectOf(project.directory, await Promise.all(packages));
}
