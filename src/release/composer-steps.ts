import path from 'node:path';
import { parseCommandLine } from '../composer/command-line.js';
import { Composer } from '../composer/runner.js';
import { attemptEach } from '../concurrency.js';
import { quote, throwTogether, UserError } from '../errors.js';
import type { FileProblem } from '../validate/problem.js';
import type { CheckSettings, ComposerSettings } from './options.js';
import type { Project } from './project.js';
import type { Surroundings } from './surroundings.js';

// Besides tokens, the runner's command files: through them a script could steer later steps.
const WITHHELD =
  /^(INPUT_.*|GH_TOKEN|SPLIT_(TOKEN|SSH_KEYS)|SIGNING_(KEY|PASSPHRASE)|PACKAGIST_TOKEN|ACTIONS_.*TOKEN.*|GITHUB_(TOKEN|OUTPUT|ENV|PATH|STATE|STEP_SUMMARY))$/i;

export interface ComposerStep {
  line: string;
  args: string[];
  /** Relative to the repository root. */
  folder: string;
}

/** Scripts and plugins are other people's code, so they get none of our secrets. */
function composerIn(folder: string, { root, env, secrets }: Surroundings): Composer {
  const isSafe = ([name, value = '']: [string, string | undefined]): boolean =>
    name === 'COMPOSER_AUTH' || !(WITHHELD.test(name) || secrets.appearIn(value));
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
  settings: ComposerSettings,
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

/** Runs the steps in turn, and stops at the first that fails. */
export async function runComposerSteps(
  steps: readonly ComposerStep[],
  surroundings: Surroundings,
): Promise<void> {
  const { reporter, result, signal } = surroundings;
  for (const step of steps) {
    const { exitCode, success, output } = await reporter.group(describeStep(step), async () => {
      const running = composerIn(step.folder, surroundings).stream(step.args, { signal });
      for await (const { text } of running) reporter.info(text);
      return running.result;
    });
    result.composer = { exitCode, output: (result.composer?.output ?? '') + output };
    if (success) continue;
    const ending = output.trimEnd().split('\n').slice(-20).join('\n');
    throw new UserError(
      `The composer line ${quote(step.line)} failed in ${quote(step.folder)} with exit code ${exitCode}. Mend what it reports, or change the line.\n${ending}`,
    );
  }
}

/** The real `composer validate` as a second opinion. */
export async function askComposer(
  project: Project,
  settings: CheckSettings,
  surroundings: Surroundings,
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
    const { success, output } = await composerIn(folder, surroundings).run(args, surroundings);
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
