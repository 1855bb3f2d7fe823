import semverSatisfies from 'semver/functions/satisfies.js';
import validRange from 'semver/ranges/valid.js';
import { satisfies, tryParseConstraint } from './constraint.js';
import { fitsLine, lineOfBranch, parseVersion, type Version } from './version.js';

export type ConstraintPolicy = 'as-needed' | 'always';

interface Dialect {
  isLeftAlone(constraint: string): boolean;
  accepts(version: Version, constraint: string): boolean;
  /** How many numbers a new caret range has. */
  caretNumbers: number;
}

const COMPOSER: Dialect = {
  isLeftAlone: (constraint) => /^(self\.version$|\*?(@\w+)?$|dev-[^|]*$)/i.test(constraint),
  accepts: (version, constraint) => satisfies(version.text, constraint),
  caretNumbers: 2,
};

const NPM: Dialect = {
  // What is no range is a tag, a path, a URL or an alias: a package from elsewhere.
  isLeftAlone: (constraint) =>
    [null, '*'].includes(validRange(constraint)) || /^[~^]$/.test(constraint),
  accepts: (version, constraint) => semverSatisfies(version.text, constraint),
  caretNumbers: 3,
};

const RANGE =
  /^(?<operator>\^|~|>=\s*)(?<v>v?)(?<numbers>\d+(?:\.\d+)*)(?:-[\w.]+)?(?<flag>@\w+)?$/;
const WILDCARD = /^(?<v>v?)(?<numbers>\d+(?:\.\d+)*)(?<rest>(?:\.[*xX])+(?:@\w+)?)$/;
const EXACT = /^(?<lead>={0,2}\s*v?)(?<number>\d[\w.+-]*)(?<flag>@\w+)?$/;

function numbersOf(version: Version, length: number): string {
  return Array.from({ length }, (_, index) => version.core[index] ?? 0).join('.');
}

export function isExactVersion(constraint: string): boolean {
  const number = EXACT.exec(constraint.trim())?.groups?.number;
  return number !== undefined && parseVersion(number) !== undefined;
}

/** The constraint rewritten in its own style, then more precisely in case that is not enough. */
function rewrites(constraint: string, version: Version, dialect: Dialect): string[] {
  const separator = /\s*\|\|?\s*/.exec(constraint)?.[0];
  if (separator !== undefined) {
    const bounds = [numbersOf(version, dialect.caretNumbers), version.text];
    return bounds.map((bound) => `${constraint}${separator}^${bound}`);
  }
  const form = RANGE.exec(constraint) ?? WILDCARD.exec(constraint);
  if (form?.groups) {
    const { operator = '', v = '', numbers = '', rest = '', flag = '' } = form.groups;
    const length = numbers.split('.').length;
    const bounds = [numbersOf(version, length), ...(rest ? [] : [version.text])];
    return bounds.map((bound) => `${operator}${v}${bound}${rest}${flag}`);
  }
  const { lead = '', flag = '' } = EXACT.exec(constraint)?.groups ?? {};
  return isExactVersion(constraint) ? [`${lead}${version.text}${flag}`] : [];
}

function withFloorAtMinor(constraint: string, version: Version): string {
  const { operator, v = '', numbers = '', flag = '' } = RANGE.exec(constraint)?.groups ?? {};
  if (operator === undefined) return constraint;
  const floor = numbers.split('.').map(Number);
  const [major, minor] = version.core;
  if (floor[0] === major && (floor[1] ?? 0) === minor) return constraint;
  const raised = [major, minor, ...floor.slice(2).fill(0)].join('.');
  return `${operator}${v}${raised}${flag}`;
}

/** For each alternative that is no named branch: the sign of its lowest version less this one. */
function compareFloors(constraint: string, { core }: Version): number[] {
  return constraint.split(/\|+/).flatMap((alternative) => {
    if (/^\s*dev-/i.test(alternative)) return [];
    const numbers = /^\s*(?:workspace:)?[\^~>=\s]*v?(\d+(?:\.\d+)*)/.exec(alternative)?.[1];
    const floor = numbers?.split('.').map(Number) ?? [0];
    return Math.sign(core.map((number, index) => (floor[index] ?? 0) - number).find(Boolean) ?? 0);
  });
}

/** Whether all that the constraint allows is above the version, so that it would have to be lowered. */
export function isAhead(constraint: string, version: Version): boolean {
  const signs = compareFloors(constraint, version);
  return signs.length > 0 && signs.every((sign) => sign > 0);
}

/** Whether the constraint allows nothing below the version's three numbers. */
export function startsAt(constraint: string, version: Version): boolean {
  const signs = compareFloors(constraint, version);
  return signs.length > 0 && signs.every((sign) => sign >= 0);
}

/** Whether a Composer constraint allows nothing but branches, as `dev-main` and `1.2.x-dev` do. */
export function namesOnlyBranches(constraint: string): boolean {
  const isBranch = /^(dev-|v?\d[\d.]*(\.[x*])+-dev\b)/i;
  return constraint.split(/\|+/).every((alternative) => isBranch.test(alternative.trim()));
}

