import fs from 'node:fs';
import { validateProject } from '../../src/validate/project.js';
import { RULES } from '../../src/validate/rules.js';

function input(type, folder, content, more) {
  const file = `${folder}/${type === 'npm' ? 'package' : 'composer'}.json`;
  const bytes = Buffer.from(typeof content === 'string' ? content : JSON.stringify(content));
  return { type, folder, file, bytes, split: false, versioned: true, ...more };
}

const composer = (folder, fields, more) =>
  input(
    'composer',
    folder,
    { name: `acme/${folder}`, description: '', license: 'MIT', ...fields },
    more,
  );
const npm = (folder, fields, more) =>
  input('npm', folder, { name: folder, version: '1.0.0', ...fields }, more);

function check(packages, { files = [], unmirroredNeighbours = [], ...options } = {}) {
  const project = { packages, exists: (path) => files.includes(path), unmirroredNeighbours };
  return validateProject(project, { checkVersion: false, ...options }).map(
    ({ file, rule }) => `${file} ${rule}`,
  );
}

test('names the file of each problem, and goes on after a broken one', () => {
  const lock = { file: 'b/composer.lock', bytes: Buffer.from('{}', 'utf16le') };
  expect(check([input('composer', 'a', '\uFEFF{}'), composer('b', { type: 1 }, { lock })])).toEqual(
    ['a/composer.json json-syntax', 'b/composer.json field-type', 'b/composer.lock lock-syntax'],
  );
});

test('names must be unique within an ecosystem', () => {
  const unnamed = { name: undefined, private: true };
  expect(check([composer('a'), composer('b', { name: 'acme/a' })])).toEqual([
    'b/composer.json name-duplicate',
  ]);
  expect(check([composer('a'), npm('b', { name: 'acme/a', private: true })])).toEqual([]);
  expect(check([npm('a', unnamed), npm('b', unnamed)])).toEqual([]);
});

test('the odd version out is reported, unless its package is not versioned', () => {
  const others = [composer('b', { version: 'v1.0' }), npm('c'), composer('d')];
  expect(check([composer('a', { version: '0.9.0' }), ...others])).toEqual([
    'a/composer.json version-mismatch',
  ]);
  expect(check([composer('a', { version: '0.9.0' }, { versioned: false }), ...others])).toEqual([]);
});

test.each([
  ['^1.0', { version: '2.0.0' }, true],
  ['~2.0', { version: '2.5.0' }, false],
  ['^1.0', {}, false],
  ['self.version', { version: '2.0.0' }, false],
  ['^2.0', { version: 'dev-main', extra: { 'branch-alias': { 'dev-main': '2.x-dev' } } }, false],
])('%s on a Composer sibling with %j is reported: %s', (constraint, sibling, isReported) => {
  const found = check([
    composer('a', { 'require-dev': { 'acme/b': constraint } }),
    composer('b', sibling),
  ]);
  expect(found).toEqual(isReported ? ['a/composer.json sibling-constraint'] : []);
});

test.each([
  ['^1.2', '2.1.0', true],
  ['^2.0', '2.1.0', false],
  ['^3.0', '2.1.0', false],
  ['^1.2', undefined, false],
])('%s on a sibling whose last release is %s is reported: %s', (range, lastRelease, isReported) => {
  const found = check([
    composer('a', { require: { 'acme/b': range } }),
    composer('b', {}, { lastRelease }),
  ]);
  expect(found).toEqual(isReported ? ['a/composer.json sibling-constraint'] : []);
});

test('versions may differ between groups', () => {
  const other = composer('b', { version: '3.0.0' }, { group: 'b' });
  expect(check([composer('a', { version: '7.0.0' }), other])).toEqual([]);
});

test.each([
  [{}, []],
  [{ group: 'b' }, ['self-version-group']],
  [{ versioned: false }, ['self-version-alone']],
])('self.version on a sibling with %j gives %j', (more, rules) => {
  const found = check([
    composer('a', { require: { 'acme/b': 'self.version' } }),
    composer('b', {}, more),
  ]);
  expect(found).toEqual(rules.map((rule) => `a/composer.json ${rule}`));
});

