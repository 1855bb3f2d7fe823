import { ComposerLock } from '../../src/manifest/model/lock.js';
import { ComposerManifest } from '../../src/manifest/model/manifest.js';
import { ComposerPackage } from '../../src/manifest/model/package.js';

const map = (object) => new Map(Object.entries(object));
const vcs = { type: 'vcs', url: 'https://example.org/a.git' };

/** Every getter of the classes, so that a new one cannot be forgotten. */
function gettersOf(...classes) {
  return classes
    .flatMap(({ prototype }) => Object.entries(Object.getOwnPropertyDescriptors(prototype)))
    .filter(([name, { get }]) => get && name !== 'file')
    .map(([name]) => name);
}

const pick = (source, names) => Object.fromEntries(names.map((name) => [name, source[name]]));
const parse = (fields, context) => ComposerManifest.parse(JSON.stringify(fields), context);

const full = parse({
  name: 'acme/lamp',
  description: 'A lamp',
  version: '1.0.0',
  type: 'library',
  keywords: ['light'],
  homepage: 'https://example.org',
  readme: 'README.md',
  time: '02.01.2020',
  license: 'MIT',
  authors: [{ role: 'Lead', name: 'A' }, { email: 'b@example.org' }],
  support: { email: 'a@example.org' },
  funding: [{ type: 'other' }],
  abandoned: 'acme/led',
  require: { php: '^8' },
  'require-dev': { 'a/dev': '^1' },
  conflict: { 'a/old': '*' },
  replace: { 'a/part': 'self.version' },
  provide: { 'a/api': '1.0' },
  suggest: { 'a/shade': 'Dims it' },
  autoload: { files: ['a.php'], 'psr-4': { 'A\\': 'src', '': ['b', 'c'] } },
  'autoload-dev': { 'psr-0': { A_: 'tests' }, 'exclude-from-classmap': ['x'] },
  'include-path': ['lib'],
  'target-dir': 'A',
  bin: 'bin/lamp',
  scripts: { test: 'phpunit', all: ['@test'] },
  extra: { psr4: { requireDev: [] } },
  archive: { exclude: ['/tests'] },
  'php-ext': { priority: 20 },
  source: { ...vcs, reference: 'abc' },
  dist: { url: 'a.zip', type: 'zip', shasum: '' },
  'default-branch': true,
  'minimum-stability': 'beta',
  'prefer-stable': true,
  config: { lock: false },
  repositories: { own: vcs, 'packagist.org': false },
  'scripts-descriptions': { test: 'Tests' },
  'scripts-aliases': { test: ['t'] },
  'non-feature-branches': ['next'],
  _comment: 'Hello',
});
const GETTERS = gettersOf(ComposerPackage, ComposerManifest);

test.each(GETTERS)('%s is taken back by with, withValue and from', (name) => {
  expect(full.with({ [name]: full[name] }).text).toBe(full.text);
  expect(full.withValue([name], full[name]).text).toBe(full.text);
  const built = ComposerManifest.from({ [name]: full[name] });
  expect(Object.keys(full.toJSON())).toEqual(expect.arrayContaining(Object.keys(built.toJSON())));
  if (name !== 'contentHash') expect(built[name]).toEqual(full[name]);
});

test('all getters are taken back at once, as is a whole manifest', () => {
  const names = GETTERS.filter((name) => name !== 'contentHash');
  expect(pick(ComposerManifest.from(pick(full, GETTERS)), names)).toEqual(pick(full, names));
  expect(ComposerManifest.from(full).toJSON()).toEqual(full.toJSON());
});

test.each([
  [{ requireDev: { 'a/b': '^1' } }, { 'require-dev': { 'a/b': '^1' } }],
  [{ 'require-dev': map({ 'a/b': '^1' }) }, { 'require-dev': { 'a/b': '^1' } }],
  [{ autoload: { psr4: { 'A\\': 'src' } } }, { autoload: { 'psr-4': { 'A\\': 'src' } } }],
  [{ time: new Date('2020-01-02T03:04:05Z') }, { time: '2020-01-02T03:04:05+00:00' }],
  [{ extra: { a: map({ b: new Set([1]) }) } }, { extra: { a: { b: [1] } } }],
  [{ disabledRepositories: ['a'], repositories: [vcs] }, { repositories: [vcs, { a: false }] }],
  [pick(parse({}), ['name', 'homepage', 'require', 'autoload', 'archive', 'licenses']), {}],
  ...[
    { require: {}, keywords: [], description: '' },
    { $schema: 'x', 'x-own': { psr4: null }, myTool: 1, file: 'a' },
    { license: 'MIT', licenses: [{ type: 'MIT' }], _comment: 'a', comments: 'b' },
  ].map((fields) => [fields, fields]),
])('%p is written as %j', (fields, written) => {
  expect(ComposerManifest.from(fields).toJSON()).toEqual(written);
  expect(parse({}).with(fields).toJSON()).toEqual(written);
});

