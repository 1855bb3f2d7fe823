import { GITEA, GITEA_API_PATH, isGitea } from './gitea.js';
import { GITHUB, gitHubApiOf, isRunByGitHub } from './github.js';
import type { Host } from './host.js';
import { fetchFor, type Variables } from './proxy.js';

/** The API of a server, and the kind of host behind it. */
export interface HostApi {
  host: Host;
  apiUrl: string;
}

/** Tells GitHub from Gitea: by `apiUrl` where that is known, and else by asking the server. */
export async function findHost(
  { serverUrl, apiUrl }: { serverUrl: string; apiUrl?: string },
  env: Variables,
): Promise<HostApi> {
  if (apiUrl !== undefined)
    return { apiUrl, host: apiUrl.replace(/\/+$/, '').endsWith(GITEA_API_PATH) ? GITEA : GITHUB };
  const mayBeGitea = !isRunByGitHub(new URL(serverUrl).hostname);
  return mayBeGitea && (await isGitea(serverUrl, await fetchFor(serverUrl, env)))
    ? { host: GITEA, apiUrl: serverUrl + GITEA_API_PATH }
    : { host: GITHUB, apiUrl: gitHubApiOf(serverUrl) };
}
