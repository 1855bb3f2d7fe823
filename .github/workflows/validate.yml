# Written by "npm run generate"; edit src/settings/settings.ts or scripts/generated/.
name: Reusable validation
on:
  workflow_call:
    inputs:
      ignore-tags:
        description: Tags or globs, on origin and the mirrors, that do not count as releases.
        type: string
      versioning:
        description: '`independent` gives each package without a `group`, the root aside, a version of its own. One of shared, independent. Default: shared.'
        type: string
      packages:
        description: 'A folder, glob or manifest per line; may be linked repositories such as `../lib-a`. Default: the root package.'
        type: string
      split-targets:
        description: One `folder => repository` per line, such as `packages/* => acme/{dir}`.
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
      working-directory:
        description: "The project's folder. All other paths are relative to it. Default: the workspace."
        type: string
      config:
        description: 'The config file. Default: `composer-release.json`, if it exists.'
        type: string
      php-version:
        description: 'The PHP version for Composer. Default: the latest.'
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
      composer-auth:
        description: Passed to Composer as COMPOSER_AUTH. JSON on one line.
        required: false
      COMPOSER_AUTH:
        description: 'The name of `composer-auth` under `secrets: inherit`.'
        required: false
    outputs:
      result:
        description: The whole result, as JSON.
        value: ${{ jobs.validate.outputs.result }}
      valid:
        description: Whether the check passed.
        value: ${{ jobs.validate.outputs.valid }}
      current-version:
        description: The last release.
        value: ${{ jobs.validate.outputs.current-version }}
      next-version:
        description: The version that a release would get; empty if there would be none.
        value: ${{ jobs.validate.outputs.next-version }}
jobs:
  validate:
    runs-on: ${{ (startsWith(inputs.runs-on, '[') || startsWith(inputs.runs-on, '{')) && fromJSON(inputs.runs-on) || inputs.runs-on || 'ubuntu-latest' }}
    permissions:
      contents: read
      pull-requests: read
    outputs:
      result: ${{ steps.run.outputs.result }}
      valid: ${{ steps.run.outputs.valid }}
      current-version: ${{ steps.run.outputs.current-version }}
      next-version: ${{ steps.run.outputs.next-version }}
    steps:
      - name: Check out the project
        uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          path: project
          ref: ${{ github.event.workflow_run.head_repository.full_name == github.repository && !startsWith(github.event.workflow_run.event, 'pull_request') && github.event.workflow_run.head_sha || github.event_name == 'pull_request_target' && github.event.pull_request.merged && github.event.pull_request.base.ref || github.event_name == 'pull_request_target' && github.event.pull_request.head.repo.full_name == github.repository && github.event.pull_request.head.sha || '' }}
          persist-credentials: false
      - name: Set up PHP
        if: inputs.php-version != '' || inputs.composer-validate == 'true'
        uses: shivammathur/setup-php@f3e473d116dcccaddc5834248c87452386958240 # 2.37.2
        with:
          php-version: ${{ inputs.php-version || 'latest' }}
          coverage: none
          github-token: ''
      - id: run
        uses: $/.github/actions/run
        env:
          COMPOSER_AUTH: ${{ secrets.composer-auth || secrets.COMPOSER_AUTH }}
        with:
          command: validate
          ignore-tags: ${{ inputs.ignore-tags }}
          versioning: ${{ inputs.versioning }}
          packages: ${{ inputs.packages }}
          split-targets: ${{ inputs.split-targets }}
          strict: ${{ inputs.strict }}
          composer-validate: ${{ inputs.composer-validate }}
          check-publish: ${{ inputs.check-publish }}
          check-lock: ${{ inputs.check-lock }}
          check-version: ${{ inputs.check-version }}
          check-constraints: ${{ inputs.check-constraints }}
          ignore-rules: ${{ inputs.ignore-rules }}
          working-directory: project/${{ inputs.working-directory }}
          config: ${{ inputs.config }}
          token: ${{ secrets.COMPOSER_RELEASE_TOKEN || secrets.token || github.token }}
          split-token: ${{ secrets.split-token || secrets.SPLIT_TOKEN }}
