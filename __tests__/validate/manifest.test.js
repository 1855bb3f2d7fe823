import { contentHash } from '../../src/manifest/content-hash.js';
import { validateManifest } from '../../src/validate/manifest.js';

const BASE = { name: 'acme/lamp', description: 'A lamp', license: 'MIT' };
const textOf = (fields) => JSON.stringify({ ...BASE, ...fields }, null, 2);
const rulesOf = (text, options) => validateManifest(text, options).problems.map(({ rule }) => rule);
const vcs = { type: 'vcs', url: 'https://example.org/a.git' };
const aliased = (aliases) => ({ extra: { 'branch-alias': aliases } });

const BROKEN = {
  'field-type': [
    { require: [] },
    { license: ['MIT', 2] },
    { config: { 'process-timeout': 1.5 } },
    { repositories: [false] },
    { scripts: { 'pre-update-cmd': 1 } },
    aliased('1.x-dev'),
  ],
  'field-value': [
    { type: 'Library' },
    { 'minimum-stability': 'rc' },
    { repositories: [{ type: 'ftp' }] },
    { config: { 'bin-compat': 'x' } },
    { type: 'php-ext', 'php-ext': { priority: 5 } },
    { type: 'php-ext', 'php-ext': { 'os-families': [] } },
  ],
  'field-missing': [
    { authors: [{}] },
    { repositories: [{ type: 'path' }] },
    { repositories: [{ type: 'package', package: [{ name: 'a/b' }] }] },
    { config: { 'http-basic': { host: { username: 'a' } } } },
  ],
  'field-unknown': [
    { authors: [{ name: 'A', blog: 'x' }] },
    { autoload: { psr4: {} } },
    { config: { policy: { licenses: true } } },
  ],
  'field-conflict': [
    { repositories: [{ ...vcs, only: [], exclude: [] }] },
    { repositories: { a: { ...vcs, name: 'a' } } },
    { 'target-dir': 'A', autoload: { 'psr-4': {} } },
  ],
  'url-invalid': [{ homepage: '' }, { repositories: [{ type: 'composer', url: 'git@host:a/b' }] }],
  'email-invalid': [{ support: { email: 'nobody' } }],
  'name-invalid': ['lamp', 'Acme/lamp', 'aux/lamp', 'acme/lamp.json', 'acme/a---b'].map((name) => ({
    name,
  })),
  'version-invalid': [
    { config: { platform: { php: '^8' } } },
    { config: { platform: { php: true } } },
  ],
  'time-invalid': [{ time: 'someday' }],
  'link-name': [{ require: { 'Acme/bulb': '^1' } }, { conflict: { bulb: '*' } }],
  'link-self': [{ 'require-dev': { 'acme/lamp': '^1' } }, { provide: { 'acme/lamp': '1.0' } }],
  'constraint-invalid': [{ require: { php: '~>8.1' } }, { replace: { 'a/b': '' } }],
  'alias-invalid': [{ require: { 'a/b': 'dev-main as next' } }],
  'conflict-replaced': [{ conflict: { 'a/b': '<1' }, replace: { 'a/b': '*' } }],
  'psr4-prefix': [{ autoload: { 'psr-4': { Acme: 'src' } } }],
  'bin-parent': [{ bin: ['tools\\..\\lamp'] }],
  'source-option': [{ dist: { type: 'zip', url: ' -x' } }],
  'repository-unsupported': [{ repositories: [{ type: 'pear', url: 'x' }] }],
  'php-ext-type': [{ 'php-ext': { priority: 50 } }],
  'json-unsupported': [
    { extra: { '\0key': 1 } },
    { extra: JSON.parse('['.repeat(511) + ']'.repeat(511)) },
  ],
  'name-missing': [{ name: undefined }],
  'description-missing': [{ description: undefined }],
  'key-unknown': [{ requires: {} }, { constructor: 1 }],
};

