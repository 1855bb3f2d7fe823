import {
  memberKey,
  type ClassOutline,
  type Member,
  type Place,
} from '../../../php/outline/types.js';
import type { Found } from './code.js';

export type FindClass = (name: string) => Promise<Found | undefined>;

/** All that a class offers, with what it inherits. */
export interface Members {
  /** By `memberKey`, each with the class that declares it. */
  byKey: Map<string, Member & { owner: string }>;
  /** The class and all that it inherits from, in lower case. */
  ancestors: Set<string>;
  /** The keys that `@method` and `@property` tags or PHP's own classes supply. */
  promised: Set<string>;
  /** The kinds of member that an unknown parent, trait or interface may supply. */
  open: Set<Member['kind']>;
}

const CONSTRUCTOR = '__construct()';

const THROWABLE =
  'getMessage getCode getFile getLine getTrace getTraceAsString getPrevious __toString';
const ITERATOR = 'current key next rewind valid';
/** The methods of PHP's own most common parents, none of which has a public constant or property. */
const BUILT_IN = new Map(
  Object.entries({
    ArrayAccess: 'offsetExists offsetGet offsetSet offsetUnset',
    Countable: 'count',
    Iterator: ITERATOR,
    IteratorAggregate: 'getIterator',
    JsonSerializable: 'jsonSerialize',
    Serializable: 'serialize unserialize',
    Stringable: '__toString',
    Throwable: THROWABLE,
    Traversable: '',
  }),
);
const BUILT_IN_EXCEPTION =
  /^(Runtime|Logic|InvalidArgument|UnexpectedValue|Domain|OutOfBounds|OutOfRange|BadMethodCall)?Exception$/;

function none(): Members {
  return { byKey: new Map(), ancestors: new Set(), promised: new Set(), open: new Set() };
}

/** Follows aliases to a class. Undefined where it cannot be read. */
export async function findClass(name: string, find: FindClass): Promise<ClassOutline | undefined> {
  let found = await find(name);
  if (typeof found === 'object' && 'aliasOf' in found) found = await find(found.aliasOf);
  return typeof found === 'object' && 'members' in found ? found : undefined;
}

/** What a class from outside the project may supply. */
function unknownMembers(name: string, kinds: readonly Member['kind'][]): Members {
  const methods = BUILT_IN_EXCEPTION.test(name) ? `__construct ${THROWABLE}` : BUILT_IN.get(name);
  const keys = methods?.split(' ').map((method) => memberKey(`${method}()`));
  return {
    ...none(),
    ancestors: new Set([name.toLowerCase()]),
    promised: new Set(keys),
    open: new Set(keys ? [] : kinds),
  };
}

/** Adds what is inherited. A member that is there already stays, unless it has no body. */
function inherit(members: Members, inherited: Members): void {
  for (const [key, member] of inherited.byKey) {
    const known = members.byKey.get(key);
    if (!known || (known.isAbstract && !member.isAbstract)) members.byKey.set(key, member);
  }
  for (const name of inherited.ancestors) members.ancestors.add(name);
  for (const key of inherited.promised) members.promised.add(key);
  for (const kind of inherited.open) members.open.add(kind);
}

function adapt(fromTraits: Members, { adaptations, name: owner }: ClassOutline): void {
  const original = new Map(fromTraits.byKey);
  for (const { method, alias, visibility } of adaptations) {
    const member = original.get(method);
    if (!member) continue;
    const label = alias ?? member.label;
    const adapted = { ...member, owner, label, visibility: visibility ?? member.visibility };
    fromTraits.byKey.set(memberKey(label), adapted);
  }
}

/** The members that a class declares itself. Those of an internal class are all internal. */
function ownMembers({ name, members, tagged, isInternal }: ClassOutline): Members {
  const entries = [...members].map(
    ([key, each]) =>
      [key, { ...each, owner: name, isInternal: each.isInternal || isInternal }] as const,
  );
  const ancestors = new Set([name.toLowerCase()]);
  return { ...none(), byKey: new Map(entries), ancestors, promised: new Set(tagged) };
}

