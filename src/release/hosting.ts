import { isOnServer, webUrl, type Address } from '../git/address.js';
import type { RemoteRole } from '../git/credentials.js';
import type { GitHub } from '../hosting/github.js';
import type { Session } from './session.js';

/** The address under which the GitHub server knows a repository, if it is there. */
export function addressOnGitHub(
  { run }: Session,
  configured: Address | undefined,
  effective: Address | undefined,
): Address | undefined {
  if (effective && isOnServer(effective, run.serverUrl)) return effective;
  // Redirected to a local path it is a rehearsal, and a Release would create the tag on github.com.
  const isRehearsal = effective?.transport === 'local' && run.apiUrl === 'https://api.github.com';
  return configured && !isRehearsal && isOnServer(configured, run.serverUrl)
    ? configured
    : undefined;
}

function originOnGitHub(session: Session): Address | undefined {
  return addressOnGitHub(session, session.main.originAddress, session.main.origin?.address);
}

/** The repository's page on the GitHub server, for links. */
export function originPage(session: Session): string | undefined {
  const { originAddress } = session.main;
  const address = originOnGitHub(session) ?? originAddress;
  return address && isOnServer(address, session.run.serverUrl)
    ? webUrl({ ...address, transport: 'http', url: session.run.serverUrl })
    : undefined;
}

export async function connectGitHub(
  { connections, run, reporter }: Session,
  address: Address | undefined,
  role: RemoteRole,
): Promise<GitHub | undefined> {
  const token = address && connections.credentials.tokenFor(address, role);
  if (!token) return undefined;
  const { GitHub } = await import('../hosting/github.js');
  return new GitHub({
    apiUrl: run.apiUrl,
    token: token.value,
    tokenSetting: token.source,
    repository: address.path.split('/').slice(-2).join('/'),
    onWait: (message) => reporter.info(message),
  });
}

export function canUseApi(session: Session): boolean {
  return session.options.token !== undefined && originOnGitHub(session) !== undefined;
}

/** Undefined without a token, or when origin is elsewhere. */
export function originApi(session: Session): Promise<GitHub | undefined> {
  return connectGitHub(session, originOnGitHub(session), 'origin');
}
