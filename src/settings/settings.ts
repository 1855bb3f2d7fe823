import { SPLIT_MODES, UNCHANGED_POLICIES, USUAL_CHANGELOG } from './choices.js';
import * as types from './setting-types.js';
import { checked, choice, flag, listOf, seconds, text, type ValueType } from './value-types.js';

export const COMMANDS = {
  release: 'Validate, bump, run Composer, commit, tag, push and update the mirrors.',
  validate: "Check the manifests, their locks and the monorepo's consistency.",
  split: 'Update the mirrors for the checked-out branch or tag.',
  status: 'Show what is unreleased, and whether the mirrors are in sync.',
  inspect: 'Report the packages, the current version and the next one.',
  composer: 'Run the `composer` lines.',
  setup: "Run packages' install actions.",
  init: 'Write composer-release.json and the workflows for this repository.',
} as const;

export type ToolCommand = keyof typeof COMMANDS;

export const ACTION_COMMANDS = (Object.keys(COMMANDS) as ToolCommand[]).filter(
  (name) => name !== 'init',
);

export interface SettingDeclaration {
  type: ValueType<unknown, unknown>;
  description: string;
  /** As a user would type it. */
  default?: string;
  /** The commands that it matters to. */
  commands: readonly ToolCommand[];
  /** A secret is an input or an environment variable; neither it nor a `run` setting is a config key. */
  scope?: 'secret' | 'run';
}

const RELEASE = ['release'] as const;
const NEXT_VERSION = ['release', 'status', 'inspect'] as const;
const PUBLISHING = ['release', 'split'] as const;
const CHECKING = ['release', 'validate', 'status'] as const;
const READING = ['release', 'split', 'status', 'inspect', 'validate'] as const;
const RUNNING = ['release', 'composer'] as const;
const FINDING = ['release', 'validate', 'split', 'status', 'inspect', 'composer'] as const;
const secret = { type: text, scope: 'secret', commands: PUBLISHING } as const;

