import type { Clone } from '../git/clone.js';
import type { ObjectStore } from '../git/objects/object-store.js';
import { originalOf } from '../git/stand-in.js';
import type { Mirror } from '../project/project.js';
import { openMirror, placeOf, type Workspace } from '../workspace/workspace.js';
import { ExportIgnore } from './archive/export-ignore.js';
import { FetchedObjects } from './archive/objects.js';
import { workingTree } from './archive/working-tree.js';
import { Outlines } from './code/outlines.js';
import type { Snapshot } from './shipped-package.js';

/** Opens commits of the repositories and mirrors. What has to be fetched never reaches the user's clone. */
export class Snapshots {
  private readonly stores = new Map<Clone, ObjectStore>();
  private readonly objects = new Map<Clone | Mirror, FetchedObjects>();
  private readonly outlines = new Outlines();
  private readonly exportIgnore: ExportIgnore;

  constructor(private readonly workspace: Workspace) {
    const { main } = workspace;
    this.exportIgnore = new ExportIgnore(main.objects.privateGit(), main.repository.scratch);
  }

  /** A commit or tag of a repository, or of one of its mirrors. */
  async at(source: Clone | Mirror, id: string): Promise<Snapshot> {
    const { exportIgnore, outlines } = this;
    const objects = this.objects.get(source) ?? this.openObjects(source);
    this.objects.set(source, objects);
    const path = 'url' in source ? source.folder : source.path;
    return { objects, tree: await objects.treeOf(id), path, exportIgnore, outlines };
  }

  /** A repository as it would be if its working copy were committed. */
  async ofWorkingCopy(clone: Clone): Promise<Snapshot> {
    const checkout = originalOf(clone.repository);
    return this.at(clone, await workingTree(checkout, this.storeOf(clone)));
  }

  private storeOf(clone: Clone): ObjectStore {
    const store = this.stores.get(clone) ?? clone.repository.newOverlayStore();
    this.stores.set(clone, store);
    return store;
  }

  private openObjects(source: Clone | Mirror): FetchedObjects {
    const { workspace } = this;
    const isMirror = 'url' in source;
    const store = this.storeOf(isMirror ? placeOf(workspace, source.folder).clone : source);
    const remote = isMirror ? openMirror(workspace, source) : source;
    return new FetchedObjects(store, remote.downloadInto(store));
  }
}
