import { monorepo } from '../support/world.js';
import { serveAsGitHub } from '../support/git-server.js';
import { Scratch } from '../../src/git/process/temporary-folder.js';
import { parseRefs } from '../../src/git/refs.js';
import { packForPush } from '../../src/git/remote/http/pack-for-push.js';
import { GitRepository } from '../../src/git/repository.js';

test.each([
  ['a fast-forward', 'refs/heads/main', 'first', 'second', true],
  ['a new tag', 'refs/tags/v1.0.0', undefined, 'second', true],
  ['a step back', 'refs/heads/main', 'second', 'first', false],
  ['a commit beside the tip', 'refs/heads/main', 'second', 'beside', false],
  ['a tag that would move on', 'refs/tags/v1.0.0', 'first', 'second', false],
])('%s gets a pack, which vouches for it: %j', async (_, ref, from, to, isPacked) => {
  const { world, dev } = monorepo();
  const ids = { first: dev.id(), second: dev.commit('Second', { a: 'a' }) };
  ids.beside = dev.git('commit-tree', '-p', ids.first, '-m', 'Beside', 'main^{tree}');
  const scratch = new Scratch(world.env);
  const { objects } = await GitRepository.open(dev.path, world.env, scratch);
  const refs = parseRefs(from ? `${ids[from]} ${ref}` : '');
  const pack = await packForPush(objects, [{ ref, id: ids[to] }], refs, new Set());
  await scratch.remove();
  expect(pack !== undefined).toBe(isPacked);
});

test('a mirror that refuses the branch does not get the tag either', async () => {
  const { world, core } = monorepo();
  const server = await serveAsGitHub(world);
  core.hook('update', 'test "$1" != refs/heads/main');
  expect(await world.action({ version: '1.0.0' })).toFailWith('acme/core declined the push');
  const pushes = server.requests.filter((each) => each.isWrite && each.repository === 'acme/core');
  expect(pushes.map(({ isFromGit }) => isFromGit)).toEqual([false]);
  expect(core.refs()).toBe('');
});