test.each([
  ['~2.0', true],
  ['workspace:^1.0.0', true],
  ['2', false],
  ['workspace:*', false],
  ['file:../b', false],
])('%s on an npm sibling at 2.5.0 is reported: %s', (range, isReported) => {
  const version = '2.5.0';
  const found = check([
    npm('a', { version, peerDependencies: { b: range } }),
    npm('b', { version }),
  ]);
  expect(found).toEqual(isReported ? ['a/package.json sibling-constraint'] : []);
});

test.each([
  [{ autoload: { 'psr-4': { 'A\\': ['./src/', ''] }, classmap: ['src/*/lib'] } }, true, []],
  [{ autoload: { files: ['vendor/a/b.php'] }, bin: '/src' }, true, []],
  [{ 'target-dir': 'A/B', autoload: { classmap: ['A/B/src'] } }, true, []],
  [{ autoload: { files: ['gone.php'] }, bin: ['gone'] }, false, ['path-missing', 'path-missing']],
  [{ 'autoload-dev': { 'psr-0': { A: 'tests' } } }, false, []],
  [{ 'autoload-dev': { classmap: ['tests'] } }, false, ['path-missing']],
  [{ autoload: { classmap: ['src/../../shared'] } }, true, ['path-outside']],
  [{ autoload: { classmap: ['../shared'] } }, false, []],
  [{ repositories: [{ type: 'path', url: '../b' }] }, true, []],
  [{ type: 'project', repositories: [{ type: 'path', url: 'lib' }] }, true, []],
  [
    { type: 'project', repositories: [{ type: 'path', url: '../b' }] },
    true,
    ['split-path-repository'],
  ],
  [{ repositories: [{ type: 'path', url: '../b' }] }, false, []],
])('%j with split %s gives %j', (fields, split, rules) => {
  const found = check([composer('a', fields, { split })], { files: ['a/src', 'shared'] });
  expect(found).toEqual(rules.map((rule) => `a/composer.json ${rule}`));
});

test('reports a neighbour without a mirror, unless that rule is ignored', () => {
  const unmirroredNeighbours = ['b/composer.json', 'lib/.template/composer.json'];
  expect(check([], { unmirroredNeighbours })).toEqual(['b/composer.json mirror-missing']);
  expect(check([], { unmirroredNeighbours, ignoreRules: ['mirror-missing'] })).toEqual([]);
});

test.each([
  ['\uFEFF{"name": "@acme/_ui", "version": "1.0.0-next.1"}', []],
  ['{"private": true}', []],
  ['{}', ['npm-version-missing', 'name-missing']],
  ['{"name": "my app", "version": "1.0"}', ['name-invalid', 'version-invalid']],
  ['{"name": "Lamp", "version": 1}', ['npm-name-legacy', 'field-type']],
  ['{"name": "a",}', ['json-syntax']],
])('the package.json %j gives %j', (text, rules) => {
  expect(check([input('npm', 'a', text)])).toEqual(rules.map((rule) => `a/package.json ${rule}`));
});

test('the manual lists exactly the rules', () => {
  const rowsIn = (page) => {
    const text = fs.readFileSync(new URL(`../../docs/${page}.md`, import.meta.url), 'utf8');
    const [section] = /\n## Rules\n[^]*?\n## /.exec(text);
    return [...section.matchAll(/^\| `([\w-]+)` +\| (.+?) +\|$/gm)].map(([, ...row]) => row);
  };
  const shipped = rowsIn('what-ships').map(([id]) => id);
  const others = Object.entries(RULES).filter(([id]) => !shipped.includes(id));
  expect(rowsIn('validation')).toEqual(others);
  expect(Object.keys(RULES)).toEqual(expect.arrayContaining(shipped));
});

test.each([
  [[], ['a/composer.json version-present']],
  [['.afeefa/package/release'], []],
  [['a/.afeefa/package/release'], []],
])('a declared version beside %j gives %j', (files, found) => {
  expect(check([composer('a', { version: '1.0.0' })], { files, checkVersion: true })).toEqual(
    found,
  );
});
