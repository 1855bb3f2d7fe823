import fs from 'node:fs';
import path from 'node:path';
import { UserError } from '../../src/errors.js';
import { findInstallActions } from '../../src/setup/action.js';
import { runInstallAction } from '../../src/setup/install.js';
import { temporaryFolder, writeFiles } from '../support/temporary.js';

const LOG = 'vendor/acme/log';
const INSTALL = '.afeefa/package/install/install.php';
const declaring = (files, name = 'acme/log') => ({
  name,
  extra: { 'composer-release': { setup: { files } } },
});
const installClass = (body, members = '') => String.raw`<?php
namespace Acme\Log;
use Afeefa\Component\Package\{Actions\Install as Base, Files\Files};
use Symfony\Component\Filesystem\Path;
final class Setup extends Base {
  protected $configFolderName = self::FOLDER;
  const FOLDER = 'log';
  protected function install(): void {
    ${body}
  }
  ${members}
}
`;
const inOneFile = (...parts) => `${installClass(...parts)}return Setup::class;`;

/** A project with acme/log installed, beside a folder that must stay as it is. */
function projectWith(packageFiles, projectFiles = {}) {
  const root = path.join(temporaryFolder({ 'outside/secret': 'secret' }), 'project');
  writeFiles(root, { 'composer.json': { name: 'acme/app' }, '.git/config': '', ...projectFiles });
  writeFiles(path.join(root, LOG), {
    'composer.json': { name: 'acme/log' },
    't/a': 'A',
    ...packageFiles,
  });
  return root;
}
const run = (projectRoot, options) =>
  runInstallAction(findInstallActions(projectRoot).actions[0], { projectRoot, ...options });
const read = (root, file) => fs.readFileSync(path.join(root, file), 'utf8');

function contentsOf(folder) {
  return fs.readdirSync(folder, { withFileTypes: true }).map((entry) => {
    if (entry.isDirectory()) return [entry.name, contentsOf(path.join(folder, entry.name))];
    return [entry.name, entry.isFile() && read(folder, entry.name)];
  });
}

function expectRefusal(root, message) {
  const before = contentsOf(path.dirname(root));
  expect(findInstallActions(root).actions[0].problem).toContain(message);
  expect(() => run(root, { reset: true })).toThrow(UserError);
  expect(contentsOf(path.dirname(root))).toEqual(before);
}

describe('finding', () => {
  test('looks at the root and the vendor-dir, past copies and broken packages', () => {
    const root = temporaryFolder({
      'composer.json': { ...declaring({}, null), config: { 'vendor-dir': 'libs' } },
      'libs/autoload.php': '',
      'libs/acme/broken/composer.json': '{"extra": {"composer-release": ',
      'libs/acme/log/composer.json': declaring({}),
      'libs/acme/log-backup/composer.json': declaring({}),
      'libs/acme/plain/composer.json': { name: 'acme/plain' },
      'libs/acme/unrelated/composer.json': '{',
      'linked/composer.json': declaring({}, 'acme/linked'),
      'vendor/acme/stale/composer.json': declaring({}, 'acme/stale'),
    });
    fs.symlinkSync(path.join(root, 'linked'), path.join(root, 'libs/acme/linked'), 'junction');
    const { actions, reason } = findInstallActions(root);
    expect(reason).toBeUndefined();
    expect(actions.map((action) => [action.package, action.installed, action.problem])).toEqual([
      ['__root__', false, undefined],
      ['acme/broken', false, expect.stringContaining('not valid JSON')],
      ['acme/linked', false, undefined],
      ['acme/log', false, undefined],
    ]);
  });

  test('says why there is nothing', () => {
    expect(findInstallActions(temporaryFolder()).reason).toMatch(/Run "composer install"/);
    expect(findInstallActions(projectWith({})).reason).toMatch(/nor any package in "vendor"/);
    expect(() => findInstallActions(temporaryFolder({ 'composer.json': '{' }))).toThrow(UserError);
  });
});

