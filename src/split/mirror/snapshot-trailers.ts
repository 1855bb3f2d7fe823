import { trailerValues, withTrailers } from '../../git/objects/formats.js';
import type { Publication } from '../source/publication.js';

// Stored on users' mirrors: see "Stored formats" in docs/architecture.md before changing it.
const SOURCE_TRAILER = 'Split-Source';

/** What a snapshot commit says about its origin. */
export interface SnapshotMark {
  source: string;
  branch: string | undefined;
}

/** A snapshot's message. It has nothing of the source's own, since the source may be private. */
export function snapshotMessage({ commit, branch, tag }: Publication): string {
  return withTrailers(tag ? `Release ${tag}` : `Update from ${branch ?? commit}`, [
    [SOURCE_TRAILER, commit],
    ['Split-Branch', branch],
  ]);
}

export function readSnapshotMark(message: string): SnapshotMark | undefined {
  const [source = ''] = trailerValues(message, SOURCE_TRAILER);
  if (!/^[0-9a-f]{40,64}$/.test(source)) return undefined;
  return { source, branch: trailerValues(message, 'Split-Branch')[0] };
}
