import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf, quote, UserError } from '../errors.js';
import { fetchFor, type Variables } from './proxy.js';
import {
  baseAddress,
  fetchWhole,
  fieldsOf,
  quoteReply,
  REAL_TIME,
  usableToken,
  type Timing,
} from './transport.js';

export interface PackagistUpdate {
  /** The base address, without `/api`. */
  url: string;
  user: string;
  token: string;
  /** The repository's address, as it is registered there. */
  repository: string;
  /** The email address that Packagist may write to about these requests. */
  contact?: string;
  /** For the proxy variables. */
  env?: Variables;
  timing?: Partial<Timing>;
}

interface Answer {
  /** Absent when no reply came. */
  status?: number;
  queued: boolean;
  text: string;
  retryAfter: number;
}

export class UnknownPackageError extends UserError {}

const PAUSES = [1, 4];
const LONGEST_PAUSE = 30;

/** Asks Packagist to read a repository again. Its answer means "queued", not "published". */
export async function queuePackagistUpdate(update: PackagistUpdate): Promise<void> {
  const url = baseAddress(update.url, 'packagist-url');
  const user = usableToken(update.user, 'packagist-user');
  const token = usableToken(update.token, 'packagist-token');
  const { second, timeout } = { ...REAL_TIME, ...update.timing };
  const route = { timeout, send: await fetchFor(url, update.env ?? {}) };
  const send = (): Promise<Answer> => ask({ ...update, url, user, token }, route);

  let answer = await send();
  for (const pause of PAUSES) {
    if (!isTransient(answer) || answer.retryAfter > LONGEST_PAUSE) break;
    await sleep(Math.max(pause, answer.retryAfter) * second);
    answer = await send();
  }
  if (answer.queued) return;

  const outcome = answer.status ? `answered ${answer.status}` : 'could not be reached:';
  const words = answer.text && ` ${quoteReply(answer.text, token)}`;
  const Failure = answer.status === 404 ? UnknownPackageError : UserError;
  throw new Failure(
    `Could not queue an update of ${quote(update.repository)}: ${quote(url)} ${outcome}${words}. ${remedy(answer, user)}`,
  );
}

/** Names the contact if mail to it could arrive, which rules out a bot's and a machine's own address. */
function userAgent(contact = ''): string {
  const isWellFormed = /^[\w.+-]+@[a-z\d-]+(\.[a-z\d-]+)+$/i.test(contact);
  const isUnread =
    /no-?reply|^actions?@github\.com$|\.(local|localdomain|localhost|internal|invalid|lan)$/i.test(
      contact,
    );
  return isWellFormed && !isUnread ? `composer-release (mailto=${contact})` : 'composer-release';
}

async function ask(
  update: PackagistUpdate,
  route: { timeout: number; send: typeof fetch },
): Promise<Answer> {
  const request: RequestInit = {
    method: 'POST',
    // A redirect would turn the request into a GET, or drop its credentials.
    redirect: 'manual',
    headers: {
      authorization: `Bearer ${update.user}:${update.token}`,
      // Packagist refuses this type when it has a charset.
      'content-type': 'application/json',
      'user-agent': userAgent(update.contact),
    },
    body: JSON.stringify({ repository: update.repository }),
  };
  try {
    const reply = await fetchWhole(`${update.url}/api/update-package`, request, route);
    const { status, message } = fieldsOf(await reply.json().catch(() => undefined));
    return {
      status: reply.status,
      queued: reply.ok && status === 'success',
      text: typeof message === 'string' ? message : '',
      retryAfter: Number(reply.headers.get('retry-after')) || 0,
    };
  } catch (error) {
    return { queued: false, text: messageOf(error), retryAfter: 0 };
  }
}

function isTransient({ status }: Answer): boolean {
  return status === undefined || status === 429 || status >= 500;
}

function remedy(answer: Answer, user: string): string {
  if (isTransient(answer)) return 'Check packagist-url, and run again later.';
  if (answer.status === 401 || answer.status === 403) {
    return `Check that packagist-token is the API token of packagist-user ${quote(user)}; the safe token is enough.`;
  }
  if (answer.status === 404) {
    return `Submit the repository there once, make packagist-user ${quote(user)} one of its maintainers, and check packagist-url.`;
  }
  return 'That does not confirm an update. Check that packagist-url is the base address of a Packagist server.';
}
