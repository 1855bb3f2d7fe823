# Written by "npm run generate"; edit src/settings/settings.ts or scripts/generated/.
name: Reusable release
on:
  workflow_call:
    inputs:
      bump:
        description: 'The part of the version to raise. `auto` decides from labels and commit messages. One of auto, major, minor, patch. Default: auto.'
        type: string
      version:
        description: An exact version, with or without `v`; wins over `bump`. For `split`, the tag to mirror.
        type: string
      prerelease:
        description: 'Release a prerelease of this stage. One of none, alpha, beta, rc. Default: none.'
        type: string
      fallback-bump:
        description: 'What `auto` does when there are changes but none asks for a release. One of none, patch, minor, major. Default: none.'
        type: string
      labels:
        description: Your own names for the `release:<level>` labels, one `level => label` per line.
        type: string
      commit-types:
        description: 'What a commit type asks for, one `type => effect` per line: `major`, `minor`, `patch`, `none` or `hidden`.'
        type: string
      branches:
        description: "Branches or globs that stable versions may come from, and that may move a package's own `branch`. Default: the default branch, and those named like `3.4`, `13.x` or `v2`."
        type: string
      ignore-tags:
        description: Tags or globs, on origin and the mirrors, that do not count as releases.
        type: string
      versioning:
        description: '`independent` gives each package without a `group`, the root aside, a version of its own. One of shared, independent. Default: shared.'
        type: string
      unchanged:
        description: 'Whether a mirror whose folder has not changed since its last tag gets the new one. `skip-patch` skips it in patch releases only. One of tag, skip-patch, skip. Default: tag.'
        type: string
      next-dev:
        description: 'After the release, a further commit moves the declared versions on to the next `-dev`. One of none, patch, minor. Default: none.'
        type: string
      tag-prefix:
        description: "The text before the number in tags, such as `sdk-v`, or `none`. Default: the repository's habit, at first `v`."
        type: string
      packages:
        description: 'A folder, glob or manifest per line; may be linked repositories such as `../lib-a`. Default: the root package.'
        type: string
      split-targets:
        description: One `folder => repository` per line, such as `packages/* => acme/{dir}`.
        type: string
      split-mode:
        description: '`history` publishes every commit, `snapshot` one per update. `auto` keeps history only where a mirror has it. One of auto, history, snapshot. Default: auto.'
        type: string
      only:
        description: Limits a release to these groups, named by group or folder, and `split` to these packages.
        type: string
      constraints:
        description: 'When to raise constraints on siblings. `lockstep` starts them at each release; `pin` makes those on a branch exact in the tag. One of as-needed, always, lockstep, pin, off. Default: as-needed.'
        type: string
      version-files:
        description: "More files to update: `VERSION`, or `src/App.php => VERSION = '{version}'`."
        type: string
      add-version:
        description: 'Add `version` to manifests that lack it. Default: false.'
        type: string
      changelog:
        description: 'The changelog to update, or `none`. Only the default one need not exist. Default: CHANGELOG.md.'
        type: string
      notes:
        description: Markdown that goes above the notes, in the changelog, the tag and the Release.
        type: string
      commit-message:
        description: "The release commit's message; `{tag}` and `{version}` are filled in. Default: Release {tag}."
        type: string
      author:
        description: "`Name <email>` for commits and tags. Default: a GPG key's owner, git's user, or github-actions[bot]."
        type: string
      composer:
        description: Composer command lines, such as `run-script test`. A release runs them before its commit.
        type: string
      composer-in:
        description: 'Run the `composer` lines in the working directory, or in each Composer package. One of root, packages. Default: root.'
        type: string
      build:
        description: Shell commands that run after the edits and the `composer` lines, with `RELEASE_VERSION` and `RELEASE_TAG` set.
        type: string
      assets:
        description: "Files for origin's Release: a path or glob, or `name-{version}.zip => folder` for a zip of that package."
        type: string
      commit-paths:
        description: Untracked or ignored paths, such as built assets, that join the release commit.
        type: string
      strict:
        description: 'Warnings fail. Default: false.'
        type: string
      composer-validate:
        description: 'Also ask the real `composer validate`. Default: false.'
        type: string
      check-publish:
        description: 'Check what a published package needs, such as a name and a description. Default: true.'
        type: string
      check-lock:
        description: 'Count a stale or incomplete composer.lock as an error. Default: true.'
        type: string
      check-version:
        description: 'Warn about a `version` key in composer.json. Default: true.'
        type: string
      check-constraints:
        description: 'Warn about unbound and exact constraints. Default: true.'
        type: string
      ignore-rules:
        description: Validation rules to switch off, by id. `rule => pattern` accepts only the files or names that match.
        type: string
      publish:
        description: 'Push the release commit, or propose it in a pull request and tag it once merged. One of push, pull-request. Default: push.'
        type: string
      github-release:
        description: 'Create a GitHub Release, when there is a token and `origin` is on the GitHub server. Default: true.'
        type: string
      release-draft:
        description: 'Leave the GitHub Release as a draft, for a later step or a person to publish. Default: false.'
        type: string
      mirror-releases:
        description: 'Also create the Release, with the same notes, on mirrors and linked repositories. Default: false.'
        type: string
      packagist-user:
        description: 'With `packagist-token`: ask Packagist to update each Composer package.'
        type: string
      packagist-url:
        description: 'The address of your own Packagist. Default: the public one.'
        type: string
      dry-run:
        description: 'Run every check and show the diff and the plan, but change nothing. Default: false.'
        type: string
      network-timeout:
        description: 'How long to retry one git operation. Half of it without any output counts as a stall. Default: 120.'
        type: string
      ssh-known-hosts:
        description: '`known_hosts` lines for SSH servers other than github.com.'
        type: string
      working-directory:
        description: "The project's folder. All other paths are relative to it. Default: the workspace."
        type: string
      config:
        description: 'The config file. Default: `composer-release.json`, if it exists.'
        type: string
      php-version:
        description: 'The PHP version for Composer. Default: the latest.'
        type: string
      app-client-id:
        description: The client id of a GitHub App. Its token is used where `token` or `split-token` is not given.
        type: string
      runs-on:
        description: 'A runner label, or JSON such as `["self-hosted", "linux"]`. Default: ubuntu-latest.'
        type: string
    secrets:
      token:
        description: "For `origin` and the API. Default: the workflow's own token."
        required: false
      COMPOSER_RELEASE_TOKEN:
        description: 'The name of `token` under `secrets: inherit`.'
        required: false
      split-token:
        description: 'For mirrors and linked repositories. Default: `token`, on the GitHub server only.'
        required: false
      SPLIT_TOKEN:
        description: 'The name of `split-token` under `secrets: inherit`.'
        required: false
      split-ssh-keys:
        description: One private key for all mirrors, or several, each after a line that names its repository.
        required: false
      SPLIT_SSH_KEYS:
        description: 'The name of `split-ssh-keys` under `secrets: inherit`.'
        required: false
      signing-key:
        description: An SSH or GPG private key that signs the new commits and tags.
        required: false
      SIGNING_KEY:
        description: 'The name of `signing-key` under `secrets: inherit`.'
        required: false
      signing-passphrase:
        description: The passphrase of a GPG `signing-key`.
        required: false
      SIGNING_PASSPHRASE:
        description: 'The name of `signing-passphrase` under `secrets: inherit`.'
        required: false
      packagist-token:
        description: The Packagist user's API token; the safe one is enough.
        required: false
      PACKAGIST_TOKEN:
        description: 'The name of `packagist-token` under `secrets: inherit`.'
        required: false
      composer-auth:
        description: Passed to Composer as COMPOSER_AUTH. JSON on one line.
        required: false
      COMPOSER_AUTH:
        description: 'The name of `composer-auth` under `secrets: inherit`.'
        required: false
      app-private-key:
        description: The private key of the App in `app-client-id`.
        required: false
      APP_PRIVATE_KEY:
        description: 'The name of `app-private-key` under `secrets: inherit`.'
        required: false
    outputs:
      released:
        description: '`true` when this run, or an earlier attempt of it, published any part of a release.'
        value: ${{ jobs.release.outputs.released }}
      version:
        description: The version, without `v`.
        value: ${{ jobs.release.outputs.version }}
      previous-version:
        description: The release before it.
        value: ${{ jobs.release.outputs.previous-version }}
      tag:
        description: The tag.
        value: ${{ jobs.release.outputs.tag }}
      sha:
        description: The tagged commit.
        value: ${{ jobs.release.outputs.sha }}
      releases:
        description: As JSON, `group`, `version`, `previousVersion`, `tag` and `reason` of each released group.
        value: ${{ jobs.release.outputs.releases }}
      result:
        description: The whole result, as JSON.
        value: ${{ jobs.release.outputs.result }}
      notes:
        description: The notes as Markdown, in a dry run too.
        value: ${{ jobs.release.outputs.notes }}
      latest:
        description: '`true` if the version is stable, and the highest of its group.'
        value: ${{ jobs.release.outputs.latest }}
      release-url:
        description: The GitHub Release's address.
        value: ${{ jobs.release.outputs.release-url }}
      pull-request:
        description: The release pull request's number.
        value: ${{ jobs.release.outputs.pull-request }}
      exit-code:
        description: The exit code of the last Composer line.
        value: ${{ jobs.release.outputs.exit-code }}
      output:
        description: The last 100,000 characters that the Composer lines printed.
        value: ${{ jobs.release.outputs.output }}
