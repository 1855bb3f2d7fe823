export const SPLIT_MODES = ['auto', 'history', 'snapshot'] as const;
export type SplitMode = (typeof SPLIT_MODES)[number];

/** Where a folder is published, and how. */
export interface MirrorTarget {
  /** As the user wrote it, less any password. */
  repository: string;
  /** What git is given. */
  url: string;
  mode: SplitMode;
  /** Paths or globs inside the folder. */
  exclude: readonly string[];
  /** The mirror's branch, where it is not named after the source's. */
  branch?: string;
}

export interface SplitFolder {
  /** Relative to the root of the repository that holds it. */
  folder: string;
  exclude: readonly string[];
}