/** Every setting, once. Inputs, flags, config keys, the schema and the manual derive from this. */
// prettier-ignore
export const SETTINGS = {
  bump: { type: choice(['auto', 'major', 'minor', 'patch']), default: 'auto', commands: NEXT_VERSION,
    description: 'The part of the version to raise. `auto` decides from labels and commit messages.' },
  version: { type: types.exactVersion, commands: ['release', 'split', 'inspect'],
    description: 'An exact version, with or without `v`; wins over `bump`. For `split`, the tag to mirror.' },
  prerelease: { type: choice(['none', 'alpha', 'beta', 'rc']), default: 'none', commands: NEXT_VERSION,
    description: 'Release a prerelease of this stage.' },
  'fallback-bump': { type: choice(['none', 'patch', 'minor', 'major']), default: 'none', commands: NEXT_VERSION,
    description: 'What `auto` does when there are changes but none asks for a release.' },
  labels: { type: types.labelNames, default: '', commands: NEXT_VERSION,
    description: 'Your own names for the `release:<level>` labels, one `level => label` per line.' },
  'commit-types': { type: types.commitTypes, default: '', commands: NEXT_VERSION,
    description: 'What a commit type asks for, one `type => effect` per line: `major`, `minor`, `patch`, `none` or `hidden`.' },
  branches: { type: listOf(text), default: '', commands: PUBLISHING,
    description: 'Branches or globs that stable versions may come from, and that may move a package\'s own `branch`. Default: the default branch, and those named like `3.4`, `13.x` or `v2`.' },
  'ignore-tags': { type: listOf(text), default: '', commands: READING,
    description: 'Tags or globs, on origin and the mirrors, that do not count as releases.' },
  versioning: { type: choice(['shared', 'independent']), default: 'shared', commands: FINDING,
    description: '`independent` gives each package without a `group`, the root aside, a version of its own.' },
  unchanged: { type: choice(UNCHANGED_POLICIES), default: 'tag', commands: PUBLISHING,
    description: 'Whether a mirror whose folder has not changed since its last tag gets the new one. `skip-patch` skips it in patch releases only.' },
  'next-dev': { type: choice(['none', 'patch', 'minor']), default: 'none', commands: RELEASE,
    description: 'After the release, a further commit moves the declared versions on to the next `-dev`.' },
  'tag-prefix': { type: types.tagPrefix, commands: ['release', 'split', 'status', 'inspect'],
    description: "The text before the number in tags, such as `sdk-v`, or `none`. Default: the repository's habit, at first `v`." },

  packages: { type: listOf(types.packageEntry), default: '', commands: FINDING,
    description: 'A folder, glob or manifest per line; may be linked repositories such as `../lib-a`. Default: the root package.' },
  'split-targets': { type: types.splitTargets, default: '', commands: FINDING,
    description: 'One `folder => repository` per line, such as `packages/* => acme/{dir}`.' },
  'split-mode': { type: choice(SPLIT_MODES), default: 'auto', commands: PUBLISHING,
    description: '`history` publishes every commit, `snapshot` one per update. `auto` keeps history only where a mirror has it.' },
  only: { type: listOf(types.filePath), default: '', commands: ['release', 'split', 'inspect'],
    description: 'Limits a release to these groups, named by group or folder, and `split` to these packages.' },
  local: { type: flag, default: 'false', commands: ['split'],
    description: "Write HEAD's split commits into the local repository, and contact no mirror." },

  constraints: { type: choice(['as-needed', 'always', 'lockstep', 'pin', 'off']), default: 'as-needed', commands: RELEASE,
    description: 'When to raise constraints on siblings. `lockstep` starts them at each release; `pin` makes those on a branch exact in the tag.' },
  'version-files': { type: types.versionFiles, default: '', commands: NEXT_VERSION,
    description: "More files to update: `VERSION`, or `src/App.php => VERSION = '{version}'`." },
  'add-version': { type: flag, default: 'false', commands: RELEASE,
    description: 'Add `version` to manifests that lack it.' },
  changelog: { type: types.filePath, default: USUAL_CHANGELOG, commands: RELEASE,
    description: 'The changelog to update, or `none`. Only the default one need not exist.' },
  notes: { type: types.markdown, scope: 'run', commands: RELEASE,
    description: 'Markdown that goes above the notes, in the changelog, the tag and the Release.' },
  'commit-message': { type: checked('text', (typed) => typed || undefined, 'Give a message.'), default: 'Release {tag}', commands: RELEASE,
    description: "The release commit's message; `{tag}` and `{version}` are filled in." },
  author: { type: types.person, commands: PUBLISHING,
    description: "`Name <email>` for commits and tags. Default: a GPG key's owner, git's user, or github-actions[bot]." },

  composer: { type: listOf({ ...text, hint: 'line' }), default: '', commands: RUNNING,
    description: 'Composer command lines, such as `run-script test`. A release runs them before its commit.' },
  'composer-in': { type: choice(['root', 'packages']), default: 'root', commands: RUNNING,
    description: 'Run the `composer` lines in the working directory, or in each Composer package.' },
  build: { type: listOf({ ...text, hint: 'command' }), default: '', commands: RELEASE,
    description: 'Shell commands that run after the edits and the `composer` lines, with `RELEASE_VERSION` and `RELEASE_TAG` set.' },
  assets: { type: types.assets, default: '', commands: RELEASE,
    description: "Files for origin's Release: a path or glob, or `name-{version}.zip => folder` for a zip of that package." },
  'commit-paths': { type: listOf(types.filePath), default: '', commands: RELEASE,
    description: 'Untracked or ignored paths, such as built assets, that join the release commit.' },

  strict: { type: flag, default: 'false', commands: CHECKING,
    description: 'Warnings fail.' },
  'composer-validate': { type: flag, default: 'false', commands: CHECKING,
    description: 'Also ask the real `composer validate`.' },
  'check-publish': { type: flag, default: 'true', commands: CHECKING,
    description: 'Check what a published package needs, such as a name and a description.' },
  'check-lock': { type: flag, default: 'true', commands: CHECKING,
    description: 'Count a stale or incomplete composer.lock as an error.' },
  'check-version': { type: flag, default: 'true', commands: CHECKING,
    description: 'Warn about a `version` key in composer.json.' },
  'check-constraints': { type: flag, default: 'true', commands: CHECKING,
    description: 'Warn about unbound and exact constraints.' },
  'ignore-rules': { type: listOf(types.ignoredRule), default: '', commands: CHECKING,
    description: 'Validation rules to switch off, by id. `rule => pattern` accepts only the files or names that match.' },

  publish: { type: choice(['push', 'pull-request']), default: 'push', commands: RELEASE,
    description: 'Push the release commit, or propose it in a pull request and tag it once merged.' },
  'github-release': { type: flag, default: 'true', commands: RELEASE,
    description: 'Create a GitHub Release, when there is a token and `origin` is on the GitHub server.' },
  'release-draft': { type: flag, default: 'false', commands: RELEASE,
    description: 'Leave the GitHub Release as a draft, for a later step or a person to publish.' },
  'mirror-releases': { type: flag, default: 'false', commands: RELEASE,
    description: 'Also create the Release, with the same notes, on mirrors and linked repositories.' },
  'packagist-user': { type: text, commands: PUBLISHING,
    description: 'With `packagist-token`: ask Packagist to update each Composer package.' },
  'packagist-url': { type: types.webAddress, commands: PUBLISHING,
    description: "The address of your own Packagist. Default: the public one." },
  'dry-run': { type: flag, default: 'false', commands: ['release', 'split', 'composer', 'setup', 'init'],
    description: 'Run every check and show the diff and the plan, but change nothing.' },
  'network-timeout': { type: seconds, default: '120', commands: PUBLISHING,
    description: 'How long to retry one git operation. Half of it without any output counts as a stall.' },
  'ssh-known-hosts': { type: listOf(text), default: '', commands: PUBLISHING,
    description: "`known_hosts` lines for SSH servers other than github.com." },

  token: { ...secret, commands: READING,
    description: "For `origin` and the API. Default: the workflow's own token." },
  'split-token': { ...secret, commands: READING,
    description: 'For mirrors and linked repositories. Default: `token`, on the GitHub server only.' },
  'split-ssh-keys': { ...secret, commands: [...PUBLISHING, 'status'],
    description: 'One private key for all mirrors, or several, each after a line that names its repository.' },
  'signing-key': { ...secret,
    description: 'An SSH or GPG private key that signs the new commits and tags.' },
  'signing-passphrase': { ...secret,
    description: 'The passphrase of a GPG `signing-key`.' },
  'packagist-token': { ...secret,
    description: "The Packagist user's API token; the safe one is enough." },

  package: { type: text, scope: 'run', commands: ['setup'],
    description: 'The package to set up, or `all`. Without it, `setup` lists what it finds.' },
  reset: { type: flag, default: 'false', scope: 'run', commands: ['setup', 'init'],
    description: 'Do it again, and overwrite the files that exist.' },
  action: { type: types.actionAddress, default: 'OWNER/composer-release@v1', scope: 'run', commands: ['init'],
    description: 'Where the workflows that `init` writes get this action from.' },
  workflows: { type: listOf(choice(['tag-on-merge', 'release-pull-request', 'split'])), default: '', scope: 'run', commands: ['init'],
    description: 'Workflows that act on every push, for `init` to write too: `tag-on-merge`, `release-pull-request` or `split`.' },
  'working-directory': { type: text, default: '.', scope: 'run', commands: [...FINDING, 'setup', 'init'],
    description: "The project's folder. All other paths are relative to it." },
  config: { type: text, scope: 'run', commands: [...FINDING, 'init'],
    description: 'The config file. Default: `composer-release.json`, if it exists.' },
} as const satisfies Record<string, SettingDeclaration>;

export type SettingName = keyof typeof SETTINGS;

type CamelCase<Name> = Name extends `${infer Head}-${infer Tail}`
  ? `${Head}${Capitalize<CamelCase<Tail>>}`
  : Name;

type ValueOf<Declared extends SettingDeclaration> =
  | ReturnType<Declared['type']['parse']>
  | (Declared extends { default: string } ? never : undefined);

export type Settings = {
  readonly [Name in SettingName as CamelCase<Name>]: ValueOf<(typeof SETTINGS)[Name]>;
};

/** The settings as the library takes them: in camelCase, with values as in the config file. */
export type WrittenSettings = {
  readonly [Name in SettingName as CamelCase<Name>]?: (typeof SETTINGS)[Name]['type']['written'];
};

export const DECLARATIONS = Object.entries(SETTINGS) as [SettingName, SettingDeclaration][];

/** The environment variable that gives a secret to the CLI. */
export function secretVariable(name: SettingName): string {
  return name === 'token' ? 'GITHUB_TOKEN' : name.toUpperCase().replaceAll('-', '_');
}

/** Whether a release runs other people's code, which may change any file. */
export function hasScripts({ composer, build }: Pick<Settings, 'composer' | 'build'>): boolean {
  return composer.length + build.length > 0;
}
