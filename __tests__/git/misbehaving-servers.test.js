import { buildPack } from '../../src/git/objects/pack.js';
import { GitConfig } from '../../src/git/process/config.js';
import { gitEnvironment } from '../../src/git/process/environment.js';
import { Scratch } from '../../src/git/process/temporary-folder.js';
import { Credentials } from '../../src/git/remote/credentials.js';
import { packForPush } from '../../src/git/remote/http/pack-for-push.js';
import { packet } from '../../src/git/remote/http/packets.js';
import { Download } from '../../src/git/remote/partial-fetch.js';
import { Remote } from '../../src/git/remote/remote.js';
import { GitRepository } from '../../src/git/repository.js';
import { BY_SETTING_NAME } from '../../src/reporter.js';
import { likeGitLab, startGitServer } from '../support/git-server.js';
import { singlePackage } from '../support/world.js';

const [BRANCH, TAG] = ['refs/heads/main', 'refs/tags/v2.0.0'];

/** Lists a mirror, fetches its tip, and pushes a branch and a tag on top, as a release does. */
async function publish({ fault, hooks = {}, config = {}, timeoutSeconds = 1 }, isDirect) {
  const { world, origin: mirror, dev } = singlePackage();
  for (const [name, script] of Object.entries(hooks)) mirror.hook(name, script);
  for (const [key, value] of Object.entries(config)) mirror.git('config', key, value);
  const server = await startGitServer(world, { token: ['acme/monorepo'] });
  server.intercept = fault?.(server) ?? server.intercept;
  const id = dev.commit('Release', { new: 'text' });
  const updates = [BRANCH, TAG].map((ref) => ({ ref, id }));

  const env = gitEnvironment(world.env, false);
  const scratch = new Scratch(env);
  const storeOf = async ({ path }) =>
    (await GitRepository.open(path, env, scratch)).newOverlayStore();
  const objects = await storeOf(dev);
  const unrelated = await storeOf(world.project({}, { name: 'acme/other' }).dev);
  const options = { serverUrl: server.url, token: 'token', sshKnownHosts: [] };
  const access = new Credentials(options, {}, new Set()).accessTo(
    `${server.url}/acme/monorepo`,
    'mirror',
    new GitConfig(isDirect ? [] : [{ key: 'http.version', value: 'HTTP/1.1' }]),
    'push',
  );
  const log = [];
  const network = {
    reporter: { info: (line) => log.push(line) },
    wording: BY_SETTING_NAME,
    signal: new AbortController().signal,
    timeoutSeconds,
  };
  const remoteFor = (git) => new Remote(git, access, { label: 'It', role: 'mirror' }, network);
  const remote = remoteFor(objects.privateGit());
  let outcome = 'pushed';
  try {
    const { branches } = await remote.listRefs();
    await new Download(unrelated, remoteFor, remote.connection).commits([branches.get('main')], 1);
    const refs = await remote.listForPush(id);
    await remote.push(updates, await packForPush(objects, updates, refs, new Set()));
  } catch (error) {
    outcome = error.kind ?? error.message;
    log.push(error.message);
  } finally {
    await remote.close();
    await scratch.remove();
  }
  const arrived = [BRANCH, TAG].filter((ref) => mirror.refs().includes(`${ref} ${id}`));
  return { outcome, arrived, log: log.join('\n'), requests: server.requests };
}

const anything = () => true;
const listing = ({ command }) => command === 'ls-refs';
const fetching = ({ command }) => command === 'fetch';
const pushListing = ({ isPush, isWrite }) => isPush && !isWrite;
const pushing = ({ isWrite }) => isWrite;

const always = (isHit, fault) => () => (request) => (isHit(request) ? fault : undefined);
const once = (isHit, fault) => (server) => (request) =>
  server.requests.find(isHit) === request ? fault : undefined;

