import { execFileSync } from 'node:child_process';
import { readScript } from '../../src/php/script.js';
import { describeWith } from '../support/tools.js';

const surroundings = { file: '/a.php', cwd: '/', fluent: { name: '', factories: [], setters: [] } };
const valueOf = (literal) =>
  readScript(`<?php $v = 'V'; return ${literal};`, surroundings).returned.value;

const LITERALS = [
  [String.raw`'a\'b\\c\n\\\''`, "a'b\\c\\n\\'"],
  [String.raw`"\t\"\\n\$v\q"`, '\t"\\n$v\\q'],
  ['"\\xc3\\xa9\\101\\u{1F600}ü"', 'éA😀ü'],
  ['"$v/{$v}x\\n"', 'V/Vx\n'],
  [`'a' . 1 . PHP_EOL`, 'a1\n'],
  ['<<<T\n    one\n\n      two\n    T', 'one\n\n  two'],
  ['<<<T\none\n\nT', 'one\n'],
  ['<<<T\r\n\tone\r\n\ttwo\r\n\tT', 'one\r\ntwo'],
  ['<<<"T"\n  $v  "a\\"\\n  b\n  {$v}\n  T', 'V  "a\\"\n  b\nV'],
  ['<<<T\n$v  x $v\nT', 'V  x V'],
  ['<<<T\nT', ''],
  ["<<<'T'\n  $v\\n\n   x\n\n  T", '$v\\n\n x\n'],
];

test.each(LITERALS)('decodes %j', (literal, expected) => {
  expect(valueOf(literal)).toBe(expected);
});

test('refuses bytes that are not text', () => {
  expect(() => valueOf(String.raw`"\xff"`)).toThrow('not UTF-8');
});

describeWith('php', 'the real PHP', () => {
  test('gives the same values', () => {
    const list = LITERALS.map(([literal]) => literal).join(',\n');
    const input = `<?php $v = 'V'; echo json_encode([${list}]);`;
    const values = JSON.parse(execFileSync('php', { input, encoding: 'utf8' }));
    expect(values).toEqual(LITERALS.map(([, expected]) => expected));
  });
});
