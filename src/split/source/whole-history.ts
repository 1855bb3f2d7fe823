import { serializeCommit } from '../../git/objects/formats.js';
import { ObjectReader } from '../../git/objects/object-reader.js';
import type { ObjectStore } from '../../git/objects/object-store.js';
import { FolderTrees, type FolderRow, type SplitFolder } from './folder-trees.js';
import {
  authorshipOf,
  isAncestor,
  reusableParent,
  type Authorship,
  type SplitCommit,
} from '../splitsh-rules.js';
import type { SourceTools } from './publication.js';

interface Listed {
  tree: string;
  id: string;
  parents: string[];
}

type SplitsByFolder = readonly (SplitCommit | undefined)[];

const BATCH_SIZE = 1000;

function parseListed(line: string): Listed {
  const [tree = '', id = '', ...parents] = line.trimEnd().split(' ');
  return { tree, id, parents };
}

/** Maps source commits, parents first, to their split commits in every folder. */
class Splitter {
  private readonly commits: Map<string, SplitCommit>[];
  readonly mappings = new Map<string, SplitsByFolder>();

  constructor(
    private readonly objects: ObjectStore,
    folderCount: number,
    /** How often each commit's mapping is still needed; at zero its memory is let go. */
    private readonly uses: Map<string, number>,
    private readonly dropsMerges: boolean,
  ) {
    this.commits = Array.from({ length: folderCount }, () => new Map<string, SplitCommit>());
  }

  visit(source: Listed, content: Buffer, trees: FolderRow): void {
    const inherited = source.parents.map((parent) => this.take(parent));
    const onlyParent = inherited.length === 1 ? inherited[0] : undefined;
    let authorship: Authorship | undefined;
    const mapping = this.commits.map((written, folder) => {
      const tree = trees[folder];
      if (tree === undefined) return undefined;
      if (onlyParent?.[folder]?.tree === tree) return onlyParent[folder];
      const parents = inherited.map((each) => each[folder]).filter((each) => each !== undefined);
      return (
        reusableParent(tree, parents, { dropsMerges: this.dropsMerges, isAncestor }) ??
        this.write(written, tree, [...new Set(parents)], (authorship ??= authorshipOf(content)))
      );
    });
    this.mappings.set(source.id, mapping);
  }

  private take(commit: string): SplitsByFolder {
    const mapping = this.mappings.get(commit) ?? [];
    const left = (this.uses.get(commit) ?? 0) - 1;
    if (left > 0) {
      this.uses.set(commit, left);
    } else {
      this.uses.delete(commit);
      this.mappings.delete(commit);
    }
    return mapping;
  }

  private write(
    written: Map<string, SplitCommit>,
    tree: string,
    parents: SplitCommit[],
    authorship: Authorship,
  ): SplitCommit {
    const text = serializeCommit({ tree, parents: parents.map(({ id }) => id), ...authorship });
    const id = this.objects.write('commit', Buffer.from(text, 'latin1'));
    // Two source commits can give the same split commit, and it must then count as one parent.
    const known = written.get(id);
    if (known) return known;
    const generation = 1 + Math.max(0, ...parents.map((parent) => parent.generation));
    const commit = { id, tree, parents, generation };
    written.set(id, commit);
    return commit;
  }
}

/** Splits the whole history of all folders in one pass, and returns the head's split commit for each. */
export async function splitHistory(
  { clone, objects, network: { reporter, signal } }: SourceTools,
  head: string,
  folders: readonly SplitFolder[],
  { dropsMerges = false } = {},
): Promise<(SplitCommit | undefined)[]> {
  await clone.completeHistory();
  await clone.completeObjects(['--filter=blob:none', head]);
  const order = ['--topo-order', '--reverse', '--format=tformat:%T %H %P', '--no-show-signature'];
  const listed = await clone.git.lines(['log', ...order, head, '--']);

  const uses = new Map([[head, 1]]);
  for (const line of listed) {
    for (const parent of parseListed(line).parents) uses.set(parent, (uses.get(parent) ?? 0) + 1);
  }
  const splitter = new Splitter(objects, folders.length, uses, dropsMerges);
  const trees = new FolderTrees(objects, folders);
  const commitReader = new ObjectReader(objects.privateGit());
  const load = async (start: number): Promise<() => void> => {
    const batch = listed.slice(start, start + BATCH_SIZE).map(parseListed);
    const [contents, rows] = await Promise.all([
      commitReader.requireAll(batch.map(({ id }) => id)),
      trees.resolve(batch.map(({ tree }) => tree)),
    ]);
    return () =>
      contents.forEach(({ content }, index) =>
        splitter.visit(batch[index] as Listed, content, rows[index] as FolderRow),
      );
  };

  try {
    // git reads the next batches while the rules run on this one.
    const loading = [load(0), load(BATCH_SIZE)];
    for (let start = 0; start < listed.length; start += BATCH_SIZE) {
      for (const batch of loading) batch.catch(() => undefined);
      const visitBatch = await loading.shift();
      signal.throwIfAborted();
      loading.push(load(start + 2 * BATCH_SIZE));
      visitBatch?.();
      const done = Math.min(start + BATCH_SIZE, listed.length);
      reporter.progress('Splitting history', done, listed.length);
    }
  } finally {
    await commitReader.close();
  }
  await objects.flush();
  return [...(splitter.mappings.get(head) ?? [])];
}
