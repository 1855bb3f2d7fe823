import { startGitHubApi } from '../../support/github-api.js';
import { manifest, monorepo, singlePackage } from '../../support/world.js';

async function withApi(project) {
  const api = await startGitHubApi();
  project.world.variables = { GITHUB_API_URL: api.url, INPUT_TOKEN: 'token' };
  return { ...project, api };
}

test('with pull requests switched off the commits decide, and a hidden repository still fails', async () => {
  const { world, dev, api } = await withApi(singlePackage());
  dev.land('deps: a (#3)');
  api.hasPullRequests = false;
  const inputs = { 'dry-run': true, 'commit-types': 'deps => minor' };
  expect((await world.action(inputs)).outputs.tag).toBe('v1.3.0');
  expect(await world.action({ ...inputs, publish: 'pull-request' })).toFailWith('switched off');
  api.fail('GET /repos', { status: 404 });
  expect(await world.action(inputs)).toFailWith('pull-requests: read');
  await api.close();
});

test('twelve refusing mirrors are all named in what the runner keeps of the error', async () => {
  const names = [...'abcdefghijkl'].map((letter) => `mirror-${letter}`);
  const files = names.map((name) => [`packages/${name}/composer.json`, manifest(`acme/${name}`)]);
  const { world } = monorepo(Object.fromEntries(files), { tag: 'v1.2.3' });
  for (const name of names)
    world.bare(`acme/${name}`).hook('pre-receive', `echo ${'No. '.repeat(60)}; exit 1`);
  const run = await world.action({ bump: 'patch' });
  expect(run).toFailWith('not fully published');
  expect(run.errors.length).toBeLessThanOrEqual(4096);
  expect(run.errors).toContain(names.map((name) => `acme/${name}`).join(', '));
  expect(run.log).toContain('The mirror acme/mirror-g declined');
  expect(run.summary).toContain('14 mirrors: 12 failed, 2 pushed.');
  expect(run.summary).toContain('github.com/acme/core/releases/tag/v1.2.4');
});

test('a rule against force pushes to the release branch gets its own advice', async () => {
  const { world, origin, dev, api } = await withApi(singlePackage());
  dev.land('fix: a');
  origin.hook(
    'pre-receive',
    'echo "GH013: Repository rule violations found for refs/heads/x."; exit 1',
  );
  const run = await world.action({ publish: 'pull-request' });
  await api.close();
  expect(run).toFailWith(/Exclude "composer-release[^]*GH013/);
  expect(run.errors).not.toContain('publish: pull-request');
});

test('a run says what becomes of the Release and of Packagist, and names its contact there', async () => {
  const { world, dev, api } = await withApi(singlePackage());
  const packagist = {
    'packagist-user': 'ada',
    'packagist-token': 'secret',
    'packagist-url': api.url,
  };
  const dry = await world.action({ bump: 'patch', 'dry-run': true, ...packagist });
  for (const text of [dry.log, dry.summary])
    expect(text).toMatch(
      /Would create the GitHub Release for v1.2.4[^]*Would ask Packagist to update acme.lib/,
    );

  expect((await world.action({ bump: 'patch', token: '', 'packagist-url': api.url })).log).toMatch(
    /Release is skipped, since there is no token[^]*Packagist is skipped, since packagist-user/,
  );
  for (const author of ['Ada <ada@example.com>', 'Ada <1+ada@users.noreply.github.com>']) {
    dev.land('fix: a');
    await world.action({ bump: 'patch', 'github-release': false, author, ...packagist });
  }
  await api.close();
  const updates = api.requests.filter(({ path }) => path === '/api/update-package');
  expect(updates.map(({ headers }) => headers['user-agent'])).toEqual([
    'composer-release (mailto=ada@example.com)',
    'composer-release',
  ]);
});

test("the notes credit a pull request's author, and list each raised constraint", async () => {
  const config = { 'split-targets': ['packages/* => acme/{dir}'], versioning: 'independent' };
  const { world, origin, dev, api } = await withApi(monorepo({ 'composer-release.json': config }));
  for (const name of ['core', 'http']) dev.git('tag', `${name}/v1.0.0`);
  dev.land('feat!: less', { 'packages/core/new': '' });
  const mergeCommit = dev.land('fix: a leak (#1)', { 'packages/http/new': '' });
  api.addPull({ repository: 'acme/monorepo', title: 'fix: a leak', author: 'ada', mergeCommit });
  await world.action({ 'github-release': false });
  await api.close();
  expect(origin.git('tag', '--list', '--format=%(body)', 'http/v1.0.1').match(/^- .*/gm)).toEqual([
    '- a leak (#1, https://github.com/acme/monorepo/pull/1) by @ada',
    '- Require acme/core 2.0.0 (release, https://github.com/acme/monorepo/releases/tag/core/v2.0.0)',
  ]);
});

test('a dry run goes ahead of origin with a warning', async () => {
  const { world, dev } = monorepo({}, { tag: 'v1.2.3' });
  dev.commit('fix: a');
  const run = await world.cli(dev, ['release', '--dry-run', '--json']);
  expect([run.result.tag, run.stderr]).toEqual([
    'v1.2.4',
    expect.stringMatching(/Warning: .*ahead of origin/),
  ]);
});

test('a stage as the argument makes that prerelease, and a typo is a misuse', async () => {
  const { world, origin, dev } = singlePackage();
  for (const stage of ['beta', 'rc', 'rc']) await world.cli(dev, ['release', stage]);
  expect(origin.tags()).toEqual(['v1.2.3', 'v1.2.4-beta.1', 'v1.2.4-rc.1']);
  const { code, stderr } = await world.cli(dev, ['release', 'mnior']);
  expect([code, stderr]).toEqual([2, expect.stringContaining('Did you mean "minor"?')]);
});

test.each(['release', 'split', 'validate', 'init', 'help'])(
  'the help of %s fits 80 columns',
  async (command) => {
    const { world, dev } = singlePackage();
    const { stdout } = await world.cli(dev, command === 'help' ? ['--help'] : [command, '--help']);
    expect(stdout).toContain('Examples:');
    expect(stdout.split('\n').filter((line) => line.length > 80)).toEqual([]);
  },
);

test.each([
  ['release', { bump: 'major' }],
  ['release', { versioning: 'independent' }],
  ['split', {}],
])('%s with %j gives the command that creates a missing mirror', async (command, inputs) => {
  const { world } = monorepo({ 'packages/mail/composer.json': manifest('acme/mail') });
  const run = await world.action({ command, bump: 'patch', ...inputs });
  expect(run).toFailWith('gh repo create acme/mail');
  expect(run.errors.match(/gh repo create/g)).toHaveLength(1);
});

test('a commit that was forced away is not released, and nobody is told to push it', async () => {
  const { world, origin, dev } = singlePackage();
  const before = dev.id();
  dev.land('fix: a', { '.env': 'secret' });
  const repo = world.checkout();
  dev.git('push', '--quiet', '--force', 'origin', `${before}:refs/heads/main`);
  const run = await world.action({}, { repo, env: { GITHUB_EVENT_NAME: 'push' } });
  expect([run.notices, origin.tags()]).toEqual([
    expect.stringContaining('Nothing is released'),
    ['v1.2.3'],
  ]);
});
