# Written by "npm run generate"; edit src/settings/settings.ts or scripts/generated/.
name: Reusable split
on:
  workflow_call:
    inputs:
      version:
        description: An exact version, with or without `v`; wins over `bump`. For `split`, the tag to mirror.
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
      local:
        description: "Write HEAD's split commits into the local repository, and contact no mirror. Default: false."
        type: string
      author:
        description: "`Name <email>` for commits and tags. Default: a GPG key's owner, git's user, or github-actions[bot]."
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
      app-private-key:
        description: The private key of the App in `app-client-id`.
        required: false
      APP_PRIVATE_KEY:
        description: 'The name of `app-private-key` under `secrets: inherit`.'
        required: false
    outputs:
      released:
        description: '`true` when this run, or an earlier attempt of it, published any part of a release.'
        value: ${{ jobs.split.outputs.released }}
      version:
        description: The version, without `v`.
        value: ${{ jobs.split.outputs.version }}
      previous-version:
        description: The release before it.
        value: ${{ jobs.split.outputs.previous-version }}
      tag:
        description: The tag.
        value: ${{ jobs.split.outputs.tag }}
      sha:
        description: The tagged commit.
        value: ${{ jobs.split.outputs.sha }}
      releases:
        description: As JSON, `group`, `version`, `previousVersion`, `tag` and `reason` of each released group.
        value: ${{ jobs.split.outputs.releases }}
      result:
        description: The whole result, as JSON.
        value: ${{ jobs.split.outputs.result }}
      latest:
        description: '`true` if the version is stable, and the highest of its group.'
        value: ${{ jobs.split.outputs.latest }}
jobs:
  split:
    runs-on: ${{ (startsWith(inputs.runs-on, '[') || startsWith(inputs.runs-on, '{')) && fromJSON(inputs.runs-on) || inputs.runs-on || 'ubuntu-latest' }}
    permissions:
      contents: read
    concurrency:
      group: composer-release-split-${{ github.event.workflow_run.head_branch || github.ref }}
      queue: max
    outputs:
      released: ${{ steps.run.outputs.released }}
      version: ${{ steps.run.outputs.version }}
      previous-version: ${{ steps.run.outputs.previous-version }}
      tag: ${{ steps.run.outputs.tag }}
      sha: ${{ steps.run.outputs.sha }}
      releases: ${{ steps.run.outputs.releases }}
      result: ${{ steps.run.outputs.result }}
      latest: ${{ steps.run.outputs.latest }}
    steps:
      - name: Check out the project
        uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          path: project
          ref: ${{ github.event.workflow_run.head_repository.full_name == github.repository && !startsWith(github.event.workflow_run.event, 'pull_request') && github.event.workflow_run.head_sha || github.event_name == 'pull_request_target' && github.event.pull_request.merged && github.event.pull_request.base.ref || '' }}
          persist-credentials: false
      - id: app
        name: Make the App's token
        if: inputs.app-client-id != ''
        uses: actions/create-github-app-token@1b10c78c7865c340bc4f6099eb2f838309f1e8c3 # v3.1.1
        with:
          client-id: ${{ inputs.app-client-id }}
          private-key: ${{ secrets.app-private-key || secrets.APP_PRIVATE_KEY }}
          owner: ${{ github.repository_owner }}
          permission-contents: write
      - id: run
        uses: $/.github/actions/run
        with:
          command: split
          version: ${{ inputs.version }}
          branches: ${{ inputs.branches }}
          ignore-tags: ${{ inputs.ignore-tags }}
          versioning: ${{ inputs.versioning }}
          unchanged: ${{ inputs.unchanged }}
          tag-prefix: ${{ inputs.tag-prefix }}
          packages: ${{ inputs.packages }}
          split-targets: ${{ inputs.split-targets }}
          split-mode: ${{ inputs.split-mode }}
          only: ${{ inputs.only }}
          local: ${{ inputs.local }}
          author: ${{ inputs.author }}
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
