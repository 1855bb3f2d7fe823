import { sameName } from '../../../php/names.js';
import { memberKey, type ClassOutline, type Member } from '../../../php/outline/types.js';
import type { Found } from './code.js';

export type FindClass = (name: string) => Promise<Found | undefined>;

/** All that a class offers, with what it inherits. */
export interface Members {
  /** By `memberKey`, each with the class that declares it. */
  byKey: Map<string, Member & { owner: string }>;
  /** The class and all that it inherits from, by their names in lower case. */
  ancestors: Map<string, ClassOutline | undefined>;
  /** The keys that `@method` and `@property` tags name. */
  tagged: Set<string>;
  /** The keys that PHP's own classes supply, or that may lie in code which does not parse. */
  promised: Set<string>;
  /** The kinds of member that an unknown parent, trait or interface may supply. */
  open: Set<Member['kind']>;
}

export const CONSTRUCTOR = '__construct()';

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
  return {
    byKey: new Map(),
    ancestors: new Map(),
    tagged: new Set(),
    promised: new Set(),
    open: new Set(),
  };
}

/** The methods that implementers of one of PHP's own interfaces must write. */
export function builtInDemands(lowerCaseName: string): string[] {
  const [, methods] = [...BUILT_IN].find(([name]) => sameName(name, lowerCaseName)) ?? [];
  return methods && methods !== THROWABLE ? methods.split(' ').map((name) => `${name}()`) : [];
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
    ancestors: new Map([[name.toLowerCase(), undefined]]),
    promised: new Set(keys),
    open: new Set(keys ? [] : kinds),
  };
}

/** Adds what is inherited. A member that is there already stays, unless it has no body. */
function inherit(members: Members, inherited: Members): void {
  for (const [key, member] of inherited.byKey) {
    const known = members.byKey.get(key);
    // A method that meets a demand marked `@internal` is internal too.
    const demand = inherited.ancestors.get(member.owner.toLowerCase())?.members.get(key);
    if (!known || (known.isAbstract && !member.isAbstract)) members.byKey.set(key, member);
    else if (demand?.isAbstract && demand.isInternal)
      members.byKey.set(key, { ...known, isInternal: true });
  }
  for (const [name, outline] of inherited.ancestors) members.ancestors.set(name, outline);
  for (const key of inherited.tagged) members.tagged.add(key);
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
function ownMembers(outline: ClassOutline): Members {
  const { name, members, tagged, unread, isInternal } = outline;
  const entries = [...members].map(
    ([key, each]) =>
      [key, { ...each, owner: name, isInternal: each.isInternal || isInternal }] as const,
  );
  return {
    ...none(),
    byKey: new Map(entries),
    ancestors: new Map([[name.toLowerCase(), outline]]),
    tagged: new Set(tagged),
    promised: new Set(unread),
  };
}

/** One version of a class, and how to find the classes that it names. */
export interface Side {
  outline: ClassOutline;
  find: FindClass;
}

/** Collects a class's members from itself, its traits, its parents and its interfaces, in that order. */
export function membersOf({ outline: start, find }: Side): Promise<Members> {
  const anything: Member['kind'][] = ['method', 'property', 'constant'];
  // An interface adds methods only to a class that need not implement them.
  const mayLackMethods = start.isAbstract || start.kind === 'interface';
  // Each ancestor is collected once. One that is still without members is its own ancestor.
  const collected = new Map<ClassOutline, Members | undefined>();

  async function inheritedFrom(name: string, kinds: Member['kind'][]): Promise<Members> {
    const found = await findClass(name, find);
    const members = found && (collected.has(found) ? collected.get(found) : await collect(found));
    return members ?? unknownMembers(name, kinds);
  }

  async function collect(outline: ClassOutline): Promise<Members> {
    collected.set(outline, undefined);
    const fromTraits = none();
    for (const name of outline.traits) inherit(fromTraits, await inheritedFrom(name, anything));
    adapt(fromTraits, outline);

    const members = ownMembers(outline);
    inherit(members, fromTraits);
    if (outline.parent) inherit(members, await inheritedFrom(outline.parent, anything));
    for (const name of outline.interfaces)
      inherit(members, await inheritedFrom(name, mayLackMethods ? anything : ['constant']));
    collected.set(outline, members);
    return members;
  }
  return collect(start);
}
