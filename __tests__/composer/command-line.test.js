import fc from 'fast-check';
import { parseCommandLine } from '../../src/composer/command-line.js';
import { UserError } from '../../src/errors.js';

test.each([
  ['install --no-dev', ['install', '--no-dev']],
  ['  composer \t run-script test\r', ['run-script', 'test']],
  [`require "a/b:>=1 <2" 'c/d:^1|^2' e/f:^1.*`, ['require', 'a/b:>=1 <2', 'c/d:^1|^2', 'e/f:^1.*']],
  [`test -- --filter="a b"'c' ""`, ['test', '--', '--filter=a bc', '']],
  [String.raw`exec a\ b "c\"d\n" \& 'e\'`, ['exec', 'a b', 'c"d\\n', '&', 'e\\']],
  [String.raw`-d C:\app Acme\Test`, ['-d', 'C:\\app', 'Acme\\Test']],
  ["require a/b:dev-main#abc $HOME # don't", ['require', 'a/b:dev-main#abc', '$HOME']],
  ['show composer', ['show', 'composer']],
])('splits %s', (line, args) => {
  expect(parseCommandLine(line)).toEqual(args);
});

test.each([
  ['install && composer test', /contains "&&".*a line of its own/],
  ['show | head', /contains "\|"/],
  ['require a/b:>=1', /contains ">".*quote the argument/],
  ['install; test', /contains ";"/],
  ['config version $(date)', /contains "\$\("/],
  ['require "a/b', /opens a " quote/],
  ["run it's", /opens a ' quote/],
  ['composer', /names no command/],
  [' ', /names no command/],
])('refuses %s', (line, message) => {
  expect(() => parseCommandLine(line)).toThrow(UserError);
  expect(() => parseCommandLine(line)).toThrow(message);
});

test('any quoted arguments come back as they were', () => {
  const quoted = (word) => `'${word.replaceAll("'", "'\\''")}'`;
  fc.assert(
    fc.property(fc.array(fc.string({ unit: 'binary-ascii' })), (words) => {
      expect(parseCommandLine(`exec ${words.map(quoted).join(' ')}`)).toEqual(['exec', ...words]);
    }),
  );
});
