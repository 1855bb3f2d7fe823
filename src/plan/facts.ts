import type { Refs, TagRef } from '../git/refs.js';
import type { Group, GroupName, Mirror, Project } from '../project/project.js';
import type { KnownVersions } from '../version/next-version.js';
import type { TagNames, VersionTag } from '../version/tag-names.js';
import { isAbove, type Lines, type Version } from '../version/version.js';
import type { Editable } from './edits/apply-edits.js';
import type { NotesFacts } from './notes/plan-notes.js';
import type { OwnWords } from './notes/write-notes.js';
import type { PublishedVersions, ReleasedConstraints } from './sibling-constraints.js';

export interface ReleaseTag extends VersionTag, TagRef {
  /** For a build commit beside the branch: its parent on the branch. */
  builtOn?: string;
}

/** The tags among a repository's refs that count as releases, highest first. */
export function releaseTagsIn({ tags }: Refs, names: TagNames): ReleaseTag[] {
  return names
    .versionTags(tags.keys())
    .map((tag) => ({ ...tag, ...(tags.get(tag.name) as TagRef) }));
}

export interface Tags {
  /** All of a group's version tags on origin, highest first. */
  all: readonly ReleaseTag[];
  /** The highest one that is a release of this branch. */
  last: ReleaseTag | undefined;
  /** A lower stable tag on a later commit than `last`, which puts that in doubt. */
  lowerLater?: ReleaseTag;
  /** The lines that the branch releases for this group. */
  lines: Lines;
}

/** Where one group stands. */
export interface GroupFacts {
  group: Group;
  tags: Tags;
  versions: KnownVersions;
  /** The version that a release pull request left, where that is above the last release. */
  proposed: Version | undefined;
  /** The `-dev` versions that the patterns of its version files hold. */
  devVersions: readonly { file: string; text: string }[];
  /** Where only a mirror has the last release: its tag there, and its source unless this branch has none. */
  onMirror?: { mirror: Mirror; tag: string; source: string | undefined };
  /** Why the last release is unknown, where that depends on a mirror which cannot be asked. */
  unreachable?: Error;
}

/** A group's last release. Its commit is unknown where only a mirror has the tag, and nothing here matches it. */
export interface LastRelease {
  version: Version;
  commit: string | undefined;
  /** For a build commit beside the branch: its parent on the branch. */
  builtOn?: string;
  /** The lines that the branch releases. */
  lines: Lines;
}

/** By the group's name. A group that was never released is missing. */
export type LastReleases = ReadonlyMap<GroupName, LastRelease>;

/** Where a project stands at one commit. */
export interface Facts {
  project: Project;
  commit: string;
  /** The main group comes first. */
  groups: readonly [GroupFacts, ...GroupFacts[]];
}

/** One repository of the run, at the commit that is to be released. */
export interface Checkout {
  /** `.`, or a linked repository such as `../lib-a`. */
  path: string;
  commit: string;
  branch: string | undefined;
  /** What its origin holds. */
  refs: Refs;
}

/** The project's own repository comes first. */
export type Checkouts = readonly [Checkout, ...Checkout[]];

/** The facts, and the rest of what a new release is planned from. */
export interface ReleaseFacts
  extends Facts, Pick<NotesFacts, 'page' | 'pullPath' | 'today' | 'layout'> {
  checkouts: Checkouts;
  editable: Editable;
  /** For each group that is released, by its name. */
  notes: ReadonlyMap<GroupName, Pick<NotesFacts, 'history' | 'changelog' | 'lead' | 'edited'>>;
  runId: string | undefined;
  releasedOf?: ReleasedConstraints;
  /** Of the mirrors that `constraints: pin` needs a version from. */
  published?: PublishedVersions;
  /** The baselines of the groups that are released. */
  lastReleases: LastReleases;
}

/** The facts with a person's words for some groups' notes. */
export function withWords(
  facts: ReleaseFacts,
  words: ReadonlyMap<GroupName, OwnWords>,
): ReleaseFacts {
  const notes = [...facts.notes].map(
    ([name, own]) => [name, { ...own, ...words.get(name) }] as const,
  );
  return { ...facts, notes: new Map(notes) };
}

/** Whether a version is stable, and none of its group's stable tags is higher. A backport never is. */
export function isLatest(version: Version, tags: readonly VersionTag[]): boolean {
  return !version.stage && !tags.some((tag) => !tag.version.stage && isAbove(tag.version, version));
}
