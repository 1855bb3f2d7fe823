import path from 'node:path';
import { canUseApi } from '../../context/host.js';
import { UserError } from '../../errors.js';
import { relativePath } from '../../paths.js';
import { checkRequest } from '../../plan/request.js';
import { AFEEFA_PACKAGES, readLayout } from '../../project/layout.js';
import { findPackageFolders } from '../../project/package-folders.js';
import { CONFIG_FILE, readSettings } from '../../settings/read-settings.js';
import type { Workspace } from '../../workspace/workspace.js';

function checkEvent({ run }: Workspace): void {
  const { kind, pullRequest } = run.subject;
  if (kind !== 'change') return;
  const number = pullRequest ? ` #${pullRequest.number}` : '';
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

/** The package folders that the settings in a folder list; none where they cannot be read. */
async function foldersListedIn(
  folder: string,
  { root, run, readFile, disk }: Workspace,
): Promise<string[]> {
  try {
    const configuration = readSettings({ values: {}, describe: String }, folder, readFile);
    const layout = await readLayout(configuration, {
      root,
      folder,
      readFile,
      serverUrl: run.serverUrl,
    });
    return findPackageFolders(disk, layout).map((each) => each.folder);
  } catch (error) {
    if (error instanceof UserError) return [];
    throw error;
  }
}

/** Refuses to release a folder by itself that a project above lists, since its mirrors would be passed over. */
export async function checkEnclosingProject(workspace: Workspace): Promise<void> {
  const { root, layout, isProjectNamed, readFile } = workspace;
  if (isProjectNamed) return;
  for (let folder = workspace.folder; folder !== root && folder !== path.dirname(folder);) {
    folder = path.dirname(folder);
    const file = [CONFIG_FILE, AFEEFA_PACKAGES]
      .map((name) => path.join(folder, name))
      .find(readFile);
    if (
      file === undefined ||
      !(await foldersListedIn(folder, workspace)).includes(layout.directory)
    )
      continue;
    throw new UserError(
      `${layout.directory} is a package of the project in ${relativePath(root, file)}. Release from ${folder}, or set working-directory to "." to release this folder alone.`,
    );
  }
}