const text = (status, body, headers) => ({
  status,
  headers: { 'content-type': 'text/plain', ...headers },
  body,
});
const LOGIN_PAGE = { status: 200, headers: { 'content-type': 'text/html' }, body: '<html>' };
const CUT_OFF = { distort: (body) => body.subarray(0, -10) };
const replacedBy = (body) => ({ distort: () => Buffer.from(body, 'latin1') });
const band = (number, data) =>
  `${(data.length + 5).toString(16).padStart(4, '0')}${String.fromCharCode(number)}${data}`;
const report = (...lines) => replacedBy(`${band(1, `${lines.map(packet).join('')}0000`)}0000`);
const EMPTY_PACK = buildPack([], 'sha1').toString('latin1');

/** Turns pushes away for a second from the first, and any request that comes too early. */
const limiting = (status, retryAfter) => () => {
  let until;
  return (request) => {
    if (request.isWrite) until ??= Date.now() + 1000;
    return Date.now() < until ? text(status, 'Slow down', retryAfter?.(until)) : undefined;
  };
};
const inSeconds = () => ({ 'retry-after': '1' });
const asDate = (until) => ({ 'retry-after': new Date(until + 1000).toUTCString() });

const BOTH = [BRANCH, TAG];
const refuseBranch = `test "$1" != ${BRANCH} || { echo Frozen; exit 1; }`;

