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
    /** The classes, members or paths that it is about, as `ignore-rules` can accept them. */
    names?: string[];
}
export interface FileProblem extends Problem {
    file: string;
}
/** Whether the problems leave a manifest valid. `strict` passes what was excused, and as in Composer a lock's warnings. */
export declare function passes(problems: readonly Problem[], { strict }?: {
    strict?: boolean;
}): boolean;
