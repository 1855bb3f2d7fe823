// What a test has to itself while it runs: folders and ports.
import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import os from 'node:os';
import path from 'node:path';

/** Whether a folder is in memory, has room, and may hold git hooks. */
function isUsableMemory(folder) {
  if (process.platform !== 'linux') return false;
  const mount = fs
    .readFileSync('/proc/mounts', 'utf8')
    .split('\n')
    .findLast((line) => line.includes(` ${folder} tmpfs rw`));
  if (!mount || mount.includes('noexec')) return false;
  const { bavail, bsize } = fs.statfsSync(folder);
  return bavail * bsize > 2 ** 31;
}

/** The tests write some hundred thousand small files, which is a fifth faster in memory. */
const PARENT = isUsableMemory('/dev/shm') ? '/dev/shm' : os.tmpdir();
const created = [];

afterAll(() => {
  for (const folder of created) fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
});

/** A new folder that is removed when the test file ends. */
export function temporaryFolder(files = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(PARENT, 'composer-release-test-')));
  created.push(folder);
  writeFiles(folder, files);
  return folder;
}

/** Writes text and bytes as they are and objects as JSON; null deletes the file. */
export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    if (content === null) {
      fs.rmSync(file, { recursive: true });
      continue;
    }
    fs.mkdirSync(path.dirname(file), { recursive: true });
    const isRaw = typeof content === 'string' || ArrayBuffer.isView(content);
    fs.writeFileSync(file, isRaw ? content : `${JSON.stringify(content, null, 4)}\n`);
  }
}

const PORTS_OF_A_WORKER = 100;
let next = randomInt(PORTS_OF_A_WORKER);

/**
 * A port for a server that binds it only later. Each worker has a range of its own, below those that the
 * system hands out, so that no other test takes the port meanwhile.
 */
export async function freePort() {
  const first = 20_000 + PORTS_OF_A_WORKER * (Number(process.env.JEST_WORKER_ID ?? 0) % 100);
  for (let tries = 0; tries < PORTS_OF_A_WORKER; tries++) {
    const port = first + (next++ % PORTS_OF_A_WORKER);
    const probe = net.createServer().listen(port, '127.0.0.1');
    if (!(await once(probe, 'listening').catch(() => undefined))) continue;
    await once(probe.close(), 'close');
    return port;
  }
  throw new Error(`No port from ${first} on is free.`);
}
