import fs from 'node:fs';
import path from 'node:path';
import { messageOf, quote, UserError } from '../errors.js';
import { asksForJson, nonInteractive } from './arguments.js';
import { ComposerNotFoundError, ComposerStoppedError } from './errors.js';
import { supervise } from './supervisor.js';
import type { Transcript } from './transcript.js';
import type { ComposerResult, ComposerSettings, RunOptions } from './types.js';
import { isFolder } from '../files.js';

export interface ProgramSearch {
  binary?: string;
  cwd: string;
  env: Record<string, string | undefined>;
}

const WINDOWS = process.platform === 'win32';
const HOW_TO_INSTALL =
  'Install PHP and Composer (https://getcomposer.org/download/); in a workflow, add a shivammathur/setup-php step before this one.';

/** The program that runs Composer, followed by its first argument if that is `php`. */
export function locateComposer(search: ProgramSearch): string[] {
  const file = candidates(search).find((candidate) => isPhp(candidate) || isExecutable(candidate));
  if (!file) {
    throw new ComposerNotFoundError(
      search.binary
        ? `The Composer binary ${quote(search.binary)} is neither an executable nor a phar, seen from ${quote(search.cwd)}. Correct the path, or leave it out to search PATH. ${HOW_TO_INSTALL}`
        : `Composer was not found in Composer's home, on PATH, or as composer.phar in ${quote(search.cwd)}. ${HOW_TO_INSTALL}`,
    );
  }
  if (isExecutable(file) && !isPhar(file)) return [file];

  const php = onPath([WINDOWS ? 'php.exe' : 'php'], search).find(isExecutable);
  if (php) return [php, file];
  throw new ComposerNotFoundError(
    `${quote(file)} needs php, which is not on PATH. ${HOW_TO_INSTALL}`,
  );
}

function candidates(search: ProgramSearch): string[] {
  const { binary, cwd, env } = search;
  if (binary) {
    const isBareName = path.basename(binary) === binary;
    return [path.resolve(cwd, binary), ...(isBareName ? onPath([binary], search) : [])];
  }
  const home = env.COMPOSER_HOME;
  // composer.bat would need a shell, so on Windows the phar beside it is taken.
  const names = [...(WINDOWS ? ['composer.exe'] : []), 'composer', 'composer.phar'];
  return [
    ...(home ? names.map((name) => path.resolve(cwd, home, name)) : []),
    ...onPath(names, search),
    path.join(cwd, 'composer.phar'),
  ];
}

function onPath(names: string[], { cwd, env }: ProgramSearch): string[] {
  const key = WINDOWS ? Object.keys(env).find((name) => name.toUpperCase() === 'PATH') : 'PATH';
  const folders = (env[key ?? 'PATH'] ?? '').split(path.delimiter).filter(Boolean);
  return folders.flatMap((folder) => names.map((name) => path.resolve(cwd, folder, name)));
}

function isPhar(file: string): boolean {
  return file.toLowerCase().endsWith('.phar');
}

function isExecutable(file: string): boolean {
  if (WINDOWS) return /\.exe$/i.test(file) && hasAccess(file, fs.constants.F_OK);
  return hasAccess(file, fs.constants.X_OK);
}

/** A phar is often saved as plain `composer`, and then shows what it is in its first line. */
function isPhp(file: string): boolean {
  if (!hasAccess(file, fs.constants.R_OK)) return false;
  if (isPhar(file)) return true;
  const head = Buffer.alloc(128);
  const descriptor = fs.openSync(file, 'r');
  try {
    fs.readSync(descriptor, head);
  } finally {
    fs.closeSync(descriptor);
  }
  return /^(#!.*\n)?<\?php/.test(head.toString().replaceAll('\r', ''));
}

function hasAccess(file: string, mode: number): boolean {
  try {
    fs.accessSync(file, mode);
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}

// A longer delay would make setTimeout fire at once.
const LONGEST_TIMEOUT = 2 ** 31 - 1;

/** One run of Composer, written to the transcript as it goes. */
export async function execute(
  args: readonly string[],
  { signal, timeout, ...settings }: ComposerSettings & RunOptions,
  transcript: Transcript,
): Promise<ComposerResult> {
  if (timeout !== undefined && !(timeout > 0)) {
    throw new UserError(
      `Composer's timeout is ${quote(String(timeout))}. Give a number of milliseconds above 0, or leave it out.`,
    );
  }
  const cwd = workingDirectory(settings);
  const env = environment(settings);
  const program = locateComposer({ binary: settings.binary, cwd, env });

  const stopper = new AbortController();
  const abort = (): void => stopper.abort('abort');
  const timer =
    timeout && setTimeout(() => stopper.abort('timeout'), Math.min(timeout, LONGEST_TIMEOUT));
  signal?.addEventListener('abort', abort);
  const started = performance.now();
  let exitCode = 137;
  try {
    if (signal?.aborted) abort();
    else {
      exitCode = await supervise({
        command: [...program, ...nonInteractive(args)],
        cwd,
        env,
        signal: stopper.signal,
        onOutput: (source, chunk) => transcript.add(source, chunk),
      });
    }
  } catch (error) {
    const Failure = messageOf(error).includes('ENOENT') ? ComposerNotFoundError : UserError;
    throw new Failure(
      `Composer could not be started from ${quote(program.join(' '))} (${messageOf(error)}). Check that PHP is installed and that "composer --version" works.`,
    );
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', abort);
  }

  transcript.end();
  const result: ComposerResult = {
    exitCode,
    success: exitCode === 0,
    ...transcript.text,
    duration: performance.now() - started,
    ...(asksForJson(args) && { json: jsonIn(transcript.text.stdout) }),
  };
  if (!stopper.signal.aborted) return result;
  const subject = `Composer's ${quote(args[0] ?? '')} in ${quote(cwd)}`;
  if (stopper.signal.reason === 'abort') {
    throw new ComposerStoppedError(`${subject} was aborted.`, 'abort', result);
  }
  const message = `${subject} was ended after ${timeout} ms. Raise the timeout if it needs longer.`;
  throw new ComposerStoppedError(message, 'timeout', result);
}

function workingDirectory({ cwd = '.' }: ComposerSettings): string {
  if (isFolder(cwd)) return path.resolve(cwd);
  throw new UserError(
    `Composer's working directory ${quote(cwd)} is not a folder. Create it or correct the path.`,
  );
}

function environment(settings: ComposerSettings): Record<string, string | undefined> {
  const { env = process.env, home, memoryLimit } = settings;
  return {
    ...env,
    // Unlike the flag, this reaches a Composer that a script starts.
    COMPOSER_NO_INTERACTION: '1',
    ...(home && { COMPOSER_HOME: path.resolve(home) }),
    ...(memoryLimit && { COMPOSER_MEMORY_LIMIT: String(memoryLimit) }),
  };
}

/** PHP's notices and plugins' greetings can come before the JSON. */
function jsonIn(stdout: string): unknown {
  for (const { index } of stdout.matchAll(/^[[{]/gm)) {
    try {
      return JSON.parse(stdout.slice(index));
    } catch {
      continue;
    }
  }
  return undefined;
}
