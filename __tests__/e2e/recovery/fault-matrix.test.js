import fs from 'node:fs';
import { serveAsGitHub } from '../../support/git-server.js';
import { manifest, monorepo } from '../../support/world.js';

const MIRRORS = ['core', 'http', 'mail'];
const REPOSITORIES = ['monorepo', ...MIRRORS].map((name) => `acme/${name}`);
const INPUTS = { bump: 'major', token: 'the-token', 'github-release': false };

const SHARED = {
  files: {},
  tagFor: () => 'v2.0.0',
  lastTags: ['v1.0.0'],
  commitsOf: { origin: 1, core: 2, http: 3, mail: 1 },
  movedOn: [],
};
/** Three groups, and a commit after the tagged one, which changes `core` and `http`. */
const GROUPS = {
  files: {
    'composer-release.json': {
      'split-targets': ['packages/* => acme/{dir}'],
      packages: [{ path: '.', versioned: false }],
      versioning: 'independent',
      'next-dev': 'patch',
    },
    'packages/core/composer.json': manifest('acme/core', { version: '1.0.1-dev' }),
    'packages/http/composer.json': manifest('acme/http', { version: '1.0.1-dev' }),
  },
  tagFor: (name) => `${name}/v2.0.0`,
  lastTags: MIRRORS.map((name) => `${name}/v1.0.0`),
  commitsOf: { origin: 2, core: 3, http: 4, mail: 1 },
  movedOn: ['core', 'http'],
};

/** Three mirrors of three kinds: one with a snapshot, one with history, and an empty one. */
async function prepare(kind) {
  const { world, origin, dev, core, http } = monorepo({
    'packages/mail/composer.json': manifest('acme/mail'),
    ...kind.files,
  });
  for (const tag of kind.lastTags) dev.git('tag', tag);
  const repositories = { origin, core, http, mail: world.bare('acme/mail') };
  await world.cli(dev, ['split', '--only', 'packages/core']);
  await world.cli(dev, ['split', '--only', 'packages/http', '--split-mode', 'history']);
  const source = dev.land(
    'Change',
    Object.fromEntries(MIRRORS.map((name) => [`packages/${name}/new`, ''])),
  );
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
  const start = (env, { toBeKilled = false } = {}) => {
    restore(checkout.path);
    server.requests.length = 0;
    const options = { repo: checkout, env };
    return toBeKilled
      ? world.startAction(INPUTS, options)
      : { done: world.action(INPUTS, options) };
  };
  const state = () =>
    Object.values(repositories)
      .map((repo) => repo.refs())
      .join();
  return {
    ...repositories,
    kind,
    state,
    server,
    source,
    moves,
    start,
    reset: () => restore(world.hosted),
  };
}

function expectOneWholeRelease(scene) {
  const { origin, source, moves, kind } = scene;
  const tags = [...new Set(MIRRORS.map(kind.tagFor))];
  const commits = origin.git('rev-list', '--reverse', `${source}..main`).split('\n');
  expect([origin.tags(), commits.length]).toEqual([
    [...kind.lastTags, ...tags].sort(),
    kind.commitsOf.origin,
  ]);
  for (const name of MIRRORS) {
    const mirror = scene[name];
    const tagged = kind.movedOn.includes(name) ? 'main~' : 'main';
    const folder = `packages/${name}`;
    expect([mirror.tags(), mirror.subjects().length]).toEqual([['v2.0.0'], kind.commitsOf[name]]);
    expect(mirror.git('rev-parse', 'v2.0.0^{}', 'v2.0.0:', 'main:')).toBe(
      `${mirror.id(tagged)}\n${origin.git('rev-parse', `${commits[0]}:${folder}`, `main:${folder}`)}`,
    );
    expect(origin.id(`${kind.tagFor(name)}^{}`)).toBe(commits[0]);
  }
  expect(fs.readFileSync(moves, 'utf8')).toBe('');
}

/** A point is a step of one repository: the start of a git command, or a push's payload. */
const isStep = ({ startsOperation, isWrite }) => startsOperation || isWrite;
const stepsOf = (server, name) =>
  server.requests.filter((request) => request.repository === name && isStep(request));

/** Numbers the steps from the start, and then from the push on, since the reads before it can vary. */
function namesOf(steps) {
  const pushed = steps.findIndex(({ isWrite }) => isWrite);
  return steps.map((_, index) =>
    pushed >= 0 && index >= pushed ? `push + ${index - pushed}` : `read ${index + 1}`,
  );
}

const everyStep = (steps) => steps;
// Up to its push a repository is only read, and a kill there leaves what a refusal leaves.
const pushAndReadBack = (steps) => steps.slice(-2);
const push = (steps) => steps.filter(({ isWrite }) => isWrite);

test.each([
  ['one version', 'refused', SHARED, everyStep, 7],
  ['one version', 'killed', SHARED, pushAndReadBack, 8],
  ['groups with a next commit', 'refused', GROUPS, push, 3],
  ['groups with a next commit', 'killed', GROUPS, push, 4],
])(
  'a release of %s that is %s at a remote operation is finished by a rerun',
  async (_, fault, kind, choose, leastUnfinished) => {
    const scene = await prepare(kind);
    const { server } = scene;
    const untouched = scene.state();
    expect(await scene.start().done).toSucceed();
    expectOneWholeRelease(scene);
    scene.reset();
    const points = REPOSITORIES.flatMap((name) => {
      const steps = stepsOf(server, name);
      return choose(steps).map((step) => [name, namesOf(steps)[steps.indexOf(step)]]);
    });
    const connections = MIRRORS.map(
      (name) => stepsOf(server, `acme/${name}`).filter((step) => step.startsOperation).length,
    );
    if (kind === SHARED) expect(connections).toEqual([3, 3, 3]);

    let finished = 0;
    for (const [name, step] of points) {
      const { child, done } = scene.start(
        { GITHUB_RUN_ID: '1' },
        { toBeKilled: fault === 'killed' },
      );
      const isDue = (request) =>
        request.repository === name && namesOf(stepsOf(server, name)).includes(step);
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
      expect(rerun.outputs.released).toBe('true');
      expect(new Set(rerun.result.releases.map(({ version }) => version))).toEqual(
        new Set(['2.0.0']),
      );
      expectOneWholeRelease(scene);
      scene.reset();
      finished++;
    }
    expect(finished).toBeGreaterThanOrEqual(leastUnfinished);
  },
  600_000,
);
