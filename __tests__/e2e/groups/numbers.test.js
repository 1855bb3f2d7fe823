import { startGitHubApi } from '../../support/github-api.js';
import { manifest } from '../../support/world.js';
import { CORE_AND_MAIL, mergePullRequest, released } from './scene.js';

const DRY = { 'dry-run': true };

function branchOff({ dev, world }, branch, commit = 'HEAD') {
  dev.git('switch', '--quiet', '-c', branch, commit);
  dev.push();
  return () => ({ repo: world.checkout({ branch }) });
}

describe('a request is answered group by group', () => {
  test('so the button releases what a push has left, and its rerun nothing', async () => {
    const scene = released();
    scene.change('refactor: tidy', 'mail');
    scene.change('feat: more', 'core');
    expect(await scene.release()).toEqual(['core/v1.5.0']);
    const commit = scene.origin.id();
    const button = () =>
      scene.world.action(
        { bump: 'minor' },
        { repo: scene.world.checkout({ commit }), env: { GITHUB_RUN_ID: '7' } },
      );
    const run = await button();
    expect([run.outputs.tag, run.notices]).toEqual(['mail/v3.1.0', '']);
    const state = scene.state();
    expect([(await button()).outputs.tag, scene.state()]).toEqual(['mail/v3.1.0', state]);
  });

  test('so one run finishes a group and releases another', async () => {
    const scene = released();
    const { core, mail } = scene.mirrors;
    scene.change('fix: a', 'mail');
    scene.change('feat: more', 'core');
    core.hook('pre-receive', 'exit 1');
    expect(await scene.world.action({ only: 'core' })).toFailWith('not fully published');
    core.hook('pre-receive', 'exit 0');
    const { result } = await scene.world.action({});
    expect(result.releases.map(({ tag }) => tag)).toEqual(['core/v1.5.0', 'mail/v3.0.1']);
    expect(result.packages.map(({ split }) => split.status)).toEqual(['pushed', 'pushed']);
    expect([core.tags().at(-1), mail.tags().at(-1)]).toEqual(['v1.5.0', 'v3.0.1']);
  });

  test("so a feature that came just before another group's merge is proposed", async () => {
    const api = await startGitHubApi();
    const scene = released(CORE_AND_MAIL, { publish: 'pull-request', 'github-release': false });
    scene.world.variables = { GITHUB_API_URL: api.url, INPUT_TOKEN: 'token' };
    scene.change('feat: more', 'core');
    await scene.release();
    scene.change('feat: more', 'mail');
    mergePullRequest(scene, api);
    const { outputs } = await scene.world.action({});
    await api.close();
    expect(outputs).toMatchObject({ tag: 'core/v1.5.0', 'pull-request': '2' });
    expect(scene.origin.show('composer-release/main', '.composer-release-version')).toBe(
      'core 1.5.0\nmail 3.1.0\n',
    );
  });
});

test("without tags on origin, a branch goes on from the mirror's tag that is in its history", async () => {
  const scene = released(CORE_AND_MAIL, {}, { isOnOrigin: false });
  const start = scene.dev.id();
  scene.change('feat!: less', 'core');
  await scene.world.action({ command: 'split' });
  scene.mirrors.core.git('tag', 'v2.0.0', 'main');
  const onBranch = branchOff(scene, '1.x', start);
  scene.change('fix: a', 'mail');
  expect(await scene.release({}, onBranch())).toEqual(['mail/v3.0.1']);
  for (const tag of ['core/v1.4.1', 'core/v1.4.2']) {
    scene.change('fix: b', 'core');
    expect(await scene.release({ bump: 'patch' }, onBranch())).toEqual([tag]);
  }
});

test('a group whose mirror has only tags from elsewhere must be named', async () => {
  const scene = released(CORE_AND_MAIL, {}, { isOnOrigin: false });
  const { core } = scene.mirrors;
  core.git('tag', '--force', 'v1.4.0', core.git('commit-tree', '-m', 'Other', core.git('mktree')));
  expect(await scene.world.action({ bump: 'patch' })).toFailWith(
    'The changes of core cannot be told',
  );
  expect(await scene.release({ ...DRY, bump: 'minor', only: 'core' })).toEqual(['core/v1.5.0']);
});