describe('a declared action', () => {
  test('runs once, keeps what exists, and replaces it on reset', () => {
    const root = projectWith(
      { 'composer.json': declaring({ 'config/a': 't/a', mine: 't/a', views: 'v' }), 'v/.b/ü': 'B' },
      { mine: 'edited' },
    );
    fs.chmodSync(path.join(root, LOG, 'v/.b/ü'), 0o755);
    const listing = { files: ['config/a', 'views/', 'views/.b/', 'views/.b/ü'], kept: ['mine'] };
    const before = contentsOf(root);
    expect(run(root, { dryRun: true })).toEqual({ status: 'planned', ...listing });
    expect(contentsOf(root)).toEqual(before);

    expect(run(root)).toEqual({ status: 'installed', ...listing });
    const files = ['config/a', 'mine', 'views/.b/ü', '.composer-release/acme/log/.installed'];
    expect(files.map((file) => read(root, file))).toEqual(['A', 'edited', 'B', '']);
    fs.accessSync(path.join(root, 'views/.b/ü'), fs.constants.X_OK);

    writeFiles(root, { 'config/a': null });
    expect(findInstallActions(root).actions[0].installed).toBe(true);
    expect(run(root)).toEqual({ status: 'up-to-date', files: [], kept: [] });
    expect(run(root, { reset: true }).files).toEqual(['config/a', 'mine', 'views/.b/ü']);
    expect(read(root, 'mine')).toBe('A');
  });

  test('does not write through a hard link', () => {
    const root = projectWith({ 'composer.json': declaring({ a: 't/a' }) });
    fs.linkSync(path.join(root, '../outside/secret'), path.join(root, 'a'));
    run(root, { reset: true });
    expect([read(root, 'a'), read(root, '../outside/secret')]).toEqual(['A', 'secret']);
  });

  test.each([
    [{ '../outside/x': 't/a' }, {}, '"../outside/x" leads outside the project'],
    [{ 'link/x': 't/a' }, { link: '../outside' }, 'outside the project'],
    [{ link: 't/a' }, { link: '../outside/new' }, 'broken symlink'],
    [{ '.git/hooks/pre-push': 't/a' }, {}, 'into .git'],
    [{ 'sub/.GIT./config': 't/a' }, {}, 'into .git'],
    [{ 'link/config': 't/a' }, { link: '.git' }, 'into .git'],
    [{ 'store/config': 't/a' }, {}, 'into .git'],
    [{ x: '../../../composer.json' }, {}, 'outside the package'],
    [{ x: 't' }, { [`${LOG}/t/link`]: '../../../../../outside/secret' }, 'outside the package'],
    [{ x: 't' }, { [`${LOG}/t/loop`]: '.' }, 'contains itself'],
    [{}, { '.composer-release': '../outside' }, 'outside the project'],
    [{ x: 't/none' }, {}, 'the template "t/none" is not in the package'],
    [{ vendor: 't/a' }, {}, '"vendor" has to be a file, but is a folder'],
    [{ 'first/x': 't/a' }, {}, '"first" has to be a folder, but is a file'],
    [{ 'composer.json/x/y': 't/a' }, {}, '"composer.json" has to be a folder'],
    [{ x: true }, {}, '"x" needs the path of a template'],
  ])('is refused whole for %j with the links %j', (files, links, message) => {
    const root = projectWith(
      { 'composer.json': declaring({ first: 't/a', ...files }) },
      { 'store/HEAD': '', 'store/objects/x': '', 'store/refs/x': '' },
    );
    for (const [link, target] of Object.entries(links))
      fs.symlinkSync(target, path.join(root, link));
    expectRefusal(root, message);
  });

  test('of another shape is shown the right one', () => {
    expectRefusal(projectWith({ 'composer.json': declaring(['t/a']) }), '{ "files": {');
  });
});

