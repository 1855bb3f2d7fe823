import fc from 'fast-check';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { markdownTitle } from '../../src/markdown.js';
import { markdownOf, storedFrom } from '../../src/plan/notes/tag-record.js';
import { planNotes } from '../../src/plan/notes/plan-notes.js';
import { parseVersion } from '../../src/version/version.js';

function notesFor(title) {
  return planNotes({
    version: parseVersion('1.3.0'),
    tag: 'v1.3.0',
    history: { changes: [{ kind: 'other', title, pull: 7 }], previousTag: 'v1.2.0' },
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
    fc.property(title, (text) => {
      const { markdown, stored } = notesFor(text);
      const types = nodesIn(fromMarkdown(markdown)).map(({ type }) => type);
      expect(types.filter((type) => /html|image|emphasis|strong|^code/.test(type))).toEqual([]);
      expect(markdownOf(stored)).toBe(markdown);
      expect(markdownOf(storedFrom(markdown))).toBe(markdown);
      expect(storedFrom(markdown).isPlain).toBe(true);
    }),
    { numRuns: 500, seed: 1 },
  );
});
