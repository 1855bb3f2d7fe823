import fs from 'node:fs';
import path from 'node:path';
import {
  convertWorkflowTemplate,
  NoOperationTraceWriter,
  parseWorkflow,
} from '@actions/workflow-parser';
import { parseAction } from '@actions/workflow-parser/actions/action-parser';
import { parse } from 'yaml';
import { PROJECT } from './support/bundle.js';
import { snippets } from './support/snippets.js';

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
  return /^(\.\/(composer-release)?$|OWNER\/composer-release@)/.test(uses) ? action : undefined;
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
          ...unknown(caller.secrets, called.secrets),
        ]).toEqual([]);
        for (const { permissions } of Object.values(called.jobs ?? {}))
          expect(caller.permissions).toEqual(permissions);
      }
      for (const [, id, output] of references(job, /\bsteps\.([\w-]+)\.outputs\.([\w-]+)/g)) {
        const step = job.steps.find((each) => each.id === id);
        expect(interfaceOf(step.uses).outputs).toHaveProperty([output]);
      }
    }
  });
});

test.each(files.filter(([, content]) => content.includes('workflow_call')))(
  '%s passes all on, and leaves no credential behind',
  (_, content) => {
    const { on, jobs } = parse(content);
    const [{ steps }] = Object.values(jobs);
    const used = references(steps, /\b(?:inputs|secrets)\.([\w-]+)/g).map(([, name]) => name);
    expect(new Set(used)).toEqual(
      new Set(Object.keys({ ...on.workflow_call.inputs, ...on.workflow_call.secrets })),
    );
    const checkouts = steps.filter(({ uses }) => uses.startsWith('actions/checkout'));
    expect(checkouts.map((step) => [step.with.path, step.with['persist-credentials']])).toEqual([
      ['project', false],
      ['composer-release', false],
    ]);
  },
);
