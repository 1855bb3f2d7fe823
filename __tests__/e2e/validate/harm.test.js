import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { start } from '../../support/bundle.js';
import { composer, OFFLINE } from '../../support/composer.js';
import { describeWith } from '../../support/tools.js';
import { manifest, World } from '../../support/world.js';

const php = (namespace, code) => `<?php\nnamespace Acme\\${namespace};\n${code}\n`;
const autoload = (namespace) => ({ 'psr-4': { [`Acme\\${namespace}\\`]: 'src/' } });

/** A release as Packagist offers it: its manifest, and the `git archive` of its tag. */
function release(world, fields, files = {}, links = {}) {
  const repo = world.workingCopy(undefined, 'unused');
  for (const [link, target] of Object.entries(links))
    fs.symlinkSync(target, path.join(repo.path, link));
  repo.commit('Release', { 'composer.json': fields, ...files });
  const folder = world.repo().path;
  repo.git('archive', '--output', `${folder}.tar`, 'HEAD');
  spawnSync('tar', ['-xf', `${folder}.tar`, '-C', folder]);
  return { version: '1.0.0', ...fields, dist: { type: 'path', url: folder } };
}

function application(world, packages, require) {
  const app = world.repo();
  const repositories = [{ type: 'package', package: packages }, ...OFFLINE];
  app.write({ 'composer.json': { repositories, require } });
  return app;
}

describeWith('composer', 'what the rules warn of harms users', () => {
  test('in code that installs', async () => {
    const world = new World();
    const core = manifest('acme/core', { autoload: autoload('Core'), bin: ['bin/run'] });
    const mail = manifest('acme/mail', {
      autoload: autoload('Mail'),
      require: { 'acme/core': '^1.0' },
    });
    const smtp = manifest('other/smtp', { autoload: autoload('Smtp') });
    const zone = { 'src/Zone.php': php('Core', 'enum Zone { case A; }') };
    const packages = [
      release(
        world,
        core,
        {
          '.gitattributes': '/bin export-ignore\n',
          'bin/run': '',
          'src/Clock.php': php('Core', 'class Clock { private static function now() {} }'),
          'src/Httpclient.php': php('Core', 'class HttpClient {}'),
        },
        { LICENSE: '../../LICENSE' },
      ),
      release(world, { ...core, version: '1.1.0' }, zone),
      release(world, mail, {
        'src/Mailer.php': php('Mail', 'class Mailer { const ZONE = \\Acme\\Core\\Zone::A; }'),
        'src/Web.php': php('Mail', 'class Web extends \\Acme\\Http\\Client {}'),
      }),
      release(world, manifest('acme/http', { autoload: autoload('Http') }), {
        'src/Client.php': php('Http', 'class Client {}'),
      }),
      release(world, smtp, { 'src/Socket.php': php('Smtp', 'class Socket {}') }),
      release(world, manifest('acme/news', { require: { 'other/smtp': '^1.0' } })),
      release(
        world,
        manifest('acme/all', { autoload: autoload('News'), replace: { 'acme/news': '1.0.0' } }),
        {
          'src/Letter.php': php('News', 'class Letter extends \\Acme\\Smtp\\Socket {}'),
        },
      ),
    ];
    const app = application(world, packages, {
      'acme/mail': '*',
      'acme/all': '*',
      'acme/news': '*',
    });
    const install = await composer(world, app, 'update', '--prefer-lowest');
    const failureOf = (code) =>
      spawnSync(
        'php',
        ['-d', 'display_errors=stderr', '-r', `require 'vendor/autoload.php'; ${code};`],
        { cwd: app.path },
      ).stderr.toString();

    expect({
      'archive-missing': install.log,
      'symlink-dangling': failureOf("readfile('vendor/acme/core/LICENSE')"),
      'sibling-undeclared': failureOf('new Acme\\Mail\\Web'),
      'sibling-floor': failureOf('Acme\\Mail\\Mailer::ZONE'),
      'root-mismatch': failureOf('new Acme\\News\\Letter'),
      'api-removed': failureOf('Acme\\Core\\Clock::now()'),
    }).toEqual({
      'archive-missing': expect.stringContaining('Skipped installation of bin bin/run'),
      'symlink-dangling': expect.stringContaining('No such file'),
      'sibling-undeclared': expect.stringContaining('"Acme\\Http\\Client" not found'),
      'sibling-floor': expect.stringContaining('"Acme\\Core\\Zone" not found'),
      'root-mismatch': expect.stringContaining('"Acme\\Smtp\\Socket" not found'),
      'api-removed': expect.stringContaining('Call to private method'),
    });
    // class-path does no harm where the file system ignores letter case.
    const ignoresCase = fs.existsSync(path.join(app.path, 'COMPOSER.json'));
    expect(failureOf('new Acme\\Core\\HttpClient').includes('not found')).toBe(!ignoresCase);
  });

  test('in requirements that do not', async () => {
    const world = new World();
    const offered = (name, version, require) => ({ name, version, require, type: 'metapackage' });
    const packages = [
      offered('other/smtp', 'dev-master'),
      offered('acme/mail', '1.0.1', { 'other/smtp': 'dev-master' }),
      offered('acme/core', '1.0.1', { php: '^99.0' }),
    ];
    const app = application(world, packages, { 'acme/mail': '^1.0.1', 'acme/core': '^1.0.1' });
    const { code, log } = await composer(world, app, 'update');
    expect(code).toBe(2);
    expect(log).toMatch(/other\/smtp\[dev-master\] but it does not match your minimum-stability/);
    expect(log).toMatch(/acme\/core 1.0.1 requires php \^99.0 -> your php version/);
  });
});

describeWith('npm', 'a private sibling', () => {
  test('is never published, so its dependent does not install', async () => {
    const world = new World();
    const registry = http.createServer((_, response) => response.writeHead(404).end('{}'));
    await once(registry.listen(0, '127.0.0.1'), 'listening');
    const app = world.repo();
    app.write({
      'package.json': {},
      'ui/package.json': { name: 'ui', version: '1.0.0', dependencies: { util: '1.0.0' } },
    });
    const flags = [
      '--install-links',
      '--no-audit',
      '--no-update-notifier',
      `--registry=http://127.0.0.1:${registry.address().port}`,
    ];
    const { code, log } = await start('npm', ['install', './ui', ...flags], {
      cwd: app.path,
      env: world.env,
    }).done;
    registry.close();
    expect([code, log]).toEqual([1, expect.stringMatching(/404.*util/)]);
  });
});
