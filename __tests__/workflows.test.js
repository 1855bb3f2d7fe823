import fs from 'node:fs';
import path from 'node:path';
import {
  convertWorkflowTemplate,
  NoOperationTraceWriter,
  parseWorkflow,
} from '@actions/workflow-parser';
import { parseAction } from '@actions/workflow-parser/actions/action-parser';
import { resolveConfig } from 'prettier';
import { parse } from 'yaml';
import { NODE, PROJECT, start } from './support/bundle.js';
import { snippets } from './support/snippets.js';
import { temporaryFolder } from './support/temporary.js';

const read = (file) => fs.readFileSync(path.join(PROJECT, file), 'utf8');
const yamlIn = (folder) =>
  fs
    .readdirSync(path.join(PROJECT, folder))
    .filter((name) => name.endsWith('.yml'))
    .map((name) => `${folder}/${name}`);
const files = [...yamlIn('.github/workflows'), ...yamlIn('examples')].map((file) => [
  file,
  read(file),
]);
const STEPS = 'on: push\njobs:\n  job:\n    runs-on: ubuntu-latest\n    steps:\n';
const fromDocs = snippets('yaml').map(([place, text]) => [
  place,
  text.startsWith('- ') ? STEPS + text.replace(/^/gm, '      ') : text,
]);
const action = parse(read('action.yml'));

/** What a `uses:` of this project accepts and gives; undefined for other people's actions. */
function interfaceOf(uses = '') {
  const workflow = /^OWNER\/composer-release\/(.+)@/.exec(uses)?.[1];
  if (workflow)
    return { ...parse(read(workflow)).on.workflow_call, jobs: parse(read(workflow)).jobs };
  return /^(\.\/$|\$\/\.github\/actions\/run$|OWNER\/composer-release@)/.test(uses)
    ? action
    : undefined;
}

const unknown = (used = {}, declared = {}) =>
  Object.keys(used).filter((name) => !(name in declared));
const references = (value, pattern) => [...JSON.stringify(value).matchAll(pattern)];

test('action.yml is valid, runs the bundle, and hides no config value behind a default', () => {
  const { context } = parseAction(
    { name: 'action.yml', content: read('action.yml') },
    new NoOperationTraceWriter(),
  );
  expect(context.errors.getErrors()).toEqual([]);
  expect(fs.existsSync(path.join(PROJECT, action.runs.main))).toBe(true);
  expect(Object.keys(action.inputs).filter((name) => 'default' in action.inputs[name])).toEqual([
    'token',
  ]);
});

describe.each([...files, ...fromDocs])('%s', (name, content) => {
  const workflow = parse(content);

  test('is a valid workflow', async () => {
    const { context, value } = parseWorkflow({ name, content }, new NoOperationTraceWriter());
    expect(context.errors.getErrors()).toEqual([]);
    expect((await convertWorkflowTemplate(context, value)).errors).toBeUndefined();
  });

  test('uses only inputs, secrets and outputs that exist, and grants what it must', () => {
    const trigger = workflow.on.workflow_call ?? workflow.on.workflow_dispatch;
    for (const [, input] of references(workflow.jobs, /\binputs\.([\w-]+)/g))
      expect(trigger.inputs).toHaveProperty([input]);
    for (const [, job, output] of references(
      workflow,
      /\b(?:jobs|needs)\.([\w-]+)\.outputs\.([\w-]+)/g,
    )) {
      expect((interfaceOf(workflow.jobs[job].uses) ?? workflow.jobs[job]).outputs).toHaveProperty([
        output,
      ]);
    }
    for (const job of Object.values(workflow.jobs)) {
      for (const caller of [job, ...(job.steps ?? [])]) {
        const called = interfaceOf(caller.uses);
        if (!called) continue;
        expect([
          ...unknown(caller.with, called.inputs),
          ...unknown(caller.secrets === 'inherit' ? {} : caller.secrets, called.secrets),
        ]).toEqual([]);
        for (const { permissions } of Object.values(called.jobs ?? {}))
          expect(caller.permissions).toEqual(permissions);
      }
      for (const [, id, output] of references(job, /\bsteps\.([\w-]+)\.outputs\.([\w-]+)/g)) {
        const step = job.steps.find((each) => each.id === id);
        const appToken = step.uses.startsWith('actions/create-github-app-token') && { token: {} };
        expect(appToken || interfaceOf(step.uses).outputs).toHaveProperty([output]);
      }
    }
  });
});

test.each(files.filter(([, content]) => content.includes('workflow_call')))(
  '%s passes all on, and leaves no credential behind',
  (_, content) => {
    const { on, jobs } = parse(content);
    const [{ steps }] = Object.values(jobs);
    const used = references(jobs, /\b(?:inputs|secrets)\.([\w-]+)/g).map(([, name]) => name);
    expect(new Set(used)).toEqual(
      new Set(Object.keys({ ...on.workflow_call.inputs, ...on.workflow_call.secrets })),
    );
    const checkouts = steps.filter(({ uses }) => uses.startsWith('actions/checkout'));
    expect(checkouts.map((step) => [step.with.path, step.with['persist-credentials']])).toEqual([
      ['project', false],
    ]);
  },
);

test("the reusable workflows' action is the one at the root", () => {
  const { runs, ...rest } = parse(read('.github/actions/run/action.yml'));
  const main = path.posix.join('.github/actions/run', runs.main);
  expect({ ...rest, runs: { ...runs, main } }).toEqual(action);
});

test.each(files.filter(([, content]) => content.includes('workflow_call')))(
  '%s reads every secret under a name that can be stored',
  (_, content) => {
    const step = Object.values(parse(content).jobs)[0].steps.at(-1);
    const passed = Object.values({ ...step.env, ...step.with });
    const secrets = passed.filter((value) => value.includes('secrets.'));
    expect(secrets.filter((value) => !/secrets\.[A-Z_]+ /.test(value))).toEqual([]);
    expect(step.with.token.replace('steps.app.outputs.token || ', '')).toBe(
      '${{ secrets.COMPOSER_RELEASE_TOKEN || secrets.token || github.token }}',
    );
  },
);

test("other people's actions are pinned, each to one commit, with its version", () => {
  const used = yamlIn('.github/workflows').flatMap((file) => read(file).match(/(?<=uses: )\w.*/g));
  expect(used.filter((uses) => !/@[0-9a-f]{40} # v?\d+\.\d+\.\d+$/.test(uses))).toEqual([]);
  expect(new Set(used).size).toBe(new Set(used.map((uses) => uses.split('@')[0])).size);
});

test('a pin that Dependabot has moved is generated as it is', async () => {
  const moved = read('.github/workflows/release.yml').replace(
    /checkout@.*/,
    `checkout@${'a'.repeat(40)} # v99.0.0`,
  );
  const cwd = temporaryFolder({
    '.github/workflows/release.yml': moved,
    '.prettierrc': JSON.stringify(await resolveConfig(path.join(PROJECT, 'action.yml'))),
  });
  expect(await start(NODE, [path.join(PROJECT, 'scripts/generate.js')], { cwd }).done).toSucceed();
  expect(fs.readFileSync(path.join(cwd, '.github/workflows/release.yml'), 'utf8')).toBe(moved);
});

test('the release pull request example offers version, the way past a commit that cannot be tagged', () => {
  const { jobs } = parse(read('examples/release-pull-request.yml'));
  expect(jobs.release.with.version).toBe('${{ inputs.version }}');
});
