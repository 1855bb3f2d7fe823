import { setMaxListeners } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { messageOf, quote, UserError } from '../errors.js';
import type { Environment } from '../git/environment.js';
import { findRepositoryRoot } from '../git/root.js';
import { givenValue, readSettings, type Given } from '../project/read-settings.js';
import { readRunContext } from '../project/run-context.js';
import { DECLARATIONS, type CommandName } from '../project/settings.js';
import type { Prompter } from '../release/surroundings.js';
import type { Reporter } from '../reporter.js';
import { emptyResult, type Result } from '../result.js';
import type { Secrets } from '../secrets.js';
import type { Context } from './context.js';

/** What a door hands to the core. */
export interface Door {
  given: Given;
  cwd: string;
  env: Environment;
  reporter: Reporter;
  secrets: Secrets;
  hasTerminal: boolean;
  prompter?: Prompter;
}

export interface Outcome {
  status: 'done' | 'failed' | 'interrupted';
  /** Cleared of secrets. */
  result: Result;
}

// Loaded on demand, so that a quick command does not pay for git, PHP or the API.
const COMMANDS: Record<CommandName, () => Promise<{ default: (context: Context) => unknown }>> = {
  release: () => import('./release.js'),
  validate: () => import('./validate.js'),
  split: () => import('./split.js'),
  inspect: () => import('./inspect.js'),
  composer: () => import('./composer.js'),
  setup: () => import('./setup.js'),
  init: () => import('./init.js'),
};

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

function workingFolder({ given, cwd }: Door): string {
  const typed = givenValue(given, 'working-directory') ?? '.';
  const folder = path.resolve(cwd, typed.replaceAll('\\', '/'));
  if (fs.existsSync(folder) && fs.statSync(folder).isDirectory()) return fs.realpathSync(folder);
  throw new UserError(
    `${quote(typed)} in ${given.describe('working-directory')} is not a folder in ${cwd}. Correct it, or check the repository out first.`,
  );
}

function createContext(
  command: CommandName,
  door: Door,
  signal: AbortSignal,
  result: Result,
): Context {
  const folder = workingFolder(door);
  // `init` is about to write the config file, which may be absent or the very thing to replace.
  const isFresh =
    command === 'init' && (givenValue(door.given, 'reset') ?? givenValue(door.given, 'config'));
  const configuration = readSettings(door.given, isFresh ? undefined : folder);
  if (configuration.settings.dryRun) result.dryRun = true;
  const root = findRepositoryRoot(folder) ?? folder;
  return { ...door, ...configuration, folder, root, run: readRunContext(door.env), signal, result };
}

function explain(error: unknown, { env }: Door): string {
  if (error instanceof UserError) return error.message;
  const stack = env.RUNNER_DEBUG === '1' && error instanceof Error ? `\n${error.stack}` : '';
  return `Unexpected failure: ${messageOf(error)}. Running again is safe; RUNNER_DEBUG=1 shows where it happened.${stack}`;
}

/** Runs a command to its end, also when interrupted, so that it can put things back. Never throws. */
export async function runCommand(command: CommandName, door: Door): Promise<Outcome> {
  const { given, secrets, reporter } = door;
  for (const [name, { scope }] of DECLARATIONS) {
    if (scope === 'secret') secrets.add(givenValue(given, name) ?? '');
  }
  const interruption = new AbortController();
  // Every git process that is under way listens to it.
  setMaxListeners(0, interruption.signal);
  const interrupt = (): void => interruption.abort();
  for (const signal of SIGNALS) process.on(signal, interrupt);
  const result = emptyResult();
  let status: Outcome['status'] = 'done';
  try {
    const context = createContext(command, door, interruption.signal, result);
    await (await COMMANDS[command]()).default(context);
  } catch (error) {
    status = interruption.signal.aborted ? 'interrupted' : 'failed';
    result.error =
      status === 'failed'
        ? explain(error, door)
        : 'Interrupted. Run again to finish whatever was begun.';
    if (command === 'release' && result.released) {
      result.error += `\n${result.tag} is tagged but not fully published. Mend the above and run again on this commit, or re-run this job: that finishes this release and starts no new one.`;
    }
    reporter.error(result.error);
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
  const redact = (_: string, value: unknown): unknown =>
    typeof value === 'string' ? secrets.redact(value) : value;
  return { status, result: JSON.parse(JSON.stringify(result, redact)) as Result };
}
