import fc from 'fast-check';
import { removeJsonValue, setJsonValue } from '../../src/manifest/json-edit.js';

test.each([
  ['only the value', '{ "a" :1.50,"v":  "1" }', ['v'], '2', '{ "a" :1.50,"v":  "2" }'],
  ['the last duplicate', '{"v":1,"v":2}', ['v'], 3, '{"v":1,"v":3}'],
  ['not a nested namesake', '{"a":{"v":1},"v":1}', ['v'], 2, '{"a":{"v":1},"v":2}'],
  ['nothing when equal', '{"v": "a\\/b"}', ['v'], 'a/b', '{"v": "a\\/b"}'],
  ['after a BOM', '\uFEFF{"v": 1}', ['v'], 2, '\uFEFF{"v": 2}'],
  ['a new inline key', '{ "a": 1 }', ['b'], [1, 2], '{ "a": 1, "b": [1, 2] }'],
  ['a new compact key', '{"a":1}', ['b', 'c'], 2, '{"a":1,"b":{"c":2}}'],
  [
    'with tabs and CRLF',
    '{\r\n\t"a": 1\r\n}',
    ['b'],
    [2],
    '{\r\n\t"a": 1,\r\n\t"b": [\r\n\t\t2\r\n\t]\r\n}',
  ],
  [
    'without copying a blank line',
    '{\n "a": 1,\n\n "b": 2\n}',
    ['c'],
    3,
    '{\n "a": 1,\n\n "b": 2,\n "c": 3\n}',
  ],
  ['an empty file', '{}\n', ['a'], 1, '{\n    "a": 1\n}\n'],
  ["PHP's empty map", '{\n  "a": []\n}', ['a', 'b'], 1, '{\n  "a": {\n    "b": 1\n  }\n}'],
  ['the end of a list', '{\n  "a": [1]\n}', ['a', 1], 2, '{\n  "a": [1, 2]\n}'],
  ['an inline list inline', '{\n  "a": [1]\n}', ['a'], [2, 3], '{\n  "a": [2, 3]\n}'],
])('sets %s', (_, text, path, value, expected) => {
  expect(setJsonValue(text, path, value)).toBe(expected);
});

test('inserts after the named sibling, or else last', () => {
  const text = '{"a": 1, "c": 3}';
  expect(setJsonValue(text, ['b'], 2, { after: 'a' })).toBe('{"a": 1, "b": 2, "c": 3}');
  expect(setJsonValue(text, ['b'], 2, { after: 'z' })).toBe('{"a": 1, "c": 3, "b": 2}');
});

test.each([[['text', 'key']], [['list', 'key']], [['list', 5]], [['new', 2]]])(
  'refuses to set %j',
  (path) => {
    expect(() => setJsonValue('{"text": "x", "list": [1]}', path, 1)).toThrow(/Cannot set/);
  },
);

test.each([
  ['{\n  "a": 1,\n  "b": 2\n}', ['a'], '{\n  "b": 2\n}'],
  ['{\n  "a": 1,\n  "b": 2\n}', ['b'], '{\n  "a": 1\n}'],
  ['{\n  "a": 1\n}', ['a'], '{}'],
  ['{"a": 1, "b": 2, "a": 3}', ['a'], '{"b": 2}'],
  ['[1, 2, 3]', [1], '[1, 3]'],
  ['[1, 2]', [1], '[1]'],
  ['{"a": 1}', ['b', 'c'], '{"a": 1}'],
])('removes from %j at %j', (text, path, expected) => {
  expect(removeJsonValue(text, path)).toBe(expected);
});

describe('for any document', () => {
  const settings = { seed: 20240229, numRuns: 300 };
  const value = fc.jsonValue({ maxDepth: 2 }).map((json) => JSON.parse(JSON.stringify(json)));
  const document = fc
    .tuple(
      fc.dictionary(fc.string({ maxLength: 4 }), value, { minKeys: 1, maxKeys: 5 }),
      fc.constantFrom('', '  ', '    ', '\t'),
      fc.constantFrom('\n', '\r\n'),
    )
    .map(([data, indent, eol]) => `${JSON.stringify(data, null, indent)}\n`.replaceAll('\n', eol));

  test('a value that is set reads back, and the rest stays', () => {
    const property = fc.property(document, fc.nat(), value, (text, pick, replacement) => {
      const data = JSON.parse(text);
      const keys = [...Object.keys(data), 'added'];
      const key = keys[pick % keys.length];
      const edited = setJsonValue(text, [key], replacement);
      expect(JSON.parse(edited)).toEqual({ ...data, [key]: replacement });
      expect(setJsonValue(edited, [key], replacement)).toBe(edited);
      expect(/(?<!\r)\n/.test(edited)).toBe(/(?<!\r)\n/.test(text));
    });
    fc.assert(property, settings);
  });

  test('adding and removing a key restores every byte', () => {
    const property = fc.property(document, value, (text, added) => {
      const after = Object.keys(JSON.parse(text))[0];
      expect(removeJsonValue(setJsonValue(text, ['added'], added, { after }), ['added'])).toBe(
        text,
      );
    });
    fc.assert(property, settings);
  });
});
