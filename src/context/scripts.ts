import path from 'node:path';
import { parseCommandLine } from '../composer/command-line.js';
import { Composer } from '../composer/runner.js';
import type { ComposerResult } from '../composer/types.js';
import { attemptEach } from '../concurrency.js';
import { quote, throwTogether, UserError } from '../errors.js';
import type { Project } from '../project/project.js';
import type { Settings } from '../settings/settings.js';
import type { FileProblem } from '../validate/problem.js';
import type { Context } from './context.js';
import { streamShell } from '../composer/shell.js';
import type { Environment } from '../git/process/environment.js';

const SECRET =
  /^(INPUT_.*|COMPOSER_AUTH|(GH|GITHUB|GITEA|FORGEJO|PACKAGIST)_TOKEN|SPLIT_(TOKEN|SSH_KEYS)|SIGNING_(KEY|PASSPHRASE)|ACTIONS_.*TOKEN.*)$/i;

/** Whether a variable names a file through which a step steers later ones: any path of the runner's but those to read. */
function isCommandFile(name: string, value: string): boolean {
  const isToRead = /_(WORKSPACE|EVENT_PATH|ACTION_PATH)$/i.test(name);
  return /^(GITHUB|GITEA|FORGEJO)_/i.test(name) && !isToRead && path.isAbsolute(value);
}

/** A line of `composer` or of `build`. */
export interface Script {
  line: string;
  /** For Composer. Without them, the line is for a shell. */
  args?: string[];
  env?: Record<string, string>;
  /** Relative to the repository root. */
  folder: string;
}

/** What the lines printed, and how the last one ended. */
export interface ScriptRun {
  /** Undefined if no line came to an end. */
  printed: { exitCode: number | null; output: string } | undefined;
  failure?: unknown;
}

/** The environment without our secrets, since scripts and plugins are other people's code. */
function safeEnvironment({ env, secrets }: Context): Environment {
  const isSafe = ([name, value = '']: [string, string | undefined]): boolean =>
    !(SECRET.test(name) || isCommandFile(name, value) || secrets.appearIn(value));
  const safe = Object.entries(env).filter(isSafe);
  // A half-removed list of git settings would make every git call fail.
  const lostConfig = Object.entries(env).some(
    (entry) => /^GIT_CONFIG_/.test(entry[0]) && !isSafe(entry),
  );
  return Object.fromEntries(safe.filter(([name]) => !lostConfig || name !== 'GIT_CONFIG_COUNT'));
}

function composerIn(folder: string, context: Context): Composer {
  const env = { ...safeEnvironment(context), COMPOSER_AUTH: context.env.COMPOSER_AUTH };
  return new Composer({ cwd: path.resolve(context.root, folder), env });
}

function composerFolders({ packages }: Pick<Project, 'packages'>): string[] {
  return packages
    .filter(({ manifest }) => manifest?.type === 'composer')
    .map(({ folder }) => folder);
}

export function composerScripts(
  settings: Pick<Settings, 'composer' | 'composerIn'>,
  { directory, packages }: Pick<Project, 'directory' | 'packages'>,
): Script[] {
  const lines = settings.composer.map((line) => ({ line, args: parseCommandLine(line) }));
  const versioned = packages.filter((each) => each.versioned);
  const folders =
    settings.composerIn === 'root' ? [directory] : composerFolders({ packages: versioned });
  return folders.flatMap((folder) => lines.map((line) => ({ ...line, folder })));
}

export function describeScript({ line, args, folder }: Script): string {
  const command = args ? `composer ${line.replace(/^composer\s+/, '')}` : line;
  return folder === '.' ? command : `${command} (in ${folder})`;
}

function runScript(
  script: Script,
  context: Context,
): Promise<Pick<ComposerResult, 'exitCode' | 'output'>> {
  const { reporter, signal, root } = context;
  const { line, args, folder, env } = script;
  return reporter.group(describeScript(script), async () => {
    const running = args
      ? composerIn(folder, context).stream(args, { signal })
      : streamShell(line, {
          cwd: path.resolve(root, folder),
          env: { ...safeEnvironment(context), ...env },
          signal,
        });
    for await (const { text } of running) reporter.info(text);
    return running.result;
  });
}

/** Runs the steps in turn, and stops at the first that fails. Never throws. */
export async function runScripts(steps: readonly Script[], context: Context): Promise<ScriptRun> {
  let printed: ScriptRun['printed'];
  try {
    for (const step of steps) {
      const { exitCode, output } = await runScript(step, context);
      context.signal.throwIfAborted();
      printed = { exitCode, output: (printed?.output ?? '') + output };
      if (exitCode === 0) continue;
      const ending = output.trimEnd().split('\n').slice(-20).join('\n');
      throw new UserError(
        `The ${step.args ? 'composer' : 'build'} line ${quote(step.line)} failed in ${quote(step.folder)} with exit code ${exitCode}. Mend what it reports, or change the line.\n${ending}`,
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
