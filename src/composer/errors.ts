import { UserError } from '../errors.js';
import type { ComposerResult } from './types.js';

/** Composer, or the PHP that it needs, is not installed where it was looked for. */
export class ComposerNotFoundError extends UserError {
  override name = 'ComposerNotFoundError';
}

/** Composer was ended before it had finished. `result` holds what it wrote until then. */
export class ComposerStoppedError extends UserError {
  override name = 'ComposerStoppedError';

  constructor(
    message: string,
    readonly reason: 'timeout' | 'abort',
    readonly result: ComposerResult,
  ) {
    super(message);
  }
}
