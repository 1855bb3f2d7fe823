import { sameName, shortName } from '../../../php/names.js';
import {
  memberKey,
  type ClassOutline,
  type Member,
  type Parameter,
} from '../../../php/outline/types.js';
import {
  builtInDemands,
  CONSTRUCTOR,
  findClass,
  membersOf,
  type FindClass,
} from '../code/members.js';
import { areApart, isWithin, parameterAt } from '../code/types.js';
import type { Comparison } from '../comparison.js';
import { keepsAncestors, memberOf, ruleOverPairs, type Break, type Pair } from './api.js';
import { isForCallers } from './api-removed.js';

/** Whether a parameter refuses an argument that it took before. */
async function admitsLess(before: Parameter, after: Parameter, find: FindClass): Promise<boolean> {
  if (!before.type || !after.type) return false;
  // Even strict callers may pass an integer for a float.
  const taken = after.type.includes('float') ? [...after.type, 'int'] : after.type;
  return (await isWithin(before.type, taken, find)) === false;
}

/** What keeps an old call of a method from working, as the words after "the release". */
async function breakOfCall(
  before: Member,
  after: Member,
  short: string,
  find: FindClass,
): Promise<string | undefined> {
  if (before.isStatic && !after.isStatic) return `makes ${short} no longer static`;
  for (const [index, old] of before.parameters.entries()) {
    const current = parameterAt(after, index);
    if (current && (await admitsLess(old, current, find)))
      return `lets ${short} take less for ${old.name}`;
  }
  const { returns } = before;
  const isUsed = returns && !returns.includes('void');
  if (isUsed && after.returns && (await areApart(returns, after.returns, find)))
    return `makes ${short} return another type`;
  return undefined;
}

async function changedMethods(pair: Pair): Promise<Break[]> {
  const { then, now } = pair;
  const breaks: Break[] = [];
  for (const [key, before] of then.outline.members) {
    const after = now.outline.members.get(key);
    if (before.kind !== 'method' || key === CONSTRUCTOR || after?.visibility !== 'public') continue;
    if (!isForCallers(key, before, then.outline)) continue;
    const { name, short } = memberOf(pair, before.label);
    const words = await breakOfCall(before, after, short, now.find);
    if (words) breaks.push({ name, key, words });
  }
  return breaks;
}

/** What the class as a whole has become, where that breaks someone. */
function newNature(then: ClassOutline, now: ClassOutline): string | undefined {
  if (then.kind !== now.kind) return `${/^[ie]/.test(now.kind) ? 'an' : 'a'} ${now.kind}`;
  const { visibility = 'public' } = then.members.get(CONSTRUCTOR) ?? {};
  const wasExtensible = !then.isFinal && !then.isMeantFinal && visibility !== 'private';
  if (now.isFinal && wasExtensible) return 'final';
  return now.isAbstract && !then.isAbstract && visibility === 'public' ? 'abstract' : undefined;
}

/** The classes and interfaces of its own package that a class no longer is. */
async function lostAncestors(pair: Pair, { now: shipped }: Comparison): Promise<ClassOutline[]> {
  if (keepsAncestors(pair)) return [];
  const [old, current] = await Promise.all([membersOf(pair.then), membersOf(pair.now)]);
  // A new ancestor that cannot be read may lead to any of the old ones. PHP's own lead to none.
  const unread = [...current.ancestors].flatMap(([name, outline]) => (outline ? [] : name));
  if (unread.some((name) => name.includes('\\') && !old.ancestors.has(name))) return [];
  const lost: ClassOutline[] = [];
  for (const before of old.ancestors.values()) {
    if (!before || before.isInternal || before.kind === 'trait') continue;
    // An ancestor may live on under another name. One that is gone is for `api-removed`.
    const after = await findClass(before.name, pair.now.find);
    const isLost = after && !current.ancestors.has(after.name.toLowerCase());
    if (isLost && (await shipped.code.holds(before.name))) lost.push(before);
  }
  return lost;
}

