import fc from 'fast-check';
import { resolveFrom } from '../../support/composer.js';
import { describeWith } from '../../support/tools.js';
import { manifest, World } from '../../support/world.js';

const NAMES = ['a', 'b', 'c'];
const RANGES = ['^1.2', '~1.2.0', '1.2.*', '1.2.3', '*', '>=1.0', '^1.2 || ^3.0', 'self.version'];
const ODD = ['dev-main', '1.2.x-dev', '^5.2', '@dev'];
const link = fc.oneof(
  { weight: 8, arbitrary: fc.record({ require: fc.constantFrom(...RANGES) }) },
  { weight: 2, arbitrary: fc.record({ require: fc.constantFrom(...ODD) }) },
  {
    weight: 2,
    arbitrary: fc.record({
      require: fc.constant('^1.2'),
      conflict: fc.constantFrom('>=2.0', '<1.1'),
    }),
  },
  { weight: 1, arbitrary: fc.constant({}) },
);
const SCENE = fc.record({
  /** b on a, c on a, and c on b. */
  links: fc.tuple(link, link, link),
  settings: fc.record({
    versioning: fc.constantFrom('shared', 'independent'),
    constraints: fc.constantFrom('as-needed', 'always', 'pin', 'off'),
    unchanged: fc.constantFrom('tag', 'skip', 'skip-patch'),
  }),
  changed: fc.subarray(NAMES, { minLength: 1 }),
  type: fc.constantFrom('fix', 'feat', 'feat!'),
});

function manifestsOf([ba, ca, cb]) {
  const withLinks = (name, links) => {
    const mapOf = (map) =>
      Object.fromEntries(
        Object.entries(links).flatMap(([to, each]) =>
          each[map] ? [[`acme/${to}`, each[map]]] : [],
        ),
      );
    return manifest(`acme/${name}`, { require: mapOf('require'), conflict: mapOf('conflict') });
  };
  return {
    'packages/a/composer.json': manifest('acme/a'),
    'packages/b/composer.json': withLinks('b', { a: ba }),
    'packages/c/composer.json': withLinks('c', { a: ca, b: cb }),
  };
}

/** Releases one change, and says whether that was green without a warning about installing. */
async function releaseAndInstall({ links, settings, changed, type }) {
  const world = new World();
  const { origin, dev } = world.project({
    'composer-release.json': { 'split-targets': ['packages/* => acme/{dir}'], ...settings },
    ...manifestsOf(links),
  });
  const mirrors = NAMES.map((name) => world.bare(`acme/${name}`));
  const isShared = settings.versioning === 'shared';
  for (const [index, name] of NAMES.entries()) {
    const first = dev.git('commit-tree', '-m', 'Start', `main:packages/${name}`);
    dev.git(
      'push',
      '--quiet',
      mirrors[index].path,
      `${first}:refs/heads/main`,
      `${first}:refs/tags/v1.2.3`,
    );
    dev.git('tag', '--force', isShared ? 'v1.2.3' : `${name}/v1.2.3`);
  }
  dev.commit(
    `${type}: a change`,
    Object.fromEntries(changed.map((name) => [`packages/${name}/new`, ''])),
  );
  dev.push();
  const before = origin.refs();

  const run = await world.action({ 'split-mode': 'snapshot' });
  if (run.code !== 0) {
    expect(run).toFailWith('composer.json');
    expect(origin.refs()).toBe(before);
  }
  if (run.code !== 0 || /install/.test(run.warnings)) return false;
  const released = NAMES.flatMap((name, index) =>
    mirrors[index]
      .tags()
      .flatMap((tag) => (tag === 'v1.2.3' ? [] : [[`acme/${name}`, tag.slice(1)]])),
  );
  expect(released.length).toBeGreaterThanOrEqual(changed.length);
  const wanted = Object.fromEntries(released);
  expect(await resolveFrom(world, mirrors, wanted)).toMatchObject(wanted);
  return true;
}

describeWith('composer', 'a random monorepo', () => {
  test('that is released without a warning installs', async () => {
    let installed = 0;
    const holds = async (scene) => void (installed += Number(await releaseAndInstall(scene)));
    await fc.assert(fc.asyncProperty(SCENE, holds), {
      seed: Number(process.env.SEED ?? 20261220),
      numRuns: Number(process.env.RUNS ?? 5),
      endOnFailure: true,
    });
    expect(installed).toBeGreaterThan(0);
  }, 600_000);
});
