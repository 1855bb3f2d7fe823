import { judge, library, linkTo, php } from './in-memory.js';

const lib = (fields) => ({ 'lib/composer.json': library('lib', fields) });
const loading = (autoload) => lib({ autoload: { ...library('lib').autoload, ...autoload } });
const START = {
  ...lib({ bin: ['bin/run'] }),
  LICENSE: 'MIT',
  'lib/bin/run': '',
  'lib/src/A.php': php('Lib', 'class A {}'),
  'lib/src/B.php': php('Lib', 'class B {}'),
};
const after = (change, { start, last = '1.2.3', ...options } = {}) =>
  judge({ [last]: { ...START, ...start } }, change, options);

describe('archive-missing', () => {
  test.each([
    ['is not committed', { 'lib/bin/run': null }],
    ['is not committed', loading({ files: ['gone.php'] })],
    ['is not committed', loading({ classmap: ['gone/*/x'] })],
    ['lies under the vendor folder', loading({ 'psr-0': { X: './vendor/x' } })],
    ['lies outside the mirrored folder', loading({ files: ['../LICENSE'] })],
    ['exclude keeps it', {}, { exclude: ['bin'] }],
    ['exclude keeps it', {}, { exclude: ['**/*.php'] }],
    [
      'is a link',
      { 'lib/bin/run': linkTo('../../LICENSE') },
      { ignoreRules: ['symlink-dangling'] },
    ],
  ])('finds a path that %s, and no removal beside it', async (cause, change, options = {}) => {
    expect((await after(change, options)).problems).toMatchObject([
      { rule: 'archive-missing', severity: 'error', message: expect.stringContaining(cause) },
    ]);
  });

  test.each([
    ['an old fault', {}, { start: { 'lib/bin/run': null } }],
    ['a project', lib({ type: 'project', bin: 'gone' })],
    ['a namespace folder that exists nowhere', loading({ 'psr-0': { X: 'gone' } })],
    ['autoload-dev', lib({ 'autoload-dev': { files: ['gone.php'] } })],
    [
      'a path that is yet to be built',
      { 'lib/bin/run': null, 'lib/src/A.php': null },
      { built: ['bin', 'src/A'] },
    ],
    ['other spellings', loading({ classmap: ['/src/', '.\\bin', 's*c', ''] })],
    ['a path through a link', { 'lib/tools': linkTo('bin'), ...lib({ bin: 'tools/run' }) }],
    ['a rule that is off', { 'lib/bin/run': null }, { ignoreRules: ['archive-missing'] }],
  ])('says nothing of %s', async (_, change, options = {}) => {
    expect((await after(change, options)).places).toEqual([]);
  });
});

describe('symlink-dangling', () => {
  test.each([
    ['../LICENSE', 1],
    ['/etc/passwd', 1],
    ['gone', 1],
    ['link', 1],
    ['bin/run/x', 1],
    ['src/../bin/run', 0],
    ['./src/', 0],
  ])('a new link to %s gives %i findings', async (target, findings) => {
    expect((await after({ 'lib/link': linkTo(target) })).places).toEqual(
      Array(findings).fill('symlink-dangling lib/link'),
    );
  });

  test('finds an unchanged link whose target has gone, and not an old fault', async () => {
    const start = { 'lib/a/link': linkTo('../notes'), 'lib/notes': '', 'lib/old': linkTo('gone') };
    const found = ['symlink-dangling lib/a/link'];
    expect((await after({ 'lib/notes': null }, { start })).places).toEqual(found);
    expect((await after({}, { start, exclude: ['notes'] })).places).toEqual(found);
  });
});

