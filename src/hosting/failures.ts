import { messageOf, quote, UserError } from '../errors.js';
import { BY_SETTING_NAME, type Wording } from '../reporter.js';
import { fieldsOf, quoteReply } from './transport.js';

export interface ApiCall {
  /** Completes "Could not …". */
  goal: string;
  permission: 'contents: write' | 'pull-requests: read' | 'pull-requests: write';
}

export interface ApiAccess {
  host: { name: string };
  apiUrl: string;
  repository: string;
  token: string;
  tokenSetting: 'token' | 'split-token';
  wording?: Wording;
}

/** A reply with a good status that does not hold what the host documents. */
export class MalformedReply extends Error {}

export class PullRequestsOff extends UserError {
  constructor(repository: string) {
    super(
      `Pull requests are switched off in ${quote(repository)}. Turn them on in its settings, or use "publish: push".`,
    );
  }
}

interface Refusal {
  status: number;
  headers: Record<string, unknown>;
  /** The host's message, with those of a failed validation. */
  text: string;
}

export function refusalOf(error: unknown): Refusal | undefined {
  const { status, headers, data } = fieldsOf(fieldsOf(error).response);
  if (typeof status !== 'number') return undefined;
  const { message, errors } = fieldsOf(data);
  const details = (Array.isArray(errors) ? errors : []).map((entry: unknown) => {
    const { message, field, code } = fieldsOf(entry);
    return typeof entry === 'string' ? entry : (message ?? [field, code].join(' ').trim());
  });
  const parts = [message, ...details].filter((part) => typeof part === 'string');
  return { status, headers: fieldsOf(headers), text: parts.join(': ') };
}

export function alreadyExists(error: unknown): boolean {
  const refusal = refusalOf(error);
  return (
    refusal?.status === 409 || (refusal?.status === 422 && /already[ _]exists/i.test(refusal.text))
  );
}

export function explain(error: unknown, attempt: ApiCall, access: ApiAccess): UserError {
  if (error instanceof UserError) return error;
  const failure = `Could not ${attempt.goal} in ${quote(access.repository)}`;
  if (error instanceof MalformedReply) {
    return new UserError(
      `${failure}: the reply from ${quote(access.apiUrl)} is empty or malformed. Check that GITHUB_API_URL is ${access.host.name}'s API address, then run again.`,
    );
  }
  const refusal = refusalOf(error);
  if (!refusal) {
    return new UserError(
      `${failure}: the request to ${quote(access.apiUrl)} failed with ${quoteReply(messageOf(error), access.token)}. Check the network and GITHUB_API_URL, then run again.`,
    );
  }
  const words = refusal.text && ` ${quoteReply(refusal.text, access.token)}`;
  return new UserError(`${failure}: ${access.host.name} answered ${refusal.status}${words}.`, {
    subject: access.repository,
    remedy: remedy(refusal, attempt, access),
  });
}

function remedy(
  refusal: Refusal,
  { permission }: ApiCall,
  { host, tokenSetting, wording = BY_SETTING_NAME }: ApiAccess,
): string {
  const { status, text } = refusal;
  if (isRateLimit(refusal)) {
    return `The rate limit for ${tokenSetting} is reached. Run again ${whenLimitEnds(refusal)}.`;
  }
  if (status === 401) return `The ${tokenSetting} is wrong or has expired. Set a valid one.`;
  if (status === 403 && /not permitted to create or approve pull requests/i.test(text)) {
    return `Turn on "Allow GitHub Actions to create and approve pull requests" under Settings > Actions > General, in the repository and its organisation, or set ${wording.secret(tokenSetting)} to an App or personal token.`;
  }
  if ([403, 423].includes(status) && /\barchived\b/i.test(text)) {
    return 'Unarchive the repository in its settings, then run again.';
  }
  if (status === 403 || status === 404) {
    const where =
      tokenSetting === 'token'
        ? 'in a workflow, add that under "permissions:"'
        : "a workflow's own token reaches no other repository";
    return `Check the repository's name, and give ${tokenSetting} the permission "${permission}" on it; ${where}.`;
  }
  if (/upload assets to an immutable release/i.test(text))
    return 'It was published without that file. Take the file out of assets for this run, or release a higher version.';
  if (/immutable release/i.test(text)) {
    return 'GitHub never frees such a tag name. Release a higher version.';
  }
  return status >= 500
    ? `Retrying did not help. Run again when ${host.name} has recovered.`
    : `Mend what ${host.name} names, checking the repository's rules as well, then run again.`;
}

function isRateLimit({ status, headers, text }: Refusal): boolean {
  const limited = headers['retry-after'] || headers['x-ratelimit-remaining'] === '0';
  return status === 429 || (status === 403 && (Boolean(limited) || /rate limit/i.test(text)));
}

function whenLimitEnds({ headers }: Refusal): string {
  const seconds = Number(headers['retry-after']);
  const end = new Date(
    seconds > 0 ? Date.now() + seconds * 1000 : Number(headers['x-ratelimit-reset']) * 1000,
  );
  return Number.isNaN(end.getTime()) ? 'later' : `after ${end.toISOString().slice(0, 19)}Z`;
}
