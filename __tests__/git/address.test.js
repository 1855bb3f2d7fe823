import path from 'node:path';
import {
  expandTarget,
  identityOf,
  isOnServer,
  parseAddress,
} from '../../src/git/remote/address.js';
import { parseSshKeys } from '../../src/git/remote/ssh-keys.js';

test.each([
  ['acme/core', 'https://ghe.test/acme/core.git'],
  ['acme/core.git', 'https://ghe.test/acme/core.git'],
  ['./acme/core', path.resolve('/project/acme/core')],
  ['git@gitlab.test:a/b/c.git', 'git@gitlab.test:a/b/c.git'],
])('the target %s is %s', (target, url) => {
  expect(expandTarget(target, 'https://ghe.test', '/project')).toBe(url);
});

test('all spellings of a repository are one, and a Windows path is no SSH address', () => {
  const spellings = [
    'https://u:p@GitHub.com/Acme/core/',
    'git@github.com:acme/core.git',
    'ssh://git@github.com:22/acme/core',
  ];
  expect(new Set(spellings.map((each) => identityOf(parseAddress(each))))).toEqual(
    new Set(['github.com/acme/core']),
  );
  expect(parseAddress('C:\\mirrors\\core').transport).toBe('local');
});

test.each([
  'https://github.com.evil.test/a/b',
  'https://github.com:x@evil.test/a/b',
  'http://github.com/a/b',
  'https://github.com:8443/a/b',
])('%s is not the GitHub server', (url) => {
  expect(isOnServer(parseAddress(url), 'https://github.com')).toBe(false);
});

test.each([
  '-oProxyCommand=x',
  'ext::sh -c x',
  'fd::3',
  'ssh://-oProxyCommand=x/a',
  'git@-x:a',
  'helper://a/b',
  'a\nb',
])('%j is refused', (text) => {
  expect(parseAddress(text)).toBeUndefined();
});

test.each([
  ['ssh-ed25519 AAAA', /not the .pub file/],
  ['KEY\nKEY', /Key 2 .* both have none/],
  ['the key for core\nKEY', /stray text/],
])('the keys %j are refused without being shown', (text, message) => {
  const key = ['BEGIN', 'END']
    .map((word) => `-----${word} OPENSSH PRIVATE KEY-----`)
    .join('\nAAAA\n');
  expect(() => parseSshKeys(text.replaceAll('KEY', key))).toThrow(message);
  expect(() => parseSshKeys(text.replaceAll('KEY', key))).not.toThrow('AAAA');
});
