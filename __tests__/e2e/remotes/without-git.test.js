import { serveAsGitHub, startGitServer } from '../../support/git-server.js';
import { monorepo } from '../../support/world.js';

const token = 'the-token';
const GRANTS = { [token]: ['monorepo', 'core', 'http', 'kernel'].map((name) => `acme/${name}`) };
const SPLIT = { command: 'split', 'split-mode': 'history', token };
const to = (server, name) => server.requests.filter(({ repository }) => repository === name);

test('git and plain HTTP give the same mirrors, and an idle one costs two requests', async () => {
  const { world, dev, core, http } = monorepo({
    'packages/core/src/Big.php': 'line\n'.repeat(5000),
  });
  const server = await serveAsGitHub(world, GRANTS);
  await world.action(SPLIT);
  const before = core.id();
  // The first of these files is in no checkout, and must come from origin by its id.
  dev.land('One', { 'packages/core/src/Big.php': `one\n${'line\n'.repeat(5000)}` });
  dev.land('Two', { 'packages/core/src/Big.php': 'two', 'packages/core/new/file': '' });
  const splitWith = async (prepare) => {
    core.git('update-ref', 'refs/heads/main', before);
    core.git('prune');
    const repo = world.checkout();
    prepare(repo);
    server.requests.length = 0;
    await world.action(SPLIT, { repo });
    core.git('fsck', '--strict');
    return {
      repo,
      tip: core.id(),
      usesGit: to(server, 'acme/core').some(({ isFromGit }) => isFromGit),
    };
  };

  const direct = await splitWith(() => undefined);
  expect([direct.usesGit, core.subjects()]).toEqual([false, ['Two', 'One', 'Start']]);
  expect([to(server, 'acme/http').length, direct.repo.subjects()]).toEqual([2, ['Two']]);
  const withGit = { tip: direct.tip, usesGit: true };
  expect(await splitWith((repo) => repo.git('config', 'http.userAgent', 'git/mine'))).toMatchObject(
    withGit,
  );
  const withoutFilters = () => {
    for (const mirror of [core, http]) mirror.git('config', 'uploadpack.allowFilter', 'false');
  };
  expect(await splitWith(withoutFilters)).toMatchObject(withGit);
});

test('after a redirect the token goes to its own host, and to no other', async () => {
  const { world, origin, http } = monorepo();
  const kernel = world.bare('acme/kernel');
  const server = await serveAsGitHub(world, GRANTS);
  const other = await startGitServer(world);
  const moves = {
    'acme/core': `${server.url}/acme/kernel.git`,
    'acme/http': `${other.url}/acme/http.git`,
  };
  server.intercept = ({ repository }) => moves[repository] && { movedTo: moves[repository] };
  await world.action({ version: '2.0.0', token, 'github-release': false });
  expect([kernel.tree('v2.0.0'), http.tags()]).toEqual([
    origin.tree('v2.0.0', 'packages/core'),
    ['v2.0.0'],
  ]);
  expect(other.requests.flatMap(({ tokens }) => tokens)).toEqual([]);
});
