import { parse } from 'yaml';
import { looksMissing, RemoteError } from '../../src/git/remote/remote-error.js';
import { withoutRefused } from '../../src/init/find-config.js';
import { describeReplay } from '../../src/init/replay/describe-replay.js';
import { compareFile } from '../../src/init/replay/differences.js';
import { fillInOwner, splitOnPush } from '../../src/init/workflows.js';
import { adviceForMissingMirrors } from '../../src/project/missing-mirrors.js';
import { GITHUB } from '../../src/hosting/github.js';
import { BY_SETTING_NAME } from '../../src/reporter.js';

test.each([
  ['a.php', 'old', 'new', 'new', undefined],
  ['a.php', 'old', 'new', 'old', 'extra-edit'],
  ['a.php', 'at 1.0.0', 'at 1.0.0', 'at 1.0.1', 'version'],
  ['a.php', 'May', 'May', 'June', 'other'],
  ['dist/a.js', undefined, undefined, 'new', 'built'],
  ['yarn.lock', 'old', 'old', 'new', 'lock'],
  ['CHANGES.rst', 'old', 'old', 'new', 'changelog'],
  ['CHANGELOG.md', 'old', 'ours', 'theirs', 'wording'],
  ['CHANGELOG.md', 'old', 'ours', 'old', 'extra-notes'],
])('%s, which was %s, would be %s and is %s in the tag: %s', (file, ...rest) => {
  const [before, planned, tagged] = rest.slice(0, 3).map((text) => text && Buffer.from(text));
  expect(compareFile(file, { before, planned, tagged }, file === 'CHANGELOG.md')?.cause).toBe(
    rest[3],
  );
});

describe('the closing lines', () => {
  const replay = (tag, cause, ...files) => ({
    tag,
    plannedTag: tag,
    differences: files.map((file) => ({ file, cause })),
  });

  const closing = (last, earlier = [], doubts = []) => describeReplay({ last, earlier }, doubts);

  test('take other wording of the notes for the same release', () => {
    expect(closing(replay('v1.4.1', 'wording', 'CHANGELOG.md'))).toBe(
      'With this config, v1.4.1 would have come out the same, apart from the wording of its notes in CHANGELOG.md.',
    );
  });

  test('name a folder for its many files, and what only the last minor did', () => {
    const built = [...Array(20).keys()].map((number) => `dist/${number}.js`);
    const text = closing(replay('v1.4.1', 'built', ...built, 'a.min.js'), [
      replay('v1.4.0', 'other', 'SECURITY.md'),
    ]);
    expect(text).toMatch(
      /in 21 files:\n- a.min.js, dist\/: .*\nThe earlier v1.4.0 did more:\n- SECURITY.md: /,
    );
  });

  test('name many files of one name by a glob', () => {
    const files = [...Array(13).keys()].map((number) => `src/p${number}/CHANGES.md`);
    expect(closing(replay('v1.4.1', 'changelog', ...files))).toContain('\n- src/**/CHANGES.md: ');
  });

  test.each([
    ['an earlier release did more', [replay('v1.4.0', 'other', 'SECURITY.md')], []],
    ['anything else is in doubt', [], ['A dry run would be refused.']],
  ])('give no assurance where %s', (_, earlier, doubts) => {
    expect(closing(replay('v1.4.1'), earlier, doubts).split('\n')[0]).toBe(
      'With this config, v1.4.1 would have had the same files on origin. That is not all:',
    );
  });

  test('stay short where no folder holds the many files', () => {
    const files = [...Array(300).keys()].map((number) => `file-${number}.txt`);
    expect(closing(replay('v1.4.1', 'other', ...files))).toMatch(/\n- .{100,300} and 284 more: /);
  });

  test('name a tag that would be spelled differently', () => {
    const last = { ...replay('1.4.1'), plannedTag: 'v1.4.1' };
    expect(closing(last)).toContain('Its tag would be v1.4.1.');
  });
});

test('only the line that makes a config invalid is left out', async () => {
  const config = { packages: ['a', 'b'], 'split-targets': { a: 'x/same', b: 'x/same' } };
  const objection = async ({ 'split-targets': { a, b } = {} }) =>
    a && a === b ? 'Shared.' : undefined;
  expect(await withoutRefused({ config, remarks: [] }, objection)).toEqual({
    config: { packages: ['a', 'b'], 'split-targets': { a: 'x/same' } },
    remarks: ['Left out of the config, for you to add: "b" in "split-targets". Shared.'],
  });
});

/** In GitHub's filters, ** is any text and * any without a slash; + and ? are as in a regular expression. */
function startsFor(filters) {
  const sources = filters.map((filter) =>
    filter.replaceAll('.', '\\.').replace(/\*+/g, (stars) => (stars === '*' ? '[^/]*' : '.*')),
  );
  return (name) => new RegExp(`^(${sources.join('|')})$`).test(name);
}

describe('the split workflow', () => {
  const options = { action: 'a/b@v1', branch: 'main', mirrored: ['release/*'] };
  const { push } = parse(splitOnPush(options)).on;

  test('starts for every spelling of a version tag', () => {
    const tags = [
      '1.3.0',
      'v1.3.0-rc.1',
      'core/v1.3.0',
      'sdk-v1.3.0',
      '@a/b@1.3.0',
      'release-1.3.0',
    ];
    expect([...tags, 'v1', 'nightly'].filter(startsFor(push.tags))).toEqual(tags);
  });

  test("starts for every line's branch", () => {
    const branches = ['main', 'release/2.1', 'v2', '3.4', '13.x', 'v1.2.x', '1.x.x'];
    const others = ['feature', '12-fix-a-bug', 'v2-draft'];
    expect([...branches, ...others].filter(startsFor(push.branches))).toEqual(branches);
  });
});

test('a ref that the user chose stays when OWNER is filled in', () => {
  expect(fillInOwner('- uses: "OWNER/composer-release@abc123"', 'acme/tool@v2')).toBe(
    '- uses: "acme/tool@abc123"',
  );
});

describe('missing mirrors', () => {
  test.each([
    ['remote: Repository not found.', true],
    ["fatal: could not read Username for 'https://github.com'", true],
    ['fatal: Authentication failed', false],
    ['Could not resolve host: github.com', false],
  ])('"%s" looks like one: %s', (output, isMissing) => {
    expect(
      looksMissing(
        new RemoteError(
          { wording: BY_SETTING_NAME, label: 'It', role: 'mirror', source: 'none' },
          output,
        ),
      ),
    ).toBe(isMissing);
  });

  test('get a line for gh only on the GitHub server, and Packagist only for Composer', () => {
    const mirrors = ['git@ghe.test:acme/a.git', 'https://lab.test/acme/b.git'].map((url) => ({
      url,
      repository: url,
    }));
    const advice = (type) =>
      adviceForMissingMirrors(
        mirrors,
        { packages: [{ mirror: mirrors[0], manifest: { type } }] },
        'https://ghe.test',
        GITHUB,
      );
    expect(advice('npm').match(/gh repo.*/g)).toEqual([
      'gh repo create ghe.test/acme/a --$VISIBILITY',
    ]);
    expect(advice('npm')).toMatch(/on their host: https:\/\/lab.test\/acme\/b.git$/);
    expect(advice('composer')).toContain('to Packagist after the first release');
  });
});
