import type { ClassOutline, Member, Use } from '../../../php/outline/types.js';
import { count, listSome } from '../../../text.js';
import { isPolyfill } from '../code/code.js';
import { CONSTRUCTOR, membersOf, type Members, type Side } from '../code/members.js';
import {
  aboutAll,
  inFile,
  releaseTitle,
  type Comparison,
  type Rule,
  type ShippedFinding,
} from '../comparison.js';
import { linksOf } from '../shipped-package.js';
import {
  installedWith,
  keepsAncestors,
  keepsApi,
  memberOf,
  MOST_NAMED,
  publicClasses,
  remedyFor,
  type Pair,
} from './api.js';
import { missingPaths } from './archive.js';

/** A change to one member that breaks its callers. */
interface Loss {
  name: string;
  short: string;
  key: string;
  change: 'gone' | 'protected' | 'private' | 'arguments';
  /** How many arguments it needs now. */
  required: number;
}

/** The magic methods that callers count on. The others are hooks for PHP itself. */
const CALLED_MAGIC = [CONSTRUCTOR, '__invoke()', '__tostring()'];
const CATCH_ALLS: Partial<Record<Member['kind'], string[]>> = {
  method: ['__call()', '__callstatic()'],
  property: ['__get()'],
};

/** What `new` finds in a class without a constructor. */
const NO_CONSTRUCTOR: Member = {
  kind: 'method',
  label: CONSTRUCTOR,
  visibility: 'public',
  required: 0,
  parameters: [],
  returns: undefined,
  isStatic: false,
  isAbstract: false,
  isInternal: false,
  line: 1,
  column: 1,
};

export function isForCallers(
  key: string,
  member: Member,
  { kind, isAbstract }: ClassOutline,
): boolean {
  if (member.visibility !== 'public' || member.isInternal) return false;
  if (key === CONSTRUCTOR) return kind === 'class' && !isAbstract;
  if (member.kind === 'method' && key.startsWith('__')) return CALLED_MAGIC.includes(key);
  // A trait's abstract method is a demand on the class that uses it.
  return !(kind === 'trait' && member.isAbstract);
}

function changeOf(before: Member, after: Member | undefined): Loss['change'] | undefined {
  if (!after) return 'gone';
  if (after.visibility !== 'public') return after.visibility;
  return after.required > before.required ? 'arguments' : undefined;
}

/** Whether the two declarations alone show that nothing broke, so that no parent need be read. */
function isPlainlyCompatible(pair: Pair): boolean {
  const [then, now] = [pair.then.outline, pair.now.outline];
  const gainsConstructor = now.members.has(CONSTRUCTOR) && !then.members.has(CONSTRUCTOR);
  const keepsMembers = [...then.members].every(
    ([key, each]) => !isForCallers(key, each, then) || !changeOf(each, now.members.get(key)),
  );
  return keepsAncestors(pair) && !gainsConstructor && keepsMembers;
}

/** Whether something else may now answer for a member that is gone or hidden. */
function isCovered(key: string, { kind }: Member, then: Members, now: Members): boolean {
  const isPromised = now.promised.has(key) || now.tagged.has(key);
  if (isPromised && !(key === CONSTRUCTOR && now.byKey.has(key))) return true;
  if (!now.byKey.has(key) && now.open.has(kind)) return true;
  const catchAlls = CALLED_MAGIC.includes(key) ? [] : (CATCH_ALLS[kind] ?? []);
  return catchAlls.some((magic) => now.byKey.has(magic) && !then.byKey.has(magic));
}

function withConstructor(members: Members, owner: string): Members {
  const mayHaveOne =
    members.byKey.has(CONSTRUCTOR) ||
    members.promised.has(CONSTRUCTOR) ||
    members.open.has('method');
  if (!mayHaveOne) members.byKey.set(CONSTRUCTOR, { ...NO_CONSTRUCTOR, owner });
  return members;
}

