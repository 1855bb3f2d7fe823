import fs from 'node:fs';
import { useOwnProcesses } from '../../support/bundle.js';
import { likeGitLab, serveAsGitHub } from '../../support/git-server.js';
import { writeFiles } from '../../support/temporary.js';
import { monorepo, servedMonorepo, singlePackage } from '../../support/world.js';

useOwnProcesses();

const token = 'the-token';
const GRANTS = { [token]: ['monorepo', 'core', 'http'].map((name) => `acme/${name}`) };
const RELEASE = { version: '2.0.0', token, 'github-release': false };

describe('the lock of a shallow clone', () => {
  async function prepare() {
    const { world, origin, dev } = singlePackage();
    dev.land('fix: one');
    const server = await serveAsGitHub(world);
    const repo = world.checkout();
    return { world, origin, server, repo, lock: `${repo.path}/.git/shallow.lock` };
  }

  test('is removed when its fetch stalls, so the retry passes', async () => {
    const { world, origin, server, repo, lock } = await prepare();
    let stalls = 0;
    server.intercept = ({ command, isFromGit }) =>
      command === 'fetch' && isFromGit && stalls++ === 0 ? 'stall-in-reply' : undefined;
    const run = await world.action({ bump: 'auto', 'network-timeout': 4 }, { repo });
    expect(run.log).toContain('trying again');
    expect([origin.tags(), fs.existsSync(lock)]).toEqual([['v1.2.3', 'v1.2.4'], false]);
  });

  test('is named if something else left it, and deleting it helps', async () => {
    const { world, repo, lock } = await prepare();
    const inputs = { bump: 'auto', 'network-timeout': 1 };
    fs.writeFileSync(lock, '');
    const refused = await world.action(inputs, { repo });
    expect(refused).toFailWith('the clone is locked');
    fs.rmSync(/delete (\S+)\. /.exec(refused.errors)[1]);
    expect((await world.action(inputs, { repo })).outputs.version).toBe('1.2.4');
  });
});

test('addresses without ".git" are released to where only info/refs is redirected', async () => {
  const { world, origin, core } = monorepo();
  const server = await serveAsGitHub(world, GRANTS);
  server.intercept = likeGitLab(server);
  await world.action({ ...RELEASE, 'split-targets': `packages/core => ${server.url}/acme/core` });
  expect([origin.tags(), core.tags()]).toEqual([['v2.0.0'], ['v2.0.0']]);
});

test("a name that resolves more slowly than Node's agent would wait is waited for", async () => {
  const { world, dev, core, server } = await servedMonorepo();
  writeFiles(world.root, {
    'slow-names.cjs': `
      const dns = require('node:dns');
      const { lookup } = dns;
      let delay = 5500;
      dns.lookup = (name, ...rest) => {
        setTimeout(lookup, delay, '127.0.0.1', ...rest);
        delay = 0;
      };`,
  });
  const target = `packages/core => ${server.url.replace('127.0.0.1', 'localhost')}/acme/core`;
  const { log } = await world.cli(dev, ['split', '--split-targets', target], {
    NODE_OPTIONS: `--require ${world.root}/slow-names.cjs`,
  });
  expect(log).not.toContain('trying again');
  expect(server.requests.filter(({ isFromGit }) => isFromGit)).toEqual([]);
  expect(core.tree()).toBe(dev.tree('main', 'packages/core'));
});

describe('a server that takes the tag of an atomic push and refuses the branch', () => {
  const FROZEN = 'test "$1" != refs/heads/main || { echo Frozen; exit 1; }';
  async function releaseWithFrozen(name) {
    const scene = await servedMonorepo();
    scene.server.intercept = ({ isWrite }) => (isWrite ? 'not-atomic' : undefined);
    scene[name].hook('update', FROZEN);
    const run = await scene.world.action(RELEASE);
    scene[name].hook('update', 'true');
    return { ...scene, run };
  }

  test('fails the run as a mirror, and a rerun brings the branch', async () => {
    const { world, core, run } = await releaseWithFrozen('core');
    expect(run).toFailWith(/acme\/core declined the push.*Frozen/s);
    await world.action(RELEASE);
    expect(core.id()).toBe(core.id('v2.0.0^{}'));
  });

  test('fails the run as origin, with a command that mends the branch', async () => {
    const { world, origin, dev, core, run } = await releaseWithFrozen('origin');
    expect(run).toFailWith(/took the tag but refused the branch.*Frozen/s);
    dev.git(.../"git (pull .*?)"/.exec(run.errors)[1].split(' '));
    dev.push();
    await world.action(RELEASE);
    expect([origin.id(), core.tags()]).toEqual([origin.id('v2.0.0^{}'), ['v2.0.0']]);
  });
});