const QUESTIONABLE = {
  'license-missing': [{ license: undefined }, { license: [] }],
  'license-invalid': [{ license: 'Apache 2' }, { license: [' MIT'] }],
  'license-deprecated': [{ license: 'AGPL-3.0' }, { license: ['LGPL-2.1+'] }],
  'version-present': [{ version: 'v2.x-dev' }],
  'type-deprecated': [{ type: 'composer-installer' }],
  'keyword-characters': [{ keywords: ['c++'] }],
  'url-scheme': [{ homepage: 'ftp://example.org' }, { support: { irc: 'https://example.org' } }],
  'email-non-ascii': [{ authors: [{ name: 'Z', email: 'zoë@example.org' }] }],
  'constraint-unbound': [{ require: { 'a/b': '>=2' } }],
  'constraint-exact': [{ require: { php: '8.3.1' } }],
  'constraint-empty': [{ conflict: { 'a/b': '<1 >2' } }],
  'constraint-commit': [{ 'require-dev': { 'a/b': 'dev-main#1a2b' } }],
  'require-twice': [{ require: { 'a/b': '^1' }, 'require-dev': { 'a/b': '^1' } }],
  'require-provided': [{ require: { 'a/b': '^1' }, provide: { 'a/b': '1.0' } }],
  'autoload-empty-prefix': [{ autoload: { 'psr-0': { '': 'src' } } }],
  'script-missing': [{ 'scripts-aliases': { toString: ['t'] } }],
  'branch-alias': [aliased({ 'dev-main': '2.0' }), aliased({ '1.x-dev': '2.0.x-dev' })],
};

describe.each([
  ['error', BROKEN],
  ['warning', QUESTIONABLE],
])('severity %s', (severity, table) => {
  const cases = Object.entries(table).flatMap(([rule, list]) =>
    list.map((fields) => [rule, fields]),
  );
  test.each(cases)('%s (%#)', (rule, fields) => {
    const text = textOf(fields);
    expect(validateManifest(text)).toMatchObject({
      valid: severity === 'warning',
      problems: [{ rule, severity }],
    });
    expect(validateManifest(text, { strict: true }).valid).toBe(false);
    expect(validateManifest(text, { strict: true, ignoreRules: [rule] }).valid).toBe(true);
  });
});

test.each([
  { description: '', _comment: ['a'], $schema: 'x', keywords: ['größe', 'a.b'] },
  { license: '(proprietary or MIT)' },
  {
    require: {
      php: '>=8',
      'ext-PDO': '*',
      'a/b': '0.9.1',
      'a/c': 'dev-x as 1.0',
      'a/d': 'self.version',
    },
  },
  { 'require-dev': { 'a/b': '*' }, 'autoload-dev': { 'psr-4': { '': 'a', Acme: 'b' }, other: 1 } },
  { repositories: [vcs, { 'packagist.org': false }, { type: 'composer', url: 'localhost:8080' }] },
  { config: { unknown: 1, platform: { 'ext-a': false }, policy: { own: { audit: 'report' } } } },
  aliased({ 'dev-main': '3.x-dev', '2.x-dev': '2.4.x-dev' }),
])('finds nothing in %j', (fields) => {
  expect(rulesOf(textOf(fields))).toEqual([]);
});

test.each(['master', '1.0.0-next.1', '1.x', '1.0 as 2.0'])('refuses the version %j', (version) => {
  expect(rulesOf(textOf({ version }), { checkVersion: false })).toEqual(['version-invalid']);
});

test('reports every problem in one run, in order, with position and remedy', () => {
  const text =
    '{\n  "name": "Acme/lamp",\n  "licence": "MIT",\n  "bin": 1,\n  "bin": ["a", "../b"]\n}';
  const { problems } = validateManifest(text);
  expect(
    problems.map(({ rule, kind, line, column }) => `${line}:${column} ${kind} ${rule}`),
  ).toEqual([
    '1:1 publish description-missing',
    '1:1 warning license-missing',
    '2:3 invalid name-invalid',
    '3:3 publish key-unknown',
    '5:3 warning key-duplicate',
    '5:16 invalid bin-parent',
  ]);
  expect(problems[3].remedy).toContain('"license"');
});

