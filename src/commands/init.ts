import { reportProblems } from '../checks/gate.js';
import { layoutOf, type Context } from '../context/context.js';
import { UserError } from '../errors.js';
import { diskFiles } from '../files.js';
import { previewNextVersion } from '../find-plan/preview.js';
import { encodeConfig, laterRun } from '../init/configured.js';
import { findConfig, problemsOf } from '../init/find-config.js';
import { nextSteps } from '../init/next-steps.js';
import { Remotes } from '../init/past/remotes.js';
import { joined } from '../init/proposal.js';
import { proveConfig } from '../init/prove-config.js';
import { readRepository } from '../init/repository.js';
import { describeCheck } from '../init/settle-problems.js';
import { findTestWorkflow } from '../init/test-workflow.js';
import { chooseWorkflows, describeNextPush } from '../init/workflows.js';
import { configFileOf, workflowFolder, writeConfig, writeWorkflows } from '../init/write-files.js';
import { originTagOf } from '../plan/groups.js';
import type { Ending } from '../result.js';
import { passes } from '../validate/problem.js';

async function runCheck(context: Context): Promise<string> {
  const problems = await problemsOf(context);
  if (problems instanceof UserError) return `The check cannot run yet: ${problems.message}`;
  const errors = problems.filter(({ severity }) => severity === 'error');
  await reportProblems(errors, diskFiles(context.root), context.reporter);
  return describeCheck(problems, passes(problems, context.settings));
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
  const later = laterRun(context, configFile, { isShown: true });
  const hasMirrors = (await layoutOf(later)).splitTargets.length > 0;
  const { branch, isOnOtherHost: asStep } = repository;
  const workflowsIn = workflowFolder(context.root);
  // Forgejo cannot start a workflow after another.
  const tests = workflowsIn.startsWith('.forgejo')
    ? undefined
    : await findTestWorkflow(diskFiles(context.root), workflowsIn, branch);
  const project = { branch, hasMirrors, asStep, tests };
  const confirm = prompter && ((question: string) => prompter.confirm(question));
  const chosen = await chooseWorkflows(settings.workflows, project, confirm);
  reporter.info('Trying the config on the last release and the next…');
  // Before anything is written, since a dry run refuses a working copy with changes.
  const { gaps, advice, verdicts } = await proveConfig(context, configFile, remotes);

  const written = writeConfig(context, config);
  const workflows = writeWorkflows(context, ['release', 'validate', ...chosen], project);
  const found = [...remarks, ...gaps, await runCheck(later)];
  const next = chosen.some((name) => name !== 'split') ? await nextRelease(later) : undefined;
  const steps = [
    ...nextSteps({ ...workflows, hasMirrors, chosen, advice }, later.settings),
    ...describeNextPush(chosen, branch, next, tests),
  ];
  reporter.info([`\nFound:\n${list(found)}`, `Next:\n${list(steps)}`, ...verdicts].join('\n\n'));
  return { result: { files: [...written, ...workflows.written] } };
}
