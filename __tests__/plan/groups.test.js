import { withDependents } from '../../src/plan/versions/dependents.js';
import { isUnreleasedRootProject, selectGroups } from '../../src/plan/groups.js';
import { planNew } from '../../src/plan/kinds/new.js';
import { chooseSkipped, maySkip } from '../../src/plan/versions/unchanged.js';
import { parseVersion } from '../../src/version/version.js';
import { decisionFor, factsOf } from '../support/facts.js';

/** `mail` needs `http`, which needs `core`. `lint` needs `core` only for its own tests. */
function chain({ mail = '^1.0', values, files } = {}) {
  const names = ['core', 'http', 'mail', 'lint'];
  return factsOf({
    files: {
      'core/composer.json': { name: 'acme/core' },
      'http/composer.json': { name: 'acme/http', require: { 'acme/core': '^1.0' } },
      'mail/composer.json': { name: 'acme/mail', require: { 'acme/http': mail } },
      'lint/composer.json': { name: 'acme/lint', 'require-dev': { 'acme/core': '^1.0' } },
      ...files,
    },
    values: {
      versioning: 'independent',
      'split-targets': names.map((name) => `${name} => acme/${name}`),
      ...values,
    },
    tags: ['core/v1.4.0', 'http/v1.0.2', 'mail/v3.0.0', 'lint/v0.1.0'],
  });
}

test.each([
  [{ core: '1.5.0' }, '^1.0', 'core/v1.5.0'],
  [{ core: '2.0.0' }, '^1.0', 'core/v2.0.0 http/v1.0.3'],
  [{ core: '2.0.0' }, '1.0.2', 'core/v2.0.0 http/v1.0.3 mail/v3.0.1'],
  [{ core: '2.0.0', http: '1.1.0' }, '^1.0', 'core/v2.0.0 http/v1.1.0'],
  [{ core: '2.0.0-rc.1' }, '^1.0', 'core/v2.0.0-rc.1 http/v1.0.3-rc.1'],
  [{ core: '2.0.0-rc.1', http: '1.1.0' }, '^1.0', 'core/v2.0.0-rc.1 http/v1.1.0-rc.1'],
])('%j, where mail needs http at %s, releases %s', async (chosen, mail, expected) => {
  const { facts, settings } = await chain({ mail });
  const plan = planNew(
    facts,
    withDependents(facts, decisionFor(facts, chosen), settings),
    settings,
  );
  expect(plan.sources[0].tags.map(({ name }) => name).join(' ')).toBe(expected);
});

test('a package that pins a sibling is released along with it', async () => {
  const { facts, settings } = await chain({ mail: 'dev-main', values: { constraints: 'pin' } });
  const decided = withDependents(facts, decisionFor(facts, { http: '1.0.3' }), settings);
  expect(decided.map(({ version }) => version.text)).toEqual(['1.0.3', '3.0.1']);
});

test.each([
  ['^1.0', '1.1.0', ['http']],
  ['~1.0.0', '1.1.0', ['http', 'mail']],
  ['^0.9', '1.1.0', ['http']],
  ['not a range', '1.1.0', ['http']],
])(
  'where the last mail needed http at %s, http %s releases %j',
  async (released, http, expected) => {
    const { facts, settings } = await chain();
    const releasedOf = ({ from }) => (from.name === 'acme/mail' ? released : undefined);
    const decided = withDependents(facts, decisionFor(facts, { http }), settings, releasedOf);
    expect(decided.map(({ group }) => group.name)).toEqual(expected);
  },
);

test('without raised constraints, a package that is left behind gets a warning', async () => {
  const { facts, settings } = await chain({ values: { constraints: 'off' } });
  expect(planNew(facts, decisionFor(facts, { core: '2.0.0' }), settings).warnings).toEqual([
    expect.stringMatching(/acme.http requires .* not installable with 2.0.0/),
  ]);
});

test('require-dev is edited without a release', async () => {
  const { facts, settings } = await chain();
  const decided = withDependents(facts, decisionFor(facts, { core: '2.0.0' }), settings);
  expect([...planNew(facts, decided, settings).sources[0].build.edits.keys()].sort()).toEqual([
    'http/composer.json',
    'lint/composer.json',
  ]);
});

test.each([
  [{ only: ['core', 'mail'] }, ['core', 'mail']],
  [{ only: ['lint'], packages: [{ path: 'lint', group: 'tools' }] }, ['tools']],
  [{ only: ['core'], version: '2.0.0' }, ['core']],
])('%j selects the groups %j', async (values, names) => {
  const { facts, settings } = await chain({ values });
  expect(selectGroups(facts.project, settings).map(({ name }) => name)).toEqual(names);
});

test.each([
  [{ values: { version: '2.0.0' } }, 'there are several groups'],
  [{ values: { only: ['cor'] } }, /"cor" in only .*"core"/],
  [{ files: { 'lint/composer.json': { name: 'other/core' } } }, /core.*lint|lint.*core/],
  [{ values: { packages: [{ path: 'lint', 'tag-prefix': 'core/v' }] } }, 'the same tags'],
])('%j is refused', async (scene, message) => {
  const select = ({ facts, settings }) => selectGroups(facts.project, settings);
  await expect(chain(scene).then(select)).rejects.toThrow(message);
});

test.each([
  ['project', [], true],
  ['project', ['v1.0.0'], false],
  ['library', [], false],
])('a root of the type %s with the tags %j is left alone: %s', async (type, tags, expected) => {
  const { facts } = await factsOf({
    files: { 'composer.json': { type }, 'core/composer.json': { name: 'acme/core' } },
    values: { versioning: 'independent', packages: ['.', 'core'] },
    tags,
  });
  expect(isUnreleasedRootProject(facts.groups[0], facts.project)).toBe(expected);
});

test.each([
  ['tag', '1.2.3', '1.2.4', false],
  ['skip-patch', '1.2.3', '1.2.4', true],
  ['skip-patch', '1.2.3', '1.3.0', false],
  ['skip', '1.2.3', '2.0.0', true],
  ['skip', '1.3.0-rc.1', '1.3.0', false],
])('unchanged: %s may skip a mirror at %s for %s: %s', (unchanged, last, version, expected) => {
  expect(maySkip({ unchanged, version: parseVersion(version) }, parseVersion(last))).toBe(expected);
});

test.each([
  ['^1.0', ['core', 'http']],
  ['^1.1', ['core']],
  ['self.version', ['core']],
])('where the tagged mail needs http at %s, %j stay at 1.0.2', async (mail, expected) => {
  const { facts } = await chain({ mail, values: { versioning: 'shared' } });
  const unchanged = facts.project.mirrors
    .filter(({ folder }) => ['core', 'http'].includes(folder))
    .map((mirror) => [mirror, parseVersion('1.0.2')]);
  const skipped = chooseSkipped(facts.project, decisionFor(facts, '1.2.4'), new Map(unchanged));
  expect([...skipped].map(({ folder }) => folder)).toEqual(expected);
});

test.each([
  ['^1.0', ['mail']],
  ['self.version', []],
])(
  'where an unchanged mail needs the tagged http at %s, %j are skipped',
  async (mail, expected) => {
    const { facts } = await chain({ mail, values: { versioning: 'shared' } });
    const mirror = facts.project.mirrors.find(({ folder }) => folder === 'mail');
    const unchanged = new Map([[mirror, parseVersion('1.0.2')]]);
    const skipped = chooseSkipped(facts.project, decisionFor(facts, '1.2.4'), unchanged);
    expect([...skipped].map(({ folder }) => folder)).toEqual(expected);
  },
);
