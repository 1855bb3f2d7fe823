import { quote, UserError } from '../errors.js';
import { openApi } from './client.js';
import {
  alreadyExists,
  explain,
  PullRequestsOff,
  refusalOf,
  type ApiAccess,
  type ApiCall,
} from './failures.js';
import type { Fields, Host, RepositoryApi, WrittenCommit } from './host.js';
import { Releases, type EnsuredRelease, type HeldAssets, type NewRelease } from './releases.js';
import { readPull, type PullReply } from './replies.js';
import {
  baseAddress,
  fieldsOf,
  REAL_TIME,
  shorten,
  usableToken,
  type Timing,
} from './transport.js';

export interface HostSettings extends ApiAccess {
  host: Host;
  onWait?: (message: string) => void;
  timing?: Partial<Timing>;
}

export interface PullRequest {
  number: number;
  title: string;
  labels: string[];
  author?: string;
  /** Its branch, where that is known and not in a fork. */
  branch?: string;
  mergeCommit: string;
}

export interface PullRequestLink {
  number: number;
  url: string;
}

export interface PullRequestDraft {
  head: string;
  base: string;
  title: string;
  body: string;
}

const LONGEST_PULL_REQUEST_BODY = 65_536;
const MOST_TRIES_AFTER_A_MERGE = 4;
const LAG_SECONDS = 0.5;
const READING: ApiCall = { goal: 'read the pull requests', permission: 'pull-requests: read' };

/** One repository on a host. Every reply is checked, whatever filter or order was asked for. Every failure is a `UserError`. */
export class HostedRepository {
  readonly host: Host;
  private readonly access: ApiAccess;
  private readonly api: RepositoryApi;

  constructor({ onWait, timing, ...access }: HostSettings) {
    if (!/^[^/]+\/[^/]+$/.test(access.repository)) {
      throw new UserError(
        `${quote(access.repository)} is not a ${access.host.name} repository. Write it as owner/name.`,
      );
    }
    this.host = access.host;
    this.access = {
      ...access,
      apiUrl: baseAddress(access.apiUrl, 'GITHUB_API_URL'),
      token: usableToken(access.token, access.tokenSetting),
    };
    this.api = openApi({
      ...this.access,
      host: this.host,
      onWait,
      timing: { ...REAL_TIME, ...timing },
    });
  }

  /** Whether the host says that the token may not push. Any doubt is left to the push. */
  async isReadOnly(): Promise<boolean> {
    return fieldsOf((await this.describe()).permissions).push === false;
  }

  /** Those last updated at or after `since`, which includes all that were merged since then. */
  mergedPullRequests(since: Date): Promise<PullRequest[]> {
    return this.attempt(READING, async () => {
      // One that is updated while we page moves the others along, so some come twice.
      const found = new Map<number, PullRequest>();
      let isInOrder = true;
      for await (const page of this.api.pages('/pulls', {
        state: 'closed',
        ...this.host.lastUpdatedFirst,
      })) {
        const pulls = page.map(readPull);
        for (const { number, title, labels, author, head, mergeCommit, updated } of pulls) {
          if (mergeCommit && updated >= since)
            found.set(number, { number, title, labels, author, branch: head, mergeCommit });
        }
        isInOrder &&= pulls.every(
          ({ updated }, index) => updated <= (pulls[index - 1]?.updated ?? updated),
        );
        if (isInOrder && pulls.some(({ updated }) => updated < since)) break;
      }
      return [...found.values()];
    });
  }

  /** One pull request by its number, unless that is an issue's. */
  pullRequest(number: number): Promise<PullReply | undefined> {
    return this.attempt(READING, async () => {
      const data = await this.api.find('/pulls/{number}', { number });
      return data === undefined ? undefined : readPull(data);
    });
  }

  /** The same just after a merge, when the API may lag behind. One that looks open is asked for again a few times. */
  async settledPullRequest(number: number): Promise<PullReply | undefined> {
    for (let tries = 1; ; tries++) {
      const pull = await this.pullRequest(number);
      if (!pull?.isOpen || tries === MOST_TRIES_AFTER_A_MERGE) return pull;
      await this.api.wait(tries * LAG_SECONDS);
    }
  }