test('paths may use the names of getters', () => {
  const changed = parse({ requireDev: {}, authors: [{ name: 'A' }] })
    .withValue(['autoloadDev', 'psr4', 'A\\'], 'tests')
    .withValue(['firstAuthor', 'name'], 'B')
    .withLink('requireDev', 'a/b', '^1')
    .withLink('requireDev', 'c/d', '^1')
    .withoutLink('requireDev', 'c/d')
    .withoutValue(['requireDev']);
  expect(changed.toJSON()).toEqual({
    authors: [{ name: 'B' }],
    'autoload-dev': { 'psr-4': { 'A\\': 'tests' } },
    'require-dev': { 'a/b': '^1' },
  });
});

test('a changed Map leaves the spelling of its other entries', () => {
  const changed = full.with({ scripts: new Map(full.scripts).set('lint', ['phpcs']) });
  expect(changed.get('scripts')).toEqual({ test: 'phpunit', all: ['@test'], lint: ['phpcs'] });
});

test("a file's own key named comments stays its own", () => {
  expect(parse({ comments: 'a' }).with({ comments: 'b' }).toJSON()).toEqual({ comments: 'b' });
});

test('disabledRepositories replaces the names that are switched off', () => {
  expect(full.with({ disabledRepositories: ['b'] }).get('repositories')).toEqual({
    own: vcs,
    b: false,
  });
  const listed = parse({ repositories: [{ a: false }, vcs] });
  expect(listed.with({ disabledRepositories: [] }).get('repositories')).toEqual([vcs]);
});

test('what a getter took from the global config is not written', () => {
  const global = {
    config: { 'github-oauth': { 'example.org': 'secret' }, 'cache-dir': '/cache' },
    repositories: [{ type: 'composer', url: 'https://me:secret@example.org' }, { a: false }],
  };
  const manifest = parse({ config: { lock: false }, repositories: [vcs] }, { global });
  const fields = pick(manifest, ['config', 'repositories', 'disabledRepositories']);
  expect(manifest.with(fields).text).toBe(manifest.text);
  expect(ComposerManifest.from(fields).toJSON()).toEqual(manifest.toJSON());

  const path = { type: 'path', url: 'lib' };
  const config = Object.assign(manifest.config, { 'bin-dir': 'bin' });
  expect(
    manifest.with({ config, repositories: [...manifest.repositories, path] }).toJSON(),
  ).toEqual({
    config: { lock: false, 'bin-dir': 'bin' },
    repositories: [vcs, path],
  });
  expect(manifest.with({ config: { ...manifest.config } }).text).not.toContain('secret');
  expect(full.with({ config: parse({}, { global }).config }).get('config')).toBeUndefined();
});

test('a lock is built from what its getters give', () => {
  const fields = {
    _readme: ['Generated'],
    'content-hash': 'abc',
    packages: [{ name: 'a/b', version: '1.0.0', 'notification-url': 'x' }],
    'packages-dev': [],
    aliases: [{ package: 'a/b', version: 'dev-x', alias: '1.0', alias_normalized: '1.0.0.0' }],
    'minimum-stability': 'dev',
    'stability-flags': { 'a/b': 20, 'c/d': 0 },
    'prefer-stable': true,
    'prefer-lowest': false,
    platform: { php: '^8' },
    'platform-dev': { 'ext-a': '*' },
    'platform-overrides': { 'ext-b': false },
    'plugin-api-version': '2.3.0',
  };
  const lock = ComposerLock.from(fields);
  expect(lock.toJSON()).toEqual(fields);
  expect(ComposerLock.from(pick(lock, gettersOf(ComposerLock))).toJSON()).toEqual(fields);
  expect(ComposerLock.from(lock).text).toBe(lock.text);
  expect(ComposerManifest.from(lock.packages[0]).toJSON()).toEqual(fields.packages[0]);
  expect(ComposerLock.from({ devPackages: [{ requireDev: full.require }] }).toJSON()).toEqual({
    'packages-dev': [{ 'require-dev': { php: '^8' } }],
  });
});
