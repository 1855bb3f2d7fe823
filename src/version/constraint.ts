import { checkValue, TEXT } from '../check-input.js';
import { quote, UserError } from '../errors.js';
import { compareNormalized, isNamedBranch, normalizeVersion } from './composer-version.js';
import { tryParseConstraint, type Bound, type Constraint } from './constraint-parser.js';

export { tryParseConstraint, type Constraint } from './constraint-parser.js';

/** Whether Composer would accept the version for the constraint, stability settings aside. */
export function satisfies(version: string, constraint: string): boolean {
  checkValue('The constraint', constraint, TEXT);
  const normalized = normalizeVersion(version);
  return allows(parseConstraint(constraint), normalized);
}

export function parseConstraint(text: string): Constraint {
  const constraint = tryParseConstraint(text);
  if (constraint) return constraint;
  throw new UserError(
    `${quote(text)} is not a constraint that Composer understands. ` +
      'Write it like ^1.2, ~1.2.3, 1.2.*, ">=1.2 <2.0" or dev-main.',
  );
}

export function allows(constraint: Constraint, normalized: string): boolean {
  return constraint.some((bounds) => bounds.every((bound) => holds(bound, normalized)));
}

export function exactly(normalized: string): Constraint {
  return [[{ operator: '==', version: normalized }]];
}

/** Whether a requirement can be met by a provided range. Like Composer, compares bounds in pairs. */
export function overlaps(first: Constraint, second: Constraint): boolean {
  return first.some((ours) =>
    second.some((theirs) => ours.every((a) => theirs.every((b) => areCompatible(a, b)))),
  );
}

/** Whether the bounds contradict each other in every alternative, as in `>2 <1`. */
export function matchesNothing(constraint: Constraint): boolean {
  const isSingleBound = constraint.length === 1 && constraint[0]?.length === 1;
  return !isSingleBound && !constraint.some(isSatisfiable);
}

function isSatisfiable(bounds: readonly Bound[]): boolean {
  const holdsAll = (version: string): boolean => bounds.every((bound) => holds(bound, version));
  const exact = bounds.find(({ operator }) => operator === '==');
  if (exact) return holdsAll(exact.version);

  const limits = bounds.filter(({ operator }) => operator !== '!=');
  if (limits.some(({ version }) => isNamedBranch(version))) return false;
  const versionsOf = (direction: string): string[] =>
    limits.filter(({ operator }) => operator.startsWith(direction)).map(({ version }) => version);
  const floor = ['0.0.0.0-dev', ...versionsOf('>')].sort(compareNormalized).at(-1) ?? '';
  const ceiling = versionsOf('<').sort(compareNormalized)[0];
  return ceiling === undefined || compareNormalized(floor, ceiling) < 0 || holdsAll(floor);
}

function holds({ operator, version }: Bound, candidate: string): boolean {
  // Named branches have no order: they are only ever the same or different.
  if (isNamedBranch(version) || isNamedBranch(candidate)) {
    return operator === (version === candidate ? '==' : '!=');
  }
  const order = compareNormalized(candidate, version);
  if (operator === '!=') return order !== 0;
  if (order === 0) return operator.includes('=');
  return operator.includes(order < 0 ? '<' : '>');
}

function areCompatible(a: Bound, b: Bound): boolean {
  if (a.operator === '==') return holds(b, a.version);
  if (b.operator === '==') return holds(a, b.version);
  const limits = [a, b].filter(({ operator }) => operator !== '!=');
  if (limits.some(({ version }) => isNamedBranch(version))) return false;
  if (limits.length < 2 || a.operator[0] === b.operator[0]) return true;
  return holds(a, b.version) && holds(b, a.version);
}