/** Whether the constraint allows the version, or is not about versions at all. */
export function accepts(ecosystem: 'composer' | 'npm', written: string, version: Version): boolean {
  const dialect = ecosystem === 'composer' ? COMPOSER : NPM;
  const constraint = written.trim().replace(/^workspace:/, '');
  return (
    dialect.isLeftAlone(constraint) ||
    staysOnBranch(constraint, version) ||
    dialect.accepts(version, constraint)
  );
}

/** Whether `accepts` can judge the constraint. For npm, what is no range is a package from elsewhere. */
export function isReadable(ecosystem: 'composer' | 'npm', constraint: string): boolean {
  return ecosystem === 'npm' || tryParseConstraint(constraint) !== undefined;
}

/** Whether the constraint excludes the version, and not because it runs ahead of it. */
export function lagsBehind(
  ecosystem: 'composer' | 'npm',
  constraint: string,
  version: Version,
): boolean {
  return (
    isReadable(ecosystem, constraint) &&
    !isAhead(constraint, version) &&
    !accepts(ecosystem, constraint, version)
  );
}

/** Whether the constraint names a numbered branch, such as `1.2.x-dev`, that the version belongs to. */
function staysOnBranch(constraint: string, version: Version): boolean {
  const line = /^(v?\d[\d.]*?)(?:\.[x*])+-dev\b[^|]*$/i.exec(constraint)?.[1];
  return line !== undefined && fitsLine(version, lineOfBranch(line));
}

/** The only range of a constraint whose other alternatives are branches, as in `^0.9.0 || 1.x-dev`. */
function rangeBesideBranches(constraint: string): string | undefined {
  const alternatives = constraint.split(/\|+/).map((each) => each.trim());
  const [range = '', other] = alternatives.filter((each) => !namesOnlyBranches(each));
  return alternatives.length > 1 && other === undefined && /^\S+$/.test(range) ? range : undefined;
}

/** The constraint on a sibling once it has this version; undefined when a person must decide. It is never lowered. */
export function raiseConstraint(
  ecosystem: 'composer' | 'npm',
  written: string,
  version: Version,
  policy: ConstraintPolicy,
): string | undefined {
  const dialect = ecosystem === 'composer' ? COMPOSER : NPM;
  const constraint = written.trim().replace(/^workspace:/, '');
  if (dialect.isLeftAlone(constraint) || staysOnBranch(constraint, version)) return written;
  if (isAhead(constraint, version)) return undefined;
  const range = policy === 'always' ? rangeBesideBranches(constraint) : undefined;
  const replaced = range && raiseConstraint(ecosystem, range, version, policy);
  if (replaced) return written.replace(/[^|\s]+/g, (each) => (each === range ? replaced : each));
  const candidates = dialect.accepts(version, constraint)
    ? [policy === 'always' ? withFloorAtMinor(constraint, version) : constraint, constraint]
    : rewrites(constraint, version, dialect);
  const raised = candidates.find((candidate) => dialect.accepts(version, candidate));
  return raised === undefined ? undefined : written.replace(constraint, () => raised);
}

/** One alternative, starting at the version and in its own style; undefined for another form. */
function restarted(alternative: string, version: Version): string | undefined {
  const range = RANGE.exec(alternative)?.groups;
  if (!range) return rewrites(alternative, version, COMPOSER)[0];
  const { operator = '', v = '', numbers = '', flag = '' } = range;
  const omitsPatch = numbers.split('.').length < 3 && /^\d+\.\d+\.0$/.test(version.text);
  return `${operator}${v}${omitsPatch ? numbersOf(version, 2) : version.text}${flag}`;
}

/**
 * The constraint starting at this very version, even where that lowers it. Of several ranges the last
 * gives the style, and branches stay. Undefined where it has no range in a known form.
 */
export function constraintStartingAt(written: string, version: Version): string | undefined {
  const constraint = written.trim().replace(/^workspace:/, '');
  const separator = /\s*\|\|?\s*/.exec(constraint)?.[0] ?? '||';
  const alternatives = constraint.split(/\|+/).map((each) => each.trim());
  const last = alternatives.findLastIndex((each) => !namesOnlyBranches(each));
  const range = restarted(alternatives[last] ?? '', version);
  if (range === undefined) return undefined;
  const kept = alternatives.flatMap((each, index) => {
    if (index === last) return [range];
    return namesOnlyBranches(each) ? [each] : [];
  });
  return written.replace(constraint, () => kept.join(separator));
}

/** Moves an alias such as `1.2.x-dev` up to the version's line, keeping its precision. */
export function raiseBranchAlias(alias: string, version: Version): string {
  return alias.replace(/(?<=^v?)\d+(?:\.\d+)*(?=(?:\.[x*])*-dev$)/i, (numbers) => {
    const line = numbers.split('.').map(Number);
    const difference = line
      .map((number, index) => (version.core[index] ?? 0) - number)
      .find(Boolean);
    return (difference ?? 0) > 0 ? numbersOf(version, line.length) : numbers;
  });
}
