import { OUTPUTS } from '../../src/action/outputs.js';
import * as callers from '../../src/init/workflows.js';
import { DECLARATIONS, SETTINGS, secretVariable } from '../../src/settings/settings.js';
import { pinned } from './pins.js';
import { describeInput, expression, mapEntries, toYaml } from './yaml.js';

const RUNS_ON = {
  description:
    'A runner label, or JSON such as `["self-hosted", "linux"]`. Default: ubuntu-latest.',
  type: 'string',
};
const RUNNER = expression(
  "(startsWith(inputs.runs-on, '[') || startsWith(inputs.runs-on, '{')) && fromJSON(inputs.runs-on) || inputs.runs-on || 'ubuntu-latest'",
);
const PHP_VERSION = {
  description: 'The PHP version for Composer. Default: the latest.',
  type: 'string',
};
const COMPOSER_AUTH = { description: 'Passed to Composer as COMPOSER_AUTH. JSON on one line.' };
const QUEUES = {
  release: `composer-release-${expression('github.event.workflow_run.head_branch || github.base_ref || github.ref_name')}`,
  split: `composer-release-split-${expression('github.event.workflow_run.head_branch || github.ref')}`,
};
const APP_CLIENT_ID = {
  description:
    'The client id of a GitHub App. Its token is used where `token` or `split-token` is not given.',
  type: 'string',
};
const APP_PRIVATE_KEY = { description: 'The private key of the App in `app-client-id`.' };

/** The commit or branch that the event is about, where a default checkout has another. Never a fork's. */
function subjectRef(command) {
  const [run, pull] = ['github.event.workflow_run', 'github.event.pull_request'];
  const isTarget = "github.event_name == 'pull_request_target'";
  const choices = [
    [
      `${run}.head_repository.full_name == github.repository`,
      `!startsWith(${run}.event, 'pull_request')`,
      `${run}.head_sha`,
    ],
    [isTarget, `${pull}.merged`, `${pull}.base.ref`],
    ...(command === 'validate'
      ? [[isTarget, `${pull}.head.repo.full_name == github.repository`, `${pull}.head.sha`]]
      : []),
  ];
  return expression([...choices.map((each) => each.join(' && ')), "''"].join(' || '));
}

/** Makes an App's token. It covers the owner's repositories that have the App, since the mirrors are among those. */
function appToken(permissions) {
  return {
    id: 'app',
    name: "Make the App's token",
    if: "inputs.app-client-id != ''",
    uses: pinned('actions/create-github-app-token'),
    with: {
      'client-id': expression('inputs.app-client-id'),
      'private-key': readSecret('app-private-key'),
      owner: expression('github.repository_owner'),
      'permission-contents': 'write',
      'permission-pull-requests': permissions['pull-requests'],
    },
  };
}

/** The name under which `secrets: inherit` finds a secret: a stored one cannot have hyphens. */
function storedName(secret) {
  return secret === 'token' ? 'COMPOSER_RELEASE_TOKEN' : secretVariable(secret);
}

function readSecret(secret, { hasApp = false } = {}) {
  const [given, stored] = [`secrets.${secret}`, `secrets.${storedName(secret)}`];
  const app =
    hasApp && ['token', 'split-token'].includes(secret) ? ['steps.app.outputs.token'] : [];
  // `secrets.token` is also any inherited secret named TOKEN, so the name that is surely ours wins.
  const sources =
    secret === 'token' ? [stored, given, ...app, 'github.token'] : [given, stored, ...app];
  return expression(sources.join(' || '));
}

function declareSecrets(secrets) {
  const entries = secrets.flatMap(([secret, { description }]) => [
    [secret, description],
    [storedName(secret), `The name of \`${secret}\` under \`secrets: inherit\`.`],
  ]);
  return mapEntries(entries, (description) => ({ description, required: false }));
}

function setUpPhp(inputs) {
  const needsPhp = ["inputs.php-version != ''", "inputs.composer-validate == 'true'"];
  if ('composer' in inputs) needsPhp.push("inputs.composer != ''");
  return {
    name: 'Set up PHP',
    if: needsPhp.join(' || '),
    uses: pinned('shivammathur/setup-php'),
    // Given a token, setup-php would store it where Composer's scripts can read it.
    with: {
      'php-version': expression("inputs.php-version || 'latest'"),
      coverage: 'none',
      'github-token': '',
    },
  };
}

function steps(inputs, { runsComposer, hasApp, permissions }) {
  return [
    {
      name: 'Check out the project',
      uses: pinned('actions/checkout'),
      with: { path: 'project', ref: subjectRef(inputs.command), 'persist-credentials': false },
    },
    ...(runsComposer ? [setUpPhp(inputs)] : []),
    ...(hasApp ? [appToken(permissions)] : []),
    {
      id: 'run',
      // The runner fetches this at the workflow's own commit, also where the job's token could not.
      uses: '$/.github/actions/run',
      ...(runsComposer && { env: { COMPOSER_AUTH: readSecret('composer-auth') } }),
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
    commands ? commands.includes(command) : command !== 'validate' || output === 'result',
  );
  const runsComposer = command !== 'split';
  const hasApp = command !== 'validate';
  const passed = {
    command,
    ...fixed,
    ...mapEntries(inputs, (_, input) => expression(`inputs.${input}`)),
    ...mapEntries(secrets, (_, secret) => readSecret(secret, { hasApp })),
    'working-directory': `project/${expression('inputs.working-directory')}`,
  };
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
          ...(runsComposer && { 'php-version': PHP_VERSION }),
          ...(hasApp && { 'app-client-id': APP_CLIENT_ID }),
          'runs-on': RUNS_ON,
        },
        secrets: declareSecrets([
          ...secrets,
          ...(runsComposer ? [['composer-auth', COMPOSER_AUTH]] : []),
          ...(hasApp ? [['app-private-key', APP_PRIVATE_KEY]] : []),
        ]),
        outputs: mapEntries(outputs, ({ description }, output) => ({
          description,
          value: expression(`jobs.${command}.outputs.${output}`),
        })),
      },
    },
    jobs: {
      [command]: {
        'runs-on': RUNNER,
        permissions,
        ...(command in QUEUES && { concurrency: { group: QUEUES[command], queue: 'max' } }),
        outputs: mapEntries(outputs, (_, output) => expression(`steps.run.outputs.${output}`)),
        steps: steps(passed, { runsComposer, hasApp, permissions }),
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
  '.github/workflows/split.yml': reusable({
    name: 'Reusable split',
    command: 'split',
    permissions: { contents: 'read' },
  }),
  '.github/workflows/validate.yml': reusable({
    name: 'Reusable validation',
    command: 'validate',
    permissions: { contents: 'read', 'pull-requests': 'read' },
  }),
  'examples/release-button.yml': callers.releaseButton(example),
  'examples/tag-on-merge.yml': callers.tagOnMerge(example),
  'examples/release-after-workflow.yml': callers.tagOnMerge({ ...example, tests: 'Tests' }),
  'examples/release-pull-request.yml': callers.releasePullRequest(example),
  'examples/pull-request-check.yml': callers.pullRequestCheck(example),
};
