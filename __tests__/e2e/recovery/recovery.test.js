import { beforePush, serveAsGitHub } from '../../support/git-server.js';
import { startGitHubApi } from '../../support/github-api.js';
import { manifest, monorepo, servedMonorepo, singlePackage, World } from '../../support/world.js';

const OVER_HTTP = { token: 'the-token', 'github-release': false };
const GRANTS = { 'the-token': ['acme/monorepo', 'acme/core', 'acme/http'] };
const statuses = (run) =>
  run.result.packages.map((each) => (each.split ?? each.sibling)?.status).filter(Boolean);
const refuse = (repo) => repo.hook('pre-receive', 'exit 1');
const accept = (repo) => repo.hook('pre-receive', 'exit 0');

async function halfPublished() {
  const project = await servedMonorepo({}, { tag: 'v1.0.0' });
  const source = project.origin.id();
  refuse(project.core);
  const run = await project.world.action({ bump: 'major' }, { env: { GITHUB_RUN_ID: '1' } });
  expect(run).toFailWith('acme/core declined');
  accept(project.core);
  return { ...project, source, run };
}

describe('after one mirror failed', () => {
  test('the run is red and names it, the others are published, and running again finishes it', async () => {
    const { world, origin, core, run } = await halfPublished();
    expect(run).toFailWith(/The mirror acme\/core declined[^]*run again/);
    expect(run.outputs).toMatchObject({ released: 'true', tag: 'v2.0.0', sha: origin.id() });
    expect(statuses(run)).toEqual(['failed', 'pushed']);

    const second = await world.action({ bump: 'major' }, { env: { GITHUB_RUN_ID: '2' } });
    expect([second.outputs.released, statuses(second), core.tags()]).toEqual([
      'true',
      ['pushed', 'up-to-date'],
      ['v2.0.0'],
    ]);
    const third = await world.action({ bump: 'major' }, { env: { GITHUB_RUN_ID: '3' } });
    expect([third.code, third.outputs.released]).toEqual([0, 'false']);
    expect(third.notices).toMatch(/Nothing is new since v2.0.0.*Set version/);
    expect((await world.action({ version: '2.0.1' })).outputs.tag).toBe('v2.0.1');
  });

  test.each(['the old commit', 'the new tip'])(
    'a rerun on %s finishes it although branch and mirrors have moved on',
    async (place) => {
      const { world, origin, dev, core, source } = await halfPublished();
      dev.land('feat: later', { 'packages/core/later': '' });
      await world.action({ command: 'split' });
      const tip = core.id();
      const repo = world.checkout(place === 'the old commit' ? { commit: source } : {});
      const run = await world.action(
        { bump: 'major' },
        { repo, env: { GITHUB_RUN_ID: '1', GITHUB_RUN_ATTEMPT: '2' } },
      );
      expect(run.outputs).toMatchObject({
        released: 'true',
        tag: 'v2.0.0',
        'previous-version': '1.0.0',
      });
      expect([origin.tags(), core.id(), core.tree('v2.0.0')]).toEqual([
        ['v1.0.0', 'v2.0.0'],
        tip,
        origin.tree('v2.0.0', 'packages/core'),
      ]);
    },
  );

  test.each([
    ['a rerun', { bump: 'major' }, {}],
    ['split', { command: 'split', version: '2.0.0', only: 'libs/kernel' }, { name: 'acme/kernel' }],
  ])('%s brings the tag to it although its folder has moved', async (_, inputs, fields) => {
    const { world, origin, dev, core } = await halfPublished();
    dev.land('Move core', {
      'packages/core': null,
      'libs/kernel/composer.json': manifest('acme/core', fields),
      'libs/kernel/src/Core.php': 'rewritten',
      'composer-release.json': {
        'split-targets': ['packages/http => acme/http', 'libs/kernel => acme/core'],
      },
    });
    const env = { GITHUB_RUN_ID: '1', GITHUB_RUN_ATTEMPT: '2' };
    expect(await world.action(inputs, { env })).toSucceed();
    expect(core.tree('v2.0.0')).toBe(origin.tree('v2.0.0', 'packages/core'));
  });

  test('the next release warns of the gap, and split fills it', async () => {
    const { world, dev, core } = await halfPublished();
    dev.land('docs: no release');
    expect((await world.action({})).warnings).toContain('v2.0.0, is missing on acme/core');
    dev.land('fix: later', { 'packages/core/later': '' });
    expect((await world.action({})).warnings).toMatch(
      /v2.0.0, is missing on acme\/core\. .*"split" with version 2.0.0/,
    );
    expect(await world.action({ command: 'split', version: '2.0.0' })).toSucceed();
    expect([core.tags(), core.id()]).toEqual([['v2.0.0', 'v2.0.1'], core.id('v2.0.1^{}')]);
  });
});

