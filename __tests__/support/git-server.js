import { once } from 'node:events';
import http from 'node:http';
import { buffer } from 'node:stream/consumers';
import { callBackend } from './git-backend.js';

const servers = [];
afterEach(() => {
  for (const server of servers.splice(0)) server.close().closeAllConnections();
});

/**
 * A git host on loopback behind GitHub's kind of authentication. `grants` maps each token
 * to the repositories that it may push to; any known token may read. Without `grants`
 * everyone may do both. `server.intercept` may return a fault for a request: a status,
 * `{ movedTo }`, 'reset', 'stall', 'stall-in-reply', 'lose-reply' (carried out, not answered),
 * 'not-atomic' (each ref on its own), a whole reply as `{ status, headers, body }`, or `{ distort }`
 * to change git's reply.
 */
export async function startGitServer(world, grants) {
  const state = { requests: [], active: 0, intercept: () => undefined };
  const server = http.createServer(async (request, response) => {
    const body = await buffer(request).catch(() => Buffer.alloc(0));
    if (request.url.startsWith('/api/')) return response.writeHead(404).end();
    const given = request.headersDistinct.authorization ?? [];
    const tokens = given.map((header) => atob(header.split(' ')[1]).split(':')[1]);
    const repository = /^\/([^/]+\/[^/]+?)(\.git)?\//.exec(request.url)?.[1];
    const isPush = request.url.includes('git-receive-pack');
    const isFromGit = !request.headers['user-agent']?.includes('composer-release');
    const seen = {
      repository,
      tokens,
      url: request.url,
      command: /command=([a-z-]+)/.exec(body.toString('latin1', 0, 40))?.[1],
      isPush,
      isWrite: isPush && request.method === 'POST',
      isFromGit,
      startsOperation: request.method === 'GET' || !(isFromGit || isPush),
    };
    state.requests.push(seen);
    const refuse = (status, text) =>
      response
        .writeHead(status, { 'content-type': 'text/plain', 'www-authenticate': 'Basic' })
        .end(text);

    const fault = await state.intercept(seen);
    if (fault?.movedTo) {
      const location = request.url.replace(/^\/[^/]+\/[^/]+/, fault.movedTo);
      return response.writeHead(301, { location }).end();
    }
    if (fault === 'stall') return;
    if (fault === 'reset') return request.socket.resetAndDestroy();
    if (typeof fault === 'number') return refuse(fault, 'Trouble');
    if (fault?.status) return response.writeHead(fault.status, fault.headers).end(fault.body);
    if (fault === 'not-atomic') body.write('      ', body.indexOf('atomic'));
    if (tokens.length > 1) return refuse(400, 'Duplicate header: "Authorization"');
    if (grants && !grants[tokens[0]]) return refuse(401, 'Invalid username or token.');
    if (grants && isPush && !grants[tokens[0]].includes(repository)) {
      return refuse(403, `Permission to ${repository}.git denied to github-actions[bot].`);
    }
    state.active++;
    const reply = await callBackend({ root: world.hosted, env: world.env }, request, body);
    state.active--;
    if (fault === 'lose-reply') return request.socket.destroy();
    if (fault === 'stall-in-reply')
      return response.writeHead(reply.status, reply.headers).write(reply.body.subarray(0, -30));
    await state.beforeReply?.(seen);
    response.writeHead(reply.status, reply.headers).end(fault?.distort?.(reply.body) ?? reply.body);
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

/** An `intercept` that serves only addresses with ".git", and redirects nothing but `info/refs` to them. */
export function likeGitLab(server) {
  return ({ url, repository }) => {
    if (url.includes('.git/')) return undefined;
    return url.includes('info/refs') ? { movedTo: `${server.url}/${repository}.git` } : 404;
  };
}

/** Runs the rival just as the payload of the next push to that repository arrives. */
export function beforePush(server, name, rival) {
  server.intercept = async ({ repository, isWrite }) => {
    if (repository !== name || !isWrite) return;
    server.intercept = () => undefined;
    await rival();
  };
}
