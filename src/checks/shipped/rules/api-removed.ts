import { within } from '../../../paths.js';
import { shortName } from '../../../php/names.js';
import type { ClassOutline, Outline } from '../../../php/outline/types.js';
import { count, listSome } from '../../../text.js';
import { declarationIn, type CodeFile, type Found } from '../code/code.js';
import { findBreaks, findClass, type Break, type FindClass } from '../code/members.js';
import {
  inFile,
  releaseTitle,
  type Comparison,
  type Rule,
  type ShippedFinding,
} from '../comparison.js';
import { isProject, linksOf, namesBroughtIn, type Shipped } from '../shipped-package.js';
import { missingPaths } from './archive.js';

type Declared = ClassOutline & { path: string };

/** A message names no more members than this, and more classes than this share one message. */
const MOST_NAMED = 10;

function mayBreak({ last, next }: Comparison): boolean {
  if (!last || last.stage) return true;
  const [major, minor] = (next ?? last).core;
  return major > last.core[0] || (major === 0 && minor > last.core[1]);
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

/** Whether a class that is nowhere to be found may still load: by an alias, or from a package split off. */
async function mayLoadOtherwise({ now, then, siblings }: Comparison): Promise<boolean> {
  const vendor = now.name.replace(/\/.*/, '/');
  const known = [
    ...(then ? linksOf(then, 'require').keys() : []),
    ...siblings.map(({ name }) => name),
  ];
  const isSplitOff = (name: string): boolean => name.startsWith(vendor) && !known.includes(name);
  return [...linksOf(now, 'require').keys()].some(isSplitOff) || now.code.hasComputedAliases();
}

function remedyFor({ last }: Comparison, subject: string): string {
  const [major = 0, minor = 0] = last?.core ?? [];
  const version = major === 0 ? `0.${minor + 1}.0` : `${major + 1}.0.0`;
  return `Restore ${subject}, or mark the commit as breaking ("feat!: …") to release ${version}.`;
}

function describeBreaks(className: string, breaks: readonly Break[]): string {
  const labels = (change: Break['change']): string =>
    listSome(
      breaks.filter((each) => each.change === change).map(({ label }) => `${className}::${label}`),
      MOST_NAMED,
    );
  const [gone, nowProtected, nowPrivate] = [labels('gone'), labels('protected'), labels('private')];
  const demands = breaks
    .filter(({ change }) => change === 'arguments')
    .map(({ label, required }) => `${className}::${label} need ${count(required, 'argument')}`);
  return [
    gone && `removes ${gone}`,
    nowProtected && `makes ${nowProtected} protected`,
    nowPrivate && `makes ${nowPrivate} private`,
    demands.length > 0 && `makes ${listSome(demands, MOST_NAMED)}`,
  ]
    .filter(Boolean)
    .join(', and ');
}

function reportGone(comparison: Comparison, gone: readonly Declared[]): ShippedFinding[] {
  const report = (place: Declared, what: string, subject: string): ShippedFinding =>
    inFile(comparison.now, place, {
      message: `${releaseTitle(comparison)} removes ${what}.`,
      remedy: remedyFor(comparison, subject),
    });
  const [first] = gone;
  if (!first || gone.length <= MOST_NAMED)
    return gone.map((each) => report(each, `the ${each.kind} ${each.name}`, 'it'));
  const names = gone.map(({ name }) => name);
  return [report(first, `${gone.length} classes: ${listSome(names, MOST_NAMED)}`, 'them')];
}

export const apiRemoved: Rule = async (comparison) => {
  const { now, then, siblings } = comparison;
  // An application has no callers, nor has a package under a new name.
  if (then?.name !== now.name || isProject(now) || mayBreak(comparison)) return [];
  const classes = await oldClasses(comparison);
  if (classes.length === 0) return [];

  const [oldCode, newCode] = [await comparison.oldCode(), await comparison.newCode()];
  const required = await namesBroughtIn(now, siblings);
  const installed = [now, ...siblings.filter(({ name }) => required.has(name))];
  const findInstalled = finder(newCode, () => Promise.resolve(installed));
  const findNow = finder(newCode, () => Promise.resolve([now, ...siblings]));
  const findThen = finder(oldCode, async (name) => [
    then,
    ...(await formerHolders(name, comparison)),
  ]);

  const findings: ShippedFinding[] = [];
  const gone: Declared[] = [];
  for (const before of classes) {
    if (!(await findInstalled(before.name))) gone.push(before);
    const after = await findClass(before.name, findInstalled);
    if (!after) continue;
    const breaks = await findBreaks(
      { outline: before, find: findThen },
      { outline: after, find: findNow },
    );
    if (breaks.length === 0) continue;
    const path = newCode.find((file) => file.classes.includes(after))?.path;
    const place = path ? { ...(breaks.find((each) => each.place)?.place ?? after), path } : before;
    const message = `${releaseTitle(comparison)} ${describeBreaks(shortName(before.name), breaks)}.`;
    const remedy = remedyFor(comparison, breaks.length > 1 ? 'them' : 'it');
    findings.push(inFile(now, place, { message, remedy }));
  }
  const isInDoubt = gone.length > 0 && (await mayLoadOtherwise(comparison));
  return [...findings, ...(isInDoubt ? [] : reportGone(comparison, gone))];
};
