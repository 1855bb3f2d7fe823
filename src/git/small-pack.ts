import { isFolderMode, parseAnnotated, parseTree, SUBMODULE_MODE } from './formats.js';
import type { GitObject } from './object-reader.js';
import type { ObjectStore } from './object-store.js';
import { buildPack } from './pack.js';

const MOST_COMMITS = 20;
/** From 100 objects on, git keeps a pack as it comes, and ours are not compressed. */
const MOST_OBJECTS = 99;

/** Adds what `tree` has and `base` lacks; stops early once there is too much. */
async function addTreeChanges(
  objects: ObjectStore,
  found: Map<string, GitObject>,
  tree: string,
  base: string | undefined,
): Promise<void> {
  if (tree === base || found.has(tree)) return;
  const object = await objects.reader.require(tree);
  found.set(tree, object);
  const before = new Map(
    (base ? await objects.entries(base) : []).map((entry) => [entry.rawName, entry]),
  );
  for (const { mode, rawName, id } of parseTree(object.content, objects.algorithm)) {
    const old = before.get(rawName);
    if (found.size > MOST_OBJECTS) return;
    if (old?.id === id || mode === SUBMODULE_MODE) continue;
    if (!isFolderMode(mode)) found.set(id, await objects.reader.require(id));
    else
      await addTreeChanges(objects, found, id, old && isFolderMode(old.mode) ? old.id : undefined);
  }
}

/**
 * A pack of what the commits and tags `wanted` add on top of the commit `base`. Undefined unless
 * that is little, and they all descend from `base` alone: so the pack also proves a fast-forward.
 */
export async function buildSmallPack(
  objects: ObjectStore,
  wanted: readonly string[],
  base: string,
): Promise<Buffer | undefined> {
  const found = new Map<string, GitObject>();
  const reached = new Set(wanted);
  for (const id of reached) {
    if (id === base) continue;
    const object = await objects.reader.read(id);
    if (!object || reached.size > MOST_COMMITS) return undefined;
    found.set(id, object);
    const parsed = parseAnnotated(object.content);
    const [first, ...others] = parsed.header(object.type === 'tag' ? 'object' : 'parent');
    if (first === undefined || !(await objects.has(first))) return undefined;
    for (const next of [first, ...others]) reached.add(next);
    const [tree] = parsed.header('tree');
    if (tree) await addTreeChanges(objects, found, tree, await objects.treeOf(first));
    if (found.size > MOST_OBJECTS) return undefined;
  }
  return buildPack([...found.values()], objects.algorithm);
}
