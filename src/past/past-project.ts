import path from 'node:path';
import picomatch from 'picomatch';
import { memoize, once } from '../concurrency.js';
import { filesAt, type Repositories } from '../context/repositories.js';
import { unlessRefused, UserError } from '../errors.js';
import type { Files } from '../files.js';
import type { Clone } from '../git/clone.js';
import type { Tree } from '../git/tree/tree.js';
import { asString } from '../manifest/json-values.js';
import { tryReadObject } from '../manifest/json.js';
import { relativePath, within } from '../paths.js';
import { discoverProject, type IsLast } from '../project/discover.js';
import { AFEEFA_PACKAGES, readLayout, type Layout } from '../project/layout.js';
import { ecosystemsIn } from '../project/package-folders.js';
import {
  mirrorsOf,
  withPackages,
  type Group,
  type Mirror,
  type Package,
  type Project,
} from '../project/project.js';
import { CONFIG_FILE, readSettings, type Given } from '../settings/read-settings.js';
import type { Version } from '../version/version.js';
import {
  formerFolder,
  formerFolders,
  layoutThen,
  layoutWithin,
  type MovedPackage,
} from './former-folder.js';

/** A package in one commit of a repository or mirror. */
export interface PackagePlace {
  /** The whole commit. */
  tree: Tree;
  /** The path of that repository, as seen from the main one. */
  path: string;
  folder: string;
  /** Set where the package is published through a mirror. */
  mirror: Pick<Mirror, 'exclude'> | undefined;
}

/** The packages that a layout gives in these files; none where the two do not fit. */
async function packagesIn(
  files: Files,
  layout: () => Layout | Promise<Layout>,
): Promise<readonly Package[]> {
  const project = await unlessRefused(async () => discoverProject(files, await layout()));
  return project instanceof UserError ? [] : project.packages;
}

/** The absolute paths of the files that the layout is read from. */
function configFiles({ folder, settings }: Repositories): string[] {
  return [settings.config ?? CONFIG_FILE, AFEEFA_PACKAGES].map((file) =>
    path.resolve(folder, file),
  );
}

/** The packages that an earlier commit's own config gives under these inputs. */
async function packagesUnderOwnConfig(
  repositories: Repositories,
  then: Files,
  given: Given,
): Promise<readonly Package[]> {
  const { root, folder, run } = repositories;
  const contents = new Map<string, Uint8Array | undefined>();
  for (const file of configFiles(repositories))
    contents.set(file, await then.read(relativePath(root, file)));
  const readFile = (file: string): Uint8Array | undefined => contents.get(file);
  const place = { root, folder, serverUrl: run.serverUrl, readFile };
  return packagesIn(then, async () =>
    layoutWithin(then, await readLayout(readSettings(given, folder, readFile), place)),
  );
}

/** Those of a mirror's excludes that keep other packages out of it, as any earlier splitter is taken to have done. */
function excludesOfInnerPackages({ folder, mirror }: Package, { packages }: Project): string[] {
  const inner = packages.flatMap((other) => within(folder, other.folder) ?? []);
  const withParents = inner.flatMap((each) =>
    each.split('/').map((_, depth, names) => names.slice(0, depth + 1).join('/')),
  );
  return (mirror?.exclude ?? []).filter((pattern) =>
    withParents.some((each) => picomatch.isMatch(each, pattern, { dot: true })),
  );
}

/** An earlier commit, in which today's packages are found under that commit's own config. */
export class PastProject {
  constructor(
    private readonly repositories: Repositories,
    private readonly clone: Clone,
    readonly tree: Tree,
  ) {}

