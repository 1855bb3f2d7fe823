import { init, mirror, released } from './released.js';
import { manifest } from '../../support/world.js';

const alias = (line) => ({ extra: { 'branch-alias': { 'dev-main': `${line}-dev` } } });
const npm = (name, version, more) => ({ name, version, ...more });

test('a single package: what followed the tags is kept up, and nothing else is touched', async () => {
  const project = released(
    ['1.1.0', '1.2.0', '1.2.1', '1.2.2', '1.2.3'],
    (version) => ({
      'composer.json': manifest('acme/lib'),
      'package.json': npm('lib', version, { private: true }),
      'helper/package.json': npm('helper', '1.0.0'),
      'ext_emconf.php': `<?php\n$conf = ['version' => '${version}'];\n`,
      'src/Late.php': `<?php\nconst NUMBER = '${version.replace('1.2.3', '1.2.2')}';\n`,
      'src/Wire.php': "<?php\nconst VERSION = '1.2.3';\n",
      'dist/app.js': `/* ${version} */ run(${JSON.stringify(btoa(version))});\n`,
      'js/a/package.json': npm('a', version, { private: true }),
      'js/b/package.json': npm('b', version, { private: true, dependencies: { a: `^${version}` } }),
      'CHANGELOG.md': 'See the [releases](https://github.com/acme/monorepo/releases).\n',
    }),
    { prefix: 'release-' },
  );
  const { world, origin, dev } = project;
  const { stdout, config } = await init(project);
  expect([config.constraints, config['next-dev']]).toEqual(['lockstep', undefined]);
  expect(stdout).toMatch(
    /release-1.2.3 would differ in 2 files:\n- dist\/app.js: .*"commit-paths".*\n- src\/Late.php: It would be brought up to date/,
  );
  dev.land('fix: set up releases');
  expect(await world.cli(dev, ['release', 'patch'])).toSucceed();
  expect(origin.git('diff', '--name-only', 'release-1.2.4^', 'release-1.2.4').split('\n')).toEqual([
    'dist/app.js',
    'ext_emconf.php',
    'js/a/package.json',
    'js/b/package.json',
    'package.json',
    'src/Late.php',
  ]);
  expect(origin.show('release-1.2.4', 'src/Late.php')).toContain("'1.2.4'");
});

test("monorepo-builder's habit is learned from the tags, although the last is on a later merge", async () => {
  const packages = (constraint, line) => ({
    'composer.json': manifest('acme/monorepo'),
    'packages/core/composer.json': manifest('acme/core', alias(line)),
    'packages/http/composer.json': manifest('acme/http', {
      require: { 'acme/core': constraint },
      ...alias(line),
    }),
  });
  const project = released(
    ['1.4.0', '1.4.1'],
    (version) => (version === '1.4.0' ? packages('^1.4', '1.4') : packages('^1.4.1', '1.5')),
    { afterwards: () => packages('^1.5', '1.5') },
  );
  const { world, origin, dev } = project;
  dev.git('checkout', '--quiet', '--detach', 'v1.4.1');
  const late = dev.commit('Mend a typo', { 'README.md': 'Hello!\n' });
  dev.git('checkout', '--quiet', '--detach', 'v1.4.1^');
  dev.git('merge', '--quiet', '--no-ff', '--no-edit', late);
  dev.git('tag', '--force', 'v1.4.1');
  dev.git('checkout', '--quiet', '-B', 'main');
  dev.commit('Go on', packages('^1.5', '1.5'));
  dev.git('push', '--quiet', '--force', '--tags', 'origin', 'main');

  const { stdout, config } = await init(project);
  expect(config).toMatchObject({ constraints: 'lockstep', 'next-dev': 'minor' });
  expect(stdout).toContain('gh repo create acme/core --$VISIBILITY');
  expect(stdout).toMatch(/same files on origin[^]*refused:\n- 2 mirrors must be created/);
  for (const name of ['acme/core', 'acme/http']) world.bare(name);
  expect((await init(project)).stdout).toContain('v1.4.1 would have come out the same.');
  dev.land('fix: set up releases');
  expect(await world.cli(dev, ['release', 'patch'])).toSucceed();
  const required = (revision) => origin.json(revision, 'packages/http/composer.json').require;
  expect(['v1.4.2', 'main'].map(required)).toEqual([
    { 'acme/core': '^1.4.2' },
    { 'acme/core': '^1.5' },
  ]);
});

