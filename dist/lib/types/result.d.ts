import type { LocatedProblem } from './reporter.js';
export type PublishStatus = 'pushed' | 'up-to-date' | 'planned' | 'skipped' | 'failed';
export type MirrorState = 'in-sync' | 'behind' | 'tag-missing' | 'diverged' | 'missing' | 'unreachable';
export interface SplitResult {
    repository: string;
    /** `auto` where the run ended before the mirror was looked at, or the mirror was idle. */
    mode: 'history' | 'snapshot' | 'auto';
    commit: string | null;
    status: PublishStatus;
    /** From `status`. The other two are set for a mirror that needs a person. */
    state?: MirrorState;
    problem?: string;
    remedy?: string;
}
/** A linked repository. */
export interface SiblingResult {
    repository: string;
    tag: string | null;
    sha: string | null;
    status: PublishStatus;
}
export interface PackageResult {
    name: string | null;
    /** Relative to the working directory. */
    path: string;
    /** `folder` is a split folder without a manifest. */
    type: 'composer' | 'npm' | 'folder';
    version: string | null;
    /** From `inspect`, outside the main group. */
    group?: string;
    split?: SplitResult;
    sibling?: SiblingResult;
    packagist?: 'queued' | 'failed';
    metadata?: PackageMetadata;
}
export interface PackageMetadata {
    description: string | null;
    /** The manifest's own `type`, such as `library`. */
    packageType: string | null;
    license: string[];
    php: string | null;
    require: Record<string, string>;
}
export interface SetupResult {
    package: string;
    status: 'available' | 'installed' | 'up-to-date' | 'planned' | 'failed';
    files: string[];
}
export interface ReleaseResult {
    /** Null for the main group. */
    group: string | null;
    version: string;
    previousVersion: string | null;
    tag: string;
    reason: string | null;
}
/** Where one group stands, from `status`. */
export interface GroupStatus {
    /** Null for the main group. */
    group: string | null;
    lastVersion: string | null;
    nextVersion: string | null;
    reason: string | null;
    /** Since the last release, oldest first. */
    changes: {
        title: string;
        commit: string;
        pullRequest: number | null;
    }[];
    /** The names of the packages that they touch. */
    packages: string[];
}
/** The `result` output and the CLI's `--json`. After a failure it says how far the run got. */
export interface Result {
    released: boolean;
    /** These three are the main group's, or else those of the only release. */
    version: string | null;
    previousVersion: string | null;
    tag: string | null;
    sha: string | null;
    /** One for each group that is released, or would be. */
    releases: ReleaseResult[];
    packages: PackageResult[];
    /** What decided the version, or why there is none. */
    reason?: string;
    /** Markdown. With several releases, each has a heading. */
    notes?: string;
    /** Whether `version` is stable, and the highest of its group. */
    latest?: boolean;
    dryRun?: boolean;
    releaseUrl?: string;
    pullRequest?: {
        number: number;
        url: string;
    };
    currentVersion?: string | null;
    nextVersion?: string | null;
    /** Set where `nextVersion` is null because it could not be found out. `reason` says why. */
    nextVersionUnknown?: true;
    groups?: GroupStatus[];
    valid?: boolean;
    problems?: LocatedProblem[];
    composer?: {
        exitCode: number | null;
        output: string;
    };
    setup?: SetupResult[];
    files?: string[];
    error?: string;
}
export declare function emptyResult(): Result;
/** The tags that a result is about, for a message. */
export declare function tagsIn({ releases }: Partial<Result>): string;
/** Each mirror once, although a folder may hold two packages. */
export declare function mirrorsIn(packages: readonly PackageResult[]): SplitResult[];
export declare function mirrorsInNeed(packages: readonly PackageResult[]): SplitResult[];
/** A package's version for a table: none where a release passed its mirror over. */
export declare function versionShown({ version, split }: PackageResult, { released }: Result): string | null;
/** How a command ended: what it has to report, and whatever failed on the way. */
export interface Ending {
    result: Partial<Result>;
    /** The release's tag as each mirror spells it, by repository. */
    mirrorTags?: ReadonlyMap<string, string | undefined>;
    failures?: readonly unknown[];
    /** The checkout has moved on, so the settings are read again and the command runs once more. */
    startsOver?: boolean;
}
