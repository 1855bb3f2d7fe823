import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { chooseWorkflows } from '../../src/init/workflows.js';
import { importGitsplit, importSplitWorkflow } from '../../src/init/import/import-yaml.js';
import { proposeChangelog } from '../../src/init/versions/propose-changelog.js';
import { proposeConfig } from '../../src/init/propose-config.js';
import { describeCheck, settleProblems } from '../../src/init/settle-problems.js';
import { parseVersion } from '../../src/version/version.js';
import { filesOf } from '../support/facts.js';

/** The past as a shallow clone has it, with no mirror in reach: the name of the last tag, if there is one. */
function pastOf(lastRelease) {
  const all = lastRelease ? [{ version: parseVersion(lastRelease) }] : [];
  return {
    directory: '.',
    tagNames: async () => [],
    releasesOf: async () => ({ releases: [], tagged: [], tags: { all, last: all[0] } }),
    askMirrors: async () => ({ missing: [] }),
    mirrorHistories: async () => [],
    projectWith: async () => undefined,
    aftermath: async () => undefined,
  };
}

/** A key without a dot is a folder, and its value that folder's composer.json or just its name. */
async function propose(files, { lastRelease = '7.1.0', ...repository } = {}) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'init-'));
  try {
    for (const [key, value] of Object.entries({ '': 'acme/all', ...files })) {
      const isFile = key.includes('.');
      const file = path.join(folder, key, isFile ? '' : 'composer.json');
      const manifest = typeof value === 'string' ? { name: value } : value;
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(file, isFile ? value : JSON.stringify(manifest));
    }
    const origin = { owner: 'org', name: 'all' };
    const known = { origin, branch: 'main', filesWithConstants: [] };
    const { config, remarks } = await proposeConfig(
      folder,
      { ...known, ...repository },
      pastOf(lastRelease),
    );
    return { config, said: remarks.join('\n') };
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

const at = (name, line) => ({ name, extra: { 'branch-alias': { 'dev-main': `${line}-dev` } } });
const TWO = { 'lib/a': 'acme/a', 'lib/b': 'acme/b' };

test.each([
  ['a folder that starts with doc', { 'lib/Doctrine': 'acme/orm' }, ['.', 'lib/Doctrine']],
  ['a replaced tool', { '': { replace: { 'x/t': '*' } }, 'tools/t': 'x/t' }, ['.', 'tools/t']],
  ['a root with the name of a package', { ...TWO, '': 'acme/a' }, ['lib/*']],
  [
    "monorepo-builder's folders",
    {
      ...TWO,
      'more/c': 'acme/c',
      'monorepo-builder.php': "->packageDirectories([__DIR__ . '/more'])",
    },
    ['.', 'more/c'],
  ],
  [
    'a package inside another',
    { a: 'acme/a', 'a/Bridge/b': 'acme/b' },
    ['.', 'a/Bridge/b', { path: 'a', exclude: ['Bridge'] }],
  ],
  [
    'packages on a line of their own',
    {
      ...TWO,
      api: { ...at('acme/api', '3.6'), replace: { 'acme/c': 'self.version' } },
      'api/c': at('acme/c', '3.6'),
    },
    ['.', 'lib/*', { path: 'api', group: 'api' }, { path: 'api/c', group: 'api' }],
  ],
])('finds the packages with %s', async (_, files, packages) => {
  expect((await propose(files)).config.packages).toEqual(packages);
});

test('lists what it leaves out', async () => {
  const { config, said } = await propose({ ...TWO, 'tests/app': 'acme/t', 'copy/z': 'other/z' });
  expect(config.packages).toEqual(['.', 'lib/*']);
  expect(said).toContain('a folder named tests: tests/app');
  expect(said).toContain('it has another vendor: copy/z');
});

test('a package that names a repository of its own goes there', async () => {
  const own = { name: 'acme/c', support: { source: 'https://github.com/acme-split/c' } };
  const { config } = await propose({ ...TWO, 'lib/c': own });
  expect(config['split-targets']).toMatchObject({ 'lib/c': 'acme-split/c' });
});

test('gives packages with scattered versions one each', async () => {
  const files = { a: at('acme/a', '1.2'), b: at('acme/b', '3.0'), c: at('acme/c', '2.4') };
  expect((await propose(files, { lastRelease: null })).config).toMatchObject({
    versioning: 'independent',
    packages: [{ path: '.', versioned: false }, 'a', 'b', 'c'],
  });
});

test.each([
  ['0.1.0', 'independent'],
  ['1.15.0', undefined],
])(
  'mostly equal aliases after the release %s give the versioning %s',
  async (lastRelease, versioning) => {
    const lines = ['1.0', '1.0', '1.0', '1.8', '1.14'];
    const files = Object.fromEntries(
      lines.map((line, index) => [`p${index}`, at(`acme/p${index}`, line)]),
    );
    expect((await propose(files, { lastRelease })).config.versioning).toBe(versioning);
  },
);

test.each([
  [TWO, 'all', 'org/{name}'],
  [TWO, 'acme-all', 'org/acme-{name}'],
  [{ 'lib/a': 'parts/a', 'lib/b': 'parts/b' }, 'all', 'parts/{name}'],
  [
    {
      ...TWO,
      'bin/split.sh':
        "remote a git@github.com:x/a.git\nremote b git@github.com:x/b.git\nsplit 'lib/a' a\nsplit lib/b b\n",
    },
    'all',
    'x/{name}',
  ],
])('mirrors %j of the repository %s to %s', async (files, name, target) => {
  const { config } = await propose(files, { origin: { owner: 'org', name } });
  expect(config['split-targets']).toEqual({ 'lib/*': target });
});

test.each([
  ['https://${GH_TOKEN}@github.com/acme/a.git', 'acme/a'],
  ['https://s3cret@git.example.com/acme/a.git', 'https://git.example.com/acme/a.git'],
  ['https://me:s3/c@ret@git.example.com/a?token=s3cret', 'https://git.example.com/a'],
  ['ssh://git:s3cret@git.example.com/a.git', 'ssh://git@git.example.com/a.git'],
])('imports the gitsplit target %s as %s', (target, repository) => {
  expect(importGitsplit(`splits:\n  - prefix: src/A\n    target: "${target}"\n`)).toEqual({
    targets: [{ folder: 'src/A', repository }],
    notCarriedOver: [],
  });
});

test('names the line of broken YAML without quoting it', () => {
  expect(() => importGitsplit('splits:\n  - target: "https://s3cret@x')).toThrow(
    /^\.gitsplit\.yml cannot be imported: line 2 is not valid YAML\.[^@]*$/,
  );
});

describe('a split workflow', () => {
  const step = `
      - uses: danharrin/monorepo-split-github-action@v2
        with:
          package_directory: lib/\${{ matrix.p.path }}
          repository_organization: \${{ github.repository_owner }}
          repository_name: \${{ matrix.p.to || matrix.p.path }}
          branch: 3.10`;
  const read = (matrix) =>
    importSplitWorkflow(
      `jobs:\n  split:\n    strategy:\n      matrix: ${matrix}\n    steps:${step}${step}`,
      'split.yml',
      'org',
    );

  test('gives one target for each entry of its matrix', () => {
    expect(read('{ p: [{ path: a }], include: [{ p: { path: b, to: bee } }] }')).toEqual({
      targets: [
        { folder: 'lib/a', repository: 'org/a', branch: '3.10' },
        { folder: 'lib/b', repository: 'org/bee', branch: '3.10' },
      ],
      notCarriedOver: [],
    });
  });

  test('says when its matrix is computed', () => {
    expect(read('${{ fromJson(x) }}').notCarriedOver).toEqual([expect.stringMatching(/computed/)]);
  });
});

test.each([
  ["const string VERSION = '7.1.0';", ["const string VERSION = '{version}'"]],
  [
    'const VERSION = "7.2.0-DEV"; const VERSION_ID = 70200;',
    ['const VERSION = "{version}"', 'const VERSION_ID = {id}'],
  ],
  [
    "const VERSION = '7.1.0'; const MINOR_VERSION = '1';",
    ["const VERSION = '{version}'", "const MINOR_VERSION = '{minor}'"],
  ],
  ["define( 'SHOP_VERSION', '7.1.0' );", ["define( 'SHOP_VERSION', '{version}'"]],
  ["protected static string $version = 'v7.1.0';", ["$version = '{version}'"]],
  ["function getVersion(): string\n{\n  return '7.1.1-dev';\n}", ["return '{version}'"]],
  [
    "['X-SDK-Version' => '7.1.0', 'User-Agent' => 'acme/lib/7.1.0', 'version' => '7.1.0']",
    ["X-SDK-Version' => '{version}'", "User-Agent' => 'acme/lib/{version}'"],
  ],
  ["const API_VERSION = '2.0.0';", []],
  ["$version = '7.1.0';", []],
  ['/* Version: 7.1.0 */', []],
])('%s gives the patterns %j', async (text, patterns) => {
  const { config } = await propose(
    { 'src/App.php': text },
    { filesWithConstants: ['src/App.php'] },
  );
  expect(config['version-files'] ?? []).toEqual(patterns.map((each) => `src/App.php => ${each}`));
});

test('calls a place that no tag shows a guess', async () => {
  const { config, said } = await propose({ 'version.txt': '7.1.0\n' });
  expect(config['version-files']).toEqual(['version.txt']);
  expect(said).toContain('version.txt, which is a guess');
});

test('finds the versions of a WordPress plugin that has no tags', async () => {
  const files = {
    'shop.php':
      "<?php\n/**\n * Plugin Name: Shop\n * Version:   2.4\n */\ndefine('SHOP_VERSION', '2.4');",
    'readme.txt': '=== Shop ===\r\nStable tag: 2.4\r\n',
    'README.md': 'Stable tag: trunk\n',
  };
  expect((await propose(files, { lastRelease: null })).config['version-files']).toEqual([
    'readme.txt => Stable tag: {stable}',
    'shop.php => Version: {version}',
    "shop.php => define('SHOP_VERSION', '{version}'",
  ]);
});

test('leaves a constant alone in a package whose own versions are not known', async () => {
  const files = { ...TWO, api: at('acme/api', '3.6'), 'api/Api.php': "const VERSION = '3.5.2';" };
  const { config } = await propose(files, { filesWithConstants: ['api/Api.php'] });
  expect(config['version-files']).toBeUndefined();
  expect(config.packages).toContainEqual({ path: 'api', group: 'api' });
});

test('takes the changelog of the only package', async () => {
  const { config } = await propose({ lib: 'acme/lib', 'lib/CHANGELOG.md': '# Changes' });
  expect(config.changelog).toBe('lib/CHANGELOG.md');
});

test.each([
  [{ 'CHANGES.md': '' }, [], 'CHANGES.md'],
  [{ 'CHANGELOG.md': '', 'HISTORY.md': '' }, [], undefined],
  [{ 'CHANGELOG-7.1.md': '' }, [], undefined],
  [
    { 'CHANGELOG-3.x.md': '3.9.0', 'CHANGELOG-4.0.x.md': '4.0.1' },
    ['4.0.1', '3.9.0'],
    'CHANGELOG-4.0.x.md',
  ],
  [{ 'CHANGELOG.md': '3.0.0', 'docs/changelog.md': '4.0.1' }, ['4.0.1'], 'docs/changelog.md'],
  [{ 'CHANGELOG.md': '3.0.0' }, ['4.0.1'], 'none'],
  [{ 'CHANGES-v7.md': 'For PHP 8.1', 'CHANGES-v8.md': '8.1.0' }, ['8.1.0'], 'CHANGES-v8.md'],
  [
    { 'CHANGELOG.md': '1.0.0' },
    [4, 3, 2, 1].map((n) => `2.0.0-rc.${n}`).concat('1.0.0'),
    undefined,
  ],
])(
  'the files %j, after the releases %j, give the changelog %s',
  async (texts, versions, changelog) => {
    const files = filesOf(texts);
    const tagged = versions.map((each) => ({
      tag: { version: parseVersion(each) },
      read: files.read,
    }));
    const { config } = await proposeChangelog(files, ['.', 'docs'], { tagged });
    expect(config.changelog).toBe(changelog);
  },
);

test('settles what harms nobody, and leaves a real fault to fail', () => {
  const problems = ['lock-stale', 'description-missing', 'name-invalid'].map((rule) => ({
    rule,
    severity: 'error',
    file: 'composer.json',
  }));
  expect(settleProblems(problems, () => false).config).toEqual({
    'check-lock': false,
    'ignore-rules': ['description-missing'],
  });
  expect(describeCheck(problems.slice(2), false)).toMatch(/fails until you mend the 1 error/);
});

test.each([
  [[false, false, false], []],
  [
    [true, true],
    ['release-pull-request', 'split'],
  ],
  [[false, true, false], ['tag-on-merge']],
])('the answers %j choose %j', async (answers, chosen) => {
  const left = [...answers];
  const project = { branch: 'main', hasMirrors: true };
  expect(await chooseWorkflows([], project, async () => left.shift())).toEqual(chosen);
});

test.each([
  [['tag-on-merge', 'release-pull-request'], /Choose one/],
  [['split'], /no mirrors/],
])('refuses the workflows %j', async (named, message) => {
  await expect(chooseWorkflows(named, { branch: 'main' })).rejects.toThrow(message);
});
