import fc from 'fast-check';
import { readLinks } from '../../../src/plan/install/catalog.js';
import { explain } from '../../../src/plan/install/explain.js';
import { resolve } from '../../../src/plan/install/resolve.js';
import { parseVersion } from '../../../src/version/version.js';
import { requiring, tryToResolve } from '../../support/composer.js';
import { describeWith } from '../../support/tools.js';
import { World } from '../../support/world.js';

/** Resolves the first manifest among the others. Each is read only once the resolver asks for it. */
async function resolveFirst(manifests) {
  const tags = new Map(
    manifests.map((each) => [{ name: each.name, version: parseVersion(each.version) }, each]),
  );
  const byName = new Map(manifests.map(({ name }) => [name, []]));
  for (const tag of tags.keys()) byName.get(tag.name).push(tag);
  const read = new Map();
  let rounds = 0;
  const catalog = {
    tagsOf: (name) => byName.get(name),
    linksOf: (tag) => read.get(tag),
    isAssumed: () => false,
    async read(wanted) {
      rounds++;
      for (const tag of wanted) read.set(tag, readLinks(tags.get(tag), tag.version));
    },
  };
  const resolution = await resolve([...tags.keys()][0], catalog);
  const { message } = resolution.deadEnd ? explain(resolution.deadEnd, catalog) : {};
  return { ...resolution, message, read: read.size, rounds };
}

const versionsOf = (name, number, fields = () => ({})) =>
  Array.from({ length: number }, (_, index) => ({
    name,
    version: `1.${index}.0`,
    ...fields(index),
  })).reverse();

test('a dead end is not tried again for each version of a package that has no part in it', async () => {
  const names = [...'abcdefgh'].map((letter) => `acme/${letter}`);
  const require = Object.fromEntries([...names, 'acme/z'].map((name) => [name, '*']));
  const resolution = await resolveFirst([
    { name: 'acme/app', version: '1.0.0', require },
    ...names.flatMap((name) => versionsOf(name, 20)),
    { name: 'acme/z', version: '1.0.0', require: { 'acme/a': '^2.0' } },
  ]);
  expect(resolution).toMatchObject({ kind: 'fails' });
  expect(resolution.read).toBeLessThan(40);
});

test('the search gives up at its limit', async () => {
  // Ten packages that each need one of nine slots for themselves.
  const names = [...'abcdefghij'].map((letter) => `acme/${letter}`);
  const conflictsAt = (own) => (slot) => ({
    conflict: Object.fromEntries(
      names.filter((name) => name !== own).map((name) => [name, `1.${slot}.0`]),
    ),
  });
  const require = Object.fromEntries(names.map((name) => [name, '*']));
  const manifests = names.flatMap((name) => versionsOf(name, 9, conflictsAt(name)));
  const app = { name: 'acme/app', version: '1.0.0', require };
  expect((await resolveFirst([app, ...manifests])).kind).toBe('gave-up');
});

const tag = (name, links) => ({ name: `acme/${name}`, version: '1.0.0', ...links });
const needing = (range) => ({ require: { 'other/lib': range } });

test.each([
  [
    { replace: { 'other/lib': '*' } },
    { replace: { 'other/lib': '*' } },
    'both stand for other/lib',
  ],
  [needing('^7.0'), needing('^6.0'), 'requires other/lib at "^7.0", and no version meets both'],
  [needing('^7.0'), { conflict: { 'other/lib': '<8' } }, 'which covers what is required'],
  [needing('^7.0'), { replace: { 'other/lib': '6.0' } }, 'acme/core 1.0.0 replaces it at "6.0"'],
  [needing('>2 <1'), {}, 'which no version meets'],
  [needing('^6.0 || ^7.0'), needing('>6.4 !=7.0'), undefined],
  [needing('^7.0'), { conflict: { 'other/lib': '<=7.3' } }, undefined],
  [needing('^7.0'), { replace: { 'other/lib': '*' }, ...needing('^6.0') }, undefined],
])('a package from elsewhere, with %j and %j', async (mail, core, words) => {
  const require = { 'acme/core': '*', ...mail.require };
  const { message } = await resolveFirst([tag('mail', { ...mail, require }), tag('core', core)]);
  expect(message).toEqual(words && expect.stringContaining(words));
});

