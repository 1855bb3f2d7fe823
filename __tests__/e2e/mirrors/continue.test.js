import { importHistory } from '../../support/fast-import.js';
import { serveAsGitHub } from '../../support/git-server.js';
import { manifest, servedMonorepo, World } from '../../support/world.js';

const CORE = 'packages/core';
const touch = (text) => ({ [`${CORE}/src/Core.php`]: text });

/** The example monorepo, with only `core` mirrored. `split` gives that mirror's part of the result. */
async function project(files, options) {
  const config = { 'composer-release.json': { 'split-targets': `${CORE} => acme/core` } };
  const scene = await servedMonorepo({ ...config, ...files }, options);
  const split = async (mode, inputs) => {
    const run = await scene.world.action({ command: 'split', 'split-mode': mode ?? '', ...inputs });
    return { ...run.result.packages[0]?.split, log: run.log };
  };
  return { ...scene, split };
}

function mergeBranchFrom({ dev }, fork, message, files) {
  dev.git('switch', '--quiet', '-C', 'topic', fork);
  dev.commit(message, files);
  dev.git('switch', '--quiet', 'main');
  dev.git('merge', '--quiet', '--no-ff', '-m', `Merge: ${message}`, 'topic');
  dev.push();
}

test('a merge that drops the tip from a fresh split goes through, and a dry run says how', async () => {
  const scene = await project(touch('1'));
  const { origin, dev, core, split } = scene;
  const fork = dev.id();
  dev.land('Change', touch('2'));
  const revert = dev.land('Revert', touch('1'));
  expect((await split('history')).log).toContain('got main, with 3 new commits.');
  mergeBranchFrom(scene, fork, 'Docs', { 'README.md': '' });
  dev.land('Again', touch('3'));
  scene.world.variables.RUNNER_DEBUG = '1';
  expect((await split('auto', { 'dry-run': true })).log).toContain(
    `(history: 1 commit, continued from ${core.id().slice(0, 10)}, the copy of ${revert.slice(0, 10)})`,
  );
  await split('auto');
  expect([core.subjects(), core.tree()]).toEqual([
    ['Again', 'Revert', 'Change', 'Start'],
    origin.tree('main', CORE),
  ]);
});

test.each([
  ['message', {}, ['Next', 'Start', 'Typo']],
  ['content', touch('mended'), ['Next', 'Start', 'Typo', 'Typo']],
])("the last commit's %s can be amended", async (what, files, subjects) => {
  const { dev, core, split } = await project();
  dev.land('Typo', touch('2'));
  await split('history');
  dev.write(files);
  dev.git(
    'commit',
    '--quiet',
    '--all',
    '--amend',
    ...(what === 'message' ? ['-m', 'Mended'] : ['--no-edit']),
  );
  dev.commit('Next', touch('3'));
  dev.git('push', '--quiet', '--force', 'origin', 'main');
  expect(await split('auto')).toMatchObject({ mode: 'history', status: 'pushed' });
  expect([core.subjects().sort(), core.show('main', 'src/Core.php')]).toEqual([subjects, '3\n']);
});

test('a change of exclude does not publish the history again', async () => {
  const { dev, core, split } = await project({ [`${CORE}/tests/CoreTest.php`]: '' });
  dev.land('One', touch('1'));
  dev.land('Two', touch('2'));
  await split('history');
  const packages = [{ path: CORE, exclude: ['tests'] }];
  const config = { packages, 'split-targets': `${CORE} => acme/core` };
  dev.land('Exclude', { 'composer-release.json': config, ...touch('3') });
  expect(await split('auto')).toMatchObject({ mode: 'history', status: 'pushed' });
  expect([core.subjects(), core.git('ls-tree', '--name-only', 'main')]).toEqual([
    ['Exclude', 'Two', 'One', 'Start'],
    'composer.json\nsrc',
  ]);
});

test("a joining commit never carries the head's message", async () => {
  const { dev, core, split } = await project({ [`${CORE}/tests/CoreTest.php`]: '' });
  dev.land('One', touch('1'));
  await split('history');
  const packages = [{ path: CORE, exclude: ['tests'] }];
  const config = { packages, 'split-targets': `${CORE} => acme/core` };
  dev.land('Secret plans for the app', { 'composer-release.json': config });
  await split('history');
  expect(core.subjects()).toEqual(['Update from the source', 'One', 'Start']);
});

test('snapshots turn into history from here on, and the past stays private for good', async () => {
  const scene = await project();
  const { origin, dev, core, split } = scene;
  const fork = dev.land('Secret one', touch('1'));
  dev.git('tag', 'v1.0.0');
  dev.land('Secret two', touch('2'));
  await split('snapshot');
  dev.land('Public', touch('3'));
  await split('history');
  mergeBranchFrom(scene, fork, 'Unrelated', { 'README.md': '' });
  mergeBranchFrom(scene, fork, 'From long ago', { [`${CORE}/old`]: '' });
  expect((await split('auto')).mode).toBe('history');
  await split('auto', { version: '1.0.0' });
  expect(core.git('log', '--all', '--format=%s').split('\n').sort()).toEqual([
    'From long ago',
    'Merge: From long ago',
    'Public',
    'Release v1.0.0',
    'Update from main',
  ]);
  expect([core.tree(), core.tree('v1.0.0')]).toEqual([
    origin.tree('main', CORE),
    origin.tree(fork, CORE),
  ]);
  core.git('fsck', '--strict');
});

test('one snapshot is the way past a commit that was made on the mirror', async () => {
  const { world, dev, core, split } = await project();
  await split('history');
  world.clone(core).land('Hotfix', { 'fix.txt': 'x' });
  await split('snapshot');
  dev.land('Next', touch('2'));
  await split('history');
  expect(core.subjects()).toEqual(['Next', 'Update from main', 'Hotfix', 'Start']);
});

