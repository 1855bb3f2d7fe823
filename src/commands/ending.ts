import type { Result } from '../result.js';

/** How a command ended: what it has to report, and whatever failed on the way. */
export interface Ending {
  result: Partial<Result>;
  failures?: readonly unknown[];
  /** The checkout has moved on, so the settings are read again and the command runs once more. */
  startsOver?: boolean;
}
