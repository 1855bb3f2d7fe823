import { valueOf, type RefIds } from '../refs.js';

export interface RefUpdate {
  ref: string;
  id: string;
}

export function isTag({ ref }: RefUpdate): boolean {
  return ref.startsWith('refs/tags/');
}

/** The refs that prove a push: its tags if it has any, since a branch can move on at any moment. */
export function proofOf(updates: readonly RefUpdate[]): readonly RefUpdate[] {
  return updates.some(isTag) ? updates.filter(isTag) : updates;
}

export function haveArrived(refs: RefIds, updates: readonly RefUpdate[]): boolean {
  return proofOf(updates).every(({ ref, id }) => valueOf(refs, ref) === id);
}

/** The updates whose ref someone else has set between two listings. */
export function takenByOthers(
  updates: readonly RefUpdate[],
  before: RefIds,
  after: RefIds,
): RefUpdate[] {
  return updates.filter(({ ref, id }) => ![valueOf(before, ref), id].includes(valueOf(after, ref)));
}

/** Branches, then tags: the order for a host without atomic pushes, since a tag cannot be taken back. */
export function tagsLast(updates: readonly RefUpdate[]): RefUpdate[] {
  return [...updates.filter((update) => !isTag(update)), ...updates.filter(isTag)];
}
