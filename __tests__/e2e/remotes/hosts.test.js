import { serveAsGitHub } from '../../support/git-server.js';
import { startGitHubApi } from '../../support/github-api.js';
import { manifest, monorepo, singlePackage, World } from '../../support/world.js';

const token = 'the-token';
let api;
beforeEach(async () => (api = await startGitHubApi({ token })));
afterEach(() => api.close());

test('hosts without atomic pushes get the release, and a mirror with a branch in the way only the tag', async () => {
  const { world, origin, dev, core, http } = monorepo();
  dev.git('push', '--quiet', 'origin', 'main:refs/heads/next/2.0');
  const next = dev.git('commit-tree', '-m', 'Next', dev.tree('main', 'packages/http'));
  dev.git('push', '--quiet', http.path, `${next}:refs/heads/next`);
  for (const repo of [origin, core]) repo.git('config', 'receive.advertiseAtomic', 'false');
  await serveAsGitHub(world);
  const repo = world.checkout({ branch: 'next/2.0' });
  const run = await world.action({ version: '2.0.0-beta.1' }, { repo });

  expect(run).toSucceed();
  expect(run.notices).toMatch(/acme\/http keeps its branch: .*next\/2.0 beside the branch next/);
  for (const each of [origin, core]) expect(each.id('v2.0.0-beta.1^{}')).toBe(each.id('next/2.0'));
  expect([http.tags(), http.git('branch').trim()]).toEqual([['v2.0.0-beta.1'], 'next']);
});

test('a dry run names the mirror that has no atomic pushes', async () => {
  const { world, core } = monorepo();
  core.git('config', 'receive.advertiseAtomic', 'false');
  await serveAsGitHub(world);
  const { log } = await world.action({ version: '2.0.0', 'dry-run': true });
  expect(log.match(/\S+(?= has no atomic pushes)/g)).toEqual(['acme/core']);
});

test("a mirror's tag that is in the way stops the release before the first push", async () => {
  const { world, origin, dev, core } = monorepo();
  dev.git('push', '--quiet', core.path, 'main:refs/tags/v2.0.0/docs');
  expect(await world.action({ version: '2.0.0' })).toFailWith('has the tag v2.0.0/docs');
  expect(origin.tags()).toEqual([]);
});

test("a branch named composer-release is named as what blocks the pull request's", async () => {
  const { world, dev } = singlePackage();
  dev.git('push', '--quiet', 'origin', 'main:refs/heads/composer-release');
  const env = { GITHUB_API_URL: api.url };
  expect(await world.action({ bump: 'patch', publish: 'pull-request', token }, { env })).toFailWith(
    /"composer-release" on origin blocks .*"composer-release\/main"/,
  );
});

test('a higher version is the way past a merged commit that GitHub will not tag', async () => {
  const { world, origin, dev } = singlePackage();
  world.variables.GITHUB_API_URL = api.url;
  dev.land('Release v1.3.0', { '.composer-release-version': '1.3.0\n' });
  dev.land('Change a workflow', { '.github/workflows/ci.yml': 'on: push\n' });
  origin.hook(
    'pre-receive',
    'grep -q refs/tags/ || exit 0; echo "refusing to allow a GitHub App to create or update workflow ci.yml" >&2; exit 1',
  );
  const inputs = { publish: 'pull-request', token };
  expect(await world.action(inputs)).toFailWith('with version set to a higher one');
  expect(await world.action({ ...inputs, version: '1.3.1' })).toSucceed();
  expect(api.pulls).toMatchObject([{ title: 'Release v1.3.1' }]);
  expect(origin.id('composer-release/main~')).toBe(origin.id());
});

test("release-draft leaves origin's Release as a draft, which a rerun finds", async () => {
  const { world } = monorepo();
  world.variables.GITHUB_API_URL = api.url;
  const inputs = {
    version: '2.0.0',
    'split-targets': 'packages/core => acme/core',
    'release-draft': true,
    'mirror-releases': true,
    token,
  };
  const first = await world.action(inputs);
  const rerun = await world.action(inputs, { env: { COMPOSER_AUTH: '{\n  "bearer": {}\n}' } });
  expect(api.releases).toMatchObject([
    { repository: 'acme/monorepo', draft: true, url: first.outputs['release-url'] },
    { repository: 'acme/core', draft: false },
  ]);
  expect(rerun.outputs['release-url']).toBe(first.outputs['release-url']);
  expect([first, rerun].map(({ notices }) => notices.includes('on one line'))).toEqual([
    false,
    true,
  ]);
});

test("a dry run says that a change to a mirror's workflows needs more of the token", async () => {
  const workflow = (name, text) => ({ [`packages/${name}/.github/workflows/close.yml`]: text });
  const { world, dev } = monorepo({ ...workflow('core', 'old'), ...workflow('http', 'old') });
  await serveAsGitHub(world);
  const inputs = { command: 'split', 'split-token': token };
  expect((await world.action(inputs)).notices).not.toContain('Workflows: write');
  dev.land('Change', { ...workflow('core', 'new'), 'packages/http/new': '' });
  const { notices } = await world.action({ ...inputs, 'dry-run': true });
  expect(notices.match(/acme\/\w+(?=.*split-token needs Workflows: write)/g)).toEqual([
    'acme/core',
  ]);
});

describe.each(['sha1', 'sha256'])('an origin with %s', (own) => {
  const other = own === 'sha1' ? 'sha256' : 'sha1';
  test.each([
    ['an empty', 'HTTP', false],
    ['a filled', 'HTTP', true],
    ['an empty', 'a path', false],
    ['a filled', 'a path', true],
  ])('refuses %s mirror with the other algorithm over %s', async (_, transport, isFilled) => {
    const world = new World();
    const create = (name, algorithm) => {
      const bare = world.repo(`hosted/acme/${name}.git`);
      bare.git('init', '--quiet', '--bare', `--object-format=${algorithm}`);
      const dev = world.repo();
      dev.git('init', '--quiet', `--object-format=${algorithm}`);
      dev.git('remote', 'add', 'origin', bare.path);
      dev.commit('Start', { 'core/composer.json': manifest('acme/core') });
      return { bare, dev };
    };
    const [origin, mirror] = [create('monorepo', own), create('core', other)];
    origin.dev.push();
    if (isFilled) mirror.dev.push();
    if (transport === 'HTTP') await serveAsGitHub(world);
    const inputs = { version: '1.0.0', 'split-targets': 'core => acme/core' };
    expect(await world.action(inputs, { repo: origin.dev })).toFailWith('another hash algorithm');
    expect(origin.bare.tags()).toEqual([]);
  });
});
