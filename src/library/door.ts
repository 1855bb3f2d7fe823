import { runCommand } from '../commands/run.js';
import { messageOf, UserError } from '../errors.js';
import type { Environment } from '../git/environment.js';
import type { JsonValue } from '../manifest/json.js';
import type { Reporter } from '../reporter.js';
import { emptyResult, type Result } from '../result.js';
import { Secrets } from '../secrets.js';
import type { Given } from '../settings/read-settings.js';
import { camelCase } from '../settings/setting-types.js';
import {
  DECLARATIONS,
  secretVariable,
  type CommandName,
  type WrittenSettings,
} from '../settings/settings.js';
import { unknownKey } from '../settings/value-types.js';
import type { RunControls } from './commands.js';

function checkKeys(given: unknown, place: string, known: readonly string[]): void {
  if (typeof given !== 'object' || given === null || Array.isArray(given)) {
    throw new UserError(`Pass ${place} as an object, such as { ${known[0]}: … }.`);
  }
  const unknown = Object.keys(given).find((key) => !known.includes(key));
  if (unknown !== undefined) throw unknownKey(unknown, place, known);
}

/** Whether the config file could hold the value. A Map or a Buffer would read as empty. */
function isJson(value: unknown): boolean {
  if (typeof value !== 'object' || value === null)
    return !['function', 'symbol', 'bigint'].includes(typeof value);
  const isPlain =
    Array.isArray(value) || Object.prototype.toString.call(value) === '[object Object]';
  return isPlain && Object.values(value).every(isJson);
}

function toGiven(settings: Record<string, unknown>, env: Environment): Given {
  const values = DECLARATIONS.map(([name, { scope }]) => {
    const key = camelCase(name);
    const value = settings[key] ?? (scope === 'secret' ? env[secretVariable(name)] : undefined);
    // A secret is never shown, so it cannot be left to the usual message.
    if (scope === 'secret' && value !== undefined && typeof value !== 'string') {
      throw new UserError(`The setting "${key}" must be text. Decode a Buffer with toString().`);
    }
    if (!isJson(value)) {
      throw new UserError(
        `The setting "${key}" holds a value that JSON has no form for. Use text, lists and plain objects.`,
      );
    }
    return [name, JSON.parse(JSON.stringify(value ?? null)) as JsonValue] as const;
  });
  return {
    values: Object.fromEntries(values),
    describe: (name) => `the setting "${camelCase(name)}"`,
  };
}

/** A whole reporter, which passes on what `own` listens to, cleared of secrets. */
function completeReporter(own: Partial<Reporter>, secrets: Secrets): Reporter {
  const clean = (text: string): string => secrets.redact(text);
  return {
    info: (message) => own.info?.(clean(message)),
    notice: (message) => own.notice?.(clean(message)),
    warning: (message) => own.warning?.(clean(message)),
    error: (message) => own.error?.(clean(message)),
    diff: (patch) => own.diff?.(clean(patch)),
    problem: (problem, sourceLine) =>
      own.problem?.(
        { ...problem, message: clean(problem.message) },
        sourceLine && clean(sourceLine),
      ),
    progress: (label, done, total) => own.progress?.(label, done, total),
    group: (title, work) => (own.group ? own.group(clean(title), work) : work()),
  };
}

/** Runs a command without printing or asking anything. A failure is in the result's `error`. */
export async function runFromLibrary(
  command: CommandName,
  settings: WrittenSettings,
  controls: RunControls,
): Promise<Result> {
  try {
    checkKeys(
      settings,
      'the settings',
      DECLARATIONS.map(([name]) => camelCase(name)),
    );
    checkKeys(controls, 'the second argument', ['signal', 'env', 'reporter']);
    const { signal, env = process.env, reporter = {} } = controls;
    const secrets = new Secrets();
    const { result } = await runCommand(command, {
      given: toGiven(settings, env),
      cwd: process.cwd(),
      env,
      reporter: completeReporter(reporter, secrets),
      secrets,
      signal,
      hasTerminal: false,
    });
    return result;
  } catch (error) {
    return { ...emptyResult(), error: messageOf(error) };
  }
}
