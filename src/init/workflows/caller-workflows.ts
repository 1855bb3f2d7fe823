export interface CallerOptions {
  /** `owner/name@ref` of this action. */
  action: string;
  branch: string;
  hasMirrors: boolean;
  /** Inputs that every job needs, such as `working-directory`. */
  inputs?: Readonly<Record<string, string>>;
}

function block(name: string, entries: Readonly<Record<string, string>>): string {
  const lines = Object.entries(entries).map(([key, value]) => `      ${key}: ${value}\n`);
  return lines.length === 0 ? '' : `    ${name}:\n${lines.join('')}`;
}

function yamlText(text: string): string {
  const isPlain = /^[a-z][\w./-]*$/i.test(text) && !/^(true|false|null)$/i.test(text);
  return isPlain ? text : `'${text.replaceAll("'", "''")}'`;
}

function job(
  workflow: 'release' | 'release-pull-request' | 'split' | 'validate',
  options: CallerOptions,
  inputs: Readonly<Record<string, string>> = {},
): string {
  const isCheck = workflow === 'validate';
  const common = Object.entries(options.inputs ?? {}).map(
    ([name, value]) => [name, yamlText(value)] as const,
  );

  return [
    `jobs:\n  ${workflow.replace('-pull-request', '')}:\n`,
    `    uses: ${options.action.replace('@', `/.github/workflows/${workflow}.yml@`)}\n`,
    block('permissions', {
      contents: isCheck || workflow === 'split' ? 'read' : 'write',
      ...(workflow !== 'split' && {
        'pull-requests': workflow === 'release-pull-request' ? 'write' : 'read',
      }),
    }),
    block('with', { ...inputs, ...Object.fromEntries(common) }),
    block('secrets', options.hasMirrors ? { 'split-token': '${{ secrets.SPLIT_TOKEN }}' } : {}),
  ].join('');
}

export function releaseButton(options: CallerOptions): string {
  const passed = ['bump', 'version', 'prerelease', 'dry-run'].map(
    (name) => [name, `\${{ inputs.${name} }}`] as const,
  );
  return `name: Release

on:
  workflow_dispatch:
    inputs:
      bump:
        type: choice
        options: [patch, minor, major, auto]
      version:
        description: An exact version instead
      prerelease:
        type: choice
        options: [none, alpha, beta, rc]
      dry-run:
        description: Only show what would happen
        type: boolean

${job('release', options, Object.fromEntries(passed))}`;
}

export function tagOnMerge(options: CallerOptions): string {
  return `name: Tag on merge

on:
  push:
    branches: [${yamlText(options.branch)}]

${job('release', options)}`;
}

export function releasePullRequest(options: CallerOptions): string {
  return `name: Release pull request

on:
  push:
    branches: [${yamlText(options.branch)}]
  workflow_dispatch:
    inputs:
      bump:
        type: choice
        options: [patch, minor, major]
      version:
        description: An exact version instead; a higher one replaces a merged one that cannot be tagged

${job('release-pull-request', options, { bump: '${{ inputs.bump }}', version: '${{ inputs.version }}' })}`;
}

export function splitOnPush(options: CallerOptions): string {
  return `name: Split

on:
  push:
    branches: [${yamlText(options.branch)}]
    tags: ['**[0-9]+.[0-9]+.[0-9]+*']

${job('split', options)}`;
}

export function pullRequestCheck(options: CallerOptions): string {
  return `name: Validate

on:
  pull_request:
    types: [opened, synchronize, reopened, edited, labeled, unlabeled]

${job('validate', options)}`;
}
