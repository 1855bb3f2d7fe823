import { mapEach } from '../../concurrency.js';
import { commitOnBranch } from '../../past/tags.js';
import type { ReleaseTag } from '../../plan/facts.js';
import { defaultBranchOf } from '../../plan/versions/version-rules.js';
import { lineOfBranch } from '../../version/version.js';
import type { Workspace } from '../../workspace/workspace.js';

const TAGS_COMPARED = 3;
const NAMED_FOR_RELEASES = /^(main|master|trunk|releases?|stable|production)$/;

/**
 * The branch that the stable releases are tagged on, unless that is the default one or a line's.
 * Its own commits hold the last few tags, where another branch has only merged them.
 */
export async function findReleaseBranch(
  { main, branch = '', run }: Workspace,
  stable: readonly ReleaseTag[],
): Promise<string | undefined> {
  const refs = await main.refs();
  const usual = refs.branches.get(defaultBranchOf(refs, run.defaultBranch) ?? '');
  const tags = stable.slice(0, TAGS_COMPARED).map(commitOnBranch);
  const [newest = '', second] = tags;
  if (!usual || !second || lineOfBranch(branch)) return undefined;
  const ownCommits = (tip: string): Promise<string[]> =>
    main.git.lines(['rev-list', '--first-parent', tip, '--not', `${tags.at(-1)}^@`, '--']);
  await main.obtain([usual, ...tags]);
  if ((await ownCommits(usual)).includes(newest)) return undefined;

  // A branch that was only forked after a merged release has its tag too, so then the name must tell.
  const isMerged = await main.isAncestor(newest, usual);
  const candidates = [...refs.branches].filter(
    ([name]) => !isMerged || NAMED_FOR_RELEASES.test(name),
  );
  await main.obtain(candidates.map(([, tip]) => tip));
  const holders = await mapEach(candidates, async ([name, tip]) => {
    const commits = await ownCommits(tip);
    const holds = (lineOfBranch(name) ? [newest] : tags).every((tag) => commits.includes(tag));
    return holds ? [{ name, ahead: commits.indexOf(newest) }] : [];
  });
  const names = holders
    .flat()
    .sort((a, b) => a.ahead - b.ahead)
    .map(({ name }) => name);
  const named = names.find((name) => NAMED_FOR_RELEASES.test(name));
  return named ?? (names.some(lineOfBranch) ? undefined : names[0]);
}
