import fc from 'fast-check';
import { satisfies } from '../../src/version/constraint.js';
import { raiseBranchAlias, raiseConstraint } from '../../src/version/raise-constraint.js';
import { parseVersion } from '../../src/version/version.js';

const raise = (ecosystem, policy) => (constraint, version, expected) =>
  expect(raiseConstraint(ecosystem, constraint, parseVersion(version), policy)).toBe(expected);

test.each([
  ['^1.2', '2.0.0', '^2.0'],
  ['^1.2', '1.9.0', '^1.2'],
  ['^1.2', '2.0.0-rc.1', '^2.0'],
  ['^0.9', '0.10.0', '^0.10'],
  ['~1.2.0', '2.0.0', '~2.0.0'],
  ['~1.2', '1.5.0', '~1.2'],
  ['1.2.*', '2.0.0', '2.0.*'],
  ['1.2.3', '2.0.0', '2.0.0'],
  ['1.2', '1.2.1', '1.2.1'],
  ['v1.2.3', '2.0.0-RC1', 'v2.0.0-RC1'],
  ['^1.2@beta', '2.0.0', '^2.0@beta'],
  ['^0.9|^1.0', '2.0.0', '^0.9|^1.0|^2.0'],
  ['^0.9 || ^1.0', '2.1.0', '^0.9 || ^1.0 || ^2.1'],
  ...['self.version', '*', '@dev', '*@dev', 'dev-main', '>=1.0'].map((kept) => [
    kept,
    '2.0.0',
    kept,
  ]),
  ...['>=1.0 <2.0', '1.0 - 1.5', '<2', '1.x-dev'].map((other) => [other, '2.0.0', undefined]),
])('Composer, as needed: %s for %s is %s', raise('composer', 'as-needed'));

test.each([
  ['^1.2', '1.3.1', '^1.3'],
  ['^1', '1.3.0', '^1.3'],
  ['^1.2.3', '1.2.4', '^1.2.3'],
  ['^1.2.3', '1.3.1', '^1.3.0'],
  ['>=1.0', '2.1.0', '>=2.1'],
  ['^0.9|^1.0', '1.3.0', '^0.9|^1.0'],
  ['^0.9.0 || 1.x-dev', '0.10.0', '^0.10.0 || 1.x-dev'],
  ['^0.9.0 || 1.x-dev', '0.9.1', '^0.9.0 || 1.x-dev'],
  ['dev-main|^1.2', '1.3.0', 'dev-main|^1.3'],
  ['^0.8 || ^0.9 || dev-main', '0.10.0', '^0.8 || ^0.9 || dev-main || ^0.10'],
])('Composer, always: %s for %s is %s', raise('composer', 'always'));

test.each([
  ['^1.2.0', '2.0.0', '^2.0.0'],
  ['~1.2', '1.5.0', '~1.5'],
  ['1.x', '2.0.0', '2.x'],
  ['^1.2.0', '1.3.0-rc.1', '^1.3.0-rc.1'],
  ['^0.9.0 || ^1.0.0', '2.0.0', '^0.9.0 || ^1.0.0 || ^2.0.0'],
  ['workspace:^1.2.0', '2.0.0', 'workspace:^2.0.0'],
  ...['workspace:*', 'workspace:^', '*', 'latest', 'file:../a', 'npm:other@1'].map((kept) => [
    kept,
    '2.0.0-rc.1',
    kept,
  ]),
])('npm: %s for %s is %s', raise('npm', 'as-needed'));

test('a constraint is never lowered, and once raised it accepts the version and stays as it is', () => {
  const numbers = (minLength) =>
    fc.array(fc.nat(3), { minLength, maxLength: 3 }).map((each) => each.join('.'));
  const constraints = fc
    .tuple(fc.constantFrom('^#', '~#', '#.*', '^#|^9.0'), numbers(1))
    .map(([form, number]) => form.replace('#', number));
  const holds = (constraint, text, policy) => {
    const raised = raiseConstraint('composer', constraint, parseVersion(text), policy);
    if (raised === undefined) {
      const [lowest] = /[\d.]+/.exec(constraint);
      return void expect(satisfies(text, `<${lowest}`)).toBe(true);
    }
    expect(satisfies(text, raised)).toBe(true);
    expect(raiseConstraint('composer', raised, parseVersion(text), 'as-needed')).toBe(raised);
  };
  fc.assert(fc.property(constraints, numbers(3), fc.constantFrom('as-needed', 'always'), holds), {
    seed: 1,
    numRuns: 500,
  });
});

test.each([
  ['1.2.x-dev', '1.3.0', '1.3.x-dev'],
  ['1.2-dev', '2.0.0', '2.0-dev'],
  ['1.x-dev', '1.9.0', '1.x-dev'],
  ['2.1-dev', '1.9.0', '2.1-dev'],
])('the alias %s after %s is %s', (alias, version, expected) => {
  expect(raiseBranchAlias(alias, parseVersion(version))).toBe(expected);
});
