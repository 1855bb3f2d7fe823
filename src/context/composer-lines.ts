import path from 'node:path';
import { parseCommandLine } from '../composer/command-line.js';
import { Composer, type ComposerResult } from '../composer/runner.js';
import { attemptEach } from '../concurrency.js';
import { quote, throwTogether, UserError } from '../errors.js';
import type { Project } from '../project/project.js';
import type { Settings } from '../settings/settings.js';
import type { FileProblem } from '../validate/problem.js';
import type { Context } from './context.js';

const SECRET =
  /^(INPUT_.*|(GH|GITHUB|GITEA|FORGEJO|PACKAGIST)_TOKEN|SPLIT_(TOKEN|SSH_KEYS)|SIGNING_(KEY|PASSPHRASE)|ACTIONS_.*TOKEN.*)$/i;

/** Whether a variable names a file through which a step steers later ones: any path of the runner's but those to read. */
function isCommandFile(name: string, value: string): boolean {
  const isToRead = /_(WORKSPACE|EVENT_PATH|ACTION_PATH)$/i.test(name);
  return /^(GITHUB|GITEA|FORGEJO)_/i.test(name) && !isToRead && path.isAbsolute(value);
}

export interface ComposerStep {
  line: string;
  args: string[];
  /** Relative to the repository root. */
  folder: string;
}

/** What the lines printed, and how the last one ended. */
export interface ComposerRun {
  /** Undefined if no line came to an end. */
  printed: { exitCode: number | null; output: string } | undefined;
  failure?: unknown;
}

/** Composer without our secrets, since scripts and plugins are other people's code. */
function composerIn(folder: string, { root, env, secrets }: Context): Composer {
  const isSafe = ([name, value = '']: [string, string | undefined]): boolean =>
    name === 'COMPOSER_AUTH' ||
    !(SECRET.test(name) || isCommandFile(name, value) || secrets.appearIn(value));
  const safe = Object.entries(env).filter(isSafe);
  // A half-removed list of git settings would make every git call fail.
  const lostConfig = Object.entries(env).some(
    (entry) => /^GIT_CONFIG_/.test(entry[0]) && !isSafe(entry),
  );
  const kept = safe.filter(([name]) => !lostConfig || name !== 'GIT_CONFIG_COUNT');
  return new Composer({ cwd: path.resolve(root, folder), env: Object.fromEntries(kept) });
}

function composerFolders({ packages }: Pick<Project, 'packages'>): string[] {
  return packages
    .filter(({ manifest }) => manifest?.type === 'composer')
    .map(({ folder }) => folder);
}

export function planComposerSteps(
  settings: Pick<Settings, 'composer' | 'composerIn'>,
  { directory, packages }: Pick<Project, 'directory' | 'packages'>,
): ComposerStep[] {
  const lines = settings.composer.map((line) => ({ line, args: parseCommandLine(line) }));
  const versioned = packages.filter((each) => each.versioned);
  const folders =
    settings.composerIn === 'root' ? [directory] : composerFolders({ packages: versioned });
  return folders.flatMap((folder) => lines.map((line) => ({ ...line, folder })));
}

export function describeStep({ line, folder }: ComposerStep): string {
  return `composer ${line.replace(/^composer\s+/, '')}${folder === '.' ? '' : ` (in ${folder})`}`;
}

function runStep(step: ComposerStep, context: Context): Promise<ComposerResult> {
  const { reporter, signal } = context;
  return reporter.group(describeStep(step), async () => {
    const running = composerIn(step.folder, context).stream(step.args, { signal });
    for await (const { text } of running) reporter.info(text);
    return running.result;
  });
}

/** Runs the steps in turn, and stops at the first that fails. Never throws. */
export async function runComposerSteps(
  steps: readonly ComposerStep[],
  context: Context,
): Promise<ComposerRun> {
  let printed: ComposerRun['printed'];
  try {
    for (const step of steps) {
      const { exitCode, success, output } = await runStep(step, context);
      printed = { exitCode, output: (printed?.output ?? '') + output };
      if (success) continue;
      const ending = output.trimEnd().split('\n').slice(-20).join('\n');
      throw new UserError(
        `The composer line ${quote(step.line)} failed in ${quote(step.folder)} with exit code ${exitCode}. Mend what it reports, or change the line.\n${ending}`,
      );
    }
    return { printed };
  } catch (failure) {
    return { printed, failure };
  }
}

/** Asks the real `composer validate` for a second opinion. */
export async function askComposer(
  project: Project,
  settings: Settings,
  context: Context,
): Promise<FileProblem[]> {
  const switches = Object.entries({
    '--strict': settings.strict,
    '--no-check-publish': !settings.checkPublish,
    '--no-check-lock': !settings.checkLock,
    '--no-check-version': !settings.checkVersion,
    '--no-check-all': !settings.checkConstraints,
  }).flatMap(([name, isOn]) => (isOn ? [name] : []));
  const folders = composerFolders(project);
  const complaints = new Map<string, string>();
  const failures = await attemptEach(folders, async (folder) => {
    const args = ['validate', '--no-plugins', '--no-scripts', ...switches];
    const { success, output } = await composerIn(folder, context).run(args, {
      signal: context.signal,
    });
    if (!success) complaints.set(folder, output.trim());
  });
  throwTogether([...failures.values()]);
  return folders
    .filter((folder) => complaints.has(folder))
    .map((folder) => ({
      rule: 'composer-validate',
      severity: 'error',
      kind: 'invalid',
      source: 'manifest',
      file: path.posix.join(folder, 'composer.json'),
      line: 1,
      column: 1,
      message: `composer validate rejects it:\n${complaints.get(folder)}\n`,
      remedy: 'Mend what Composer reports.',
    }));
}
