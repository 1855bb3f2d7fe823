import { commitPathsIn } from '../../context/repositories.js';
import { quote, UserError } from '../../errors.js';
import type { Clone } from '../../git/clone.js';
import { describeRemoved } from '../../git/history/standing.js';
import { tipOf } from '../../git/refs.js';
import { listBuilt } from '../../git/working-copy/status.js';
import { readRecords } from '../../past/tags.js';
import { startsNoRun } from '../../plan/changes/release-commits.js';
import { isAutomatic } from '../../plan/request.js';
import { hasScripts } from '../../settings/settings.js';
import { shortId } from '../../text.js';
import type { Workspace } from '../../workspace/workspace.js';

/** A push has left this run nothing to release, which is no failure. */
export class Superseded extends Error {}

/** A force-push has taken the run's commit off origin. To release it would bring it back. */
export class Removed extends Superseded {
  constructor(commit: string) {
    super(`Nothing is released, since ${describeRemoved(commit)}.`);
  }
}

/** A newer push starts a run of its own, which covers this one's changes. */
class Overtaken extends Superseded {
  constructor(branch: string | undefined) {
    super(overtakenOn(branch));
  }
}

function overtakenOn(branch: string | undefined): string {
  return `A newer push has overtaken this run on ${branch}; the run for that push releases these changes.`;
}

/** The branch has moved on to `tip` without starting a run, so this one has to release from there. */
export class LeftBehind extends Superseded {
  constructor(
    readonly tip: string,
    branch: string | undefined,
  ) {
    super(
      `${branch} has moved on by commits that start no run, so the release is made from its new tip.`,
    );
  }
}

/** Whether none of the commits starts a run, being skipped by its message or pushed by a workflow. */
async function areSilent(clone: Clone, ids: readonly string[]): Promise<boolean> {
  const tags = [...(await clone.refs()).tags.values()].filter(({ commit }) => ids.includes(commit));
  const records = await readRecords(clone, tags);
  const released = tags.filter(
    ({ commit }, index) => (records[index]?.source ?? commit) !== commit,
  );
  for (const id of ids.filter((each) => !released.some(({ commit }) => commit === each))) {
    const commit = await clone.objects.annotated(id);
    if (!startsNoRun(commit.message, [...commit.header('author'), ...commit.header('committer')]))
      return false;
  }
  return true;
}

function commitsAfter({ git }: Clone, older: string, newer: string): Promise<string[]> {
  return git.lines(['rev-list', '--first-parent', `${older}..${newer}`, '--']);
}

/**
 * Holds the checkout against what the event is about. Returns why there is nothing to publish, if so,
 * and refuses a checkout of something else.
 */
export async function dismissalOf({
  main,
  run,
  branch: checkedOut,
}: Workspace): Promise<string | undefined> {
  const { dismissal, branch, commit } = run.subject;
  const { head } = main.repository;
  if (dismissal !== undefined) return `Nothing is published, since ${dismissal}.`;
  if (branch === undefined) return undefined;
  const ref = commit === undefined ? 'pull_request.base.ref' : 'workflow_run.head_sha';
  const wrongCheckout = (what: string): UserError =>
    new UserError(
      `This run is about ${commit ? `${shortId(commit)} on ` : ''}${branch}, but ${what} is checked out.`,
      {
        remedy: `Give actions/checkout the line "ref: \${{ github.event.${ref} }}".`,
      },
    );
  if (commit !== undefined && !(await main.refs()).branches.has(branch))
    return `Nothing is published, since the other workflow ran on ${quote(branch)}, which is no branch of origin.`;
  if (checkedOut !== branch) throw wrongCheckout(checkedOut ?? shortId(head));
  if (commit === undefined || commit === head) return undefined;

  // A default checkout has the branch's tip, which stands for the commit unless a later run is due for it.
  const isLater = await main.isAncestor(commit, head);
  if (!isLater && main.repository.branch === undefined) throw wrongCheckout(shortId(head));
  return isLater && (await areSilent(main, await commitsAfter(main, commit, head)))
    ? undefined
    : overtakenOn(branch);
}

/** For a run that a merge started and that is behind origin: throws `Overtaken` or `LeftBehind`. */
export async function giveWayToNewerPush(workspace: Workspace): Promise<void> {
  const { settings, run, main, branch } = workspace;
  const tip = tipOf(await main.refs(), branch);
  if (run.subject.kind !== 'push' || !isAutomatic(settings) || tip === undefined) return;
  await main.obtain([tip]);
  const newer = await commitsAfter(main, main.repository.head, tip);
  if (newer.length === 0) return;
  if (!(await areSilent(main, newer))) throw new Overtaken(branch);
  if (!(await main.isAncestor(main.repository.head, tip))) return;

  const paths = commitPathsIn(main, workspace);
  const isPrebuilt =
    paths.length > 0 &&
    (!hasScripts(settings) ||
      (await listBuilt(main.repository, paths, { withIgnored: true })).length > 0);
  const hasPrebuiltAssets = !hasScripts(settings) && settings.assets.some(({ folder }) => !folder);
  if (!isPrebuilt && !hasPrebuiltAssets) throw new LeftBehind(tip, branch);
  throw new UserError(
    `${branch} has moved on by commits that start no run, and ${isPrebuilt ? 'commit-paths' : 'assets'} were built from the old commit. Start a new workflow run on ${branch}.`,
  );
}
