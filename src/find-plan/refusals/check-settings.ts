import { canUseApi } from '../../context/github.js';
import { UserError } from '../../errors.js';
import { checkRequest } from '../../plan/request.js';
import type { Workspace } from '../../workspace/workspace.js';

function checkEvent({ run }: Workspace): void {
  if (!run.isPullRequest || run.pullRequest?.isMerged) return;
  const number = run.pullRequest ? ` #${run.pullRequest.number}` : '';
  throw new UserError(
    `The pull request${number} is not merged, so nothing may be published from it. Run on "push", or add "if: github.event.pull_request.merged"; to check a pull request, use the command "validate".`,
  );
}

function checkPackagistAccount({ settings }: Workspace): void {
  if ((settings.packagistUser === undefined) === (settings.packagistToken === undefined)) return;
  const [given, missing] = settings.packagistUser ? ['user', 'token'] : ['token', 'user'];
  throw new UserError(
    `packagist-${given} is set but packagist-${missing} is empty. Set both (check that the secret exists), or neither.`,
  );
}

function checkPullRequestMode(workspace: Workspace): void {
  if (!canUseApi(workspace)) {
    throw new UserError(
      `"publish: pull-request" needs a token, and an origin on ${workspace.run.serverUrl}. Set ${workspace.wording.secret('token')}, or use "publish: push".`,
    );
  }
  const { nextDev, constraints } = workspace.settings;
  if (nextDev !== 'none' || constraints === 'pin') {
    throw new UserError(
      `"${nextDev === 'none' ? 'constraints: pin' : `next-dev: ${nextDev}`}" pushes a commit after the tagged one, which "publish: pull-request" cannot do. Remove one of the two.`,
    );
  }
  const [linked] = workspace.linked;
  if (!linked) return;
  throw new UserError(
    `"publish: pull-request" cannot release linked repositories such as ${linked.path}. Use "publish: push".`,
  );
}

/** Refuses an event or settings with which nothing may be published. */
export function checkPublishing(workspace: Workspace): void {
  checkEvent(workspace);
  checkPackagistAccount(workspace);
}

/** Refuses settings that no release can follow. */
export function checkReleaseSettings(workspace: Workspace): void {
  const { settings } = workspace;
  checkPublishing(workspace);
  checkRequest(settings);
  if (settings.publish === 'pull-request') checkPullRequestMode(workspace);
}
