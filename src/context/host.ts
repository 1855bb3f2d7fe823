import { isOnServer, webUrl, type Address } from '../git/remote/address.js';
import type { RemoteRole } from '../git/remote/credentials.js';
import type { Remote } from '../git/remote/remote.js';
import { RemoteError } from '../git/remote/remote-error.js';
import { gitHubApiOf } from '../hosting/github.js';
import type { Host } from '../hosting/host.js';
import type { HostedRepository } from '../hosting/hosted-repository.js';
import { adviceForMissingMirrors } from '../project/missing-mirrors.js';
import type { Mirror, Project } from '../project/project.js';
import type { Repositories } from './repositories.js';

/** The address under which the workflow's server knows a repository, if it is there. */
export function addressOnServer(
  { run }: Repositories,
  configured: Address | undefined,
  effective: Address | undefined,
): Address | undefined {
  if (effective && isOnServer(effective, run.serverUrl)) return effective;
  // A github.com address that git redirects to a local path is left out: a Release would create the real tag.
  const isRealApi = (run.apiUrl ?? gitHubApiOf(run.serverUrl)) === 'https://api.github.com';
  const isRehearsal = effective?.transport === 'local' && isRealApi;
  return configured && !isRehearsal && isOnServer(configured, run.serverUrl)
    ? configured
    : undefined;
}

export function originOnServer(repositories: Repositories): Address | undefined {
  return addressOnServer(
    repositories,
    repositories.main.originAddress,
    repositories.main.origin?.address,
  );
}

/** The repository's page on the workflow's server, for links. */
export function originPage(repositories: Repositories): string | undefined {
  const { originAddress } = repositories.main;
  const address = originOnServer(repositories) ?? originAddress;
  return address && isOnServer(address, repositories.run.serverUrl)
    ? webUrl({ ...address, transport: 'http', url: repositories.run.serverUrl })
    : undefined;
}

/** The server that holds a repository. It may lie under a path, before `owner/name`. */
function serverOf({ run }: Repositories, address: Address): string {
  return isOnServer(address, run.serverUrl)
    ? run.serverUrl
    : webUrl(address).replace(/(\/[^/]*){2}$/, '');
}

/** The API of a repository; undefined without a token for it. */
export async function connectTo(
  repositories: Repositories,
  address: Address | undefined,
  role: RemoteRole,
): Promise<HostedRepository | undefined> {
  const { connections, reporter, wording } = repositories;
  const token = address && connections.credentials.tokenFor(address, role);
  if (!token) return undefined;
  const { HostedRepository } = await import('../hosting/hosted-repository.js');
  return new HostedRepository({
    ...(await repositories.hostAt(serverOf(repositories, address))),
    token: token.value,
    tokenSetting: token.source,
    wording,
    repository: address.path.split('/').slice(-2).join('/'),
    onWait: (message) => reporter.info(message),
  });
}

/** Refuses a remote that the token may only read, where git's handshake does not show that. */
export async function checkWriteAccess(repositories: Repositories, remote: Remote): Promise<void> {
  const { address } = remote;
  const { role, source } = remote.connection.identity;
  const token = repositories.connections.credentials.tokenFor(address, role);
  if (address.transport !== 'http' || token?.source !== source) return;
  const { host } = await repositories.hostAt(serverOf(repositories, address));
  if (
    host.showsWriteAccess ||
    !(await (await connectTo(repositories, address, role))?.isReadOnly())
  )
    return;
  throw new RemoteError(remote.connection.identity, '', 'forbidden');
}

export function canUseApi(repositories: Repositories): boolean {
  return repositories.settings.token !== undefined && originOnServer(repositories) !== undefined;
}

/** The API for origin; undefined without a token, or when origin is elsewhere. */
export function originApi(repositories: Repositories): Promise<HostedRepository | undefined> {
  return connectTo(repositories, originOnServer(repositories), 'origin');
}

/** The kind of host that the workflow's server is. */
export async function serverHost({ hostAt, run }: Repositories): Promise<Host> {
  return (await hostAt(run.serverUrl)).host;
}

/** How to create the mirrors that look missing. Empty for none. */
export async function adviceFor(
  repositories: Repositories,
  missing: readonly Mirror[],
  project: Project,
): Promise<string> {
  if (missing.length === 0) return '';
  return adviceForMissingMirrors(
    missing,
    project,
    repositories.run.serverUrl,
    await serverHost(repositories),
  );
}
