import type { Result } from '../result.js';

/** How a command ended: what it has to report, and whatever failed on the way. */
export interface Ending {
  result: Partial<Result>;
  /** The release's tag as each mirror spells it, by repository. */
  mirrorTags?: ReadonlyMap<string, string | undefined>;
  failures?: readonly unknown[];
  /** The checkout has moved on, so the settings are read again and the command runs once more. */
  startsOver?: boolean;
}
