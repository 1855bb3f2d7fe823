import fs from 'node:fs';
import path from 'node:path';
import { manifest, monorepo, singlePackage, World } from '../../support/world.js';

describe('one package', () => {
  test('is bumped, committed, tagged and pushed from a shallow checkout', async () => {
    const written = (version) =>
      `{\r\n\t"name":"acme/lib", "extra": {"version": "1.2.3", "a": {}},\r\n\t"version" : "${version}",\r\n\t"keywords": ["a","b"], "description": "caf\\u00e9 \\/"\r\n}`;
    const { world, origin } = singlePackage({ 'composer.json': written('1.2.3') });
    const repo = world.checkout();
    const run = await world.action({ bump: 'Minor' }, { repo });

    expect(run).toSucceed();
    expect(run.outputs).toMatchObject({
      released: 'true',
      version: '1.3.0',
      'previous-version': '1.2.3',
      tag: 'v1.3.0',
      sha: origin.id(),
    });
    expect(run.result.packages).toEqual([
      { name: 'acme/lib', path: '.', type: 'composer', version: '1.3.0' },
    ]);
    expect(origin.git('show', 'v1.3.0:composer.json')).toBe(written('1.3.0'));
    expect(origin.git('cat-file', '-t', 'v1.3.0')).toBe('tag');
    expect(origin.subjects()).toEqual(['Release v1.3.0', 'Work', 'Start']);
    expect([repo.id('HEAD'), repo.id('origin/main'), repo.tags(), repo.status()]).toEqual([
      origin.id(),
      origin.id(),
      ['v1.3.0'],
      '',
    ]);
    expect(run.summary).toMatch(/## Released v1.3.0[^]*\| acme\/lib \| \. \| composer \| 1.3.0 \|/);
    expect(run.summary).toContain('### Notes for v1.3.0\n\n> ### Other changes\n> \n> - Work (');
    expect(run.leftovers).toEqual([]);
  });

  test('gets only a tag when nothing needs editing, in the spelling of its earlier tags', async () => {
    const { world, origin, dev } = singlePackage({}, { tag: '1.2.3' });
    const run = await world.cli(dev, ['release', '--bump', 'patch', '--json']);
    expect(run.result).toMatchObject({ released: true, tag: '1.2.4', sha: origin.id() });
    expect(origin.subjects()).toEqual(['Work', 'Start']);
  });

  test('is released from a linked worktree with CRLF files and an awkward path', async () => {
    const { world, origin, dev } = singlePackage({
      'composer.json': manifest('acme/lib', { version: '1.2.3' }),
    });
    const repo = world.repo("it's a: wörk tree");
    dev.git('config', 'core.autocrlf', 'true');
    dev.git('switch', '--quiet', '--detach');
    dev.git('worktree', 'add', '--quiet', repo.path, 'main');
    expect(await world.cli(repo, ['release', '--bump', 'patch'])).toSucceed();
    expect(origin.git('diff', '--numstat', 'main~', 'v1.2.4')).toBe('1\t1\tcomposer.json');
    expect(fs.readFileSync(path.join(repo.path, 'composer.json'), 'utf8')).toContain('"1.2.4"\r\n');
  });

  test('is released as it was committed, whatever "git replace" shows in its place', async () => {
    const { world, origin, dev } = singlePackage({
      'composer.json': manifest('acme/lib', { version: '1.2.3' }),
    });
    const mask = dev.commit('Local', { 'secret.txt': 'never pushed' });
    dev.git('reset', '--quiet', '--hard', 'HEAD~');
    dev.git('replace', 'HEAD', mask);
    expect(await world.cli(dev, ['release', '--bump', 'patch'])).toSucceed();
    expect(origin.git('ls-tree', '--name-only', 'v1.2.4')).toBe('composer.json');
  });

  test('goes through prereleases to the stable version', async () => {
    const { world, origin, dev } = singlePackage();
    await world.action({ bump: 'minor', prerelease: 'rc' });
    dev.land('fix: a fault');
    await world.action({});
    await world.action({ bump: 'patch' });
    expect(origin.tags()).toEqual(['v1.2.3', 'v1.3.0', 'v1.3.0-rc.1', 'v1.3.0-rc.2']);
  });

  test('is patched on a maintenance branch although higher tags exist', async () => {
    const { world, origin, dev } = singlePackage({}, { tag: 'v3.4.0' });
    dev.git('push', '--quiet', 'origin', 'main:3.4');
    dev.commit('Later');
    dev.git('tag', 'v7.2.0');
    dev.git('tag', 'v7');
    dev.push();
    const repo = world.checkout({ branch: '3.4' });
    expect(await world.action({ bump: 'minor' }, { repo })).toFailWith(
      '3.5.0 is outside the line of the branch "3.4"',
    );
    expect((await world.action({ bump: 'patch' }, { repo })).outputs.tag).toBe('v3.4.1');
    expect(origin.id('v3.4.1^{}')).toBe(origin.id('3.4'));
  });

  test('takes its message, author, prefix, version field and version files from the config', async () => {
    const { world, origin } = singlePackage({
      'composer-release.json': {
        bump: 'major',
        'commit-message': 'chore: {version} as {tag}',
        author: 'Release Bot <bot@example.com>',
        'tag-prefix': 'sdk-v',
        'add-version': true,
        'version-files': ['VERSION', "src/App.php => const VERSION = '{version}'"],
      },
      VERSION: '0.0.0\r\n',
      'src/App.php': "<?php class App { const VERSION = '0.0.0-dev'; const OTHER = '0.0.0'; }\n",
    });
    expect(await world.action({ bump: '' })).toSucceed();
    expect(origin.git('log', '-1', '--format=%s|%an|%ce', 'sdk-v1.0.0')).toBe(
      'chore: 1.0.0 as sdk-v1.0.0|Release Bot|bot@example.com',
    );
    expect(origin.json('main', 'composer.json').version).toBe('1.0.0');
    expect(origin.show('main', 'VERSION')).toBe('1.0.0\r\n');
    expect(origin.show('main', 'src/App.php')).toContain(
      "VERSION = '1.0.0'; const OTHER = '0.0.0'",
    );
  });

  test('counts only its own folder and prefix when it lives in a sub-folder', async () => {
    const { world, origin, dev } = singlePackage({ 'sdk/composer.json': manifest('acme/sdk') });
    const inputs = { 'working-directory': './sdk/', 'tag-prefix': 'sdk-v' };
    dev.land('fix: in the sdk', { 'sdk/a.php': '1' });
    dev.land('feat: elsewhere', { 'a.php': '1' });
    expect((await world.action(inputs)).outputs.tag).toBe('sdk-v0.0.1');
    expect((await world.action({})).outputs.tag).toBe('v1.3.0');
    expect(origin.tags()).toEqual(['sdk-v0.0.1', 'v1.2.3', 'v1.3.0']);
  });
});

describe('npm', () => {
  const lock = (version) => ({
    version,
    packages: { '': { version }, 'node_modules/x': { version: '1.2.3' } },
  });

  test('a package.json in step with composer.json is released with it, lock and BOM included', async () => {
    const { world, origin } = singlePackage({
      'package.json': '\uFEFF{"name": "lib", "version": "1.2.3"}\n',
      'package-lock.json': lock('1.2.3'),
    });
    const run = await world.action({ bump: 'patch' });
    expect(run.result.packages.map(({ type }) => type)).toEqual(['composer', 'npm']);
    expect(origin.show('main', 'package.json')).toBe('\uFEFF{"name": "lib", "version": "1.2.4"}\n');
    expect(origin.json('main', 'package-lock.json')).toEqual(lock('1.2.4'));
  });

  test.each([{ private: true, version: '1.2.3' }, { version: '0.0.1' }])(
    'tooling (%j) is left alone',
    async (fields) => {
      const { world, origin } = singlePackage({ 'package.json': { name: 'tooling', ...fields } });
      expect((await world.action({ bump: 'patch' })).result.packages).toHaveLength(1);
      expect(origin.subjects()[0]).toBe('Work');
    },
  );

  test('workspaces get their ranges and their entries in the root lock', async () => {
    const world = new World();
    const a = (version) => ({ name: '@acme/a', version });
    const b = (version) => ({
      name: '@acme/b',
      version,
      dependencies: { '@acme/a': `^${version}`, left: '^1.0.0' },
    });
    const { origin } = world.project({
      'libs/a/package.json': a('1.0.0'),
      'libs/b/package.json': b('1.0.0'),
      'package-lock.json': { packages: { 'libs/a': a('1.0.0'), 'libs/b': b('1.0.0') } },
    });
    expect(await world.action({ bump: 'major', packages: 'libs/*' })).toSucceed();
    expect(origin.json('v2.0.0', 'libs/b/package.json')).toEqual(b('2.0.0'));
    expect(origin.json('v2.0.0', 'package-lock.json').packages).toEqual({
      'libs/a': a('2.0.0'),
      'libs/b': b('2.0.0'),
    });
  });
});

describe('a monorepo', () => {
  test('reaches its mirrors exactly, with raised constraints and aliases', async () => {
    const { world, origin, dev, core, http } = monorepo({
      'packages/core/composer.json': manifest('acme/core', {
        extra: { 'branch-alias': { 'dev-main': '1.x-dev', 'dev-old': '0.9-dev' } },
      }),
      'packages/core/.hidden': 'dot',
      'packages/core/old.txt': 'to be deleted',
      'packages/core/naïve 名前.txt': 'name',
      'packages/core/bin/run': '#!/bin/sh\n',
    });
    fs.chmodSync(path.join(dev.path, 'packages/core/bin/run'), 0o755);
    fs.symlinkSync('bin/run', path.join(dev.path, 'packages/core/link'));
    dev.land('A private message');
    expect(await world.action({ version: 'v1.0.0' })).toSucceed();
    dev.land('Delete', { 'packages/core/old.txt': null });
    const run = await world.action({ bump: 'major' });

    expect(run).toSucceed();
    expect(core.tree('v2.0.0')).toBe(origin.tree('v2.0.0', 'packages/core'));
    expect(http.tree('main')).toBe(origin.tree('v2.0.0', 'packages/http'));
    expect(http.json('v2.0.0', 'composer.json').require).toEqual({ 'acme/core': '^2.0' });
    expect(core.json('main', 'composer.json').extra['branch-alias']).toEqual({
      'dev-main': '2.x-dev',
      'dev-old': '0.9-dev',
    });
    expect(core.subjects()).toEqual(['Release v2.0.0', 'Release v1.0.0']);
    expect(run.result.packages[1].split).toEqual({
      repository: 'acme/core',
      mode: 'snapshot',
      commit: core.id(),
      status: 'pushed',
    });
    core.git('fsck', '--strict');
  });

  test('a dry run shows the diff and the plan, and changes nothing', async () => {
    const { world, origin, core } = monorepo({}, { tag: 'v1.0.0' });
    const repo = world.checkout();
    const state = () => [origin.refs(), core.refs(), repo.refs(), repo.status()];
    const before = state();
    const run = await world.action(
      { bump: 'major', 'dry-run': 'TRUE', composer: 'run-script test' },
      { repo },
    );
    expect(run.outputs).toMatchObject({ released: 'false', version: '2.0.0' });
    expect(run.log).toContain('+        "acme/core": "^2.0"');
    expect(run.log).toContain('Would run: composer run-script test');
    expect(run.result.packages[1].split.status).toBe('planned');
    expect(state()).toEqual(before);
  });

  test('an unversioned package is mirrored but not edited or tagged, and a prefix stays off mirrors', async () => {
    const { world, origin, core, http } = monorepo({
      'composer-release.json': {
        'tag-prefix': 'php/v',
        packages: [{ path: 'packages/http', versioned: false }],
        'split-targets': { 'packages/*': 'acme/{name}' },
      },
    });
    expect(await world.action({ version: '2.0.0' })).toSucceed();
    expect([origin.tags(), core.tags(), http.tags()]).toEqual([['php/v2.0.0'], ['v2.0.0'], []]);
    expect(http.json('main', 'composer.json').require).toEqual({ 'acme/core': '^1.0' });
  });

  test('a sparse, partial checkout releases all of it', async () => {
    const { world, origin, http } = monorepo({}, { tag: 'v1.0.0' });
    const repo = world.checkout({ flags: ['--filter=blob:none'] });
    repo.git('sparse-checkout', 'set', 'packages/core');
    expect(await world.action({ bump: 'major' }, { repo })).toSucceed();
    expect(http.tree('v2.0.0')).toBe(origin.tree('v2.0.0', 'packages/http'));
    expect(origin.git('diff', '--name-only', 'main~', 'main')).toBe('packages/http/composer.json');
  });

  test('a project of afeefa/package-manager works unchanged', async () => {
    const world = new World();
    const { origin } = world.project({
      'composer.json': manifest('acme/root', { version: '9.9.9' }),
      '.afeefa/package/release/version.txt': '0.4.7\n',
      '.afeefa/package/release/packages.php': `<?php
        use Afeefa\\Component\\Package\\Package\\Package;
        use Symfony\\Component\\Filesystem\\Path;
        return [
          Package::composer()->path(Path::join(getcwd(), 'server'))->split('git@github.com:acme/server.git'),
          Package::npm()->path(Path::join(getcwd(), 'client')),
        ];`,
      'server/composer.json': manifest('acme/server', { version: '0.4.7' }),
      'server/tests/vendor/x.php': 'left out',
      'server/tests/Test.php': 'kept',
      'client/package.json': { name: 'client', version: '0.4.7' },
    });
    const server = world.bare('acme/server');
    expect((await world.action({ bump: 'patch' })).outputs).toMatchObject({
      tag: 'v0.4.8',
      'previous-version': '0.4.7',
    });
    expect(origin.git('diff', '--name-only', 'main~', 'main').split('\n')).toEqual([
      '.afeefa/package/release/version.txt',
      'client/package.json',
      'server/composer.json',
    ]);
    expect(server.git('ls-tree', '-r', '--name-only', 'v0.4.8')).toBe(
      'composer.json\ntests/Test.php',
    );
  });
});
