import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import net from 'node:net';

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
