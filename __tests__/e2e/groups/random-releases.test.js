import fc from 'fast-check';
import { asRepositories, requiring, tryToResolve } from '../../support/composer.js';
import { startGitHubApi } from '../../support/github-api.js';
import { describeWith } from '../../support/tools.js';
import { mergePullRequest, released } from './scene.js';

const NAMES = [...'abcdef'];
/** All of these install at the start, where every package is at 1.2.3. */
const MET = ['^1.2', '~1.2.0', '1.2.*', '1.2.3', '*', '>=1.0', '^1.2 || ^3.0', 'self.version'];
const BY_HAND = ['^1.2.4', '^1.3', '^1.2 || ^2.0', '^2.0', 'dev-main', '1.2.x-dev', '^5.2', '@dev'];
const CONFLICTS = ['>=2.0', '<1.1', '<1.3', '1.2.4'];

const sometimes = (arbitrary, freq = 2) => fc.option(arbitrary, { nil: undefined, freq });
const rarely = (arbitrary) => fc.oneof({ weight: 3, arbitrary: fc.constant(undefined) }, arbitrary);

const CHANGE = fc.record({
  package: fc.nat(5),
  type: fc.constantFrom('fix', 'feat', 'feat!', 'refactor'),
  /** A link to one of the packages before it. */
  link: sometimes(
    fc.tuple(
      fc.nat(5),
      fc.oneof(
        fc.tuple(fc.constantFrom('require', 'require', 'require-dev'), fc.constantFrom(...BY_HAND)),
        fc.tuple(fc.constant('conflict'), fc.constantFrom(...CONFLICTS)),
      ),
    ),
  ),
});
const STEP = fc.record({
  changes: fc.array(CHANGE, { minLength: 1, maxLength: 2 }),
  bump: rarely(fc.constantFrom('patch', 'minor', 'major')),
  prerelease: rarely(fc.constantFrom('beta', 'rc')),
  only: rarely(fc.nat(5)),
  isBackport: rarely(fc.constant(true)),
  /** Lands between a release pull request and its merge. */
  late: rarely(CHANGE),
});
const PROJECT = fc.record({
  /** Each package's constraints on those before it, which gives chains and diamonds. */
  links: fc.array(fc.array(sometimes(fc.constantFrom(...MET)), { minLength: 5, maxLength: 5 }), {
    minLength: 3,
    maxLength: 6,
  }),
  grouping: fc.constantFrom('shared', 'independent', 'pair'),
  constraints: fc.constantFrom('as-needed', 'always', 'lockstep', 'pin', 'off'),
  unchanged: fc.constantFrom('tag', 'skip', 'skip-patch'),
  proposes: rarely(fc.constant(true)),
  steps: fc.array(STEP, { minLength: 2, maxLength: 4 }),
});

function setUp({ links, grouping, constraints, unchanged, proposes }) {
  const packages = links.map((ranges, index) => {
    const onEarlier = ranges.slice(0, index).map((range, other) => [NAMES[other], range]);
    return [
      NAMES[index],
      ['1.2.3', { require: Object.fromEntries(onEarlier.filter(([, range]) => range)) }],
    ];
  });
  const pair = ['a', 'b'].map((name) => ({ path: `packages/${name}`, group: 'pair' }));
  return released(Object.fromEntries(packages), {
    constraints,
    unchanged,
    versioning: grouping === 'independent' ? grouping : 'shared',
    packages: grouping === 'pair' ? pair : [],
    publish: proposes && constraints !== 'pin' ? 'pull-request' : 'push',
    'github-release': false,
  });
}

function land(scene, { package: number, type, link }) {
  const index = number % Object.keys(scene.mirrors).length;
  const file = `packages/${NAMES[index]}/composer.json`;
  scene.dev.pull();
  if (link && index > 0) {
    const [other, [map, range]] = link;
    const data = scene.dev.json('HEAD', file);
    scene.dev.write({
      [file]: { ...data, [map]: { ...data[map], [`acme/${NAMES[other % index]}`]: range } },
    });
  }
  scene.change(`${type}: a change`, NAMES[index]);
}

/** Runs a release. A refusal writes nothing, and after a quiet run each new tag installs. */
async function releaseAndInstall(scene, inputs, branch, tally) {
  const { world, mirrors } = scene;
  const tagsOut = () =>
    Object.entries(mirrors).flatMap(([name, mirror]) =>
      mirror.tags().map((tag) => `acme/${name} ${tag.slice(1)}`),
    );
  const [state, before] = [scene.state(), tagsOut()];
  const run = await world.action(inputs, { repo: world.checkout({ branch }) });
  if (run.code !== 0) {
    expect(run).toFailWith(/./);
    // A merged pull request is tagged before the next one is looked at.
    if (!run.result.released) expect(scene.state()).toBe(state);
    tally.refused++;
  }
  if (/install/.test(run.warnings)) return run;
  for (const tag of tagsOut().filter((each) => !before.includes(each))) {
    const repositories = asRepositories(Object.values(mirrors));
    expect(
      await tryToResolve(world, { repositories, ...requiring(...tag.split(' ')) }),
    ).toSucceed();
    tally.installed++;
  }
  return run;
}

async function play(project, tally) {
  const api = await startGitHubApi();
  const scene = setUp(project);
  const { dev, world } = scene;
  world.variables = { GITHUB_API_URL: api.url, INPUT_TOKEN: 'token' };
  dev.git('branch', '1.2');
  dev.git('push', '--quiet', 'origin', '1.2');
  for (const { changes, bump, prerelease, only, isBackport, late } of project.steps) {
    const branch = isBackport ? '1.2' : 'main';
    dev.git('switch', '--quiet', branch);
    for (const change of changes) land(scene, isBackport ? { ...change, type: 'fix' } : change);
    const isNarrowed = only !== undefined && project.grouping !== 'shared';
    const inputs = {
      bump: bump ?? '',
      prerelease: prerelease ?? '',
      only: isNarrowed ? `packages/${NAMES[only % project.links.length]}` : '',
    };
    const run = await releaseAndInstall(scene, inputs, branch, tally);
    if (!run.outputs['pull-request']) continue;
    if (late) land(scene, late);
    mergePullRequest(scene, api);
    await releaseAndInstall(scene, {}, branch, tally);
  }
  await api.close();
}

describeWith('composer', 'a random monorepo', () => {
  test('installs after each of its releases that gives no warning', async () => {
    const tally = { installed: 0, refused: 0 };
    await fc.assert(
      fc.asyncProperty(PROJECT, (project) => play(project, tally)),
      {
        seed: Number(process.env.SEED ?? 20261220),
        numRuns: Number(process.env.RUNS ?? 2),
        endOnFailure: true,
      },
    );
    if (process.env.RUNS) console.log(tally);
    expect(tally.installed).toBeGreaterThan(0);
  }, 3_600_000);
});
