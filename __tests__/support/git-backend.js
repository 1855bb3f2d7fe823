import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';

const ROUTE = /^\/(.+?)(?:\.git)?\/(?:info\/refs\?service=)?git-(upload-pack|receive-pack)$/;

function packet(line) {
  return `${(line.length + 4).toString(16).padStart(4, '0')}${line}`;
}

function runService(args, env, input) {
  const child = spawn('git', args, { env, stdio: ['pipe', 'pipe', 'ignore'] });
  child.stdin.on('error', () => undefined).end(input);
  return buffer(child.stdout);
}

const greetings = new Map();

/** The greeting of protocol version 2 lists no refs, so it follows from the repository's config. */
function greetingOf(repository, ask) {
  const config = fs.readFileSync(path.join(repository, 'config'), 'utf8');
  if (!greetings.has(config)) greetings.set(config, ask());
  return greetings.get(config);
}

/**
 * Answers one request of git's smart HTTP protocol for the bare repositories below `root`. It starts
 * the real service as `git http-backend` would, which saves a process for each request.
 */
export async function callBackend({ root, env }, request, body) {
  const [, name, service] = ROUTE.exec(request.url) ?? [];
  const repository = path.join(root, `${name}.git`);
  if (!fs.existsSync(repository)) return { status: 404, headers: {}, body: Buffer.alloc(0) };

  const protocol = request.headers['git-protocol'] ?? '';
  const isGreeting = request.method === 'GET';
  const isVersion2 = service === 'upload-pack' && protocol.includes('version=2');
  const input = request.headers['content-encoding'] === 'gzip' ? gunzipSync(body) : body;
  const args = [
    service,
    '--stateless-rpc',
    ...(isGreeting ? ['--advertise-refs'] : []),
    repository,
  ];
  const ask = () => runService(args, { ...env, GIT_PROTOCOL: protocol }, input);
  const output = await (isGreeting && isVersion2 ? greetingOf(repository, ask) : ask());
  const preamble = isGreeting && !isVersion2 ? `${packet(`# service=git-${service}\n`)}0000` : '';
  return {
    status: 200,
    headers: {
      'content-type': `application/x-git-${service}-${isGreeting ? 'advertisement' : 'result'}`,
    },
    body: Buffer.concat([Buffer.from(preamble), output]),
  };
}
