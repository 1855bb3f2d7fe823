import { OFFLINE } from '../../support/composer.js';
import { startGitHubApi } from '../../support/github-api.js';
import { describeWith } from '../../support/tools.js';
import { manifest, monorepo, singlePackage, World } from '../../support/world.js';

const library = (name, fields) =>
  manifest(`acme/${name}`, { autoload: { 'psr-4': { [`${name}\\`]: 'src/' } }, ...fields });
const php = (namespace, code) => `<?php\nnamespace ${namespace};\n${code}\n`;
const WITH_UTC = { 'src/Clock.php': php('lib', 'class Clock { const UTC = 1; }') };
const WITHOUT_UTC = { 'src/Clock.php': php('lib', 'class Clock {}') };
const messagesIn = ({ result: { problems = [] } }) => problems.map(({ message }) => message);
const REMOVAL = ['acme/lib 1.2.4 removes Clock::UTC.'];

test('a release pull request is judged when proposed and when merged, and a rerun is not', async () => {
  const { world, origin, dev } = singlePackage({ 'composer.json': library('lib'), ...WITH_UTC });
  const api = await startGitHubApi();
  world.variables = { GITHUB_API_URL: api.url, INPUT_TOKEN: 'token' };
  const run = (inputs) => world.action({ publish: 'pull-request', ...inputs });
  try {
    dev.land('fix: no UTC', WITHOUT_UTC);
    expect(messagesIn(await run())).toEqual(REMOVAL);
    const branch = origin.git(
      'for-each-ref',
      '--format=%(refname)',
      'refs/heads/composer-release*',
      'refs/heads/composer-release/',
    );
    origin.git('update-ref', 'refs/heads/main', branch);

    expect(await run({ strict: true })).toFailWith('src/Clock.php, line 3, stops the release');
    expect(messagesIn(await run())).toEqual(REMOVAL);
    expect(origin.tags()).toContain('v1.2.4');
    expect(messagesIn(await run({ strict: true }))).toEqual([]);
  } finally {
    await api.close();
  }
});

describeWith('composer', 'with Composer lines', () => {
  test('what they built is judged, once', async () => {
    const scripts = { build: 'touch tool' };
    const fields = { bin: ['tool'], scripts, repositories: OFFLINE };
    const { world, origin, dev } = singlePackage({ 'composer.json': library('lib'), ...WITH_UTC });
    dev.land('fix: tool', { ...WITHOUT_UTC, 'composer.json': library('lib', fields) });
    const inputs = {
      composer: 'run-script build',
      'commit-paths': 'tool',
      'ignore-rules': 'path-missing',
    };
    const options = { env: { COMPOSER_DISABLE_NETWORK: '1', COMPOSER_ALLOW_SUPERUSER: '1' } };
    expect(messagesIn(await world.action({ ...inputs, 'dry-run': true }, options))).toEqual(
      REMOVAL,
    );
    expect(messagesIn(await world.action(inputs, options))).toEqual(REMOVAL);
    expect(origin.git('ls-tree', '--name-only', 'v1.2.4')).toContain('tool');
  });
});

test("a sibling that origin has no tag of is judged by its mirror's tags", async () => {
  const clock = { 'src/Clock.php': php('core', 'class Clock {}') };
  const { world, dev, core } = monorepo({
    'composer-release.json': {
      versioning: 'independent',
      'split-targets': ['packages/* => acme/{dir}'],
    },
    'packages/core/composer.json': library('core'),
    'packages/http/composer.json': library('http', { require: { 'acme/core': '^1.0' } }),
    'packages/http/src/Client.php': php('http', 'class Client {}'),
  });
  const publish = (tag) => {
    const commit = dev.git('commit-tree', '-m', tag, 'HEAD:packages/core');
    dev.git(
      'push',
      '--quiet',
      '--force',
      core.path,
      `${commit}:refs/tags/${tag}`,
      `${commit}:refs/heads/main`,
    );
  };
  publish('1.0.0');
  dev.commit('feat: clock', { 'packages/core/src/Clock.php': clock['src/Clock.php'] });
  publish('1.1.0');
  dev.git('tag', 'http/v1.0.0');
  dev.commit('fix: use', {
    'packages/http/src/Client.php': php('http', 'class Client extends \\core\\Clock {}'),
  });
  dev.push();
  const { result } = await world.action({ command: 'validate' });
  expect(result.problems).toMatchObject([{ remedy: 'Require "acme/core": "^1.1.0".' }]);
});

test('a linked repository is compared with its own tag', async () => {
  const world = new World();
  const { dev: linked } = world.project(
    { 'composer.json': library('lib'), ...WITH_UTC },
    { name: 'acme/lib', folder: 'work/lib', tag: '1.2.3' },
  );
  const { dev } = world.project(
    { 'composer-release.json': { packages: ['../lib'] } },
    { folder: 'work/main', tag: 'v1.2.3' },
  );
  linked.land('fix: no UTC', WITHOUT_UTC);
  const { result } = await world.cli(dev, ['release', '--bump', 'patch', '--json']);
  expect(result.problems).toMatchObject([{ file: '../lib/src/Clock.php', message: REMOVAL[0] }]);
});
