import fs from 'node:fs';
import path from 'node:path';
import { UserError } from '../errors.js';
import { diskFiles, readFileIfPresent } from '../files.js';
import {
  chooseWorkflows,
  describeNextPush,
  WORKFLOWS,
} from '../init/workflows/choose-workflows.js';
import { joined, type Proposal } from '../init/proposal.js';
import { proposeConfig } from '../init/propose-config.js';
import { readRepository, type Repository } from '../init/repository.js';
import { describeCheck, settleProblems } from '../init/settle-problems.js';
import type { JsonObject } from '../manifest/json.js';
import { relativePath } from '../paths.js';
import { findProblems } from '../project/problems.js';
import { CONFIG_FILE, readSettings } from '../settings/read-settings.js';
import { SETTINGS } from '../settings/settings.js';
import { decodeText } from '../text.js';
import { passes, type FileProblem } from '../validate/problem.js';
import { layoutOf, projectOnDisk, type Context } from '../workspace/context.js';
import { reportProblems } from '../workspace/problems.js';
import type { Ending } from './ending.js';

const SECRET_ADVICE =
  'Create the Actions secret SPLIT_TOKEN: a fine-grained token for the mirror repositories with "Contents: read and write", and "Workflows: read and write" if a split folder holds .github/workflows.';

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

/** Whether a workflow exists that does not call this tool. */
function isForeign({ settings }: Context, file: string): boolean {
  const bytes = readFileIfPresent(file);
  if (!bytes) return false;
  const { text } = decodeText(bytes);
  return !['composer-release', settings.action.replace(/@.*/, '')].some((name) =>
    text.includes(name),
  );
}

/** The context that later commands will have with this config file. */
function configured(context: Context, bytes: Uint8Array | undefined): Context {
  const given = { values: {}, describe: String };
  return { ...context, ...readSettings(given, context.folder, () => bytes) };
}

const encode = (config: JsonObject): Buffer => Buffer.from(`${JSON.stringify(config, null, 2)}\n`);

async function problemsOf(context: Context): Promise<FileProblem[]> {
  return findProblems(await projectOnDisk(context), diskFiles(context.root), context.settings);
}

/** A project that cannot be read is no reason to write nothing: the config is the place to mend it. */
async function unlessRefused<T>(attempt: () => Promise<T>): Promise<T | UserError> {
  try {
    return await attempt();
  } catch (error) {
    if (error instanceof UserError) return error;
    throw error;
  }
}

async function propose(context: Context, repository: Repository): Promise<Proposal> {
  const proposal = await proposeConfig(context.folder, repository);
  const problems = await unlessRefused(() =>
    problemsOf(configured(context, encode(proposal.config))),
  );
  return problems instanceof UserError ? proposal : joined(proposal, settleProblems(problems));
}

async function runCheck(context: Context): Promise<string> {
  const problems = await unlessRefused(() => problemsOf(context));
  if (problems instanceof UserError) return `The check cannot run yet: ${problems.message}`;
  const errors = problems.filter(({ severity }) => severity === 'error');
  await reportProblems(errors, diskFiles(context.root), context.reporter);
  return describeCheck(problems, passes(problems, context.settings));
}

async function nextRelease(context: Context): Promise<string | undefined> {
  const { previewNextVersion } = await import('./preview.js');
  const preview = await previewNextVersion({ ...context, prompter: undefined });
  if (preview.likelyTags) return `${preview.likelyTags.join(', ')} once the mirrors can be reached`;
  return preview.versions.releases?.map(({ tag }) => tag).join(', ') || undefined;
}

export default async function initCommand(context: Context): Promise<Ending> {
  const { root, folder, settings, reporter, prompter } = context;
  const { action } = settings;
  const repository = await readRepository(folder, context.env, context.run.serverUrl);
  const { branch } = repository;
  const configFile = path.resolve(folder, settings.config ?? CONFIG_FILE);
  const kept = settings.reset ? undefined : context.readFile(configFile);
  const { config, remarks } = kept ? joined() : await propose(context, repository);
  const future = configured(context, kept ?? encode(config));
  const hasMirrors = (await layoutOf(future)).splitTargets.length > 0;
  const confirm = prompter && ((question: string) => prompter.confirm(question));
  const chosen = await chooseWorkflows(settings.workflows, { branch, hasMirrors }, confirm);

  const isPlaceholder = action === SETTINGS.action.default;
  const schema = `https://raw.githubusercontent.com/${action.replace('@', '/')}/composer-release.schema.json`;
  const configText = encode(isPlaceholder ? config : { $schema: schema, ...config }).toString();
  const written = write(context, configFile, configText);
  const inputs = {
    ...(folder !== root && { 'working-directory': relativePath(root, folder) }),
    ...(settings.config && { config: settings.config }),
  };
  const workflows = ['release', 'validate', ...chosen] as const;
  const fileOf = (name: string): string => path.join(root, '.github/workflows', `${name}.yml`);
  const writtenWorkflows = workflows.flatMap((name) =>
    write(context, fileOf(name), WORKFLOWS[name]({ action, branch, hasMirrors, inputs })),
  );

  const check = await runCheck(future);
  const taken = settings.reset
    ? []
    : workflows.map(fileOf).filter((file) => isForeign(context, file));
  const next = chosen.some((name) => name !== 'split') ? await nextRelease(future) : undefined;
  const steps = [
    ...taken.map(
      (file) =>
        `${relativePath(root, file)} is a workflow of your own, so this tool's was not written. Rename yours, and run init again.`,
    ),
    ...(isPlaceholder && writtenWorkflows.length > 0
      ? [
          'Replace OWNER in the workflows with the account that hosts composer-release (--action sets it).',
        ]
      : []),
    hasMirrors ? SECRET_ADVICE : "No secret is needed: the workflow's own token is enough.",
    ...(chosen.includes('release-pull-request') && future.settings.nextDev !== 'none'
      ? [
          'Remove "next-dev" from the config, or release-pull-request.yml: they do not work together.',
        ]
      : []),
    'Commit, and try "composer-release release --bump patch --dry-run".',
    ...describeNextPush(chosen, branch, next),
  ];
  const list = (lines: readonly string[]): string => lines.map((line) => `- ${line}`).join('\n');
  reporter.info(`\nFound:\n${list([...remarks, check])}\n\nNext:\n${list(steps)}`);
  return { result: { files: [...written, ...writtenWorkflows] } };
}
