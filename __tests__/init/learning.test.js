import { learnGroups } from '../../src/init/learn/groups.js';
import { learnManifestHabit } from '../../src/init/learn/package-evidence.js';
import { learnTagPrefixes } from '../../src/init/learn/tag-prefixes.js';
import { learnUnchanged } from '../../src/init/learn/unchanged.js';
import { learnVersionPlaces } from '../../src/init/learn/version-places.js';
import { changedLines, findMovedNumbers } from '../../src/init/past/moved-numbers.js';
import { learnConstraints } from '../../src/init/versions/propose-development.js';
import { parseVersion } from '../../src/version/version.js';

const TAGS = ['1.3.0', '1.3.1', '1.4.0', '1.4.1', '1.4.2'];

/** A series in which one file holds `textAt(version)` in each tag. */
function seriesOf(textAt, tags = TAGS) {
  const tagged = tags.map((text) => ({
    tag: { version: parseVersion(text) },
    text: textAt(text),
    read: async () => Buffer.from(textAt(text)),
  }));
  return { tagged: tagged.toReversed() };
}

async function patternsOf(textAt, { file = 'src/App.php', now, tags = TAGS } = {}) {
  const series = seriesOf(textAt, tags);
  const moved = series.tagged.slice(1).flatMap((older, index) => {
    const newer = series.tagged[index];
    const changes = new Map([[file, changedLines(older.text, newer.text)]]);
    return findMovedNumbers(changes, older.tag.version, newer.tag.version);
  });
  const files = { read: async () => Buffer.from(now ?? series.tagged[0].text) };
  const places = await learnVersionPlaces({
    files,
    series,
    moved,
    known: tags.slice(-1),
    searched: [file],
  });
  return places.map(({ pattern }) => pattern);
}

const part = (version, index) => version.split('.')[index];
const line = (version) => version.replace(/\.\d+$/, '');

describe('version places', () => {
  test.each([
    ['any line', (v) => `'release' => '${v}',`, ["'release' => '{version}'"]],
    ['a file that holds nothing else', (v) => `v${v}\n`, [undefined]],
    ['a line below a banner', (v) => `// Licence\n////\n${v}\n`, ['Licence //// {version}']],
    ['CRLF', (v) => `a\r\nAGENT = "lib/${v}"\r\n`, ['AGENT = "lib/{version}"']],
    ['a name that goes on', (v) => `get tool-${v}-linux.zip`, ['get tool-{version}-linux']],
    ['twice in a line', (v) => `at /v${v}/app-${v}.phar`, ['at /{version}', '/app-{version}']],
    [
      'major and minor',
      (v) => `require acme/lib:^${line(v)}`,
      ['require acme/lib:^{major}.{minor}'],
    ],
    [
      'a list',
      (v) => `parts = [${v.replaceAll('.', ', ')}]`,
      ['parts = [{major}, {minor}, {patch}'],
    ],
    ['an id', (v) => `const NUMBER = 10${part(v, 1)}0${part(v, 2)};`, ['const NUMBER = {id}']],
    [
      'named parts, of which one never changed',
      (v) => `const MAJOR = 1;\nconst MINOR = ${part(v, 1)};\nconst PATCH = ${part(v, 2)};`,
      ['const MAJOR = {major}', 'const MINOR = {minor}', 'const PATCH = {patch}'],
    ],
    [
      "beside another library's version",
      (v) => `name: ours\nversion: ${v}\nname: theirs\nversion: 3.0.0`,
      ['name: ours version: {version}'],
    ],
    ['one release forgot it', (v) => `X = '${v.replace('1.4.1', '1.4.0')}'`, ["X = '{version}'"]],
    ['the last forgot it', (v) => `ID = '${v.replace('1.4.2', '1.4.1')}'`, ["ID = '{version}'"]],
    [
      'two forgot it',
      (v) => `ID = '${v.replace('3.1', '3.0').replace('4.2', '4.1')}'`,
      ["ID = '{version}'"],
    ],
    ['given up two releases ago', (v) => `ID = '${v.replace(/4.[12]/, '4.0')}'`, []],
    ['a constant that the version caught up with', () => "const VERSION = '1.4.2';", []],
    ['a number that met the version once', (v) => `lib: ${v === '1.4.2' ? v : '1.0.0'}`, []],
    ['a counter that met the patch twice', (v) => `retries = ${v < '1.4.2' ? 1 : 2}`, []],
    ['a note of when something came', (v) => ` * @since ${v}`, []],
    ["a readme's newest entry", (v) => `== Changelog ==\n= ${v} =\n`, []],
  ])('%s', async (_, textAt, patterns) => {
    expect(await patternsOf(textAt)).toEqual(patterns);
  });

  test.each([
    [
      'a minor that also fits x.y.0',
      (v) => `ID = '${v}'`,
      { tags: ['1.2.0', '1.2.1', '1.3.0', '1.4.0', '1.5.0'] },
      1,
    ],
    ['a changelog', (v) => `[Unreleased]: compare/v${v}...HEAD`, { file: 'CHANGELOG.md' }, 0],
    ['a -dev value on the branch', (v) => `ID = '${v}'`, { now: "ID = '2.0.0-dev'" }, 1],
    ['a line that is gone', (v) => `ID = '${v}'`, { now: "ID = '@version@'" }, 0],
    ['one tag and a telling name', (v) => `const VERSION = '${v}';`, { tags: ['1.0.0'] }, 1],
    ["one tag and another's name", (v) => `const API_VERSION = '${v}';`, { tags: ['1.0.0'] }, 0],
    ['one tag and no name', (v) => `ID = '${v}'`, { tags: ['1.0.0'] }, 0],
  ])('%s', async (_, textAt, options, count) => {
    expect(await patternsOf(textAt, options)).toHaveLength(count);
  });
});