describe('class-path', () => {
  const client = (file, namespace = 'Lib') => ({
    [`lib/src/${file}.php`]: php(namespace, 'class HttpClient {}'),
  });

  test.each([
    [client('Httpclient'), '"src/HttpClient.php"'],
    [client('net/HttpClient', 'Lib\\Net'), '"src/Net/HttpClient.php"'],
    [client('HttpClient', 'LIB'), 'PSR-4 prefix'],
  ])('finds %j', async (change, remedy) => {
    expect((await after(change)).problems).toMatchObject([
      { rule: 'class-path', line: 3, remedy: expect.stringContaining(remedy) },
    ]);
  });

  test('passes over an old fault, a classmap and another name', async () => {
    const edited = { 'lib/src/Httpclient.php': php('Lib', 'class HttpClient { const A = 1; }') };
    expect((await after(edited, { start: client('Httpclient') })).places).toEqual([]);
    expect((await after({ ...edited, ...loading({ classmap: ['src'] }) })).places).toEqual([]);
    expect((await after(client('Stub'))).places).toEqual([]);
  });
});

const BRANCH = lib({ require: { 'other/smtp': 'dev-master' } });
test.each([
  [BRANCH, {}, 1],
  [lib({ require: { 'other/smtp': '2.x-dev as 2.1' } }), {}, 1],
  [BRANCH, { start: BRANCH, last: '2.0.0-rc.1', next: '2.0.0' }, 1],
  [BRANCH, { start: BRANCH }, 0],
  [BRANCH, { next: '1.3.0-beta.1' }, 0],
  [lib({ require: { 'other/smtp': '^2.0 || dev-master', 'acme/own': 'dev-main' } }), {}, 0],
  [lib({ 'require-dev': { 'other/smtp': 'dev-master' } }), {}, 0],
  [lib({ type: 'project', require: { 'other/smtp': 'dev-master' } }), {}, 0],
])('requires-branch: %j with %j gives %i findings', async (change, options, findings) => {
  expect((await after(change, options)).places).toEqual(
    Array(findings).fill('requires-branch lib/composer.json'),
  );
});

test.each([
  ['^8.1', '^8.3', '1.2.4', '8.1, 8.2'],
  ['^7.4 || ^8.0', '>=8.0', undefined, '7.4'],
  ['>=8.1', '>=8.1.5', '1.2.4', '8.1.0'],
  ['>=7.2.5', '>=7.3', '1.2.4', '7.2'],
  ['^9.1', '^9.2', '1.2.4', '9.1'],
  ['^8.1', '^8.3', '1.3.0', undefined],
  ['>=7.4', '^7.4 || ^8.0', '1.2.4', undefined],
  ['^8.2', '>=8.1', '1.2.4', undefined],
  [undefined, '^8.1', '1.2.4', undefined],
])('php-raised: from %s to %s in %s drops %s', async (old, php, next, dropped) => {
  const start = lib({ require: { php: old } });
  const { messages } = await after(lib({ require: { php } }), { start, next });
  expect(messages).toEqual(dropped ? [expect.stringContaining(`drops PHP ${dropped}, whose`)] : []);
});

const ON_UTIL = { util: '*' };
test.each([
  [{ dependencies: ON_UTIL }, {}, 1],
  [{ peerDependencies: ON_UTIL }, {}, 1],
  [{ dependencies: ON_UTIL }, { dependencies: ON_UTIL }, 0],
  [{ devDependencies: ON_UTIL }, {}, 0],
  [{ dependencies: ON_UTIL, private: true }, {}, 0],
  [{ dependencies: ON_UTIL, bundleDependencies: ['util'] }, {}, 0],
  [{ dependencies: { util: 'npm:other@1' } }, {}, 0],
])('npm-private-dependency: %j after %j gives %i findings', async (fields, old, findings) => {
  const ui = (more) => ({ 'ui/package.json': { name: 'ui', ...more } });
  const release = { 'util/package.json': { name: 'util', private: true }, ...ui(old) };
  expect((await judge({ '1.0.0': release }, ui(fields))).places).toEqual(
    Array(findings).fill('npm-private-dependency ui/package.json'),
  );
});
