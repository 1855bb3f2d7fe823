import { expecting, SIGNAL } from '../check-input.js';
import type { RunOptions } from './types.js';

/** A switch, a value, a repeatable value, or one of the listed words. */
export type OptionKind = 'flag' | 'text' | 'number' | 'list' | readonly string[];

export interface Command {
  name: string;
  /** In the order in which Composer takes them. */
  positionals: Readonly<Record<string, 'text' | 'list'>>;
  /** `noDev` stands for `--no-dev`, and so on, except for those in `RENAMED`. */
  options: Readonly<Record<string, OptionKind>>;
}

/** The options that are the runner's own, and not Composer's. */
export const RUN_OPTIONS = {
  signal: SIGNAL,
  // Its range is checked when the run starts.
  timeout: expecting('a number of milliseconds', (timeout) => typeof timeout === 'number'),
};

/** `timeout` itself is the runner's option, on every command. */
export const RENAMED: Readonly<Record<string, string>> = { processTimeout: 'timeout' };

export const GLOBAL_OPTIONS = {
  help: 'flag',
  noCache: 'flag',
  noPlugins: 'flag',
  noScripts: 'flag',
  profile: 'flag',
  quiet: 'flag',
  verbose: 'flag',
  version: 'flag',
  workingDir: 'text',
} as const;

const FORMATS = ['text', 'json'] as const;
const AUDIT_FORMATS = ['table', 'plain', 'json', 'summary'] as const;
const PLATFORM = { ignorePlatformReq: 'list', ignorePlatformReqs: 'flag' } as const;
const PREFER_INSTALL = {
  preferDist: 'flag',
  preferSource: 'flag',
  preferInstall: ['dist', 'source', 'auto'],
} as const;
const PREFER_VERSION = { preferStable: 'flag', preferLowest: 'flag' } as const;
const INSTALLING = {
  ...PLATFORM,
  apcuAutoloader: 'flag',
  apcuAutoloaderPrefix: 'text',
  auditFormat: AUDIT_FORMATS,
  classmapAuthoritative: 'flag',
  dryRun: 'flag',
  noProgress: 'flag',
  optimizeAutoloader: 'flag',
} as const;
const RESOLVING = {
  ...INSTALLING,
  noAudit: 'flag',
  noInstall: 'flag',
  withAllDependencies: 'flag',
} as const;
const EDITING = { ...RESOLVING, dev: 'flag', noUpdate: 'flag', updateNoDev: 'flag' } as const;
const LISTING = {
  ...PLATFORM,
  all: 'flag',
  direct: 'flag',
  format: FORMATS,
  ignore: 'list',
  locked: 'flag',
  majorOnly: 'flag',
  minorOnly: 'flag',
  noDev: 'flag',
  patchOnly: 'flag',
  strict: 'flag',
} as const;

export const COMMANDS = {
  init: {
    name: 'init',
    positionals: {},
    options: {
      author: 'text',
      autoload: 'text',
      description: 'text',
      homepage: 'text',
      license: 'text',
      name: 'text',
      repository: 'list',
      require: 'list',
      requireDev: 'list',
      stability: ['stable', 'RC', 'beta', 'alpha', 'dev'],
      type: 'text',
    },
  },
  install: {
    name: 'install',
    positionals: {},
    options: {
      ...INSTALLING,
      ...PREFER_INSTALL,
      audit: 'flag',
      downloadOnly: 'flag',
      noAutoloader: 'flag',
      noDev: 'flag',
    },
  },
  update: {
    name: 'update',
    positionals: { packages: 'list' },
    options: {
      ...RESOLVING,
      ...PREFER_INSTALL,
      ...PREFER_VERSION,
      lock: 'flag',
      noAutoloader: 'flag',
      noDev: 'flag',
      rootReqs: 'flag',
      with: 'list',
      withDependencies: 'flag',
    },
  },
  require: {
    name: 'require',
    positionals: { packages: 'list' },
    options: {
      ...EDITING,
      ...PREFER_INSTALL,
      ...PREFER_VERSION,
      fixed: 'flag',
      sortPackages: 'flag',
      withDependencies: 'flag',
    },
  },
  remove: {
    name: 'remove',
    positionals: { packages: 'list' },
    options: { ...EDITING, noUpdateWithDependencies: 'flag', unused: 'flag' },
  },
  dumpAutoload: {
    name: 'dump-autoload',
    positionals: {},
    options: {
      ...PLATFORM,
      apcu: 'flag',
      apcuPrefix: 'text',
      classmapAuthoritative: 'flag',
      dev: 'flag',
      noDev: 'flag',
      optimize: 'flag',
      strictPsr: 'flag',
    },
  },
  validate: {
    name: 'validate',
    positionals: { file: 'text' },
    options: {
      checkLock: 'flag',
      noCheckAll: 'flag',
      noCheckLock: 'flag',
      noCheckPublish: 'flag',
      noCheckVersion: 'flag',
      strict: 'flag',
      withDependencies: 'flag',
    },
  },
  show: {
    name: 'show',
    positionals: { package: 'text', constraint: 'text' },
    options: {
      ...LISTING,
      available: 'flag',
      latest: 'flag',
      nameOnly: 'flag',
      outdated: 'flag',
      path: 'flag',
      platform: 'flag',
      self: 'flag',
      tree: 'flag',
    },
  },
  outdated: { name: 'outdated', positionals: { package: 'text' }, options: LISTING },
  checkPlatformReqs: {
    name: 'check-platform-reqs',
    positionals: {},
    options: { format: FORMATS, lock: 'flag', noDev: 'flag' },
  },
  runScript: {
    name: 'run-script',
    positionals: { script: 'text', args: 'list' },
    options: { dev: 'flag', list: 'flag', noDev: 'flag', processTimeout: 'number' },
  },
  audit: {
    name: 'audit',
    positionals: {},
    options: { format: AUDIT_FORMATS, locked: 'flag', noDev: 'flag' },
  },
  licenses: {
    name: 'licenses',
    positionals: {},
    options: { format: ['text', 'json', 'summary'], noDev: 'flag' },
  },
} as const satisfies Record<string, Command>;

export type CommandName = keyof typeof COMMANDS;

interface OptionValues {
  flag: boolean;
  text: string;
  number: number;
  list: readonly string[];
}

type Typed<Table> = {
  -readonly [Key in keyof Table]?: Table[Key] extends keyof OptionValues
    ? OptionValues[Table[Key]]
    : Table[Key] extends readonly (infer Word)[]
      ? Word
      : never;
};

/** For example `CommandOptions<'install'>`. */
export type CommandOptions<Name extends CommandName> = RunOptions &
  Typed<typeof GLOBAL_OPTIONS> &
  Typed<(typeof COMMANDS)[Name]['positionals']> &
  Typed<(typeof COMMANDS)[Name]['options']>;
