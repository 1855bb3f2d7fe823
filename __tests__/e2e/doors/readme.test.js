import fs from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';
import { PROJECT } from '../../support/bundle.js';
import { startGitHubApi } from '../../support/github-api.js';
import { snippets } from '../../support/snippets.js';
import { singlePackage } from '../../support/world.js';

const [BUTTON, ON_MERGE, CHECK] = snippets('yaml')
  .filter(([place]) => place.startsWith('README.md'))
  .map(([, text]) => parse(text));

let api;
beforeEach(async () => (api = await startGitHubApi({ token: 'workflow-token' })));
afterEach(() => api.close());

/** Fills in the only expressions that these workflows pass on: names, joined by `||`. */
function evaluate(values = {}, context) {
  const lookUp = (name) =>
    name
      .trim()
      .split('.')
      .reduce((scope, key) => scope?.[key], context);
  const fill = (text) =>
    text.replace(
      /\$\{\{(.*?)\}\}/g,
      (_, names) => names.split('||').map(lookUp).find(Boolean) ?? '',
    );
  return Object.fromEntries(Object.entries(values).map(([name, text]) => [name, fill(text)]));
}

/** Follows a caller into the reusable workflow, and runs its step in the folders that it sets up. */
function runWorkflow(world, caller, { eventName, event, inputs }) {
  const [job] = Object.values(caller.jobs);
  const reusable = parse(
    fs.readFileSync(path.join(PROJECT, /\.github\/[^@]+/.exec(job.uses)[0]), 'utf8'),
  );
  const { steps } = Object.values(reusable.jobs)[0];
  const workspace = world.repo();
  world.checkout({ folder: path.join(workspace.path, steps[0].with.path) });
  const context = { inputs: evaluate(job.with, { inputs }), github: { token: 'workflow-token' } };
  const env = { GITHUB_EVENT_NAME: eventName, GITHUB_API_URL: api.url };
  return world.action(evaluate(steps.at(-1).with, context), { repo: workspace, env, event });
}

test("the README's three workflows take a new repository to its first releases", async () => {
  const { world, origin, dev } = singlePackage({}, {});
  expect(
    await runWorkflow(world, BUTTON, { eventName: 'workflow_dispatch', inputs: { bump: 'major' } }),
  ).toSucceed();

  dev.land('feat: more', { 'src/More.php': '<?php\n' });
  const event = {
    pull_request: { number: 1, title: 'More', merged: false, base: { ref: 'main' } },
  };
  const check = await runWorkflow(world, CHECK, { eventName: 'pull_request', event });
  expect(check.summary).toMatch(/The check passed[^]*Merging would release \*\*1.1.0/);

  expect(await runWorkflow(world, ON_MERGE, { eventName: 'push' })).toSucceed();
  expect([origin.tags(), api.releases.map(({ tag }) => tag)]).toEqual([
    ['v1.0.0', 'v1.1.0'],
    ['v1.0.0', 'v1.1.0'],
  ]);
});
