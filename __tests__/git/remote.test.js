import fs from 'node:fs';
import { parseAddress } from '../../src/git/remote/address.js';
import { Git } from '../../src/git/process/git.js';
import { Remote } from '../../src/git/remote/remote.js';
import { BY_SETTING_NAME } from '../../src/reporter.js';
import { startGitServer } from '../support/git-server.js';
import { singlePackage } from '../support/world.js';

describe.each(['a path', 'HTTP'])('a push over %s', (transport) => {
  /** A remote that has been listed, and a tag and a branch that it lacks. */
  async function prepare(setUp) {
    const { world, origin, dev } = singlePackage();
    setUp(origin, `${world.root}/log`);
    const url =
      transport === 'HTTP' ? `${(await startGitServer(world)).url}/acme/monorepo.git` : origin.path;
    const said = [];
    const remote = new Remote(
      new Git(dev.path, world.env),
      { url, address: parseAddress(url), source: 'none', variables: {}, config: [] },
      { label: 'It', role: 'mirror' },
      {
        reporter: { info: (line) => said.push(line) },
        wording: BY_SETTING_NAME,
        signal: new AbortController().signal,
        timeoutSeconds: 120,
      },
    );
    const id = dev.commit('Release');
    await remote.listForPush(id);
    const push = () =>
      remote.push(['refs/tags/v2.0.0', 'refs/heads/main'].map((ref) => ({ ref, id })));
    return { origin, said, push, log: () => fs.readFileSync(`${world.root}/log`, 'utf8') };
  }

  test('to a host without atomic pushes sends the branch, and then the tag', async () => {
    const { said, push, log } = await prepare((origin, file) => {
      origin.git('config', 'receive.advertiseAtomic', 'false');
      origin.hook('post-receive', `echo $(cut -d' ' -f3) >> "${file}"`);
    });
    await push();
    expect(log()).toBe('refs/heads/main\nrefs/tags/v2.0.0\n');
    expect(said).toEqual([
      'It has no atomic pushes, so it gets the branch first and the tag last.',
    ]);
  });

  test('sends no tag there once the branch is refused', async () => {
    const { origin, push } = await prepare((origin) => {
      origin.git('config', 'receive.advertiseAtomic', 'false');
      origin.hook('update', 'test "$1" != refs/heads/main');
    });
    await expect(push()).rejects.toMatchObject({ kind: 'declined' });
    expect(origin.tags()).toEqual(['v1.2.3']);
  });

  test.each([
    ['declined', 'true'],
    ['overtaken', 'git update-ref refs/heads/main main~'],
    ['tag-exists', 'git tag v2.0.0 main'],
  ])('that is refused is %s after "%s" on the server', async (kind, rival) => {
    const { push } = await prepare((origin) =>
      origin.hook('pre-receive', `unset GIT_QUARANTINE_PATH; ${rival}; exit 1`),
    );
    await expect(push()).rejects.toMatchObject({ kind });
  });
});
