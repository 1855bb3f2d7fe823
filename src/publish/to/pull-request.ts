import { originApi } from '../../context/host.js';
import { UserError } from '../../errors.js';
import type { Clone } from '../../git/clone.js';
import { branchRef } from '../../git/refs.js';
import { RemoteError } from '../../git/remote/remote-error.js';
import type { Proposal, ReleasePlan } from '../../plan/plan.js';
import type { Wording } from '../../reporter.js';
import type { Workspace } from '../../workspace/workspace.js';
import { pending, type Delivery } from '../delivery.js';
import type { Draft } from '../draft.js';
import type { PullRequestOutcome } from '../outcome.js';

async function pushBranch(
  clone: Clone,
  { branch, tip }: Proposal,
  commit: string,
  wording: Wording,
): Promise<void> {
  const essence = async (id: string): Promise<string> => {
    const parsed = await clone.objects.annotated(id);
    return JSON.stringify([parsed.header('tree'), parsed.header('parent'), parsed.message]);
  };
  // An identical commit is not pushed again, which would restart the checks and dismiss the reviews.
  if (tip !== undefined && (await essence(tip)) === (await essence(commit))) return;
  const origin = clone.requireOrigin();
  try {
    await origin.overwrite({ ref: branchRef(branch), id: commit }, tip);
  } catch (error) {
    if (!(error instanceof RemoteError && error.kind === 'protected')) throw error;
    throw new UserError(
      `${origin.label} has a rule against updating ${branch}, which is force-pushed whenever the release changes.`,
      {
        ...error,
        remedy: `Exclude "composer-release/**/*" from that ruleset or branch protection, or set ${wording.secret('token')} to a credential that may bypass it.`,
      },
    );
  }
}

/** Prepares to save the release pull request, or to close it when there is nothing to propose. */
export async function toPullRequest(
  { proposal, text, releases }: ReleasePlan & { kind: 'proposal' },
  draft: Draft | undefined,
  workspace: Workspace,
): Promise<Delivery<PullRequestOutcome>[]> {
  const { reporter } = workspace;
  const { branch, base, open } = proposal;
  const api = await originApi(workspace);
  const before: PullRequestOutcome = { to: 'pull-request', status: 'planned' };
  if (api && text && draft) {
    const describe = (): void => reporter.info(`Would propose this from the branch ${branch}.`);
    const save = async (): Promise<PullRequestOutcome> => {
      await pushBranch(draft.clone, proposal, draft.commit, workspace.wording);
      const link = await api.savePullRequest({ head: branch, base, ...text });
      reporter.notice(`Merge ${link.url} to release ${releases.map(({ tag }) => tag).join(', ')}.`);
      return { ...before, link, status: 'pushed' };
    };
    return [pending({ before, describe }, save)];
  }
  if (!api || !open) return [];
  const describe = (): void => reporter.info(`Would close ${open.url}.`);
  const close = async (): Promise<PullRequestOutcome> => {
    await api.closePullRequest(open.number);
    reporter.notice(`Closed ${open.url}, since there is nothing to release.`);
    return { ...before, status: 'pushed' };
  };
  return [pending({ before, describe }, close)];
}
