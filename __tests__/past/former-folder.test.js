import { discoverProject } from '../../src/project/discover.js';
import { formerFolder } from '../../src/past/former-folder.js';
import { filesOf, layoutOf } from '../support/facts.js';

const inFolder = (folder, files) =>
  Object.fromEntries(
    Object.entries(files).map(([file, content]) => [`${folder}/${file}`, content]),
  );
const CODE = { 'A.php': 'a', 'B.php': 'b', LICENSE: 'MIT' };
const named = (name, files = CODE) => ({ 'composer.json': { name }, ...files });

async function find(then, now) {
  const times = { then: filesOf(then), now: filesOf(inFolder('new', now)) };
  const { packages } = await discoverProject(
    times.now,
    await layoutOf({ 'split-targets': 'new => acme/core' }),
  );
  return formerFolder(packages[0], times);
}

test.each([
  ['stayed', inFolder('new', named('acme/core')), named('acme/core'), 'new'],
  [
    'moved and was rewritten',
    inFolder('a/old', named('acme/core')),
    named('acme/core', {}),
    'a/old',
  ],
  ['moved and was renamed', inFolder('old', named('acme/former')), named('acme/core'), 'old'],
  ['moved without a manifest', inFolder('old', CODE), CODE, 'old'],
  [
    'shares its name with a fixture',
    {
      ...inFolder('old', named('acme/core')),
      ...inFolder('fixture', named('acme/core', { x: '', y: '' })),
    },
    named('acme/core'),
    'old',
  ],
  [
    'shares only a licence with one that is gone',
    inFolder('old', named('acme/gone')),
    named('acme/core', { LICENSE: 'MIT' }),
    undefined,
  ],
  ['was cut out of another package', inFolder('src/Core', CODE), named('acme/core'), undefined],
])('the former folder of a package that %s', async (_, then, now, expected) => {
  expect(await find(then, now)).toBe(expected);
});

test('several former folders are refused by name', async () => {
  const then = { ...inFolder('a', named('acme/core')), ...inFolder('b', named('acme/core')) };
  await expect(find(then, named('acme/core'))).rejects.toThrow(
    'from one of a, b, so acme/core cannot',
  );
});
