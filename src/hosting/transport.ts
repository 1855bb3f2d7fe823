import { messageOf, quote, UserError } from '../errors.js';

export interface Timing {
  /** How many milliseconds each second of waiting takes. Tests shorten it. */
  second: number;
  /** How many milliseconds one request may take, its reply's body included. */
  timeout: number;
}

export const REAL_TIME: Timing = { second: 1000, timeout: 30_000 };

/** Reads the whole reply in time, so one that stalls or breaks off fails like a lost connection. */
export async function fetchWhole(
  url: string,
  init: RequestInit,
  { timeout, send = fetch }: { timeout: number; send?: typeof fetch },
): Promise<Response> {
  const signal = AbortSignal.timeout(timeout);
  try {
    const reply = await send(url, { ...init, signal });
    const body = await reply.arrayBuffer();
    const { status, headers } = reply;
    return new Response(body.byteLength > 0 ? body : null, { status, headers: [...headers] });
  } catch (error) {
    const cause = fieldsOf(fieldsOf(error).cause);
    const detail = [cause.message, cause.code].find((text) => typeof text === 'string' && text);
    const reason = signal.aborted ? `no reply within ${timeout / 1000} s` : (detail ?? error);
    throw new Error(messageOf(reason), { cause: error });
  }
}

/** The properties of something that came from outside; none if it is not an object. */
export function fieldsOf(value: unknown): Record<string, unknown> {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : {};
}

/** A server's words for a message. Proxies echo requests, so the token may be among them. */
export function quoteReply(text: string, token: string): string {
  return quote(text.replaceAll(token, '***'));
}

/** Checked here because fetch's own complaint about a header would repeat its value. */
export function usableToken(token: string, setting: string): string {
  if (/^[!-~]+$/.test(token.trim())) return token.trim();
  throw new UserError(
    `The ${setting} setting is empty or holds characters that no token has. Store the secret again, on one line.`,
  );
}

/** The address without a slash at its end. */
export function baseAddress(address: string, setting: string): string {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (url && /^https?:$/.test(url.protocol) && !url.username && !url.password) {
    return `${url.origin}${url.pathname}`.replace(/\/+$/, '');
  }
  throw new UserError(
    `${setting} is ${quote(address.replace(/\/\/.*@/, '//***@'))}. Give an http or https address, without credentials.`,
  );
}

/** Cuts at the end of a line where one is near, and never inside a character. */
export function shorten(text: string, limit: number, note: string): string {
  if (text.length <= limit) return text;
  const ending = `\n\n… ${note}`;
  const kept = text.slice(0, limit - ending.length).replace(/[\uD800-\uDBFF]$/, '');
  const lineEnd = kept.lastIndexOf('\n');
  return (lineEnd > kept.length - 1000 ? kept.slice(0, lineEnd) : kept) + ending;
}
