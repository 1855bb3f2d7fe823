import { serveAsGitHub } from '../../support/git-server.js';
import { startGitHubApi } from '../../support/github-api.js';
import { manifest, monorepo, servedMonorepo, singlePackage } from '../../support/world.js';
import { released } from '../groups/scene.js';

const statesOf = ({ packages }) =>
  Object.fromEntries(
    packages.flatMap(({ split }) => (split ? [[split.repository, split.state]] : [])),
  );
const extra = (...names) =>
  Object.fromEntries(
    names.map((name) => [`packages/${name}/composer.json`, manifest(`acme/${name}`)]),
  );

test('every state of a mirror is told in one run, with read access alone, and nothing is written', async () => {
  const { world, origin, dev, core, http } = monorepo(extra('copy', 'shot', 'lost', 'down'));
  const [copy, shot, lost, down] = ['copy', 'shot', 'lost', 'down'].map((name) =>
    world.bare(`acme/${name}`),
  );
  await world.action({ command: 'split', only: 'packages/copy', 'split-mode': 'history' });
  await world.action({ version: '1.0.0' });
  lost.git('tag', '--delete', 'v1.0.0');
  for (const mirror of [copy, shot]) world.clone(mirror).land('Hotfix', { hotfix: '' });
  dev.land('feat: carts', { 'packages/http/a': '', ...extra('new') });
  const server = await serveAsGitHub(world, { reader: [] });
  const api = await startGitHubApi();
  world.variables.GITHUB_API_URL = api.url;
  server.intercept = ({ repository }) => (repository === 'acme/down' ? 403 : undefined);

  const repo = world.checkout();
  repo.write({ 'packages/core/src/Core.php': '<?php // not committed\n' });
  const everything = () =>
    [origin, core, http, copy, shot, lost, down, repo].map((each) => each.refs());
  const before = [everything(), repo.status(), repo.git('count-objects', '-v')];
  const run = await world.action({ command: 'status', token: 'reader' }, { repo });
  expect(statesOf(run.result)).toEqual({
    'acme/core': 'in-sync',
    'acme/http': 'behind',
    'acme/lost': 'tag-missing',
    'acme/copy': 'diverged',
    'acme/shot': 'diverged',
    'acme/new': 'missing',
    'acme/down': 'unreachable',
  });
  expect([everything(), repo.status(), repo.git('count-objects', '-v')]).toEqual(before);
  expect(server.requests.filter(({ isPush }) => isPush)).toEqual([]);
  expect(run.result.groups).toMatchObject([
    {
      lastVersion: '1.0.0',
      nextVersion: '1.1.0',
      changes: [{ title: 'feat: carts' }],
      packages: ['acme/http', 'acme/new'],
    },
  ]);
  expect(run.log).toMatch(
    /split --version 1.0.0 --only packages\/lost[^]*Other mirrors: 1 in sync, 1 behind[^]*1.0.0 → 1.1.0/,
  );
  expect(run.summary).toMatch(/^## 5 mirrors need you[^]*### ✘ diverged: acme\/copy/);
  expect(await world.action({ command: 'status', token: 'reader', strict: true })).toFailWith(
    '5 mirrors need you',
  );
  await api.close();
});

test('a mirror that is in sync costs two requests, on any branch', async () => {
  const { world, dev, server } = await servedMonorepo();
  await world.action({ version: '1.0.0' });
  dev.git('switch', '--quiet', '--create', 'topic');
  dev.commit('fix: a leak', { 'packages/core/a': '' });
  dev.push();
  server.requests.length = 0;
  const run = await world.cli(world.checkout({ branch: 'topic' }), [
    'status',
    '--strict',
    '--json',
  ]);
  expect(statesOf(run.result)).toEqual({ 'acme/core': 'in-sync', 'acme/http': 'in-sync' });
  expect(server.requests.filter(({ repository }) => repository === 'acme/http')).toHaveLength(2);
  expect(run.result.nextVersion).toBe('1.0.1');
});

test('groups with something new are shown as release sees them, and the others are counted', async () => {
  const scene = released({
    core: ['1.4.0'],
    mail: ['3.0.0', { require: { core: '^1.4' } }],
    lint: ['2.0.0-rc.1'],
    idle: ['1.0.0'],
  });
  scene.change('feat!: less', 'core');
  scene.change('docs: explain', 'lint');
  // To sign a snapshot that is never sent would fail here, and ask for a passphrase elsewhere.
  scene.dev.git('config', 'commit.gpgSign', 'true');
  const { stdout } = await scene.world.cli(scene.dev, ['status']);
  expect(
    stdout
      .replace(/\b[0-9a-f]{10}\b/g, 'id')
      .split('\n')
      .filter((line) => /^\S/.test(line)),
  ).toEqual([
    'Mirrors: 2 in sync, 2 behind',
    'core: 1.4.0 → 2.0.0, for 1 change',
    'mail: 3.0.0 → 3.0.1',
    'lint: 1 change since 2.0.0-rc.1',
    'Nothing new since idle 1.0.0',
    'Next: composer-release release',
  ]);
  expect(await scene.release()).toEqual(['core/v2.0.0', 'mail/v3.0.1']);
  scene.dev.pull();
  expect((await scene.world.cli(scene.dev, ['status'])).stdout).toContain(
    'Next: composer-release split',
  );
});

test('a finding is shown, and fails only under strict', async () => {
  const autoload = { 'psr-4': { 'Acme\\': 'src' } };
  const clock = (body) => ({
    'src/Clock.php': `<?php\nnamespace Acme;\nclass Clock { ${body} }\n`,
  });
  const { world, dev } = singlePackage({
    'composer.json': manifest('acme/lib', { autoload }),
    ...clock('const UTC = 0;'),
  });
  dev.land('fix: less', clock(''));
  const { result } = await world.action({ command: 'status' });
  expect(result.problems).toMatchObject([{ rule: 'api-removed', severity: 'warning' }]);
  expect(await world.action({ command: 'status', strict: true })).toFailWith('Mend the findings');
});

test('a full clone goes by its own tags while origin is away, and says so', async () => {
  const { world, dev } = singlePackage();
  dev.git('remote', 'set-url', 'origin', `${world.root}/gone`);
  const { log } = await world.cli(dev, ['status']);
  expect(log).toMatch(/1 change since 1.2.3[^]*Warning: Going by the local tags/);
});

test('inspect gives no version to a package that was never released', async () => {
  const { world, dev } = monorepo({}, { tag: 'v1.0.0' });
  dev.land('feat: mail', extra('mail'));
  const { packages } = (await world.action({ command: 'inspect' })).result;
  expect(packages.map(({ version }) => version)).toEqual(['1.0.0', '1.0.0', '1.0.0', null]);
});

test('a release counts its idle mirrors, and keeps ids for the debug log', async () => {
  const { world, dev } = monorepo();
  await world.action({ command: 'split', 'split-mode': 'history' });
  dev.land('fix: a', { 'packages/core/a': '' });
  const dry = await world.action(
    { command: 'split', 'dry-run': true },
    { env: { RUNNER_DEBUG: '1' } },
  );
  expect(dry.log).toMatch(/::debug::.*continued from \w{10}/);
  const { log } = await world.action({ command: 'split' });
  expect(log).toContain(
    'The mirror acme/core got main, with 1 new commit.\n1 mirror is up to date.\n',
  );
  expect(
    (await world.action({ version: '1.0.0', 'dry-run': true })).log.match(/Packagist is skipped/g),
  ).toHaveLength(1);
  expect((await world.action({ version: '1.0.0' })).log).not.toContain('Packagist');
});
