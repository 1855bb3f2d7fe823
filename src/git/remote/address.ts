import path from 'node:path';
import { quote, UserError } from '../../errors.js';

export interface Address {
  transport: 'http' | 'ssh' | 'git' | 'local';
  /** Lower case, without the port; empty for a local path. */
  host: string;
  /** `owner/name` on a hosting service: no leading slash and no `.git`. */
  path: string;
  /** The address without a user name and password that were typed into it. */
  url: string;
  /** `user:password` from an HTTP address. */
  login?: string;
}

const SHORTHAND = /^[A-Za-z0-9][\w-]*\/[\w.-]+$/;
const SCP_STYLE = /^(?:[^@/\s]+@)?(\[[^\]]+\]|[^:/\\\s]{2,}):(.*)$/;

function repositoryPath(pathname: string): string {
  return pathname.replace(/^\/+|\/+$/g, '').replace(/\.git$/, '');
}

function parseUrl(text: string): Address | undefined {
  if (!URL.canParse(text)) return undefined;
  const url = new URL(text);
  const located = { host: url.hostname.toLowerCase(), path: repositoryPath(url.pathname) };
  if (url.protocol === 'file:') return { transport: 'local', ...located, url: text };
  if (url.protocol === 'git:') return { transport: 'git', ...located, url: text };
  if (/^(git\+)?ssh:$/.test(url.protocol)) return { transport: 'ssh', ...located, url: text };
  if (!/^https?:$/.test(url.protocol)) return undefined;
  // A name alone tells git's credential helper whom to ask for, unless it is itself a token.
  const isSecret = url.password !== '' || url.username.length >= 32;
  if (!isSecret) return { transport: 'http', ...located, url: text };
  const login = decodeURIComponent(`${url.username}:${url.password}`);
  return { transport: 'http', ...located, url: text.replace(/\/\/[^/]*@/, '//'), login };
}

/** Undefined for what is no address, or would make git run a command. */
export function parseAddress(text: string): Address | undefined {
  if (/^-|^[\w+.-]+::|\p{Cc}/u.test(text)) return undefined;
  let address: Address | undefined;
  const [, host, pathname = ''] = SCP_STYLE.exec(text) ?? [];
  if (text.includes('://')) address = parseUrl(text);
  else if (host === undefined) {
    const slashed = text.replaceAll(path.sep, '/');
    address = { transport: 'local', host: '', path: repositoryPath(slashed), url: text };
  } else {
    address = {
      transport: 'ssh',
      host: host.toLowerCase(),
      path: repositoryPath(pathname),
      url: text,
    };
  }
  return address?.host.startsWith('-') ? undefined : address;
}

export function requireAddress(text: string, place: string): Address {
  const address = parseAddress(text);
  if (address) return address;
  throw new UserError(
    `${quote(text)} in ${place} is not a usable repository. Give owner/name, an https or ssh address, or a path. Values that start with "-" and transports such as "ext::" are refused.`,
  );
}

/** Turns `owner/name` and relative paths into something git understands from any folder. */
export function expandTarget(target: string, serverUrl: string, folder: string): string {
  if (SHORTHAND.test(target)) return `${serverUrl}/${repositoryPath(target)}.git`;
  const isPath = parseAddress(target)?.transport === 'local' && !target.includes('://');
  return isPath ? path.resolve(folder, target) : target;
}

/** Equal for all spellings of one repository. */
export function identityOf(address: Address): string {
  const isLocal = address.transport === 'local';
  return `${address.host}/${isLocal ? address.path : address.path.toLowerCase()}`;
}

export function isOnServer(address: Address, serverUrl: string): boolean {
  const server = new URL(serverUrl);
  if (address.transport === 'http') return new URL(address.url).origin === server.origin;
  return address.transport === 'ssh' && address.host === server.hostname;
}

/** The repository's page, which is also how Packagist knows it. */
export function webUrl(address: Address): string {
  if (address.transport === 'http') return `${new URL(address.url).origin}/${address.path}`;
  return address.transport === 'local' ? address.url : `https://${address.host}/${address.path}`;
}
