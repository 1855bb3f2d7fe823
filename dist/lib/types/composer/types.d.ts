export interface ComposerSettings {
    /** Where Composer runs. Default: the current directory. */
    cwd?: string;
    /** Composer's home folder, `COMPOSER_HOME`. */
    home?: string;
    /** PHP's memory limit, such as `1G`, or `-1` for none. */
    memoryLimit?: string | number;
    /** The executable or phar: a path relative to `cwd`, or a name on `PATH`. */
    binary?: string;
    /** Replaces the process's environment. */
    env?: Record<string, string | undefined>;
}
/** The part of an `AbortSignal` that is used, so that neither DOM nor Node types are needed. */
export interface StopSignal {
    readonly aborted: boolean;
    addEventListener(type: 'abort', listener: () => void): void;
    removeEventListener(type: 'abort', listener: () => void): void;
}
export interface RunOptions {
    signal?: StopSignal;
    /** In milliseconds. Default: none. */
    timeout?: number;
}
export interface ComposerResult<Json = unknown> {
    /** 128 plus the signal's number when a signal ended Composer. */
    exitCode: number;
    success: boolean;
    stdout: string;
    stderr: string;
    /** The lines of both streams, in the order in which they arrived. */
    output: string;
    /** In milliseconds. */
    duration: number;
    /** The parsed standard output, when the JSON format was asked for and Composer wrote some. */
    json?: Json;
}
export interface OutputLine {
    /** Without the line ending. */
    text: string;
    source: 'stdout' | 'stderr';
    /** In milliseconds since 1970. */
    timestamp: number;
}
export interface ComposerStream<Json = unknown> extends AsyncIterable<OutputLine> {
    result: Promise<ComposerResult<Json>>;
}
