import type { Refs, TagRef } from '../git/refs.js';
import type { Project } from '../project/project.js';
import type { KnownVersions } from '../version/next-version.js';
import type { VersionTag } from '../version/tag-names.js';
import type { Version } from '../version/version.js';
import type { Editable } from './edits.js';
import type { NotesFacts } from './release-notes.js';

export type ReleaseTag = VersionTag & TagRef;

export interface Tags {
  /** All version tags on origin, highest first. */
  all: readonly ReleaseTag[];
  /** The highest one that is reachable from the commit. */
  last: ReleaseTag | undefined;
}

/** Where a project stands at one commit. */
export interface Facts {
  project: Project;
  commit: string;
  tags: Tags;
  versions: KnownVersions;
  /** The version that a release pull request left, where that is above the last release. */
  proposed: Version | undefined;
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
export interface ReleaseFacts extends Facts, Omit<NotesFacts, 'version' | 'tag'> {
  checkouts: Checkouts;
  editable: Editable;
  runId: string | undefined;
}
