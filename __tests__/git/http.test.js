import { execFileSync } from 'node:child_process';
import { objectId } from '../../src/git/objects/formats.js';
import { readPack } from '../../src/git/objects/pack.js';
import { GitConfig } from '../../src/git/process/config.js';
import { Credentials } from '../../src/git/remote/credentials.js';
import { readPackets } from '../../src/git/remote/http/packets.js';
import { importHistory } from '../support/fast-import.js';
import { World } from '../support/world.js';

const HTTPS = 'https://github.com/acme/core.git';

test.each([
  ['nothing', {}, true],
  [
    "checkout's header, given a token",
    { config: { 'http.https://github.com/.extraheader': 'x' } },
    true,
  ],
  [
    "checkout's header",
    { config: { 'http.https://github.com/.extraheader': 'x' }, token: '' },
    false,
  ],
  ['a credential helper, given a token', { config: { 'credential.helper': 'store' } }, true],
  ['a credential helper', { config: { 'credential.helper': 'store' }, token: '' }, false],
  ['an http setting', { config: { 'http.sslcainfo': '/ca' } }, false],
  ['one for this host', { config: { 'http.https://*.com.proxy': 'p' } }, false],
  ['one for another', { config: { 'http.https://example.com.proxy': 'p' } }, true],
  ['a protocol version', { config: { 'protocol.version': '0' } }, false],
  [
    'an insteadOf',
    { config: { 'url.https://github.com/a/.insteadof': 'https://github.com/acme/' } },
    false,
  ],
  ['one for another address', { config: { 'url.https://a/.insteadof': 'https://b/' } }, true],
  ['a proxy', { env: { HTTPS_PROXY: 'p:1' } }, false],
  ['a proxy for others', { env: { all_proxy: 'p:1', no_proxy: 'github.com' } }, true],
  ['a certificate', { env: { GIT_SSL_CAINFO: '/ca' } }, false],
  ['a user name', { url: 'https://me@example.com/a.git' }, false],
  ['SSH', { url: 'git@example.com:a.git' }, false],
])('with %s, reaching a mirror without git is allowed: %j', (_, given, isDirect) => {
  const { config = {}, env = {}, token = 'token', url = HTTPS } = given;
  const options = { serverUrl: 'https://github.com', token, sshKnownHosts: [] };
  const entries = Object.entries(config).map(([key, value]) => ({ key, value }));
  const credentials = new Credentials(options, env, new Set());
  const access = credentials.accessTo(url, 'mirror', new GitConfig(entries), 'push');
  expect(access.direct !== undefined).toBe(isDirect);
});

test("git's packs are read with both kinds of delta, and a damaged one is refused", () => {
  const world = new World();
  const repo = world.bare('acme/core');
  const long = Array.from({ length: 30_000 }, (_, line) => `${line}\n`).join('');
  const texts = [long, `${long}end`, `start${long}`, ''];
  importHistory(
    repo,
    texts.map((file, index) => ({ parents: index ? [index - 1] : [], files: { file } })),
  );
  const ids = repo.git('rev-list', '--objects', '--no-object-names', 'main').split('\n').sort();
  for (const flags of [[], ['--delta-base-offset']]) {
    const args = ['pack-objects', '--quiet', '--stdout', '--revs', '--no-reuse-delta', ...flags];
    const pack = execFileSync('git', args, { cwd: repo.path, env: world.env, input: 'main\n' });
    expect(
      readPack(pack)
        .map(({ type, content }) => objectId('sha1', type, content))
        .sort(),
    ).toEqual(ids);
    expect(readPack(pack.subarray(0, -1))).toBeUndefined();
  }
});

test.each(['', '0006a\n', '0009a\n0000', '<html>'])('%j is no whole answer', (text) => {
  expect(readPackets(Buffer.from(text))).toBeUndefined();
});

test.each([
  ['ghs_app', HTTPS, 'split-token'],
  ['ghs_app', 'https://lab.example/acme/core.git', 'none'],
  ['personal', 'https://lab.example/acme/core.git', 'split-token'],
])('with the split-token %s, %s gets the credential %s', (splitToken, url, source) => {
  const options = { serverUrl: 'https://github.com', splitToken, sshKnownHosts: [] };
  const credentials = new Credentials(options, {}, new Set());
  expect(credentials.accessTo(url, 'mirror', new GitConfig([]), 'push').source).toBe(source);
});
