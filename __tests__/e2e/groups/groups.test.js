import { resolveFrom } from '../../support/composer.js';
import { startGitHubApi } from '../../support/github-api.js';
import { describeWith } from '../../support/tools.js';
import { manifest, monorepo } from '../../support/world.js';

const config = (settings) => ({
  'composer-release.json': { 'split-targets': ['packages/* => acme/{dir}'], ...settings },
});
const tagsOf = ({ releases }) => releases.map(({ tag }) => tag);

/** `core` at 1.4.0 and `http` at 0.3.0, with tags only on the mirrors. */
async function independent(files, settings) {
  const project = monorepo({ ...config({ versioning: 'independent', ...settings }), ...files });
  await project.world.cli(project.dev, ['split', '--split-mode=history']);
  project.core.git('tag', '1.4.0', 'main');
  project.http.git('tag', 'v0.3.0', 'main');
  return project;
}

describe('independent packages', () => {
  test("start from their mirrors' tags, and each gets its own level, notes and Release", async () => {
    const api = await startGitHubApi({ token: 'token' });
    const { world, origin, dev, core, http } = await independent({
      'packages/core/CHANGELOG.md': '# Changelog\n',
    });
    world.variables.GITHUB_API_URL = api.url;
    dev.commit('feat: a cache', { 'packages/core/Cache.php': '' });
    dev.commit('chore: a script', { 'bin/script': '' });
    const source = dev.commit('fix: a leak', { 'packages/http/Leak.php': '' });
    dev.push();
    const inspected = await world.action({ command: 'inspect', token: 'token' });
    const run = await world.action({ token: 'token' });
    await api.close();

    const releases = [
      { group: 'core', version: '1.5.0', previousVersion: '1.4.0', tag: 'core/v1.5.0' },
      { group: 'http', version: '0.3.1', previousVersion: '0.3.0', tag: 'http/v0.3.1' },
    ];
    expect(JSON.parse(run.outputs.releases)).toMatchObject(releases);
    expect(inspected.result.releases).toMatchObject(releases);
    expect([origin.tags(), core.tags(), http.tags(), origin.id('main~')]).toEqual([
      ['core/v1.5.0', 'http/v0.3.1'],
      ['1.4.0', '1.5.0'],
      ['v0.3.0', 'v0.3.1'],
      source,
    ]);
    expect(core.show('1.5.0', 'CHANGELOG.md')).toMatch(/1\.5\.0[^]*- a cache[^\n]*\n\s*$/);
    expect(
      api.releases.map(({ tag, body }) => [tag, body.match(/a (cache|leak|script)/g)]).sort(),
    ).toEqual([
      ['core/v1.5.0', ['a cache']],
      ['http/v0.3.1', ['a leak']],
    ]);
    expect(run.summary).toMatch(/core\/v1\.5\.0[^]*http\/v0\.3\.1/);

    delete world.variables.GITHUB_API_URL;
    dev.land('Tidy', { 'packages/http/Leak.php': 'tidy' });
    // The script is a change of the root package, which is the main group.
    expect(tagsOf((await world.action({ bump: 'patch' })).result)).toEqual([
      'v0.0.1',
      'http/v0.3.2',
    ]);
  });

  test('go through one release pull request', async () => {
    const api = await startGitHubApi({ token: 'token' });
    const { world, origin, dev, core, http } = await independent({}, { publish: 'pull-request' });
    world.variables.GITHUB_API_URL = api.url;
    dev.land('fix: a leak', { 'packages/http/Leak.php': '' });
    await world.action({ token: 'token', bump: 'minor', only: 'core' });
    const branch = 'composer-release/main';
    expect([origin.show(branch, '.composer-release-version'), origin.tags()]).toEqual([
      'core 1.5.0\nhttp 0.3.1\n',
      [],
    ]);

    dev.git('pull', '--quiet', '--squash', 'origin', branch);
    dev.commit('Release (#1)');
    dev.push();
    await world.action({ token: 'token' }, { env: { GITHUB_EVENT_NAME: 'push' } });
    await api.close();
    expect([origin.id('core/v1.5.0^{}'), core.tags().at(-1), http.tags().at(-1)]).toEqual([
      dev.id(),
      '1.5.0',
      'v0.3.1',
    ]);
  });

  test('that are brought along get the level of their own changes', async () => {
    const { world, dev } = await independent();
    dev.land('feat: a cache', { 'packages/http/Cache.php': '' });
    const run = await world.action({ bump: 'major', only: 'core', 'dry-run': true });
    expect(tagsOf(run.result)).toEqual(['core/v2.0.0', 'http/v0.4.0']);
  });

  test('are brought along although their constraint was raised by hand', async () => {
    const { world, dev } = await independent();
    const raised = manifest('acme/http', { require: { 'acme/core': '^2.0' } });
    dev.commit('chore: prepare', { 'packages/http/composer.json': raised });
    dev.commit('feat!: no XML', { 'packages/core/new': '' });
    dev.push();
    expect(tagsOf((await world.action({ 'dry-run': true })).result)).toEqual([
      'core/v2.0.0',
      'http/v0.3.1',
    ]);
  });

  test("are split at their own tag, and at no other group's", async () => {
    const { world, dev, core, http } = await independent();
    dev.git('tag', 'core/v1.4.1', dev.commit('Mend', { 'packages/core/new': '' }));
    dev.push();
    const tag = 'core/v1.4.1';
    const env = { GITHUB_EVENT_NAME: 'push', GITHUB_REF: `refs/tags/${tag}` };
    await world.action({ command: 'split' }, { repo: world.checkout({ tag }), env });
    expect([core.tags(), http.tags()]).toEqual([['1.4.0', '1.4.1'], ['v0.3.0']]);
  });
});

