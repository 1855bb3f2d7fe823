import { quote } from '../../errors.js';
import type { LabelLevel } from '../../settings/choices.js';
import { shortId } from '../../text.js';
import {
  declaredAhead,
  inStage,
  LEVELS,
  spelledLikeTags,
  stepVersion,
  type KnownVersions,
  type Level,
} from '../../version/next-version.js';
import { isAbove, type Version } from '../../version/version.js';
import { levelOf, type Change } from '../changes/changes.js';
import { isPromotion, stageOf, type Request } from '../request.js';

export interface Choice {
  /** Undefined when there is nothing to release. */
  version: Version | undefined;
  reason: string;
  level?: Level;
  isNamed?: boolean;
  /** The change that decided. */
  cause?: Change;
}

/** The version where the history has no say; undefined when the changes must decide. */
export function chooseWithoutChanges(known: KnownVersions, request: Request): Choice | undefined {
  if (request.version) {
    const version = spelledLikeTags(request.version, known);
    return { version, isNamed: true, reason: 'This version was asked for.' };
  }
  const stage = stageOf(request);
  const declared = declaredAhead(known);
  if (request.bump !== 'auto') {
    const floor = declared ? `, and ${declared.file} declares ${declared.version.text}` : '';
    const version = stepVersion(known, request.bump, stage);
    return {
      version,
      level: request.bump,
      reason: `A ${request.bump} release was asked for${floor}.`,
    };
  }
  if (!declared || declared.isDev) return undefined;
  const { version, file } = declared;
  return {
    version: stage && !version.stage ? inStage(version.core.join('.'), stage, known) : version,
    reason: `${file} declares ${version.text}, which is not released yet.`,
  };
}

function describeCause({ label, pull, commit, title, kind }: Change): string {
  const subject = pull === undefined ? `Commit ${shortId(commit)}` : `Pull request #${pull}`;
  const verdict = {
    breaking: 'a breaking change',
    feature: 'a feature',
    fix: 'a fix',
    other: 'a change',
  };
  return `${subject} (${quote(title)}) ${label ? `has the label ${label.name}` : `is ${verdict[kind]}`}`;
}

export function chooseFromChanges(
  known: KnownVersions,
  request: Request & { fallbackBump: LabelLevel },
  changes: readonly Change[],
): Choice {
  // `auto` never promotes: it continues the prerelease.
  const stage = stageOf(request) ?? known.last?.stage;
  const stepped = (level: Level, cause: Change, reason: string): Choice => {
    const version = stepVersion(known, level, stage);
    const byChanges = stepVersion({ ...known, lines: [] }, level, stage);
    if (stage || !isAbove(version, byChanges)) return { version, level, cause, reason };
    return {
      version: undefined,
      cause,
      reason: `The next version on this branch is ${version.text}, and the changes ask only for ${byChanges.text}. To release it, set version to ${version.text}, or set prerelease.`,
    };
  };
  const isBeforeOne = (known.last?.core[0] ?? 0) === 0;
  for (const level of LEVELS.toReversed()) {
    const voters = changes.filter((change) => levelOf(change, isBeforeOne) === level);
    const cause = voters.find(({ pull }) => pull !== undefined) ?? voters[0];
    if (cause)
      return stepped(level, cause, `${describeCause(cause)}, which asks for a ${level} release.`);
  }
  const since = known.last ? `since ${known.last.text}` : 'so far';
  const unlabelled = changes.find(({ label }) => label === undefined);
  if (unlabelled && request.fallbackBump !== 'none') {
    const reason = `No change ${since} asks for a level, and fallback-bump is ${request.fallbackBump}.`;
    return stepped(request.fallbackBump, unlabelled, reason);
  }
  const reason =
    changes.length === 0
      ? `Nothing is new ${since}. Set version to force a release.`
      : `No change ${since} asks for a release. Use a release:<level> label, a "feat:" or "fix:" commit, or set bump.`;
  return { version: undefined, reason };
}

/**
 * Whether what a named `bump` gives a group depends on its changes. It does not where there is no other
 * group, or where a version is waiting to be released. Where `only` names it, only a promotion does.
 */
export function dependsOnChanges(
  known: KnownVersions,
  request: Request,
  isAlone: boolean,
): boolean {
  if (request.version || isAlone || request.bump === 'auto') return false;
  if (declaredAhead(known)?.isDev === false) return false;
  return request.only.length === 0 || isPromotion(known.last, request);
}

/** Chooses a group's version once its changes are known. */
export function chooseWithChanges(
  known: KnownVersions,
  request: Request & { fallbackBump: LabelLevel },
  changes: readonly Change[],
): Choice {
  const { last } = known;
  if (changes.length === 0 && last && isPromotion(known.last, request)) {
    const version = inStage(last.core.join('.'), stageOf(request), known);
    return { version, reason: `Nothing is new since ${last.text}, so it keeps its number.` };
  }
  const direct = changes.length > 0 ? chooseWithoutChanges(known, request) : undefined;
  return direct ?? chooseFromChanges(known, request, changes);
}
