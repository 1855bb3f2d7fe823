import { importHistory } from '../../support/fast-import.js';
import { serveAsGitHub } from '../../support/git-server.js';
import { manifest, servedMonorepo, World, monorepo } from '../../support/world.js';

const CORE = 'packages/core';
const touch = (text) => ({ [`${CORE}/src/Core.php`]: text });
const split = (world, inputs, checkout) =>
  world.action({ command: 'split', ...inputs }, { repo: world.checkout(checkout) });
const coreOf = (run) => run.result.packages.find(({ path }) => path === CORE).split;

describe.each(['snapshot', 'history'])('in %s mode', (mode) => {
  const inputs = { 'split-mode': mode };

  test('a branch is mirrored once, and auto then keeps to that mode', async () => {
    const { world, origin, dev, core } = await servedMonorepo();
    dev.land('Second', touch('2'));
    expect(coreOf(await split(world, inputs))).toMatchObject({
      mode,
      status: 'pushed',
      commit: core.id(),
    });
    dev.land('Elsewhere', { 'README.md': 'x' });
    // An idle mirror's mode is worked out only where its tip tells it.
    const idle = { mode: mode === 'history' ? 'auto' : mode, status: 'up-to-date' };
    expect(coreOf(await split(world, {}))).toMatchObject(idle);
    dev.land('Third', touch('3'));
    const run = await split(world, {});
    expect(run.outputs.released).toBe('false');
    expect(core.tree()).toBe(origin.tree('main', CORE));
    expect(core.subjects()).toEqual(
      mode === 'history' ? ['Third', 'Second', 'Start'] : ['Update from main', 'Update from main'],
    );
  });

  test('an old tag or a late run never takes the branch back', async () => {
    const { world, origin, dev, core, http } = await servedMonorepo();
    await split(world, inputs);
    const old = dev.land('Second', touch('2'));
    dev.git('tag', 'v1.0.0');
    dev.land('Third', touch('3'));
    await split(world, inputs);
    const tip = core.id();

    expect(coreOf(await split(world, inputs, { commit: old })).status).toBe('skipped');
    const run = await split(world, inputs, { tag: 'v1.0.0' });
    expect(run.outputs).toMatchObject({ released: 'true', tag: 'v1.0.0', sha: old });
    expect([core.id(), core.tree('v1.0.0')]).toEqual([tip, origin.tree('v1.0.0', CORE)]);
    expect(http.id('v1.0.0^{}')).toBe(http.id());
    expect(coreOf(await split(world, { ...inputs, version: '1.0.0' })).status).toBe('up-to-date');
  });

  test('a new branch grows from its ancestor, and another line leaves a shared branch alone', async () => {
    const { world, dev, core, http } = await servedMonorepo({
      'composer-release.json': {
        packages: [{ path: 'packages/http', branch: 'trunk' }],
        'split-targets': 'packages/* => acme/{dir}',
      },
    });
    await split(world, inputs);
    const fork = core.id();
    dev.git('branch', '1.x');
    dev.land('On main', { ...touch('main'), 'packages/http/a': 'main' });
    await split(world, inputs);
    const trunk = http.id('trunk');
    dev.git('switch', '--quiet', '1.x');
    dev.commit('On 1.x', { ...touch('1.x'), 'packages/http/a': '1.x' });
    dev.push();

    expect(
      await world.action({ version: '1.0.1' }, { repo: world.checkout({ branch: '1.x' }) }),
    ).toSucceed();
    expect(core.id('1.x~')).toBe(fork);
    expect([http.id('trunk'), http.show('v1.0.1', 'a'), http.git('branch').trim()]).toEqual([
      trunk,
      '1.x\n',
      'trunk',
    ]);
  });

  test('excludes apply at any depth, and only limits the packages', async () => {
    const { world, core, http } = await servedMonorepo({
      'composer-release.json': {
        packages: [
          { path: CORE, exclude: ['tests/', './src/Bridge'] },
          { path: 'packages/*', exclude: ['**/*.md'] },
        ],
        'split-targets': 'packages/* => acme/{dir}',
      },
      [`${CORE}/tests/A.php`]: '',
      [`${CORE}/src/Bridge/B.php`]: '',
      [`${CORE}/src/tests/C.php`]: '',
      [`${CORE}/docs/only.md`]: '',
    });
    expect(await split(world, { ...inputs, only: './packages/core/' })).toSucceed();
    expect(core.git('ls-tree', '-r', '-t', '--name-only', 'main').split('\n')).toEqual([
      'composer.json',
      'src',
      'src/Core.php',
      'src/tests',
      'src/tests/C.php',
    ]);
    expect(http.refs()).toBe('');
  });
});

