import fc from 'fast-check';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { markdownTitle } from '../../src/markdown.js';
import { listChanges, nestCommits } from '../../src/plan/changes/changes.js';
import { breakingNotesOf } from '../../src/plan/changes/breaking-notes.js';
import { commitTypesWith } from '../../src/plan/changes/commit-messages.js';
import { writeNotes } from '../../src/plan/notes/write-notes.js';
import { markdownOf, storedFrom } from '../../src/plan/notes/tag-record.js';
import { planNotes } from '../../src/plan/notes/plan-notes.js';
import { parseVersion } from '../../src/version/version.js';

function notesFor(title, more) {
  return planNotes({
    version: parseVersion('1.3.0'),
    tag: 'v1.3.0',
    history: { changes: [{ kind: 'other', title, pull: 7, ...more }], previousTag: 'v1.2.0' },
    page: 'https://x.test/a_b',
  });
}

test.each([
  ['Use `a_b<T>` and ``x`y``', 'Use `a_b<T>` and ``x`y``'],
  ['An open ` <b>', 'An open \\` &lt;b&gt;'],
  ['\\`<b>`', '\\\\`<b>`'],
  ['See https://example.com/a_b?x=1&y=2.', 'See <https://example.com/a_b?x=1&y=2>.'],
  ['(https://x.test/a_(b))', '(<https://x.test/a_(b)>)'],
  ['www.x.test/`<b>`', 'www.x.test/\\`&lt;b&gt;\\`'],
  ['# @all `@x`', '\\# @&#8203;all `@x`'],
])('the title %s is shown as %s', (title, markdown) => {
  expect(markdownTitle(title)).toBe(markdown);
});

test('the tag holds the notes without escapes', () => {
  expect(notesFor('a_b <i> & @all').stored).toEqual({
    isPlain: true,
    notes:
      '### Other changes\n\n- a_b <i> & @all (#7, https://x.test/a_b/pull/7)\n\nAll changes since v1.2.0: https://x.test/a_b/compare/v1.2.0...v1.3.0',
  });
});

test('notes that a person wrote are stored as Markdown', () => {
  const notes = '- **Bold**, a\\_b and <kbd>x</kbd>';
  expect(storedFrom(notes)).toEqual({ notes });
});

test('any title is inert, and the same after a way through the tag or the changelog', () => {
  const pieces = [
    '`',
    '``',
    '\\',
    '<b>',
    '@a',
    ' ',
    'https://x.test/',
    '[',
    '](',
    ')',
    '&lt;',
    '*',
    '#',
    'a',
    '!',
    '\n',
  ];
  const nodesIn = (node) => [node, ...(node.children ?? []).flatMap(nodesIn)];
  const title = fc
    .array(fc.constantFrom(...pieces), { maxLength: 12 })
    .map((each) => each.join(''));
  fc.assert(
    fc.property(title, title, (text, breaking) => {
      const more = {
        author: 'ada',
        breaking: breakingNotesOf(`fix: a\n\nBREAKING CHANGE: gone\n${breaking}`),
      };
      const { markdown, stored } = notesFor(text, more);
      const types = nodesIn(fromMarkdown(markdown)).map(({ type }) => type);
      expect(types.filter((type) => /html|image|emphasis|strong|^code/.test(type))).toEqual([]);
      expect(markdownOf(stored)).toBe(markdown);
      expect(markdownOf(storedFrom(markdown))).toBe(markdown);
      expect(storedFrom(markdown).isPlain).toBe(true);
    }),
    { numRuns: 500, seed: 1 },
  );
});

function notesOf(messages, { types = {}, pulls = [], ...more } = {}) {
  const commits = messages.map((message, index) => ({
    id: `${index + 1}`,
    parents: [`${index}`],
    message,
  }));
  const attribution = {
    pulls: new Map(pulls),
    labelNames: [],
    types: commitTypesWith(Object.entries(types)),
  };
  const changes = listChanges(nestCommits(commits, `${commits.length}`), attribution);
  return writeNotes({ changes, ...more })
    .replace(/ \(\d\)/g, '')
    .split('\n')
    .filter(Boolean);
}

test.each([
  [
    ['chore: a', 'fix: b', 'CI(x): c', 'docs: d'],
    {},
    ['### Fixes', '- b', '### Other changes', '- docs: d'],
  ],
  [['chore: a', 'test: b'], {}, ['### Other changes', '- chore: a', '- test: b']],
  [['build!: a', 'style: b'], {}, ['### Breaking changes', '- a']],
  [
    ['deps: a', 'chore: b', 'docs: c', 'perf: d'],
    { deps: 'minor', chore: 'none', docs: 'hidden', perf: 'hidden' },
    ['### Features', '- a', '### Other changes', '- chore: b'],
  ],
  [
    ['i18n: a', 'ABC-1: b'],
    { i18n: 'patch' },
    ['### Fixes', '- i18n: a', '### Other changes', '- ABC-1: b'],
  ],
])('%j with the types %j give the notes %j', (messages, types, expected) => {
  expect(notesOf(messages, { types })).toEqual(expected);
});

test('the text of a breaking change follows its entry, up to the trailers', () => {
  const message =
    'chore: a\r\n\r\nWhy.\r\n\r\nBREAKING CHANGE: XML is gone,\r\nask @ada.\r\n\r\n- Use <b>:\r\n```php\r\nuse Json;\r\n```\r\n\r\nSigned-off-by: Ada';
  expect(notesOf([message])).toEqual([
    '### Breaking changes',
    '- a',
    '  XML is gone,',
    '  ask @&#8203;ada.',
    '  - Use &lt;b&gt;:',
    '  `use Json;`',
  ]);
});

test("a pull request's author is credited, and no name in a title or a text", () => {
  const pulls = [['1', { number: 7, title: 'fix: found by @bob', labels: [], author: 'ada' }]];
  const messages = ['x', 'fix: b\n\nBREAKING CHANGE: c (#1, https://x.test/) by @all'];
  const notes = notesOf(messages, { pulls, page: 'https://x.test' });
  expect(notes.join('\n').match(/@\w+/g)).toEqual(['@ada']);
});

test('a raised constraint links to its cause, and is listed in place of what is hidden', () => {
  const raised = [{ name: 'acme/core', version: '2.0.0', tag: 'core/v2.0.0' }];
  expect(notesOf(['chore: a'], { raised, page: 'https://x.test' })).toEqual([
    '### Other changes',
    '- Require acme/core 2.0.0 ([release](https://x.test/releases/tag/core/v2.0.0))',
  ]);
});

test.each([
  ['Fix local listing', 'Fixes'],
  ['[11.x] Fixed a leak', 'Fixes'],
  ['Adds a cache', 'Features'],
  ['Address a review', 'Other changes'],
  ['Fixture for tests', 'Other changes'],
  ['docs: add a page', 'Other changes'],
])('%j is listed under %s', (title, heading) => {
  expect(notesFor(title).markdown).toContain(`### ${heading}\n`);
});
