import path from 'node:path';
import { quote, UserError } from '../errors.js';
import type { Files } from '../files.js';
import { expandTarget, identityOf, requireAddress } from '../git/remote/address.js';
import { asString } from '../manifest/json-values.js';
import { tryReadObject } from '../manifest/json.js';
import { joinPath, relativePath } from '../paths.js';
import {
  MANIFEST_FILES,
  withPackages,
  type Ecosystem,
  type Manifest,
  type Mirror,
  type Package,
  type Project,
} from './project.js';
import { parseVersion, type Version } from '../version/version.js';
import { findGroups, groupNameOf } from './groups.js';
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
  isReleased: (version: Version) => boolean,
): Manifest[] {
  const versionOf = ({ data }: Manifest): Version | undefined =>
    parseVersion(asString(data.version));
  const composer = all.find(({ type }) => type === 'composer');
  const isInStep = (npm: Manifest): boolean => {
    const version = npm.data.private === true ? undefined : versionOf(npm);
    const theirs = composer && versionOf(composer);
    return !!version && (version.normalized === theirs?.normalized || isReleased(version));
  };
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
    path: pathOf(folder, layout),
    repository: requireAddress(filled, 'split-targets').url,
    url: expandTarget(filled, layout.serverUrl, layout.folder),
    mode: options.splitMode ?? layout.splitMode,
    hasOwnMode: options.splitMode !== undefined,
    exclude: [...layout.alwaysExcluded, ...(options.exclude ?? [])],
    branch: options.branch,
  };
}

/** A folder as users know it: from the working directory. */
function pathOf(folder: string, layout: Layout): string {
  return relativePath(layout.folder, path.resolve(layout.root, folder));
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

/** Whether a version is a group's last release. */
export type IsLast = (version: Version, group: string | undefined) => boolean;

async function packagesIn(
  found: PackageFolder,
  files: Files,
  layout: Layout,
  isLast: IsLast,
): Promise<Package[]> {
  const { folder, options } = found;
  const nameOf = (manifest?: Manifest): string | undefined =>
    asString(manifest?.data.name) || undefined;
  const all = await Promise.all(
    ecosystemsIn(files, folder).map((type) => readManifest(files, folder, type)),
  );
  const versioned = options.versioned ?? true;
  const first = all.find(
    ({ type }) => found.isWhole || found.named.size === 0 || found.named.has(type),
  );
  const group = versioned ? groupNameOf(found, nameOf(first), layout) : undefined;
  const manifests = chooseManifests(all, found, (version) => isLast(version, group));
  const common = {
    folder,
    path: pathOf(folder, layout),
    versioned,
    group,
    mirror: mirrorOf(found, nameOf(manifests[0]), layout),
  };
  const each = manifests.length > 0 ? manifests : [undefined];
  return each.map((manifest) => ({ ...common, name: nameOf(manifest), manifest }));
}

/** Finds the packages that the layout names in these files, and their groups. */
export async function discoverProject(
  files: Files,
  layout: Layout,
  isLast: IsLast = () => false,
): Promise<Project> {
  const folders = findPackageFolders(files, layout);
  const found = folders.map((each) => packagesIn(each, files, layout, isLast));
  const packages = (await Promise.all(found)).flat();
  refuseSharedMirrors(packages);
  const groups = findGroups(folders, packages, files, layout);
  return withPackages({ directory: layout.directory, groups }, packages);
}

/** The same packages, with their manifests as they are in other files. */
export async function rereadProject(project: Project, files: Files): Promise<Project> {
  const packages = project.packages.map(async (each) => ({
    ...each,
    manifest: each.manifest && (await readManifest(files, each.folder, each.manifest.type)),
  }));
  return withPackages(project, await Promise.all(packages));
}