test('an unchanged mirror gets no tag, and is no gap afterwards', async () => {
  const { world, dev, core, http } = monorepo({
    ...config({ unchanged: 'skip-patch', 'check-version': false }),
    'packages/core/composer.json': manifest('acme/core', { version: '1.0.0' }),
  });
  await world.action({ version: '1.0.0' });
  dev.land('fix: a leak', { 'packages/http/Leak.php': '' });
  await world.action({});
  expect((await world.action({})).warnings).toBe('');
  dev.land('feat: a cache', { 'packages/http/Cache.php': '' });
  expect((await world.action({})).warnings).toBe('');
  expect([core.tags(), http.tags()]).toEqual([
    ['v1.0.0', 'v1.1.0'],
    ['v1.0.0', 'v1.0.1', 'v1.1.0'],
  ]);
});

describeWith('composer', 'the real Composer', () => {
  test('installs a major together with the two packages that depend on it', async () => {
    const { world, dev, core, http } = monorepo({
      ...config({ versioning: 'independent' }),
      'packages/mail/composer.json': manifest('acme/mail', { require: { 'acme/http': '1.0.0' } }),
    });
    const mail = world.bare('acme/mail');
    for (const name of ['core', 'http', 'mail']) dev.git('tag', `${name}/v1.0.0`);
    dev.commit('feat!: a new core', { 'packages/core/new': '' });
    dev.push();
    await world.action({});
    expect(await resolveFrom(world, [core, http, mail], { 'acme/mail': '*' })).toEqual({
      'acme/core': '2.0.0',
      'acme/http': '1.0.1',
      'acme/mail': '1.0.1',
    });
  });

  test('installs a pinned release, whose next commit is no new work', async () => {
    const { world, origin, dev, core, http } = monorepo(
      {
        ...config({ constraints: 'pin', 'next-dev': 'patch', 'version-files': ['VERSION'] }),
        VERSION: '1.2.4-dev\n',
        'packages/http/composer.json': manifest('acme/http', {
          require: { 'acme/core': 'dev-main' },
        }),
      },
      { tag: 'v1.2.3' },
    );
    dev.land('feat: a');
    await world.action({});
    expect(await resolveFrom(world, [core, http], { 'acme/http': '^1.3' })).toEqual({
      'acme/core': '1.3.0',
      'acme/http': '1.3.0',
    });
    expect([origin.show('v1.3.0', 'VERSION'), origin.show('main', 'VERSION')]).toEqual([
      '1.3.0\n',
      '1.3.1-dev\n',
    ]);
    expect([http.json('main', 'composer.json').require, http.id('main~')]).toEqual([
      { 'acme/core': 'dev-main' },
      http.id('v1.3.0^{}'),
    ]);

    expect((await world.action({ bump: 'patch' })).outputs.released).toBe('false');
    dev.land('fix: b');
    await world.action({});
    expect(origin.git('tag', '--list', '--format=%(body)', 'v1.3.1').match(/^- \w+/gm)).toEqual([
      '- b',
    ]);
  });
});
