import type { ToolCommand } from '../settings/settings.js';
import type { PackageResult, Result } from '../result.js';

export interface Output {
  description: string;
  /** Where it is set, if not by every command. */
  commands?: readonly ToolCommand[];
  value(result: Result): string | number | boolean | null | undefined;
}

/** A job's outputs may hold 1 MB in all, counted as UTF-16. */
const MOST_OUTPUT_CHARACTERS = 100_000;

function ofSinglePackage(
  description: string,
  value: (only: PackageResult) => string | null | undefined,
): Output {
  return {
    description: `${description}, when there is one package.`,
    commands: ['inspect'],
    value: ({ packages: [only, other] }) => (only && !other ? value(only) : undefined),
  };
}

function fitted({ composer, problems, notes, ...rest }: Result): Result {
  return {
    ...rest,
    notes: notes?.slice(0, MOST_OUTPUT_CHARACTERS),
    problems: problems?.slice(0, 500),
    composer: composer && { ...composer, output: composer.output.slice(-MOST_OUTPUT_CHARACTERS) },
  };
}

/** Every output, once. action.yml, the reusable workflows and the manual derive from this. */
export const OUTPUTS: Readonly<Record<string, Output>> = {
  released: {
    description:
      '`true` when this run, or an earlier attempt of it, published any part of a release.',
    value: ({ released }) => released,
  },
  version: { description: 'The version, without `v`.', value: ({ version }) => version },
  'previous-version': {
    description: 'The release before it.',
    value: ({ previousVersion }) => previousVersion,
  },
  tag: { description: 'The tag.', value: ({ tag }) => tag },
  sha: { description: 'The tagged commit.', value: ({ sha }) => sha },
  releases: {
    description:
      'As JSON, `group`, `version`, `previousVersion`, `tag` and `reason` of each released group.',
    value: ({ releases }) => JSON.stringify(releases),
  },
  result: {
    description: 'The whole result, as JSON.',
    value: (result) => JSON.stringify(fitted(result)),
  },
  notes: {
    description: 'The notes as Markdown, in a dry run too.',
    commands: ['release'],
    value: ({ notes }) => notes?.slice(0, MOST_OUTPUT_CHARACTERS),
  },
  latest: {
    description: '`true` if the version is stable, and the highest of its group.',
    commands: ['release', 'split'],
    value: ({ latest }) => latest ?? false,
  },
  'release-url': {
    description: "The GitHub Release's address.",
    commands: ['release'],
    value: ({ releaseUrl }) => releaseUrl,
  },
  'pull-request': {
    description: "The release pull request's number.",
    commands: ['release'],
    value: ({ pullRequest }) => pullRequest?.number,
  },
  valid: {
    description: 'Whether the check passed.',
    commands: ['validate'],
    value: ({ valid }) => valid ?? false,
  },
  'current-version': {
    description: 'The last release.',
    commands: ['status', 'inspect', 'validate'],
    value: ({ currentVersion }) => currentVersion,
  },
  'next-version': {
    description: 'The version that a release would get; empty if there would be none.',
    commands: ['status', 'inspect', 'validate'],
    value: ({ nextVersion }) => nextVersion,
  },
  matrix: {
    description:
      "For a job's `strategy.matrix`: `name`, `path`, `type` and `repository` of each package.",
    commands: ['inspect'],
    value: ({ packages }) =>
      JSON.stringify({
        include: packages.map(({ name, path, type, split }) => ({
          name,
          path,
          type,
          repository: split?.repository ?? '',
        })),
      }),
  },
  name: ofSinglePackage("The package's name", ({ name }) => name),
  type: ofSinglePackage("The manifest's `type`", ({ metadata }) => metadata?.packageType),
  description: ofSinglePackage('Its description', ({ metadata }) => metadata?.description),
  license: ofSinglePackage('Its licences, joined by ` OR `', ({ metadata }) =>
    metadata?.license.join(' OR '),
  ),
  php: ofSinglePackage('Its constraint on PHP', ({ metadata }) => metadata?.php),
  'exit-code': {
    description: 'The exit code of the last Composer line.',
    commands: ['composer', 'release'],
    value: ({ composer }) => composer?.exitCode,
  },
  output: {
    description: 'The last 100,000 characters that the Composer lines printed.',
    commands: ['composer', 'release'],
    value: (result) => fitted(result).composer?.output,
  },
};
