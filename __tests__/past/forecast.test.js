import { forecast } from '../../src/find-plan/forecast.js';
import { checkAgainstTags } from '../../src/find-plan/refusals/check-version.js';
import { UserError } from '../../src/errors.js';
import { parseVersion } from '../../src/version/version.js';
import { factsOf, HEAD, refsOf } from '../support/facts.js';

const TAGS = ['core/v1.4.0', 'mail/v3.0.0'];

/**
 * Decides for `core`, and for `mail` which requires it, with a past in memory. `changes` has the level of
 * each group's one change, `released` the constraint in mail's last release, and `mirror` the tags of core's.
 */
async function decide({ changes, requires = '^1.4', released = '^1.4', mirror = [], values }) {
  const { facts, settings } = await factsOf({
    files: {
      'packages/core/composer.json': { name: 'acme/core' },
      'packages/mail/composer.json': { name: 'acme/mail', require: { 'acme/core': requires } },
    },
    values: { 'split-targets': 'packages/* => acme/{dir}', versioning: 'independent', ...values },
    tags: TAGS,
  });
  const past = {
    refs: async () => refsOf(TAGS),
    constraintsOf: async () => () => released,
    historyOf: async (_, groups) => ({
      starts: new Map(groups.map(({ group }) => [group.name, HEAD])),
      changesOf: (name) =>
        changes[name]
          ? [{ title: 'A change', commit: HEAD, label: { name: 'a label', level: changes[name] } }]
          : [],
      pulls: { load: async () => undefined, clarify: async () => false },
    }),
    releaseCommitsIn: async () => new Map(),
    onOrigin: async () => [],
    async onMirror({ name }) {
      if (name !== 'acme/core') return [];
      if (mirror instanceof Error) throw mirror;
      return mirror.map((tag) => ({ name: tag, version: parseVersion(tag) }));
    },
  };
  const deciding = { past, settings, branch: 'main', run: {} };
  const { decided } = await forecast(deciding, facts);
  return {
    failures: await checkAgainstTags(deciding, facts, decided),
    versions: decided.map(({ group, version }) => `${group.name} ${version.text}`).join(', '),
  };
}

test.each([
  [{ changes: {} }, ''],
  [{ changes: { core: 'minor' } }, 'core 1.5.0'],
  [{ changes: { core: 'major' } }, 'core 2.0.0, mail 3.0.1'],
  [{ changes: { core: 'major' }, requires: '^2.0' }, 'core 2.0.0, mail 3.0.1'],
  [
    { changes: { core: 'major' }, requires: '^1.4 || ^2.0', released: '^1.4 || ^2.0' },
    'core 2.0.0',
  ],
  [{ changes: { core: 'major' }, values: { constraints: 'off' } }, 'core 2.0.0'],
  [
    { changes: { core: 'major', mail: 'minor' }, values: { only: 'core' } },
    'core 2.0.0, mail 3.1.0',
  ],
  [
    { changes: { core: 'major' }, values: { prerelease: 'rc' } },
    'core 2.0.0-rc.1, mail 3.0.1-rc.1',
  ],
])('%j gives "%s"', async (scene, versions) => {
  expect(await decide(scene)).toEqual({ versions, failures: [] });
});

test('a higher tag that only the mirror has puts the version in doubt', async () => {
  await expect(decide({ changes: { core: 'patch' }, mirror: ['v1.7.0'] })).rejects.toThrow(
    'v1.7.0',
  );
});

test('a mirror that cannot be asked is named, and changes no version', async () => {
  const mirror = new UserError('It is down.');
  expect(await decide({ changes: { core: 'patch' }, mirror })).toEqual({
    versions: 'core 1.4.1',
    failures: [mirror],
  });
});