test.each([
  ['follows', (v) => v],
  ['follows', (v) => v.replace('1.4.2', '1.4.1')],
  ['untouched', () => '1.0.0'],
  ['untouched', () => '1.4.2'],
  ['own', (v) => `7.${part(v, 1)}.0`],
])('a manifest %s with the versions %s', async (habit, versionAt) => {
  const series = seriesOf((v) => JSON.stringify({ version: versionAt(v) }));
  expect(await learnManifestHabit('package.json', series.tagged[0], series)).toBe(habit);
});

test.each(
  [
    ['as-needed', () => '^1.0'],
    ['as-needed', () => 'self.version'],
    ['as-needed', (v) => v],
    ['always', (v) => `^${line(v)}`],
    ['lockstep', (v) => `^${v}`],
    ['always', (v) => `^0.${part(v, 1)}.0 || 1.x-dev`, TAGS.map((v) => v.replace('1', '0'))],
    ['pin', (v) => v, TAGS, 'dev-main'],
  ].map(([policy, constraintAt, tags = TAGS, onBranch]) => ({
    policy,
    constraintAt,
    tags,
    onBranch,
  })),
)('$policy explains $constraintAt', ({ policy, constraintAt, tags, onBranch }) => {
  const sibling = {
    versioned: true,
    manifest: { type: 'composer', data: {}, bytes: Buffer.from('{}') },
  };
  const steps = tags.slice(1).map((version, index) => ({
    link: {
      from: sibling,
      to: sibling,
      map: 'require',
      constraint: onBranch ?? constraintAt(tags[index]),
    },
    version: parseVersion(version),
    released: constraintAt(version),
  }));
  expect(learnConstraints(steps)).toBe(policy);
});

// A turn is p(atch) or m(inor), then c(hanged) or u(nchanged), then + for a tag or - for none.
test.each([
  [['pc+ mc+'], undefined],
  [['pu+ mu+'], 'tag'],
  [['pu- mu+'], 'skip-patch'],
  [['pu- mu-'], 'skip'],
  [['pu- pc+'], 'skip'],
  [['pu+ pu+', 'pu+ pu-'], 'tag'],
  [['pc- pu- mu-'], undefined],
])("the mirrors' turns %j give unchanged: %s", (mirrors, policy) => {
  const turn = ([kind, change, tag]) => ({
    isPatch: kind === 'p',
    hasChanged: change === 'c',
    isTagged: tag === '+',
  });
  expect(learnUnchanged(mirrors.map((turns) => turns.split(' ').map(turn)))).toBe(policy);
});

