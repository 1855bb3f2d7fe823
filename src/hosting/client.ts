import { setTimeout as sleep } from 'node:timers/promises';
import { getOctokit } from '@actions/github';
import { defaults } from '@actions/github/lib/utils';
import { retry } from '@octokit/plugin-retry';
import { throttling, type ThrottlingOptions } from '@octokit/plugin-throttling';
import { MalformedReply, refusalOf } from './failures.js';
import type { Fields, Host, RepositoryApi } from './host.js';
import { listOf } from './replies.js';
import { fetchWhole, fieldsOf, type Timing } from './transport.js';
import { trustedUploadUrl, upload } from './upload.js';

type Client = ReturnType<typeof getOctokit>;

export interface ClientOptions {
  apiUrl: string;
  token: string;
  /** `owner/name` */
  repository: string;
  host: Pick<Host, 'pageSize'>;
  timing: Timing;
  onWait?: (message: string) => void;
}

const USER_AGENT = 'composer-release';
const API_VERSION = '2022-11-28';
const MOST_SECONDS_WAITED = 300;
const MOST_WAITS_PER_REQUEST = 4;
const MOST_REDIRECTS = 5;

/**
 * Follows a redirect within the server, as to a renamed repository, with the same method and body.
 * `fetch` would repeat a POST as a GET, which then seems to succeed.
 */
async function fetchFollowing(
  url: string,
  init: RequestInit,
  route: Parameters<typeof fetchWhole>[2],
): Promise<Response> {
  let address = new URL(url);
  for (let left = MOST_REDIRECTS; ; left--) {
    const reply = await fetchWhole(address.href, { ...init, redirect: 'manual' }, route);
    const location = reply.status >= 300 && reply.status < 400 && reply.headers.get('location');
    if (!location) return reply;
    const next = new URL(location, address);
    if (next.origin !== address.origin || left === 0)
      throw new Error(`a redirect to ${next.origin}${next.pathname}`);
    address = next;
  }
}

/** Octokit, retrying server errors and sitting out rate limits for a bounded time. */
function connect({ apiUrl, token, timing, onWait }: ClientOptions): Client {
  let waited = 0;
  const mayWait: ThrottlingOptions['onRateLimit'] = (seconds, _options, _client, waits) => {
    if (waited + seconds > MOST_SECONDS_WAITED || waits >= MOST_WAITS_PER_REQUEST) return false;
    waited += seconds;
    onWait?.(`The API's rate limit is reached; waiting ${seconds} s.`);
    return true;
  };

  // The toolkit's fetch knows the runner's proxy, but has chosen it for this one address.
  const send = apiUrl === defaults.baseUrl ? (defaults.request?.fetch as typeof fetch) : fetch;
  const options = {
    baseUrl: apiUrl,
    userAgent: USER_AGENT,
    request: {
      fetch: (url: string, init: RequestInit) => fetchFollowing(url, init, { ...timing, send }),
    },
    retry: {
      retryAfterBaseValue: timing.second,
      doNotRetry: Array.from({ length: 100 }, (_, index) => 400 + index),
    },
    throttle: {
      retryAfterBaseValue: timing.second,
      onRateLimit: mayWait,
      onSecondaryRateLimit: mayWait,
      // The plugin's pauses between writes cannot be shortened, only replaced.
      ...(timing.second < 1000 && { write: UNPACED, notifications: UNPACED }),
    } as ThrottlingOptions,
  };
  const client = getOctokit(token, options, markRateLimits, retry, throttling);
  client.hook.before('request', ({ headers }) => {
    headers['x-github-api-version'] = API_VERSION;
  });
  return client;
}

const UNPACED = { key: () => ({ schedule: () => Promise.resolve() }) };

/**
 * The throttling plugin heeds Retry-After only when the message has the words "secondary rate",
 * and does not back off without one. GitHub asks for both, whatever the wording.
 */
function markRateLimits(client: Pick<Client, 'hook'>): void {
  let pause = 60;
  client.hook.error('request', (error) => {
    const { status, response } = fieldsOf(error);
    const headers = fieldsOf(fieldsOf(response).headers);
    const told = Number(headers['retry-after']) > 0;
    const limited = status === 429 || /\bsecondary rate\b/i.test(error.message);
    const quotaLeft = headers['x-ratelimit-remaining'] !== '0';
    if ((status === 403 || status === 429) && (told || (limited && quotaLeft))) {
      error.message = 'secondary rate limit';
      if (!told) {
        headers['retry-after'] = String(pause);
        pause *= 2;
      }
    }
    throw error;
  });
}

/** Opens the API of one repository. */
export function openApi(options: ClientOptions): RepositoryApi {
  const { apiUrl, repository, host, timing } = options;
  const client = connect(options);
  const [owner, repo] = repository.split('/');
  const request = (
    method: string,
    path: string,
    fields?: Fields,
  ): ReturnType<typeof client.request<string>> =>
    client.request<string>(`${method} /repos/{owner}/{repo}${path}`, { owner, repo, ...fields });
  const send: RepositoryApi['send'] = async (...call) => (await request(...call)).data as unknown;
  return {
    send,
    find: (path, fields) =>
      send('GET', path, fields).catch((error: unknown) => {
        if (refusalOf(error)?.status !== 404) throw error;
      }),
    // Octokit's own paging takes an empty reply or a 409 for an empty list, hiding the failure.
    async *pages(path, fields) {
      const seen = new Set<string>();
      let reply = await request('GET', path, { ...fields, ...host.pageSize });
      for (;;) {
        yield listOf(reply.data);
        const next = /<([^<>]+)>;\s*rel="next"/.exec(reply.headers.link ?? '')?.[1];
        if (!next) return;
        if (seen.has(next) || !URL.canParse(next)) throw new MalformedReply();
        seen.add(next);
        // Whatever host the link names, the token goes only to the one that we were given.
        const { pathname, search } = new URL(next);
        reply = await client.request(`GET ${new URL(apiUrl).origin}${pathname}${search}`);
      }
    },
    upload({ id, uploadUrl }, file) {
      const own = new URL(`${apiUrl}/repos/${repository}/releases/${id}/assets`);
      const headers = {
        authorization: `token ${options.token}`,
        'user-agent': USER_AGENT,
        'x-github-api-version': API_VERSION,
      };
      const url = trustedUploadUrl(uploadUrl, apiUrl) ?? own;
      return upload(url, file, { headers, timeout: timing.timeout, env: process.env });
    },
    wait: (seconds) => sleep(seconds * timing.second),
  };
}
