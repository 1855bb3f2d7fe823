import { UserError } from '../../src/errors.js';
import { importSplitsh, importSubsplitPublish } from '../../src/init/import/importers.js';

const subsplit = (config) => importSubsplitPublish(JSON.stringify(config));
const splitsh = (config, options = {}) => importSplitsh(JSON.stringify(config), options);
const notes = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));

describe('config.subsplit-publish.json', () => {
  test.each([
    ['git@github.com:shop/cart.js.git', 'shop/cart.js'],
    ['ssh://git@github.com/shop/cart.git', 'shop/cart'],
    ['https://user:secret@github.com/shop/cart/', 'shop/cart'],
    ['git@example.test:shop/cart.git', 'git@example.test:shop/cart.git'],
    ['https://github.com.test/shop/cart', 'https://github.com.test/shop/cart'],
  ])('takes %s for %s', (target, repository) => {
    const config = { 'sub-splits': [{ name: 'remote', directory: './lib/Cart/', target }] };
    expect(subsplit(config)).toStrictEqual({
      targets: [{ folder: 'lib/Cart', repository }],
      unchanged: 'skip',
      notCarriedOver: [],
    });
  });

  test('lists what it leaves behind', () => {
    const imported = subsplit({
      'sub-splits': [
        { name: 'a', directory: 'a', target: 'x', 'target-branch': 'trunk', extra: 1 },
        { name: 'again', directory: 'a/', target: 'y' },
        null,
      ],
      'dependencies-must-satisfy': {},
    });
    expect(imported).toEqual({
      targets: [{ folder: 'a', repository: 'x', branch: 'trunk' }],
      unchanged: 'skip',
      notCarriedOver: notes(
        /"a": "extra"/,
        /"again".*already has/,
        /entry 3.*no folder/,
        /must-satisfy/,
      ),
    });
  });
});

describe('splitsh.json', () => {
  test('reads short and long entries, and lists what it leaves behind', () => {
    const subtrees = {
      cart: 'lib/Cart',
      pay: {
        prefixes: [{ from: 'lib/Pay', to: '', excludes: ['src/Gateways/'] }],
        target_branch: '2.x',
      },
      joined: { prefixes: [{ from: 'a' }, { from: 'b' }] },
      moved: { prefixes: [{ from: 'c', to: 'src' }] },
      odd: { prefixes: [{ from: 'd', excludes: 'e' }] },
    };
    expect(
      splitsh({ $comment: '', subtrees, defaults: { tag_skip: 'patch' } }, { owner: 'shop' }),
    ).toEqual({
      targets: [
        { folder: 'lib/Cart', repository: 'shop/cart' },
        { folder: 'lib/Pay', repository: 'shop/pay', branch: '2.x', exclude: ['src/Gateways'] },
      ],
      notCarriedOver: notes(/"joined"/, /"moved"/, /"odd".*excludes/),
      unchanged: 'skip-patch',
    });
  });

  test("prefers the file's own addresses and owner", () => {
    const config = {
      organization: 'theirs',
      subtrees: { a: 'a', b: 'b' },
      targets: { a: 'git@github.com:else/where.git' },
      defaults: { branch: 'main' },
    };
    expect(splitsh(config, { owner: 'ours' }).targets).toEqual([
      { folder: 'a', repository: 'else/where', branch: 'main' },
      { folder: 'b', repository: 'theirs/b', branch: 'main' },
    ]);
  });

  test('guesses no owner, and accepts a BOM', () => {
    expect(importSplitsh('\uFEFF{"subtrees": {"a": "lib/A"}}', {})).toEqual({
      targets: [],
      notCarriedOver: notes(/"lib\/A", or its owner, is not known/),
    });
  });
});

test.each(['', '{', '[]', '{}'])('refuses the file %j by name', (text) => {
  expect(() => importSplitsh(text, {})).toThrow(UserError);
  expect(() => importSplitsh(text, {})).toThrow(/^splitsh\.json cannot be imported/);
  expect(() => importSubsplitPublish(text)).toThrow(/^config\.subsplit-publish\.json cannot/);
});
