import { setMaxListeners } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import type { StopSignal } from '../composer/types.js';
import type { Context } from '../context/context.js';
import { Declined, type Prompter } from '../context/prompter.js';
import { combined, messageOf, quote, UserError } from '../errors.js';
import { isFolder, findRepositoryRoot } from '../files.js';
import type { Environment } from '../git/process/environment.js';
import { sparseReader } from '../git/working-copy/sparse-checkout.js';
import {
  BY_SETTING_NAME,
  type DoorReporter,
  type LocatedProblem,
  type Wording,
} from '../reporter.js';
import { emptyResult, tagsIn, type Ending, type Result } from '../result.js';
import type { Secrets } from '../secrets.js';
import { givenText, readSettings, type Given } from '../settings/read-settings.js';
import { DECLARATIONS, type ToolCommand } from '../settings/settings.js';
import { readWorkflowRun } from '../settings/workflow-run.js';
import { listSome } from '../text.js';

/** What a door hands to the core. */
export interface Door {
  given: Given;
  cwd: string;
  env: Environment;
  reporter: DoorReporter;
  wording?: Wording;
  secrets: Secrets;
  /** Ends the run early. It still puts things back before it returns. */
  signal: StopSignal | undefined;
  hasTerminal: boolean;
  prompter?: Prompter;
  areQuestionsHidden?: boolean;
}

export interface Finished extends Pick<Ending, 'mirrorTags'> {
  status: 'done' | 'failed' | 'interrupted';
  /** Cleared of secrets. */
  result: Result;
}

type CommandFunction = (context: Context) => Ending | Promise<Ending>;

// Loaded on demand, so that a quick command does not pay for git, PHP or the API.
const COMMANDS: Record<ToolCommand, () => Promise<{ default: CommandFunction }>> = {
  release: () => import('./release.js'),
  validate: () => import('./validate.js'),
  split: () => import('./split.js'),
  status: () => import('./status.js'),
  inspect: () => import('./inspect.js'),
  composer: () => import('./composer.js'),
  setup: () => import('./setup.js'),
  init: () => import('./init.js'),
};

const MOST_STARTS = 4;

function workingFolder({ given, cwd }: Door): string {
  const typed = givenText(given, 'working-directory') ?? '.';
  const folder = path.resolve(cwd, typed.replaceAll('\\', '/'));
  if (isFolder(folder)) return fs.realpathSync(folder);
  throw new UserError(
    `${quote(typed)} in ${given.describe('working-directory')} is not a folder in ${cwd}. Correct it, or check the repository out first.`,
  );
}

function createContext(command: ToolCommand, door: Door, signal: AbortSignal): Context {
  const folder = workingFolder(door);
  // `init` is about to write the config file, which may be absent or the very thing to replace.
  const isFresh =
    command === 'init' && (givenText(door.given, 'reset') ?? givenText(door.given, 'config'));
  const root = findRepositoryRoot(folder) ?? folder;
  const readFile = sparseReader(root, door.env);
  const configuration = readSettings(door.given, isFresh ? undefined : folder, readFile);
  const isProjectNamed =
    (givenText(door.given, 'working-directory') ?? givenText(door.given, 'config')) !== undefined;
  return {
    ...door,
    ...configuration,
    wording: door.wording ?? BY_SETTING_NAME,
    folder,
    root,
    readFile,
    isProjectNamed,
    run: readWorkflowRun(door.env),
    signal,
  };
}

/** Runs the command, and returns its ending even if it throws. */
async function reachEnding(command: ToolCommand, door: Door): Promise<Ending> {
  const own = new AbortController();
  // Every git process that is under way listens to it.
  setMaxListeners(0, own.signal);
  const abort = (): void => own.abort();
  door.signal?.addEventListener('abort', abort);
  let dryRun: true | undefined;
  try {
    if (door.signal?.aborted) abort();
    own.signal.throwIfAborted();
    for (let start = 1; ; start++) {
      const context = createContext(command, door, own.signal);
      dryRun = context.settings.dryRun || undefined;
      const ending = await (await COMMANDS[command]()).default(context);
      if (!ending.startsOver) return { ...ending, result: { dryRun, ...ending.result } };
      if (start === MOST_STARTS)
        throw new UserError('The branch keeps moving on. Start a new workflow run.');
    }
  } catch (failure) {
    return { result: { dryRun }, failures: [failure] };
  } finally {
    door.signal?.removeEventListener('abort', abort);
  }
}

function explain(failure: Error, { env, signal }: Door): string {
  if (signal?.aborted) return 'Interrupted. Run again to finish whatever was begun.';
  if (failure instanceof UserError) return failure.message;
  const stack = env.RUNNER_DEBUG === '1' ? `\n${failure.stack}` : '';
  return `Unexpected failure: ${messageOf(failure)}. Running again is safe; RUNNER_DEBUG=1 shows where it happened.${stack}`;
}

/** One line that names every repository that failed, where their own messages are too many to take in. */
function listFailed({ packages = [] }: Partial<Result>): string {
  const targets = packages.flatMap(({ split, sibling }) => split ?? sibling ?? []);
  const failed = new Set(
    targets.filter(({ status }) => status === 'failed').map(({ repository }) => repository),
  );
  return failed.size > 1
    ? `\n${failed.size} repositories failed: ${listSome([...failed], 40)}.`
    : '';
}

function remedyForHalf(command: ToolCommand, result: Partial<Result>, { wording }: Door): string {
  if (command !== 'release' || !result.released) return '';
  const orRerun = wording?.isInWorkflow === false ? '' : ', or re-run this job';
  return `\n${tagsIn(result)} is tagged but not fully published. Mend the above and run again on this commit${orRerun}: that finishes this release and starts no new one.`;
}

/** Runs a command to its end, and builds its result. Never throws. */
export async function runCommand(command: ToolCommand, door: Door): Promise<Finished> {
  const { given, secrets } = door;
  for (const [name, { scope }] of DECLARATIONS) {
    if (scope === 'secret') secrets.add(givenText(given, name) ?? '');
  }
  // The result lists every problem once, at however many steps it turned up.
  const problems: LocatedProblem[] = [];
  const shown = new Set<string>();
  const reporter: DoorReporter = {
    ...door.reporter,
    problem(problem, sourceLine) {
      const key = JSON.stringify([problem.file, problem.line, problem.severity, problem.message]);
      if (shown.has(key)) return;
      shown.add(key);
      problems.push(problem);
      door.reporter.problem(problem, sourceLine);
    },
  };
  const ending = await reachEnding(command, { ...door, reporter });
  const failure = combined(ending.failures ?? []);
  const isCancelled = failure instanceof Declined;
  const error = isCancelled
    ? 'Cancelled.'
    : failure &&
      explain(failure, door) +
        listFailed(ending.result) +
        remedyForHalf(command, ending.result, door);
  if (error !== undefined && !isCancelled) reporter.error(error);

  const result = {
    ...emptyResult(),
    ...(problems.length > 0 && { problems }),
    ...ending.result,
    error,
  };
  const redact = (_: string, value: unknown): unknown =>
    typeof value === 'string' ? secrets.redact(value) : value;
  const unfinished = isCancelled || door.signal?.aborted ? 'interrupted' : 'failed';
  return {
    status: failure ? unfinished : 'done',
    result: JSON.parse(JSON.stringify(result, redact)) as Result,
    mirrorTags: ending.mirrorTags,
  };
}
