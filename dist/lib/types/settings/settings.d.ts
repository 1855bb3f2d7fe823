import * as types from './setting-types.js';
import { type ValueType } from './value-types.js';
export declare const COMMANDS: {
    readonly release: "Validate, bump, run Composer, commit, tag, push and update the mirrors.";
    readonly validate: "Check the manifests, their locks and the monorepo's consistency.";
    readonly split: "Update the mirrors for the checked-out branch or tag.";
    readonly status: "Show what is unreleased, and whether the mirrors are in sync.";
    readonly inspect: "Report the packages, the current version and the next one.";
    readonly composer: "Run the `composer` lines.";
    readonly setup: "Run packages' install actions.";
    readonly init: "Write composer-release.json and the workflows for this repository.";
};
export type ToolCommand = keyof typeof COMMANDS;
export declare const ACTION_COMMANDS: ("validate" | "status" | "composer" | "setup" | "split" | "release" | "inspect")[];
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
/** Every setting, once. Inputs, flags, config keys, the schema and the manual derive from this. */
export declare const SETTINGS: {
    readonly bump: {
        readonly type: ValueType<"auto" | "patch" | "minor" | "major", "auto" | "patch" | "minor" | "major">;
        readonly default: "auto";
        readonly commands: readonly ["release", "status", "inspect"];
        readonly description: "The part of the version to raise. `auto` decides from labels and commit messages.";
    };
    readonly version: {
        readonly type: ValueType<import("../version/version.js").Version, string>;
        readonly commands: readonly ["release", "split", "inspect"];
        readonly description: "An exact version, with or without `v`; wins over `bump`. For `split`, the tag to mirror.";
    };
    readonly prerelease: {
        readonly type: ValueType<"beta" | "alpha" | "rc" | "none", "beta" | "alpha" | "rc" | "none">;
        readonly default: "none";
        readonly commands: readonly ["release", "status", "inspect"];
        readonly description: "Release a prerelease of this stage.";
    };
    readonly 'fallback-bump': {
        readonly type: ValueType<"patch" | "none" | "minor" | "major", "patch" | "none" | "minor" | "major">;
        readonly default: "none";
        readonly commands: readonly ["release", "status", "inspect"];
        readonly description: "What `auto` does when there are changes but none asks for a release.";
    };
    readonly labels: {
        readonly type: ValueType<["patch" | "none" | "minor" | "major", string][], string | readonly string[] | Readonly<Record<string, string>>>;
        readonly default: "";
        readonly commands: readonly ["release", "status", "inspect"];
        readonly description: "Your own names for the `release:<level>` labels, one `level => label` per line.";
    };
    readonly 'commit-types': {
        readonly type: ValueType<[string, "patch" | "none" | "minor" | "major" | "hidden"][], string | readonly string[] | Readonly<Record<string, string>>>;
        readonly default: "";
        readonly commands: readonly ["release", "status", "inspect"];
        readonly description: "What a commit type asks for, one `type => effect` per line: `major`, `minor`, `patch`, `none` or `hidden`.";
    };
    readonly branches: {
        readonly type: ValueType<string[], string | readonly string[]>;
        readonly default: "";
        readonly commands: readonly ["release", "split"];
        readonly description: "Branches or globs that stable versions may come from, and that may move a package's own `branch`. Default: the default branch, and those named like `3.4`, `13.x` or `v2`.";
    };
    readonly 'ignore-tags': {
        readonly type: ValueType<string[], string | readonly string[]>;
        readonly default: "";
        readonly commands: readonly ["release", "split", "status", "inspect", "validate"];
        readonly description: "Tags or globs, on origin and the mirrors, that do not count as releases.";
    };
    readonly versioning: {
        readonly type: ValueType<"shared" | "independent", "shared" | "independent">;
        readonly default: "shared";
        readonly commands: readonly ["release", "validate", "split", "status", "inspect", "composer"];
        readonly description: "`independent` gives each package without a `group`, the root aside, a version of its own.";
    };
    readonly unchanged: {
        readonly type: ValueType<"tag" | "skip-patch" | "skip", "tag" | "skip-patch" | "skip">;
        readonly default: "tag";
        readonly commands: readonly ["release", "split"];
        readonly description: "Whether a mirror whose folder has not changed since its last tag gets the new one. `skip-patch` skips it in patch releases only.";
    };
    readonly 'next-dev': {
        readonly type: ValueType<"patch" | "none" | "minor", "patch" | "none" | "minor">;
        readonly default: "none";
        readonly commands: readonly ["release"];
        readonly description: "After the release, a further commit moves the declared versions on to the next `-dev`.";
    };
    readonly 'tag-prefix': {
        readonly type: ValueType<string, string>;
        readonly commands: readonly ["release", "split", "status", "inspect"];
        readonly description: "The text before the number in tags, such as `sdk-v`, or `none`. Default: the repository's habit, at first `v`.";
    };
    readonly packages: {
        readonly type: ValueType<types.PackageEntry[], string | readonly (string | types.WrittenPackage)[]>;
        readonly default: "";
        readonly commands: readonly ["release", "validate", "split", "status", "inspect", "composer"];
        readonly description: "A folder, glob or manifest per line; may be linked repositories such as `../lib-a`. Default: the root package.";
    };
    readonly 'split-targets': {
        readonly type: ValueType<types.SplitTarget[], string | readonly string[] | Readonly<Record<string, string>>>;
        readonly default: "";
        readonly commands: readonly ["release", "validate", "split", "status", "inspect", "composer"];
        readonly description: "One `folder => repository` per line, such as `packages/* => acme/{dir}`.";
    };
    readonly 'split-mode': {
        readonly type: ValueType<"auto" | "history" | "snapshot", "auto" | "history" | "snapshot">;
        readonly default: "auto";
        readonly commands: readonly ["release", "split"];
        readonly description: "`history` publishes every commit, `snapshot` one per update. `auto` keeps history only where a mirror has it.";
    };
    readonly only: {
        readonly type: ValueType<string[], string | readonly string[]>;
        readonly default: "";
        readonly commands: readonly ["release", "split", "inspect"];
        readonly description: "Limits a release to these groups, named by group or folder, and `split` to these packages.";
    };
    readonly local: {
        readonly type: ValueType<boolean, boolean>;
        readonly default: "false";
        readonly commands: readonly ["split"];
        readonly description: "Write HEAD's split commits into the local repository, and contact no mirror.";
    };
    readonly constraints: {
        readonly type: ValueType<"as-needed" | "always" | "lockstep" | "pin" | "off", "as-needed" | "always" | "lockstep" | "pin" | "off">;
        readonly default: "as-needed";
        readonly commands: readonly ["release"];
        readonly description: "When to raise constraints on siblings. `lockstep` starts them at each release; `pin` makes those on a branch exact in the tag.";
    };
    readonly 'version-files': {
        readonly type: ValueType<types.VersionFile[], string | readonly string[] | Readonly<Record<string, string>>>;
        readonly default: "";
        readonly commands: readonly ["release", "status", "inspect"];
        readonly description: "More files to update: `VERSION`, or `src/App.php => VERSION = '{version}'`.";
    };
    readonly 'add-version': {
        readonly type: ValueType<boolean, boolean>;
        readonly default: "false";
        readonly commands: readonly ["release"];
        readonly description: "Add `version` to manifests that lack it.";
    };
    readonly changelog: {
        readonly type: ValueType<string, string>;
        readonly default: "CHANGELOG.md";
        readonly commands: readonly ["release"];
        readonly description: "The changelog to update, or `none`. Only the default one need not exist.";
    };
    readonly notes: {
        readonly type: ValueType<string, string>;
        readonly scope: "run";
        readonly commands: readonly ["release"];
        readonly description: "Markdown that goes above the notes, in the changelog, the tag and the Release.";
    };
    readonly 'commit-message': {
        readonly type: ValueType<string, string>;
        readonly default: "Release {tag}";
        readonly commands: readonly ["release"];
        readonly description: "The release commit's message; `{tag}` and `{version}` are filled in.";
    };
    readonly author: {
        readonly type: ValueType<import("../git/signing/identity.js").Identity, string>;
        readonly commands: readonly ["release", "split"];
        readonly description: "`Name <email>` for commits and tags. Default: a GPG key's owner, git's user, or github-actions[bot].";
    };
    readonly composer: {
        readonly type: ValueType<string[], string | readonly string[]>;
        readonly default: "";
        readonly commands: readonly ["release", "composer"];
        readonly description: "Composer command lines, such as `run-script test`. A release runs them before its commit.";
    };
    readonly 'composer-in': {
        readonly type: ValueType<"packages" | "root", "packages" | "root">;
        readonly default: "root";
        readonly commands: readonly ["release", "composer"];
        readonly description: "Run the `composer` lines in the working directory, or in each Composer package.";
    };
    readonly build: {
        readonly type: ValueType<string[], string | readonly string[]>;
        readonly default: "";
        readonly commands: readonly ["release"];
        readonly description: "Shell commands that run after the edits and the `composer` lines, with `RELEASE_VERSION` and `RELEASE_TAG` set.";
    };
    readonly assets: {
        readonly type: ValueType<types.AssetEntry[], string | readonly string[] | Readonly<Record<string, string>>>;
        readonly default: "";
        readonly commands: readonly ["release"];
        readonly description: "Files for origin's Release: a path or glob, or `name-{version}.zip => folder` for a zip of that package.";
    };
    readonly 'commit-paths': {
        readonly type: ValueType<string[], string | readonly string[]>;
        readonly default: "";
        readonly commands: readonly ["release"];
        readonly description: "Untracked or ignored paths, such as built assets, that join the release commit.";
    };
    readonly strict: {
        readonly type: ValueType<boolean, boolean>;
        readonly default: "false";
        readonly commands: readonly ["release", "validate", "status"];
        readonly description: "Warnings fail.";
    };
    readonly 'composer-validate': {
        readonly type: ValueType<boolean, boolean>;
        readonly default: "false";
        readonly commands: readonly ["release", "validate", "status"];
        readonly description: "Also ask the real `composer validate`.";
    };
    readonly 'check-publish': {
        readonly type: ValueType<boolean, boolean>;
        readonly default: "true";
        readonly commands: readonly ["release", "validate", "status"];
        readonly description: "Check what a published package needs, such as a name and a description.";
    };
    readonly 'check-lock': {
        readonly type: ValueType<boolean, boolean>;
        readonly default: "true";
        readonly commands: readonly ["release", "validate", "status"];
        readonly description: "Count a stale or incomplete composer.lock as an error.";
    };
    readonly 'check-version': {
        readonly type: ValueType<boolean, boolean>;
        readonly default: "true";
        readonly commands: readonly ["release", "validate", "status"];
        readonly description: "Warn about a `version` key in composer.json.";
    };
    readonly 'check-constraints': {
        readonly type: ValueType<boolean, boolean>;
        readonly default: "true";
        readonly commands: readonly ["release", "validate", "status"];
        readonly description: "Warn about unbound and exact constraints.";
    };
    readonly 'ignore-rules': {
        readonly type: ValueType<string[], string | readonly string[]>;
        readonly default: "";
        readonly commands: readonly ["release", "validate", "status"];
        readonly description: "Validation rules to switch off, by id. `rule => pattern` accepts only the files or names that match.";
    };
    readonly publish: {
        readonly type: ValueType<"push" | "pull-request", "push" | "pull-request">;
        readonly default: "push";
        readonly commands: readonly ["release"];
        readonly description: "Push the release commit, or propose it in a pull request and tag it once merged.";
    };
    readonly 'github-release': {
        readonly type: ValueType<boolean, boolean>;
        readonly default: "true";
        readonly commands: readonly ["release"];
        readonly description: "Create a GitHub Release, when there is a token and `origin` is on the GitHub server.";
    };
    readonly 'release-draft': {
        readonly type: ValueType<boolean, boolean>;
        readonly default: "false";
        readonly commands: readonly ["release"];
        readonly description: "Leave the GitHub Release as a draft, for a later step or a person to publish.";
    };
    readonly 'mirror-releases': {
        readonly type: ValueType<boolean, boolean>;
        readonly default: "false";
        readonly commands: readonly ["release"];
        readonly description: "Also create the Release, with the same notes, on mirrors and linked repositories.";
    };
    readonly 'packagist-user': {
        readonly type: ValueType<string, string>;
        readonly commands: readonly ["release", "split"];
        readonly description: "With `packagist-token`: ask Packagist to update each Composer package.";
    };
    readonly 'packagist-url': {
        readonly type: ValueType<string, string>;
        readonly commands: readonly ["release", "split"];
        readonly description: "The address of your own Packagist. Default: the public one.";
    };
    readonly 'dry-run': {
        readonly type: ValueType<boolean, boolean>;
        readonly default: "false";
        readonly commands: readonly ["release", "split", "composer", "setup", "init"];
        readonly description: "Run every check and show the diff and the plan, but change nothing.";
    };
    readonly 'network-timeout': {
        readonly type: ValueType<number, number>;
        readonly default: "120";
        readonly commands: readonly ["release", "split"];
        readonly description: "How long to retry one git operation. Half of it without any output counts as a stall.";
    };
    readonly 'ssh-known-hosts': {
        readonly type: ValueType<string[], string | readonly string[]>;
        readonly default: "";
        readonly commands: readonly ["release", "split"];
        readonly description: "`known_hosts` lines for SSH servers other than github.com.";
    };
    readonly token: {
        readonly commands: readonly ["release", "split", "status", "inspect", "validate"];
        readonly description: "For `origin` and the API. Default: the workflow's own token.";
        readonly type: ValueType<string, string>;
        readonly scope: "secret";
    };
    readonly 'split-token': {
        readonly commands: readonly ["release", "split", "status", "inspect", "validate"];
        readonly description: "For mirrors and linked repositories. Default: `token`, on the GitHub server only.";
        readonly type: ValueType<string, string>;
        readonly scope: "secret";
    };
    readonly 'split-ssh-keys': {
        readonly commands: readonly ["release", "split", "status"];
        readonly description: "One private key for all mirrors, or several, each after a line that names its repository.";
        readonly type: ValueType<string, string>;
        readonly scope: "secret";
    };
    readonly 'signing-key': {
        readonly description: "An SSH or GPG private key that signs the new commits and tags.";
        readonly type: ValueType<string, string>;
        readonly scope: "secret";
        readonly commands: readonly ["release", "split"];
    };
    readonly 'signing-passphrase': {
        readonly description: "The passphrase of a GPG `signing-key`.";
        readonly type: ValueType<string, string>;
        readonly scope: "secret";
        readonly commands: readonly ["release", "split"];
    };
    readonly 'packagist-token': {
        readonly description: "The Packagist user's API token; the safe one is enough.";
        readonly type: ValueType<string, string>;
        readonly scope: "secret";
        readonly commands: readonly ["release", "split"];
    };
    readonly package: {
        readonly type: ValueType<string, string>;
        readonly scope: "run";
        readonly commands: readonly ["setup"];
        readonly description: "The package to set up, or `all`. Without it, `setup` lists what it finds.";
    };
    readonly reset: {
        readonly type: ValueType<boolean, boolean>;
        readonly default: "false";
        readonly scope: "run";
        readonly commands: readonly ["setup", "init"];
        readonly description: "Do it again, and overwrite the files that exist.";
    };
    readonly action: {
        readonly type: ValueType<string, string>;
        readonly default: "OWNER/composer-release@v1";
        readonly scope: "run";
        readonly commands: readonly ["init"];
        readonly description: "Where the workflows that `init` writes get this action from.";
    };
    readonly workflows: {
        readonly type: ValueType<("split" | "tag-on-merge" | "release-pull-request")[], string | readonly ("split" | "tag-on-merge" | "release-pull-request")[]>;
        readonly default: "";
        readonly scope: "run";
        readonly commands: readonly ["init"];
        readonly description: "Workflows that act on every push, for `init` to write too: `tag-on-merge`, `release-pull-request` or `split`.";
    };
    readonly 'working-directory': {
        readonly type: ValueType<string, string>;
        readonly default: ".";
        readonly scope: "run";
        readonly commands: readonly ["release", "validate", "split", "status", "inspect", "composer", "setup", "init"];
        readonly description: "The project's folder. All other paths are relative to it.";
    };
    readonly config: {
        readonly type: ValueType<string, string>;
        readonly scope: "run";
        readonly commands: readonly ["release", "validate", "split", "status", "inspect", "composer", "init"];
        readonly description: "The config file. Default: `composer-release.json`, if it exists.";
    };
};
export type SettingName = keyof typeof SETTINGS;
type CamelCase<Name> = Name extends `${infer Head}-${infer Tail}` ? `${Head}${Capitalize<CamelCase<Tail>>}` : Name;
type ValueOf<Declared extends SettingDeclaration> = ReturnType<Declared['type']['parse']> | (Declared extends {
    default: string;
} ? never : undefined);
export type Settings = {
    readonly [Name in SettingName as CamelCase<Name>]: ValueOf<(typeof SETTINGS)[Name]>;
};
/** The settings as the library takes them: in camelCase, with values as in the config file. */
export type WrittenSettings = {
    readonly [Name in SettingName as CamelCase<Name>]?: (typeof SETTINGS)[Name]['type']['written'];
};
export declare const DECLARATIONS: [SettingName, SettingDeclaration][];
/** The environment variable that gives a secret to the CLI. */
export declare function secretVariable(name: SettingName): string;
/** Whether a release runs other people's code, which may change any file. */
export declare function hasScripts({ composer, build }: Pick<Settings, 'composer' | 'build'>): boolean;
export {};
