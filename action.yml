# Written by "npm run generate"; edit src/settings/settings.ts or scripts/generated/.
name: composer-release
description: Validate, bump, tag and publish Composer and npm packages and monorepos in one step
branding:
  icon: tag
  color: orange
inputs:
  command:
    description: 'One of release, validate, split, status, inspect, composer, setup. Default: release.'
  bump:
    description: 'The part of the version to raise. `auto` decides from labels and commit messages. One of auto, major, minor, patch. Default: auto.'
  version:
    description: An exact version, with or without `v`; wins over `bump`. For `split`, the tag to mirror.
  prerelease:
    description: 'Release a prerelease of this stage. One of none, alpha, beta, rc. Default: none.'
  fallback-bump:
    description: 'What `auto` does when there are changes but none asks for a release. One of none, patch, minor, major. Default: none.'
  labels:
    description: Your own names for the `release:<level>` labels, one `level => label` per line.
  commit-types:
    description: 'What a commit type asks for, one `type => effect` per line: `major`, `minor`, `patch`, `none` or `hidden`.'
  branches:
    description: "Branches or globs that stable versions may come from, and that may move a package's own `branch`. Default: the default branch, and those named like `3.4`, `13.x` or `v2`."
  ignore-tags:
    description: Tags or globs, on origin and the mirrors, that do not count as releases.
  versioning:
    description: '`independent` gives each package without a `group`, the root aside, a version of its own. One of shared, independent. Default: shared.'
  unchanged:
    description: 'Whether a mirror whose folder has not changed since its last tag gets the new one. `skip-patch` skips it in patch releases only. One of tag, skip-patch, skip. Default: tag.'
  next-dev:
    description: 'After the release, a further commit moves the declared versions on to the next `-dev`. One of none, patch, minor. Default: none.'
  tag-prefix:
    description: "The text before the number in tags, such as `sdk-v`, or `none`. Default: the repository's habit, at first `v`."
  packages:
    description: 'A folder, glob or manifest per line; may be linked repositories such as `../lib-a`. Default: the root package.'
  split-targets:
    description: One `folder => repository` per line, such as `packages/* => acme/{dir}`.
  split-mode:
    description: '`history` publishes every commit, `snapshot` one per update. `auto` keeps history only where a mirror has it. One of auto, history, snapshot. Default: auto.'
  only:
    description: Limits a release to these groups, named by group or folder, and `split` to these packages.
  local:
    description: "Write HEAD's split commits into the local repository, and contact no mirror. Default: false."
  constraints:
    description: 'When to raise constraints on siblings. `lockstep` starts them at each release; `pin` makes those on a branch exact in the tag. One of as-needed, always, lockstep, pin, off. Default: as-needed.'
  version-files:
    description: "More files to update: `VERSION`, or `src/App.php => VERSION = '{version}'`."
  add-version:
    description: 'Add `version` to manifests that lack it. Default: false.'
  changelog:
    description: 'The changelog to update, or `none`. Only the default one need not exist. Default: CHANGELOG.md.'
  notes:
    description: Markdown that goes above the notes, in the changelog, the tag and the Release.
  commit-message:
    description: "The release commit's message; `{tag}` and `{version}` are filled in. Default: Release {tag}."
  author:
    description: "`Name <email>` for commits and tags. Default: a GPG key's owner, git's user, or github-actions[bot]."
  composer:
    description: Composer command lines, such as `run-script test`. A release runs them before its commit.
  composer-in:
    description: 'Run the `composer` lines in the working directory, or in each Composer package. One of root, packages. Default: root.'
  build:
    description: Shell commands that run after the edits and the `composer` lines, with `RELEASE_VERSION` and `RELEASE_TAG` set.
  assets:
    description: "Files for origin's Release: a path or glob, or `name-{version}.zip => folder` for a zip of that package."
  commit-paths:
    description: Untracked or ignored paths, such as built assets, that join the release commit.
  strict:
    description: 'Warnings fail. Default: false.'
  composer-validate:
    description: 'Also ask the real `composer validate`. Default: false.'
  check-publish:
    description: 'Check what a published package needs, such as a name and a description. Default: true.'
  check-lock:
    description: 'Count a stale or incomplete composer.lock as an error. Default: true.'
  check-version:
    description: 'Warn about a `version` key in composer.json. Default: true.'
  check-constraints:
    description: 'Warn about unbound and exact constraints. Default: true.'
  ignore-rules:
    description: Validation rules to switch off, by id. `rule => pattern` accepts only the files or names that match.
  publish:
    description: 'Push the release commit, or propose it in a pull request and tag it once merged. One of push, pull-request. Default: push.'
  github-release:
    description: 'Create a GitHub Release, when there is a token and `origin` is on the GitHub server. Default: true.'
  release-draft:
    description: 'Leave the GitHub Release as a draft, for a later step or a person to publish. Default: false.'
  mirror-releases:
    description: 'Also create the Release, with the same notes, on mirrors and linked repositories. Default: false.'
  packagist-user:
    description: 'With `packagist-token`: ask Packagist to update each Composer package.'
  packagist-url:
    description: 'The address of your own Packagist. Default: the public one.'
  dry-run:
    description: 'Run every check and show the diff and the plan, but change nothing. Default: false.'
  network-timeout:
    description: 'How long to retry one git operation. Half of it without any output counts as a stall. Default: 120.'
  ssh-known-hosts:
    description: '`known_hosts` lines for SSH servers other than github.com.'
  token:
    description: "For `origin` and the API. Default: the workflow's own token."
    default: ${{ github.token }}
  split-token:
    description: 'For mirrors and linked repositories. Default: `token`, on the GitHub server only.'
  split-ssh-keys:
    description: One private key for all mirrors, or several, each after a line that names its repository.
  signing-key:
    description: An SSH or GPG private key that signs the new commits and tags.
  signing-passphrase:
    description: The passphrase of a GPG `signing-key`.
  packagist-token:
    description: The Packagist user's API token; the safe one is enough.
  package:
    description: The package to set up, or `all`. Without it, `setup` lists what it finds.
  reset:
    description: 'Do it again, and overwrite the files that exist. Default: false.'
  working-directory:
    description: "The project's folder. All other paths are relative to it. Default: the workspace."
  config:
    description: 'The config file. Default: `composer-release.json`, if it exists.'
outputs:
  released:
    description: '`true` when this run, or an earlier attempt of it, published any part of a release.'
  version:
    description: The version, without `v`.
  previous-version:
    description: The release before it.
  tag:
    description: The tag.
  sha:
    description: The tagged commit.
  releases:
    description: As JSON, `group`, `version`, `previousVersion`, `tag` and `reason` of each released group.
  result:
    description: The whole result, as JSON.
  notes:
    description: The notes as Markdown, in a dry run too.
  latest:
    description: '`true` if the version is stable, and the highest of its group.'
  release-url:
    description: The GitHub Release's address.
  pull-request:
    description: The release pull request's number.
  valid:
    description: Whether the check passed.
  current-version:
    description: The last release.
  next-version:
    description: The version that a release would get; empty if there would be none.
  matrix:
    description: "For a job's `strategy.matrix`: `name`, `path`, `type` and `repository` of each package."
  name:
    description: The package's name, when there is one package.
  type:
    description: The manifest's `type`, when there is one package.
  description:
    description: Its description, when there is one package.
  license:
    description: Its licences, joined by ` OR `, when there is one package.
  php:
    description: Its constraint on PHP, when there is one package.
  exit-code:
    description: The exit code of the last Composer line.
  output:
    description: The last 100,000 characters that the Composer lines printed.
runs:
  using: node24
  main: dist/action/index.js
