import { isFolderMode, parseAnnotated, parseTree, SUBMODULE_MODE } from './formats.js';
import type { GitObject } from './object-reader.js';
import type { ObjectStore } from './object-store.js';

/** Beyond these, git's deltas and streaming are worth its processes. */
const MOST_COMMITS = 200;
const MOST_BYTES = 8 * 1024 * 1024;

class TooMuch extends Error {}

/** Gathers what some tags and commits lead to, and a remote lacks. */
class Gatherer {
  readonly objects = new Map<string, GitObject>();
  private bytes = 0;

  constructor(private readonly store: ObjectStore) {}

  async add(id: string): Promise<GitObject> {
    const object = this.objects.get(id) ?? (await this.store.reader.read(id));
    if (object && !this.objects.has(id)) this.bytes += object.content.length;
    if (!object || this.bytes > MOST_BYTES) throw new TooMuch();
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
      if (reached.size > MOST_COMMITS) throw new TooMuch();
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
 * The objects for a small push, given which commits the remote holds. Undefined if there are many,
 * if one is missing, or if an update is not plainly a fast-forward `from` the ref's present value.
 */
export async function objectsToSend(
  store: ObjectStore,
  updates: readonly { id: string; from: string | undefined }[],
  isHeld: (id: string) => boolean,
): Promise<GitObject[] | undefined> {
  const gatherer = new Gatherer(store);
  const walked = new Set<string>();
  try {
    for (const { id, from } of updates) {
      const isDone = (each: string): boolean => isHeld(each) || (!from && walked.has(each));
      const reached = await gatherer.addHistory(id, isDone);
      if (from !== undefined && !reached.has(from)) return undefined;
      for (const each of reached) walked.add(each);
    }
  } catch (error) {
    if (error instanceof TooMuch) return undefined;
    throw error;
  }
  return [...gatherer.objects.values()];
}