/** Collects a class's members from itself, its traits, its parents and its interfaces, in that order. */
async function membersOf(
  outline: ClassOutline,
  find: FindClass,
  heirs: readonly ClassOutline[] = [],
): Promise<Members> {
  const line = [...heirs, outline];
  const inheritedFrom = async (name: string, kinds: Member['kind'][]): Promise<Members> => {
    const found = await findClass(name, find);
    return found && !line.includes(found)
      ? membersOf(found, find, line)
      : unknownMembers(name, kinds);
  };
  const anything: Member['kind'][] = ['method', 'property', 'constant'];
  const fromTraits = none();
  for (const name of outline.traits) inherit(fromTraits, await inheritedFrom(name, anything));
  adapt(fromTraits, outline);

  const members = ownMembers(outline);
  inherit(members, fromTraits);
  if (outline.parent) inherit(members, await inheritedFrom(outline.parent, anything));
  // An interface adds methods only to a class that need not implement them.
  const [first = outline] = heirs;
  const mayLackMethods = first.isAbstract || first.kind === 'interface';
  for (const name of outline.interfaces)
    inherit(members, await inheritedFrom(name, mayLackMethods ? anything : ['constant']));
  return members;
}

/** A change to one member that breaks its callers. */
export interface Break {
  label: string;
  change: 'gone' | 'protected' | 'private' | 'arguments';
  /** How many arguments it needs now. */
  required: number;
  /** Where the class declares the member now, if it does. */
  place: Place | undefined;
}

export interface Side {
  outline: ClassOutline;
  find: FindClass;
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
  isAbstract: false,
  isInternal: false,
  line: 1,
  column: 1,
};

function isForCallers(key: string, member: Member, { kind, isAbstract }: ClassOutline): boolean {
  if (member.visibility !== 'public' || member.isInternal) return false;
  if (key === CONSTRUCTOR) return kind === 'class' && !isAbstract;
  if (member.kind === 'method' && key.startsWith('__')) return CALLED_MAGIC.includes(key);
  // A trait's abstract method is a demand on the class that uses it.
  return !(kind === 'trait' && member.isAbstract);
}

function changeOf(before: Member, after: Member | undefined): Break['change'] | undefined {
  if (!after) return 'gone';
  if (after.visibility !== 'public') return after.visibility;
  return after.required > before.required ? 'arguments' : undefined;
}

/** Whether the two declarations alone show that nothing broke, so that no parent need be read. */
function isPlainlyCompatible(then: ClassOutline, now: ClassOutline): boolean {
  const keepsAncestors =
    then.parent === now.parent &&
    then.traits.every((name) => now.traits.includes(name)) &&
    then.interfaces.every((name) => now.interfaces.includes(name)) &&
    JSON.stringify(then.adaptations) === JSON.stringify(now.adaptations);
  const gainsConstructor = now.members.has(CONSTRUCTOR) && !then.members.has(CONSTRUCTOR);
  const keepsMembers = [...then.members].every(
    ([key, each]) => !isForCallers(key, each, then) || !changeOf(each, now.members.get(key)),
  );
  return keepsAncestors && !gainsConstructor && keepsMembers;
}

/** Whether something else may now answer for a member that is gone or hidden. */
function isCovered(key: string, { kind }: Member, then: Members, now: Members): boolean {
  if (now.promised.has(key) && !(key === CONSTRUCTOR && now.byKey.has(key))) return true;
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

/** What breaks the callers of a class between two versions of it. */
export async function findBreaks(then: Side, now: Side): Promise<Break[]> {
  if (isPlainlyCompatible(then.outline, now.outline)) return [];
  const collect = async ({ outline, find }: Side): Promise<Members> =>
    withConstructor(await membersOf(outline, find), outline.name);
  const [old, current] = await Promise.all([collect(then), collect(now)]);

  return [...old.byKey].flatMap(([key, before]): Break[] => {
    const after = current.byKey.get(key);
    // What a remaining parent or trait has changed is reported there, and not for each heir.
    const isParents =
      before.owner !== then.outline.name &&
      current.ancestors.has(before.owner.toLowerCase()) &&
      after?.owner !== now.outline.name;
    const change = changeOf(before, after);
    if (!change || isParents || !isForCallers(key, before, then.outline)) return [];
    if (change !== 'arguments' && isCovered(key, before, old, current)) return [];
    const place = now.outline.members.get(key);
    return [{ label: before.label, change, required: after?.required ?? 0, place }];
  });
}
