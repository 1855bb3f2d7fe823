// Started by act.js in a new network namespace: leads each <port>.socket of a folder to that port, and runs a command.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';

const [folder, program, ...args] = process.argv.slice(2);
execFileSync('ip', ['link', 'set', 'lo', 'up']);
for (const socket of fs.readdirSync(folder).filter((name) => name.endsWith('.socket'))) {
  const server = net.createServer((inner) => {
    const outer = net.connect(path.join(folder, socket));
    inner.pipe(outer).pipe(inner);
    for (const each of [inner, outer])
      each.on('error', () => [inner, outer].map((one) => one.destroy()));
  });
  await once(server.listen(parseInt(socket), '127.0.0.1'), 'listening');
}
const [code] = await once(spawn(program, args, { stdio: 'inherit' }), 'exit');
process.exit(code ?? 1);
