import type { Release } from '../plan/plan.js';
import type { Mirror, Package } from '../project/project.js';
import type { PublishStatus } from '../result.js';
import type { SplitMode } from '../settings/choices.js';
import type { ScriptRun } from '../context/scripts.js';

interface State {
  status: PublishStatus;
  /** Set when the status is `failed`. */
  failure?: unknown;
}

export interface RepositoryOutcome extends State {
  to: 'repository';
  path: string;
  url: string;
  /** The commit that is published, and that its mirrors are made from. */
  commit: string;
}

export interface MirrorOutcome extends State {
  to: 'mirror';
  mirror: Mirror;
  /** Undefined until the mirror has been looked at. */
  mode?: SplitMode;
  commit?: string;
  /** The release's tag, as it is spelled there. */
  tag?: string;
  /** `unchanged` leaves it without that tag. */
  isUnchanged?: boolean;
}

export interface PullRequestOutcome extends State {
  to: 'pull-request';
  link?: { number: number; url: string };
}

export interface ReleaseOutcome extends State {
  to: 'github-release';
  release: Release;
  isOnOrigin: boolean;
  url?: string;
}

export interface PackagistOutcome extends State {
  to: 'packagist';
  package: Package;
}

export interface ComposerOutcome extends State, Pick<ScriptRun, 'printed'> {
  to: 'composer';
}

/** How far one destination, or the Composer lines, got. */
export type Outcome =
  | RepositoryOutcome
  | MirrorOutcome
  | PullRequestOutcome
  | ReleaseOutcome
  | PackagistOutcome
  | ComposerOutcome;

export function failed<Kind extends Outcome>(outcome: Kind, failure: unknown): Kind {
  return { ...outcome, status: 'failed', failure };
}

/** Whether the destination holds the release now. */
export function hasArrived({ status }: Outcome): boolean {
  return status === 'pushed' || status === 'up-to-date';
}

export function outcomesFor<To extends Outcome['to']>(
  to: To,
  outcomes: readonly Outcome[],
): Extract<Outcome, { to: To }>[] {
  return outcomes.filter((each): each is Extract<Outcome, { to: To }> => each.to === to);
}