test('a change counts for the package that had the folder then', async () => {
  const scene = released(
    { core: ['1.4.0'], mail: ['3.0.0'] },
    { 'split-targets': ['packages/* => acme/{name}'] },
  );
  const { dev } = scene;
  scene.change('feat!: less', 'core');
  for (const [from, to] of [
    ['core', 'base'],
    ['base', 'kernel'],
    ['mail', 'core'],
  ]) {
    dev.git('mv', `packages/${from}`, `packages/${to}`);
    dev.land('Move');
  }
  scene.change('fix: a', 'kernel');
  scene.change('fix: b', 'core');
  expect((await scene.release(DRY)).sort()).toEqual(['core/v2.0.0', 'mail/v3.0.1']);
});

test('a root project that was never released is edited, but not brought along', async () => {
  const files = {
    'composer.json': manifest('acme/app', { type: 'project', require: { 'acme/core': '^1.4' } }),
  };
  const scene = released({ core: ['1.4.0'] }, { packages: ['.', 'packages/*'] }, { files });
  scene.change('feat!: less', 'core');
  expect(await scene.release()).toEqual(['core/v2.0.0']);
  expect(scene.origin.json('main', 'composer.json').require).toEqual({ 'acme/core': '^2.0' });
});

test.each([
  ['groups', {}, ['core/v1.5.0'], 'tagged'],
  ['one version', { versioning: 'shared' }, ['v1.5.0'], 'next'],
])(
  "with %s, a squash that keeps a beta's trailers counts for its work",
  async (_, settings, expected, part) => {
    const files = {
      'packages/core/CHANGELOG.md': '# Changelog\n',
      'packages/mail/CHANGELOG.md': '# Changelog\n',
    };
    const scene = released({ core: ['1.4.0'], mail: ['1.4.0'] }, settings, { files });
    scene.dev.write({ 'packages/mail/CHANGELOG.md': '# Changelog\n\n## 1.4.1-beta.1\n' });
    scene.change(`feat: more (#4)\n\n* Release the beta\n\nRelease-Part: ${part}`, 'core');
    expect(await scene.release(DRY)).toEqual(expected);
  },
);

test('a skip is not reopened by a later backport', async () => {
  const scene = released(
    { core: ['1.2.3'], mail: ['1.2.3'] },
    { versioning: 'shared', unchanged: 'skip' },
  );
  const start = scene.dev.id();
  scene.change('feat: more', 'mail');
  await scene.release();
  const onBranch = branchOff(scene, '1.2', start);
  scene.change('fix: a', 'core');
  await scene.release({}, onBranch());
  scene.dev.git('switch', '--quiet', 'main');
  await scene.release();
  scene.dev.land('docs: a');
  expect((await scene.world.action({})).warnings).toBe('');
  expect(scene.mirrors.core.tags()).toEqual(['v1.2.3', 'v1.2.4']);
});

test('the button promotes a prerelease that was tagged along with a stable version', async () => {
  const scene = released({ core: ['2.0.0-rc.1'], mail: ['3.0.0'] });
  scene.change('fix: a', 'core');
  scene.change('fix: b', 'mail');
  expect(await scene.release()).toEqual(['core/v2.0.0-rc.2', 'mail/v3.0.1']);
  expect(await scene.release({ bump: 'patch' })).toEqual(['core/v2.0.0']);
  expect((await scene.world.action({ bump: 'patch' })).result.released).toBe(false);
});

test('a package whose tags are only on its mirror is followed through a fix and a move', async () => {
  const scene = released({ core: ['1.4.0'], mail: ['3.0.0'] }, {}, { isOnOrigin: false });
  scene.change('fix: a', 'core');
  scene.dev.git('mv', 'packages', 'libs');
  const config = scene.dev.json('main', 'composer-release.json');
  scene.dev.land('chore: move', {
    'composer-release.json': { ...config, 'split-targets': ['libs/* => acme/{dir}'] },
  });
  expect(await scene.release()).toEqual(['core/v1.4.1']);
});
