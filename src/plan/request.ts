import { UserError } from '../errors.js';
import type { Settings } from '../settings/settings.js';
import { isLaterStage, LEVELS, stepVersion, type KnownVersions } from '../version/next-version.js';
import { STAGES, type Stage, type Version } from '../version/version.js';

/** The version that the user asked for. */
export type Request = Pick<Settings, 'bump' | 'version' | 'prerelease' | 'only'>;

export function stageOf({ prerelease }: Request): Stage | undefined {
  return prerelease === 'none' ? undefined : prerelease;
}

/** The request for what the changes alone call for, in a prerelease stage or none. */
export function byChangesAlone(prerelease: Request['prerelease'] = 'none'): Request {
  return { bump: 'auto', version: undefined, prerelease, only: [] };
}

export function isAutomatic({ bump, version }: Request): boolean {
  return bump === 'auto' && version === undefined;
}

/** The request as a release tag records it. */
export function describeRequest({ bump, version, prerelease, only }: Request): string {
  const asked = version ? `version=${version.text}` : `bump=${bump} prerelease=${prerelease}`;
  return only.length > 0 ? `${asked} only=${only.join(',')}` : asked;
}

/** Refuses a stable `version` beside `prerelease`: a prerelease was meant, and this could not be undone. */
export function checkRequest({ version, prerelease }: Request): void {
  if (!version || version.stage || prerelease === 'none') return;
  throw new UserError(
    `version is the stable ${version.text}, but prerelease is ${prerelease}. Set version to ${version.text}-${prerelease}.1, or prerelease to none.`,
  );
}

/**
 * Whether a request takes a prerelease on to a later stage, even without a change. `auto` does so only
 * for a stage that is named, and with a `fallback-bump`.
 */
export function isPromotion(
  last: Version | undefined,
  request: Request & Partial<Pick<Settings, 'fallbackBump'>>,
): boolean {
  const { bump, fallbackBump = 'none' } = request;
  const stage = stageOf(request);
  const isAsked = bump !== 'auto' || (stage !== undefined && fallbackBump !== 'none');
  return isAsked && last !== undefined && isLaterStage(stage, last);
}

/** A version that a person can choose, and the request that gives it. */
export interface NextStep {
  label: string;
  version: Version;
  request: Partial<Request>;
}

/** The different versions that can follow: after a prerelease the next of each stage, and then each level's. */
export function nextSteps(known: KnownVersions, request: Request): NextStep[] {
  const asked = stageOf(request);
  const current = asked ? undefined : known.last?.stage;
  const stages = current ? STAGES.slice(STAGES.indexOf(current)) : [];
  const steps: NextStep[] = [
    ...stages.map((stage) => ({
      label: stage,
      version: stepVersion(known, 'patch', stage),
      request: { bump: 'patch' as const, prerelease: stage },
    })),
    ...LEVELS.map((bump) => ({
      label: current && bump === 'patch' ? 'stable' : bump,
      version: stepVersion(known, bump, asked),
      request: { bump },
    })),
  ];
  return steps.filter(({ version }, index) => version.text !== steps[index - 1]?.version.text);
}
