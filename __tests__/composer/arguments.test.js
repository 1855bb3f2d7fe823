import { argumentsOf, nonInteractive } from '../../src/composer/arguments.js';
import { COMMANDS } from '../../src/composer/commands.js';

test.each([
  ['install', { noDev: true, dryRun: false, audit: undefined }, 'install --no-dev'],
  [
    'install',
    { preferInstall: 'auto', workingDir: 'a' },
    'install --prefer-install=auto --working-dir=a',
  ],
  [
    'update',
    { packages: ['a/b', '-x'], with: ['c:1', 'd:2'] },
    'update --with=c:1 --with=d:2 -- a/b -x',
  ],
  ['runScript', { args: ['-v'], script: 't', processTimeout: 0 }, 'run-script --timeout=0 -- t -v'],
])('%s with %j', (name, options, line) => {
  expect(argumentsOf(COMMANDS[name], options)).toEqual(line.split(' '));
});

test.each([
  ['install', { nodev: true }, /no option "nodev".*noDev/],
  ['install', { noDev: 'false' }, /"noDev".*Give true or false/],
  ['show', { format: 'xml' }, /is "xml". Give one of text, json/],
  ['require', { packages: 'a/b' }, /Give an array of strings/],
  ['show', { constraint: '^1' }, /needs "package" as well/],
])('refuses %s with %j', (name, options, message) => {
  expect(() => argumentsOf(COMMANDS[name], options)).toThrow(message);
});

test('the forced flags come before "--" and cannot be overruled', () => {
  expect(nonInteractive(['test', '--ansi', '--', '--ansi', '--']).join(' ')).toBe(
    'test --no-interaction --no-ansi -- --ansi --',
  );
});