describe('a passing fault', () => {
  test.each([503, 'reset', 'stall', 'lose-reply'])(
    '%s on a push to each remote is overcome',
    async (fault) => {
      const { world, origin, core } = monorepo();
      const server = await serveAsGitHub(world, GRANTS);
      const hit = new Set();
      server.intercept = ({ repository, isWrite }) =>
        isWrite && !hit.has(repository) && hit.add(repository) ? fault : undefined;
      expect(
        await world.action({
          version: '2.0.0',
          ...OVER_HTTP,
          'network-timeout': fault === 'stall' ? 5 : '',
        }),
      ).toSucceed();
      expect([hit.size, origin.subjects().length, core.tags()]).toEqual([3, 2, ['v2.0.0']]);
    },
  );

  test('that lasts is given up on', async () => {
    const { world, origin } = monorepo();
    const server = await serveAsGitHub(world, GRANTS);
    server.intercept = ({ repository }) => (repository === 'acme/core' ? 502 : undefined);
    expect(await world.action({ version: '2.0.0', ...OVER_HTTP, 'network-timeout': 3 })).toFailWith(
      /acme\/core could not be reached.*network-timeout/,
    );
    expect(origin.tags()).toEqual([]);
  });

  test('a push that is accepted but not kept fails the run', async () => {
    const { world, core } = monorepo();
    core.hook('post-receive', 'git tag -d v2.0.0');
    expect(await world.action({ version: '2.0.0' })).toFailWith(
      /acme\/core accepted the push, but refs\/tags\/v2.0.0 did not read back/,
    );
  });
});

describe('races', () => {
  test('of two releases one wins, and the other changes nothing', async () => {
    const { world, origin, core } = monorepo();
    const repo = world.checkout();
    const server = await serveAsGitHub(world, GRANTS);
    repo.git('remote', 'set-url', 'origin', `${server.url}/acme/monorepo`);
    const before = repo.refs();
    beforePush(server, 'acme/monorepo', () => world.action({ version: '3.0.0', ...OVER_HTTP }));
    expect(await world.action({ version: '2.0.0', ...OVER_HTTP }, { repo })).toFailWith(
      'got other commits meanwhile',
    );
    expect([origin.tags(), core.tags(), repo.refs(), repo.status()]).toEqual([
      ['v3.0.0'],
      ['v3.0.0'],
      before,
      '',
    ]);
  });

  test('a merge that is overtaken at its push steps aside', async () => {
    const { world, origin, dev } = monorepo({
      'composer.json': manifest('acme/monorepo', { version: '1.0.0' }),
      'CHANGELOG.md': '',
    });
    const server = await serveAsGitHub(world, GRANTS);
    beforePush(server, 'acme/monorepo', () => dev.land('Newer'));
    const run = await world.action(OVER_HTTP, { env: { GITHUB_EVENT_NAME: 'push' } });
    expect([run.code, run.outputs.released, run.outputs.tag, origin.tags()]).toEqual([
      0,
      'false',
      '',
      [],
    ]);
    expect(run.notices).toContain('overtaken');
  });

  test.each(['snapshot', 'history'])(
    'a %s branch split that gets ahead of a release costs no tag',
    async (mode) => {
      const { world, origin, dev, core } = monorepo();
      const server = await serveAsGitHub(world, GRANTS);
      beforePush(server, 'acme/core', async () => {
        dev.land('Later', { 'packages/core/later': '' });
        await world.action({
          command: 'split',
          only: 'packages/core',
          'split-mode': mode,
          ...OVER_HTTP,
        });
      });
      expect(
        await world.action({ version: '2.0.0', 'split-mode': mode, ...OVER_HTTP }),
      ).toSucceed();
      expect([core.tree('v2.0.0'), core.tree()]).toEqual([
        origin.tree('v2.0.0', 'packages/core'),
        origin.tree('main', 'packages/core'),
      ]);
    },
  );
});

