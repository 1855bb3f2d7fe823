import { renderSummary } from '../src/action/summary.js';
import { parseArguments } from '../src/cli/program.js';
import { parseCommandLine } from '../src/composer/command-line.js';
import { emptyResult } from '../src/result.js';
import { gitHubApiOf } from '../src/hosting/github.js';
import { serverUrlOf } from '../src/settings/workflow-run.js';
import { didYouMean, textTable } from '../src/text.js';
import { spelledLikeTags } from '../src/version/next-version.js';
import { parseVersion } from '../src/version/version.js';

const valuesOf = (args) => parseArguments(args, {}).given.values;

test.each([
  ['release minor', { bump: 'minor', version: undefined }],
  ['release RC', { prerelease: 'RC', bump: undefined }],
  ['release rc --bump major', { prerelease: 'rc', bump: 'major' }],
  ['release v1.2.3', { version: 'v1.2.3', bump: undefined }],
  ['release --dry-run minor', { bump: 'minor', 'dry-run': 'true' }],
  ['release --dry-run false minor', { bump: 'minor', 'dry-run': 'false' }],
  ['release --dry-run --yes', { bump: undefined, 'dry-run': 'true' }],
  ['validate --strict a/composer.json b', { packages: 'a/composer.json\nb', strict: 'true' }],
  ['composer --dry-run install --no-dev', { composer: 'install --no-dev', 'dry-run': 'true' }],
  ['composer update --dry-run a/b', { composer: 'update --dry-run a/b', 'dry-run': undefined }],
  ['setup --reset acme/tool', { package: 'acme/tool', reset: 'true' }],
])('the command line "%s"', (line, values) => {
  expect(valuesOf(line.split(' '))).toMatchObject(values);
});

test('the words of a Composer command reach it unchanged', () => {
  const words = ['require', 'acme/log:>=1.2 <2', "it's", '', '#'];
  expect(parseCommandLine(valuesOf(['composer', ...words]).composer)).toEqual(words);
});

test.each([
  ['2.0', '1.2.3', '2.0.0'],
  ['2.0-beta.1', '1.2.3', '2.0.0-beta.1'],
  ['2.10', '1.2.3', '2.10.0'],
  ['2.0.1', '1.2.3', '2.0.1'],
  ['2.0', '1.9', '2.0'],
  ['2.0', '', '2.0'],
])('a typed %s after "%s" is %s', (typed, last, text) => {
  const known = { last: parseVersion(last), earlier: [] };
  expect(spelledLikeTags(parseVersion(typed), known).text).toBe(text);
});

test.each([
  ['foo', ''],
  ['bumb', 'Did you mean "bump"?'],
  ['dryRun', 'Did you mean "dry-run"?'],
])('the suggestion for %s', (typed, suggestion) => {
  expect(didYouMean(typed, ['bump', 'dry-run', 'only'])).toBe(suggestion);
});

test('a text table aligns its cells and drops empty columns', () => {
  expect(textTable(['A', 'B', 'C'], [['long', null, 'x\ny']])).toBe('A     C\nlong  x y');
});

describe('the job summary', () => {
  const packages = [{ name: 'acme/lib', path: '.', type: 'composer', version: '1.3.0' }];
  const releases = [{ group: null, version: '1.3.0', previousVersion: '1.2.3', tag: 'v1.3.0' }];
  const summary = (command, result, journal) =>
    renderSummary(
      command,
      { ...emptyResult(), packages, ...result },
      { warnings: [], diffs: [], notes: new Map(), announcements: [], ...journal },
      {
        serverUrl: 'https://github.com',
        mirrorTags: new Map([...'abc'].map((name) => [`acme/${name}`, 'v1.3.0'])),
      },
    );

  test.each([
    ['inspect', { currentVersion: '1.2.3' }, 'Found 1 package, last released as 1.2.3'],
    ['split', {}, 'No mirror was updated'],
    ['release', { released: true, releases }, 'Released v1.3.0'],
    ['release', { error: 'No.' }, 'The release failed'],
    ['release', { dryRun: true }, 'Dry run: nothing to release'],
  ])('of %s leads with what happened', (command, result, headline) => {
    expect(summary(command, result).split('\n')[0]).toBe(`## ${headline}`);
  });

  test('puts a failed mirror first, counts them all, links their tags, and folds the rest', () => {
    const mirrored = (status, name) => ({
      ...packages[0],
      name,
      split: { repository: `acme/${name}`, status },
    });
    const all = [mirrored('pushed', 'a'), mirrored('failed', 'b'), mirrored('pushed', 'c')];
    const text = summary('release', { released: true, releases, packages: all, error: 'No <b>.' });
    expect(text).toMatch(
      /> \[!CAUTION\]\n> No &lt;b&gt;.[^]*\| b \|.* 1.3.0 \|[^]*3 mirrors: 1 failed, 2 pushed.[^]*<details><summary>2 other/,
    );
    expect(text).toContain('| [1.3.0](<https://github.com/acme/c/releases/tag/v1.3.0>) |');
  });

  test("keeps a Release's link as GitHub has encoded it", () => {
    const releaseUrl = 'https://github.com/acme/lib/releases/tag/lib%401.3.0';
    expect(summary('release', { releaseUrl })).toContain(`(<${releaseUrl}>)`);
  });

  test.each([
    [{}, true],
    [{ nextVersionUnknown: true }, false],
  ])('of a check with %j says that merging releases nothing: %s', (more, expected) => {
    const text = summary('validate', { valid: true, nextVersion: null, ...more });
    expect(text.includes('Merging would release nothing')).toBe(expected);
  });

  test('gives no version to a mirror that the release passed over', () => {
    const skipped = { ...packages[0], split: { repository: 'acme/m', status: 'skipped' } };
    expect(summary('release', { released: true, releases, packages: [skipped] })).toContain(
      '| acme/lib | . | composer | acme/m | skipped |',
    );
  });

  test('of a dry run has the versions, warnings, diff and notes, each kept in its place', () => {
    const text = summary(
      'release',
      { dryRun: true, releases },
      { warnings: ['<b>'], diffs: [' ```'], notes: new Map([['v1.3.0', '- A\n```']]) },
    );
    expect(text).toContain('Version: 1.2.3 → **1.3.0**');
    expect(text).toContain('- &lt;b&gt;');
    expect(text).toContain('| Package | Folder | Type | Version |\n');
    expect(text).toMatch(/<details>.*\n\n````diff\n ```\n````\n/);
    expect(text).toContain('> - A\n> ```');
  });
});

test.each([
  ['https://github.com', 'https://api.github.com'],
  ['https://acme.ghe.com/', 'https://api.acme.ghe.com'],
  ['https://git.acme.test', 'https://git.acme.test/api/v3'],
])('the API of %s is at %s', (server, api) => {
  expect(gitHubApiOf(serverUrlOf({ GITHUB_SERVER_URL: server }))).toBe(api);
});