test('the import of a public package is no reason to publish private messages', async () => {
  const world = new World();
  const [origin, mirror] = [world.bare('acme/monorepo'), world.bare('acme/core')];
  importHistory(mirror, [{ parents: [], files: { file: '1' } }]);
  importHistory(origin, [
    { parents: [], files: { 'lib/core/file': '1' } },
    { parents: [0], files: { 'lib/core/file': '2', app: '' }, message: 'Secret plans' },
  ]);
  await serveAsGitHub(world);
  await world.action({ command: 'split', 'split-targets': 'lib/core => acme/core' });
  expect(mirror.subjects()).toEqual(['Update from main', 'Commit 0']);
});

describe("another splitter's mirror", () => {
  // In commit 3 and again in commit 6, a branch's change to the folder is merged away.
  const SOURCE = [
    [[], '1'],
    [[0], '2'],
    [[0], 'x'],
    [[1, 2], '2'],
    [[3], '3'],
    [[0], 'y'],
    [[4, 5], '3'],
    [[6], '4'],
  ];
  const commitOf = (index, parents, folder, message) => ({
    parents,
    files: { [`${folder}file`]: SOURCE[index][1], ...(folder && { app: '' }) },
    person: `Ada <ada@example.com> ${1_700_000_000 + index} +0100`,
    message: message(index),
  });
  const raw = (index) => `Commit\n${index}\n`;

  test.each([
    ['splitsh-lite <2.8.0', raw, [0, 1, 4, 7]],
    ['splitsh-lite <1.8.2', (index) => `Commit ${index}\n\n`, [0, 1, 4, 7]],
  ])('of %s gets the ids of its rule set', async (_, message, kept) => {
    const world = new World();
    const [origin, mirror] = [world.bare('acme/monorepo'), world.bare('acme/core')];
    importHistory(
      origin,
      SOURCE.map(([parents], index) => commitOf(index, parents, 'lib/', raw)),
    );
    const ids = importHistory(
      mirror,
      kept.map((index, at) => commitOf(index, at ? [at - 1] : [], '', message)),
    );
    mirror.git('update-ref', 'refs/heads/main', ids.at(-2));
    await serveAsGitHub(world);
    await world.action({ command: 'split', 'split-targets': 'lib => acme/core' });
    expect(mirror.id()).toBe(ids.at(-1));
  });

  test('of git filter-branch is continued with each commit once', async () => {
    const { world, dev, core, split } = await project();
    dev.git('config', 'user.name', 'Ada Jr.');
    dev.land('Second', touch('2'));
    const copy = world.clone(dev);
    const env = { FILTER_BRANCH_SQUELCH_WARNING: '1' };
    copy.gitWith({ env }, 'filter-branch', '--prune-empty', '--subdirectory-filter', CORE);
    copy.git('push', '--quiet', core.path, 'main');
    dev.land('Third', touch('3'));
    await split('auto');
    expect([core.subjects(), core.id('main~')]).toEqual([['Third', 'Second', 'Start'], copy.id()]);
  });
});

test.each(['snapshot', 'history'])(
  "a side branch's %s prerelease leaves a configured branch alone",
  async (mode) => {
    const { world, origin, dev, core, split } = await project({
      'composer-release.json': {
        packages: [{ path: CORE, branch: 'master', 'split-mode': mode }],
        'split-targets': `${CORE} => acme/core`,
      },
    });
    await split();
    const master = core.id('master');
    dev.git('switch', '--quiet', '-c', 'experiment');
    dev.commit('Try', touch('alpha'));
    dev.push();
    await world.action(
      { version: '2.0.0-alpha.1' },
      { repo: world.checkout({ branch: 'experiment' }) },
    );
    expect([core.id('master'), core.tree('v2.0.0-alpha.1')]).toEqual([
      master,
      origin.tree('experiment', CORE),
    ]);
  },
);

test('a backport is released after the package was renamed on main', async () => {
  const { world, dev, core, split } = await project();
  dev.git('push', '--quiet', 'origin', 'main:1.x');
  dev.land('Rename', { [`${CORE}/composer.json`]: manifest('acme/kernel') });
  await split('snapshot');
  await world.action({ version: '1.0.1' }, { repo: world.checkout({ branch: '1.x' }) });
  expect(core.json('v1.0.1', 'composer.json').name).toBe('acme/core');
});

test.each(['snapshot', 'history'])(
  'a %s update fetches only recent commits of the source',
  async (mode) => {
    const world = new World();
    const [origin, mirror] = [
      world.bare('acme/monorepo'),
      world.bare('acme/lib'),
      world.bare('acme/idle'),
    ];
    const commits = Array.from({ length: 900 }, (_, index) => ({
      parents: index ? [index - 1] : [],
      files: { 'lib/file': `${index}`, 'idle/file': '' },
    }));
    const ids = importHistory(origin, commits);
    const inputs = {
      command: 'split',
      'split-mode': mode,
      'split-targets': 'lib => acme/lib\nidle => acme/idle',
    };
    await serveAsGitHub(world);
    origin.git('update-ref', 'refs/heads/main', ids.at(-4));
    await world.action(inputs);
    origin.git('update-ref', 'refs/heads/main', ids.at(-1));
    const repo = world.checkout();
    await world.action(inputs, { repo });
    expect([mirror.tree(), mirror.subjects().length]).toEqual([
      origin.tree('main', 'lib'),
      mode === 'history' ? 900 : 2,
    ]);
    expect(repo.subjects().length).toBeLessThan(50);
  },
);
