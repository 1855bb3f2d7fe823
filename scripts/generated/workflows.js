import { OUTPUTS } from '../../src/action/outputs.js';
import * as callers from '../../src/init/caller-workflows.js';
import { DECLARATIONS, SETTINGS } from '../../src/settings/settings.js';
import { describeInput, expression, mapEntries, toYaml } from './yaml.js';

function steps(inputs) {
  const checkout = (name, settings) => ({
    name,
    uses: 'actions/checkout@v7',
    with: { ...settings, 'persist-credentials': false },
  });
  const needsPhp = ["inputs.php-version != ''", "inputs.composer-validate == 'true'"];
  if ('composer' in inputs) needsPhp.push("inputs.composer != ''");
  return [
    checkout('Check out the project', { path: 'project' }),
    checkout("Check out the action beside it, at this workflow's commit", {
      repository: expression('job.workflow_repository'),
      ref: expression('job.workflow_sha'),
      path: 'composer-release',
    }),
    {
      name: 'Set up PHP',
      if: needsPhp.join(' || '),
      uses: 'shivammathur/setup-php@v2',
      // Given a token, setup-php would store it where Composer's scripts can read it.
      with: {
        'php-version': expression("inputs.php-version || 'latest'"),
        coverage: 'none',
        'github-token': '',
      },
    },
    {
      id: 'run',
      uses: './composer-release',
      env: { COMPOSER_AUTH: expression('secrets.composer-auth') },
      with: inputs,
    },
  ];
}

function reusable({ name, command, permissions, fixed = {} }) {
  const declared = DECLARATIONS.filter(
    ([setting, { commands }]) => commands.includes(command) && !(setting in fixed),
  );
  const secrets = declared.filter(([, { scope }]) => scope === 'secret');
  const inputs = declared.filter(([, { scope }]) => scope !== 'secret');
  const outputs = Object.entries(OUTPUTS).filter(([output, { commands }]) =>
    commands ? commands.includes(command) : command === 'release' || output === 'result',
  );
  const passed = {
    command,
    ...fixed,
    ...mapEntries(inputs, (_, input) => expression(`inputs.${input}`)),
    ...mapEntries(secrets, (_, secret) => expression(`secrets.${secret}`)),
    token: expression('secrets.token || github.token'),
    'working-directory': `project/${expression('inputs.working-directory')}`,
  };
  const group = `composer-release-${expression('github.base_ref || github.ref_name')}`;
  return toYaml({
    name,
    on: {
      workflow_call: {
        inputs: {
          // All are strings, so that one which is left out stays empty and the config file applies.
          ...mapEntries(inputs, (setting) => ({
            description: describeInput(setting),
            type: 'string',
          })),
          'php-version': {
            description: 'The PHP version for Composer. Default: the latest.',
            type: 'string',
          },
        },
        secrets: {
          ...mapEntries(secrets, ({ description }) => ({ description, required: false })),
          'composer-auth': { description: 'Passed to Composer as COMPOSER_AUTH.', required: false },
        },
        outputs: mapEntries(outputs, ({ description }, output) => ({
          description,
          value: expression(`jobs.${command}.outputs.${output}`),
        })),
      },
    },
    jobs: {
      [command]: {
        'runs-on': 'ubuntu-latest',
        permissions,
        ...(command === 'release' && { concurrency: { group, queue: 'max' } }),
        outputs: mapEntries(outputs, (_, output) => expression(`steps.run.outputs.${output}`)),
        steps: steps(passed),
      },
    },
  });
}

const example = { action: SETTINGS.action.default, branch: 'main', hasMirrors: true };

export const files = {
  '.github/workflows/release.yml': reusable({
    name: 'Reusable release',
    command: 'release',
    permissions: { contents: 'write', 'pull-requests': 'read' },
  }),
  // A workflow of its own, since a caller must grant whatever any job of the called one asks for.
  '.github/workflows/release-pull-request.yml': reusable({
    name: 'Reusable release through a pull request',
    command: 'release',
    permissions: { contents: 'write', 'pull-requests': 'write' },
    fixed: { publish: 'pull-request' },
  }),
  '.github/workflows/validate.yml': reusable({
    name: 'Reusable validation',
    command: 'validate',
    permissions: { contents: 'read', 'pull-requests': 'read' },
  }),
  'examples/release-button.yml': callers.releaseButton(example),
  'examples/tag-on-merge.yml': callers.tagOnMerge(example),
  'examples/release-pull-request.yml': callers.releasePullRequest(example),
  'examples/pull-request-check.yml': callers.pullRequestCheck(example),
};
