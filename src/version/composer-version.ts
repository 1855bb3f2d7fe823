import { checkValue, TEXT } from '../check-input.js';
import { quote, UserError } from '../errors.js';

export type Stability = 'dev' | 'alpha' | 'beta' | 'RC' | 'stable';

/** What may follow a version's numbers, as in `-beta.2-dev`. For case-insensitive patterns. */
export const SUFFIX =
  '[._-]?(?:(?<stage>stable|alpha|beta|patch|rc|pl|a|b|p)(?<count>[.-]?\\d+(?:[.-]\\d+)*)?)?' +
  '(?<dev>[.-]?dev)?';

/** Stands for the `x` of a numbered branch, which sorts above every release on that branch. */
const BRANCH_TIP = '9999999';

const NUMBERED = new RegExp(`^v?(?<numbers>\\d{1,5}(?:\\.\\d+){0,3})${SUFFIX}$`, 'i');
const DATED = new RegExp(
  `^v?(?<numbers>\\d{4}(?:[.:-]?\\d\\d){1,6}(?:[.:-]?\\d{1,3}){0,2})${SUFFIX}$`,
  'i',
);
const ENDING = new RegExp(`${SUFFIX}(?:\\+.*)?$`, 'i');

const STAGE_NAMES: Readonly<Record<string, string>> = {
  a: 'alpha',
  b: 'beta',
  p: 'patch',
  pl: 'patch',
  rc: 'RC',
};

/** Composer's canonical form, such as `1.2.0.0-RC1` for `v1.2-rc.1`. */
export function normalizeVersion(version: string): string {
  checkValue('The version', version, TEXT);
  const normalized = tryNormalizeVersion(version);
  if (normalized !== undefined) return normalized;
  throw new UserError(
    `${quote(version)} is not a version that Composer understands. ` +
      'Write it like 1.2.3, 1.2.3-beta.1, 1.2.x-dev or dev-main.',
  );
}

export function tryNormalizeVersion(version: string): string | undefined {
  const bare = withoutAlias(trimAscii(version)).replace(/@(stable|rc|beta|alpha|dev)$/i, '');
  if (/^(master|trunk|default)$/.test(bare)) return `dev-${bare}`;
  if (/^dev-/i.test(bare)) return `dev-${bare.slice(4)}`;

  const release = bare.replace(/^([^,\s+]+)\+\S+$/, '$1');
  const numbered = NUMBERED.exec(release)?.groups;
  if (numbered) return fourParts(numbered.numbers?.split('.') ?? [], '0') + suffixOf(numbered);
  const dated = DATED.exec(release)?.groups;
  if (dated) return (dated.numbers ?? '').replace(/\D/g, '.') + suffixOf(dated);
  return /dev$/i.test(release) ? numberedBranch(release.replace(/[.-]?dev$/i, '')) : undefined;
}

/** The version of a branch named like `2.1` or `v3.x`; undefined for any other name. */
export function numberedBranch(name: string): string | undefined {
  const numbers = /^v?(\d+(?:\.(?:\d+|[x*])){0,3})$/i.exec(trimAscii(name))?.[1];
  if (numbers === undefined) return undefined;
  return `${fourParts(numbers.replace(/[x*]/gi, BRANCH_TIP).split('.'), BRANCH_TIP)}-dev`;
}

export function parseStability(version: string): Stability {
  checkValue('The version', version, TEXT);
  const bare = version.replace(/#.+$/s, '');
  const { stage = '', dev } = ENDING.exec(bare)?.groups ?? {};
  if (dev || isNamedBranch(bare) || bare.endsWith('-dev')) return 'dev';
  const name = stageName(stage);
  return name === 'alpha' || name === 'beta' || name === 'RC' ? name : 'stable';
}

export function isNamedBranch(normalized: string): boolean {
  return normalized.startsWith('dev-');
}

/** Orders two normalised versions as PHP's `version_compare` does: -1, 0 or 1. */
export function compareNormalized(a: string, b: string): number {
  if (a === b) return 0;
  const [left, right] = [segmentsOf(a), segmentsOf(b)];
  for (let index = 0; index < Math.max(left.length, right.length); index++) {
    const [ours, theirs] = [left[index], right[index]];
    if (ours === theirs) continue;
    const order = rankOf(ours) - rankOf(theirs) || numberOf(ours) - numberOf(theirs);
    if (order) return Math.sign(order);
  }
  return 0;
}

export function fourParts(parts: readonly string[], filler: string): string {
  return [...parts, filler, filler, filler, filler].slice(0, 4).join('.');
}

/** `dev-main as 1.0.0` stands for `dev-main`. */
export function withoutAlias(text: string): string {
  return text.replace(/^([^,\s]+) +as +[^,\s]+$/, '$1');
}

/** Unlike `trim`, keeps a no-break space, which Composer rejects. */
export function trimAscii(text: string): string {
  const isBlank = (index: number): boolean => ' \t\n\r\v\0'.includes(text.charAt(index));
  let [start, end] = [0, text.length];
  while (start < end && isBlank(start)) start++;
  while (start < end && isBlank(end - 1)) end--;
  return text.slice(start, end);
}

function suffixOf({ stage, count = '', dev }: Partial<Record<string, string>>): string {
  if (stage === 'stable') return '';
  const prerelease = stage ? `-${stageName(stage)}${count.replace(/^[.-]/, '')}` : '';
  return dev ? `${prerelease}-dev` : prerelease;
}

function stageName(stage: string): string {
  return STAGE_NAMES[stage.toLowerCase()] ?? stage.toLowerCase();
}

function segmentsOf(version: string): string[] {
  return version.match(/\d+|[a-z]+/gi) ?? [];
}

// Unknown words come first. The end of a version lies between its prereleases and a further number.
const SEGMENT_ORDER = [/^dev/, /^a/, /^b/, /^(RC|rc)/, /^$/, /^\d/, /^p/];

function rankOf(segment = ''): number {
  return SEGMENT_ORDER.findIndex((pattern) => pattern.test(segment));
}

function numberOf(segment = ''): number {
  return Number.parseInt(segment, 10) || 0;
}
