import pLimit from 'p-limit';
import type { Clone } from '../../git/clone.js';
import { parseAnnotated } from '../../git/objects/formats.js';
import type { ObjectStore } from '../../git/objects/object-store.js';
import { FolderTrees, type FolderRow, type SplitFolder } from './folder-trees.js';
import { authorshipOf, timeOf, type Authorship } from '../splitsh-rules.js';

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

/** The source's commits, read in batches as they are asked for. A shallow clone is deepened on the way. */
export class SourceGraph {
  private readonly commits = new Map<string, SourceCommit>();
  /** The parents that have not been read. */
  private readonly edge = new Set<string>();
  private readonly trees: FolderTrees;
  private readonly inTurn = pLimit(1);
  private batchSize = FIRST_BATCH;

  constructor(
    private readonly clone: Clone,
    objects: ObjectStore,
    private readonly folders: readonly SplitFolder[],
  ) {
    this.trees = new FolderTrees(objects, folders);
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
  async fetchTips(ids: readonly string[]): Promise<void> {
    await this.clone.obtain(ids);
    const found = await this.clone.objects.reader.readAll(ids);
    for (const each of found) if (each && !this.commits.has(each.id)) this.edge.add(each.id);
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
    const objects = await clone.objects.reader.requireAll(ids);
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
    return this.read(id);
  }
}
