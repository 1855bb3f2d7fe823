import { serveAsGitHub } from '../../support/git-server.js';
import { startGitHubApi } from '../../support/github-api.js';
import { monorepo, singlePackage } from '../../support/world.js';

const DRY = { 'dry-run': true };
const PUSH = { GITHUB_EVENT_NAME: 'push' };

describe('tags that are out', () => {
  test('one that a rewrite took off the branch stops a computed version, but not inspect', async () => {
    const { world, dev } = singlePackage({}, { tag: 'v3.2.0' });
    dev.git('checkout', '--quiet', '--orphan', 'new');
    dev.commit('fix: a');
    dev.git('push', '--quiet', '--force', 'origin', 'HEAD:main');
    const repo = world.checkout();
    expect(await world.action({}, { repo })).toFailWith('the higher v3.2.0');
    const inspected = await world.action({ command: 'inspect' }, { repo });
    expect([inspected.outputs.version, inspected.notices]).toEqual([
      '',
      expect.stringContaining('v3.2.0'),
    ]);
    expect((await world.action({ version: '3.2.1' }, { repo })).outputs.tag).toBe('v3.2.1');
  });

  test('those on build commits beside the branch are its releases', async () => {
    const { world, dev } = singlePackage();
    for (const tag of ['v1.3.0', 'v1.4.0']) {
      dev.commit(`feat: for ${tag}`);
      dev.git('tag', tag, dev.git('commit-tree', '-p', 'HEAD', '-m', 'Build', 'HEAD^{tree}'));
    }
    dev.commit('fix: a');
    dev.push();
    expect((await world.action(DRY)).result).toMatchObject({
      version: '1.4.1',
      previousVersion: '1.4.0',
    });
  });

  test('one on an unmerged branch is not', async () => {
    const { world, dev } = singlePackage();
    dev.git('switch', '--quiet', '-c', '1.3');
    dev.git('tag', 'v1.3.0', dev.commit('feat: a'));
    dev.push();
    dev.git('switch', '--quiet', 'main');
    dev.land('fix: b');
    expect(await world.action({})).toFailWith('the higher v1.3.0');
  });

  test('a mistyped one is refused until it is in ignore-tags', async () => {
    const { world, dev } = singlePackage();
    for (const tag of ['v12.4.0', 'v1.2.4', 'v1.2.5']) dev.git('tag', tag, dev.commit(tag));
    dev.commit('fix: a');
    dev.push();
    expect(await world.action({})).toFailWith('v12.4.0 may be a mistake');
    expect((await world.action({ 'ignore-tags': 'v12.*' })).outputs.tag).toBe('v1.2.6');
  });

  test("a mirror's own are kept apart from the project's", async () => {
    const { world, origin, dev, core } = monorepo({}, { tag: 'v7.0.3' });
    await world.cli(dev, ['split']);
    core.git('tag', 'v3.4.1', 'main');
    expect(await world.action({ bump: 'patch' })).toFailWith(/acme\/core .*v3\.4\.1.*"group"/);
    expect([origin.tags(), core.tags()]).toEqual([['v7.0.3'], ['v3.4.1']]);
  });
});

test("validate knows a sibling's last release from the tags", async () => {
  const { world } = monorepo({}, { tag: 'v2.1.0' });
  expect((await world.action({ command: 'validate' })).warnings).toContain('excludes "2.1.0"');
});

test.each([
  ['loose', ['status']],
  ['packed', ['pack-refs', '--all']],
])('validate in a full clone knows it from a %s tag', async (_, command) => {
  const { world, dev } = monorepo({}, { tag: 'v2.1.0' });
  dev.git(...command);
  expect((await world.cli(dev, ['validate'])).stdout).toContain('excludes "2.1.0"');
});

test('a feature is refused on a release branch that is bound to its line', async () => {
  const { world, dev } = singlePackage();
  dev.git('switch', '--quiet', '-c', 'release/1.2');
  dev.commit('feat: a');
  dev.push();
  const repo = world.checkout({ branch: 'release/1.2' });
  expect(await world.action({ branches: 'main\nrelease/*' }, { repo })).toFailWith(
    /1\.3\.0.*release\/1\.2|release\/1\.2.*1\.3\.0/,
  );
});

test('a fix that was released as a cherry-pick is not released again', async () => {
  const { world, dev } = singlePackage();
  dev.git('switch', '--quiet', '-c', 'topic', 'v1.2.3');
  const original = dev.commit('fix: a leak', { 'Leak.php': 'mended' });
  dev.git('switch', '--quiet', 'main');
  dev.git('cherry-pick', original);
  dev.git('tag', 'v1.2.4');
  dev.git('merge', '--quiet', '--no-ff', '--no-edit', 'topic');
  dev.push();
  expect((await world.action({})).outputs.released).toBe('false');
  dev.land('fix: a leak', { 'Leak.php': 'mended again' });
  expect((await world.action(DRY)).outputs.version).toBe('1.2.5');
});

test('a report fetches the files of all patches that it compares at once', async () => {
  const { world, dev } = singlePackage();
  const names = ['A.php', 'B.php', 'C.php'];
  dev.commit('Add', Object.fromEntries(names.map((name) => [name, `old ${name}`])));
  dev.git('switch', '--quiet', '-c', 'topic');
  const originals = names.map((name) => dev.commit(`fix: ${name}`, { [name]: `new ${name}` }));
  dev.git('switch', '--quiet', 'main');
  for (const id of originals) {
    dev.git('cherry-pick', '--no-commit', id);
    dev.commit('Reworded');
  }
  dev.git('tag', 'v1.2.4');
  dev.git('merge', '--quiet', '--no-ff', '--no-edit', 'topic');
  dev.push();
  const server = await serveAsGitHub(world);
  const repo = world.checkout();
  server.requests.length = 0;
  expect((await world.cli(repo, ['inspect', '--json'])).result.nextVersion).toBe(null);
  // One fetch brings the history, and one the files.
  expect(server.requests.filter(({ command }) => command === 'fetch')).toHaveLength(2);
});

