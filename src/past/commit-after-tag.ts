import type { Clone } from '../git/clone.js';
import { tipOf } from '../git/refs.js';
import { partOf } from '../plan/changes/release-commits.js';

/** The tagged commit, if this one is the commit that a release put after it; otherwise this one. */
export async function taggedCommitOf({ objects }: Clone, commit: string): Promise<string> {
  const parsed = await objects.annotated(commit);
  return partOf(parsed.message) === 'next' ? (parsed.header('parent')[0] ?? commit) : commit;
}

/** The commit that a release put after its tagged one on origin's branch, if any. */
export async function findNextCommit(
  clone: Clone,
  tagged: string,
  branch: string | undefined,
): Promise<string | undefined> {
  const tip = tipOf(await clone.refs(), branch);
  if (tip === undefined || tip === tagged) return undefined;
  await clone.obtain([tip]);
  if (!(await clone.isAncestor(tagged, tip))) return undefined;
  const later = await clone.git.lines([
    'rev-list',
    '--ancestry-path',
    '--parents',
    `${tagged}..${tip}`,
    '--',
  ]);
  for (const [child = ''] of later
    .map((line) => line.split(' '))
    .filter(([, parent]) => parent === tagged)) {
    if ((await taggedCommitOf(clone, child)) === tagged) return child;
  }
  return undefined;
}
