import type { IncomingMessage, OutgoingHttpHeaders } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import type { ProcessOptions } from '../../process/git.js';

export interface Reply {
  status: number;
  type: string;
  retryAfter: string | undefined;
  body: Buffer;
}

export class Stalled extends Error {}

/** One request over Node's kept-alive connections. It follows no redirect. */
export async function request(
  url: string,
  { headers, body }: { headers: OutgoingHttpHeaders; body?: Buffer },
  { signal, stallMs }: ProcessOptions,
): Promise<Reply> {
  const client = await (/^https:/i.test(url) ? import('node:https') : import('node:http'));
  const method = body ? 'POST' : 'GET';
  const options = {
    method,
    headers: { ...headers, 'accept-encoding': 'gzip' },
    // Certificates are checked whatever Node's own variables say, as git would check them.
    rejectUnauthorized: true,
    // Until it is connected, a socket would otherwise have the five seconds of Node's agent.
    timeout: stallMs ?? 0,
  };
  const outgoing = client.request(url, options);
  const stop = (): void => void outgoing.destroy();
  let isStalled = false;
  outgoing.on('timeout', () => {
    isStalled = true;
    stop();
  });
  signal?.addEventListener('abort', stop);
  try {
    const reply = await new Promise<IncomingMessage>((resolve, reject) => {
      outgoing.on('response', resolve).on('error', reject).end(body);
      if (signal?.aborted) stop();
    });
    const received = await buffer(reply);
    return {
      status: reply.statusCode ?? 0,
      type: reply.headers['content-type'] ?? '',
      retryAfter: reply.headers['retry-after'],
      body: reply.headers['content-encoding'] === 'gzip' ? gunzipSync(received) : received,
    };
  } catch (error) {
    throw isStalled ? new Stalled() : error;
  } finally {
    signal?.removeEventListener('abort', stop);
  }
}
