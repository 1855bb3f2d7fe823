import { importHistory } from '../../support/fast-import.js';
import { serveAsGitHub } from '../../support/git-server.js';
import { startGitHubApi } from '../../support/github-api.js';
import { describeWith } from '../../support/tools.js';
import { manifest, monorepo } from '../../support/world.js';

const TOKEN = 'the-token';
const REPOSITORY = 'acme/monorepo';
const PUSH = { GITHUB_EVENT_NAME: 'push' };
const today = () => new Date().toISOString().slice(0, 10);

let api;
beforeEach(
  async () =>
    (api = await startGitHubApi({
      token: TOKEN,
      packagist: { user: 'acme', token: 'safe-token' },
    })),
);
afterEach(() => api.close());

function hostedProject(files, options = { tag: 'v1.2.3' }) {
  const project = monorepo(files, options);
  const { world, dev } = project;
  world.variables.GITHUB_API_URL = api.url;
  let count = 0;
  /** Merges commits with these messages as GitHub's three buttons do. */
  const merge = (method, { title, labels = [], messages }) => {
    const number = 100 + ++count;
    const work = (message, index) =>
      dev.commit(message, { [`packages/core/${number}-${index}`]: '' });
    dev.pull();
    if (method === 'merge') dev.git('switch', '--quiet', '-C', 'topic');
    const commits = (method === 'squash' ? [`${title} (#${number})`] : messages).map(work);
    if (method === 'merge') {
      dev.git('switch', '--quiet', 'main');
      dev.git(
        'merge',
        '--quiet',
        '--no-ff',
        '-m',
        `Merge pull request #${number} from acme/topic\n\n${title}`,
        'topic',
      );
    }
    dev.push();
    return api.addPull({
      repository: REPOSITORY,
      number,
      title,
      labels,
      commits,
      mergeCommit: dev.id(),
    });
  };
  const onPush = (inputs, options) =>
    world.action({ token: TOKEN, ...inputs }, { ...options, env: { ...PUSH, ...options?.env } });
  return { ...project, merge, onPush };
}