jobs:
  release:
    runs-on: ${{ (startsWith(inputs.runs-on, '[') || startsWith(inputs.runs-on, '{')) && fromJSON(inputs.runs-on) || inputs.runs-on || 'ubuntu-latest' }}
    permissions:
      contents: write
      pull-requests: read
    concurrency:
      group: composer-release-${{ github.event.workflow_run.head_branch || github.base_ref || github.ref_name }}
      queue: max
    outputs:
      released: ${{ steps.run.outputs.released }}
      version: ${{ steps.run.outputs.version }}
      previous-version: ${{ steps.run.outputs.previous-version }}
      tag: ${{ steps.run.outputs.tag }}
      sha: ${{ steps.run.outputs.sha }}
      releases: ${{ steps.run.outputs.releases }}
      result: ${{ steps.run.outputs.result }}
      notes: ${{ steps.run.outputs.notes }}
      latest: ${{ steps.run.outputs.latest }}
      release-url: ${{ steps.run.outputs.release-url }}
      pull-request: ${{ steps.run.outputs.pull-request }}
      exit-code: ${{ steps.run.outputs.exit-code }}
      output: ${{ steps.run.outputs.output }}
    steps:
      - name: Check out the project
        uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          path: project
          ref: ${{ github.event.workflow_run.head_repository.full_name == github.repository && !startsWith(github.event.workflow_run.event, 'pull_request') && github.event.workflow_run.head_sha || github.event_name == 'pull_request_target' && github.event.pull_request.merged && github.event.pull_request.base.ref || '' }}
          persist-credentials: false
      - name: Set up PHP
        if: inputs.php-version != '' || inputs.composer-validate == 'true' || inputs.composer != ''
        uses: shivammathur/setup-php@f3e473d116dcccaddc5834248c87452386958240 # 2.37.2
        with:
          php-version: ${{ inputs.php-version || 'latest' }}
          coverage: none
          github-token: ''
      - id: app
        name: Make the App's token
        if: inputs.app-client-id != ''
        uses: actions/create-github-app-token@1b10c78c7865c340bc4f6099eb2f838309f1e8c3 # v3.1.1
        with:
          client-id: ${{ inputs.app-client-id }}
          private-key: ${{ secrets.app-private-key || secrets.APP_PRIVATE_KEY }}
          owner: ${{ github.repository_owner }}
          permission-contents: write
          permission-pull-requests: read
      - id: run
        uses: $/.github/actions/run
        env:
          COMPOSER_AUTH: ${{ secrets.composer-auth || secrets.COMPOSER_AUTH }}
        with:
          command: release
          bump: ${{ inputs.bump }}
          version: ${{ inputs.version }}
          prerelease: ${{ inputs.prerelease }}
          fallback-bump: ${{ inputs.fallback-bump }}
          labels: ${{ inputs.labels }}
          commit-types: ${{ inputs.commit-types }}
          branches: ${{ inputs.branches }}
          ignore-tags: ${{ inputs.ignore-tags }}
          versioning: ${{ inputs.versioning }}
          unchanged: ${{ inputs.unchanged }}
          next-dev: ${{ inputs.next-dev }}
          tag-prefix: ${{ inputs.tag-prefix }}
          packages: ${{ inputs.packages }}
          split-targets: ${{ inputs.split-targets }}
          split-mode: ${{ inputs.split-mode }}
          only: ${{ inputs.only }}
          constraints: ${{ inputs.constraints }}
          version-files: ${{ inputs.version-files }}
          add-version: ${{ inputs.add-version }}
          changelog: ${{ inputs.changelog }}
          notes: ${{ inputs.notes }}
          commit-message: ${{ inputs.commit-message }}
          author: ${{ inputs.author }}
          composer: ${{ inputs.composer }}
          composer-in: ${{ inputs.composer-in }}
          build: ${{ inputs.build }}
          assets: ${{ inputs.assets }}
          commit-paths: ${{ inputs.commit-paths }}
          strict: ${{ inputs.strict }}
          composer-validate: ${{ inputs.composer-validate }}
          check-publish: ${{ inputs.check-publish }}
          check-lock: ${{ inputs.check-lock }}
          check-version: ${{ inputs.check-version }}
          check-constraints: ${{ inputs.check-constraints }}
          ignore-rules: ${{ inputs.ignore-rules }}
          publish: ${{ inputs.publish }}
          github-release: ${{ inputs.github-release }}
          release-draft: ${{ inputs.release-draft }}
          mirror-releases: ${{ inputs.mirror-releases }}
          packagist-user: ${{ inputs.packagist-user }}
          packagist-url: ${{ inputs.packagist-url }}
          dry-run: ${{ inputs.dry-run }}
          network-timeout: ${{ inputs.network-timeout }}
          ssh-known-hosts: ${{ inputs.ssh-known-hosts }}
          working-directory: project/${{ inputs.working-directory }}
          config: ${{ inputs.config }}
          token: ${{ secrets.COMPOSER_RELEASE_TOKEN || secrets.token || steps.app.outputs.token || github.token }}
          split-token: ${{ secrets.split-token || secrets.SPLIT_TOKEN || steps.app.outputs.token }}
          split-ssh-keys: ${{ secrets.split-ssh-keys || secrets.SPLIT_SSH_KEYS }}
          signing-key: ${{ secrets.signing-key || secrets.SIGNING_KEY }}
          signing-passphrase: ${{ secrets.signing-passphrase || secrets.SIGNING_PASSPHRASE }}
          packagist-token: ${{ secrets.packagist-token || secrets.PACKAGIST_TOKEN }}
