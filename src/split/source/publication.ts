/** What is being published. */
export interface Publication {
  commit: string;
  /** The branch that the commit is on; undefined for a tag that is on none. */
  branch: string | undefined;
  /** The tag that snapshots are named after, on a mirror that gets none of its own. */
  tag: string | undefined;
  /** The commit that a release which is not pushed yet was built on. */
  builtOn?: string;
  /** Whether `branches` allows stable versions from the branch. */
  isReleaseBranch?: boolean;
  /** A tag that this tool did not make, and that may be much older than the mirrors. */
  isForeignTag?: boolean;
  /** The run is for a pull request, whose commit is on none of origin's branches. */
  isPullRequest?: boolean;
}