test('a cancelled job ends at once, even on a stalled connection, and leaves nothing behind', async () => {
  const { world, origin } = monorepo();
  const server = await serveAsGitHub(world, GRANTS);
  const repo = world.checkout();
  const before = repo.refs();
  const { child, done } = world.startAction(
    { version: '2.0.0', ...OVER_HTTP, 'network-timeout': 3000 },
    { repo },
  );
  server.intercept = ({ isWrite }) => (isWrite && child.kill('SIGTERM') ? 'stall' : undefined);
  const run = await done;
  expect(run).toFailWith('Interrupted');
  expect([repo.refs(), repo.status(), origin.tags(), run.leftovers]).toEqual([before, '', [], []]);
});

test('one run can release two branches', async () => {
  const { world, origin, dev } = singlePackage();
  dev.git('push', '--quiet', 'origin', 'main:1.2');
  const env = { GITHUB_RUN_ID: '1' };
  await world.action({ bump: 'patch' }, { repo: world.checkout({ branch: '1.2' }), env });
  dev.land('Later');
  await world.action({ bump: 'patch' }, { env });
  expect(origin.tags()).toEqual(['v1.2.3', 'v1.2.4', 'v1.2.5']);
});

test('a release from a branch that was cut at the same commit is not taken for this one', async () => {
  const { world, dev } = singlePackage({
    'composer.json': manifest('acme/lib', { version: '1.2.3' }),
  });
  dev.git('push', '--quiet', 'origin', 'main:1.2');
  await world.action({ bump: 'patch' }, { repo: world.checkout({ branch: '1.2' }) });
  expect((await world.action({ bump: 'major' })).outputs).toMatchObject({
    released: 'true',
    tag: 'v2.0.0',
  });
});

test('a tag of a later format is neither resumed nor split', async () => {
  const { world, dev, core } = monorepo();
  dev.git('tag', '--annotate', '--message', 'Release v1.0.0\n\nRelease-Format: 99', 'v1.0.0');
  dev.push();
  for (const inputs of [{}, { command: 'split', version: '1.0.0' }]) {
    expect(await world.action(inputs)).toFailWith(/v1.0.0 has the Release-Format "99".*Update/);
  }
  expect(core.refs()).toBe('');
});

test("a sister project's release commit starts no run, so it is no reason to step aside", async () => {
  const { world, origin, dev } = singlePackage({
    'sdk/composer.json': manifest('acme/sdk', { version: '1.0.0' }),
  });
  dev.land('feat: in both', { 'sdk/a': '' });
  const repo = world.checkout();
  await world.action({ bump: 'minor', 'working-directory': 'sdk', 'tag-prefix': 'sdk-v' });
  await world.action({}, { repo, env: { GITHUB_EVENT_NAME: 'push' } });
  expect(origin.id('v1.3.0^{}')).toBe(origin.id());
});