  /** A package of today's project as it was; undefined if it did not exist yet. */
  readonly find = memoize(
    async (each: Package, project: Project): Promise<PackagePlace | undefined> => {
      const { tree, clone } = this;
      const folder = within(clone.path, each.folder);
      if (folder === undefined) return undefined;
      const inPlace = { tree, path: clone.path, folder, mirror: each.mirror };
      // The config is in the main repository, and says nothing of a linked one's past.
      if (clone.path !== '.') return inPlace;
      const hasSameConfig = await this.hasSameConfig();
      if (hasSameConfig && (await this.hasInPlace(each))) return inPlace;

      const listed = (await this.packages()).filter(
        ({ manifest }) => manifest?.type === each.manifest?.type,
      );
      // A root may have the name of one of its packages.
      const named = (await this.hasInPlace(each))
        ? { folder }
        : listed.find(({ name }) => name !== undefined && name === each.name);
      const times = { then: await tree.files(), now: await (await this.present()).files() };
      const [old, other] = named ? [named.folder] : await formerFolders(each, times);
      if (old === undefined || other !== undefined) return undefined;
      // A mirror that the old config does not name was published by other means.
      const unlisted = hasSameConfig
        ? each.mirror
        : each.mirror && { exclude: excludesOfInnerPackages(each, project) };
      const mirror = listed.find((each) => each.folder === old)?.mirror ?? unlisted;
      return { ...inPlace, folder: old, mirror };
    },
  );

  /** What it is compared with: HEAD, or for a report the working copy. */
  private present(): Promise<Tree> {
    const { main, isReport } = this.repositories;
    return isReport ? main.workingTree() : main.treeAt(main.repository.head);
  }

  /** Whether the package's folder held a package of its name. */
  private async hasInPlace({ manifest, name = '' }: Package): Promise<boolean> {
    const bytes = manifest && (await this.tree.read(manifest.file));
    return !!bytes && asString(tryReadObject(bytes)?.name).toLowerCase() === name.toLowerCase();
  }

  private readonly hasSameConfig = once(async () => {
    const now = await this.present();
    for (const file of configFiles(this.repositories)) {
      const inner = relativePath(this.repositories.root, file);
      if ((await this.tree.entry(inner))?.id !== (await now.entry(inner))?.id) return false;
    }
    return true;
  });

  private readonly packages = once(async () =>
    packagesUnderOwnConfig(this.repositories, await this.tree.files(), this.repositories.given),
  );
}

/** The project at HEAD, for a run about an earlier commit. The layout may name folders that only that one has. */
export async function readPresent(repositories: Repositories): Promise<Project> {
  const files = await filesAt(repositories);
  const layout = layoutWithin(files, repositories.layout);
  const { packages, splitTargets } = layout;
  const isEmpty =
    packages.length + splitTargets.length === 0 &&
    ecosystemsIn(files, layout.directory).length === 0;
  const main = { name: undefined, packages: [], tagPrefix: undefined, versionFiles: [] };
  if (isEmpty) return withPackages({ directory: layout.directory, groups: [main] }, []);
  return discoverProject(files, layout);
}

/**
 * The layout for the files of an earlier commit. Packages that came later are left out, and a
 * mirror follows its package to the folder that it was in.
 */
export async function readPastLayout(
  repositories: Repositories,
  then: Files,
): Promise<{ layout: Layout; moved: MovedPackage[] }> {
  const { layout, reporter } = repositories;
  const times = { then, now: await filesAt(repositories) };
  const project = await readPresent(repositories);
  const withoutInputs = { ...repositories.given, values: { config: repositories.settings.config } };
  const underOldConfig = await packagesUnderOwnConfig(repositories, then, withoutInputs);
  const former = mirrorsOf({
    packages: [
      ...(await packagesIn(then, () => layoutThen(layout, times, []))),
      // The old config file is used only for folders that are gone, since inputs may have overridden it.
      ...underOldConfig.filter(({ folder }) => !times.now.kind(folder)),
    ],
  });
  const moved: MovedPackage[] = [];
  for (const mirror of project.mirrors) {
    const each = project.packages.find((other) => other.mirror === mirror);
    if (!each) continue;
    const old =
      former.find(({ url }) => url === mirror.url)?.folder ?? (await formerFolder(each, times));
    if (old === undefined) {
      reporter.notice(`${mirror.repository} is left out, since ${each.path} was added later.`);
    } else if (old !== each.folder) {
      moved.push({ ...each, mirror, old });
    }
  }
  return { layout: layoutThen(layout, times, moved), moved };
}

/** Takes the versions of these tags for their groups' last releases. */
export function isOneOf(tags: readonly { group: Group; version: Version }[]): IsLast {
  return ({ normalized }, name) =>
    tags.some(({ group, version }) => group.name === name && version.normalized === normalized);
}
