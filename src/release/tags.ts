import type { Clone } from '../git/clone.js';
import type { TagRef } from '../git/refs.js';
import type { ReleaseTag, Tags } from '../plan/facts.js';
import { readRecord, type ReleaseRecord } from '../plan/record.js';
import type { TagNames } from '../version/tag-names.js';

/** The first of the candidates, which are highest first, that is an ancestor of the commit. */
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

export async function readTags(clone: Clone, names: TagNames): Promise<Tags> {
  const { tags } = await clone.refs();
  const all = names
    .versionTags(tags.keys())
    .map((tag) => ({ ...tag, ...(tags.get(tag.name) as TagRef) }));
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
