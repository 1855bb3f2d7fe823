import type { Clone } from '../git/clone.js';
import type { ObjectStore } from '../git/objects/object-store.js';
import type { Git } from '../git/process/git.js';
import { Remote } from '../git/remote/remote.js';
import type { Mirror } from '../project/project.js';
import { placeOf, type Workspace } from '../workspace/workspace.js';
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
    return this.at(clone, await workingTree(clone.repository, this.storeOf(clone)));
  }

  private storeOf(clone: Clone): ObjectStore {
    const store = this.stores.get(clone) ?? clone.repository.newOverlayStore();
    this.stores.set(clone, store);
    return store;
  }

  private openObjects(source: Clone | Mirror): FetchedObjects {
    const { credentials, network } = this.workspace.connections;
    const isMirror = 'url' in source;
    const clone = isMirror ? placeOf(this.workspace, source.folder).clone : source;
    const { config } = clone.repository;
    const remoteFor = (git: Git): Remote => {
      if (isMirror) {
        const access = credentials.accessTo(source.url, 'mirror', config, 'fetch');
        const label = `The mirror ${source.repository}`;
        return new Remote(git, access, { label, role: 'mirror' }, network);
      }
      const { label } = clone.requireOrigin();
      const [url = ''] = config.all('remote.origin.url');
      const role = clone.path === '.' ? 'origin' : 'linked';
      return new Remote(
        git,
        credentials.accessTo(url, role, config, 'fetch'),
        { label, role },
        network,
      );
    };
    return new FetchedObjects(this.storeOf(clone), remoteFor);
  }
}