test("keeps a manifest's text on one line in messages", () => {
  const line = 'a\n::error::b';
  const { problems } = validateManifest(
    textOf({ name: line, [line]: 1, require: { [line]: line } }),
  );
  expect(problems.filter(({ message }) => message.includes('::error::'))).toHaveLength(5);
  expect(problems.map(({ message, remedy }) => message + remedy).join()).not.toContain('\n');
});

test.each([
  ['checkPublish', { name: undefined, other: 1 }],
  ['checkVersion', { version: '1.0.0' }],
  ['checkConstraints', { require: { 'a/b': '*', 'a/c': '1.0.0' } }],
])('%s: false drops its problems', (option, fields) => {
  expect(validateManifest(textOf(fields), { strict: true, [option]: false })).toEqual({
    valid: true,
    problems: [],
  });
});

test('questions a licence only until eight days after the release', () => {
  const text = textOf({ license: 'Mine', time: '2024-03-01' });
  expect(rulesOf(text, { now: new Date('2024-03-08') })).toEqual(['license-invalid']);
  expect(rulesOf(text, { now: new Date('2024-03-10') })).toEqual([]);
});

test('refuses what is not a JSON object, and syntax errors cannot be ignored', () => {
  expect(rulesOf('[]')).toEqual(['field-type']);
  expect(validateManifest('{', { ignoreRules: ['json-syntax'] })).toMatchObject({
    valid: false,
    problems: [{ rule: 'json-syntax' }],
  });
});

describe('with a lock', () => {
  const text = textOf({ require: { 'a/b': '^1' } });
  const lockOf = (fields) =>
    JSON.stringify(
      {
        'content-hash': contentHash(text),
        packages: [{ name: 'a/b', version: '1.0' }],
        'packages-dev': [],
        ...fields,
      },
      null,
      4,
    );
  const conflicted = lockOf().replace(
    / +"content-hash.*\n/,
    (line) => `<<<<<<< ours\n${line}=======\n${line}>>>>>>> theirs\n`,
  );

  test.each([lockOf(), '{}'])('finds nothing (%#)', (lock) => {
    expect(rulesOf(text, { lock })).toEqual([]);
  });

  test.each([
    ['lock-stale', 'lock', 2, true, lockOf({ 'content-hash': 'abc' })],
    ['lock-stale', 'lock', 2, true, conflicted],
    ['lock-unsatisfied', 'manifest', 6, true, lockOf({ packages: [] })],
    ['lock-syntax', 'lock', 1, false, `\uFEFF${lockOf()}`],
    ['lock-invalid', 'lock', 1, false, 'null'],
    ['lock-invalid', 'lock', 1, false, lockOf({ 'packages-dev': undefined })],
    [
      'lock-invalid',
      'lock',
      10,
      false,
      lockOf({ 'packages-dev': [{ name: 'a/c', version: '?' }] }),
    ],
    [
      'lock-invalid',
      'lock',
      10,
      false,
      lockOf({ 'packages-dev': [{ name: 'a/c', version: '1', dist: {} }] }),
    ],
  ])(
    '%s in the %s on line %i; passes without checkLock: %s',
    (rule, source, line, passes, lock) => {
      expect(validateManifest(text, { lock })).toMatchObject({
        valid: false,
        problems: [{ rule, kind: 'lock', source, line }],
      });
      expect(validateManifest(text, { lock, checkLock: false, strict: true })).toMatchObject({
        valid: passes,
        problems: [{ severity: passes ? 'warning' : 'error' }],
      });
    },
  );

  test('config.lock: false leaves it unread', () => {
    expect(rulesOf(textOf({ config: { lock: false } }), { lock: '{' })).toEqual([]);
  });

  test('a manifest that has no hash is reported, not thrown', () => {
    const huge = text.replace('{', '{"extra": [1e999],');
    expect(rulesOf(huge, { lock: lockOf() })).toEqual(['json-unsupported']);
  });
});