/** A chain of packages down to `core`, whose tags raise their floors, and `legacy`, which holds `core` back. */
function risingFloors({ tags, depth, offset, held, isStaggered }) {
  const names = [...Array.from({ length: depth }, (_, level) => `acme/l${level}`), 'acme/core'];
  const chain = names.flatMap((name, level) =>
    versionsOf(name, tags, (index) => ({
      require: level < depth ? { [names[level + 1]]: `^1.${index + offset}` } : {},
    })),
  );
  const legacy = versionsOf('acme/legacy', 30, (index) => ({
    require: { 'acme/core': `~1.${isStaggered ? index % (held + 1) : held}.0` },
  }));
  return [tag('kit', { require: { 'acme/l0': '*', 'acme/legacy': '*' } }), ...chain, ...legacy];
}

test('rising floors are settled in a few rounds of reading', async () => {
  const { tags, rounds } = await resolveFirst(
    risingFloors({ tags: 36, depth: 1, offset: 0, held: 5 }),
  );
  expect(tags.map(({ version }) => version.text)).toEqual(['1.0.0', '1.5.0', '1.29.0', '1.5.0']);
  expect(rounds).toBeLessThan(8);
});

const NAMES = ['acme/a', 'acme/b', 'acme/c', 'acme/d', 'acme/e'];
const OUTSIDE = ['other/x', 'other/y'];
const VERSIONS = ['1.0.0', '1.1.0', '2.0.0-beta.1', '2.0.0-rc.1', '2.0.0'];
const RANGES = [
  '*',
  '^1.0',
  '^1.0 || ^2.0',
  '>=1.1',
  '^2.0',
  '~1.0.0',
  '!=1.1.0',
  '^2.0@beta',
  'self.version',
];

function manifestsOf(name) {
  const others = fc.constantFrom(...NAMES.filter((each) => each !== name), ...OUTSIDE);
  const entry = fc.tuple(
    others,
    fc.constantFrom(...Array(9).fill('require'), 'conflict', 'conflict', 'replace', 'provide'),
    fc.constantFrom(...RANGES),
  );
  const manifest = fc.tuple(
    fc.constantFrom(...VERSIONS),
    fc.uniqueArray(entry, { maxLength: 3, selector: ([other]) => other }),
  );
  return fc
    .uniqueArray(manifest, { minLength: 2, maxLength: 4, selector: ([version]) => version })
    .map((list) =>
      list.map(([version, entries]) => {
        const fields = { name, version };
        for (const [other, map, range] of entries) fields[map] = { ...fields[map], [other]: range };
        return fields;
      }),
    );
}

/** The resolver takes a package from elsewhere to have every version, so Composer gets all that can matter. */
const ELSEWHERE = OUTSIDE.flatMap((name) =>
  [...VERSIONS, '0.1.0', '1.0.1', '1.1.1', '2.0.1', '3.0.0'].map((version) => ({ name, version })),
);

const mixed = fc
  .tuple(...NAMES.map(manifestsOf))
  .map((lists) => lists.flat())
  .filter(([root]) => root.require);
const rising = fc
  .record({
    tags: fc.constant(100),
    depth: fc.integer({ min: 1, max: 2 }),
    offset: fc.integer({ min: 0, max: 9 }),
    held: fc.integer({ min: 0, max: 19 }),
    isStaggered: fc.boolean(),
  })
  .map(risingFloors);

describeWith('composer', 'the resolver says what Composer says, for better and for worse', () => {
  test.each([
    ['links of every kind', mixed, 10],
    ['a hundred tags with rising floors', rising, 5],
  ])(
    'on %s',
    async (_, cases, runs) => {
      const world = new World();
      const seen = new Set();
      const agrees = async (manifests) => {
        const [{ name, version }] = manifests;
        const packages = [...manifests, ...ELSEWHERE].map((each) => ({
          ...each,
          type: 'metapackage',
        }));
        const run = await tryToResolve(world, {
          repositories: [{ type: 'package', package: packages }],
          ...requiring(name, version),
        });
        // Composer may install a package that replaces the wanted one, which says nothing about that.
        fc.pre(run.code !== 0 || run.log.includes(`Installing ${name} (`));
        const theirs = { 0: 'installs', 2: 'fails' }[run.code] ?? run.log;
        expect((await resolveFirst(manifests)).kind).toBe(theirs);
        seen.add(theirs);
      };
      await fc.assert(fc.asyncProperty(cases, agrees), {
        seed: Number(process.env.SEED ?? 1),
        numRuns: Number(process.env.RUNS ?? runs),
        endOnFailure: true,
      });
      expect(seen).toEqual(new Set(['installs', 'fails']));
    },
    3_600_000,
  );
});
