import fc from 'fast-check';
import { readLinks } from '../../../src/plan/install/catalog.js';
import { resolve } from '../../../src/plan/install/resolve.js';
import { parseVersion } from '../../../src/version/version.js';
import { requiring, tryToResolve } from '../../support/composer.js';
import { describeWith } from '../../support/tools.js';
import { World } from '../../support/world.js';

/** Resolves the first manifest among the others. Each is read only once the resolver asks for it. */
function resolveFirst(manifests, { readsAll = false } = {}) {
  const tags = new Map(
    manifests.map((each) => [{ name: each.name, version: parseVersion(each.version) }, each]),
  );
  const byName = new Map(manifests.map(({ name }) => [name, []]));
  for (const tag of tags.keys()) byName.get(tag.name).push(tag);
  const read = new Map();
  const catalog = {
    tagsOf: (name) => byName.get(name),
    linksOf: (tag) => read.get(tag),
    isAssumed: () => false,
  };
  for (;;) {
    const resolution = resolve([...tags.keys()][0], catalog);
    if (resolution.kind !== 'needs') return { ...resolution, read: read.size };
    for (const tag of readsAll ? tags.keys() : resolution.tags)
      read.set(tag, readLinks(tags.get(tag), tag.version));
  }
}

const versionsOf = (name, number, fields = () => ({})) =>
  Array.from({ length: number }, (_, index) => ({
    name,
    version: `1.${index}.0`,
    ...fields(index),
  }));

test('a dead end is not tried again for each version of a package that has no part in it', () => {
  const names = [...'abcdefgh'].map((letter) => `acme/${letter}`);
  const require = Object.fromEntries([...names, 'acme/z'].map((name) => [name, '*']));
  const resolution = resolveFirst([
    { name: 'acme/app', version: '1.0.0', require },
    ...names.flatMap((name) => versionsOf(name, 20)),
    { name: 'acme/z', version: '1.0.0', require: { 'acme/a': '^2.0' } },
  ]);
  expect(resolution).toMatchObject({ kind: 'fails' });
  expect(resolution.read).toBeLessThan(40);
});

test('the search gives up at its limit', () => {
  // Ten packages that each need one of nine slots for themselves.
  const names = [...'abcdefghij'].map((letter) => `acme/${letter}`);
  const conflictsAt = (own) => (slot) => ({
    conflict: Object.fromEntries(
      names.filter((name) => name !== own).map((name) => [name, `1.${slot}.0`]),
    ),
  });
  const require = Object.fromEntries(names.map((name) => [name, '*']));
  const manifests = names.flatMap((name) => versionsOf(name, 9, conflictsAt(name)));
  expect(
    resolveFirst([{ name: 'acme/app', version: '1.0.0', require }, ...manifests], {
      readsAll: true,
    }).kind,
  ).toBe('gave-up');
});

const NAMES = ['acme/a', 'acme/b', 'acme/c', 'acme/d', 'acme/e'];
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
  const others = fc.constantFrom(...NAMES.filter((each) => each !== name));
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

describeWith('composer', 'on generated packages', () => {
  test('the resolver says what Composer says, for better and for worse', async () => {
    const world = new World();
    const seen = new Set();
    const agrees = async (manifests) => {
      const [{ name, version }] = manifests;
      const packages = manifests.map((each) => ({ ...each, type: 'metapackage' }));
      const run = await tryToResolve(world, {
        repositories: [{ type: 'package', package: packages }],
        ...requiring(name, version),
      });
      // Composer may install a package that replaces the wanted one, which says nothing about that.
      fc.pre(run.code !== 0 || run.log.includes(`Installing ${name} (`));
      const theirs = { 0: 'installs', 2: 'fails' }[run.code] ?? run.log;
      expect(resolveFirst(manifests).kind).toBe(theirs);
      seen.add(theirs);
    };
    const cases = fc
      .tuple(...NAMES.map(manifestsOf))
      .map((lists) => lists.flat())
      .filter(([root]) => root.require);
    await fc.assert(fc.asyncProperty(cases, agrees), {
      seed: Number(process.env.SEED ?? 1),
      numRuns: Number(process.env.RUNS ?? 10),
      endOnFailure: true,
    });
    expect(seen).toEqual(new Set(['installs', 'fails']));
  }, 3_600_000);
});