const PACKAGES = [
  { folder: 'packages/core', name: 'acme/core', type: 'composer' },
  { folder: 'packages/http', name: 'acme/http', type: 'composer' },
  { folder: 'js/core', name: '@acme/core', type: 'npm' },
];

test.each([
  ['v1.0.0 release-1.1.0', undefined, []],
  ['sdk-v1.0.0 sdk-v1.1.0', 'sdk-v', []],
  ['v1.0.0 lib-1.1.0 lib-1.2.0', 'lib-', []],
  ['lib-1.0.0 lib-1.1.0 v1.2.0', undefined, []],
  ['v1.0.0 build-2024.1.5 build-2024.1.6', undefined, []],
  ['v1.0.0 docs-v1.1.0', undefined, []],
  ['v1.0.0 core/v3.0.0', undefined, ['core/v packages/core']],
  [
    '@acme/core@3.0.0 http-1.0.0 gone/v5.0.0',
    undefined,
    ['@acme/core@ js/core', 'http- packages/http'],
  ],
])('the tags %s give the prefix %s and the groups %j', (tags, main, groups) => {
  const found = learnTagPrefixes(tags.split(' '), PACKAGES, ['acme/all']);
  expect(found.main).toBe(main);
  expect(found.groups.map(({ prefix, folders }) => `${prefix} ${folders}`)).toEqual(groups);
});

test.each([
  ['only the stable ones', (v) => (v.includes('beta') ? '1.4.0' : v), "ID = '{stable}'"],
  ['the betas too', (v) => v, "ID = '{version}'"],
])('a line that followed %s', async (_, valueAt, pattern) => {
  const tags = ['1.3.0', '1.4.0', '2.0.0-beta.1', '2.0.0-beta.2'];
  expect(await patternsOf((v) => `ID = '${valueAt(v)}'`, { tags })).toEqual([pattern]);
});

describe('groups', () => {
  const own = (folder, ...versions) => ({
    folder,
    tags: versions.map((each) => ({ version: parseVersion(each) })),
  });
  const follower = (folder) => ({ folder, tags: [], followsOrigin: true });
  const from = (source, history) => ({ ...history, source });
  const LONG_RUN = TAGS.toReversed();
  const scattered = { isIndependent: true, groups: [] };

  test.each([
    ['nothing is known', [], undefined, false, []],
    ['the manifests differ', [], scattered, true, ['core', 'http', 'js-core']],
    ['a mirror shows that they only look so', [follower('packages/core')], scattered, false, []],
    [
      'the mirrors differ',
      [own('packages/core', '2.3.1'), own('packages/http', '0.5.0')],
      undefined,
      true,
      ['core', 'http', 'js-core'],
    ],
    [
      'the mirrors agree',
      [own('packages/core', '2.3.1'), own('packages/http', '2.3.1')],
      undefined,
      false,
      ['packages'],
    ],
    [
      'one mirror differs',
      [follower('packages/core'), own('packages/http', '0.5.0')],
      undefined,
      false,
      ['http'],
    ],
    [
      'the mirrors reached one version at different commits',
      [from('a', own('packages/core', '0.2.0')), from('b', own('packages/http', '0.2.0'))],
      undefined,
      true,
      ['core', 'http', 'js-core'],
    ],
    [
      'they did so after a long run of equal versions',
      [from('a', own('packages/core', ...LONG_RUN)), from('b', own('packages/http', ...LONG_RUN))],
      undefined,
      false,
      ['packages'],
    ],
  ])('where %s', (_, histories, guess = { groups: [] }, isIndependent, names) => {
    const found = learnGroups(PACKAGES, { guess, histories, prefixed: [], habits: new Map() });
    expect([!!found.isIndependent, found.groups.map(({ name }) => name)]).toEqual([
      isIndependent,
      names,
    ]);
  });
});
