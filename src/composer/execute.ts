import fs from 'node:fs';
import path from 'node:path';
import { messageOf, quote, UserError } from '../errors.js';
import { asksForJson, nonInteractive } from './arguments.js';
import { ComposerNotFoundError, ComposerStoppedError } from './errors.js';
import { locateComposer } from './locate.js';
import { supervise } from './supervisor.js';
import type { Transcript } from './transcript.js';
import type { ComposerResult, ComposerSettings, RunOptions } from './types.js';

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
  if (fs.existsSync(cwd) && fs.statSync(cwd).isDirectory()) return path.resolve(cwd);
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
