import { memoizeWeakly } from '../../../concurrency.js';
import { within } from '../../../paths.js';
import { shortName } from '../../../php/names.js';
import type { ClassOutline, Outline, Place } from '../../../php/outline/types.js';
import { listSome } from '../../../text.js';
import { declarationIn, type CodeFile, type Found } from '../code/code.js';
import { findClass, type FindClass, type Side } from '../code/members.js';
import {
  aboutAll,
  inFile,
  orRelease,
  releaseTitle,
  type Comparison,
  type Rule,
  type ShippedFinding,
} from '../comparison.js';
import { isProject, namesBroughtIn, type Shipped } from '../shipped-package.js';
import { missingPaths } from './archive.js';

export type Declared = ClassOutline & { path: string };

/** A message names no more members than this, and more classes than this share one message. */
export const MOST_NAMED = 10;

/** A public class that the last release had and the next one has too. */
export interface Pair {
  then: Side;
  now: Side;
  /** Where to point for one of its members, or for the class. */
  placeOf(key?: string): Place & { path: string };
}

/** One thing that breaks users. */
export interface Break {
  /** Such as `Acme\Core\Clock::UTC`. */
  name: string;
  /** What the release does, such as `makes Clock final`. */
  words: string;
  /** The key of the member that it is about. */
  key?: string;
}

function mayBreak({ last, next }: Comparison): boolean {
  if (!last || last.stage) return true;
  const [major, minor] = (next ?? last).core;
  return major > last.core[0] || (major === 0 && minor > last.core[1]);
}

/** Whether a release must keep its API. An application has no callers, nor has a package under a new name. */
export function keepsApi(comparison: Comparison): boolean {
  const { now, then } = comparison;
  return then?.name === now.name && !isProject(now) && !mayBreak(comparison);
}

/** Looks for a class in some files first, and then in each package. */
function finder(
  files: readonly CodeFile[],
  packagesFor: (name: string) => Promise<readonly Shipped[]>,
): FindClass {
  const outlines = new Map<string | undefined, Outline>();
  for (const { outline, classes } of files)
    for (const { name } of classes) outlines.set(name.toLowerCase(), outline);
  // An alias wins, since a declaration beside it is a stub for editors.
  for (const { outline } of files)
    for (const { alias } of outline.aliases) outlines.set(alias?.toLowerCase(), outline);
  return async (name) => {
    const outline = outlines.get(name.toLowerCase());
    let found: Found | undefined = outline && declarationIn(outline, name);
    for (const { code } of found ? [] : await packagesFor(name)) found ??= await code.find(name);
    return found;
  };
}

/** The siblings that may hold a class, as they were at the last release. */
async function formerHolders(
  name: string,
  { siblings, siblingThen }: Comparison,
): Promise<Shipped[]> {
  const found = siblings.filter(({ code }) => code.autoload.mayLoad(name)).map(siblingThen);
  return (await Promise.all(found)).filter((each) => each !== undefined);
}

/** The public classes of the old code, less those under a path that is lacking or not built yet. */
async function oldClasses(comparison: Comparison): Promise<Declared[]> {
  const { now, isOnDisk, isUnbuilt } = comparison;
  const missing = await missingPaths(now, isOnDisk);
  return (await comparison.oldCode())
    .filter(({ path }) => !missing.some((each) => within(each.path, path)) && !isUnbuilt(path))
    .flatMap(({ path, classes, outline }) =>
      classes
        .filter((each) => !each.isInternal && declarationIn(outline, each.name) === each)
        .map((each) => ({ ...each, path })),
    );
}

/** Finds a class as the release has it, in the package or in any sibling. */
export const findingNow = memoizeWeakly(async (comparison: Comparison): Promise<FindClass> => {
  const { now, siblings } = comparison;
  return finder(await comparison.newCode(), () => Promise.resolve([now, ...siblings]));
});

/** The same for the last release. */
export const findingThen = memoizeWeakly(async (comparison: Comparison): Promise<FindClass> =>
  finder(await comparison.oldCode(), async (name) => [
    ...(comparison.then ? [comparison.then] : []),
    ...(await formerHolders(name, comparison)),
  ]),
);

/** The package, and the siblings that get installed with it. */
export async function installedWith({ now, siblings }: Comparison): Promise<Shipped[]> {
  const required = await namesBroughtIn(now, siblings);
  return [now, ...siblings.filter(({ name }) => required.has(name))];
}

/** What became of the public classes in the code that differs. Nothing, where the release may break. */
export const publicClasses = memoizeWeakly(async (comparison: Comparison) => {
  const pairs: Pair[] = [];
  const gone: Declared[] = [];
  for (const before of keepsApi(comparison) ? await oldClasses(comparison) : []) {
    const newCode = await comparison.newCode();
    const findInstalled = await findingInstalled(comparison);
    if (!(await findInstalled(before.name))) gone.push(before);
    const after = await findClass(before.name, findInstalled);
    if (!after) continue;
    const path = newCode.find((file) => file.classes.includes(after))?.path;
    pairs.push({
      then: { outline: before, find: await findingThen(comparison) },
      now: { outline: after, find: await findingNow(comparison) },
      placeOf: (key = '') => (path ? { ...(after.members.get(key) ?? after), path } : before),
    });
  }
  return { pairs, gone };
});

const findingInstalled = memoizeWeakly(async (comparison: Comparison): Promise<FindClass> => {
  const installed = await installedWith(comparison);
  return finder(await comparison.newCode(), () => Promise.resolve(installed));
});

/** Names a member in full, and as a message does. */
export function memberOf({ then }: Pair, label: string): { name: string; short: string } {
  const { name } = then.outline;
  return { name: `${name}::${label.replace('()', '')}`, short: `${shortName(name)}::${label}` };
}

export function keepsAncestors({ then: { outline: then }, now: { outline: now } }: Pair): boolean {
  return (
    then.parent === now.parent &&
    then.traits.every((name) => now.traits.includes(name)) &&
    then.interfaces.every((name) => now.interfaces.includes(name)) &&
    JSON.stringify(then.adaptations) === JSON.stringify(now.adaptations)
  );
}

export function remedyFor(comparison: Comparison, undo: string): string {
  const [major = 0, minor = 0] = comparison.last?.core ?? [];
  const version = major === 0 ? `0.${minor + 1}.0` : `${major + 1}.0.0`;
  const advice = `mark the commit as breaking ("feat!: …") to release ${version}`;
  return `${undo}, or ${orRelease(comparison, version, advice)}.`;
}

/** Makes a rule of a function over two versions of a class. Each class gets one finding. */
export function ruleOverPairs(
  breaksOf: (pair: Pair, comparison: Comparison) => Promise<Break[]>,
): Rule {
  return async (comparison) => {
    const findings: ShippedFinding[] = [];
    for (const pair of (await publicClasses(comparison)).pairs) {
      const word = (breaks: readonly [Break, ...Break[]]): ShippedFinding =>
        inFile(comparison.now, pair.placeOf(breaks[0].key), {
          message: `${releaseTitle(comparison)} ${listSome(
            breaks.map(({ words }) => words),
            MOST_NAMED,
          )}.`,
          remedy: remedyFor(comparison, 'Undo that'),
        });
      findings.push(...aboutAll(await breaksOf(pair, comparison), word));
    }
    return findings;
  };
}
