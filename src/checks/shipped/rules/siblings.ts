import { quote } from '../../../errors.js';
import { stringEntries } from '../../../manifest/json-values.js';
import { joinPath, within } from '../../../paths.js';
import type { Use } from '../../../php/outline/types.js';
import { listSome } from '../../../text.js';
import { allows, tryParseConstraint } from '../../../version/constraint.js';
import { isAbove, type Version } from '../../../version/version.js';
import type { CodeFile } from '../code/code.js';
import {
  aboutAll,
  type Comparison,
  inFile,
  type Rule,
  type ShippedFinding,
  type SiblingRelease,
  titleOf,
} from '../comparison.js';
import { linksOf, namesBroughtIn, type Shipped } from '../shipped-package.js';

/** A use of a class that the package's own archive lacks, and a sibling's holds. */
export interface SiblingUse extends Use {
  path: string;
  /** Innermost first, since a root may hold all the classes of the others. */
  holders: [Shipped, ...Shipped[]];
}

export async function holdersOf(name: string, packages: readonly Shipped[]): Promise<Shipped[]> {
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
async function siblingUsesIn(
  files: readonly CodeFile[],
  { now, siblings }: Comparison,
  isWanted: (name: string) => boolean = () => true,
): Promise<SiblingUse[]> {
  const found = new Map<string, SiblingUse | undefined>();
  // What lies in a package inside this one needs that package's requirements.
  const inner = siblings.filter(
    ({ folder }) => folder !== now.folder && within(now.folder, folder),
  );
  for (const file of files) {
    if (inner.some(({ folder }) => within(folder, joinPath(now.folder, file.path)))) continue;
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
async function changedUses(comparison: Comparison): Promise<SiblingUse[]> {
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
async function keepNew(uses: readonly SiblingUse[], comparison: Comparison): Promise<SiblingUse[]> {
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
function bySibling(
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

/** The names of the packages that one brings in, or says that it knows of. */
async function declaredNames(shipped: Shipped, siblings: readonly Shipped[]): Promise<Set<string>> {
  return new Set([
    ...(await namesBroughtIn(shipped, siblings, { maps: ['require', 'require-dev'] })),
    ...linksOf(shipped, 'conflict', 'replace').keys(),
    ...stringEntries(shipped.manifest.suggest).map(([name]) => name.toLowerCase()),
  ]);
}

/** Every use, old or new, of the siblings that the last release brought in and this one does not. */
async function usesOfDropped(comparison: Comparison, declared: Set<string>): Promise<SiblingUse[]> {
  const { now, then, siblings } = comparison;
  const undeclared = siblings.filter(({ name }) => !declared.has(name));
  if (!then || undeclared.length === 0) return [];
  const before = await namesBroughtIn(then, siblings, { atTheTime: comparison.siblingThen });
  const dropped = undeclared.filter(({ name }) => before.has(name));
  if (dropped.length === 0) return [];
  const uses = await siblingUsesIn(await now.code.read(await now.code.allEntries()), comparison);
  return uses.filter(({ holders }) => holders.some((each) => dropped.includes(each)));
}

export const siblingUndeclared: Rule = async (comparison) => {
  const { now, siblings } = comparison;
  const declared = await declaredNames(now, siblings);
  const isUndeclared = ({ holders }: SiblingUse): boolean =>
    !holders.some(({ name }) => declared.has(name));
  const uses = [
    ...(await keepNew((await changedUses(comparison)).filter(isUndeclared), comparison)),
    ...(await usesOfDropped(comparison, declared)).filter(isUndeclared),
  ];
  return [...bySibling(uses, ({ holders: [innermost] }) => innermost)].flatMap(([sibling, all]) => {
    // A package cannot require a root that replaces it, or that has no name.
    const canRequire = sibling.name !== '' && !linksOf(sibling, 'replace').has(now.name);
    return aboutAll(all, (own) =>
      inFile(now, own[0], {
        message: `${listSome(own.map(({ name }) => name))} ${own.length > 1 ? 'are' : 'is'} in ${sibling.name || 'the root package'}, which ${titleOf(now)} uses but does not require.`,
        remedy: canRequire
          ? `Add ${sibling.name} to "require", or to "suggest" if that code is optional.`
          : 'Move the class to a package that can be required, or guard its use with class_exists.',
      }),
    );
  });
};

/** The first release that passes a test which all later ones pass too. */
async function firstWhere(
  releases: readonly SiblingRelease[],
  test: (shipped: Shipped) => Promise<boolean> | boolean,
): Promise<SiblingRelease | undefined> {
  const passes = async (index: number): Promise<boolean> => {
    const shipped = await releases[index]?.open();
    return shipped !== undefined && test(shipped);
  };
  await Promise.all(releases.map((each) => each.tree()));
  let [failing, passing] = [-1, releases.length];
  while (passing - failing > 1) {
    const middle = Math.floor((failing + passing) / 2);
    if (await passes(middle)) passing = middle;
    else failing = middle;
  }
  return releases[passing];
}

/** The releases that Composer may pick: prereleases only where no stable one is allowed. */
function allowedBy(
  releases: readonly SiblingRelease[],
  constraint: string,
  conflict: string | undefined,
): SiblingRelease[] {
  const [wanted, refused] = [constraint, conflict].map((text) => text && tryParseConstraint(text));
  const allowed = releases.filter(
    ({ version: { normalized } }) =>
      wanted && allows(wanted, normalized) && !(refused && allows(refused, normalized)),
  );
  const stable = allowed.filter(({ version }) => !version.stage);
  return stable.length > 0 && !/alpha|beta|rc/i.test(constraint) ? stable : allowed;
}

/** The constraint with its floor at a version. Alternatives for later versions stay. */
function startingAt(constraint: string, version: Version): string {
  const operator = /^\s*(~(?=v?\d+\.\d+\.\d)|>=(?!.*<))/.exec(constraint)?.[1] ?? '^';
  const later = constraint
    .split(/\|+/)
    .map((each) => each.trim())
    .filter((each) => Number(/\d+/.exec(each)?.[0]) > version.core[0]);
  return [`${operator}${version.text}`, ...later].join(' || ');
}

async function lackedBy(shipped: Shipped, uses: readonly SiblingUse[]): Promise<SiblingUse[]> {
  const holds = await Promise.all(uses.map(({ name }) => shipped.code.holds(name)));
  return uses.filter((_, index) => !holds[index]);
}

async function checkSibling(
  sibling: Shipped,
  uses: readonly SiblingUse[],
  comparison: Comparison,
): Promise<ShippedFinding[]> {
  const { now } = comparison;
  const constraint = linksOf(now, 'require').get(sibling.name) ?? '';
  if (!tryParseConstraint(constraint)) return [];
  const { past, next } = await comparison.releasesOf(sibling);
  const allowed = allowedBy(past, constraint, linksOf(now, 'conflict').get(sibling.name));
  // The sibling may be younger than the lowest tag.
  const floor = (await allowed[0]?.open()) ? allowed[0] : await firstWhere(allowed, () => true);
  const lowest = await floor?.open();
  const lacked = lowest ? await keepNew(await lackedBy(lowest, uses), comparison) : [];
  if (!floor || lacked.length === 0) return [];

  const later = allowed.filter(({ version }) => isAbove(version, floor.version));
  const complete = await firstWhere(
    later,
    async (each) => (await lackedBy(each, lacked)).length === 0,
  );
  const needed = complete?.version ?? next;
  return aboutAll(lacked, (own) =>
    inFile(now, own[0], {
      message: `${sibling.name} ${floor.version.text} lacks ${listSome(own.map(({ name }) => name))}, but ${titleOf(now)} allows that version with ${quote(constraint)}.`,
      remedy: needed
        ? `Require ${quote(sibling.name)}: ${quote(startingAt(constraint, needed))}.`
        : `Release ${sibling.name} first, and require that version.`,
    }),
  );
}

export const siblingFloor: Rule = async (comparison) => {
  const required = linksOf(comparison.now, 'require');
  const uses = bySibling(await changedUses(comparison), ({ holders }) =>
    holders.find(({ name }) => required.has(name)),
  );
  const findings = [...uses].map(([sibling, own]) => checkSibling(sibling, own, comparison));
  return (await Promise.all(findings)).flat();
};
