import fs from 'node:fs';
import { serveAsGitHub } from '../support/git-server.js';
import { manifest, monorepo } from '../support/world.js';

const MIRRORS = ['core', 'http', 'mail'];
const REPOSITORIES = ['monorepo', ...MIRRORS].map((name) => `acme/${name}`);
const INPUTS = { bump: 'major', token: 'the-token', 'github-release': false };

/** Three mirrors of three kinds: one with a snapshot, one with history, and an empty one. */
async function prepare() {
  const { world, origin, dev, core, http } = monorepo(
    { 'packages/mail/composer.json': manifest('acme/mail') },
    { tag: 'v1.0.0' },
  );
  const repositories = { origin, core, http, mail: world.bare('acme/mail') };
  await world.cli(dev, ['split', '--only', 'packages/core']);
  await world.cli(dev, ['split', '--only', 'packages/http', '--split-mode', 'history']);
  const source = dev.land('Change', { 'packages/core/new': '', 'packages/http/new': '' });
  const moves = `${world.root}/moved-tags`;
  for (const repo of Object.values(repositories)) {
    repo.hook('post-receive', `grep ' refs/tags/' | grep -v '^0\\{40\\} ' >> "${moves}"; true`);
  }
  const server = await serveAsGitHub(world, { 'the-token': REPOSITORIES });
  const checkout = world.checkout({ commit: source });
  for (const folder of [world.hosted, checkout.path])
    fs.cpSync(folder, `${folder}.saved`, { recursive: true });
  const restore = (folder) => {
    fs.rmSync(folder, { recursive: true, maxRetries: 5 });
    fs.cpSync(`${folder}.saved`, folder, { recursive: true });
  };
  const start = (env) => {
    restore(checkout.path);
    server.requests.length = 0;
    return world.startAction(INPUTS, { repo: checkout, env });
  };
  const state = () =>
    Object.values(repositories)
      .map((repo) => repo.refs())
      .join();
  return {
    ...repositories,
    state,
    server,
    source,
    moves,
    start,
    reset: () => restore(world.hosted),
  };
}

function expectOneWholeRelease(scene) {
  const { origin, source, moves } = scene;
  expect([origin.tags(), origin.id('main~'), origin.id('v2.0.0^{}')]).toEqual([
    ['v1.0.0', 'v2.0.0'],
    source,
    origin.id(),
  ]);
  for (const name of MIRRORS) {
    const mirror = scene[name];
    expect([mirror.tags(), mirror.id('v2.0.0^{}'), mirror.tree()]).toEqual([
      ['v2.0.0'],
      mirror.id(),
      origin.tree('main', `packages/${name}`),
    ]);
  }
  expect(MIRRORS.map((name) => scene[name].subjects().length)).toEqual([2, 3, 1]);
  expect(fs.readFileSync(moves, 'utf8')).toBe('');
}

/** A point is the n-th step of one repository: the start of a git command, or a push's payload. */
const isStep = ({ startsOperation, isWrite }) => startsOperation || isWrite;
const stepsOf = (server, name) =>
  server.requests.filter((request) => request.repository === name && isStep(request));

test.each(['refused', 'killed'])(
  'a release that is %s at a remote operation is finished by a rerun',
  async (fault) => {
    const scene = await prepare();
    const { server } = scene;
    const untouched = scene.state();
    expect(await scene.start().done).toSucceed();
    expectOneWholeRelease(scene);
    scene.reset();
    const points = REPOSITORIES.flatMap((name) =>
      stepsOf(server, name)
        .map((_, index) => [name, index + 1])
        // Up to its push a repository is only read, and a kill there leaves what a refusal leaves.
        .slice(fault === 'killed' ? -2 : 0),
    );
    const connections = MIRRORS.map(
      (name) => stepsOf(server, `acme/${name}`).filter((step) => step.startsOperation).length,
    );
    expect(connections).toEqual([3, 3, 2]);

    let finished = 0;
    for (const [name, step] of points) {
      const { child, done } = scene.start({ GITHUB_RUN_ID: '1' });
      const isDue = (request) =>
        request.repository === name && stepsOf(server, name).length >= step;
      const kill = () => void child.kill('SIGKILL');
      // A push is killed once it has landed, which is the worst moment.
      server.beforeReply = (request) => fault === 'killed' && isDue(request) && kill();
      server.intercept = (request) => (fault === 'refused' && isDue(request) ? 403 : undefined);
      const first = await done;
      expect([name, step, first.code]).toEqual([name, step, fault === 'killed' ? null : 1]);

      // git outlives the killed process. It is let finish, so that the next case starts from a known state.
      for (let seen = -1; seen !== server.requests.length || server.active > 0;) {
        seen = server.requests.length;
        await new Promise((resolve) => setTimeout(resolve, fault === 'killed' ? 150 : 0));
      }
      server.beforeReply = server.intercept = () => undefined;
      // With nothing changed, the next case is itself the rerun, and the last one gets to the end.
      if (scene.state() === untouched) continue;
      const rerun = await scene.start({ GITHUB_RUN_ID: '1', GITHUB_RUN_ATTEMPT: '2' }).done;
      expect(rerun).toSucceed();
      expect(rerun.outputs).toMatchObject({ released: 'true', version: '2.0.0' });
      expectOneWholeRelease(scene);
      scene.reset();
      finished++;
    }
    // At the least, every repository's push and read-back left something to finish.
    expect(finished).toBeGreaterThanOrEqual(2 * REPOSITORIES.length);
  },
  600_000,
);
