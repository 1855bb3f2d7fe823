import increment from 'semver/functions/inc.js';
import { UserError } from '../errors.js';
import { isDev, withoutDev } from './dev-version.js';
import {
  fitsLine,
  highest,
  isAbove,
  parseVersion,
  requireVersion,
  stageRank,
  type Lines,
  type Stage,
  type Version,
} from './version.js';

export const LEVELS = ['patch', 'minor', 'major'] as const;
export type Level = (typeof LEVELS)[number];

/** A version that a manifest or a version file states. */
export interface Declaration {
  file: string;
  version: Version;
  /** It was written with `-dev`: a version being worked towards. */
  isDev: boolean;
}

/** The versions that the next one follows from. */
export interface KnownVersions {
  last: Version | undefined;
  declarations: readonly Declaration[];
  /** The repository's earlier versions, highest first, for the spelling of prereleases. */
  earlier: readonly Version[];
  /** The lines that the branch releases. */
  lines?: Lines;
}

/** The first version of the branch's line, while the last release is below that. */
export function firstOfLine(known: KnownVersions, stage?: Stage): Version | undefined {
  const [line, other] = known.lines ?? [];
  if (!line || other || (known.last && fitsLine(known.last, line))) return undefined;
  const first = inStage([...line, 0, 0].slice(0, 3).join('.'), stage, known);
  return first.core.some(Boolean) && isAbove(first, known.last) ? first : undefined;
}

export function parseDeclaration(file: string, text: string): Declaration | undefined {
  const version = parseVersion(withoutDev(text.trim()));
  return version && { file, version: withThreeNumbers(version), isDev: isDev(text.trim()) };
}

function withThreeNumbers(version: Version): Version {
  return parseVersion(version.text.replace(/^\d+\.\d+(?![.\d])/, '$&.0')) ?? version;
}

/** A typed `2.0` as 2.0.0, where the last release has three numbers. */
export function spelledLikeTags(typed: Version, { last, earlier }: KnownVersions): Version {
  return /^\d+\.\d+\.\d/.test((last ?? earlier[0])?.text ?? '') ? withThreeNumbers(typed) : typed;
}

/** The version declared above the last release, if any. Disagreement is refused. */
export function declaredAhead({
  last,
  declarations,
  earlier,
}: KnownVersions): Declaration | undefined {
  // A declared prerelease that is tagged already does not count: a squash brings in its number, but not its tag.
  const isSpent = ({ stage, normalized }: Version): boolean =>
    !!last && !!stage && earlier.some((each) => each.normalized === normalized);
  const floor = last ?? parseVersion('0.0.0');
  const ahead = declarations.filter(({ version }) => isAbove(version, floor) && !isSpent(version));
  if (new Set(ahead.map(({ version }) => version.normalized)).size > 1) {
    const listed = ahead.map(({ file, version }) => `${version.text} in ${file}`).join(', ');
    throw new UserError(
      `The declared versions disagree: ${listed}. Make them equal, or set version to the one to release.`,
    );
  }
  return ahead.find(({ isDev }) => !isDev) ?? ahead[0];
}

function spellStage(stage: Stage, number: number, earlier: readonly Version[]): string {
  const model = earlier.find((each) => each.stage === stage) ?? earlier.find((each) => each.stage);
  const [, lead = '-', word = stage, separator = '.'] =
    /^[\d.]*\d([._-]?)([a-z]+)(?:([.-]?)\d)?/i.exec(model?.text ?? '') ?? [];
  if (model?.stage === stage) return `${lead}${word}${separator}${number}`;
  // Composer's own spelling is beta1 but RC1, so an upper-case RC says nothing about the others.
  const isUpper =
    model?.stage !== 'rc' && (word === word.toUpperCase() || (stage === 'rc' && separator === ''));
  return `${lead}${isUpper ? stage.toUpperCase() : stage}${separator}${number}`;
}

/** The numbers with the leading zeros that earlier versions have in the same place, as in 2026.04.1. */
function padded(core: string, { last, earlier }: KnownVersions): string {
  const models = [last, ...earlier].flatMap((each) => (each ? [each.text.split(/\D/)] : []));
  const pad = (number: string, index: number): string => {
    // Only a number below ten shows whether there is such a habit.
    const model = models.map((each) => each[index] ?? '').find((each) => /^(0|\d$)/.test(each));
    return number.padStart(model?.length ?? 0, '0');
  };
  return core.split('.').map(pad).join('.');
}

/** The next prerelease of `core` in that stage, or `core` itself without a stage. */
export function inStage(core: string, stage: Stage | undefined, known: KnownVersions): Version {
  const numbers = padded(core, known);
  if (stage === undefined) return requireVersion(numbers, 'the next version');
  const counts = [known.last, ...known.earlier]
    .filter((each) => each?.stage === stage && each.core.join('.') === core)
    .map((each) => Number(/-[a-z]+(\d+)/i.exec(each?.normalized ?? '')?.[1] ?? 1));
  const suffix = spellStage(stage, Math.max(0, ...counts) + 1, known.earlier);
  return requireVersion(numbers + suffix, 'the next version');
}

/** Steps from the last release by a level, but not to less than what is declared, or than the branch's line. */
export function stepVersion(known: KnownVersions, level: Level, stage: Stage | undefined): Version {
  const declared = declaredAhead(known);
  const from = known.last ?? (declared?.isDev ? undefined : declared?.version);
  const start = (from?.core.join('.') ?? '0.0.0') + (from?.stage ? '-pre' : '');
  const plain = inStage(increment(start, level) ?? start, stage, known);
  const stepped = highest([plain, firstOfLine(known, stage)]) ?? plain;
  if (declared === undefined) return stepped;
  const least = declared.version.stage
    ? declared.version
    : inStage(declared.version.core.join('.'), stage, known);
  return highest([stepped, least]) ?? stepped;
}

/** Whether `stage` (undefined for stable) comes after the version's own. */
export function isLaterStage(stage: Stage | undefined, version: Version): boolean {
  return stageRank(stage) > stageRank(version.stage);
}

export function skipsMajor(version: Version, last: Version): boolean {
  return version.core[0] > last.core[0] + 1;
}
