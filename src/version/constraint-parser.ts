import {
  fourParts,
  parseStability,
  SUFFIX,
  trimAscii,
  tryNormalizeVersion,
  withoutAlias,
} from './composer-version.js';

export type Operator = '==' | '!=' | '<' | '<=' | '>' | '>=';

export interface Bound {
  readonly operator: Operator;
  /** Normalised. */
  readonly version: string;
}

/** Alternatives, each a list of bounds that must all hold. `*` is one alternative with no bounds. */
export type Constraint = readonly (readonly Bound[])[];

/** A version inside a range, where it matters how many numbers were written. */
interface Endpoint {
  numbers: string[];
  normalized: string | undefined;
  hasSuffix: boolean;
  isBranch: boolean;
}

const ENDPOINT = new RegExp(
  `^v?(?<numbers>\\d+(?:\\.\\d+){0,3})(?:${SUFFIX}|(?<branch>\\.[x*][.-]?dev))(?:\\+\\S+)?$`,
  'i',
);
// Case-sensitive on lower-cased text: to Composer, `>=1.0-RC1` includes 1.0-RC1-dev.
const STATES_STABILITY = new RegExp(`-${SUFFIX.replace('|rc|', '|')}$`);
const OTHER_SPELLINGS: Readonly<Record<string, Operator>> = { '<>': '!=', '=': '==' };
const LOWEST = '0.0.0.0-dev';

// Monorepos and lock files repeat the same few constraints hundreds of times.
const recent = new Map<string, Constraint | undefined>();
const MAX_RECENT = 1000;

export function tryParseConstraint(text: string): Constraint | undefined {
  if (!recent.has(text)) {
    if (recent.size >= MAX_RECENT) recent.clear();
    recent.set(text, parseAlternatives(text));
  }
  return recent.get(text);
}

function parseAlternatives(text: string): Constraint | undefined {
  const alternatives: Bound[][] = [];
  for (const alternative of trimAscii(text).split(/\|\|?/)) {
    const terms = splitTerms(trimAscii(alternative)).map(parseTerm);
    if (!terms.every((bounds) => bounds !== undefined)) return undefined;
    alternatives.push(terms.flat());
  }
  return alternatives;
}

/** Spaces and commas mean "and", except inside `>= 1`, `1 - 2` and `a as b`. */
function splitTerms(text: string): string[] {
  const terms: string[] = [];
  let start = 0;
  for (const { 0: gap, index } of text.matchAll(/[ ,]+/g)) {
    const end = index + gap.length;
    const before = text.slice(Math.max(index - 2, 0), index);
    const after = text.slice(end, end + 2);
    const isStray = before === '' || after === '' || /,.*,/.test(gap);
    const followsHyphen = before.endsWith('-') && (gap === ' ' || gap.startsWith(','));
    const joins = followsHyphen || (gap.length === 1 && /^(-|as)/.test(after));
    if (isStray || joins || /([<>=]|as)$/.test(before)) continue;
    terms.push(text.slice(start, index));
    start = end;
  }
  return [...terms, text.slice(start)];
}

function parseTerm(written: string): Bound[] | undefined {
  const unaliased = withoutAlias(written);
  const flagged = /^([^,\s]*?)@(stable|rc|beta|alpha|dev)$/i.exec(unaliased);
  const unflagged = flagged ? flagged[1] || '*' : unaliased;
  const term = unflagged.replace(/^(dev-[^,\s@]+?|[^,\s@]+?\.x-dev)#.+$/is, '$1');

  if (/^[x*]$/i.test(term)) return [];
  if (/^v?[x*](\.[x*])*$/i.test(term)) return [{ operator: '>=', version: LOWEST }];
  return (
    tildeOrCaret(term) ?? wildcard(term) ?? hyphenRange(term) ?? comparison(term, flagged?.[2])
  );
}

function tildeOrCaret(term: string): Bound[] | undefined {
  const from = /^[~^]/.test(term) ? endpoint(term.slice(1)) : undefined;
  if (!from) return undefined;
  const { numbers, hasSuffix, isBranch } = from;
  const lowest = hasSuffix ? from.normalized : tryNormalizeVersion(`${term.slice(1)}-dev`);
  if (lowest === undefined) return undefined;
  const fixedCount = term.startsWith('~')
    ? Math.max(numbers.length - (isBranch ? 0 : 1), 1)
    : Math.min(numbers.findIndex((number) => number !== '0') + 1 || numbers.length, 3);
  return [{ operator: '>=', version: lowest }, below(numbers.slice(0, fixedCount))];
}

function wildcard(term: string): Bound[] | undefined {
  const numbers = /^v?(\d+(?:\.\d+){0,2})(?:\.[xX*])+$/.exec(term)?.[1]?.split('.');
  if (!numbers) return undefined;
  const version = `${fourParts(numbers, '0')}-dev`;
  return version === LOWEST ? [below(numbers)] : [{ operator: '>=', version }, below(numbers)];
}

function hyphenRange(term: string): Bound[] | undefined {
  const [from, to] = /^(\S+) +- +(\S+)$/.exec(term)?.slice(1).map(endpoint) ?? [];
  if (!from?.normalized || !to?.normalized) return undefined;
  const isComplete = to.numbers.length >= 3 || to.hasSuffix;
  return [
    { operator: '>=', version: from.hasSuffix ? from.normalized : `${from.normalized}-dev` },
    isComplete ? { operator: '<=', version: to.normalized } : below(to.numbers),
  ];
}

function comparison(term: string, flag = 'stable'): Bound[] | undefined {
  const [, symbol = '==', written = ''] = /^(<>|!=|[<>=]=?)?[ \t-\r]*(.*)/.exec(term) ?? [];
  const operator = OTHER_SPELLINGS[symbol] ?? (symbol as Operator);
  // `feature-dev` is an old spelling of `dev-feature`.
  const oldBranch = /^([a-zA-Z\d./-]*)-dev$/.exec(written)?.[1];
  const version =
    tryNormalizeVersion(written) ?? (oldBranch === undefined ? undefined : `dev-${oldBranch}`);
  if (version === undefined) return undefined;

  if (operator !== '==' && flag !== 'stable' && parseStability(version) === 'stable') {
    return [{ operator, version: `${version}-${flag}` }];
  }
  const cutsBelowPrereleases =
    (operator === '<' || operator === '>=') &&
    !STATES_STABILITY.test(written.toLowerCase()) &&
    !written.startsWith('dev-');
  return [{ operator, version: cutsBelowPrereleases ? `${version}-dev` : version }];
}

function endpoint(text: string): Endpoint | undefined {
  const { numbers, stage, dev, branch } = ENDPOINT.exec(text)?.groups ?? {};
  const hasSuffix = Boolean(stage ?? dev ?? branch);
  const normalized = tryNormalizeVersion(text);
  if (numbers === undefined || (hasSuffix && normalized === undefined)) return undefined;
  return { numbers: numbers.split('.'), normalized, hasSuffix, isBranch: Boolean(branch) };
}

/** Everything before the next line: for 1.2, before the first prerelease of 1.3. */
function below(line: readonly string[]): Bound {
  const next = [...line.slice(0, -1), String(BigInt(line.at(-1) ?? 0) + 1n)];
  return { operator: '<', version: `${fourParts(next, '0')}-dev` };
}