test("the mirrors' tags outweigh a stale alias, and show gaps, a stray tag and a line of its own", async () => {
  const project = released(['0.7.0', '0.7.1', '0.7.2'], (version) => ({
    'composer.json': manifest('acme/monorepo'),
    'packages/stale/composer.json': manifest('acme/stale', alias('1.6')),
    'packages/stale/work.txt': btoa(version),
    'packages/idle/composer.json': manifest('acme/idle'),
    'packages/own/composer.json': manifest('acme/own'),
    'packages/own/work.txt': btoa(version),
  }));
  const all = { 'v9.0.0': 'v0.7.0', 'v0.7.1': 'v0.7.1', 'v0.7.2': 'v0.7.2' };
  mirror(project, 'acme/stale', 'packages/stale', all);
  mirror(project, 'acme/idle', 'packages/idle', { 'v0.7.0': 'v0.7.0' });
  mirror(project, 'acme/own', 'packages/own', { 'v0.7.1': 'v0.7.2' });
  const { stdout, config } = await init(project);
  expect(config).toMatchObject({
    packages: ['.', 'packages/idle', 'packages/stale', { path: 'packages/own', group: 'own' }],
    unchanged: 'skip',
    'ignore-tags': ['v9.0.0'],
  });
  expect(stdout).not.toContain('refused');
});

test('without tags on origin, each package goes on from its mirror, even two of one name', async () => {
  const project = released([], () => ({}));
  const { world, origin, dev } = project;
  dev.land('Add the packages', {
    'composer.json': manifest('acme/monorepo'),
    'packages/core/composer.json': manifest('acme/core'),
    'packages/http/composer.json': manifest('acme/http'),
    'js/core/package.json': npm('@acme/core', '4.0.0'),
  });
  const core = mirror(project, 'acme/core', 'packages/core', { 'v2.3.1': 'main' });
  const http = mirror(project, 'acme/http', 'packages/http', { '0.5.0': 'main' });
  expect((await init(project)).stdout).toContain('Origin has no release of this branch to replay.');
  dev.land('fix: both', { 'packages/core/a.txt': '', 'packages/http/a.txt': '' });
  expect(await world.cli(dev, ['release', 'patch'])).toSucceed();
  expect([core.tags().at(-1), http.tags().at(-1)]).toEqual(['v2.3.2', '0.5.1']);
  expect(origin.tags()).toEqual(['core/v2.3.2', 'http/v0.5.1', 'js-core/v4.0.1']);
});

test('names what a dry run would refuse, and only guesses in a shallow clone', async () => {
  const code = (version) => ({ 'src/Lib.php': `<?php\nconst VERSION = '${version}';\n` });
  const project = released(
    ['1.9.2', '1.9.3'],
    (version) => ({ 'composer.json': manifest('acme/lib'), ...code(version) }),
    { prefix: 'sdk-v' },
  );
  const { world, dev } = project;
  dev.land('Begin the next major', code('2.0.0-dev'));
  const full = await init(project);
  expect(full.stdout).toMatch(/would be refused:\n- .*src\/Lib.php/);
  expect(full.stdout).toContain('sdk-v1.9.3 would have had the same files on origin.');

  const shallow = await init({ world, dev: world.checkout() });
  expect(shallow.stdout).toContain('This clone is shallow');
  expect(shallow.stdout).not.toContain('With this config');
  expect(shallow.config).toEqual(full.config);
  expect(full.config['tag-prefix']).toBe('sdk-v');
});

test('a mirror that cannot be reached gives a note, and the replay goes ahead', async () => {
  const project = released(['1.0.0', '1.0.1'], () => ({
    'composer.json': manifest('acme/monorepo'),
    'lib/composer.json': manifest('acme/lib'),
  }));
  project.world.bare('acme/lib').write({ config: '[core]\nrepositoryformatversion = 99\n' });
  const { stdout } = await init(project);
  expect(stdout).toMatch(/1 mirror could not be read \(acme\/lib\).* best guess/);
  expect(stdout).not.toContain('gh repo create');
  expect(stdout).toMatch(/v1.0.1 would have had the same files[^]*1 mirror cannot be read/);
});

test('a package.json that a release bumps anyway gets no pattern as well', async () => {
  const project = released(['1.0.0', '1.1.0', '1.1.1', '1.1.2', '1.1.3', '1.2.0'], (version) => ({
    'composer.json': manifest('acme/lib'),
    'package.json': npm('lib', version.replace(/\d+$/, '0')),
    'src/Lib.php': `<?php // ${btoa(version)}\n`,
  }));
  const { stdout, config } = await init(project);
  expect(config['version-files']).toBeUndefined();
  expect(stdout).not.toContain('refused');
});

test('the replay leaves out a version file that came after the release', async () => {
  const { world, dev } = released(['1.0.0', '1.0.1'], (version) => ({
    'composer.json': manifest('acme/lib'),
    'src/Lib.php': `<?php // ${btoa(version)}\n`,
  }));
  dev.land('Keep the version in a file', {
    VERSION: '1.0.1\n',
    'composer-release.json': { 'version-files': ['VERSION'] },
  });
  const { stdout } = await init({ world, dev });
  expect(stdout).toContain('v1.0.1 would have come out the same.');
});
