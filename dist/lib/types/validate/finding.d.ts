import { type JsonPath, type Position } from '../manifest/json.js';
import type { Problem } from './problem.js';
import { type RuleId } from './rules.js';
/** What a check reports. Its severity and position follow from the options and the text. */
export interface Finding {
    rule: RuleId;
    at: JsonPath | Position;
    message: string;
    remedy: string;
    /** It is only a warning, which `strict` passes too. */
    isExcused?: boolean;
    /** What it is about, such as `Acme\Core\Clock::UTC`. Without any, the key that it points to. */
    names?: readonly string[];
    /** The same finding, less some of its names. */
    without?: (isDropped: (name: string) => boolean) => Omit<Finding, 'rule'>[];
}
export type Findings = Iterable<Finding>;
export interface CheckOptions {
    /** Warnings fail. Off by default; the `check` options are on by default. */
    strict?: boolean;
    checkPublish?: boolean;
    checkLock?: boolean;
    checkVersion?: boolean;
    checkConstraints?: boolean;
    ignoreRules?: readonly string[];
    /** Composer does not question the licence of a package whose `time` is over eight days ago. */
    now?: Date;
}
/** Where findings were made, to turn their paths into positions. */
export interface Located {
    source: Problem['source'];
    locate: (path: JsonPath) => Position;
    file?: string;
}
export declare const FILE_START: Position;
export declare function finding(rule: RuleId, at: Finding['at'], message: string, remedy: string): Finding;
/** A path as the subject of a message. */
export declare function field(path: JsonPath): string;
export declare function namesOf({ names, at }: Finding): readonly string[];
/** A finding less the names that are dropped, and nothing if none is left. */
export declare function lessNames<Found extends Finding>(found: Found, isDropped: (name: string) => boolean): Found[];
export declare function toProblems(findings: Findings, origin: Located, options: CheckOptions): Problem[];
export declare function byPosition(a: Problem, b: Problem): number;
/** The problem for a file that is not JSON. No option switches it off, since nothing else in the file could be checked. */
export declare function syntaxProblem(error: unknown, source: Problem['source']): Problem;
export declare function isEnabled(rule: RuleId, options: CheckOptions): boolean;
