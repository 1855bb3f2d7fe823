import type { Dispatcher } from 'undici';
import { unescape } from 'node:querystring';
import { UserError } from '../errors.js';
import { isExemptFromProxy } from '../no-proxy.js';

export type Variables = Readonly<Record<string, string | undefined>>;

/** The proxy that `https_proxy` or `http_proxy` names for an address, unless `no_proxy` exempts it. */
export function proxyFor(address: string, env: Variables): URL | undefined {
  const url = new URL(address);
  const name = url.protocol === 'https:' ? 'https_proxy' : 'http_proxy';
  const given = env[name] || env[name.toUpperCase()];
  if (!given || isExemptFromProxy(url, env)) return undefined;
  const proxy = given.includes('://') ? given : `http://${given}`;
  if (/^https?:/i.test(proxy) && URL.canParse(proxy)) return new URL(proxy);
  // The value is not shown, since it may hold a password.
  throw new UserError(
    `${name} is not the address of an HTTP proxy. Write it as http://host:port, or add ${url.hostname} to no_proxy.`,
  );
}

/** What takes a request to that address through its proxy, if it has one. */
export async function dispatcherFor(
  address: string,
  env: Variables,
): Promise<Dispatcher | undefined> {
  const proxy = proxyFor(address, env);
  if (!proxy) return undefined;
  const { ProxyAgent } = await import('undici');
  const login = unescape(`${proxy.username}:${proxy.password}`);
  return new ProxyAgent({
    uri: proxy.origin,
    token: login === ':' ? undefined : `Basic ${Buffer.from(login).toString('base64')}`,
    // No connection is kept open, so there is nothing to close.
    pipelining: 0,
  });
}

/** A `fetch` for that address. Node's own ignores the proxy variables. */
export async function fetchFor(address: string, env: Variables): Promise<typeof fetch> {
  const dispatcher = await dispatcherFor(address, env);
  if (!dispatcher) return fetch;
  const send = (await import('undici')).fetch as (url: unknown, init: object) => Promise<unknown>;
  return (url, init) => send(url, { ...init, dispatcher }) as Promise<Response>;
}
