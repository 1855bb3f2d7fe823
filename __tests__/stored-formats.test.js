import { markAs, partOf } from '../src/plan/changes/release-commits.js';
import { leadsIn } from '../src/plan/kinds/proposal.js';
import { markdownOf, readRecord, tagMessage } from '../src/plan/notes/tag-record.js';
import { parseVersionLines } from '../src/plan/versions/pull-request-versions.js';
import {
  headersFor,
  parseMirrorCommit,
  readSnapshotMark,
  snapshotMessage,
} from '../src/split/mirror/mirror-commit.js';
import { legacyMessage } from '../src/split/splitsh-rules.js';

// These texts are in users' repositories. Every later release must read them as they stand here.
const [A, B] = ['a', 'b'].map((digit) => digit.repeat(40));
const TAG = `Release v1.3.0

### Fixes

Release-Source: ${B}

Release-Format: 1
Release-Source: ${A}
Release-Branch: main
Release-Previous: 1.2.3
Release-Directory: sub folder
Release-Run: 42
Release-Request: bump=minor prerelease=none
Release-Sibling: ${B} 1.x ../lib a
`;
const RECORD = {
  format: '1',
  source: A,
  branch: 'main',
  previous: '1.2.3',
  directory: 'sub folder',
  runId: '42',
  request: 'bump=minor prerelease=none',
  unchanged: 'tag',
  linked: [{ commit: B, branch: '1.x', path: '../lib a' }],
  notes: `### Fixes\n\nRelease-Source: ${B}`,
};
const SNAPSHOT = `Release v1.3.0\n\nSplit-Source: ${A}\nSplit-Branch: main\n`;

test('a release tag is written and read in format 1, signed or not', () => {
  expect(tagMessage('v1.3.0', RECORD)).toBe(TAG);
  expect(readRecord(TAG)).toEqual(RECORD);
  expect(
    readRecord(`${TAG}-----BEGIN PGP SIGNATURE-----\n\nabc\n-----END PGP SIGNATURE-----\n`),
  ).toEqual(RECORD);
});

test('a release tag is written and read in format 2', () => {
  const record = {
    ...RECORD,
    format: '2',
    request: 'bump=minor prerelease=none only=core',
    group: 'core',
    unchanged: 'skip',
    hasNext: true,
  };
  const added = 'Release-Group: core\nRelease-Unchanged: skip\nRelease-Next: commit\n';
  const tag = TAG.replace('Format: 1', 'Format: 2').replace('none\n', `none only=core\n${added}`);
  expect(tagMessage('v1.3.0', record)).toBe(tag);
  expect(readRecord(tag)).toEqual(record);
});

test.each([
  ['tagged', 'Release v1.3.0'],
  ['next', 'Go on with development after v1.3.0'],
])('a release commit is written and read as the %s one', (part, title) => {
  const message = `${title}\n\nRelease-Part: ${part}\n`;
  expect([markAs(part, title), partOf(message)]).toEqual([message, part]);
});

test("a bare version in .composer-release-version is the main group's", () => {
  const versions = parseVersionLines(['1.2.3', 'core 2.0.0-rc.1'], 'the file');
  expect([...versions].map(([group, { text }]) => [group, text])).toEqual([
    [undefined, '1.2.3'],
    ['core', '2.0.0-rc.1'],
  ]);
});

test('notes are Markdown, unless a trailer calls them plain', () => {
  const notes = '- a_b <i> (#7, https://x.test/pull/7)\n\nAll changes since v1: https://x.test/c';
  const tag = `Release v2\n\n${notes}\n\nRelease-Format: 1\nRelease-Source: ${A}\n`;
  const plain = `${tag}Release-Notes: plain\n`;
  expect(tagMessage('v2', { notes, isPlain: true, source: A, linked: [] })).toBe(plain);
  expect(markdownOf(readRecord(tag))).toBe(notes);
  expect(markdownOf(readRecord(plain))).toBe(
    '- a\\_b &lt;i&gt; ([#7](https://x.test/pull/7))\n\n[All changes since v1](https://x.test/c)',
  );
});

test('notes can be empty, and cannot hide or forge the record', () => {
  expect(readRecord(tagMessage('v1', { ...RECORD, notes: '' })).notes).toBe('');
  expect(
    readRecord(tagMessage('v1', { ...RECORD, notes: 'a\n-----BEGIN PGP SIGNATURE-----\nb' }))
      .source,
  ).toBe(A);
  expect(readRecord(`${TAG}\nQuoted in a tag made by hand.\n`)).toBeUndefined();
});

test('a snapshot is written and read with its source', () => {
  expect(snapshotMessage({ commit: A, branch: 'main', tag: 'v1.3.0' })).toBe(SNAPSHOT);
  expect(readSnapshotMark(SNAPSHOT)).toEqual({ source: A, branch: 'main' });
});

test('a history commit is written and read with its base and its source', () => {
  const headers = [`composer-release-base ${A} ${B}`, `composer-release-source ${A}`];
  const notes = { base: { source: A, commit: B }, source: A };
  expect(headersFor(notes)).toEqual(headers);
  expect(
    parseMirrorCommit(B, Buffer.from(`tree ${B}\n${headers.join('\n')}\n\nA\n`)),
  ).toMatchObject(notes);
});

test.each([
  ['a\n', 'a\n\n'],
  ['a\n\n', 'a\n\n'],
  ['a\n\nb', 'a b\n\n'],
  ['\n\na \r\n b\n\n\r\nc\n', 'a  b\n\nc\n'],
  ['a\r\n\r\nb\r\n', 'a\n\nb\r\n'],
  ['', '\n\n'],
])('under the rule set <1.8.2 the message %j becomes %j', (message, expected) => {
  expect(legacyMessage(message)).toBe(expected);
});

test("a release pull request's text gives back the notes of each group", () => {
  const body =
    '<!-- notes -->\r\nOne\r\n<!-- end of notes -->\n\n- a\n<!-- notes core -->\nTwo\n<!-- end of notes -->';
  expect([...leadsIn(body)]).toEqual([
    [undefined, { lead: 'One' }],
    ['core', { lead: 'Two' }],
  ]);
});
