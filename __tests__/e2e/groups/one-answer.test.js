import fc from 'fast-check';
import { serveAsGitHub } from '../../support/git-server.js';
import { manifestOf, released } from './scene.js';

const PULL_REQUEST = {
  env: { GITHUB_EVENT_NAME: 'pull_request' },
  event: { pull_request: { number: 5, merged: false, base: { ref: 'main' } } },
};
const CLONES = {
  full: (world) => cloneOf(world),
  shallow: (world) => world.checkout(),
  partial: (world) => cloneOf(world, '--filter=blob:none'),
};

function cloneOf(world, ...flags) {
  const repo = world.repo();
  repo.git('clone', '--quiet', ...flags, 'https://github.com/acme/monorepo', '.');
  repo.git('remote', 'set-url', 'origin', `${world.serverUrl}/acme/monorepo`);
  return repo;
}

/** What each command says in each kind of clone: the tags to come, and the findings that stop them. */
async function answersOf({ world }, kinds = Object.keys(CLONES)) {
  await serveAsGitHub(world);
  const tagsIn = ({ result }) => result.releases.map(({ tag }) => tag);
  const errorsIn = ({ code, result: { problems = [] } }) => {
    const errors = problems.filter(({ severity }) => severity === 'error');
    expect(code === 0).toBe(errors.length === 0);
    return errors.map(({ rule, file, message }) => `${rule} ${file}: ${message}`);
  };
  const answers = { tags: {}, errors: {} };
  for (const kind of kinds) {
    const repo = CLONES[kind](world);
    // The release comes last, since it alone may deepen the clone.
    const inspect = await world.action({ command: 'inspect' }, { repo });
    const check = await world.action({ command: 'validate' }, { repo, ...PULL_REQUEST });
    const validate = await world.action({ command: 'validate' }, { repo });
    const release = await world.action({ 'dry-run': true }, { repo });
    for (const [name, run] of Object.entries({ inspect, check, release }))
      answers.tags[`${name}, ${kind}`] = tagsIn(run);
    for (const [name, run] of Object.entries({ check, validate, release }))
      answers.errors[`${name}, ${kind}`] = errorsIn(run);
  }
  return answers;
}

/** The answer that all runs share. */
function theOne(byRun) {
  const [first] = Object.values(byRun);
  expect(byRun).toEqual(Object.fromEntries(Object.keys(byRun).map((run) => [run, first])));
  return first;
}

test('a constraint that was raised by hand brings its package along', async () => {
  const scene = released();
  scene.change('chore: require core 2', 'mail', { require: { core: '^2.0' } });
  scene.change('feat!: a break', 'core');
  const { tags, errors } = await answersOf(scene);
  expect(theOne(tags)).toEqual(['core/v2.0.0', 'mail/v3.0.1']);
  expect(theOne(errors)).toEqual([]);
});

describe('a conflict with every release of a required sibling', () => {
  function conflicting(settings) {
    const scene = released(undefined, settings);
    scene.change('fix: a conflict', 'mail', {
      require: { core: '^1.4' },
      conflict: { core: '<1.5' },
    });
    return scene;
  }

  test('fails the check as it refuses the release', async () => {
    const { errors } = await answersOf(conflicting({ strict: true }), ['shallow']);
    expect(theOne(errors)).toEqual([
      expect.stringMatching(/^uninstallable packages\/mail\/composer.json: .* acme\/mail 3.0.1/),
    ]);
  });

  test('passes both under "check-publish: false"', async () => {
    const { tags, errors } = await answersOf(conflicting({ 'check-publish': false }), ['shallow']);
    expect([theOne(tags), theOne(errors)]).toEqual([['mail/v3.0.1'], []]);
  });
});

test('a warning that excuses a release does not fail the check under strict', async () => {
  const scene = released(undefined, { strict: true });
  scene.change('fix: follow main', 'mail', { require: { core: 'dev-main' } });
  const run = await scene.world.action({ command: 'validate' }, PULL_REQUEST);
  expect(run.result.problems).toMatchObject([{ rule: 'uninstallable', severity: 'warning' }]);
  expect(run.result.valid).toBe(true);
});

const NAMES = ['core', 'http', 'mail'];
const CHANGE = fc.record({
  name: fc.constantFrom(...NAMES),
  type: fc.constantFrom('chore', 'fix', 'feat', 'feat!'),
  require: fc.constantFrom('^1.2', '^1.2', '~1.2.0', '^1.2 || ^2.0'),
  conflict: fc.constantFrom(undefined, undefined, '<1.3', '>=2.0'),
});
const PROJECT = fc.record({
  settings: fc.record({
    versioning: fc.constantFrom('shared', 'independent'),
    constraints: fc.constantFrom('as-needed', 'always', 'lockstep', 'off'),
    unchanged: fc.constantFrom('tag', 'skip'),
    prerelease: fc.constantFrom('none', 'none', 'beta'),
  }),
  isOnOrigin: fc.boolean(),
  changes: fc.array(CHANGE, { minLength: 1, maxLength: 4 }),
});

test('a random project gets one answer from every command, in every kind of clone', async () => {
  const seen = { tags: 0, errors: 0 };
  const play = async ({ settings, isOnOrigin, changes }) => {
    const onCore = ['1.2.3', { require: { core: '^1.2' } }];
    const scene = released({ core: ['1.2.3'], http: onCore, mail: onCore }, settings, {
      isOnOrigin: isOnOrigin || settings.versioning === 'shared',
    });
    for (const { name, type, require, conflict } of changes) {
      const links = {
        require: { core: require },
        ...(conflict && { conflict: { core: conflict } }),
      };
      if (name !== 'core') scene.dev.write(manifestOf(name, links));
      scene.dev.commit(`${type}: a change`, { [`packages/${name}/${type}`]: scene.dev.id() });
    }
    scene.dev.push();
    const { tags, errors } = await answersOf(scene);
    seen.tags += theOne(tags).length;
    seen.errors += theOne(errors).length;
  };
  await fc.assert(fc.asyncProperty(PROJECT, play), {
    seed: Number(process.env.SEED ?? 28),
    numRuns: Number(process.env.RUNS ?? 3),
    endOnFailure: true,
  });
  if (process.env.RUNS) console.log(seen);
  expect(seen.tags).toBeGreaterThan(0);
}, 3_600_000);
