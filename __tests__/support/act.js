import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { copyForOtherHosts } from '../../scripts/portable-copy.js';
import { PROJECT, start } from './bundle.js';
import { temporaryFolder, writeFiles } from './temporary.js';

const STAND_INS = path.join(PROJECT, '__tests__/support/actions');
const INSIDE = path.join(PROJECT, '__tests__/support/act-namespace.js');
let copy;

/** act looks for every action, even that of a skipped step. `CHECKOUT_ACTION` names a real actions/checkout. */
function localRepositories(workflows) {
  copy ??= copyForOtherHosts(temporaryFolder());
  const ours = fs
    .readdirSync(path.join(copy, '.github/workflows'))
    .map((name) => fs.readFileSync(path.join(copy, '.github/workflows', name), 'utf8'));
  const used = [...workflows, ...ours].join('\n').match(/(?<=uses: )(actions|shivammathur)\/\S+/g);
  const folderOf = (name) =>
    (name === 'checkout' && process.env.CHECKOUT_ACTION) ||
    [path.join(STAND_INS, name), path.join(STAND_INS, 'nothing')].find(fs.existsSync);
  const others = [...new Set(used)].map((uses) => `${uses}=${folderOf(/\/(.*)@/.exec(uses)[1])}`);
  return [`OWNER/composer-release@v1=${copy}`, ...others];
}

/** Serves a port of this machine's loopback on a socket file, which another network namespace can open. */
async function bridge(port, folder) {
  const server = net.createServer((inner) => {
    const outer = net.connect(port, '127.0.0.1');
    inner.pipe(outer).pipe(inner);
    for (const each of [inner, outer])
      each.on('error', () => [inner, outer].map((one) => one.destroy()));
  });
  await once(server.listen(path.join(folder, `${port}.socket`)), 'listening');
  return server;
}

/**
 * Runs a workflow with act, on this machine and without containers. act looks for its outward address
 * and for updates, so it gets a network of its own, in which only the loopback `ports` lead anywhere.
 */
export async function runWorkflow(
  workflow,
  { name, event = {}, env, secrets = {}, ports, programs = {} },
) {
  const folder = temporaryFolder({ 'event.json': event, 'project/workflow.yml': workflow });
  const [cwd, bin] = ['project', 'bin'].map((each) => path.join(folder, each));
  for (const [program, script] of Object.entries(programs)) {
    writeFiles(bin, { [program]: `#!/bin/sh\n${script}\n` });
    fs.chmodSync(path.join(bin, program), 0o755);
  }
  execFileSync('git', ['init', '--quiet', cwd]);
  const flag = (option, values) => values.flatMap((value) => [option, value]);
  const pairs = (values) => Object.entries(values).map((pair) => pair.join('='));
  const act = [
    ...['act', name, '--eventpath', '../event.json', '--workflows', 'workflow.yml'],
    ...['--platform', 'ubuntu-latest=-self-hosted', '--container-daemon-socket', '-'],
    ...['--no-cache-server', '--action-offline-mode', '--no-skip-checkout'],
    ...flag('--local-repository', localRepositories([workflow])),
    ...flag('--secret', pairs(secrets)),
    ...flag('--env', pairs(env)),
  ];
  const bridges = await Promise.all(ports.map((port) => bridge(port, folder)));
  const namespace = ['--net', ...(process.getuid() === 0 ? [] : ['--map-root-user'])];
  const { done } = start('unshare', [...namespace, process.execPath, INSIDE, folder, ...act], {
    cwd,
    env: {
      PATH: [bin, process.env.PATH, '/usr/sbin'].join(path.delimiter),
      HOME: folder,
      ACT_DISABLE_VERSION_CHECK: '1',
      GIT_CONFIG_NOSYSTEM: '1',
    },
  });
  return done.finally(() => bridges.forEach((server) => server.close()));
}
