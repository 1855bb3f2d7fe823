import v8 from 'node:v8';
import { planMerged, planNew } from '../../src/plan/kinds/new.js';
import { mergedVersions, planProposal, raiseProposal } from '../../src/plan/kinds/proposal.js';
import { readRecord } from '../../src/plan/notes/tag-record.js';
import { chooseResumable, planResume } from '../../src/plan/kinds/resume.js';
import { planSplit } from '../../src/plan/kinds/split.js';
import { parseVersion } from '../../src/version/version.js';
import { decisionFor, factsOf, HEAD, refsOf } from '../support/facts.js';

const major = (facts) => decisionFor(facts, '2.0.0');
const MONOREPO = {
  files: {
    'composer.json': { name: 'acme/root' },
    'core/composer.json': { name: 'acme/core' },
    'http/composer.json': { name: 'acme/http', require: { 'acme/core': '^1.0' } },
  },
  values: { 'split-targets': { core: 'acme/core', http: 'acme/http' } },
};
const LINKED = {
  files: {
    'composer.json': { name: 'acme/root' },
    '../a/composer.json': { name: 'acme/a', version: '1.2.3' },
    '../b/composer.json': { name: 'acme/b' },
  },
  values: { packages: ['.', '../a', { path: '../b', versioned: false }] },
  linked: { '../a': ['1.2.3'], '../b': [] },
};

/** Each repository and mirror of a plan, in a line. */
function outline({ sources, mirrors }) {
  return [
    ...sources.map(({ path, tags, build, movesBranch }) =>
      [
        path,
        ...tags.map(({ name }) => name),
        movesBranch && 'and branch',
        ...(build?.edits.keys() ?? []),
      ]
        .filter(Boolean)
        .join(' '),
    ),
    ...mirrors.map(
      ({ mirror, release }) => `${mirror.repository} ${release?.plainTag ?? 'untagged'}`,
    ),
  ];
}

describe('a new release', () => {
  test.each([
    [
      'of a monorepo',
      MONOREPO,
      ['. v2.0.0 and branch http/composer.json', 'acme/core v2.0.0', 'acme/http v2.0.0'],
    ],
    [
      'with a prefix and an unversioned package',
      {
        ...MONOREPO,
        tags: [],
        values: {
          ...MONOREPO.values,
          'tag-prefix': 'php/v',
          packages: [{ path: 'http', versioned: false }],
        },
      },
      ['. php/v2.0.0 and branch', 'acme/http untagged', 'acme/core v2.0.0'],
    ],
    [
      'with a changelog, after a tag without v',
      { files: { 'composer.json': {}, 'CHANGELOG.md': '' }, tags: ['1.2.3'] },
      ['. 2.0.0 and branch CHANGELOG.md'],
    ],
    [
      'with linked repositories',
      LINKED,
      ['. v2.0.0 and branch', '../a 2.0.0 and branch composer.json', '../b'],
    ],
  ])('%s', async (_, scene, expected) => {
    const { facts, settings } = await factsOf(scene);
    const before = v8.serialize(facts);
    const plan = planNew(facts, major(facts), settings);
    expect(outline(plan)).toEqual(expected);
    // Only plain data can be serialised.
    expect(() => v8.serialize(plan)).not.toThrow();
    expect(v8.serialize(facts)).toEqual(before);
  });

  test('records in its tag what a later run needs', async () => {
    const { facts, settings } = await factsOf({ ...LINKED, runId: '42' });
    expect(
      readRecord(planNew(facts, major(facts), settings).sources[0].tags[0].message),
    ).toMatchObject({
      source: HEAD,
      branch: 'main',
      previous: '1.2.3',
      runId: '42',
      linked: [{ path: '../a' }, { path: '../b' }],
      notes: '### Fixes\n\n- a leak (#7)',
    });
  });

  test('edits nothing outside its repositories', async () => {
    const { facts, settings } = await factsOf({ ...LINKED, linked: {} });
    expect(() => planNew(facts, major(facts), settings)).toThrow(
      '"../a/composer.json" lies outside',
    );
  });
});

