import fc from 'fast-check';
import npmSatisfies from 'semver/functions/satisfies.js';
import {
  matchesNothing,
  overlaps,
  parseConstraint,
  satisfies,
} from '../../src/version/constraint.js';

test.each([
  ['^1.2', '1.2.0-beta1 1.9.9 1.x-dev', '1.1.9 2.0.0-alpha1 dev-main'],
  ['^0.3', '0.3.9', '0.4.0'],
  ['^0.0.3', '0.0.3', '0.0.4'],
  ['~1.2', '1.2.0 1.9.0', '2.0.0'],
  ['~1.2.3', '1.2.9', '1.2.2 1.3.0'],
  ['1.2', '1.2.0 v1.2.0.0', '1.2.1'],
  ['1.2.*', '1.2.0-RC1 1.2.7', '1.3.0'],
  ['1.0 - 2.1', '1.0.0 2.1.9', '2.2.0'],
  ['1.0 - 2.1.0', '2.1.0', '2.1.1'],
  ['>= 1.1, < 2 != 1.5', '1.1.0-beta1 1.6', '1.5 2.0.0-beta1'],
  ['>1.1 <=2', '2.0.0', '1.1.0 2.0.1'],
  ['^1|^3 || 5.0', '1.1 3.1 5', '2 4'],
  ['^1.0-beta2', '1.0.0-beta2', '1.0.0-beta1'],
  ['^2@dev', '2.x-dev', '3.0'],
  ['@dev', 'dev-main 1.0', ''],
  ['*.*', '0.0.1', 'dev-main'],
  ['dev-main#abc123', 'dev-main', 'dev-next 1.0'],
  ['dev-main as 1.0', 'dev-main', '1.0'],
  ['!=dev-main', 'dev-next 1.0', 'dev-main'],
  ['fix-dev', 'dev-fix', '1.0'],
])('%j allows %j but not %j', (constraint, allowed, excluded) => {
  const versions = `${allowed} ${excluded}`.trim().split(' ');
  expect(versions.filter((version) => satisfies(version, constraint))).toEqual(allowed.split(' '));
});

test.each([
  '',
  'latest',
  '~>1.2',
  '^ 1',
  '1,',
  '1,,2',
  '^1 ||',
  '>=1.*',
  '^1@next',
  'self.version',
])('%j is no constraint', (constraint) => {
  expect(() => satisfies('1.0.0', constraint)).toThrow(/is not a constraint/);
});

test.each([
  ['^1 ^2', true],
  ['>1 <=1', true],
  ['1.0 !=1.0', true],
  ['dev-a dev-b', true],
  ['dev-a >1', true],
  ['>=1.0-beta1 <=1.0-beta1', false],
  ['^1 ^2 || ^3', false],
  ['!=1 !=2', false],
])('%j matches nothing: %s', (constraint, expected) => {
  expect(matchesNothing(parseConstraint(constraint))).toBe(expected);
});

describe('for any release', () => {
  const settings = { seed: 20240229, numRuns: 500 };
  const version = fc.tuple(fc.nat(2), fc.nat(2), fc.nat(2)).map((numbers) => numbers.join('.'));
  const term = fc
    .tuple(fc.constantFrom('', '^', '~', '<', '<=', '>', '>='), version)
    .map((parts) => parts.join(''));

  test('a term with three numbers means what it means to npm', () => {
    const property = fc.property(version, term, (v, a) => {
      expect(satisfies(v, a)).toBe(npmSatisfies(v, a));
    });
    fc.assert(property, settings);
  });

  test('| is "or", and a comma or a space is "and"', () => {
    const property = fc.property(version, term, term, (v, a, b) => {
      const [inA, inB] = [satisfies(v, a), satisfies(v, b)];
      expect(satisfies(v, `${a}|${b}`)).toBe(inA || inB);
      expect([satisfies(v, `${a},${b}`), satisfies(v, `${a} ${b}`)]).toEqual([
        inA && inB,
        inA && inB,
      ]);
    });
    fc.assert(property, settings);
  });

  test('two terms that share a version overlap and do not contradict', () => {
    const property = fc.property(version, term, term, (v, a, b) => {
      fc.pre(satisfies(v, a) && satisfies(v, b));
      expect(overlaps(parseConstraint(a), parseConstraint(b))).toBe(true);
      expect(matchesNothing(parseConstraint(`${a} ${b}`))).toBe(false);
    });
    fc.assert(property, settings);
  });
});
