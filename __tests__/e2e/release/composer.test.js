import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { PROJECT, start } from '../../support/bundle.js';
import { composer, OFFLINE } from '../../support/composer.js';
import { snippets } from '../../support/snippets.js';
import { describeWith } from '../../support/tools.js';
import { manifest, monorepo, singlePackage, World } from '../../support/world.js';

const ENV = { COMPOSER_DISABLE_NETWORK: '1', COMPOSER_ALLOW_SUPERUSER: '1' };

function withScripts(scripts, files) {
  const project = singlePackage({
    'composer.json': manifest('acme/lib', { version: '1.2.3', repositories: OFFLINE, scripts }),
    ...files,
  });
  project.world.variables = ENV;
  return { ...project, repo: project.world.checkout() };
}

describeWith('composer', 'with the real Composer', () => {
  test('a major release of dependent packages installs from the mirrors and autoloads', async () => {
    const world = new World();
    const { dev } = world.project({}, { tag: 'v1.0.0' });
    fs.cpSync(path.join(PROJECT, 'examples/monorepo'), dev.path, { recursive: true });
    dev.land('Add the packages');
    const mirrors = ['core', 'http'].map((name) => ({
      type: 'vcs',
      url: world.bare(`acme/${name}`).path,
    }));
    expect(await world.action({ bump: 'major' })).toSucceed();

    const app = world.repo();
    app.write({
      'composer.json': { repositories: [...mirrors, ...OFFLINE], require: { 'acme/http': '^2.0' } },
    });
    expect(await composer(world, app, 'install')).toSucceed();
    const code =
      'require "vendor/autoload.php"; echo Acme\\Http\\Response::body(), " ", Composer\\InstalledVersions::getPrettyVersion("acme/core");';
    expect((await start('php', ['-r', code], { cwd: app.path, env: world.env }).done).stdout).toBe(
      'Hello over HTTP v2.0.0',
    );
  });

  test('a fresh lock stays fresh, and a stale one is not made to look fresh', async () => {
    const { world, origin, dev } = withScripts({ test: 'true' });
    await composer(world, dev, 'update', '--no-install');
    dev.land('Lock');
    expect(await world.action({ bump: 'minor', 'composer-validate': true })).toSucceed();
    expect(origin.git('diff', '--numstat', 'main~', 'main', '--', 'composer.lock')).toBe(
      '1\t1\tcomposer.lock',
    );
    expect(await composer(world, world.checkout(), 'validate', '--check-lock')).toSucceed();

    dev.pull();
    dev.land('Forget the lock', {
      'composer.json': { ...origin.json('main', 'composer.json'), extra: { a: 1 } },
    });
    expect(await world.action({ bump: 'minor' })).toSucceed();
    expect(origin.git('diff', '--name-only', 'main~', 'main')).toBe('composer.json');
  });

  test("a lock that pins a sibling's old version stops the release, and the line it gives mends that", async () => {
    const { world, origin, dev } = monorepo({
      'composer.json': manifest('acme/monorepo', {
        require: { 'acme/core': '^1.0' },
        repositories: [{ type: 'path', url: 'packages/core' }, ...OFFLINE],
      }),
      'packages/core/composer.json': manifest('acme/core', { version: '1.0.0' }),
    });
    world.variables = ENV;
    await composer(world, dev, 'update', '--no-install');
    dev.land('Lock');
    const refused = await world.action({ bump: 'major' });
    expect(refused).toFailWith('composer.lock pins acme/core');
    expect(
      await world.action({ bump: 'major', composer: 'check-platform-reqs --lock' }),
    ).toFailWith('composer.lock pins acme/core');
    expect(
      await world.action({ bump: 'major', composer: /setting: (.*)/.exec(refused.errors)[1] }),
    ).toSucceed();
    expect(origin.json('v2.0.0', 'composer.lock').packages).toMatchObject([
      { name: 'acme/core', version: '2.0.0' },
    ]);
  });

  test('lines see the edits, and only tracked files and listed paths join the commit', async () => {
    const build = [
      'grep -o "1\\.3\\.0" composer.json > tracked.txt',
      'mkdir build',
      'echo js > build/app.js',
      'echo x > stray.txt',
      'git add stray.txt',
    ];
    const { world, origin, repo } = withScripts(
      { build },
      { 'tracked.txt': '', '.gitignore': 'build/\n' },
    );
    expect(
      await world.action(
        { bump: 'minor', composer: 'composer run-script "build"', 'commit-paths': 'build/' },
        { repo },
      ),
    ).toSucceed();
    expect(origin.git('diff', '--name-only', 'main~', 'v1.3.0').split('\n')).toEqual([
      'build/app.js',
      'composer.json',
      'tracked.txt',
    ]);
    expect([origin.show('main', 'tracked.txt'), repo.id('HEAD'), repo.status()]).toEqual([
      '1.3.0\n',
      origin.id(),
      '?? stray.txt',
    ]);
  });

  test('lines can run in each package, and what they change reaches the mirror', async () => {
    const { world, core, http } = monorepo();
    expect(
      await world.action(
        { version: '1.0.0', composer: 'config extra.built yes', 'composer-in': 'packages' },
        { env: ENV },
      ),
    ).toSucceed();
    expect([core, http].map((mirror) => mirror.json('v1.0.0', 'composer.json').extra)).toEqual([
      { built: 'yes' },
      { built: 'yes' },
    ]);
  });

  const MESS = [
    'echo changed > tracked.txt',
    'mkdir -p new/deep',
    'touch new/deep/file',
    'git add --all',
  ];

  test('a failing line shows its output, and the working copy is put back', async () => {
    const { world, origin, repo } = withScripts(
      { test: [...MESS, 'echo 3 tests failed; exit 3'] },
      { 'tracked.txt': 'kept', 'local.ini': '' },
    );
    repo.write({ 'mine.txt': 'untracked', 'local.ini': 'mine' });
    repo.git('update-index', '--assume-unchanged', 'local.ini');
    const run = await world.action({ bump: 'minor', composer: 'test' }, { repo });
    expect(run).toFailWith(/"test" failed .* exit code 3[^]*3 tests failed/);
    const saved = /git diff HEAD (\w+)/.exec(run.log)[1];
    expect(repo.git('diff', '--name-only', 'HEAD', saved)).toBe(
      'composer.json\nnew/deep/file\ntracked.txt',
    );
    expect(fs.readFileSync(path.join(repo.path, 'local.ini'), 'utf8')).toBe('mine');
    expect([repo.status(), fs.existsSync(path.join(repo.path, 'new')), origin.tags()]).toEqual([
      '?? mine.txt',
      false,
      ['v1.2.3'],
    ]);
  });

  test('Ctrl-C during a line puts the working copy back', async () => {
    const { world, origin, repo } = withScripts(
      { test: [...MESS, 'touch started; sleep 600'] },
      { 'tracked.txt': 'kept' },
    );
    const { child, done } = world.startAction({ bump: 'minor', composer: 'test' }, { repo });
    while (child.exitCode === null && !fs.existsSync(path.join(repo.path, 'started')))
      await sleep(20);
    process.kill(-child.pid, 'SIGINT');
    expect(await done).toFailWith('Interrupted');
    expect([repo.status(), origin.tags()]).toEqual(['', ['v1.2.3']]);
  });

  test('scripts get no secret and cannot issue workflow commands', async () => {
    const { world, repo } = withScripts({
      spy: ['env > env.txt', 'echo "::set-output name=a::b"; echo "x ##[add-path]/evil"'],
    });
    const env = {
      GITHUB_TOKEN: 'the-token',
      GITHUB_ARTIFACTS: '/runner/files/artifacts',
      FORGEJO_ENV: '/runner/files/env',
      ALIAS: 'has the-token inside',
      COMPOSER_AUTH: '{"bearer":{"example.com":"for-composer"}}',
    };
    const run = await world.action(
      { command: 'composer', composer: 'spy', token: 'the-token', 'split-token': 'the-other' },
      { repo, env },
    );
    const seen = fs.readFileSync(path.join(repo.path, 'env.txt'), 'utf8');
    expect(seen).toContain('for-composer');
    expect(seen).toMatch(/GITHUB_EVENT_PATH/);
    expect(seen).not.toMatch(/the-token|the-other|GITHUB_OUTPUT|runner\/files/);
    expect(new Set(run.commands.map(({ name }) => name))).toEqual(
      new Set(['add-mask', 'group', 'endgroup']),
    );
    expect(run.outputs).toMatchObject({
      'exit-code': '0',
      output: expect.stringContaining('::set-output name=a::b'),
    });
  });

  test('composer-validate adds its own verdict', async () => {
    const { world } = singlePackage({ 'composer.json': { name: 'acme/lib', license: 'MIT' } });
    const run = await world.action(
      { command: 'validate', 'composer-validate': true, 'ignore-rules': 'description-missing' },
      { env: ENV },
    );
    expect(run).toFailWith(/composer validate rejects it[^]*description/);
  });
});

describeWith('npm', "the manual's recipe for a build", () => {
  test('runs npm after the version is written, and releases what it builds', async () => {
    const [, config] = snippets('json config').find(([, text]) => text.includes('npm run build'));
    const build = 'mkdir -p public/build && echo $npm_package_version > public/build/version';
    const { world, origin } = singlePackage({
      'composer-release.json': config,
      'package.json': { name: 'lib', version: '1.2.3', scripts: { build } },
      'package-lock.json': { name: 'lib', version: '1.2.3', lockfileVersion: 3, packages: {} },
      '.gitignore': 'public/build\n',
    });
    const env = {
      npm_config_offline: 'true',
      npm_config_audit: 'false',
      npm_config_update_notifier: 'false',
    };
    await world.action({ bump: 'minor' }, { env });
    expect(origin.show('v1.3.0', 'public/build/version')).toBe('1.3.0\n');
  });
});
