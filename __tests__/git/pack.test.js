import { buildPack } from '../../src/git/objects/pack.js';
import { World } from '../support/world.js';

test.each(['sha1', 'sha256'])(
  'git reads a %s pack with objects of every size class',
  (algorithm) => {
    const repo = new World().repo();
    repo.git('init', '--quiet', `--object-format=${algorithm}`);
    const contents = [0, 15, 16, 2048, 65_535, 65_536, 200_000].map((size) =>
      Buffer.alloc(size, 'xyz~'),
    );
    const input = buildPack(
      contents.map((content) => ({ type: 'blob', content })),
      algorithm,
    );
    repo.gitWith({ input }, 'index-pack', '--stdin', '--strict');
    const expected = contents.map((content) =>
      repo.gitWith({ input: content }, 'hash-object', '--stdin'),
    );
    expect(
      repo.git('cat-file', '--batch-all-objects', '--batch-check=%(objectname)').split('\n'),
    ).toEqual(expected.sort());
  },
);
