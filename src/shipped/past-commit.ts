import path from 'node:path';
import picomatch from 'picomatch';
import { once } from '../concurrency.js';
import { UserError } from '../errors.js';
import type { Files } from '../files.js';
import { relativePath, within } from '../paths.js';
import { discoverProject } from '../project/discover.js';
import { AFEEFA_PACKAGES, readLayout } from '../project/layout.js';
import { expandEntry } from '../project/package-folders.js';
import { formerFolder } from '../project/past.js';
import type { Package, Project } from '../project/project.js';
import type { Sibling } from '../plan/sibling-constraints.js';
import { CONFIG_FILE, readSettings } from '../settings/read-settings.js';
import type { Workspace } from '../workspace/workspace.js';
import { fileAt, itemAt } from './archive/objects.js';
import { treeFiles } from './archive/tree-files.js';
import { openPackage, type Shipped, type Snapshot } from './shipped-package.js';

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
export class PastCommit {
  private readonly found = new Map<Package, Promise<Shipped | undefined>>();

  constructor(
    private readonly workspace: Workspace,
    private readonly project: Project,
    readonly snapshot: Snapshot,
    private readonly present: Snapshot,
  ) {}

  /** A package as it was; undefined if it did not exist yet. */
  find(each: Sibling): Promise<Shipped | undefined> {
    const shipped = this.found.get(each) ?? this.search(each);
    this.found.set(each, shipped);
    return shipped;
  }

  private async search(each: Sibling): Promise<Shipped | undefined> {
    const { snapshot } = this;
    const { type } = each.manifest;
    const folder = within(snapshot.path, each.folder);
    if (folder === undefined) return undefined;
    const inPlace = (): Promise<Shipped | undefined> =>
      openPackage(snapshot, { type, folder, mirror: each.mirror });
    // The config is in the main repository, and says nothing of a linked one's past.
    if (snapshot.path !== '.') return inPlace();
    const hasSameConfig = await this.hasSameConfig();
    const unmoved = hasSameConfig ? await inPlace() : undefined;
    if (unmoved?.name === (each.name ?? '').toLowerCase()) return unmoved;

    const listed = (await this.packages()).filter(({ manifest }) => manifest?.type === type);
    const named = listed.find(({ name }) => name !== undefined && name === each.name);
    const old = named?.folder ?? (await formerFolder(each, await this.files()));
    if (old === undefined) return undefined;
    // A mirror that the old config does not name was published by other means.
    const unlisted = hasSameConfig
      ? each.mirror
      : each.mirror && { exclude: excludesOfInnerPackages(each, this.project) };
    const mirror = listed.find((other) => other.folder === old)?.mirror ?? unlisted;
    return openPackage(snapshot, { type, folder: old, mirror });
  }

  /** The absolute paths of the files that the layout is read from. */
  private configFiles(): string[] {
    const { folder, settings } = this.workspace;
    return [settings.config ?? CONFIG_FILE, AFEEFA_PACKAGES].map((file) =>
      path.resolve(folder, file),
    );
  }

  private readonly hasSameConfig = once(async () => {
    const idsIn = ({ objects, tree }: Snapshot): Promise<(string | undefined)[]> =>
      Promise.all(
        this.configFiles().map(
          async (file) =>
            (await itemAt(objects, tree, relativePath(this.workspace.root, file)))?.id,
        ),
      );
    return (await idsIn(this.snapshot)).join() === (await idsIn(this.present)).join();
  });

  private readonly files = once(async (): Promise<{ then: Files; now: Files }> => {
    const filesOf = ({ objects, tree }: Snapshot): Promise<Files> => treeFiles(objects, tree);
    return { then: await filesOf(this.snapshot), now: await filesOf(this.present) };
  });

  /** The packages that the commit's own config gives under this run's inputs; none if it is unusable. */
  private readonly packages = once(async (): Promise<readonly Package[]> => {
    const { given, root, folder, run } = this.workspace;
    const { objects, tree } = this.snapshot;
    const { then } = await this.files();
    const contents = new Map<string, Uint8Array | undefined>();
    for (const file of this.configFiles())
      contents.set(file, await fileAt(objects, tree, relativePath(root, file)));
    const readFile = (file: string): Uint8Array | undefined => contents.get(file);
    try {
      const place = { root, folder, serverUrl: run.serverUrl, readFile };
      const layout = await readLayout(readSettings(given, folder, readFile), place);
      const exists = (entry: string): boolean =>
        expandEntry(then, layout.directory, entry).some((each) => then.kind(each) !== undefined);
      const packages = layout.packages.filter((each) => exists(each.path));
      const splitTargets = layout.splitTargets.filter((each) => exists(each.folder));
      return (await discoverProject(then, { ...layout, packages, splitTargets })).packages;
    } catch (error) {
      if (error instanceof UserError) return [];
      throw error;
    }
  });
}