test('merged pull requests become a tag, a changelog, mirrors, a Release and a Packagist update', async () => {
  const { world, origin, core, merge, onPush } = hostedProject({
    'CHANGELOG.md': '# Changelog\r\n\r\n## v1.2.3 (2026-01-01)\r\n\r\n* Old\r\n',
  });
  const server = await serveAsGitHub(world, { [TOKEN]: [REPOSITORY, 'acme/core', 'acme/http'] });
  merge('merge', { title: 'FEAT(core): add <b>@all</b>', messages: ['wip', 'more'] });
  merge('squash', { title: 'Mend a leak', labels: ['release:patch'] });
  const inputs = {
    'packagist-user': 'acme',
    'packagist-token': 'safe-token',
    'packagist-url': api.url,
  };
  const run = await onPush(inputs);

  expect(run).toSucceed();
  const page = `${server.url}/${REPOSITORY}`;
  const feature = `core: add &lt;b&gt;@&#8203;all&lt;/b&gt; ([#101](${page}/pull/101))`;
  expect(api.releases).toMatchObject([
    { repository: REPOSITORY, tag: 'v1.3.0', prerelease: false, makeLatest: 'true' },
  ]);
  expect(api.releases[0].body).toContain(
    `### Features\n\n- ${feature}\n\n### Fixes\n\n- Mend a leak`,
  );
  expect(api.releases[0].body).toContain(`${page}/compare/v1.2.3...v1.3.0`);
  expect(origin.show('v1.3.0', 'CHANGELOG.md')).toContain(
    `# Changelog\r\n\r\n## v1.3.0 (${today()})\r\n\r\n### Features\r\n\r\n* ${feature}\r\n`,
  );
  expect(core.tree('v1.3.0')).toBe(origin.tree('v1.3.0', 'packages/core'));
  expect(api.packagistUpdates.map(({ repository }) => repository).sort()).toEqual(
    ['core', 'http', 'monorepo'].map((name) => `${server.url}/acme/${name}`),
  );
  expect(run.result.packages.map(({ packagist }) => packagist)).toEqual([
    'queued',
    'queued',
    'queued',
  ]);
  expect(run.summary).toMatch(/Pull request #101 .* is a feature/);

  const afterwards = await onPush({});
  expect([
    afterwards.code,
    afterwards.outputs.released,
    origin.tags().length,
    api.releases.length,
  ]).toEqual([0, 'false', 2, 1]);
});

test.each(['merge', 'squash', 'rebase'])(
  'a label decides for all commits of a %s',
  async (method) => {
    const { dev, merge, onPush } = hostedProject();
    const preview = async () =>
      (await onPush({ 'dry-run': true, labels: 'none => skip' })).outputs.version;
    merge(method, {
      title: 'feat!: big',
      labels: ['Skip'],
      messages: ['feat!: one', 'feat: two', 'docs: three'],
    });
    expect(await preview()).toBe('');
    dev.land('feat: pushed directly');
    merge(method, {
      title: 'feat!: big',
      labels: ['release:patch'],
      messages: ['feat!: one', 'feat!: two', 'docs: three'],
    });
    expect(await preview()).toBe('1.3.0');
  },
);

test('a merged pull_request event counts even while the API does not list it yet', async () => {
  const { origin, merge, onPush } = hostedProject();
  const { mergeCommit } = merge('squash', { title: 'Rework' });
  api.pulls.length = 0;
  const pull = {
    number: 101,
    title: 'Rework',
    merged: true,
    merge_commit_sha: mergeCommit,
    labels: [{ name: 'release:major' }],
    base: { ref: 'main' },
  };
  await onPush({}, { env: { GITHUB_EVENT_NAME: 'pull_request' }, event: { pull_request: pull } });
  expect(origin.tags()).toContain('v2.0.0');
});

test('a declared version is released as it is, without asking for labels', async () => {
  const { onPush } = hostedProject({
    'composer.json': manifest('acme/monorepo', { version: '1.9.0' }),
  });
  expect((await onPush({ 'github-release': false })).outputs.tag).toBe('v1.9.0');
  expect(api.requests).toEqual([]);
});

test('without a token labels are skipped; with one, an API failure yields no version', async () => {
  const { origin, merge, onPush } = hostedProject();
  merge('squash', { title: 'fix: small', labels: ['release:major'] });
  api.fail('GET', { status: 403 });
  expect(await onPush({})).toFailWith('pull-requests: read');
  const run = await onPush({ token: '' });
  expect(run.notices).toContain('labels are skipped, since there is no token');
  expect(origin.tags()).toEqual(['v1.2.3', 'v1.2.4']);
});

test('an overtaken run steps aside, and the newer one includes its changes', async () => {
  const { origin, merge, onPush, world } = hostedProject();
  merge('squash', { title: 'feat: first' });
  const repo = world.checkout();
  merge('squash', { title: 'fix: second' });
  const run = await onPush({}, { repo });
  expect([run.code, run.outputs.released, origin.tags()]).toEqual([0, 'false', ['v1.2.3']]);
  expect((await onPush({})).outputs.version).toBe('1.3.0');
});

test('hundreds of pull requests cost a few requests', async () => {
  const { origin, onPush } = hostedProject({}, {});
  const files = { 'composer.json': JSON.stringify(manifest('acme/lib')) };
  importHistory(
    origin,
    Array.from({ length: 251 }, (_, index) => ({
      parents: index ? [index - 1] : [],
      files,
      message: `feat: part (#${index})`,
    })),
  );
  const [first, ...commits] = origin.git('rev-list', '--reverse', 'main').split('\n');
  origin.git('tag', 'v1.0.0', first);
  commits.forEach((mergeCommit, index) =>
    api.addPull({
      repository: REPOSITORY,
      number: index + 1,
      mergeCommit,
      labels: ['release:patch'],
    }),
  );
  expect((await onPush({ 'dry-run': true })).outputs.version).toBe('1.0.1');
  expect(api.requests).toHaveLength(3);
});

test('a failed Release fails the run, and the rerun creates it with the same notes', async () => {
  const { world, core, merge, onPush } = hostedProject();
  merge('squash', { title: 'fix: a leak' });
  const repo = world.checkout();
  api.fail('POST', { status: 403, times: 1 });
  expect(await onPush({})).toFailWith('contents: write');
  expect(core.tags()).toEqual(['v1.2.4']);
  expect((await onPush({}, { repo })).outputs).toMatchObject({
    released: 'true',
    'release-url': api.releases[0].url,
  });
  expect(api.releases[0].body).toMatch(/^### Fixes\n\n- a leak[^]*\.\.\.v1.2.4\)$/);
});

test('prereleases and backports are never the latest Release, and mirrors can get one too', async () => {
  const { world, dev } = hostedProject();
  dev.git('push', '--quiet', 'origin', 'main:1.x');
  dev.commit('Next');
  dev.git('tag', 'v2.0.0');
  dev.land('Later');
  const only = { token: TOKEN, 'split-targets': 'packages/core => acme/core' };
  await world.action({ ...only, bump: 'minor', prerelease: 'beta', 'mirror-releases': true });
  await world.action({ ...only, bump: 'patch' }, { repo: world.checkout({ branch: '1.x' }) });
  expect(api.releases).toMatchObject([
    { repository: REPOSITORY, tag: 'v2.1.0-beta.1', prerelease: true, makeLatest: 'false' },
    { repository: 'acme/core', tag: 'v2.1.0-beta.1', prerelease: true },
    { repository: REPOSITORY, tag: 'v1.2.4', prerelease: false, makeLatest: 'false' },
  ]);
});

test('validate says what merging would release, and passes even when it cannot tell', async () => {
  const { world, dev } = hostedProject();
  dev.git('switch', '--quiet', '-c', 'topic');
  dev.commit('fix: small', { a: '' });
  dev.git('switch', '--quiet', '-c', 'merged', 'main');
  dev.git('merge', '--quiet', '--no-ff', '-m', 'Merge', 'topic');
  dev.git('push', '--quiet', 'origin', 'HEAD:refs/pull/5/merge');
  const check = (repo) => {
    const pull = {
      number: 5,
      title: 'Small',
      merged: false,
      labels: [{ name: 'release:minor' }],
      base: { ref: 'main' },
    };
    return world.action(
      { command: 'validate' },
      { repo, env: { GITHUB_EVENT_NAME: 'pull_request' }, event: { pull_request: pull } },
    );
  };
  const repo = world.checkout({ commit: 'refs/pull/5/merge' });
  expect((await check(repo)).summary).toContain('Merging would release **1.3.0**');
  const cutOff = world.checkout({ commit: 'refs/pull/5/merge' });
  cutOff.git('remote', 'set-url', 'origin', 'https://github.com/acme/gone');
  expect((await check(cutOff)).outputs).toMatchObject({ valid: 'true', 'next-version': '' });
});

describe('publish: pull-request', () => {
  const BRANCH = 'composer-release/main';
  const inputs = { publish: 'pull-request' };
  const open = () => api.pulls.filter(({ state }) => state === 'open');

  function acceptProposal({ dev }, method) {
    dev.pull();
    dev.git('fetch', '--quiet', 'origin', BRANCH);
    dev.git(
      'merge',
      '--quiet',
      method === 'squash' ? '--squash' : '--no-ff',
      '-m',
      'Merge the release',
      'FETCH_HEAD',
    );
    if (method === 'squash') dev.commit(`${open()[0].title} (#${open()[0].number})`);
    dev.push();
    return Object.assign(open()[0], { state: 'closed', mergeCommit: dev.id() }).mergeCommit;
  }

  test.each(['merge', 'squash'])(
    'keeps one pull request current, and tags its %s although the branch moved on',
    async (method) => {
      const project = hostedProject({ 'CHANGELOG.md': '# Changelog\n' });
      const { origin, core, merge, onPush } = project;
      merge('squash', { title: 'fix: a leak' });
      expect((await onPush(inputs)).outputs).toMatchObject({
        released: 'false',
        version: '1.2.4',
        'pull-request': `${open()[0].number}`,
      });
      api.pulls.at(-1).number = 900;
      merge('merge', { title: 'feat: more', messages: ['wip'] });
      await onPush(inputs);
      const proposed = origin.id(BRANCH);
      await onPush(inputs);
      expect(open()).toMatchObject([{ title: 'Release v1.3.0', head: BRANCH, base: 'main' }]);
      expect([origin.id(BRANCH), origin.id(`${BRANCH}~`), origin.tags(), core.refs()]).toEqual([
        proposed,
        origin.id(),
        ['v1.2.3'],
        '',
      ]);

      const merged = acceptProposal(project, method);
      merge('squash', { title: 'fix: afterwards' });
      const run = await onPush(inputs);
      expect(run.outputs).toMatchObject({ released: 'true', tag: 'v1.3.0', sha: merged });
      expect(origin.show('v1.3.0', '.composer-release-version')).toBe('1.3.0\n');
      expect(origin.show('v1.3.0', 'CHANGELOG.md')).toContain(api.releases[0].body);
      expect(api.releases[0].body).toMatch(/more[^]*a leak/);
      expect(core.tree('v1.3.0')).toBe(origin.tree(merged, 'packages/core'));
      expect(open()).toMatchObject([{ title: 'Release v1.3.1' }]);
    },
  );

  test('a version that is merged up from its line is left to that line', async () => {
    const { world, origin, dev, onPush } = hostedProject();
    dev.git('switch', '--quiet', '-c', '1.2');
    const proposed = dev.commit('Release v1.2.4', { '.composer-release-version': '1.2.4\n' });
    dev.push();
    dev.git('switch', '--quiet', 'main');
    dev.commit('feat: not for 1.2', { a: '' });
    dev.git('merge', '--quiet', '--no-edit', '1.2');
    dev.push();
    expect((await onPush(inputs)).notices).toContain('merged up from 1.2');
    await onPush(inputs, { repo: world.checkout({ branch: '1.2' }) });
    expect(origin.id('v1.2.4^{}')).toBe(proposed);
  });

  test('that was merged before it caught up is released with a warning', async () => {
    const project = hostedProject();
    project.merge('squash', { title: 'fix: a leak' });
    await project.onPush(inputs);
    project.dev.land('feat!: drop the old API', { a: '' });
    acceptProposal(project, 'squash');
    expect((await project.onPush(inputs)).warnings).toMatch(
      /1.2.4 is released as merged, although its changes call for 2.0.0/,
    );
  });

  test('a version asked for with the button is not lowered by later pushes', async () => {
    const { world, origin, merge, onPush } = hostedProject();
    await world.action({ ...inputs, token: TOKEN, bump: 'major' });
    merge('squash', { title: 'fix: a leak' });
    await onPush(inputs);
    expect(open()).toMatchObject([
      { title: 'Release v2.0.0', body: expect.stringContaining('a leak') },
    ]);
    expect(origin.json(BRANCH, 'packages/http/composer.json').require).toEqual({
      'acme/core': '^2.0',
    });
  });

  test('leaves a commit alone that reached its branch meanwhile', async () => {
    const { world, origin, dev, onPush } = hostedProject();
    const server = await serveAsGitHub(world);
    dev.land('fix: a leak');
    const theirs = dev.commit('By hand');
    // The first request for a push checks the access, and the second is the push.
    let pushes = 0;
    server.intercept = ({ repository, isPush }) => {
      if (repository !== REPOSITORY || !isPush || ++pushes !== 2) return;
      dev.git('push', '--quiet', 'origin', `HEAD:refs/heads/${BRANCH}`);
    };
    expect(await onPush(inputs)).toFailWith('got other commits meanwhile');
    expect(origin.id(BRANCH)).toBe(theirs);
  });

  test('tags without a package that came after the merge, and warns of a gap', async () => {
    const project = hostedProject();
    const { world, origin, dev, core, onPush } = project;
    dev.land('fix: a leak');
    expect((await onPush(inputs)).warnings).toContain('v1.2.3, is missing on acme/core, acme/http');
    const merged = acceptProposal(project, 'squash');
    const mail = world.bare('acme/mail');
    dev.land('Add mail', {
      'mail/composer.json': manifest('acme/mail'),
      'composer-release.json': {
        'split-targets': ['packages/* => acme/{dir}', 'mail => acme/mail'],
      },
    });
    expect(await onPush(inputs)).toSucceed();
    expect([origin.id('v1.2.4^{}'), core.tags(), mail.refs()]).toEqual([merged, ['v1.2.4'], '']);
  });

  test('proposes the stable version after a prerelease branch is squashed', async () => {
    const { dev, onPush } = hostedProject();
    dev.git('switch', '--quiet', '-c', 'next');
    dev.commit('Release v1.3.0-rc.1', { '.composer-release-version': '1.3.0-rc.1\n' });
    dev.git('tag', 'v1.3.0-rc.1');
    dev.push();
    dev.git('switch', '--quiet', 'main');
    dev.git('merge', '--quiet', '--squash', 'next');
    dev.commit('Next (#7)');
    dev.push();
    await onPush(inputs);
    expect(open()).toMatchObject([{ title: 'Release v1.3.0' }]);
  });

  describeWith('composer', 'with Composer lines', () => {
    test('checks the mirrors again when the lines change a split folder', async () => {
      const { world, origin, dev, onPush } = hostedProject();
      dev.land('fix: a leak');
      const mirror = world.project({}, { name: 'acme/core' }).dev;
      mirror.git('fetch', '--quiet', dev.path, 'main');
      mirror.git(
        'tag',
        'v1.2.4',
        mirror.git('commit-tree', '-m', 'Early', 'FETCH_HEAD:packages/core'),
      );
      mirror.push();
      const lines = { composer: 'config extra.built yes', 'composer-in': 'packages' };
      const run = await onPush({ ...inputs, ...lines }, { env: { COMPOSER_ALLOW_SUPERUSER: '1' } });
      expect(run).toFailWith('acme/core already has the tag v1.2.4 on other content');
      expect([open(), origin.git('branch').trim()]).toEqual([[], '* main']);
    });
  });

  test('is closed when nothing is left to release, and needs a token', async () => {
    const { merge, onPush } = hostedProject();
    const pull = merge('squash', { title: 'fix: a leak' });
    expect(await onPush({ ...inputs, token: '' })).toFailWith('needs a token');
    await onPush(inputs);
    expect(open()).toHaveLength(1);
    pull.labels = ['release:none'];
    await onPush(inputs);
    expect(open()).toEqual([]);
  });
});