  /** Has the host make a commit again in its own name. Returns its id if the host has signed it. */
  async signedCopy(commit: {
    tree: string;
    parents: string[];
    message: string;
  }): Promise<string | undefined> {
    if (!this.host.signsCommits) return undefined;
    const made = await this.api.send('POST', '/git/commits', { ...commit }).catch(() => undefined);
    const { sha, verification } = fieldsOf(made);
    return fieldsOf(verification).verified === true && /^[0-9a-f]{40,}$/.test(String(sha))
      ? String(sha)
      : undefined;
  }

  /** How many of the commits before a rebased pull request's last one are its own. They come newest first. */
  countRebased(pull: number, before: readonly WrittenCommit[]): Promise<number> {
    return this.attempt(READING, () => this.host.countRebased(this.api, pull, before));
  }

  /** Finds the open pull request from one branch of this repository to another. */
  async openPullRequest(head: string, base: string): Promise<PullRequestLink | undefined> {
    const pull = await this.attempt(READING, () => this.findOpen(head, base));
    return pull && linkTo(pull);
  }

  /** Opens the pull request, or brings the open one up to date. */
  savePullRequest({ head, base, title, ...draft }: PullRequestDraft): Promise<PullRequestLink> {
    const body = shorten(
      draft.body,
      LONGEST_PULL_REQUEST_BODY,
      'The rest is too long to show here.',
    );
    const goal = `save the pull request from ${quote(head)} to ${quote(base)}`;
    return this.attempt({ goal, permission: 'pull-requests: write' }, async () => {
      let pull = await this.findOpen(head, base);
      try {
        if (!pull)
          return linkTo(
            readPull(await this.api.send('POST', '/pulls', { head, base, title, body })),
          );
      } catch (error) {
        pull = alreadyExists(error) ? await this.findOpen(head, base) : undefined;
        if (!pull) throw error;
      }
      if (pull.title === title && asTyped(pull.body) === asTyped(body)) return linkTo(pull);
      return linkTo(await this.updatePull(pull.number, { title, body }));
    });
  }

  async closePullRequest(number: number): Promise<void> {
    const goal = `close pull request #${number}`;
    await this.attempt({ goal, permission: 'pull-requests: write' }, () =>
      this.updatePull(number, { state: 'closed' }),
    );
  }

  /** Push the tag first: the host would create a missing one on the default branch. */
  ensureRelease(release: NewRelease): Promise<EnsuredRelease> {
    const verb = release.assets?.length ? 'upload the files of' : 'create';
    const goal = `${verb} the Release for ${quote(release.tag)}`;
    return this.attempt({ goal, permission: 'contents: write' }, () =>
      new Releases(this.api, this.host).ensure(release),
    );
  }

  assetsOf(tag: string): Promise<HeldAssets | undefined> {
    return this.attempt(
      { goal: `read the Release for ${quote(tag)}`, permission: 'contents: write' },
      () => new Releases(this.api, this.host).assetsOf(tag),
    );
  }

  private async findOpen(head: string, base: string): Promise<PullReply | undefined> {
    const [owner] = this.access.repository.split('/');
    for await (const page of this.api.pages('/pulls', {
      state: 'open',
      head: `${owner}:${head}`,
      base,
    })) {
      const own = page
        .map(readPull)
        .find((each) => each.isOpen && each.head === head && each.base === base);
      if (own) return own;
    }
    return undefined;
  }

  private async updatePull(
    number: number,
    change: { title: string; body: string } | { state: 'closed' },
  ): Promise<PullReply> {
    return readPull(await this.api.send('PATCH', '/pulls/{number}', { number, ...change }));
  }

  private async attempt<Result>(attempt: ApiCall, work: () => Promise<Result>): Promise<Result> {
    try {
      return await work();
    } catch (error) {
      const isUnlisted =
        attempt.permission.startsWith('pull-requests') && refusalOf(error)?.status === 404;
      // Where they are switched off, their list answers just as for a repository that the token cannot see.
      if (isUnlisted && (await this.describe()).has_pull_requests === false)
        throw new PullRequestsOff(this.access.repository);
      throw explain(error, attempt, this.access);
    }
  }

  /** What the host says of the repository; nothing if it cannot be asked. */
  private async describe(): Promise<Fields> {
    return fieldsOf(
      await this.api.send('GET', '', { request: { retries: 0 } }).catch(() => undefined),
    );
  }
}

function linkTo({ number, url }: PullReply): PullRequestLink {
  return { number, url };
}

/** GitHub's editor saves a body with CRLF. */
function asTyped(body: string): string {
  return body.replaceAll('\r\n', '\n').trim();
}
