import { sameName } from '../../../php/names.js';
import { isOwnType } from '../../../php/outline/read-type.js';
import type { Member, Parameter, Type } from '../../../php/outline/types.js';
import { findClass, membersOf, type FindClass } from './members.js';

/** Undefined where it cannot be told. */
type Verdict = boolean | undefined;

const ANYTHING: Type = ['mixed'];

function every(verdicts: readonly Verdict[]): Verdict {
  if (verdicts.includes(false)) return false;
  return verdicts.includes(undefined) ? undefined : true;
}

function some(verdicts: readonly Verdict[]): Verdict {
  if (verdicts.includes(true)) return true;
  return verdicts.includes(undefined) ? undefined : false;
}

/** Whether a type stands for objects of a class that the name alone does not give. */
function isRelative(type: string): boolean {
  return ['self', 'static', 'parent'].includes(type) || type.includes('&');
}

/** Whether every value of one alternative is one of another. */
async function fits(narrow: string, wide: string, find: FindClass): Promise<Verdict> {
  if (sameName(narrow, wide) || narrow === 'never') return true;
  if (wide === 'mixed') return narrow !== 'void';
  const isObject = (type: string): boolean => !isOwnType(type) || isRelative(type);
  if (!isObject(narrow)) return false;
  if (!isObject(wide)) return wide === 'callable' ? undefined : wide === 'object';
  const [outline, other] = [await findClass(narrow, find), await findClass(wide, find)];
  if (!outline) return undefined;
  const { ancestors } = await membersOf({ outline, find });
  return ancestors.has((other?.name ?? wide).toLowerCase()) || (other && false);
}

/** Whether every value of one type is one of another. No type is `mixed`. */
export async function isWithin(
  narrow: Type | undefined,
  wide: Type | undefined,
  find: FindClass,
): Promise<Verdict> {
  const each = (narrow ?? ANYTHING).map(async (one) =>
    some(await Promise.all((wide ?? ANYTHING).map((other) => fits(one, other, find)))),
  );
  return every(await Promise.all(each));
}

/** Whether a value may be of both alternatives. */
async function mayMeet(first: string, second: string, find: FindClass): Promise<boolean> {
  const pair = [first, second];
  if (pair.includes('callable') && pair.some((type) => /^(string|array|object)$/.test(type)))
    return true;
  if ((await fits(first, second, find)) !== false || (await fits(second, first, find)) !== false)
    return true;
  const classes = await Promise.all(pair.map((name) => findClass(name, find)));
  const kinds = classes.map((each) => (each?.isFinal ? 'final' : each?.kind));
  // An heir may implement any interface.
  return (
    kinds.includes('interface') && kinds.every((kind) => kind === 'interface' || kind === 'class')
  );
}

/** Whether two types surely have no value in common. */
export async function areApart(first: Type, second: Type, find: FindClass): Promise<boolean> {
  const values = (type: Type): Type => type.map((each) => (each === 'void' ? 'null' : each));
  for (const one of values(first))
    for (const other of values(second)) if (await mayMeet(one, other, find)) return false;
  return true;
}

/** The parameter that takes the argument at a position. */
export function parameterAt({ parameters }: Member, index: number): Parameter | undefined {
  const last = parameters.at(-1);
  return parameters[index] ?? (last?.isVariadic ? last : undefined);
}
