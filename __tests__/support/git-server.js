import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import http from 'node:http';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';

const GIT_PROGRAMS = execFileSync('git', ['--exec-path'], { encoding: 'utf8' }).trim();
const servers = [];
afterEach(() => {
  for (const server of servers.splice(0)) server.close().closeAllConnections();
});

async function callBackend(world, request, body) {
  const url = new URL(request.url, 'http://127.0.0.1');
  const backend = spawn(path.join(GIT_PROGRAMS, 'git-http-backend'), {
    env: {
      ...world.env,
      GIT_PROJECT_ROOT: world.hosted,
      GIT_HTTP_EXPORT_ALL: '1',
      GIT_PROTOCOL: request.headers['git-protocol'] ?? '',
      REMOTE_USER: 'user',
      REQUEST_METHOD: request.method,
      PATH_INFO: url.pathname,
      QUERY_STRING: url.search.slice(1),
      CONTENT_TYPE: request.headers['content-type'] ?? '',
      HTTP_CONTENT_ENCODING: request.headers['content-encoding'] ?? '',
    },
    stdio: ['pipe', 'pipe', 'ignore'],
  });
  backend.stdin.on('error', () => undefined).end(body);
  const output = await buffer(backend.stdout);
  const split = output.indexOf('\r\n\r\n');
  const lines = output.toString('latin1', 0, split).split('\r\n');
  const { Status = '200', ...headers } = Object.fromEntries(lines.map((line) => line.split(': ')));
  return { status: parseInt(Status), headers, body: output.subarray(split + 4) };
}

/**
 * `git http-backend` on loopback behind GitHub's kind of authentication. `grants` maps each token
 * to the repositories that it may push to; any known token may read. `server.intercept` may return
 * a fault for a request: a status, 'reset', 'stall', or 'lose-reply' (carried out, not answered).
 */
export async function startGitServer(world, grants) {
  const state = { requests: [], active: 0, intercept: () => undefined };
  const server = http.createServer(async (request, response) => {
    const body = await buffer(request).catch(() => Buffer.alloc(0));
    const given = request.headersDistinct.authorization ?? [];
    const tokens = given.map((header) => atob(header.split(' ')[1]).split(':')[1]);
    const repository = /^\/([^/]+\/[^/]+?)(\.git)?\//.exec(request.url)?.[1];
    const isPush = request.url.includes('git-receive-pack');
    const seen = {
      repository,
      tokens,
      isPush,
      isWrite: isPush && request.method === 'POST',
      startsOperation: request.method === 'GET',
    };
    state.requests.push(seen);
    const refuse = (status, text) =>
      response
        .writeHead(status, { 'content-type': 'text/plain', 'www-authenticate': 'Basic' })
        .end(text);

    const fault = await state.intercept(seen);
    if (fault === 'stall') return;
    if (fault === 'reset') return request.socket.resetAndDestroy();
    if (typeof fault === 'number') return refuse(fault, 'Trouble');
    if (tokens.length > 1) return refuse(400, 'Duplicate header: "Authorization"');
    if (!grants[tokens[0]]) return refuse(401, 'Invalid username or token.');
    if (isPush && !grants[tokens[0]].includes(repository)) {
      return refuse(403, `Permission to ${repository}.git denied to github-actions[bot].`);
    }
    state.active++;
    const reply = await callBackend(world, request, body);
    state.active--;
    if (fault === 'lose-reply') return request.socket.destroy();
    await state.beforeReply?.(seen);
    response.writeHead(reply.status, reply.headers).end(reply.body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  servers.push(server);
  return Object.assign(state, { url: `http://127.0.0.1:${server.address().port}` });
}

/** Makes the server the world's GitHub, as on GitHub Enterprise Server. */
export async function serveAsGitHub(world, grants) {
  const server = await startGitServer(world, grants);
  world.serverUrl = world.variables.GITHUB_SERVER_URL = server.url;
  return server;
}
