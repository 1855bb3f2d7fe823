import type { Identity } from '../git/identity.js';
import type { Level } from '../version/next-version.js';
import type { Stage, Version } from '../version/version.js';

/** The one changelog that need not exist. */
export const USUAL_CHANGELOG = 'CHANGELOG.md';

export const LABEL_LEVELS = ['none', 'patch', 'minor', 'major'] as const;
export type LabelLevel = (typeof LABEL_LEVELS)[number];

export interface VersionFile {
  file: string;
  /** Text around `{version}`; without it the file holds nothing but the version. */
  pattern?: string;
}

/** What the user asked for. */
export interface Request {
  bump: Level | 'auto';
  version: Version | undefined;
  prerelease: Stage | 'none';
}

export interface CheckSettings {
  strict: boolean;
  composerValidate: boolean;
  checkPublish: boolean;
  checkLock: boolean;
  checkVersion: boolean;
  checkConstraints: boolean;
  ignoreRules: string[];
}

export interface ComposerSettings {
  composer: string[];
  composerIn: 'root' | 'packages';
}

/** The settings that a release reads. They are declared in project/settings.ts. */
export interface ReleaseOptions extends Request, CheckSettings, ComposerSettings {
  fallbackBump: LabelLevel;
  labels: [LabelLevel, string][];
  branches: string[];
  constraints: 'as-needed' | 'always' | 'off';
  versionFiles: VersionFile[];
  addVersion: boolean;
  changelog: string;
  commitMessage: string;
  commitPaths: string[];
  author: Identity | undefined;
  publish: 'push' | 'pull-request';
  githubRelease: boolean;
  mirrorReleases: boolean;
  packagistUser: string | undefined;
  packagistToken: string | undefined;
  packagistUrl: string | undefined;
  dryRun: boolean;
  token: string | undefined;
}

export interface RunContext {
  serverUrl: string;
  apiUrl: string;
  runId: string | undefined;
  isRerun: boolean;
  /** Started by a push or a pull request, and not by a person. */
  isMerge: boolean;
  isPullRequest: boolean;
  pullRequest?: {
    number: number;
    title: string;
    labels: string[];
    mergeCommit: string;
    base: string;
    isMerged: boolean;
  };
  /** The tag that the run is for. */
  tag: string | undefined;
  defaultBranch: string | undefined;
}

export function stageOf({ prerelease }: Request): Stage | undefined {
  return prerelease === 'none' ? undefined : prerelease;
}

export function isAutomatic({ bump, version }: Request): boolean {
  return bump === 'auto' && version === undefined;
}