/** The members that the callers of a class lose. */
async function findLosses(pair: Pair): Promise<Loss[]> {
  if (isPlainlyCompatible(pair)) return [];
  const { then, now } = pair;
  const collect = async (side: Side): Promise<Members> =>
    withConstructor(await membersOf(side), side.outline.name);
  const [old, current] = await Promise.all([collect(then), collect(now)]);

  return [...old.byKey].flatMap(([key, before]): Loss[] => {
    const after = current.byKey.get(key);
    // What a remaining parent or trait has changed is reported there, and not for each heir.
    const isParents =
      before.owner !== then.outline.name &&
      current.ancestors.has(before.owner.toLowerCase()) &&
      after?.owner !== now.outline.name;
    const change = changeOf(before, after);
    if (!change || isParents || !isForCallers(key, before, then.outline)) return [];
    if (change !== 'arguments' && isCovered(key, before, old, current)) return [];
    return [{ ...memberOf(pair, before.label), key, change, required: after?.required ?? 0 }];
  });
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

function describeLosses(losses: readonly Loss[]): string {
  const labels = (change: Loss['change']): string =>
    listSome(
      losses.filter((each) => each.change === change).map(({ short }) => short),
      MOST_NAMED,
    );
  const [gone, nowProtected, nowPrivate] = [labels('gone'), labels('protected'), labels('private')];
  const demands = losses
    .filter(({ change }) => change === 'arguments')
    .map(({ short, required }) => `${short} need ${count(required, 'argument')}`);
  return [
    gone && `removes ${gone}`,
    nowProtected && `makes ${nowProtected} protected`,
    nowPrivate && `makes ${nowPrivate} private`,
    demands.length > 0 && `makes ${listSome(demands, MOST_NAMED)}`,
  ]
    .filter(Boolean)
    .join(', and ');
}

/** The functions that the last release's `autoload.files` declared, and no installed file does. */
async function goneFunctions(comparison: Comparison): Promise<Gone[]> {
  const { then, now, isUnbuilt } = comparison;
  const old = (keepsApi(comparison) ? await comparison.oldCode() : [])
    .filter(({ path }) => then?.code.autoload.files.includes(path) && !isUnbuilt(path))
    .flatMap(({ path, outline }) =>
      outline.functions
        // A polyfill stands in for a function that PHP itself may have.
        .filter(({ name, isInternal }) => !isInternal && !isPolyfill(name, path))
        .map((each) => ({ ...each, path, kind: 'function' })),
    );
  if (old.length === 0) return [];
  // `archive-missing` reports a whole file that is lacking.
  const missing = await missingPaths(now, comparison.isOnDisk);
  let gone = old.filter(({ path }) => !missing.some((each) => each.path === path));
  for (const { code } of await installedWith(comparison)) {
    const declared = gone.length > 0 ? await code.functions() : undefined;
    gone = gone.filter(({ name }) => declared && !declared.has(name.toLowerCase()));
  }
  return gone;
}

type Gone = Use & { path: string; kind: string };

function reportGone(
  comparison: Comparison,
  gone: readonly Gone[],
  plural: string,
): ShippedFinding[] {
  const word = (some: readonly [Gone, ...Gone[]]): ShippedFinding => {
    const [first, other] = some;
    const names = listSome(
      some.map(({ name }) => name),
      MOST_NAMED,
    );
    const what = other ? `${some.length} ${plural}: ${names}` : `the ${first.kind} ${names}`;
    return inFile(comparison.now, first, {
      message: `${releaseTitle(comparison)} removes ${what}.`,
      remedy: remedyFor(comparison, other ? 'Restore them' : 'Restore it'),
    });
  };
  return gone.length > MOST_NAMED
    ? aboutAll(gone, word)
    : gone.flatMap((each) => aboutAll([each], word));
}

export const apiRemoved: Rule = async (comparison) => {
  const { pairs, gone } = await publicClasses(comparison);
  const findings: ShippedFinding[] = [];
  for (const pair of pairs) {
    const word = (losses: readonly Loss[]): ShippedFinding => {
      const declared = losses.find(({ key }) => pair.now.outline.members.has(key));
      return inFile(comparison.now, pair.placeOf(declared?.key), {
        message: `${releaseTitle(comparison)} ${describeLosses(losses)}.`,
        remedy: remedyFor(comparison, losses.length > 1 ? 'Restore them' : 'Restore it'),
      });
    };
    findings.push(...aboutAll(await findLosses(pair), word));
  }
  const functions = await goneFunctions(comparison);
  if (gone.length + functions.length === 0 || (await mayLoadOtherwise(comparison))) return findings;
  return [
    ...findings,
    ...reportGone(comparison, gone, 'classes'),
    ...reportGone(comparison, functions, 'functions'),
  ];
};
