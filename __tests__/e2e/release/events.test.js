import { startGitHubApi } from '../../support/github-api.js';
import { manifest, monorepo, singlePackage } from '../../support/world.js';

const REPOSITORY = { full_name: 'acme/monorepo', default_branch: 'main' };
const on = (name, event, repo) => ({
  env: { GITHUB_EVENT_NAME: name },
  event: { repository: REPOSITORY, ...event },
  ...(repo && { repo }),
});
const tested = (branch, commit, more) => ({
  workflow_run: {
    name: 'CI',
    event: 'push',
    conclusion: 'success',
    head_branch: branch,
    head_sha: commit,
    head_repository: REPOSITORY,
    ...more,
  },
});

function detachedAt(world, commit, branch) {
  const repo = world.checkout({ commit, branch });
  repo.git('switch', '--quiet', '--detach');
  return repo;
}

/** A project whose main has a feature, and whose branch 1.2 has a fix. */
function withLine() {
  const project = singlePackage();
  const { dev } = project;
  dev.git('switch', '--quiet', '--create', '1.2');
  const fix = dev.commit('fix: a leak');
  dev.push();
  dev.git('switch', '--quiet', 'main');
  dev.land('feat: carts');
  return { ...project, fix };
}

describe('workflow_run', () => {
  test.each(['the tip', 'the tested commit'])(
    'steps aside for an untested commit, with %s checked out',
    async (which) => {
      const { world, origin, dev } = singlePackage();
      const fix = dev.land('fix: a leak');
      const feature = dev.land('feat: untested');
      const repo = which === 'the tip' ? undefined : detachedAt(world, fix);
      const early = await world.action({}, on('workflow_run', tested('main', fix), repo));
      expect([early.notices, origin.tags()]).toEqual([
        expect.stringContaining('newer push'),
        ['v1.2.3'],
      ]);
      await world.action({}, on('workflow_run', tested('main', feature)));
      expect(origin.id('v1.3.0^{}')).toBe(feature);
    },
  );

  test('goes on past commits for which no run will come', async () => {
    const { world, dev } = singlePackage();
    const fix = dev.land('fix: a leak');
    dev.land('docs: a word [skip ci]');
    const { outputs } = await world.action({}, on('workflow_run', tested('main', fix)));
    expect(outputs.tag).toBe('v1.2.4');
  });

  test('refuses the checkout of another branch, and releases the one that the remedy gives', async () => {
    const { world, origin, fix } = withLine();
    const event = tested('1.2', fix);
    const refused = await world.action({}, on('workflow_run', event));
    expect(refused).toFailWith('"ref: ${{ github.event.workflow_run.head_sha }}"');
    await world.action(
      { 'add-version': true },
      on('workflow_run', event, detachedAt(world, fix, '1.2')),
    );
    expect([origin.tags(), origin.id('v1.2.4^{}')]).toEqual([
      ['v1.2.3', 'v1.2.4'],
      origin.id('1.2'),
    ]);
  });

  test.each([
    [{ conclusion: 'failure' }, 'did not succeed'],
    [{ event: 'pull_request' }, 'ran for a pull request'],
    [{ head_repository: { full_name: 'someone/monorepo' } }, 'ran in a fork'],
    [{ head_branch: 'v1.2.3' }, 'is no branch of origin'],
    [{ head_branch: 'gh-readonly-queue/main/pr-1-abc' }, "merge queue's trial"],
  ])('with %j publishes nothing, and passes', async (run, reason) => {
    const { world, origin, dev, core } = monorepo({}, { tag: 'v1.2.3' });
    const event = on('workflow_run', tested('main', dev.land('fix: a leak'), run));
    for (const command of ['release', 'split'])
      expect((await world.action({ command }, event)).notices).toContain(reason);
    expect([origin.tags(), core.refs()]).toEqual([['v1.2.3'], '']);
  });
});

describe('pull_request_target', () => {
  test('for a merge refuses the default checkout, and releases the base that the remedy gives', async () => {
    const { world, origin, fix } = withLine();
    const event = {
      pull_request: { number: 4, merged: true, merge_commit_sha: fix, base: { ref: '1.2' } },
    };
    const refused = await world.action({}, on('pull_request_target', event));
    expect(refused).toFailWith('"ref: ${{ github.event.pull_request.base.ref }}"');
    await world.action({}, on('pull_request_target', event, world.checkout({ branch: '1.2' })));
    expect(origin.tags()).toEqual(['v1.2.3', 'v1.2.4']);
  });

  test('checks a pull request only in a checkout that holds it', async () => {
    const { world, dev } = singlePackage();
    dev.git('switch', '--quiet', '--create', 'topic');
    const sha = dev.commit('fix: break it', { 'composer.json': '{,}' });
    dev.push();
    const event = { pull_request: { number: 4, head: { sha }, base: { ref: 'main' } } };
    const check = (repo) =>
      world.action({ command: 'validate' }, on('pull_request_target', event, repo));
    expect(await check()).toFailWith(/does not hold pull request #4.* "pull_request"/);
    expect(await check(detachedAt(world, sha, 'topic'))).toFailWith('Not valid');
  });
});

test('a push in a fork without tags releases nothing, until a person starts its versions', async () => {
  const { world, origin, dev } = singlePackage({}, {});
  dev.land('feat: from upstream');
  const push = on('push', { repository: { ...REPOSITORY, fork: true } });
  expect((await world.action({}, push)).notices).toContain('this fork has no release tag');
  expect(origin.tags()).toEqual([]);
  await world.action({ version: '1.0.0' });
  dev.land('fix: our own');
  expect((await world.action({}, push)).outputs.tag).toBe('v1.0.1');
});

test.each([
  ['dependabot[bot]', 'major', 'v1.2.4'],
  ['someone', 'major', 'v2.0.0'],
])('a pull request by %s with the label %s gives %s', async (author, label, tag) => {
  const api = await startGitHubApi();
  const { world, dev } = singlePackage();
  const mergeCommit = dev.land('fix: update the linter (#1)');
  api.addPull({ repository: 'acme/monorepo', author, labels: [label], mergeCommit });
  const inputs = { token: 'token', labels: 'major => major\nminor => minor\npatch => patch' };
  const { outputs } = await world.action(inputs, { env: { GITHUB_API_URL: api.url } });
  await api.close();
  expect(outputs.tag).toBe(tag);
});

test.each([
  ['a declared version', { 'composer.json': manifest('acme/lib', { version: '1.2.3' }) }, {}],
  [
    'a changelog',
    { 'CHANGELOG.md': '' },
    { bump: 'patch', 'commit-message': 'chore({version}): out [skip ci]' },
  ],
])('with %s, a version whose tag was deleted is not used again', async (_, files, inputs) => {
  const { world, origin, dev } = singlePackage(files);
  dev.land('fix: one');
  await world.action(inputs);
  origin.git('tag', '--delete', 'v1.2.4');
  dev.land('fix: two');
  expect(await world.action(inputs)).toFailWith(/has released that already.* Set version to 1.2.5/);
  expect((await world.action({ ...inputs, bump: '', version: '1.2.5' })).outputs.tag).toBe(
    'v1.2.5',
  );
});
