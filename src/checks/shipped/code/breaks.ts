import type { ClassOutline, Member, Place } from '../../../php/outline/types.js';
import { CONSTRUCTOR, membersOf, type FindClass, type Members } from './members.js';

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
