import picomatch from 'picomatch';
import { attemptEach } from '../../concurrency.js';
import { quote, throwTogether, UserError } from '../../errors.js';
import type { Clone } from '../../git/clone.js';
import { readStatus } from '../../git/working-copy.js';
import { joinPath } from '../../paths.js';
import { listSome } from '../../text.js';
import { isAutomatic } from '../options.js';
import { allClones, type Session } from '../session.js';
import { readRecords } from '../tags.js';

/** A newer push starts a run of its own, which covers this one's changes. */
export class Overtaken extends Error {
  constructor(branch: string | undefined) {
    super(
      `A newer push has overtaken this run on ${branch}; the run for that push releases these changes.`,
    );
  }
}

/** Whether a later run will cover this one. None does if only release commits came, as from a sister project. */
export async function mayStepAside({ options, run, main, branch }: Session): Promise<boolean> {
  if (!run.isMerge || !isAutomatic(options)) return false;
  const { branches, tags } = await main.refs();
  const tip = branches.get(branch ?? '');
  if (tip === undefined) return false;
  await main.obtain([tip]);
  const newer = await main.git.lines(['rev-list', `${main.repository.head}..${tip}`, '--']);
  const onNewer = [...tags.values()].filter(({ commit }) => newer.includes(commit));
  const records = await readRecords(main, onNewer);
  const released = onNewer.filter(
    ({ commit }, index) => (records[index]?.source ?? commit) !== commit,
  );
  return newer.some((id) => !released.some(({ commit }) => commit === id));
}

export function checkEvent({ run }: Session): void {
  if (!run.isPullRequest || run.pullRequest?.isMerged) return;
  const number = run.pullRequest ? ` #${run.pullRequest.number}` : '';
  throw new UserError(
    `The pull request${number} is not merged, so nothing may be published from it. Run on "push", or add "if: github.event.pull_request.merged"; to check a pull request, use the command "validate".`,
  );
}

export function branchOf(session: Session, clone: Clone): string {
  const branch = clone === session.main ? session.branch : clone.repository.branch;
  if (branch !== undefined) return branch;
  throw new UserError(
    `HEAD is detached in ${clone.repository.root}, and a release needs a branch. Check one out ("git switch <branch>", or "ref:" of actions/checkout).`,
  );
}

export async function checkClean(
  { reporter, options, directory }: Session,
  clone: Clone,
): Promise<void> {
  const { root } = clone.repository;
  const { changed, untracked: unknown } = await readStatus(clone.repository);
  const joining = options.commitPaths
    .map((path) => joinPath(directory, path))
    .flatMap((path) => [path, `${path}/**`]);
  const untracked = unknown.filter(
    (file) => !picomatch.isMatch(joinPath(clone.path, file), joining, { dot: true }),
  );
  if (changed.length > 0) {
    throw new UserError(
      `The working copy at ${root} is not clean: ${listSome(changed)} ${changed.length === 1 ? 'has' : 'have'} uncommitted changes. Commit or stash them.`,
    );
  }
  if (untracked.length === 0) return;
  const message = `The working copy at ${root} has untracked files, which a release leaves out: ${listSome(untracked)}. Commit or ignore them.`;
  if (options.strict) throw new UserError(message);
  reporter.warning(message);
}

/** Says how HEAD stands to its branch on origin, and refuses commits that origin lacks. */
export async function compareWithOrigin(
  session: Session,
  clone: Clone,
): Promise<'level' | 'behind'> {
  const { head, root } = clone.repository;
  const branch = branchOf(session, clone);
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

/** Every working copy must be clean and level with its branch on origin. */
export async function checkCheckouts(session: Session): Promise<void> {
  const failures = await attemptEach(allClones(session), async (clone) => {
    const branch = branchOf(session, clone);
    await checkClean(session, clone);
    if ((await compareWithOrigin(session, clone)) === 'level') return;
    if (clone === session.main && (await mayStepAside(session))) throw new Overtaken(branch);
    throw new UserError(
      `The branch ${quote(branch)} of ${clone.repository.root} is behind origin. Run "git pull", or start a new workflow run.`,
    );
  });
  throwTogether([...failures.values()]);
}
