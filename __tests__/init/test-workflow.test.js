import { findTestWorkflow } from '../../src/init/test-workflow.js';
import { filesOf } from '../support/facts.js';

const TESTS = 'jobs: { a: { steps: [{ run: vendor/bin/phpunit }] } }';

test.each([
  [`name: Build\non: push\n${TESTS}`, 'Build'],
  [`on: [pull_request, push]\n${TESTS}`, 'workflows/a.yml'],
  [`name: CI\non:\n  push:\n    branches: ['*.x', main]\njobs: { a: { uses: acme/ci@v1 } }`, 'CI'],
  [`\uFEFFname: CI\r\non:\r\n  push:\r\n${TESTS}`, 'CI'],
  [`name: CI\non: { push: { branches-ignore: [wip] } }\n${TESTS}`, 'CI'],
  [`name: CI\non: pull_request\n${TESTS}`, undefined],
  [`name: CI\non: { push: { branches: ['**', '!main'] } }\n${TESTS}`, undefined],
  [`name: CI\non: { push: { tags: ['v*'] } }\n${TESTS}`, undefined],
  [`name: CI\non: { push: { paths: ['src/**'] } }\n${TESTS}`, undefined],
  ['name: Docs\non: push\njobs: {}', undefined],
  ['name: [CI', undefined],
])('in %j, a release on main waits for %s', async (text, name) => {
  expect(await findTestWorkflow(filesOf({ 'workflows/a.yml': text }), 'workflows', 'main')).toBe(
    name,
  );
});
