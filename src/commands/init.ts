import fs from 'node:fs';
import path from 'node:path';
import { isOnServer, parseAddress } from '../git/address.js';
import { gitEnvironment } from '../git/environment.js';
import { Git } from '../git/git.js';
import { relativePath } from '../paths.js';
import { pullRequestCheck, releaseButton, tagOnMerge } from '../init/caller-workflows.js';
import { proposeConfig } from '../init/propose-config.js';
import { CONFIG_FILE } from '../settings/read-settings.js';
import { SETTINGS } from '../settings/settings.js';
import type { Context } from '../workspace/context.js';
import type { Ending } from './ending.js';

const SECRET_ADVICE =
  'Create the Actions secret SPLIT_TOKEN: a fine-grained token for the mirror repositories with "Contents: read and write", and "Workflows: read and write" if a split folder holds .github/workflows.';

/** Works in a repository without commits or a remote too. */
async function readRepository({
  root,
  env,
  run,
}: Context): Promise<{ owner?: string; branch: string }> {
  const git = new Git(root, gitEnvironment(env, false));
  const ask = async (...args: string[]): Promise<string> =>
    (await git.attempt(args)).stdout.toString().trim();
  const address = parseAddress(await ask('config', 'remote.origin.url'));
  const defaultBranch = await ask('symbolic-ref', '--short', 'refs/remotes/origin/HEAD');
  return {
    owner: address && isOnServer(address, run.serverUrl) ? address.path.split('/')[0] : undefined,
    branch:
      defaultBranch.replace(/^origin\//, '') || (await ask('branch', '--show-current')) || 'main',
  };
}

function write({ root, settings, reporter }: Context, file: string, content: string): string[] {
  const shown = relativePath(root, file);
  if (fs.lstatSync(file, { throwIfNoEntry: false }) && !settings.reset) {
    reporter.info(`Kept ${shown}, which exists; --reset overwrites it.`);
    return [];
  }
  reporter.info(`${settings.dryRun ? 'Would write' : 'Wrote'} ${shown}`);
  if (!settings.dryRun) {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, content);
  }
  return [shown];
}

export default async function initCommand(context: Context): Promise<Ending> {
  const { root, folder, settings, reporter } = context;
  const { owner, branch } = await readRepository(context);
  const { config, remarks } = await proposeConfig(folder, owner);
  const { action } = settings;
  const isPlaceholder = action === SETTINGS.action.default;
  const schema = `https://raw.githubusercontent.com/${action.replace('@', '/')}/composer-release.schema.json`;
  const configText = `${JSON.stringify(isPlaceholder ? config : { $schema: schema, ...config }, null, 2)}\n`;
  const written = write(context, path.resolve(folder, settings.config ?? CONFIG_FILE), configText);

  const hasMirrors =
    settings.splitTargets.length > 0 || (written.length > 0 && 'split-targets' in config);
  const inputs = {
    ...(folder !== root && { 'working-directory': relativePath(root, folder) }),
    ...(settings.config && { config: settings.config }),
  };
  const workflows = {
    release: releaseButton,
    'tag-on-merge': tagOnMerge,
    validate: pullRequestCheck,
  };
  const writtenWorkflows = Object.entries(workflows).flatMap(([name, render]) =>
    write(
      context,
      path.join(root, '.github/workflows', `${name}.yml`),
      render({ action, branch, hasMirrors, inputs }),
    ),
  );

  const steps = [
    ...(written.length > 0 ? remarks : []),
    ...(isPlaceholder && writtenWorkflows.length > 0
      ? [
          'Replace OWNER in the workflows with the account that hosts composer-release (--action sets it).',
        ]
      : []),
    hasMirrors ? SECRET_ADVICE : "No secret is needed: the workflow's own token is enough.",
    'Delete tag-on-merge.yml if only the button should release.',
    'Commit and push, then try "composer-release release --bump patch --dry-run".',
  ];
  reporter.info(`\nNext:\n${steps.map((step) => `- ${step}`).join('\n')}`);
  return { result: { files: [...written, ...writtenWorkflows] } };
}
