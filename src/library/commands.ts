import type { Result } from '../result.js';
import type { WrittenSettings } from '../settings/settings.js';
import type { RunControls } from './controls.js';

/** A command that failed. Its `result` says how far it got. */
export class CommandError extends Error {
  override name = 'CommandError';

  constructor(readonly result: Result) {
    super(result.error);
  }
}

async function run(
  command: 'release' | 'split' | 'status' | 'inspect' | 'validate',
  settings: WrittenSettings = {},
  controls: RunControls = {},
): Promise<Result> {
  // Loaded on demand, so that reading a manifest stays light.
  const { runFromLibrary } = await import('./door.js');
  const result = await runFromLibrary(command, settings, controls);
  if (result.error === undefined || result.valid === false) return result;
  throw new CommandError(result);
}

/** Validates, bumps, commits, tags, pushes, and updates the mirrors. */
export function release(settings?: WrittenSettings, controls?: RunControls): Promise<Result> {
  return run('release', settings, controls);
}

/** Updates the mirrors for the checked-out branch, or for a tag. */
export function split(settings?: WrittenSettings, controls?: RunControls): Promise<Result> {
  return run('split', settings, controls);
}

/** Reports what is unreleased, and how each mirror stands. */
export function status(settings?: WrittenSettings, controls?: RunControls): Promise<Result> {
  return run('status', settings, controls);
}

/** Reports the packages, the current version and the next one. */
export function inspect(settings?: WrittenSettings, controls?: RunControls): Promise<Result> {
  return run('inspect', settings, controls);
}

/** Checks the manifests. Problems resolve with `valid: false`. */
export function validate(settings?: WrittenSettings, controls?: RunControls): Promise<Result> {
  return run('validate', settings, controls);
}
