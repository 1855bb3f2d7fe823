import { mentionedPull, revertedTitle } from './commit-messages.js';
import type { Commit } from '../../git/history/commit-log.js';

/** Finds the commits that one reverts, among those before it. They are given oldest first. */
function targetsOf({ message }: Commit, earlier: readonly Commit[]): Commit[] {
  const title = revertedTitle(mentionedPull(message).title);
  if (title === undefined || /\bpartial/i.test(message)) return [];
  const lines = message.match(/^(This reverts commit|Refs:) .*/gm) ?? [];
  const ids = lines.flatMap((line) => line.match(/\b[0-9a-f]{7,}\b/g) ?? []);
  const named = earlier.filter(({ id }) => ids.some((prefix) => id.startsWith(prefix)));
  if (named.length > 0) return named;

  // A rebase changes the id, and GitHub's button names only the pull request.
  const pull = Number(/^Reverts \S*#(\d+)/m.exec(message)?.[1]);
  const found = earlier.findLast((commit) => {
    const mentioned = mentionedPull(commit.message);
    return (
      mentioned.number === pull ||
      [mentioned.title, commit.message.split('\n', 1)[0]].includes(title)
    );
  });
  return found ? [found] : [];
}

/**
 * The ids of the commits that undo each other: each revert and what it reverts, where both are
 * among the commits, which are given oldest first. To revert a revert brings the change back.
 */
export function findUndone(commits: readonly Commit[]): Set<string> {
  const undone = new Set<string>();
  for (let index = commits.length - 1; index >= 0; index--) {
    const commit = commits[index];
    // Merges are passed over: the revert that one brings in is a commit of its own.
    if (
      !commit ||
      undone.has(commit.id) ||
      commit.parents.length > 1 ||
      !/revert|reapply/i.test(commit.message)
    )
      continue;
    const targets = targetsOf(
      commit,
      commits.slice(0, index).filter(({ id }) => !undone.has(id)),
    );
    for (const { id } of targets.length > 0 ? [commit, ...targets] : []) undone.add(id);
  }
  return undone;
}
