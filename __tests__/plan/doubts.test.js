import { doubtFromMirror, doubtFromOrigin } from '../../src/plan/versions/tags-in-doubt.js';
import { stepVersion } from '../../src/version/next-version.js';
import { TagNames } from '../../src/version/tag-names.js';
import { boundLine, parseVersion } from '../../src/version/version.js';

const tagsOf = (names) => new TagNames().versionTags(names.split(' ').filter(Boolean));

test.each([
  ['0.0.1', 'v3.2.0', true, 'the higher v3.2.0'],
  ['1.2.4', 'v1.2.3 v1.3.0', true, 'the higher v1.3.0'],
  ['1.2.4', 'v1.2.3 v1.3.0', false, undefined],
  ['1.2.4', 'v1.2.3 v2.0.0-rc.1', true, undefined],
  ['1.3.0-beta.1', 'v1.2.3 v1.3.0', false, 'a prerelease of v1.3.0'],
  ['1.4.0-beta.1', 'v1.2.3 v1.3.0', false, undefined],
])('%s beside the tags %s, on the trunk: %s', (text, names, isOnTrunk, doubt) => {
  const found = doubtFromOrigin(parseVersion(text), { all: tagsOf(names) }, { isOnTrunk });
  expect(found).toEqual(doubt && expect.stringContaining(doubt));
});

test.each([
  ['7.0.4', 'v3.4.1', '', 'skips a major version after v3.4.1'],
  ['1.2.4', 'v1.2.3 v3.0.0', '1.2.3', 'is below v3.0.0, which origin lacks'],
  ['1.2.4', 'v1.2.3 v2.0.0', '1.2.3 2.0.0', undefined],
  ['4.0.0', 'v3.4.1', '', undefined],
  ['7.0.4', 'v9.0.0-beta.1', '', undefined],
  ['7.0.4', '', '', undefined],
])('%s for a mirror with %j, where origin has %j', (version, names, onOrigin, doubt) => {
  const mirror = { repository: 'acme/core', tags: tagsOf(names) };
  const isOnOrigin = ({ text }) => onOrigin.split(' ').includes(text);
  expect(doubtFromMirror(parseVersion(version), mirror, isOnOrigin)).toEqual(
    doubt && expect.stringContaining(doubt),
  );
});

test('ignore-tags takes globs', () => {
  const tags = new TagNames(undefined, ['v12.*']).versionTags(['v12.4.0', 'v1.2.5']);
  expect(tags.map(({ name }) => name)).toEqual(['v1.2.5']);
});

test.each([
  ['1.2', [], [1, 2]],
  ['release/1.2', ['main', 'release/*'], [1, 2]],
  ['release/1.2', [], undefined],
  ['main', ['main'], undefined],
])('the branch %s, with the branches %j, is bound to %j', (branch, branches, line) => {
  expect(boundLine(branch, branches)).toEqual(line);
});

test.each([
  ['2026.04.1', 'patch', '2026.04.2'],
  ['2026.04.1', 'minor', '2026.05.0'],
  ['2026.09.1', 'minor', '2026.10.0'],
])('%s keeps its zeros: a %s is %s', (last, level, next) => {
  const versions = { last: parseVersion(last), earlier: [], declarations: [] };
  expect(stepVersion(versions, level, undefined).text).toBe(next);
});