// `says` must reach the user. So must `saysDirectly`, which git does not pass on.
// prettier-ignore
const SERVERS = [
  ['behaves', 'pushed', BOTH, { needsNoGit: true }],
  ['redirects only info/refs', 'pushed', BOTH, { fault: likeGitLab }],
  ['cannot filter', 'pushed', BOTH, { config: { 'uploadpack.allowFilter': 'false' } }],
  ['has no atomic pushes', 'pushed', BOTH, { config: { 'receive.advertiseAtomic': 'false' } }],
  ['accepts with a warning', 'pushed', BOTH, { hooks: { 'post-receive': 'echo Nearly full' }, says: 'It says: Nearly full', needsNoGit: true }],

  ['shows a login page', 'unknown', [], { fault: always(anything, LOGIN_PAGE) }],
  ['refuses the token', 'unauthenticated', [], { fault: always(anything, text(401, 'It has expired')), saysDirectly: 'It has expired' }],
  ['refuses everything', 'forbidden', [], { fault: always(anything, text(403, 'Sign on first')), says: 'Sign on first' }],
  ['hides the repository', 'missing', [], { fault: always(anything, text(404, 'Ask Ann')), says: 'Ask Ann' }],
  ['is down', 'transient', [], { fault: always(anything, text(502, 'Back at noon')), says: 'Back at noon' }],
  ['is being maintained', 'unavailable', [], { fault: always(anything, text(503, 'Back at noon')), says: 'Back at noon' }],

  ['cuts a listing off once', 'pushed', BOTH, { fault: once(listing, CUT_OFF) }],
  ['stalls on a listing once', 'pushed', BOTH, { fault: once(listing, 'stall'), timeoutSeconds: 2 }],
  ['answers a listing with an error', 'unknown', [], { fault: always(listing, replacedBy(`${packet('ERR Locked for billing')}0000`)), says: 'Locked for billing' }],
  ['cuts the listing for a push off once', 'pushed', BOTH, { fault: once(pushListing, CUT_OFF) }],
  ['refuses a fetch', 'forbidden', [], { fault: always(fetching, text(403, 'Over quota')), saysDirectly: 'Over quota' }],
  ['cuts a pack off once', 'pushed', BOTH, { fault: once(fetching, CUT_OFF) }],
  ['gives up within a pack', 'unknown', [], { fault: always(fetching, replacedBy(`${packet('shallow-info')}0001${packet('packfile')}${band(3, 'Disk failure\n')}0000`)), says: 'Disk failure' }],
  ['sends a pack without the commit', 'unknown', [], { fault: always(fetching, replacedBy(`${packet('shallow-info')}0001${packet('packfile')}${band(1, EMPTY_PACK)}0000`)) }],

  ['resets a push once', 'pushed', BOTH, { fault: once(pushing, 'reset') }],
  ['stalls on a push once', 'pushed', BOTH, { fault: once(pushing, 'stall'), timeoutSeconds: 2 }],
  ['loses the reply to every push', 'pushed', BOTH, { fault: always(pushing, 'lose-reply') }],
  ['cuts every report off', 'pushed', BOTH, { fault: always(pushing, CUT_OFF) }],
  ['refuses the payload', 'forbidden', [], { fault: always(pushing, text(403, 'Blocked by policy')), saysDirectly: 'Blocked by policy' }],
  ['finds the payload too large', 'too-large', [], { fault: always(pushing, text(413, 'At most 1 byte')), saysDirectly: 'At most 1 byte' }],
  ['limits the rate, in seconds', 'pushed', BOTH, { fault: limiting(429, inSeconds), timeoutSeconds: 12, pushes: 2 }],
  ['limits the rate, until a date', 'pushed', BOTH, { fault: limiting(429, asDate), timeoutSeconds: 12, pushes: 2 }],
  ['limits the rate without a time', 'pushed', BOTH, { fault: limiting(429), timeoutSeconds: 12, pushes: 2 }],
  ['is unavailable for a second', 'pushed', BOTH, { fault: limiting(503, inSeconds), timeoutSeconds: 12 }],
  ['asks for more time than there is', 'rate-limited', [], { fault: always(pushing, text(429, 'Slow down', { 'retry-after': '60' })), saysDirectly: 'Run again in 60 s' }],

  ['refuses the branch', 'declined', [], { hooks: { update: refuseBranch }, says: 'Frozen', pushes: 1 }],
  ['refuses at great length', 'declined', [], { hooks: { 'pre-receive': 'seq 500; echo Lint failed; exit 1' }, says: 'Lint failed' }],
  ['limits the size of a pack', 'too-large', [], { config: { 'receive.maxInputSize': '1' }, says: 'pack exceeds maximum allowed size' }],
  ['refuses the branch and takes the tag', 'declined', [TAG], { fault: always(pushing, 'not-atomic'), hooks: { update: refuseBranch }, says: 'Frozen' }],
  ['refuses the tag and takes the branch', 'declined', [BRANCH], { fault: always(pushing, 'not-atomic'), hooks: { update: refuseBranch.replace(BRANCH, TAG) }, says: 'Frozen' }],
  ['reports a refusal, and takes both', 'pushed', BOTH, { fault: always(pushing, report('unpack ok', `ng ${BRANCH} No`, `ng ${TAG} No`)) }],
  ['reports success, and drops the branch', /main did not read back/, [TAG], { hooks: { 'post-receive': `git update-ref ${BRANCH} main~` } }],
  ['reports success, and drops the tag', /v2.0.0 did not read back/, [BRANCH], { hooks: { 'post-receive': `git update-ref -d ${TAG}` } }],
  ['builds on the branch at once', 'pushed', [TAG], { hooks: { 'post-receive': `git update-ref ${BRANCH} $(git commit-tree -p main -m More main:)` } }],
];

test.each(SERVERS)('a server that %s gives %s', async (_, outcome, arrived, server) => {
  const [direct, withGit] = [await publish(server, true), await publish(server, false)];
  const { says = '', saysDirectly = says } = server;
  const expected = { outcome: expect.stringMatching(outcome), arrived };
  expect({ direct, withGit }).toMatchObject({
    direct: { ...expected, log: expect.stringContaining(saysDirectly) },
    withGit: { ...expected, log: expect.stringContaining(says) },
  });

  const isFromGit = ({ requests }) => requests.map((each) => each.isFromGit);
  expect([isFromGit(direct)[0], isFromGit(withGit).includes(false)]).toEqual([false, false]);
  if (server.needsNoGit) expect(isFromGit(direct)).not.toContain(true);
  for (const { requests } of server.pushes ? [direct, withGit] : [])
    expect(requests.filter(pushing)).toHaveLength(server.pushes);
});
