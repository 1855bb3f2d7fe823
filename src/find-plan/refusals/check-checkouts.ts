import { attemptEach } from '../../concurrency.js';
import { allClones, commitPathsIn } from '../../context/repositories.js';
import { quote, throwTogether, UserError } from '../../errors.js';
import type { Clone } from '../../git/clone.js';
import { describeRemoved, standingOf } from '../../git/history/standing.js';
import { identityOf, parseAddress } from '../../git/remote/address.js';
import { readStatus, requireClean } from '../../git/working-copy/status.js';
import { joinPath } from '../../paths.js';
import { assetMatcher } from '../../plan/assets.js';
import type { Warn } from '../../plan/plan.js';
import { listSome } from '../../text.js';
import type { Workspace } from '../../workspace/workspace.js';
import { giveWayToNewerPush, Removed } from './newer-push.js';

/** The branch that a repository is released from. */
export function branchOf(workspace: Workspace, clone: Clone): string {
  const branch = clone === workspace.main ? workspace.branch : clone.repository.branch;
  if (branch !== undefined) return branch;
  const orInWorkflow = workspace.wording.isInWorkflow ? ', or "ref:" of actions/checkout' : '';
  throw new UserError(
    `HEAD is detached in ${clone.repository.root}, and a release needs a branch. Check one out ("git switch <branch>"${orInWorkflow}).`,
  );
}

/** Refuses a branch that tracks another repository than origin, which then is probably a fork. */
export function checkOrigins(workspace: Workspace): void {
  for (const { repository, originAddress } of allClones(workspace)) {
    const { config, branch, root } = repository;
    const remote = config.get(`branch.${branch}.remote`) ?? 'origin';
    const tracked = parseAddress(config.get(`remote.${remote}.url`) ?? remote);
    const isOrigin =
      ['origin', '.'].includes(remote) ||
      !tracked ||
      !originAddress ||
      identityOf(tracked) === identityOf(originAddress);
    if (isOrigin) continue;
    throw new UserError(
      `The branch ${branch} of ${root} tracks ${tracked.url}, but a release goes to origin, ${originAddress.url}, which may be a fork. Work in a clone whose origin is the project itself, or run "git branch -u origin/${branch}".`,
    );
  }
}

/** Refuses uncommitted changes outside `commit-paths`, and points out untracked files. */
export async function checkClean(workspace: Workspace, clone: Clone, warn: Warn): Promise<void> {
  const { settings } = workspace;
  const { root } = clone.repository;
  const status = await readStatus(clone.repository, commitPathsIn(clone, workspace));
  requireClean(clone.repository, status.changed);
  const isAsset = assetMatcher(settings.assets, workspace.layout.directory);
  const untracked = status.untracked.filter((file) => !isAsset(joinPath(clone.path, file)));
  if (untracked.length === 0) return;
  const message = `The working copy at ${root} has untracked files, which a release leaves out: ${listSome(untracked)}. Commit or ignore them.`;
  if (settings.strict) throw new UserError(message);
  warn(message);
}

/** Says how HEAD stands to its branch on origin. Commits that origin lacks are refused, except in a dry run. */
export async function compareWithOrigin(
  workspace: Workspace,
  clone: Clone,
  warn: Warn,
): Promise<'level' | 'behind'> {
  const { head, root } = clone.repository;
  const branch = branchOf(workspace, clone);
  const tip = (await clone.refs()).branches.get(branch);
  if (tip === head) return 'level';
  if ((await standingOf(clone, { commit: head, branch })) === 'removed') {
    throw clone === workspace.main
      ? new Removed(head)
      : new UserError(`In ${clone.path}, ${describeRemoved(head)}. Check out its branch again.`);
  }
  if (tip === undefined) {
    throw new UserError(
      `The branch ${quote(branch)} of ${root} is not on origin. Push it first: "git push -u origin ${branch}".`,
    );
  }
  await clone.obtain([tip]);
  if (await clone.isAncestor(head, tip)) return 'behind';
  const subject = `The branch ${quote(branch)} of ${root}`;
  if (!(await clone.isAncestor(tip, head)))
    throw new UserError(`${subject} has diverged from origin. Run "git pull --rebase" and push.`);
  if (!workspace.settings.dryRun)
    throw new UserError(`${subject} is ahead of origin. Push its commits first: "git push".`);
  warn(
    `${subject} is ahead of origin. This dry run goes ahead, but a release needs "git push" first.`,
  );
  return 'level';
}

/** Refuses a working copy that is not clean, or not level with its branch on origin. */
export async function checkCheckouts(workspace: Workspace, warn: Warn): Promise<void> {
  const failures = await attemptEach(allClones(workspace), async (clone) => {
    const branch = branchOf(workspace, clone);
    await checkClean(workspace, clone, warn);
    if ((await compareWithOrigin(workspace, clone, warn)) === 'level') return;
    if (clone === workspace.main) await giveWayToNewerPush(workspace);
    throw new UserError(
      `The branch ${quote(branch)} of ${clone.repository.root} is behind origin. Run "git pull", or start a new workflow run.`,
    );
  });
  throwTogether([...failures.values()]);
}
