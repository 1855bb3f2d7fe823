import { isFolderMode, parseAnnotated, parseTree, SUBMODULE_MODE } from '../../objects/formats.js';
import type { GitObject } from '../../objects/object-reader.js';
import type { ObjectStore } from '../../objects/object-store.js';
import { buildPack } from '../../objects/pack.js';
import { isTag, valueOf, type RefIds, type RefUpdate } from '../../refs.js';

/** Beyond these, git's deltas and streaming are worth its processes. */
const MOST_COMMITS = 200;
const MOST_BYTES = 8 * 1024 * 1024;

class LeftToGit extends Error {}

/** Gathers what some tags and commits lead to, and a remote lacks. */
class Gatherer {
  readonly objects = new Map<string, GitObject>();
  private bytes = 0;

  constructor(private readonly store: ObjectStore) {}

  async add(id: string): Promise<GitObject> {
    const object = this.objects.get(id) ?? (await this.store.reader.read(id));
    if (object && !this.objects.has(id)) this.bytes += object.content.length;
    if (!object || this.bytes > MOST_BYTES) throw new LeftToGit();
    this.objects.set(id, object);
    return object;
  }

  /** Adds a tree, less what the parents' trees have under the same names. */
  async addTree(id: string, older: readonly string[]): Promise<void> {
    if (older.includes(id)) return;
    const { reader, algorithm } = this.store;
    const [tree, ...olderTrees] = await Promise.all([
      this.add(id),
      ...older.map((each) => reader.read(each)),
    ]);
    const before = olderTrees.flatMap((each) => (each ? parseTree(each.content, algorithm) : []));
    const known = new Set(before.map((entry) => entry.id));
    const folders = before.filter(({ mode }) => isFolderMode(mode));
    for (const { mode, rawName, id: child } of parseTree(tree.content, algorithm)) {
      if (known.has(child) || mode === SUBMODULE_MODE) continue;
      const namesakes = folders.filter((each) => each.rawName === rawName).map((each) => each.id);
      await (isFolderMode(mode) ? this.addTree(child, namesakes) : this.add(child));
    }
  }

  /** Returns all commits that the walk reached, the remote's among them. */
  async addHistory(start: string, isHeld: (id: string) => boolean): Promise<Set<string>> {
    const reached = new Set([start]);
    for (const id of reached) {
      if (isHeld(id)) continue;
      if (reached.size > MOST_COMMITS) throw new LeftToGit();
      const parsed = parseAnnotated((await this.add(id)).content);
      for (const next of [...parsed.header('object'), ...parsed.header('parent')])
        reached.add(next);
      const parents = await this.store.reader.readAll(parsed.header('parent'));
      const older = parents.flatMap((each) =>
        each ? parseAnnotated(each.content).header('tree') : [],
      );
      for (const tree of parsed.header('tree')) await this.addTree(tree, older);
    }
    return reached;
  }
}

/**
 * The pack for a small push to a remote that has `refs` and the commits in `held`. Undefined if it
 * would be large, if an object is missing, or if an update is not plainly a fast-forward.
 */
export async function packForPush(
  store: ObjectStore,
  updates: readonly RefUpdate[],
  refs: RefIds,
  held: ReadonlySet<string>,
): Promise<Buffer | undefined> {
  const gatherer = new Gatherer(store);
  const tips = new Set(refs.branches.values());
  try {
    for (const update of updates) {
      const from = valueOf(refs, update.ref);
      const isDone = (id: string): boolean =>
        tips.has(id) || held.has(id) || (from === undefined && gatherer.objects.has(id));
      const reached = await gatherer.addHistory(update.id, isDone);
      if (from !== undefined && (isTag(update) || !reached.has(from))) return undefined;
    }
  } catch (error) {
    if (error instanceof LeftToGit) return undefined;
    throw error;
  }
  return buildPack([...gatherer.objects.values()], store.algorithm, { isCompressed: true });
}