test("a label counts although the API's list lags behind the merge", async () => {
  const api = await startGitHubApi({ token: 'token' });
  const { world, dev } = singlePackage();
  world.variables.GITHUB_API_URL = api.url;
  const mergeCommit = dev.land('fix: a (#12)');
  const labels = ['release:major'];
  const pull = api.addPull({
    repository: 'acme/monorepo',
    number: 12,
    labels,
    mergeCommit,
    isUnlisted: true,
  });
  const run = await world.action({ ...DRY, token: 'token' }, { env: PUSH });
  Object.assign(pull, { state: 'open', mergeCommit: undefined });
  expect(await world.action({ token: 'token' }, { env: PUSH })).toFailWith('as merged yet');
  await api.close();
  expect(run.outputs.version).toBe('2.0.0');
});

test('a merge that is overtaken by a commit which starts no run is released from the new tip', async () => {
  const { world, origin, dev } = singlePackage();
  const commit = dev.land('feat: a');
  const tip = dev.land('docs: b [skip ci]', { 'README.md': '' });
  const built = world.checkout({ commit });
  built.write({ 'build/app.js': '' });
  expect(await world.action({ 'commit-paths': 'build' }, { repo: built, env: PUSH })).toFailWith(
    'built from the old commit',
  );
  await world.action({}, { repo: world.checkout({ commit }), env: PUSH });
  expect(origin.id('v1.3.0^{}')).toBe(tip);
});

test("an ignored tag on another splitter's tip does not hold the mirror's branch", async () => {
  const { world, origin, dev, core } = monorepo({}, { tag: 'v1.2.3' });
  const theirs = dev.git('commit-tree', '-m', 'Split', 'main:packages/core');
  dev.git('push', '--quiet', core.path, `${theirs}:refs/heads/main`, `${theirs}:refs/tags/v99.0.0`);
  dev.land('fix: a', { 'packages/core/src/Core.php': '<?php // fixed\n' });
  await world.action({ 'ignore-tags': 'v99.*', 'split-mode': 'snapshot' });
  expect([core.tree(), core.id('v1.2.4^{}')]).toEqual([
    origin.tree('main', 'packages/core'),
    core.id(),
  ]);
});

test('a default branch 1.x releases 0.x until its own line has a tag', async () => {
  const { world, origin, dev } = singlePackage({ VERSION: '0.9.1' }, { tag: 'v0.9.1' });
  dev.git('switch', '--quiet', '-c', '1.x');
  const commit = dev.commit('fix: a');
  dev.push();
  origin.git('symbolic-ref', 'HEAD', 'refs/heads/1.x');
  const release = (inputs, from) =>
    world.action(
      { 'version-files': 'VERSION', ...inputs },
      { repo: world.checkout({ branch: '1.x', ...from }) },
    );
  expect((await release({})).outputs.tag).toBe('v0.9.2');
  expect((await release({}, { commit })).outputs).toMatchObject({
    tag: 'v0.9.2',
    released: 'false',
  });
  expect(await release({ version: '2.0.0' })).toFailWith('starts with 1 or 0');
  origin.git('tag', 'v1.0.0', origin.git('commit-tree', '-m', 'Elsewhere', '1.x:'));
  expect(await release({ version: '0.9.3' })).toFailWith('outside the line');
});

test("a pattern at the next major's -dev holds back a computed version, but no named one", async () => {
  const { world, dev } = singlePackage({ 'V.php': "V = '2.0.0-dev';" }, { tag: 'release-1.9.3' });
  dev.land('fix: a');
  const inputs = { ...DRY, 'version-files': "V.php => V = '{version}'" };
  expect(await world.action(inputs)).toFailWith(/1.9.4, but V.php says 2.0.0-dev/);
  expect((await world.action({ ...inputs, bump: 'major' })).outputs.tag).toBe('release-2.0.0');
  expect((await world.action({ ...inputs, version: '1.9.4' })).outputs.tag).toBe('release-1.9.4');
});

test('a lower tag that was merged up from an older line casts no doubt', async () => {
  const { world, dev } = singlePackage();
  const fork = dev.id();
  dev.git('tag', 'v2.0.0', dev.commit('feat!: less'));
  dev.git('switch', '--quiet', '-c', '1.x', fork);
  dev.git('tag', 'v1.2.4', dev.commit('fix: a', { fix: '' }));
  dev.git('switch', '--quiet', 'main');
  dev.git('merge', '--quiet', '--no-ff', '-m', 'Merge 1.x', '1.x');
  dev.push();
  expect((await world.action(DRY)).outputs.tag).toBe('v2.0.1');
});

test("a mirror whose highest tag has origin's files casts no doubt, however far it lags", async () => {
  const { world, dev, core } = monorepo({}, { tag: 'v1.2.3' });
  const theirs = dev.git('commit-tree', '-m', 'Split', 'main:packages/core');
  dev.git('push', '--quiet', core.path, `${theirs}:refs/heads/main`, `${theirs}:refs/tags/v1.2.3`);
  dev.git('tag', 'v3.0.0', dev.commit('feat!: less'));
  dev.land('fix: a');
  expect((await world.action(DRY)).outputs.tag).toBe('v3.0.1');
  core.git('tag', '--force', 'v1.2.3', core.git('commit-tree', '-m', 'Other', core.git('mktree')));
  expect(await world.action(DRY)).toFailWith('skips a major version');
});
