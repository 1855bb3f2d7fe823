import type { Edits } from '../files.js';
import type { Group, Mirror, Project } from '../project/project.js';
import type { Version } from '../version/version.js';

/** One group at one version. */
export interface Release {
  readonly group: Group;
  readonly version: Version;
  readonly previous: string | undefined;
  /** Its tag on origin. */
  readonly tag: string;
  /** What decided the version. */
  readonly reason: string | undefined;
  readonly notes: string;
}

export interface PlannedTag {
  readonly name: string;
  readonly message: string;
}

/** The commit that a release adds to a repository. */
export interface Build {
  /** By path inside the repository. */
  readonly edits: Edits;
  readonly message: string;
}

/** One repository's share of a plan. */
export interface Source {
  /** `.`, or a linked repository such as `../lib-a`. */
  readonly path: string;
  /** The commit that the release is made from. */
  readonly commit: string;
  /** Undefined for a tag that is on no branch. */
  readonly branch: string | undefined;
  /** The tags that it is to have. It may have them already. */
  readonly tags: readonly PlannedTag[];
  /** Without one, `commit` is published as it is. */
  readonly build?: Build;
  /** Whether the branch is pushed along with the tags. */
  readonly movesBranch: boolean;
  /** The tag was made by hand, and may be much older than the mirrors. */
  readonly isForeignTag?: boolean;
}

export interface PlannedMirror {
  readonly mirror: Mirror;
  /** Undefined where only its branch is updated. */
  readonly tag: string | undefined;
}

/** The release pull request, as it is now. */
export interface Proposal {
  readonly base: string;
  readonly branch: string;
  readonly tip: string | undefined;
  readonly open: { readonly number: number; readonly url: string } | undefined;
}

interface Contents {
  readonly project: Project;
  readonly releases: readonly Release[];
  /** Origin comes first. */
  readonly sources: readonly Source[];
  readonly mirrors: readonly PlannedMirror[];
  readonly warnings?: readonly string[];
  /** Set when there is nothing to release. */
  readonly idle?: { readonly reason: string | undefined; readonly previous: string | undefined };
}

/** All that one run is to publish, as plain data that is never changed. */
export type ReleasePlan = Contents &
  (
    | { readonly kind: 'new' | 'merged' }
    | {
        readonly kind: 'proposal';
        readonly proposal: Proposal;
        /** Without it, an open pull request is closed. */
        readonly text?: { readonly title: string; readonly body: string };
      }
    | {
        readonly kind: 'resume';
        /** An earlier attempt of this very workflow run made the tag. */
        readonly isOwnRun: boolean;
      }
    | {
        readonly kind: 'split';
        /** The split commits stay in the local repository. */
        readonly isLocal: boolean;
      }
  );

/** A plan that publishes nothing. */
export function planNothing(project: Project, idle: NonNullable<Contents['idle']>): ReleasePlan {
  return { kind: 'new', project, releases: [], sources: [], mirrors: [], idle };
}

/** Every mirror of the project, with the tag of the release that its package is part of. */
export function planMirrors(
  { packages, mirrors }: Project,
  tag: string | undefined,
): PlannedMirror[] {
  const tagged = new Set(packages.filter(({ versioned }) => versioned).map(({ mirror }) => mirror));
  return mirrors.map((mirror) => ({ mirror, tag: tagged.has(mirror) ? tag : undefined }));
}