describe('linked repositories', () => {
  function aggregator() {
    const world = new World();
    const library = (name, fields) =>
      world.project(
        { 'composer.json': manifest(`acme/${name}`, { version: '1.0.0', ...fields }) },
        {
          name: `acme/${name}`,
          folder: `work/${name}`,
          tag: name === 'lib-a' ? '1.0.0' : undefined,
        },
      );
    return {
      world,
      a: library('lib-a'),
      b: library('lib-b', { require: { 'acme/lib-a': '^1.0' } }),
      main: world.project(
        { 'composer-release.json': { packages: ['../lib-*'] } },
        { folder: 'work/main', tag: 'v1.0.0' },
      ),
    };
  }
  const MAJOR = ['release', '--bump', 'major', '--json'];

  test('are each committed, tagged in their own habit and pushed; their new commits are new work', async () => {
    const { world, main, a, b } = aggregator();
    expect(statuses(await world.cli(main.dev, MAJOR))).toEqual(['pushed', 'pushed']);
    expect([main.origin.tags(), a.origin.tags(), b.origin.tags()]).toEqual([
      ['v1.0.0', 'v2.0.0'],
      ['1.0.0', '2.0.0'],
      ['v2.0.0'],
    ]);
    expect(b.origin.json('v2.0.0', 'composer.json')).toMatchObject({
      version: '2.0.0',
      require: { 'acme/lib-a': '^2.0' },
    });
    expect([b.dev.id(), b.dev.status()]).toEqual([b.origin.id(), '']);

    expect((await world.cli(main.dev, MAJOR)).result.released).toBe(false);
    b.dev.land('feat: more');
    expect((await world.cli(main.dev, ['release', '--json'])).result.version).toBe('2.1.0');
  });

  test('must be clean and on a release branch too', async () => {
    const { world, main, b } = aggregator();
    b.dev.git('switch', '--quiet', '-c', 'topic');
    b.dev.push();
    expect(await world.cli(main.dev, MAJOR)).toFailWith(
      /lib-b: Stable versions .* not from "topic"/,
    );
    b.dev.write({ 'composer.json': manifest('acme/lib-b') });
    expect(await world.cli(main.dev, MAJOR)).toFailWith(/lib-b is not clean/);
    expect(main.origin.tags()).toEqual(['v1.0.0']);
  });

  test.each([false, true])(
    'one that failed is finished by a rerun (its branch has moved on: %s)',
    async (hasMoved) => {
      const { world, main, b } = aggregator();
      const source = b.origin.id();
      refuse(b.origin);
      const failed = await world.cli(main.dev, MAJOR);
      expect([failed.code, statuses(failed)]).toEqual([1, ['pushed', 'failed']]);
      accept(b.origin);
      const later = hasMoved && b.dev.land('Later', { later: '' });
      expect(statuses(await world.cli(main.dev, MAJOR))).toEqual(['up-to-date', 'pushed']);
      expect([b.origin.id('v2.0.0~'), b.origin.id()]).toEqual([
        source,
        later || b.origin.id('v2.0.0^{}'),
      ]);
      expect(b.origin.json('v2.0.0', 'composer.json').require).toEqual({ 'acme/lib-a': '^2.0' });
    },
  );
});

test("another run's newer release pull request is not overwritten", async () => {
  const api = await startGitHubApi({ token: 'token' });
  const { world, origin, dev } = singlePackage();
  dev.land('feat: a');
  const rival = origin.git('commit-tree', '-p', 'main', '-m', 'Release v2.0.0', 'main:');
  // The API is first asked after origin's branches were listed.
  api.fail(() => void origin.git('update-ref', 'refs/heads/composer-release/main', rival), {});
  const inputs = { publish: 'pull-request', token: 'token' };
  const run = await world.action(inputs, { env: { GITHUB_API_URL: api.url } });
  await api.close();
  expect([run.code, origin.id('composer-release/main')]).toEqual([1, rival]);
});
