import picomatch from 'picomatch';
import { attemptEach } from '../concurrency.js';
import { quote, throwTogether, UserError } from '../errors.js';
import type { Clone } from '../git/clone.js';
import { readStatus, requireClean } from '../git/working-copy.js';
import { joinPath } from '../paths.js';
import { listSome } from '../text.js';
import { allClones, type Workspace } from '../workspace/workspace.js';
import { stepAsideIfOvertaken } from './overtaken.js';

/** The branch that a repository is released from. */
export function branchOf(workspace: Workspace, clone: Clone): string {
  const branch = clone === workspace.main ? workspace.branch : clone.repository.branch;
  if (branch !== undefined) return branch;
  throw new UserError(
    `HEAD is detached in ${clone.repository.root}, and a release needs a branch. Check one out ("git switch <branch>", or "ref:" of actions/checkout).`,
  );
}

/** Refuses uncommitted changes, and points out untracked files. */
export async function checkClean(
  { reporter, settings, layout }: Workspace,
  clone: Clone,
): Promise<void> {
  const { root } = clone.repository;
  const { changed, untracked: unknown } = await readStatus(clone.repository);
  requireClean(clone.repository, changed);
  const joining = settings.commitPaths
    .map((path) => joinPath(layout.directory, path))
    .flatMap((path) => [path, `${path}/**`]);
  const untracked = unknown.filter(
    (file) => !picomatch.isMatch(joinPath(clone.path, file), joining, { dot: true }),
  );
  if (untracked.length === 0) return;
  const message = `The working copy at ${root} has untracked files, which a release leaves out: ${listSome(untracked)}. Commit or ignore them.`;
  if (settings.strict) throw new UserError(message);
  reporter.warning(message);
}

/** Says how HEAD stands to its branch on origin, and refuses commits that origin lacks. */
export async function compareWithOrigin(
  workspace: Workspace,
  clone: Clone,
): Promise<'level' | 'behind'> {
  const { head, root } = clone.repository;
  const branch = branchOf(workspace, clone);
  const tip = (await clone.refs()).branches.get(branch);
  if (tip === head) return 'level';
  if (tip === undefined) {
    throw new UserError(
      `The branch ${quote(branch)} of ${root} is not on origin. Push it first: "git push -u origin ${branch}".`,
    );
  }
  await clone.obtain([tip]);
  if (await clone.isAncestor(head, tip)) return 'behind';
  throw new UserError(
    (await clone.isAncestor(tip, head))
      ? `The branch ${quote(branch)} of ${root} is ahead of origin. Push its commits first: "git push".`
      : `The branch ${quote(branch)} of ${root} has diverged from origin. Run "git pull --rebase" and push.`,
  );
}

/** Refuses a working copy that is not clean, or not level with its branch on origin. */
export async function checkCheckouts(workspace: Workspace): Promise<void> {
  const failures = await attemptEach(allClones(workspace), async (clone) => {
    const branch = branchOf(workspace, clone);
    await checkClean(workspace, clone);
    if ((await compareWithOrigin(workspace, clone)) === 'level') return;
    if (clone === workspace.main) await stepAsideIfOvertaken(workspace);
    throw new UserError(
      `The branch ${quote(branch)} of ${clone.repository.root} is behind origin. Run "git pull", or start a new workflow run.`,
    );
  });
  throwTogether([...failures.values()]);
}
