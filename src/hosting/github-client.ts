import { getOctokit } from '@actions/github';
import { defaults } from '@actions/github/lib/utils';
import { retry } from '@octokit/plugin-retry';
import { throttling, type ThrottlingOptions } from '@octokit/plugin-throttling';
import { fetchWhole, fieldsOf, type Timing } from './transport.js';

export type Client = ReturnType<typeof getOctokit>;

export interface ClientOptions {
  apiUrl: string;
  token: string;
  timing: Timing;
  onWait?: (message: string) => void;
}

const API_VERSION = '2022-11-28';
const MOST_SECONDS_WAITED = 300;
const MOST_WAITS_PER_REQUEST = 4;

/** Octokit, retrying server errors and sitting out rate limits for a bounded time. */
export function connect({ apiUrl, token, timing, onWait }: ClientOptions): Client {
  let waited = 0;
  const mayWait: ThrottlingOptions['onRateLimit'] = (seconds, _options, _client, waits) => {
    if (waited + seconds > MOST_SECONDS_WAITED || waits >= MOST_WAITS_PER_REQUEST) return false;
    waited += seconds;
    onWait?.(`GitHub's rate limit is reached; waiting ${seconds} s.`);
    return true;
  };

  // The toolkit's fetch knows the runner's proxy, but has chosen it for this one address.
  const send = apiUrl === defaults.baseUrl ? (defaults.request?.fetch as typeof fetch) : fetch;
  const options = {
    baseUrl: apiUrl,
    userAgent: 'composer-release',
    request: {
      fetch: (url: string, init: RequestInit) => fetchWhole(url, init, { ...timing, send }),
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
