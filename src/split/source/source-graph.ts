import pLimit from 'p-limit';
import type { Clone } from '../../git/clone.js';
import { parseAnnotated, SUBMODULE_MODE } from '../../git/objects/formats.js';
import type { ObjectStore } from '../../git/objects/object-store.js';
import type { Download } from '../../git/remote/partial-fetch.js';
import { authorshipOf, timeOf, type Authorship } from '../splitsh-rules.js';
import { FolderTrees, type FolderRow, type SplitFolder } from './folder-trees.js';

export interface SourceCommit {
  id: string;
  /** The real ones, also where a shallow clone is cut off. */
  parents: readonly string[];
  authorship: Authorship;
  time: number;
  /** One for each of the graph's folders. */
  trees: FolderRow;
}

const FIRST_BATCH = 128;
const LARGEST_BATCH = 4096;

/** How many generations the first fetch without files brings. */
const FIRST_DEPTH = 4;
/** After so many commits without files, the clone itself is deepened. */
const MOST_WITHOUT_FILES = 8000;

/**
 * The source's commits, read in batches as they are asked for. Recent ones that a shallow clone lacks
 * are fetched without their files, into the throw-away store.
 */
export class SourceGraph {
  private readonly commits = new Map<string, SourceCommit>();
  /** The parents that have not been read. */
  private readonly edge = new Set<string>();
  private readonly trees: FolderTrees;
  private readonly inTurn = pLimit(1);
  private readonly download: Download;
  private batchSize = FIRST_BATCH;
  private nextDepth = FIRST_DEPTH;

  constructor(
    private readonly clone: Clone,
    private readonly objects: ObjectStore,
    private readonly folders: readonly SplitFolder[],
  ) {
    this.trees = new FolderTrees(objects, folders);
    this.download = clone.downloadInto(objects);
  }

  /** Gives the tree of one folder in any commit; undefined where it is absent. */
  treeFinder(folder: SplitFolder): (commit: SourceCommit) => string | undefined {
    const index = this.folders.indexOf(folder);
    return ({ trees }) => trees[index];
  }

  async get(id: string): Promise<SourceCommit> {
    return this.commits.get(id) ?? this.inTurn(() => this.read(id));
  }

  /** Fetches commits that origin's refs point at, so that `get` can read them. */
  fetchTips(ids: readonly string[]): Promise<void> {
    return this.inTurn(async () => {
      const unread = ids.filter((id) => !this.commits.has(id));
      const missing = await this.clone.objects.missing(unread);
      if (missing.length > 0 && !(await this.readFromOrigin(missing, FIRST_DEPTH)))
        await this.clone.obtain(missing);
      for (const id of unread) if (!this.commits.has(id)) this.edge.add(id);
    });
  }

  /** Fetches the files that a folder has in these commits. `present` is a tree of it whose files are here. */
  async fetchFiles(folder: SplitFolder, ids: readonly string[], present: string): Promise<void> {
    const { clone, objects, download } = this;
    const outside = await clone.objects.missing(ids);
    const trees = new Set(
      (await Promise.all(outside.map((id) => this.get(id)))).map(this.treeFinder(folder)),
    );
    const treeOf = clone.trees().tree;
    const changed = [...trees].flatMap((id) => (id ? treeOf(id).changesFrom(treeOf(present)) : []));
    const changes = (await Promise.all(changed)).flat();
    const blobs = changes.flatMap(({ after }) =>
      after && after.mode !== SUBMODULE_MODE ? after.id : [],
    );
    const wants = await objects.missing([...new Set(blobs)]);
    const isFetched = wants.length === 0 || (await download.withoutGit({ wants }));
    for (const id of isFetched ? [] : outside) await clone.deepenTo(id);

    const path = folder.folder === '.' ? '' : folder.folder;
    const inside = isFetched ? ids.filter((id) => !outside.includes(id)) : ids;
    if (inside.length > 0)
      await clone.completeObjects(
        [],
        inside.map((id) => `${id}:${path}`),
      );
  }

  async parentsOf({ parents }: SourceCommit): Promise<SourceCommit[]> {
    const found: SourceCommit[] = [];
    for (const id of parents) found.push(await this.get(id));
    return found;
  }

  /** The commit, and each first parent behind it. */
  async *firstParents(start: SourceCommit): AsyncGenerator<SourceCommit> {
    for (let id: string | undefined = start.id; id !== undefined;) {
      const commit: SourceCommit = await this.get(id);
      yield commit;
      [id] = commit.parents;
    }
  }

  private async read(id: string): Promise<SourceCommit> {
    const { clone, commits, edge } = this;
    const known = commits.get(id);
    if (known) return known;
    if (!(await clone.objects.has(id))) {
      const wants = [id, ...(await clone.objects.missing([...edge]))];
      const [before, depth] = [commits.size, this.nextDepth];
      if (await this.readFromOrigin(wants, depth)) {
        // The next fetch about trebles what has been read, however many commits a generation has.
        const perGeneration = (commits.size - before) / depth;
        this.nextDepth = Math.ceil(Math.min(6 * depth, (2 * commits.size + 32) / perGeneration));
        return this.read(id);
      }
    }
    await clone.deepenTo(id);
    const local = await clone.objects.reader.readAll([...edge]);
    const starts = [id, ...local.flatMap((object) => object?.id ?? [])];
    const listed = await clone.git.lines(
      ['rev-list', `--max-count=${this.batchSize}`, '--stdin'],
      `${starts.join('\n')}\n`,
    );
    this.batchSize = Math.min(2 * this.batchSize, LARGEST_BATCH);

    const ids = [...new Set([id, ...listed])].filter((each) => !commits.has(each));
    await clone.completeObjects(['--filter=blob:none', '--no-walk'], ids);
    await this.add(ids);
    return this.read(id);
  }

  /** False where git would be needed, which then may as well fetch into the clone. */
  private async readFromOrigin(wants: readonly string[], depth: number): Promise<boolean> {
    const { clone, objects, download } = this;
    if (
      download.received.size > MOST_WITHOUT_FILES ||
      !clone.isShallow ||
      objects.throwAwayDirectory === undefined
    )
      return false;
    if (!(await download.withoutGit({ wants, depth, filter: 'blob:none' }))) return false;
    await this.add([...download.received].filter((id) => !this.commits.has(id)));
    return true;
  }

  private async add(ids: readonly string[]): Promise<void> {
    const { commits, edge } = this;
    const objects = await this.objects.reader.requireAll(ids);
    const parsed = objects.map(({ content }) => parseAnnotated(content, 'latin1'));
    const rows = await this.trees.resolve(parsed.map((each) => each.header('tree')[0] ?? ''));
    objects.forEach(({ id, content }, index) => {
      const authorship = authorshipOf(content);
      const parents = parsed[index]?.header('parent') ?? [];
      commits.set(id, {
        id,
        parents,
        authorship,
        time: timeOf(authorship),
        trees: rows[index] ?? [],
      });
      edge.delete(id);
      for (const parent of parents) if (!commits.has(parent)) edge.add(parent);
    });
  }
}
