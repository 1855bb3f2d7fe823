import { checkOptions, checkValue, OBJECT, SIGNAL, TEXT } from '../check-input.js';
import { runCommand } from '../commands/run.js';
import { messageOf, UserError } from '../errors.js';
import type { Environment } from '../git/process/environment.js';
import type { JsonValue } from '../manifest/json.js';
import type { Reporter } from '../reporter.js';
import { emptyResult, type Result } from '../result.js';
import { Secrets } from '../secrets.js';
import type { Given } from '../settings/read-settings.js';
import { camelCase } from '../settings/setting-types.js';
import {
  DECLARATIONS,
  secretVariable,
  type ToolCommand,
  type WrittenSettings,
} from '../settings/settings.js';
import { unknownKey } from '../settings/value-types.js';
import type { RunControls } from './controls.js';

const CONTROLS = { signal: SIGNAL, env: OBJECT, reporter: OBJECT };

/** Whether the config file could hold the value. A Map or a Buffer would read as empty. */
function isJson(value: unknown): boolean {
  if (typeof value !== 'object' || value === null)
    return !['function', 'symbol', 'bigint'].includes(typeof value);
  return (Array.isArray(value) || OBJECT.fits(value)) && Object.values(value).every(isJson);
}

function toGiven(settings: Record<string, unknown>, env: Environment): Given {
  checkValue('The settings argument', settings, OBJECT);
  const known = DECLARATIONS.map(([name]) => camelCase(name));
  const unknown = Object.keys(settings).find((key) => !known.includes(key));
  if (unknown !== undefined) throw unknownKey(unknown, 'the settings', known);
  const values = DECLARATIONS.map(([name, { scope }]) => {
    const key = camelCase(name);
    const value = settings[key] ?? (scope === 'secret' ? env[secretVariable(name)] : undefined);
    // The usual message for a wrong type would show the secret.
    if (scope === 'secret') checkValue(`The setting "${key}"`, value ?? '', TEXT);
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
  command: ToolCommand,
  settings: WrittenSettings,
  controls: RunControls,
): Promise<Result> {
  try {
    const {
      signal,
      env = process.env,
      reporter = {},
    } = checkOptions(`${command}()`, controls, CONTROLS);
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
