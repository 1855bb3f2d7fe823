import { originApi } from '../../context/host.js';
import { unlessRefused, UserError } from '../../errors.js';
import type { Clone } from '../../git/clone.js';
import { branchRef } from '../../git/refs.js';
import { RemoteError } from '../../git/remote/remote-error.js';
import type { HostedRepository } from '../../hosting/hosted-repository.js';
import { bodyOf } from '../../plan/kinds/proposal.js';
import type { Proposal, ReleasePlan } from '../../plan/plan.js';
import type { Workspace } from '../../workspace/workspace.js';
import { pending, settled, type Delivery } from '../delivery.js';
import type { Draft } from '../draft.js';
import type { PullRequestOutcome } from '../outcome.js';

/** What a commit is, apart from who made it and when. */
async function essenceOf(
  { objects }: Clone,
  id: string,
): Promise<{ tree: string; parents: string[]; message: string }> {
  const parsed = await objects.annotated(id);
  return {
    tree: parsed.header('tree')[0] ?? '',
    parents: parsed.header('parent'),
    message: parsed.message.trim(),
  };
}

async function isSameAs(clone: Clone, one: string, other: string): Promise<boolean> {
  return (
    JSON.stringify(await essenceOf(clone, one)) === JSON.stringify(await essenceOf(clone, other))
  );
}

/** Replaces the pushed commit by one that the host has signed. Where that does not work out, the plain one stays. */
async function haveSigned(
  { clone, commit }: Draft,
  ref: string,
  api: HostedRepository,
): Promise<void> {
  const signed = await api.signedCopy(await essenceOf(clone, commit));
  if (signed === undefined) return;
  await unlessRefused(async () => {
    await clone.obtain([signed]);
    if (await isSameAs(clone, signed, commit))
      await clone.requireOrigin().overwrite({ ref, id: signed }, commit);
  });
}

/** Brings the branch to the draft's commit. False if a merge queue has locked it. */
async function pushBranch(
  draft: Draft,
  { branch, tip }: Proposal,
  api: HostedRepository,
  { settings, wording }: Workspace,
): Promise<boolean> {
  const { clone, commit } = draft;
  // An identical commit is not pushed again, which would restart the checks and dismiss the reviews.
  if (tip !== undefined && (await isSameAs(clone, tip, commit))) return true;
  const [origin, ref] = [clone.requireOrigin(), branchRef(branch)];
  try {
    await origin.overwrite({ ref, id: commit }, tip);
  } catch (error) {
    if (!(error instanceof RemoteError) || !['queued', 'protected'].includes(error.kind))
      throw error;
    if (error.kind === 'queued') return false;
    throw new UserError(
      `${origin.label} has a rule against updating ${branch}, which is force-pushed whenever the release changes.`,
      {
        ...error,
        remedy: `Exclude "composer-release/**/*" from that ruleset or branch protection, or set ${wording.secret('token')} to a credential that may bypass it.`,
      },
    );
  }
  const isSigned = (await clone.objects.annotated(commit)).header('gpgsig').length > 0;
  if (!isSigned && !settings.author) await haveSigned(draft, ref, api);
  return true;
}

/** Prepares to save the release pull request, or to close it when there is nothing to propose. */
export async function toPullRequest(
  { proposal, text, releases, isLeftAlone }: ReleasePlan & { kind: 'proposal' },
  draft: Draft | undefined,
  workspace: Workspace,
): Promise<Delivery<PullRequestOutcome>[]> {
  const { reporter } = workspace;
  const { branch, base, open } = proposal;
  const before: PullRequestOutcome = { to: 'pull-request', status: 'planned' };
  const untouched: PullRequestOutcome = { ...before, link: open, status: 'skipped' };
  if (isLeftAlone) return [settled(untouched)];
  const api = await originApi(workspace);
  if (api && text && draft) {
    const describe = (): void => reporter.info(`Would propose this from the branch ${branch}.`);
    const save = async (): Promise<PullRequestOutcome> => {
      if (!(await pushBranch(draft, proposal, api, workspace))) {
        reporter.notice(
          `${branch} is left as it is, since its pull request is in the merge queue.`,
        );
        return untouched;
      }
      const body = bodyOf(text, draft.findings ?? []);
      const link = await api.savePullRequest({ head: branch, base, title: text.title, body });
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
