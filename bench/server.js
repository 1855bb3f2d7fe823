// Serves the bare repositories of a folder on loopback, each request after a delay. Prints its address.
// /traffic gives the requests and the bytes sent since it was last asked, in all and by repository.
import { once } from 'node:events';
import http from 'node:http';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { callBackend } from '../__tests__/support/git-backend.js';

const [root, delay] = process.argv.slice(2);
let traffic = { requests: 0, bytes: 0, each: {} };

const server = http.createServer(async (request, response) => {
  if (request.url === '/traffic') {
    response.writeHead(200, { connection: 'close' }).end(JSON.stringify(traffic));
    traffic = { requests: 0, bytes: 0, each: {} };
    return;
  }
  const body = await buffer(request);
  await sleep(Number(delay));
  const reply = await callBackend({ root, env: process.env }, request, body);
  const own = (traffic.each[/^\/(.+?)\.git\//.exec(request.url)?.[1]] ??= {
    requests: 0,
    bytes: 0,
  });
  for (const counts of [traffic, own]) {
    counts.requests++;
    counts.bytes += reply.body.length;
  }
  response.writeHead(reply.status, reply.headers).end(reply.body);
});
await once(server.listen(0, '127.0.0.1'), 'listening');
console.log(`http://127.0.0.1:${server.address().port}`);
process.stdin.on('close', () => process.exit()).resume();