test('a late run is held back even when the newer content needed no snapshot', async () => {
  const { world, dev, core } = await servedMonorepo(touch('1'));
  await split(world, {});
  const late = dev.land('Change', touch('2'));
  dev.land('Revert', touch('1'));
  await split(world, {});
  await split(world, {}, { commit: late });
  expect(core.show('main', 'src/Core.php')).toBe('1\n');
});

test('a rewritten source branch is followed by a further snapshot', async () => {
  const { world, dev, core } = await servedMonorepo();
  dev.land('Mistake', touch('wrong'));
  await split(world, {});
  dev.git('reset', '--quiet', '--hard', 'HEAD~');
  dev.commit('Better', touch('right'));
  dev.git('push', '--quiet', '--force', 'origin', 'main');
  await split(world, {});
  expect([core.show('main', 'src/Core.php'), core.subjects().length]).toEqual(['right\n', 2]);
});

test("auto continues another tool's mirror with snapshots, and keeps the history private", async () => {
  const { world, dev } = await servedMonorepo({
    [`${CORE}/composer.json`]: manifest('acme/former'),
  });
  dev.land('Secret plans', { [`${CORE}/composer.json`]: manifest('acme/core') });
  const { origin: core } = world.project(
    { 'composer.json': manifest('acme/former') },
    { name: 'acme/core' },
  );
  const run = await split(world, {});
  expect(run.warnings).toBe('');
  expect(core.subjects()).toEqual(['Update from main', 'Start']);
});

test("another tool's mirror that is at a higher version gets only the tag", async () => {
  const { world, origin } = await servedMonorepo();
  const { origin: core } = world.project(
    { 'composer.json': manifest('acme/core') },
    { name: 'acme/core' },
  );
  core.git('tag', 'v3.0.0', 'main');
  expect(await world.action({ version: '1.0.0' })).toSucceed();
  expect([core.id(), core.tree('v1.0.0')]).toEqual([
    core.id('v3.0.0'),
    origin.tree('v1.0.0', CORE),
  ]);
});

describe('commits made directly on a mirror', () => {
  async function withDirectCommit(mode) {
    const project = await servedMonorepo();
    await split(project.world, { 'split-mode': mode });
    project.world.clone(project.core).land('Hotfix on the mirror', { 'fix.txt': 'x' });
    project.dev.land('Next', { ...touch('2'), 'packages/http/a': '2' });
    return project;
  }

  test('are named when a snapshot lands on them', async () => {
    const { world, origin, core } = await withDirectCommit('snapshot');
    const run = await split(world, {});
    expect(run.warnings).toContain(`${core.id('main~').slice(0, 10)} (Hotfix on the mirror)`);
    expect(core.tree()).toBe(origin.tree('main', CORE));
  });

  test('stop a history split and a release before anything is pushed', async () => {
    const { world, origin, core, http } = await withDirectCommit('history');
    const state = () => [origin.refs(), core.refs(), http.refs()];
    const before = state();
    expect(await split(world, {})).toFailWith(
      /acme\/core has diverged.*Hotfix on the mirror.*git restore/,
    );
    expect(await world.action({ bump: 'major' })).toFailWith('has diverged');
    expect(state()).toEqual(before);
  });
});

describe('is refused for', () => {
  test('a submodule', async () => {
    const { world, dev } = await servedMonorepo();
    dev.git('update-index', '--add', '--cacheinfo', `160000,${dev.id()},theme`);
    dev.git('commit', '--quiet', '-m', 'Add a submodule');
    dev.push();
    expect(await split(world, { 'split-targets': 'theme => acme/core' })).toFailWith(
      /"theme" is a submodule/,
    );
  });

  test('Git LFS files, unless they are excluded', async () => {
    const { world, dev, core } = await servedMonorepo({
      '.gitattributes': '*.bin filter=lfs\n',
      [`${CORE}/big.bin`]: `version https://git-lfs.github.com/spec/v1\noid sha256:${'0'.repeat(64)}\nsize 9\n`,
    });
    expect(await split(world, {})).toFailWith(/holds Git LFS files \(big.bin\)/);
    expect(core.refs()).toBe('');
    dev.land('Exclude', {
      'composer-release.json': {
        packages: [{ path: CORE, exclude: '*.bin' }],
        'split-targets': `${CORE} => acme/core`,
      },
    });
    expect(await split(world, {})).toSucceed();
  });

  test('tags that Composer would skip, and a tag or folder that does not exist', async () => {
    const { world, dev, core } = await servedMonorepo(
      { [`${CORE}/composer.json`]: manifest('acme/core', { version: '1.0.0' }) },
      { tag: 'v1.1.0' },
    );
    dev.git('tag', 'v2.0.0-next.1');
    dev.push();
    expect(await split(world, {}, { tag: 'v1.1.0' })).toFailWith(
      /declares the version "1.0.0".*would skip/,
    );
    expect(await split(world, {}, { tag: 'v2.0.0-next.1' })).toFailWith(
      '"v2.0.0-next.1" is not a version',
    );
    expect(await split(world, { version: '3.0.0' })).toFailWith('No tag for the version "3.0.0"');
    expect(await split(world, { only: 'packages/htp' })).toFailWith('Did you mean "packages/http"');
    expect(core.refs()).toBe('');
  });
});

