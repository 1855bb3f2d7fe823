import { nameInTheWay } from '../git/refs.js';
import type { MirrorCommit } from './mirror/mirror-commit.js';
import type { MirrorRemote } from './mirror/mirror-remote.js';
import type { SplitSource } from './source/source.js';

/** Refuses a tag that the mirror has on other content, or cannot have beside another. */
export function checkTag(
  mirror: MirrorRemote,
  tag: string,
  { tagged, tree }: { tagged: MirrorCommit | undefined; tree: string },
): void {
  if (tagged && tagged.tree !== tree) {
    throw mirror.remote.refusal(
      `already has the tag ${mirror.findTag(tag)} on other content. A published tag never moves:`,
      'set version to a higher one.',
    );
  }
  const other = tagged ? undefined : nameInTheWay(tag, mirror.refs.tags.keys());
  if (other === undefined) return;
  throw mirror.remote.refusal(
    `has the tag ${other}, and git cannot hold ${tag} beside it.`,
    'Set version to another one.',
  );
}

/** Why this source may not move the mirror's branch, whatever that holds. */
export async function findRestriction(
  { publication, origin, tools }: SplitSource,
  { target, refs }: MirrorRemote,
): Promise<string | undefined> {
  const { branch, commit, isReleaseBranch } = publication;
  if (branch === undefined) return undefined;
  if (target.branch !== undefined && !isReleaseBranch)
    return `${branch} is not among the branches that may move ${target.branch}`;
  const other = nameInTheWay(target.branch ?? branch, refs.branches.keys());
  if (other !== undefined)
    return `git cannot hold ${target.branch ?? branch} beside the branch ${other} that is there`;
  const tip = (await origin.standing()) === 'elsewhere' ? await origin.tip() : undefined;
  const hasLeft = tip !== undefined && !(await tools.clone.isAncestor(tip, commit));
  return hasLeft ? `this commit is not on origin's ${branch}` : undefined;
}