describe('a release pull request', () => {
  test.each([
    [{}, 'Release v2.0.0\n'],
    [{ bump: 'major' }, 'Release v2.0.0\n\nRelease-Requested: 2.0.0\n'],
  ])('for %j records its version', async (values, message) => {
    const { facts, settings } = await factsOf({
      files: { 'composer.json': {} },
      values: { ...values, publish: 'pull-request' },
    });
    const requested = new Map(values.bump ? [[undefined, parseVersion('2.0.0')]] : []);
    const plan = planProposal(facts, major(facts), settings, { proposal: {}, requested });
    expect(outline(plan)).toEqual(['. v2.0.0 and branch .composer-release-version']);
    expect([plan.sources[0].build.message, plan.text.title]).toEqual([message, 'Release v2.0.0']);
  });

  test('is tagged as it was merged', async () => {
    const { facts, settings } = await factsOf(MONOREPO);
    expect(outline(planMerged(facts, major(facts), settings))).toEqual([
      '. v2.0.0',
      'acme/core v2.0.0',
      'acme/http v2.0.0',
    ]);
  });

  test.each([
    [{ chosen: '1.2.4' }, '1.2.4'],
    [{ chosen: '1.2.4', requested: '2.0.0' }, '2.0.0'],
    [{ chosen: '2.0.0', requested: '1.3.0' }, '2.0.0'],
    [{ proposed: '1.3.0-rc.1' }, '1.3.0'],
    [{ proposed: '1.3.0-rc.1', chosen: '1.2.4' }, '1.3.0'],
    [{ proposed: '1.3.0-rc.1', chosen: '2.0.0' }, '2.0.0'],
    [{ proposed: '1.3.0-rc.1', prerelease: 'rc' }, '1.3.0-rc.2'],
    [{ proposed: '1.3.0-rc.2' }, 'merged 1.3.0-rc.2'],
    [{ proposed: '1.3.0' }, 'merged 1.3.0'],
  ])('beside the tag v1.3.0-rc.1 of another branch, %j gives %s', async (given, expected) => {
    const [chosen, requested, proposed] = [given.chosen, given.requested, given.proposed].map(
      (text) => parseVersion(text ?? ''),
    );
    const { facts, settings } = await factsOf({
      files: { 'composer.json': {} },
      values: { prerelease: given.prerelease },
      tags: ['v1.2.3', 'v1.3.0-rc.1'],
      proposed,
    });
    const merged = mergedVersions(facts)[0]?.version;
    const { version } = raiseProposal({ version: chosen }, facts.groups[0], settings, requested);
    expect(merged ? `merged ${merged.text}` : version.text).toBe(expected);
  });
});

describe('resuming', () => {
  const tagOf = (name, commit = 'release') => ({
    name,
    version: parseVersion(name),
    commit,
    group: {},
    record: {
      source: 'source',
      branch: 'main',
      directory: '.',
      runId: '1',
      request: 'bump=patch prerelease=none',
      notes: '',
    },
  });

  test.each([
    ['the commit that it was made from', { head: 'source' }, true],
    ['its own commit', { head: 'release' }, true],
    ['a later commit', {}, false],
    ['a later commit, in the same job', { runId: '1' }, true],
    ['a later commit, in a job with another request', { runId: '1', bump: 'minor' }, false],
    ['another project of the repository', { head: 'source', directory: 'sdk' }, false],
    ['another branch at its source', { head: 'source', branch: '1.2' }, false],
    [
      'another branch at its source, with auto',
      { head: 'source', branch: '1.2', bump: 'auto' },
      false,
    ],
    ['another branch at its commit', { head: 'release', branch: '1.2' }, false],
    [
      'another branch at its commit, with auto',
      { head: 'release', branch: '1.2', bump: 'auto' },
      true,
    ],
    [
      'another branch that names its version',
      { head: 'source', branch: '1.2', version: '1.2.4' },
      true,
    ],
    ['a higher version', { head: 'release', version: '1.2.5' }, false],
    ['a promotion', { head: 'release', tag: 'v1.2.4-rc.1' }, false],
  ])('on %s', (_, { tag = 'v1.2.4', bump = 'patch', version = '', ...rest }, isResumed) => {
    const request = { bump, version: parseVersion(version), prerelease: 'none', only: [] };
    const attempt = { head: 'later', branch: 'main', directory: '.', request, ...rest };
    expect(chooseResumable([tagOf(tag)], attempt) !== undefined).toBe(isResumed);
  });

  test.each([
    ['has its tag', refsOf(['2.0.0']), '../a 2.0.0'],
    ['lacks it', refsOf(), '../a v2.0.0 and branch composer.json'],
    ['lacks it and has moved on', refsOf([], { main: 'later' }), '../a v2.0.0 composer.json'],
  ])('with a linked repository that %s', async (_, refs, expected) => {
    const { facts, settings } = await factsOf(LINKED);
    const linked = [{ ...facts.checkouts[1], refs }];
    const plan = planResume({ ...facts, tags: [tagOf('v2.0.0')], linked }, settings);
    expect(outline(plan)).toEqual(['. v2.0.0', expected]);
  });
});

test.each([
  [[], undefined, ['acme/core untagged', 'acme/http untagged']],
  [['http'], 'v1.2.3', ['acme/http v1.2.3']],
  [['libs/kernel'], 'v1.2.3', ['acme/core v1.2.3']],
  [['.'], undefined, []],
])('a split of only %j at %s', async (only, name, expected) => {
  const { facts, settings } = await factsOf(MONOREPO);
  const tags = name ? [{ name, version: parseVersion(name), group: {} }] : [];
  const movedTo = new Map([['core', 'libs/kernel']]);
  expect(
    outline(planSplit({ ...facts, sources: [], tags, movedTo }, { ...settings, only })),
  ).toEqual(expected);
});
