import { InvalidManifestError } from '../../src/manifest/model/errors.js';
import { ComposerLock } from '../../src/manifest/model/lock.js';
import { ComposerManifest } from '../../src/manifest/model/manifest.js';

describe('ComposerManifest', () => {
  const map = (object) => new Map(Object.entries(object));
  const noAutoload = {
    psr4: map({}),
    psr0: map({}),
    classmap: [],
    files: [],
    excludeFromClassmap: [],
  };
  const git = { type: 'git', url: 'https://example.org/a.git', reference: 'abc' };

  // Property, key in the file, written value, value read, value when missing.
  describe.each([
    ...['name', 'description', 'version', 'type', 'homepage', 'readme'].map((key) => [
      key,
      key,
      'x',
      'x',
      '',
    ]),
    ...['require', 'conflict', 'replace', 'provide', 'suggest'].map((key) => [
      key,
      key,
      { 'a/b': '^1', 'c/d': 1 },
      map({ 'a/b': '^1' }),
      map({}),
    ]),
    ['requireDev', 'require-dev', { 'a/b': '*' }, map({ 'a/b': '*' }), map({})],
    ['keywords', 'keywords', ['a', 1], ['a'], []],
    ['time', 'time', '2024-02-29 10:30:00', new Date('2024-02-29T10:30Z'), undefined],
    ['time', 'time', '2024-02-29', new Date('2024-02-29T00:00Z'), undefined],
    ['time', 'time', '2024-02-29T10:30:00+02:00', new Date('2024-02-29T08:30Z'), undefined],
    ['license', 'license', ['MIT'], 'MIT', undefined],
    ['license', 'license', ['MIT', 'ISC'], undefined, undefined],
    ['licenses', 'license', 'MIT', ['MIT'], []],
    ['authors', 'authors', [{ role: 'Lead' }, 'x'], [{ name: '', role: 'Lead' }], []],
    ['firstAuthor', 'authors', [{ name: 'A' }, { name: 'B' }], { name: 'A' }, undefined],
    ['support', 'support', { irc: 'x' }, { irc: 'x' }, {}],
    ['funding', 'funding', [{ type: 'x' }, 1], [{ type: 'x' }], []],
    ['abandoned', 'abandoned', 'a/b', 'a/b', false],
    [
      'autoload',
      'autoload',
      { 'psr-4': { 'A\\': 'src' } },
      { ...noAutoload, psr4: map({ 'A\\': ['src'] }) },
      noAutoload,
    ],
    ['autoloadDev', 'autoload-dev', { files: ['a'] }, { ...noAutoload, files: ['a'] }, noAutoload],
    ['includePath', 'include-path', ['lib'], ['lib'], []],
    ['targetDir', 'target-dir', 'A', 'A', ''],
    ['bin', 'bin', 'bin/a', ['bin/a'], []],
    ['scripts', 'scripts', { test: 'a' }, map({ test: ['a'] }), map({})],
    ['scriptDescriptions', 'scripts-descriptions', { a: 'b' }, map({ a: 'b' }), map({})],
    ['scriptAliases', 'scripts-aliases', { a: ['b'] }, map({ a: ['b'] }), map({})],
    ['extra', 'extra', { a: [1] }, { a: [1] }, {}],
    ['config', 'config', { lock: false }, { lock: false }, {}],
    ['archive', 'archive', { name: 'a' }, { name: 'a', exclude: [] }, { name: '', exclude: [] }],
    ['phpExt', 'php-ext', { priority: 20 }, { priority: 20 }, {}],
    ['source', 'source', git, git, undefined],
    ['dist', 'dist', { url: 'a', mirrors: [] }, { type: '', url: 'a', mirrors: [] }, undefined],
    ['repositories', 'repositories', { a: git, b: false }, [{ name: 'a', ...git }], []],
    [
      'disabledRepositories',
      'repositories',
      [{ ...git, canonical: false }, { b: false }],
      ['b'],
      [],
    ],
    ['minimumStability', 'minimum-stability', 'rc', 'RC', 'stable'],
    ['preferStable', 'prefer-stable', true, true, false],
    ['isDefaultBranch', 'default-branch', true, true, false],
    ['nonFeatureBranches', 'non-feature-branches', ['a'], ['a'], []],
    ['comments', '_comment', 'a', ['a'], []],
  ])('%s', (property, key, written, read, empty) => {
    test(`reads ${JSON.stringify(written)}, and is empty when missing or mistyped`, () => {
      expect(ComposerManifest.from({ [key]: written })[property]).toEqual(read);
      expect(ComposerManifest.from()[property]).toEqual(empty);
      expect(ComposerManifest.from({ [key]: 7 })[property]).toEqual(empty);
    });
  });

  const text = '{\r\n\t"name" : "a\\/b",\r\n\t"x-own" : {"n": 1.0},\r\n\t"type" : "project"\r\n}';

  test('changes only what is asked for, and not the original', () => {
    const original = ComposerManifest.parse(text);
    const changed = original
      .with({ name: 'a/b', type: undefined })
      .withLink('require', 'c/d', '^1');
    expect(changed.text).toBe(
      text.replace('"type" : "project"', '"require" : {\r\n\t\t"c/d" : "^1"\r\n\t}'),
    );
    expect(changed.withoutLink('require', 'c/d').require.size).toBe(0);
    expect(String(original)).toBe(text);
  });

  test('gives copies of values by key', () => {
    const manifest = ComposerManifest.parse(text);
    manifest.get('x-own').n = 2;
    expect(manifest.get('x-own', 'n')).toBe(1);
    expect(manifest.get('constructor')).toBeUndefined();
  });

  test.each(['{', '[]', 'null'])('refuses %j', (invalid) => {
    expect(() => ComposerManifest.parse(invalid)).toThrow(InvalidManifestError);
  });

  test.each([
    ['vendor-dir', 'a', 'b', 'b'],
    ['platform', { php: '8' }, { 'ext-a': '1' }, { 'ext-a': '1' }],
    ['bearer', { a: '1', b: '1' }, { b: '2' }, { a: '1', b: '2' }],
    ['allow-plugins', { '*': true, a: true }, { a: false }, { a: false, '*': true }],
    ['github-domains', ['a', 'b'], ['b', 'c'], ['a', 'b', 'c']],
    ['preferred-install', 'dist', { 'a/*': 'source' }, { 'a/*': 'source', '*': 'dist' }],
    [
      'audit',
      { ignore: ['a'], abandoned: 'fail' },
      { ignore: ['b'] },
      { ignore: ['a', 'b'], abandoned: 'fail' },
    ],
    [
      'policy',
      { a: { ignore: ['x'] }, b: { block: true } },
      { a: { ignore: ['y'] }, b: true },
      { a: { ignore: ['x', 'y'] }, b: { block: true } },
    ],
  ])('merges the global %s under the local one', (key, global, local, merged) => {
    const manifest = ComposerManifest.from(
      { config: { [key]: local } },
      { global: { config: { [key]: global } } },
    );
    expect(JSON.stringify(manifest.config[key])).toBe(JSON.stringify(merged));
  });

  test('puts global repositories last, unless overridden or switched off', () => {
    const global = { repositories: { a: git, b: git, c: git } };
    const manifest = ComposerManifest.from(
      { repositories: { c: { type: 'path' }, b: false } },
      { global },
    );
    expect(manifest.repositories.map(({ name, type }) => `${name} ${type}`)).toEqual([
      'c path',
      'a git',
    ]);
  });
});

