import { isOnServer, webUrl, type Address } from '../git/remote/address.js';
import type { RemoteRole } from '../git/remote/credentials.js';
import type { GitHub } from '../hosting/github.js';
import type { Repositories } from './repositories.js';

/** The address under which the GitHub server knows a repository, if it is there. */
export function addressOnGitHub(
  { run }: Repositories,
  configured: Address | undefined,
  effective: Address | undefined,
): Address | undefined {
  if (effective && isOnServer(effective, run.serverUrl)) return effective;
  // A github.com address that git redirects to a local path is left out: a Release would create the real tag.
  const isRehearsal = effective?.transport === 'local' && run.apiUrl === 'https://api.github.com';
  return configured && !isRehearsal && isOnServer(configured, run.serverUrl)
    ? configured
    : undefined;
}

export function originOnGitHub(repositories: Repositories): Address | undefined {
  return addressOnGitHub(
    repositories,
    repositories.main.originAddress,
    repositories.main.origin?.address,
  );
}

/** The repository's page on the GitHub server, for links. */
export function originPage(repositories: Repositories): string | undefined {
  const { originAddress } = repositories.main;
  const address = originOnGitHub(repositories) ?? originAddress;
  return address && isOnServer(address, repositories.run.serverUrl)
    ? webUrl({ ...address, transport: 'http', url: repositories.run.serverUrl })
    : undefined;
}

export async function connectGitHub(
  { connections, run, reporter, wording }: Repositories,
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
    wording,
    repository: address.path.split('/').slice(-2).join('/'),
    onWait: (message) => reporter.info(message),
  });
}

export function canUseApi(repositories: Repositories): boolean {
  return repositories.settings.token !== undefined && originOnGitHub(repositories) !== undefined;
}

/** The API for origin; undefined without a token, or when origin is elsewhere. */
export function originApi(repositories: Repositories): Promise<GitHub | undefined> {
  return connectGitHub(repositories, originOnGitHub(repositories), 'origin');
}
