import { quote } from '../../../errors.js';
import { sameName, shortName } from '../../../php/names.js';
import type { ClassOutline, Use } from '../../../php/outline/types.js';
import { listSome } from '../../../text.js';
import { declarationIn, isInTests, type CodeFile } from '../code/code.js';
import { findClass, membersOf, type Side } from '../code/members.js';
import { textOf } from '../code/outlines.js';
import { inFile, titleOf, type Comparison, type Rule, type ShippedFinding } from '../comparison.js';
import { linksOf, type Shipped } from '../shipped-package.js';
import { findingNow, findingThen, type Declared } from './api.js';
import { missingPaths } from './archive.js';
import { vendorOf } from './requirements.js';
import { holdersOf } from './siblings.js';

/** PHP's own classes that are most often used without their import. */
const WELL_KNOWN =
  /^(Date(Time(Immutable|Interface|Zone)?|Interval)|(Runtime|Logic|InvalidArgument)?Exception|Closure|stdClass|Array(Object|Iterator)|(Reflection|Spl)[A-Z]\w*)$/;
const MARKERS = /^<{7} .*\r?\n(?:.*\r?\n)*?={7}\r?\n(?:.*\r?\n)*?>{7} /m;

/** The faults of the code that differs, less those that its old version had. */
async function newFaults<Fault extends { name: string }>(
  comparison: Comparison,
  faultsIn: (shipped: Shipped, files: readonly CodeFile[]) => Promise<Fault[]> | Fault[],
  moreFiles: readonly CodeFile[] = [],
): Promise<Fault[]> {
  const { now, then } = comparison;
  const faults = await faultsIn(now, [...new Set([...(await comparison.newCode()), ...moreFiles])]);
  if (!then || faults.length === 0) return faults;
  const old = await faultsIn(then, [...(await comparison.oldCode()), ...moreFiles]);
  return faults.filter(({ name }) => !old.some((each) => each.name === name));
}

/** The files that may use some classes, and are not among those that differ. */
async function otherUsers(comparison: Comparison, names: readonly string[]): Promise<CodeFile[]> {
  const { code } = comparison.now;
  const changed = new Set((await comparison.newCode()).map(({ path }) => path));
  return code.read((await code.mentioning(names)).filter(({ path }) => !changed.has(path)));
}

function misspelled(
  { code: { autoload } }: Shipped,
  files: readonly CodeFile[],
): (ClassOutline & { path: string })[] {
  return files.flatMap(({ path, classes }) => {
    const isFound = classes.some(({ name }) => autoload.pathsOf(name).includes(path));
    if (isFound || autoload.lists(path)) return [];
    const mapped = classes.find(({ name }) => autoload.standardFor(name, path) === 'psr-4');
    return mapped ? [{ ...mapped, path }] : [];
  });
}

async function strays({ code }: Shipped, files: readonly CodeFile[]): Promise<Declared[]> {
  const found: Declared[] = [];
  for (const { path, stray, outline } of files) {
    if (stray && outline.aliases.length === 0 && !(await code.holds(stray.name)))
      found.push({ ...stray, path });
  }
  return found;
}

export const classPath: Rule = async (comparison) => {
  const { now } = comparison;
  const inWrongCase = (await newFaults(comparison, misspelled)).map((fault) => {
    const { name, path } = fault;
    const expected = now.code.autoload.pathsOf(name).find((each) => sameName(each, path));
    return inFile(now, fault, {
      names: [name],
      message: `${name} differs from its path ${quote(path)} in letter case, so it does not load on Linux.`,
      remedy: expected
        ? `Rename the file to ${quote(expected)} with "git mv", or correct the name.`
        : 'Spell the namespace as the PSR-4 prefix in composer.json does.',
    });
  });
  const astray = (await newFaults(comparison, strays)).map((fault) =>
    inFile(now, fault, {
      names: [fault.name],
      message: `${fault.name} is in ${quote(fault.path)}, where Composer does not look for it.`,
      remedy: `Correct its namespace, or move the file to ${quote(now.code.autoload.pathsOf(fault.name)[0] ?? '')}.`,
    }),
  );
  return [...inWrongCase, ...astray];
};

/** Whether a class that has no file of its own may load all the same. */
async function mayLoadAnyway(name: string, comparison: Comparison): Promise<boolean> {
  const { now, siblings, isUnbuilt } = comparison;
  if (now.code.autoload.pathsOf(name).some(isUnbuilt)) return true;
  if ((await holdersOf(name, siblings)).length > 0) return true;
  const short = shortName(name);
  const isOfVendor = (other: string): boolean =>
    vendorOf(other) === vendorOf(now.name) && !siblings.some((each) => each.name === other);
  const known = [...linksOf(now, 'require', 'require-dev').keys()];
  if (known.some(isOfVendor) && !WELL_KNOWN.test(short)) return true;
  const word = short.replace(/\W/g, '.');
  const makesIt = new RegExp(
    `\\b(class|interface|trait|enum)\\s+${word}\\b|(class_alias|_exists)\\s*\\([^;]*\\b${word}\\b`,
    'i',
  );
  const namespace = name.slice(0, -short.length - 1);
  const isAutoloader = (path: string, text: string): boolean =>
    now.code.autoload.files.includes(path) && /spl_autoload_register|class_alias/.test(text);
  return (await now.code.texts()).some(
    ({ entry, text }) =>
      isAutoloader(entry.path, text) ||
      (makesIt.test(text) && (text.includes(`${namespace};`) || /class_alias|_exists/.test(text))),
  );
}