test('a named folder needs no manifest, and a path is a repository', async () => {
  const { world, origin, dev, core } = await servedMonorepo({ 'docs/index.md': '# Docs\n' });
  const run = await world.cli(dev, [
    'split',
    '--split-targets',
    'docs => ../hosted/acme/core.git',
    '--json',
  ]);
  expect(run.result.packages).toMatchObject([{ name: null, path: 'docs', type: 'folder' }]);
  expect(core.tree()).toBe(origin.tree('main', 'docs'));
});

test('a tag that origin lacks is refused, and unpushed commits are pointed out', async () => {
  const { world, dev, core } = await servedMonorepo();
  dev.commit('Unpushed', touch('2'));
  dev.git('tag', 'v1.0.0');
  expect(await world.cli(dev, ['split', '--version', '1.0.0'])).toFailWith('Push the tag');
  expect((await world.cli(dev, ['split'])).stderr).toContain('has commits that origin lacks');
  expect(core.tags()).toEqual([]);
});

test('an old tag leaves out the packages that came later', async () => {
  const { world, dev, core, http } = await servedMonorepo({}, { tag: 'v1.0.0' });
  dev.land('Add docs', { 'docs/index.md': '' });
  expect(
    await split(world, {
      version: '1.0.0',
      'split-targets': `${CORE} => acme/core\ndocs => acme/http`,
    }),
  ).toSucceed();
  expect([core.tags(), http.refs()]).toEqual([['v1.0.0'], '']);
});

test.each(['snapshot', 'history'])(
  'a shared %s branch that a hotfix took over is taken back',
  async (mode) => {
    const { world, origin, dev, core } = await servedMonorepo({
      'composer-release.json': {
        packages: [{ path: CORE, branch: 'main', 'split-mode': mode }],
        'split-targets': `${CORE} => acme/core`,
      },
    });
    dev.git('switch', '--quiet', '-c', '1.x');
    dev.commit('Hotfix', touch('1.x'));
    dev.push();
    await split(world, {}, { branch: '1.x' });
    dev.git('switch', '--quiet', 'main');
    dev.land('Onwards', touch('main'));
    const hotfix = core.id();
    expect(coreOf(await split(world, {}))).toMatchObject({ mode, status: 'pushed' });
    expect([core.tree(), core.id('main~')]).toEqual([origin.tree('main', CORE), hotfix]);
  },
);

test('what "git replace" hides is published all the same', async () => {
  const { world, dev, core } = monorepo();
  dev.land('Second', { 'packages/core/new': '' });
  dev.git('replace', '--graft', 'HEAD');
  await world.cli(dev, ['split', '--split-mode=history']);
  expect(core.subjects()).toEqual(['Second', 'Start']);
});

test("an old tag finds its commit far down a mirror's history, and is found there again", async () => {
  const world = new World();
  const [origin, core] = ['acme/monorepo', 'acme/core'].map((name) => world.bare(name));
  const commits = Array.from({ length: 50 }, (_, index) => ({
    parents: index === 0 ? [] : [index - 1],
    files: { README: '', 'core/file': String(index) },
  }));
  origin.git('tag', 'v1.0.0', importHistory(origin, commits)[2]);
  await serveAsGitHub(world);
  const inputs = {
    command: 'split',
    'split-targets': 'core => acme/core',
    'split-mode': 'history',
  };
  await world.action(inputs);
  await world.action({ ...inputs, version: '1.0.0' });
  expect(core.id('v1.0.0^{}')).toBe(core.id('main~47'));
  const again = await world.action({ ...inputs, version: '1.0.0' });
  expect(again.result.packages[0].split.status).toBe('up-to-date');
});
