import type { Edits } from '../files.js';
import type { Group, Mirror, Package, Project } from '../project/project.js';
import type { UnchangedPolicy } from '../settings/choices.js';
import { listSome, markdownText } from '../text.js';
import type { Version } from '../version/version.js';
import type { Facts, LastReleases } from './facts.js';
import type { Rewrite } from './edits/apply-edits.js';

/** One group at one version. */
export interface Release {
  readonly group: Group;
  readonly version: Version;
  readonly previous: string | undefined;
  /** Its tag on origin. */
  readonly tag: string;
  /** The same without a prefix. */
  readonly plainTag: string;
  /** It is stable, and no stable version of its group on origin is higher. */
  readonly isLatest: boolean;
  /** What decided the version. */
  readonly reason: string | undefined;
  readonly notes: string;
  /** What a person has put at their top. */
  readonly lead?: string;
  /** The release commit adds them to a changelog. */
  readonly areNotesInDiff?: boolean;
  /** What happens to a mirror whose folder has not changed since its last tag. */
  readonly unchanged: UnchangedPolicy;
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
  /** A commit after the tagged one. It is worked out from that one, which Composer lines may change. */
  readonly next?: { readonly rewrite: Rewrite; readonly message: string };
}

/** One repository's share of a plan. */
export interface PlannedSource {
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
  /** The commit after `commit` that an earlier run of this release pushed. */
  readonly next?: string;
  /** Whether the branch is pushed along with the tags. */
  readonly movesBranch: boolean;
  /** The tag was made by hand, and may be much older than the mirrors. */
  readonly isForeignTag?: boolean;
}

/**
 * A mirror that takes part. `unchanged` may still leave it without the release's tag: that depends on
 * the built commit, which Composer lines can change, so `publish/` decides it.
 */
export interface PlannedMirror {
  readonly mirror: Mirror;
  /** Undefined where only its branch is updated. */
  readonly release: Release | undefined;
}

/** The release pull request, as it is now. */
export interface Proposal {
  readonly base: string;
  readonly branch: string;
  readonly tip: string | undefined;
  readonly open: { readonly number: number; readonly url: string } | undefined;
}

interface PlanContents {
  readonly project: Project;
  readonly releases: readonly Release[];
  /** Origin comes first. */
  readonly sources: readonly PlannedSource[];
  readonly mirrors: readonly PlannedMirror[];
  readonly warnings?: readonly string[];
  /** Of the groups that get a new version; absent where the tags exist already. */
  readonly lastReleases?: LastReleases;
  /** Set when there is nothing to release. */
  readonly idle?: { readonly reason: string | undefined; readonly previous: string | undefined };
}

/** All that one run is to publish, as plain data that is never changed. */
export type ReleasePlan = PlanContents &
  (
    | { readonly kind: 'new' | 'merged' }
    | {
        readonly kind: 'proposal';
        readonly proposal: Proposal;
        /** Without it, an open pull request is closed, unless it `isLeftAlone`. */
        readonly text?: {
          readonly title: string;
          readonly summary: string;
          readonly notes: string;
        };
        readonly isLeftAlone?: boolean;
      }
    | {
        readonly kind: 'resume';
        /** An earlier attempt of this very workflow run made the tag. */
        readonly isOwnRun: boolean;
        /** The tag was made for the same request, so no other group's work is left. */
        readonly isSameRequest: boolean;
      }
    | {
        readonly kind: 'split';
        /** The split commits stay in the local repository. */
        readonly isLocal: boolean;
        /** With the packages that `only` leaves out, or that have no mirror. */
        readonly wholeProject: Project;
      }
  );

/** Takes a warning for the plan that is being found. */
export type Warn = (message: string) => void;

export function emptyPlan(project: Project): ReleasePlan {
  return { kind: 'new', project, releases: [], sources: [], mirrors: [] };
}

/** A plan that publishes nothing, and says why and where the project stands. */
export function planNothing(
  { project, groups: [main] }: Facts,
  reason: string | undefined,
): ReleasePlan {
  return { ...emptyPlan(project), idle: { reason, previous: main.versions.last?.text } };
}

/** The same for a run whose event gives it nothing to look at. */
export function planDismissed(project: Project, reason: string): ReleasePlan {
  return { ...emptyPlan(project), idle: { reason, previous: undefined } };
}

/** All packages that have a say in what is skipped, and in what installs. */
export function wholeProjectOf(plan: ReleasePlan): Project {
  return plan.kind === 'split' ? plan.wholeProject : plan.project;
}

/** The release that a package is part of, if any. */
export function releaseOf<Kind extends Pick<Release, 'group'>>(
  { versioned, group }: Package,
  releases: readonly Kind[],
): Kind | undefined {
  return versioned ? releases.find((each) => each.group.name === group) : undefined;
}

/** The mirrors of the released and of the unversioned packages, or all of them where a branch is split. */
export function planMirrors({ packages }: Project, releases: readonly Release[]): PlannedMirror[] {
  const planned = packages.flatMap((each): [Mirror, PlannedMirror][] => {
    const { mirror, versioned } = each;
    const release = releaseOf(each, releases);
    const takesPart = release !== undefined || !versioned || releases.length === 0;
    return mirror && takesPart ? [[mirror, { mirror, release }]] : [];
  });
  return [...new Map(planned).values()];
}

/** The main group's release, or else the only one. */
export function headlineOf<Kind extends Pick<Release, 'group'>>(
  releases: readonly Kind[],
): Kind | undefined {
  return releases.length === 1
    ? releases[0]
    : releases.find(({ group }) => group.name === undefined);
}

/** The tags of some releases, for a message. */
export function tagsOf(releases: readonly Pick<Release, 'tag'>[]): string {
  return listSome(releases.map(({ tag }) => tag));
}

/** The notes of some releases as one text. Several get a heading each. */
export function notesOf(releases: readonly Pick<Release, 'tag' | 'notes'>[]): string {
  const sections = releases.flatMap(({ tag, notes }) =>
    notes ? [`## ${markdownText(tag)}`, notes] : [],
  );
  return releases.length === 1 ? (releases[0]?.notes ?? '') : sections.join('\n\n');
}
