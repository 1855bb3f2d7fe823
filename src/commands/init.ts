import { layoutOf, type Context } from '../context/context.js';
import { unlessRefused, UserError } from '../errors.js';
import { diskFiles } from '../files.js';
import { previewNextVersion } from '../find-plan/preview.js';
import { encodeConfig, laterRun } from '../init/configured.js';
import { findConfig } from '../init/find-config.js';
import { describeNextPush, nextSteps } from '../init/next-steps.js';
import { Remotes } from '../init/past/remotes.js';
import { joined } from '../init/proposal.js';
import { proveConfig } from '../init/prove-config.js';
import { readRepository } from '../init/repository.js';
import { describeCheck } from '../init/settle-problems.js';
import { findTestWorkflow } from '../init/test-workflow.js';
import { chooseWorkflows } from '../init/workflows.js';
import { configFileOf, workflowFolder, writeConfig, writeWorkflows } from '../init/write-files.js';
import { originTagOf } from '../plan/groups.js';
import type { Reporter } from '../reporter.js';
import type { Ending } from '../result.js';
import validateCommand from './validate.js';

/** Runs `validate`, and shows only its errors. */
async function runCheck(later: Context, shown: Reporter): Promise<string> {
  const problem: Reporter['problem'] = (each, sourceLine) => {
    if (each.severity === 'error') shown.problem(each, sourceLine);
  };
  const reporter = { ...later.reporter, problem };
  const ending = await unlessRefused(() => validateCommand({ ...later, reporter }));
  if (ending instanceof UserError) return `The check cannot run yet: ${ending.message}`;
  const { problems = [], valid = false } = ending.result;
  return describeCheck(problems, valid);
}

async function nextRelease(context: Context): Promise<string | undefined> {
  const { due = [], versions } = await previewNextVersion(context);
  const tags = due
    .map(({ facts, version }) => originTagOf(facts, version, context.settings))
    .join(', ');
  return tags
    ? tags + (versions.nextVersionUnknown ? ' once the mirrors can be reached' : '')
    : undefined;
}

function list(items: readonly string[]): string {
  return items.map((item) => `- ${item.replaceAll('\n', '\n  ')}`).join('\n');
}

export default async function initCommand(context: Context): Promise<Ending> {
  const { folder, settings, reporter, prompter } = context;
  const repository = await readRepository(folder, context.env, context.run.serverUrl);
  const remotes = new Remotes();

  const kept = settings.reset ? undefined : context.readFile(configFileOf(context));
  if (!kept) reporter.info('Reading past releases…');
  const { config, remarks } = kept ? joined() : await findConfig(context, repository, remotes);
  const configFile = kept ?? encodeConfig(config);
  const later = laterRun(context, configFile);
  const hasMirrors = (await layoutOf(later)).splitTargets.length > 0;
  reporter.info('Trying the config on the last release and the next…');
  // Before anything is written, since a dry run refuses a working copy with changes.
  const proof = await proveConfig(context, configFile, remotes);
  const { releaseBranch: branch = repository.branch, lines, gaps = [], verdict } = proof;
  const workflowsIn = workflowFolder(context.root);
  // Forgejo cannot start a workflow after another.
  const tests = workflowsIn.startsWith('.forgejo')
    ? undefined
    : await findTestWorkflow(diskFiles(context.root), workflowsIn, branch);
  const mirrored = [repository.branch, ...later.settings.branches];
  const project = { branch, lines, mirrored, hasMirrors, asStep: repository.isOnOtherHost, tests };
  const confirm = prompter && ((question: string) => prompter.confirm(question));
  const chosen = await chooseWorkflows(settings.workflows, project, confirm);

  const written = writeConfig(context, config);
  const workflows = writeWorkflows(context, ['release', 'validate', ...chosen], project);
  const found = [...remarks, ...gaps, await runCheck(later, reporter)];
  const releasesOnPush =
    workflows.all.has('tag-on-merge') || workflows.all.has('release-pull-request');
  const outcome = { ...workflows, ...proof, ...project };
  const steps = [
    ...nextSteps(outcome, later.settings),
    ...describeNextPush(outcome, releasesOnPush ? await nextRelease(later) : undefined),
  ];
  reporter.info(
    `\nFound:\n${list(found)}\n\nNext:\n${list(steps)}${verdict ? `\n\n${verdict}` : ''}`,
  );
  return { result: { files: [...written, ...workflows.written] } };
}
