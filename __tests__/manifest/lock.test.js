import { createHash } from 'node:crypto';
import { contentHash } from '../../src/manifest/content-hash.js';
import { isLockFresh, refreshLock, unsatisfiedRequirements } from '../../src/manifest/lock.js';

const md5 = (text) => createHash('md5').update(text).digest('hex');

test.each([
  ['{"description": "x", "config": {"platform": null}}', '[]'],
  ['{"version": "1", "name": "a/b"}', '{"name":"a\\/b","version":"1"}'],
  ['{"require": {"z": "1", "a": "2", "z": "3"}}', '{"require":{"z":"3","a":"2"}}'],
  [
    '{"config": {"lock": true, "platform": {}}, "extra": null}',
    '{"config":{"platform":[]},"extra":null}',
  ],
  ['{"extra": [{"0": 1, "1": 2}, {"1": 1, "0": 2}]}', '{"extra":[[1,2],{"1":1,"0":2}]}'],
  ['{"extra": "é😀<&\\n"}', '{"extra":"\\u00e9\\ud83d\\ude00<&\\n"}'],
  [
    '{"extra": [2.0, 2.50, 3e2, 2e30, 2e-5, -0, -0.0]}',
    '{"extra":[2,2.5,300,2.0e+30,2.0e-5,0,-0]}',
  ],
  [
    '{"extra": [9223372036854775807, 18446744073709551616]}',
    '{"extra":[9223372036854775807,1.8446744073709552e+19]}',
  ],
])('the hash of %s is that of %s', (manifest, encoded) => {
  expect(contentHash(manifest)).toBe(md5(encoded));
});

describe('freshness', () => {
  const [before, after] = ['{"version": "1.0.0"}', '{"version": "1.1.0"}'];

  test.each([
    ['content-hash', contentHash],
    ['hash', md5],
  ])('follows %s, and refreshing changes only that', (key, hashOf) => {
    const lockFor = (manifest) =>
      `{\r\n\t"${key}": "${hashOf(manifest)}",\r\n\t"packages": [ ]\r\n}`;
    expect(isLockFresh(before, lockFor(before))).toBe(true);
    expect(isLockFresh(after, lockFor(before))).toBe(false);
    expect(refreshLock(after, lockFor(before))).toBe(lockFor(after));
  });

  test.each(['', '{', 'null', '{}'])('%j is not fresh', (lock) => {
    expect(isLockFresh(before, lock)).toBe(false);
  });
});

describe('unsatisfiedRequirements', () => {
  const tool = (version, more) => ({ name: 'acme/tool', version, ...more });
  const suite = (more) => ({ name: 'acme/suite', version: '2.1.0', ...more });
  const check = (manifest, lock) =>
    unsatisfiedRequirements(JSON.stringify(manifest), JSON.stringify(lock));

  test.each([
    ['a matching version', true, { packages: [tool('v2.3.0')] }],
    ['an older version', false, { packages: [tool('1.9.0')] }],
    ['nothing', false, { packages: [] }],
    ['a dev package', false, { packages: [], 'packages-dev': [tool('2.0.0')] }],
    ['a replacement', true, { packages: [suite({ replace: { 'acme/tool': 'self.version' } })] }],
    ['a provided range', true, { packages: [suite({ provide: { 'acme/tool': '1.0|2.0' } })] }],
    ['another provided range', false, { packages: [suite({ provide: { 'acme/tool': '<2' } })] }],
    ['a branch', false, { packages: [tool('dev-main')] }],
    [
      'a branch alias',
      true,
      { packages: [tool('dev-main', { extra: { 'branch-alias': { 'dev-main': '2.x-dev' } } })] },
    ],
    [
      'an inline alias',
      true,
      {
        packages: [tool('dev-fix')],
        aliases: [{ package: 'acme/tool', alias_normalized: '2.0.0.0' }],
      },
    ],
    ['a lock without packages', true, {}],
  ])('^2.0 is met by %s: %s', (_, isMet, lock) => {
    const missing = isMet ? [] : [{ name: 'acme/tool', constraint: '^2.0', dev: false }];
    expect(check({ require: { 'acme/tool': '^2.0' } }, lock)).toEqual(missing);
  });

  test('skips the platform, self.version and what the root replaces', () => {
    const manifest = {
      require: { php: '^8', 'ext-intl': '*', 'acme/a': 'self.version', 'acme/b': '^1' },
      'require-dev': { 'acme/c': '^1' },
      replace: { 'acme/b': '*' },
    };
    expect(check(manifest, { packages: [] })).toEqual([
      { name: 'acme/c', constraint: '^1', dev: true },
    ]);
  });
});
