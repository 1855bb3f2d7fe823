import { importHistory } from '../../support/fast-import.js';
import { manifest, World } from '../../support/world.js';

const LENGTH = 300;
const LAST = LENGTH - 1;
const DAY = 86_400;
const FILES = { 'composer.json': JSON.stringify(manifest('acme/lib')) };

const onDay = (day, commit) => ({
  files: FILES,
  message: 'fix: a',
  person: `Test <test@example.com> ${1_700_000_000 + day * DAY} +0000`,
  ...commit,
});

/** A project with a commit a day, then `more` commits, and `tags` by the number of their commit. */
function project({ more = [], tags, files = FILES }) {
  const world = new World();
  const origin = world.bare('acme/monorepo');
  const line = Array.from({ length: LENGTH }, (_, day) =>
    onDay(day, { parents: day ? [day - 1] : [], files }),
  );
  const ids = importHistory(origin, [...line, ...more]);
  for (const [name, index] of Object.entries(tags)) origin.git('tag', name, ids[index]);
  return { world, origin, ids };
}

/** A feature that was written on `day`, on top of the commit `fork`, and is merged at the end. */
const mergedFeature = (fork, day) => [
  onDay(day, { parents: [fork], message: 'feat: b', files: { ...FILES, b: 'b' } }),
  onDay(LENGTH, { parents: [LAST, LENGTH], message: 'Merge', files: { ...FILES, b: 'b' } }),
];

const isShallow = (repo) => repo.git('rev-parse', '--is-shallow-repository') === 'true';

test.each([
  ['a recent tag', { tags: { 'v1.0.0': 290 } }, 'v1.0.1', true],
  ['an old tag', { tags: { 'v1.0.0': 9 } }, 'v1.0.1', false],
  [
    'a branch that forked before the tag',
    { tags: { 'v1.0.0': 290 }, more: mergedFeature(280, 285) },
    'v1.1.0',
    true,
  ],
  [
    'a branch as old as the project',
    { tags: { 'v1.0.0': 290 }, more: mergedFeature(1, 2) },
    'v1.1.0',
    false,
  ],
])('a default checkout with %s fetches what it needs', async (_, history, tag, staysShallow) => {
  const { world } = project(history);
  const repo = world.checkout();
  expect((await world.action({}, { repo })).outputs.tag).toBe(tag);
  expect(isShallow(repo)).toBe(staysShallow);
});

test('a released commit that a merge brings near the tip is not counted again', async () => {
  const feature = onDay(LENGTH, { parents: [LAST], message: 'feat: b' });
  const later = Array.from({ length: 100 }, (_, index) =>
    onDay(LENGTH + 1 + index, { parents: [LENGTH + index] }),
  );
  const merge = onDay(LENGTH + 101, { parents: [LENGTH + 100, LENGTH] });
  const { world } = project({ more: [feature, ...later, merge], tags: { 'v1.0.0': LENGTH + 95 } });
  expect((await world.action({})).outputs.tag).toBe('v1.0.1');
});

test('a mistyped tag is noticed although a merge brings it near the tip', async () => {
  const more = mergedFeature(150, LAST);
  const { world } = project({ more, tags: { 'v12.4.0': 150, 'v1.2.4': 200 } });
  expect(await world.action({})).toFailWith(/v12\.4\.0.*v1\.2\.4|v1\.2\.4.*v12\.4\.0/);
});

describe('a checkout of 1.x beside the tags of 2.x', () => {
  const checkOut = (files) => {
    const more = [onDay(LENGTH, { parents: [5] })];
    const { world, origin, ids } = project({
      more,
      files,
      tags: { 'v1.0.0': 290, 'v2.0.0': LENGTH },
    });
    origin.git('branch', '1.x', ids[LAST]);
    return { world, repo: world.checkout({ branch: '1.x' }) };
  };

  test('is released without the whole history', async () => {
    const { world, repo } = checkOut();
    expect((await world.action({}, { repo })).outputs.tag).toBe('v1.0.1');
    expect(isShallow(repo)).toBe(true);
  });

  test('is validated without any', async () => {
    const { world, repo } = checkOut({
      'a/composer.json': JSON.stringify(manifest('acme/a')),
      'b/composer.json': JSON.stringify(manifest('acme/b', { require: { 'acme/a': '^1.0' } })),
    });
    expect((await world.action({ command: 'validate', packages: '*' }, { repo })).warnings).toBe(
      '',
    );
    expect(repo.git('rev-list', '--count', 'HEAD')).toBe('1');
  });
});