/** The first use of each class of the package's own that its archive lacks. */
async function unheld(
  { code }: Shipped,
  files: readonly CodeFile[],
): Promise<(Use & { path: string })[]> {
  const found = new Map<string, Use & { path: string }>();
  for (const { path, outline } of files) {
    for (const use of outline.loads) {
      const { name } = use;
      if (found.has(name) || !code.autoload.claims(name) || declarationIn(outline, name)) continue;
      if (!outline.guarded.includes(name) && !(await code.holds(name)))
        found.set(name, { ...use, path });
    }
  }
  return [...found.values()];
}

export const classMissing: Rule = async (comparison) => {
  const { now, isOnDisk } = comparison;
  // `archive-missing` has the cause where a whole folder is lacking.
  if ((await missingPaths(now, isOnDisk)).length > 0) return [];
  const deleted: string[] = [];
  for (const { name } of (await comparison.oldCode()).flatMap(({ classes }) => classes))
    if (!(await now.code.holds(name))) deleted.push(name);
  const findings: ShippedFinding[] = [];
  for (const use of await newFaults(comparison, unheld, await otherUsers(comparison, deleted))) {
    if (await mayLoadAnyway(use.name, comparison)) continue;
    findings.push(
      inFile(now, use, {
        names: [use.name],
        message: `${use.name} is used here, but ${titleOf(now)} ships no such class.`,
        remedy: 'Import the class that is meant, correct its name, or add its file.',
      }),
    );
  }
  return findings;
};

/** The methods of its own package's interfaces that a concrete class lacks. */
async function unwritten(side: Side, { code }: Shipped): Promise<string[]> {
  const { kind, isAbstract } = side.outline;
  if (isAbstract || (kind !== 'class' && kind !== 'enum')) return [];
  const { byKey, ancestors, open, promised } = await membersOf(side);
  const labels: string[] = [];
  for (const [key, { isAbstract: lacksBody, owner, label }] of open.has('method') ? [] : byKey) {
    const isDemanded = lacksBody && ancestors.get(owner.toLowerCase())?.kind === 'interface';
    if (isDemanded && !promised.has(key) && (await code.holds(owner))) labels.push(label);
  }
  return labels;
}

/** Whether a class is new, or has other ancestors or methods than it had. */
function isReshaped(now: ClassOutline, old: readonly ClassOutline[]): boolean {
  const then = old.find(({ name }) => name === now.name);
  const shape = ({ isAbstract, parent, interfaces, traits }: ClassOutline): string =>
    JSON.stringify([isAbstract, parent, interfaces, traits]);
  if (!then || shape(then) !== shape(now)) return true;
  // An interface harms by a method that it gains, and a class by one that it loses.
  const [more, fewer] = now.kind === 'interface' ? [now, then] : [then, now];
  return [...more.members].some(([key, { kind }]) => kind === 'method' && !fewer.members.has(key));
}

export const classIncomplete: Rule = async (comparison) => {
  const { now, then } = comparison;
  const old = (await comparison.oldCode()).flatMap(({ classes }) => classes);
  const declaredIn = (files: readonly CodeFile[]): Declared[] =>
    files.flatMap(({ path, classes, outline }) =>
      classes
        .filter((each) => declarationIn(outline, each.name) === each)
        .map((each) => ({ ...each, path })),
    );
  const changed = declaredIn(await comparison.newCode());
  const reshaped = changed.filter((each) => isReshaped(each, old));
  const grown = reshaped
    .filter(({ kind, name }) => kind === 'interface' && old.some((each) => each.name === name))
    .map(({ name }) => name);
  const suspects =
    grown.length > 0 ? [...changed, ...declaredIn(await otherUsers(comparison, grown))] : reshaped;

  const findings: ShippedFinding[] = [];
  for (const outline of suspects) {
    const labels = await unwritten({ outline, find: await findingNow(comparison) }, now);
    if (labels.length === 0) continue;
    const find = await findingThen(comparison);
    const before = await findClass(outline.name, find);
    if (before && then && (await unwritten({ outline: before, find }, then)).length > 0) continue;
    findings.push(
      inFile(now, outline, {
        names: [outline.name],
        message: `${shortName(outline.name)} lacks ${listSome(labels)} of its interface, so PHP stops when it is loaded.`,
        remedy: 'Add what it lacks, or make the class abstract.',
      }),
    );
  }
  return findings;
};

/** Whether a text stops inside a heredoc, where markers are some tool's own data. */
function endsInHeredoc(text: string): boolean {
  const last = [...text.matchAll(/<<<['"]?(\w+)['"]?\r?\n/g)].at(-1);
  return !!last && !new RegExp(`^\\s*${last[1]}\\b`, 'm').test(text.slice(last.index));
}

export const conflictMarkers: Rule = async ({ now, then, changes }) => {
  const findings: ShippedFinding[] = [];
  for (const { before, after } of await changes()) {
    if (!after?.path.endsWith('.php') || isInTests(after.path)) continue;
    const text = await textOf(now.archive, after);
    const found = MARKERS.exec(text);
    if (!found || endsInHeredoc(text.slice(0, found.index))) continue;
    if (then && before && MARKERS.test(await textOf(then.archive, before))) continue;
    const place = {
      path: after.path,
      line: text.slice(0, found.index).split('\n').length,
      column: 1,
    };
    findings.push(
      inFile(now, place, {
        message: `${quote(after.path)} has the markers of an unfinished merge.`,
        remedy: 'Keep one side, and delete the markers.',
      }),
    );
  }
  return findings;
};
