import { monorepo, singlePackage } from '../../support/world.js';

const PATCH = { bump: 'patch' };
const LFS_POINTER = String.raw`version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 7\n`;
const BUILD = { ...PATCH, 'commit-paths': 'build' };

test("a release from a package's folder is refused, unless the folder is named", async () => {
  const { world, origin, dev } = monorepo({}, { tag: 'v1.2.3' });
  const inside = world.repo(`${dev.path}/packages/core`);
  const args = ['release', '--bump=patch'];
  expect(await world.cli(inside, args)).toFailWith('composer-release.json');
  expect(await world.cli(inside, [...args, '--working-directory=.', '--dry-run'])).toSucceed();
  expect(origin.tags()).toEqual(['v1.2.3']);
});

test('a sparse checkout without the config file still reaches the mirrors', async () => {
  const { world, core } = monorepo({}, { tag: 'v1.2.3' });
  const repo = world.checkout();
  repo.git('sparse-checkout', 'set', '--no-cone', '/composer.json');
  await world.action(PATCH, { repo });
  expect(core.tags()).toEqual(['v1.2.4']);
});

test('a fork whose branch tracks upstream is refused', async () => {
  const { world, dev, core } = monorepo({}, { tag: 'v1.2.3' });
  const fork = world.bare('ada/monorepo');
  dev.git('remote', 'rename', 'origin', 'upstream');
  dev.git('branch', '--quiet', '--set-upstream-to', 'upstream/main');
  dev.git('remote', 'add', 'origin', 'https://github.com/ada/monorepo.git');
  dev.push();
  expect(await world.cli(dev, ['release', '--bump=patch'])).toFailWith('may be a fork');
  expect([fork.tags(), core.tags()]).toEqual([['v1.2.3'], []]);
});

describe('commit-paths', () => {
  test('that an earlier step built are released, time and again', async () => {
    const { world, origin } = singlePackage({ 'build/app.js': 'old', 'build/gone.js': '' });
    const repo = world.checkout();
    repo.git('rm', '--quiet', 'build/gone.js');
    repo.write({ 'build/app.js': 'new' });
    await world.action(BUILD, { repo });
    expect([origin.show('v1.2.4', 'build/app.js'), origin.git('ls-tree', 'v1.2.4:build')]).toEqual([
      'new\n',
      expect.not.stringContaining('gone'),
    ]);
  });

  test('that hold a nested clone are refused', async () => {
    const { world, origin } = singlePackage();
    const repo = world.checkout();
    world.workingCopy(`${repo.path}/build/lib`, 'elsewhere').commit('Lib', { 'Lib.php': '' });
    expect(await world.action(BUILD, { repo })).toFailWith('build/lib');
    expect(origin.tags()).toEqual(['v1.2.3']);
  });

  test('that hold a Git LFS file are refused', async () => {
    const { world, origin } = singlePackage({ '.gitattributes': '*.zip filter=lfs -text\n' });
    const repo = world.checkout();
    repo.git('config', 'filter.lfs.clean', `cat >/dev/null; printf '${LFS_POINTER}'`);
    repo.write({ 'build/app.zip': 'content' });
    expect(await world.action(BUILD, { repo })).toFailWith(/build\/app\.zip.*LFS|LFS.*app\.zip/);
    expect(origin.tags()).toEqual(['v1.2.3']);
  });
});

test('a CRLF blob against .gitattributes is no uncommitted change', async () => {
  const { world, origin, dev } = singlePackage({ 'run.txt': 'a\r\n' });
  dev.write({ '.gitattributes': '* text eol=lf\n' });
  dev.git('add', '.gitattributes');
  dev.git('commit', '--quiet', '--message', 'Attributes');
  dev.push();
  const repo = world.checkout();
  repo.write({ 'run.txt': 'a\r\n' });
  expect(repo.status()).toBe(' M run.txt');
  await world.action({ ...PATCH, 'add-version': true }, { repo });
  expect(origin.show('v1.2.4', 'run.txt')).toBe('a\r\n');
});
