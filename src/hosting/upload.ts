import fs from 'node:fs';
import { fieldsOf } from './transport.js';
import type { AssetFile } from './host.js';
import { dispatcherFor, type Variables } from './proxy.js';

/** The address that a Release names for uploads, if that is the API's own server or its host for uploads. */
export function trustedUploadUrl(named: string, apiUrl: string): URL | undefined {
  const written = named.replace(/\{.*/, '');
  if (!URL.canParse(written)) return undefined;
  const [url, api] = [new URL(written), new URL(apiUrl)];
  const isBeside = url.hostname === `uploads.${api.hostname.replace(/^api\./, '')}`;
  return url.origin === api.origin || (isBeside && url.protocol === api.protocol) ? url : undefined;
}

/** Streams a file to a Release, and returns the reply's data. It fails as the API's client does, and never retries. */
export async function upload(
  url: URL,
  { name, path, size }: AssetFile,
  { headers, timeout, env }: { headers: Record<string, string>; timeout: number; env: Variables },
): Promise<unknown> {
  // `fetch` would keep the whole body, in case of a redirect.
  const { request } = await import('undici');
  const reply = await request(`${url.origin}${url.pathname}?name=${encodeURIComponent(name)}`, {
    method: 'POST',
    headers: {
      ...headers,
      'content-type': 'application/octet-stream',
      'content-length': `${size}`,
    },
    body: fs.createReadStream(path),
    dispatcher: await dispatcherFor(url.href, env),
    reset: true,
    // These count only while nothing moves. A server may need a while to store a large file.
    headersTimeout: 4 * timeout,
    bodyTimeout: timeout,
  });
  const data: unknown = await reply.body.json().catch(() => undefined);
  if (reply.statusCode < 300) return data;
  const response = { status: reply.statusCode, headers: reply.headers, data: fieldsOf(data) };
  throw Object.assign(new Error(`status ${reply.statusCode}`), { response });
}