export const apiChanged = ruleOverPairs(async (pair, comparison) => {
  const { name } = pair.then.outline;
  const nature = newNature(pair.then.outline, pair.now.outline);
  const lost = (await lostAncestors(pair, comparison)).map((each) =>
    shortName(each.name) === shortName(name) ? each.name : shortName(each.name),
  );
  return [
    ...(nature ? [{ name, words: `makes ${shortName(name)} ${nature}` }] : []),
    ...lost.map((each) => ({
      name,
      words: `makes ${shortName(name)} no longer a kind of ${each}`,
    })),
    ...(await changedMethods(pair)),
  ];
});

/** Whether a method with the old signature is refused as an implementation of the new one. */
async function failsToImplement(old: Member, demand: Member, find: FindClass): Promise<boolean> {
  if (old.isStatic !== demand.isStatic || old.required > demand.required) return true;
  if (old.visibility !== 'public' && demand.visibility === 'public') return true;
  const isVariadic = ({ parameters }: Member): boolean => !!parameters.at(-1)?.isVariadic;
  if (isVariadic(demand) && !isVariadic(old)) return true;
  for (const [index, wanted] of demand.parameters.entries()) {
    const offered = parameterAt(old, index);
    if (offered?.isReference !== wanted.isReference) return true;
    if ((await isWithin(wanted.type, offered.type, find)) === false) return true;
  }
  // PHP gives `__toString` its return type by itself.
  if (!demand.returns || sameName(demand.label, '__toString()')) return false;
  return !old.returns || (await isWithin(old.returns, demand.returns, find)) === false;
}

/** Whether the declaration alone shows that nothing new is demanded, so that no parent need be read. */
function demandsTheSame({ then: { outline: then }, now: { outline: now } }: Pair): boolean {
  const demands = ({ parent, interfaces, traits, members }: ClassOutline): string =>
    JSON.stringify([parent, interfaces, traits, [...members.values()]], (key, value: unknown) =>
      key === 'line' || key === 'column' ? undefined : value,
    );
  return demands(then) === demands(now);
}

export const interfaceChanged = ruleOverPairs(async (pair) => {
  const { kind, isAbstract, isMeantFinal } = pair.then.outline;
  const isForHeirs = (kind === 'interface' || kind === 'trait' || isAbstract) && !isMeantFinal;
  if (!isForHeirs || kind !== pair.now.outline.kind || demandsTheSame(pair)) return [];
  const [old, current] = await Promise.all([membersOf(pair.then), membersOf(pair.now)]);
  if (old.ancestors.has('datetimeinterface')) return [];

  const isNew = (key: string): boolean =>
    !old.byKey.has(key) && !old.promised.has(key) && !old.open.has('method');
  const breaks: Break[] = [];
  const add = (label: string, words: (short: string) => string): void => {
    const { name, short } = memberOf(pair, label);
    breaks.push({ name, key: memberKey(label), words: words(short) });
  };
  const demanded = (short: string): string => `makes implementers write ${short}`;
  for (const [key, demand] of current.byKey) {
    const isOwn = demand.owner === pair.now.outline.name;
    const before = old.byKey.get(key);
    // What a remaining parent demands is reported there, and not for each heir.
    const isParents =
      !isOwn &&
      old.ancestors.has(demand.owner.toLowerCase()) &&
      !pair.then.outline.members.has(key);
    const mayBeInherited = !isOwn && kind !== 'interface' && current.open.has('method');
    if (!demand.isAbstract || demand.isInternal || before?.isInternal) continue;
    if (isParents || mayBeInherited || (kind !== 'interface' && current.promised.has(key)))
      continue;
    if (before ? !before.isAbstract : isNew(key)) add(demand.label, demanded);
    else if (before && (await failsToImplement(before, demand, pair.now.find)))
      add(demand.label, (short) => `makes implementers change ${short}`);
  }
  const builtIn = kind === 'interface' ? [...current.ancestors.keys()].flatMap(builtInDemands) : [];
  for (const label of new Set(builtIn))
    if (isNew(memberKey(label)) && !current.byKey.has(memberKey(label))) add(label, demanded);
  return breaks;
});
