import type { Use } from '../../../php/outline/types.js';
import type { CodeFile } from '../code/code.js';
import type { Comparison } from '../comparison.js';
import type { Shipped } from '../shipped-package.js';

/** A use of a class that the package's own archive lacks, and a sibling's holds. */
export interface SiblingUse extends Use {
  path: string;
  /** Innermost first, since a root may hold all the classes of the others. */
  holders: [Shipped, ...Shipped[]];
}

async function holdersOf(name: string, packages: readonly Shipped[]): Promise<Shipped[]> {
  const candidates = packages.filter(({ code }) => code.autoload.mayLoad(name));
  const holds = await Promise.all(candidates.map(({ code }) => code.holds(name)));
  return candidates
    .filter((_, index) => holds[index])
    .sort((a, b) => b.folder.length - a.folder.length);
}

/** Whether a file tests for one of these packages, or for any class of theirs. */
async function isGuarded({ outline }: CodeFile, holders: readonly Shipped[]): Promise<boolean> {
  const innermost = holders.slice(0, 1);
  for (const name of outline.guarded) {
    if (holders.some((each) => each.name === name.toLowerCase())) return true;
    if ((await holdersOf(name, innermost)).length > 0) return true;
  }
  return false;
}

/** The first unguarded use of each sibling's class in some files, among the names that are wanted. */
export async function siblingUsesIn(
  files: readonly CodeFile[],
  { now, siblings }: Comparison,
  isWanted: (name: string) => boolean = () => true,
): Promise<SiblingUse[]> {
  const found = new Map<string, SiblingUse | undefined>();
  for (const file of files) {
    for (const use of file.outline.uses) {
      const { name } = use;
      if (found.has(name) || !isWanted(name)) continue;
      const [first, ...rest] = (await now.code.holds(name)) ? [] : await holdersOf(name, siblings);
      if (!first) found.set(name, undefined);
      else if (!(await isGuarded(file, [first, ...rest])))
        found.set(name, { ...use, path: file.path, holders: [first, ...rest] });
    }
  }
  return [...found.values()].filter((use) => use !== undefined);
}

/** The classes that have left the package for a sibling. Every use of those is new. */
async function movedOut(comparison: Comparison): Promise<string[]> {
  const { now, siblings } = comparison;
  const names = (await comparison.oldCode()).flatMap(({ classes }) =>
    classes.map(({ name }) => name),
  );
  const moved = names.map(async (name) =>
    !(await now.code.holds(name)) && (await holdersOf(name, siblings)).length > 0 ? [name] : [],
  );
  return (await Promise.all(moved)).flat();
}

/** Drops the uses of classes that these old files used too, without a guard. */
async function withoutOld(
  uses: readonly SiblingUse[],
  files: readonly CodeFile[],
  comparison: Comparison,
): Promise<SiblingUse[]> {
  const isAmong = (list: readonly Use[], name: string): boolean =>
    list.some((each) => each.name === name);
  const old = await siblingUsesIn(files, comparison, (name) => isAmong(uses, name));
  return uses.filter(({ name }) => !isAmong(old, name));
}

/** The uses in changed code that may be new: the old versions of the same files did not have them. */
export async function changedUses(comparison: Comparison): Promise<SiblingUse[]> {
  if (comparison.siblings.length === 0) return [];
  const { code } = comparison.now;
  const [oldCode, newCode] = await Promise.all([comparison.oldCode(), comparison.newCode()]);
  const uses = await siblingUsesIn(newCode, comparison);
  const fresh = await withoutOld(uses, oldCode, comparison);
  const moved = await movedOut(comparison);
  const users = await code.read(await code.mentioning(moved));
  return [
    ...fresh.filter(({ name }) => !moved.includes(name)),
    ...(await siblingUsesIn(users, comparison, (name) => moved.includes(name))),
  ];
}

/** Keeps the uses of classes that no file of the last release took from a sibling. This reads unchanged files. */
export async function keepNew(
  uses: readonly SiblingUse[],
  comparison: Comparison,
): Promise<SiblingUse[]> {
  const { then } = comparison;
  if (!then) return [...uses];
  const wasOwn = await Promise.all(uses.map(({ name }) => then.code.holds(name)));
  let fresh = uses.filter((_, index) => !wasOwn[index]);
  for (const entry of await then.code.mentioning(fresh.map(({ name }) => name))) {
    if (fresh.length > 0)
      fresh = await withoutOld(fresh, await then.code.read([entry]), comparison);
  }
  return uses.filter((use, index) => wasOwn[index] || fresh.includes(use));
}

/** The uses by the sibling that each is held against. */
export function bySibling(
  uses: readonly SiblingUse[],
  siblingOf: (use: SiblingUse) => Shipped | undefined,
): Map<Shipped, [SiblingUse, ...SiblingUse[]]> {
  const groups = new Map<Shipped, [SiblingUse, ...SiblingUse[]]>();
  for (const use of uses) {
    const sibling = siblingOf(use);
    if (!sibling) continue;
    const known = groups.get(sibling);
    if (!known) groups.set(sibling, [use]);
    else if (!known.some(({ name }) => name === use.name)) known.push(use);
  }
  return groups;
}
