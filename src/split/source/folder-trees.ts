import { idBytes, isFolderMode, scanTree, toRaw } from '../../git/objects/formats.js';
import type { ObjectStore } from '../../git/objects/object-store.js';
import { Pruner } from '../../git/tree/exclude.js';

export interface SplitFolder {
  /** Relative to the root of the repository that holds it. */
  folder: string;
  exclude: readonly string[];
}

/** One tree id per folder, undefined where the folder is absent or is no tree. */
export type FolderRow = readonly (string | undefined)[];

/** One level of the folders' paths. */
interface PathLevel {
  /** The folders that end here, and all that end here or below, by index. */
  own: number[];
  below: number[];
  next: Map<string, PathLevel>;
  /** The answers for the previous batch, which neighbouring commits mostly share. */
  recent: Map<string, FolderRow>;
}

const NOTHING: FolderRow = [];

function newStep(): PathLevel {
  return { own: [], below: [], next: new Map(), recent: new Map() };
}

/** Finds many folders in many commits at once, reading each distinct tree of a level once. */
export class FolderTrees {
  private readonly root = newStep();
  private readonly pruners = new Map<number, Pruner>();

  constructor(
    private readonly objects: ObjectStore,
    folders: readonly SplitFolder[],
  ) {
    folders.forEach(({ folder, exclude }, index) => {
      let step = this.root;
      for (const name of folder === '.' ? [] : toRaw(folder).split('/')) {
        const child = step.next.get(name) ?? newStep();
        step.next.set(name, child);
        child.below.push(index);
        step = child;
      }
      step.own.push(index);
      if (exclude.length > 0) this.pruners.set(index, new Pruner(objects, exclude));
    });
  }

  /** One row for each root tree, with the excludes applied. */
  async resolve(rootTrees: readonly string[]): Promise<FolderRow[]> {
    const rows = await this.resolveStep(this.root, rootTrees);
    if (this.pruners.size === 0) return rows;
    const distinct = [...new Set(rows)];
    const pruned = await Promise.all(distinct.map((row) => this.prune(row)));
    const byRow = new Map(distinct.map((row, index) => [row, pruned[index]]));
    return rows.map((row) => byRow.get(row) ?? NOTHING);
  }

  private async prune(row: FolderRow): Promise<FolderRow> {
    const pruned = [...row];
    for (const [index, pruner] of this.pruners) {
      const tree = row[index];
      if (tree !== undefined) pruned[index] = await pruner.prune(tree);
    }
    return pruned;
  }

  private async resolveStep(
    step: PathLevel,
    trees: readonly (string | undefined)[],
  ): Promise<FolderRow[]> {
    const rows = new Map<string, FolderRow>();
    const unseen: string[] = [];
    for (const tree of new Set(trees)) {
      if (tree === undefined) continue;
      const known = step.recent.get(tree);
      if (known) rows.set(tree, known);
      else unseen.push(tree);
    }
    const fresh = await this.readRows(step, unseen);
    unseen.forEach((tree, index) => rows.set(tree, fresh[index] ?? NOTHING));
    step.recent = rows;
    return trees.map((tree) => (tree === undefined ? NOTHING : (rows.get(tree) ?? NOTHING)));
  }

  private async readRows(step: PathLevel, trees: readonly string[]): Promise<FolderRow[]> {
    const subtrees = await this.readSubtrees(step, trees);
    const [onlyChild] = subtrees;
    if (onlyChild && subtrees.size === 1 && step.own.length === 0) {
      return this.resolveStep(...onlyChild);
    }
    const rows = trees.map((): (string | undefined)[] => []);
    const fill = (folder: number, treeAt: (position: number) => string | undefined): void =>
      rows.forEach((row, position) => (row[folder] = treeAt(position)));
    for (const folder of step.own) fill(folder, (position) => trees[position]);
    await Promise.all(
      [...subtrees].map(async ([child, ids]) => {
        const deeper = child.next.size > 0 ? await this.resolveStep(child, ids) : undefined;
        for (const folder of child.below) {
          fill(folder, (position) => (deeper ? deeper[position]?.[folder] : ids[position]));
        }
      }),
    );
    return rows;
  }

  /** For each next step, its tree inside each of the given trees. */
  private async readSubtrees(
    step: PathLevel,
    trees: readonly string[],
  ): Promise<Map<PathLevel, (string | undefined)[]>> {
    const subtrees = new Map<PathLevel, (string | undefined)[]>();
    if (step.next.size === 0) return subtrees;
    const byName = new Map<string, (string | undefined)[]>();
    for (const [name, child] of step.next) {
      const ids = new Array<string | undefined>(trees.length).fill(undefined);
      subtrees.set(child, ids);
      byName.set(name, ids);
    }
    const { algorithm, reader } = this.objects;
    const length = idBytes(algorithm);
    (await reader.requireAll(trees)).forEach(({ content }, position) => {
      scanTree(content, algorithm, (mode, name, offset) => {
        const ids = isFolderMode(mode) ? byName.get(name) : undefined;
        if (ids) ids[position] = content.toString('hex', offset, offset + length);
      });
    });
    return subtrees;
  }
}
