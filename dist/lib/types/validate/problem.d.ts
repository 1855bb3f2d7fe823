import type { ProblemKind } from './rules.js';
export interface Problem {
    rule: string;
    severity: 'error' | 'warning';
    /** `invalid`: Composer rejects the manifest. `publish`: it is usable, but not as a package. */
    kind: ProblemKind;
    message: string;
    remedy: string;
    line: number;
    column: number;
    /** The text that `line` and `column` refer to. */
    source: 'manifest' | 'lock';
}
export interface FileProblem extends Problem {
    file: string;
}
/** As in Composer, a lock problem that `checkLock: false` made a warning never fails. */
export declare function passes(problems: readonly Problem[], { strict }?: {
    strict?: boolean;
}): boolean;