describe('an install.php', () => {
  const BODY = `parent::install();
    $config = $this->projectConfigPath;
    $this->createFiles([
      Files::file()->path(Path::join($config, 'a'))->template(Path::join($this->packageRoot, 't/a')),
      Files::file()->path("$this->projectRoot/b")->template($this->packageConfigPath . '/b'),
      Files::file()->path("{$config}/notes")->content(<<<TEXT
        one
          two
        TEXT),
      Files::file()->path('app.log')->writable(),
    ]);
    $this->createFiles([Files::folder()->path(Path::join($config, 'cache'))]);`;

  test.each([
    ['the same file', { [INSTALL]: inOneFile(BODY) }],
    [
      'a PSR-4 folder',
      {
        'composer.json': { name: 'acme/log', autoload: { 'psr-4': { 'Acme\\': ['lib', 'src/'] } } },
        [INSTALL]: String.raw`<?php return \Acme\Log\Setup::class;`,
        'src/Log/Setup.php': installClass(BODY),
      },
    ],
  ])('works with its class in %s', (_, files) => {
    const root = projectWith({ ...files, '.afeefa/log/b': 'B' });
    const made = ['.afeefa/log/a', 'b', '.afeefa/log/notes', 'app.log'];
    expect(run(root).files).toEqual([...made, '.afeefa/log/cache/']);
    expect(made.map((file) => read(root, file))).toEqual(['A', 'B', 'one\n  two', '']);
    expect(fs.readdirSync(path.join(root, '.afeefa/log'))).toContain('.installed');
    expect(run(root).status).toBe('up-to-date');

    writeFiles(root, { 'app.log': 'entries', b: 'edited' });
    run(root, { reset: true });
    expect([read(root, 'app.log'), read(root, 'b')]).toEqual(['entries', 'B']);
  });

  const FIRST = `$this->createFiles([Files::file()->path('first')]);\n`;
  test.each([
    [
      `${INSTALL}, line 10: $this->runProcess() cannot`,
      inOneFile(`${FIRST}$this->runProcess('ls');`),
    ],
    ['line 10: "if" cannot', inOneFile(`${FIRST}if (true) {}`)],
    ['line 10: copy() cannot', inOneFile(`${FIRST}copy('a', 'b');`)],
    ['line 12: __construct() cannot', inOneFile(FIRST, 'function __construct() {}')],
    ['line 12: a trait cannot', inOneFile(FIRST, 'use Extras;')],
    ['line 9: expected an array of file() or folder()', inOneFile(`$this->createFiles(['a']);`)],
    ['line 9: "../x" leads outside the project', inOneFile(FIRST.replace('first', '../x'))],
    ['outside the project', inOneFile(FIRST).replace("'log'", "'../../outside'")],
    [
      'line 5: the class does not directly extend',
      inOneFile('').replace('extends Base', 'extends X'),
    ],
    ['does not set $configFolderName', inOneFile('').replace('$configFolderName', '$other')],
    ['line 2: the class "Gone" is neither here', '<?php\nreturn Gone::class;'],
    ['does not return a class name', installClass('')],
    ['not valid PHP', '<?php class {'],
  ])('is refused whole: %s', (message, source) => {
    expectRefusal(projectWith({ [INSTALL]: source }), message);
  });

  test('is not followed to a class outside its package', () => {
    const manifest = { name: 'acme/log', autoload: { 'psr-4': { 'Acme\\Log\\': '../../..' } } };
    const root = projectWith(
      { 'composer.json': manifest, [INSTALL]: String.raw`<?php return 'Acme\Log\Setup';` },
      { 'Setup.php': installClass('') },
    );
    expectRefusal(root, 'outside the package');
  });

  test('that does more is up to date once afeefa/package-manager has run it', () => {
    const root = projectWith(
      { [INSTALL]: inOneFile('exec("ls");') },
      { '.afeefa/log/.installed': '' },
    );
    expect(run(root).status).toBe('up-to-date');
  });
});
