/** Something wrong at a place in a file. */
export interface LocatedProblem {
    /** Relative to the repository root. */
    file: string;
    line: number;
    column: number;
    severity: 'error' | 'warning';
    rule: string;
    message: string;
    remedy: string;
}
/** How the core talks to whichever door called it. Every string may hold a user's text. */
export interface Reporter {
    info(message: string): void;
    notice(message: string): void;
    warning(message: string): void;
    error(message: string): void;
    /** `sourceLine` is the text of the line that the problem points at. */
    problem(problem: LocatedProblem, sourceLine: string | undefined): void;
    diff(patch: string): void;
    progress(label: string, done: number, total: number): void;
    group<T>(title: string, work: () => Promise<T>): Promise<T>;
}
/** What the CLI and the Action can show beyond the library's reporter. */
export interface DoorReporter extends Reporter {
    /** Ids and the like, which only the debug log shows. */
    debug?(message: string): void;
    /** A line that stands out. */
    heading?: (message: string) => void;
    /** A step that has succeeded. */
    done?(message: string): void;
    /** What would happen, or does not, beyond git: the GitHub Release and Packagist. */
    announcement?(message: string): void;
    /** The notes of a planned release, in Markdown. */
    notes?(tag: string, markdown: string): void;
}
export declare function reportDone(reporter: DoorReporter, message: string): void;
/** Says it once in a run, although a terminal goes through the plan before and after its question. */
export declare function reportAnnouncement(reporter: DoorReporter, message: string | undefined): void;
/** Progress for a log, where a bar cannot be redrawn: a line now and then. */
export declare function progressLines(write: (line: string) => void): Reporter['progress'];
/** How a door words a remedy. The CLI takes its secrets from the environment, and may run outside a workflow. */
export interface Wording {
    isInWorkflow: boolean;
    /** Where a secret setting is given. */
    secret: (name: string) => string;
}
/** For the Action and the library, where a secret is a setting like any other. */
export declare const BY_SETTING_NAME: Wording;
