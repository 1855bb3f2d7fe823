import type { Clone } from '../../git/clone.js';
import type { ObjectStore } from '../../git/objects/object-store.js';
import type { Network } from '../../git/remote/connection.js';
import type { CommitWriter } from '../../git/signing/commit-writer.js';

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

/** What it takes to split one repository. */
export interface SourceTools {
  clone: Clone;
  /** Where split commits go. */
  objects: ObjectStore;
  author: CommitWriter;
  network: Network;
}
