import { decodeManifest } from '../../src/manifest/decode.js';
import { JsonSyntaxError, locate, parseJson, readJson } from '../../src/manifest/json.js';

function failure(read) {
  try {
    read();
  } catch (error) {
    expect(error).toBeInstanceOf(JsonSyntaxError);
    return error;
  }
  throw new Error('Expected a syntax error.');
}

const nested = (levels) => '['.repeat(levels) + ']'.repeat(levels);

describe.each([
  ['parseJson', parseJson],
  ['readJson', readJson],
])('%s', (_, read) => {
  test.each([
    ['', /empty/, 1, 1],
    ['\uFEFF{}', /byte order mark \(BOM\)/, 1, 1],
    ['\uFFFD\uFFFD{\0}\0', /UTF-16/, 1, 1],
    ['```json\n{}\n```\n', /code fence/, 1, 1],
    ['{}\n~~~\n', /code fence.*~~~/, 2, 1],
    ['{\n  // why\n}', /comments/, 2, 3],
    ['{"a": 1 /* why */}', /comments/, 1, 9],
    ['{\r\n  "a": 1,\r\n}', /trailing comma/, 2, 9],
    ['[1, ]', /trailing comma/, 1, 3],
    ['{\n<<<<<<< HEAD\n}', /merge conflict/, 2, 1],
    ['{“a”: 1}', /smart quotes/, 1, 2],
    ['{"a”: 1}\n', /smart quote/, 1, 9],
    ["{'a': 1}", /single quotes/, 1, 2],
    ['{"a":\u00A01}', /U\+00A0/, 1, 6],
    ['{"a": 1\n "b": 2}', /Expected a comma/, 2, 2],
    ['{"Acme\\Tool": 1}', /\\T is not a JSON escape/, 1, 7],
    ['["a\tb"]', /U\+0009/, 1, 4],
    ['["\\ud83d"]', /surrogate/, 1, 2],
    ['[01]', /found "1"/, 1, 3],
    ['{"a": [', /ends where a value/, 1, 8],
    ['{} {}', /the end of the file/, 1, 4],
  ])('names the cause in %j', (text, cause, line, column) => {
    expect(failure(() => read(text))).toMatchObject({
      message: expect.stringMatching(cause),
      line,
      column,
    });
  });

  test('takes 512 levels and refuses more', () => {
    expect(() => read(nested(512))).not.toThrow();
    expect(failure(() => read(nested(513))).message).toMatch(/512 levels/);
    expect(failure(() => read('['.repeat(3_000_000))).column).toBe(513);
  });

  test('refuses more than 64 MB', () => {
    expect(failure(() => read(' '.repeat(2 ** 26 + 1))).message).toMatch(/64 MB/);
  });
});

test('parseJson keeps order, duplicates, number text and offsets', () => {
  const { members } = parseJson('{"2": 1.50, "1": 0, "2": 1e2}');
  expect(members.map(({ key, value }) => [key.value, value.text, value.start])).toEqual([
    ['2', '1.50', 6],
    ['1', '0', 17],
    ['2', '1e2', 25],
  ]);
});

test('readJson keeps __proto__ as a key, and skips a BOM when asked', () => {
  const value = readJson('\uFEFF{"__proto__": {"a": "\\ud83d\\ude00"}}', { allowBom: true });
  expect(Object.entries(value)).toEqual([['__proto__', { a: '😀' }]]);
});

test.each([
  [[], 1, 1],
  [['a'], 3, 3],
  [['a', 1], 3, 12],
  [['a', 1, 'b'], 3, 13],
  [['a', 7, 'b'], 3, 3],
  [['missing'], 1, 1],
])('locate finds %j', (path, line, column) => {
  expect(locate('\uFEFF{\n  "a": 0,\n  "a": [1, {"b": 2}]\n}', path)).toEqual({ line, column });
});

describe('decodeManifest', () => {
  test('keeps a BOM', () => {
    expect(decodeManifest(Buffer.from('\uFEFF"é"'))).toBe('\uFEFF"é"');
  });

  test.each([
    Buffer.from('\uFEFF{}', 'utf16le'),
    Buffer.from('\uFEFF{}', 'utf16le').swap16(),
    Buffer.from('{}', 'utf16le'),
  ])('recognises UTF-16 (%#)', (bytes) => {
    expect(failure(() => decodeManifest(bytes)).message).toMatch(/UTF-16/);
  });

  test.each(['é', 'ï'])('points at %s in a legacy code page', (letter) => {
    const bytes = Buffer.concat([Buffer.from('{\n"ü\uFFFD'), Buffer.from(`${letter}"`, 'latin1')]);
    expect(failure(() => decodeManifest(bytes))).toMatchObject({
      message: expect.stringMatching(/code page/),
      line: 2,
      column: 4,
    });
  });
});