describe('ComposerLock', () => {
  const manifest = ComposerManifest.from({ require: { 'acme/a': '^2' } });
  const lock = ComposerLock.from({
    'content-hash': 'old',
    packages: [{ name: 'acme/a', version: '1.0.0' }],
    'packages-dev': [{ name: 'acme/b', license: ['MIT'] }],
    aliases: [{ package: 'acme/b', version: 'dev-x', alias: '1.0', alias_normalized: '1.0.0.0' }],
    'stability-flags': { 'acme/b': 20, 'acme/a': 5 },
    'prefer-lowest': true,
    platform: { php: '^8' },
    'platform-dev': [],
    'platform-overrides': { php: '8.2.0', 'ext-a': false },
  });

  test('reads its sections', () => {
    expect(lock.packages.map(({ name }) => name)).toEqual(['acme/a']);
    expect(lock.findPackage('Acme/B').license).toBe('MIT');
    expect(lock.aliases[0].aliasNormalized).toBe('1.0.0.0');
    expect(Object.fromEntries(lock.stabilityFlags)).toEqual({ 'acme/b': 'dev', 'acme/a': 'RC' });
    expect([lock.platform.get('php'), lock.platformDev.size]).toEqual(['^8', 0]);
    expect([...lock.platformOverrides.values()]).toEqual(['8.2.0', false]);
    expect([lock.minimumStability, lock.preferStable, lock.preferLowest]).toEqual([
      'stable',
      false,
      true,
    ]);
  });

  test('compares itself with a manifest', () => {
    expect(lock.isFreshFor(manifest)).toBe(false);
    expect(lock.refreshedFor(manifest).contentHash).toBe(manifest.contentHash);
    expect(lock.unsatisfiedRequirements(manifest)).toEqual([
      { name: 'acme/a', constraint: '^2', dev: false },
    ]);
  });
});
