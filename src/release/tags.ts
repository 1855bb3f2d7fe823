import type { Clone } from '../git/clone.js';
import type { TagRef } from '../git/refs.js';
import type { TagNames, VersionTag } from '../version/tag-names.js';
import { readRecord, type ReleaseRecord } from './record.js';

export type ReleaseTag = VersionTag & TagRef;

export interface Tags {
  /** All version tags on origin, highest first. */
  all: readonly ReleaseTag[];
  /** The highest one that is reachable from the commit. */
  last: ReleaseTag | undefined;
}

export async function highestReachable(
  clone: Clone,
  candidates: readonly ReleaseTag[],
  commit: string,
): Promise<ReleaseTag | undefined> {
  const [top] = candidates;
  if (top === undefined || (await clone.isAncestor(top.commit, commit))) return top;
  await clone.completeHistory();
  const ancestors = new Set(await clone.git.lines(['rev-list', commit, '--']));
  return candidates.find((tag) => ancestors.has(tag.commit));
}

async function listTags(clone: Clone, names: TagNames): Promise<ReleaseTag[]> {
  const { tags } = await clone.refs();
  return names
    .versionTags(tags.keys())
    .map((tag) => ({ ...tag, ...(tags.get(tag.name) as TagRef) }));
}

export async function readTags(clone: Clone, names: TagNames): Promise<Tags> {
  const all = await listTags(clone, names);
  return { all, last: await highestReachable(clone, all, clone.repository.head) };
}

/** Fetches the tags, and returns the record of each that has one. */
export async function readRecords(
  clone: Clone,
  tags: readonly TagRef[],
): Promise<(ReleaseRecord | undefined)[]> {
  await clone.obtain(tags.map(({ object }) => object));
  return Promise.all(
    tags.map(async ({ object, commit }) =>
      object === commit ? undefined : readRecord((await clone.objects.annotated(object)).message),
    ),
  );
}
