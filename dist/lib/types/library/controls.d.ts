import type { StopSignal } from '../composer/types.js';
import type { Environment } from '../git/process/environment.js';
import type { Reporter } from '../reporter.js';
export interface RunControls {
    /** Ends the run early. The promise settles once everything is put back. */
    signal?: StopSignal;
    /** For git, Composer and the secrets; the process's own by default. */
    env?: Environment;
    /** Gets what the CLI would print. */
    reporter?: Partial<Reporter>;
}
