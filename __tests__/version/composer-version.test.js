import {
  compareNormalized,
  normalizeVersion,
  parseStability,
  tryNormalizeVersion,
} from '../../src/version/composer-version.js';

test.each([
  ['4', '4.0.0.0', 'stable'],
  [' v4.5.6+build.7 ', '4.5.6.0', 'stable'],
  ['4.5-stable', '4.5.0.0', 'stable'],
  ['4.5.6-rc.2', '4.5.6.0-RC2', 'RC'],
  ['4.5.6_B3', '4.5.6.0-beta3', 'beta'],
  ['4.5.6a', '4.5.6.0-alpha', 'alpha'],
  ['4.5.6-pl1', '4.5.6.0-patch1', 'stable'],
  ['4.5.6-beta1-dev', '4.5.6.0-beta1-dev', 'dev'],
  ['4.5.x-dev', '4.5.9999999.9999999-dev', 'dev'],
  ['2024-02-29', '2024.02.29', 'stable'],
  ['dev-Feature/x', 'dev-Feature/x', 'dev'],
  ['dev-main as 4.5.0', 'dev-main', 'dev'],
  ['trunk', 'dev-trunk', 'stable'],
  ['4.5@stable', '4.5.0.0', 'stable'],
])('%j is %s, %s', (version, normalized, stability) => {
  expect([normalizeVersion(version), parseStability(version)]).toEqual([normalized, stability]);
});

test.each([
  '',
  'main',
  '4.5.6-next.1',
  '4.5.6-0',
  '4.5.6-dev.1',
  '4.5.6.7.8',
  '^4',
  '4.x',
  '4.5\u00A0',
])('%j is no version', (version) => {
  expect(tryNormalizeVersion(version)).toBeUndefined();
  expect(() => normalizeVersion(version)).toThrow(JSON.stringify(version));
});

test('orders stages as Composer does', () => {
  const ascending =
    '1.9 1.10-dev 1.10-a1 1.10-b 1.10-b2-dev 1.10-b2 1.10-b10 1.10-rc1 1.10 1.10-p1 1.10.1 1.x-dev'
      .split(' ')
      .map(normalizeVersion);
  for (const [i, a] of ascending.entries()) {
    expect(ascending.map((b) => compareNormalized(a, b))).toEqual(
      ascending.map((_, j) => Math.sign(i - j)),
    );
  }
});
