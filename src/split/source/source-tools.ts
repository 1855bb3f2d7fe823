import type { Clone } from '../../git/clone.js';
import type { ObjectStore } from '../../git/objects/object-store.js';
import type { Network } from '../../git/remote/timeouts-and-retries.js';
import type { Author } from '../../git/signing/commit-writer.js';

/** What it takes to split one repository. */
export interface SourceTools {
  clone: Clone;
  /** Where split commits go. */
  objects: ObjectStore;
  author: Author;
  network: Network;
}
