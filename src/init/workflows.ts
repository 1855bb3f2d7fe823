import { UserError } from '../errors.js';
import { SETTINGS, type Settings } from '../settings/settings.js';

export interface CallerOptions {
  /** `owner/name@ref` of this action. */
  action: string;
  /** The branch that releases come from. */
  branch: string;
  /** The branches, such as `2.x`, of the lines that have releases. */
  lines?: readonly string[];
  /** Further branches or globs that the mirrors are to follow. */
  mirrored?: readonly string[];
  hasMirrors: boolean;
  /** Use the Action as a step, for a host on which the reusable workflows do not start. */
  asStep?: boolean;
  /** The name of the workflow that tests the branch, and that a release on merge waits for. */
  tests?: string;
  /** Inputs that every job needs, such as `working-directory`. */
  inputs?: Readonly<Record<string, string>>;
}

function block(name: string, entries: Readonly<Record<string, string>>, indent = '    '): string {
  const lines = Object.entries(entries).map(([key, value]) => `${indent}  ${key}: ${value}\n`);
  return lines.length === 0 ? '' : `${indent}${name}:\n${lines.join('')}`;
}

function yamlText(text: string): string {
  const isPlain = /^[a-z][\w./-]*$/i.test(text) && !/^(true|false|null)$/i.test(text);
  return isPlain ? text : `'${text.replaceAll("'", "''")}'`;
}

function yamlList(items: readonly string[]): string {
  return `[${[...new Set(items)].map(yamlText).join(', ')}]`;
}

/** Filters for the branches that are named for a line, such as `v2`, `3.4` and `13.x`. */
const LINE_BRANCHES = ['v?[0-9]+', 'v?[0-9]+.[0-9x]+', 'v?[0-9]+.[0-9x]+.[0-9x]+'];

function job(
  workflow: 'release' | 'release-pull-request' | 'split' | 'validate',
  options: CallerOptions,
  inputs: Readonly<Record<string, string>> = {},
): string {
  const isCheck = workflow === 'validate';
  const common = Object.entries(options.inputs ?? {}).map(
    ([name, value]) => [name, yamlText(value)] as const,
  );

  const command = workflow.replace('-pull-request', '');
  const permissions = block('permissions', {
    contents: isCheck || workflow === 'split' ? 'read' : 'write',
    ...(workflow !== 'split' && {
      'pull-requests': workflow === 'release-pull-request' ? 'write' : 'read',
    }),
  });
  const given = { ...inputs, ...Object.fromEntries(common) };
  const secrets: Record<string, string> = options.hasMirrors
    ? { 'split-token': '${{ secrets.SPLIT_TOKEN }}' }
    : {};
  if (!options.asStep) {
    const uses = `    uses: ${options.action.replace('@', `/.github/workflows/${workflow}.yml@`)}\n`;
    return [
      `jobs:\n  ${command}:\n`,
      uses,
      permissions,
      block('with', given),
      block('secrets', secrets),
    ].join('');
  }
  const mode = workflow === 'release-pull-request' && { publish: 'pull-request' };
  return [
    `jobs:\n  ${command}:\n    runs-on: ubuntu-latest\n`,
    permissions,
    block(
      'concurrency',
      isCheck ? {} : { group: `composer-release-${command}-\${{ github.ref }}` },
    ),
    '    steps:\n      - uses: actions/checkout@v7\n',
    block('with', { 'persist-credentials': 'false' }, '        '),
    `      - uses: ${options.action}\n`,
    block('with', { command, ...mode, ...given, ...secrets }, '        '),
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
        options: [auto, patch, minor, major]
      version:
        description: An exact version instead
      prerelease:
        type: choice
        options: [none, alpha, beta, rc]
      dry-run:
        description: Only show what would happen
        type: boolean

${job('release', options, { ...Object.fromEntries(passed), 'fallback-bump': 'patch' })}`;
}

export function tagOnMerge(options: CallerOptions): string {
  const { tests, branch, lines = [] } = options;
  const trigger =
    tests === undefined
      ? '  push:'
      : `  # Only a run that passed on a branch of this repository is released.\n  workflow_run: # zizmor: ignore[dangerous-triggers]\n    workflows: [${yamlText(tests)}]\n    types: [completed]`;
  return `name: Tag on merge

on:
${trigger}
    branches: ${yamlList([branch, ...lines])}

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
    branches: ${yamlList([options.branch, ...(options.mirrored ?? []), ...LINE_BRANCHES])}
    tags: ['**[0-9]+.[0-9]+.[0-9]+*']

${job('split', options)}`;
}

export function pullRequestCheck(options: CallerOptions): string {
  return `name: Validate

on:
  pull_request:
    types: [opened, synchronize, reopened, edited, labeled, unlabeled]
  merge_group:

${job('validate', options)}`;
}

/** The placeholder for this action in a `uses` line, with the path of a reusable workflow and the ref. */
const PLACEHOLDER = /(?<=\buses:\s*['"]?)OWNER\/composer-release(\/[\w./-]+)?@([\w./-]+)/g;

export function hasPlaceholder(workflow: string): boolean {
  return workflow.search(PLACEHOLDER) >= 0;
}

/** Puts `action`, which is `owner/name@ref`, in the placeholder's stead. A ref that the user changed stays. */
export function fillInOwner(workflow: string, action: string): string {
  const [repository, ref] = action.split('@');
  const [, usualRef] = SETTINGS.action.default.split('@');
  return workflow.replace(
    PLACEHOLDER,
    (_, file: string = '', written: string) =>
      `${repository}${file}@${written === usualRef ? ref : written}`,
  );
}

export type PushWorkflow = Settings['workflows'][number];

export const WORKFLOWS = {
  release: releaseButton,
  validate: pullRequestCheck,
  'tag-on-merge': tagOnMerge,
  'release-pull-request': releasePullRequest,
  split: splitOnPush,
};

/** The workflows that act on a push: those that were named, or else those that a person agrees to. */
export async function chooseWorkflows(
  named: readonly PushWorkflow[],
  { branch, hasMirrors }: Pick<CallerOptions, 'branch' | 'hasMirrors'>,
  confirm?: (question: string) => Promise<boolean>,
): Promise<PushWorkflow[]> {
  if (named.includes('tag-on-merge') && named.includes('release-pull-request')) {
    throw new UserError(
      '--workflows names both tag-on-merge and release-pull-request, but the first would publish what the second only proposes. Choose one.',
    );
  }
  if (named.includes('split') && !hasMirrors) {
    throw new UserError(
      '--workflows names split, but this project has no mirrors. Leave it out, or add "split-targets" to the config first.',
    );
  }
  if (named.length > 0 || !confirm) return [...new Set(named)];
  const chosen: PushWorkflow[] = [];
  if (await confirm('Keep a pull request open that releases when you merge it?'))
    chosen.push('release-pull-request');
  else if (await confirm(`Release at once whenever a feature or a fix reaches ${branch}?`))
    chosen.push('tag-on-merge');
  if (hasMirrors && (await confirm(`Update the mirrors on every push to ${branch}?`)))
    chosen.push('split');
  return chosen;
}
