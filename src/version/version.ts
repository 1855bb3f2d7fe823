import picomatch from 'picomatch';
import { quote, UserError } from '../errors.js';
import { compareNormalized, parseStability, tryNormalizeVersion } from './composer-version.js';

export const STAGES = ['alpha', 'beta', 'rc'] as const;
export type Stage = (typeof STAGES)[number];

/** A version that can be released: numbered, and not skipped by Composer. */
export interface Version {
  /** As it is spelled, without a leading `v`. */
  text: string;
  normalized: string;
  core: readonly [major: number, minor: number, patch: number];
  stage: Stage | undefined;
}

/** At least two numbers, so that floating tags such as `v1` and dates do not count as releases. */
export function parseVersion(typed: string): Version | undefined {
  const text = typed.trim().replace(/^v/i, '');
  const [, major, minor, patch = '0'] = /^(\d+)\.(\d+)(?:\.(\d+))?[\w.+-]*$/.exec(text) ?? [];
  const normalized = major === undefined ? undefined : tryNormalizeVersion(text);
  if (normalized === undefined) return undefined;
  const stability = parseStability(normalized).toLowerCase();
  if (stability === 'dev') return undefined;
  const stage = STAGES.find((name) => name === stability);
  return { text, normalized, core: [Number(major), Number(minor), Number(patch)], stage };
}

export function requireVersion(typed: string, place: string): Version {
  const version = parseVersion(typed);
  if (version) return version;
  throw new UserError(
    `${quote(typed)} in ${place} is not a version that Composer would list. Use a form such as 1.2.3, 1.2.3-beta.1 or 1.2.3-RC2.`,
  );
}

export function compareVersions(a: Version, b: Version): number {
  // The first two numbers settle most comparisons among a project's thousands of tags.
  const byLine = Math.sign(a.core[0] - b.core[0] || a.core[1] - b.core[1]);
  return byLine || compareNormalized(a.normalized, b.normalized);
}

/** Orders the stages; stable, which is `undefined`, is highest. */
export function stageRank(stage: Stage | undefined): number {
  return stage ? STAGES.indexOf(stage) : STAGES.length;
}

export function isAbove(version: Version, other: Version | undefined): boolean {
  return other === undefined || compareVersions(version, other) > 0;
}

export function highest(versions: readonly (Version | undefined)[]): Version | undefined {
  return versions
    .filter((version) => version !== undefined)
    .sort(compareVersions)
    .at(-1);
}

/** The leading numbers that a branch such as `3.4`, `13.x` or `v2` stands for. */
export function lineOfBranch(branch: string): number[] | undefined {
  return /^v?(\d+(?:\.\d+){0,2})(?:\.x)*$/i.exec(branch)?.[1]?.split('.').map(Number);
}

/** The line that a branch is bound to. Once it is in `branches`, `release/1.2` is bound as `1.2` is. */
export function boundLine(
  branch: string | undefined,
  branches: readonly string[],
): number[] | undefined {
  if (branch === undefined) return undefined;
  const isListed = branches.length > 0 && picomatch.isMatch(branch, [...branches]);
  const unsuffixed = branch.replace(/[-/](stable|lts|maintenance|branch)$/i, '');
  // After a dash a lone number is more likely that of a ticket.
  const ending = /(?:^|\/|[-_](?=v|\d+\.))(v?\d[\d.x]*)$/i.exec(unsuffixed)?.[1];
  return lineOfBranch(isListed ? (ending ?? branch) : branch);
}

export function fitsLine(version: Version, line: readonly number[] | undefined): boolean {
  return (line ?? []).every((number, index) => number === version.core[index]);
}

/** The lines that a branch releases. With none listed, it releases any. */
export type Lines = readonly (readonly number[])[];

/** A default branch such as `1.x` also releases 0.x, until a tag has reached 1.0. */
export function linesOf(
  line: readonly number[] | undefined,
  tags: readonly { version: Version }[],
  { isDefault }: { isDefault: boolean },
): Lines {
  if (!line) return [];
  const [major = 0] = line;
  const hasLeftZero = tags.some(({ version: { core } }) => core[0] > 0 && core[0] <= major);
  const isWaiting = isDefault && major > 0 && !hasLeftZero;
  return isWaiting ? [line, [0]] : [line];
}

export function fitsLines(version: Version, lines: Lines): boolean {
  return lines.length === 0 || lines.some((line) => fitsLine(version, line));
}
