import { setTimeout as sleep } from 'node:timers/promises';
import { quote, UserError } from '../errors.js';
import { connect, type Client } from './github-client.js';
import {
  alreadyExists,
  explain,
  MalformedReply,
  PullRequestsOff,
  refusalOf,
  type ApiAccess,
  type ApiCall,
} from './github-failures.js';
import { Releases, type EnsuredRelease, type NewRelease } from './github-releases.js';
import { listOf, readPull, type PullReply } from './github-replies.js';
import {
  baseAddress,
  fieldsOf,
  REAL_TIME,
  shorten,
  usableToken,
  type Timing,
} from './transport.js';

export interface GitHubSettings extends ApiAccess {
  onWait?: (message: string) => void;
  timing?: Partial<Timing>;
}

export interface PullRequest {
  number: number;
  title: string;
  labels: string[];
  author?: string;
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
const LAG_MS = 500;
const READING: ApiCall = { goal: 'read the pull requests', permission: 'pull-requests: read' };

/** One repository on GitHub. Every failure is a `UserError`. */
export class GitHub {
  private readonly access: ApiAccess;
  private readonly client: Client;
  private readonly releases: Releases;
  private readonly place: { owner: string; repo: string };

  constructor({ onWait, timing, ...access }: GitHubSettings) {
    const [owner, repo, ...more] = access.repository.split('/');
    if (!owner || !repo || more.length > 0) {
      throw new UserError(
        `${quote(access.repository)} is not a GitHub repository. Write it as owner/name.`,
      );
    }
    this.place = { owner, repo };
    this.access = {
      ...access,
      apiUrl: baseAddress(access.apiUrl, 'GITHUB_API_URL'),
      token: usableToken(access.token, access.tokenSetting),
    };
    const time = { ...REAL_TIME, ...timing };
    this.client = connect({ ...this.access, onWait, timing: time });
    this.releases = new Releases(this.client, this.place, time);
  }

  /** Those last updated at or after `since`, which includes all that were merged since then. */
  mergedPullRequests(since: Date): Promise<PullRequest[]> {
    return this.attempt(READING, async () => {
      // One that is updated while we page moves the others along, so some come twice.
      const found = new Map<number, PullRequest>();
      const query = { state: 'closed', sort: 'updated', direction: 'desc' };
      for await (const pull of this.pulls('/repos/{owner}/{repo}/pulls', query)) {
        const { number, title, labels, author, mergeCommit, updated } = pull;
        if (updated < since) break;
        if (mergeCommit) found.set(number, { number, title, labels, author, mergeCommit });
      }
      return [...found.values()];
    });
  }

  /**
   * One pull request by its number. Just after a merge the API may lag behind, so one that
   * looks open is asked for again a few times.
   */
  settledPullRequest(number: number): Promise<PullReply | undefined> {
    return this.attempt(READING, async () => {
      for (let tries = 1; ; tries++) {
        const pull = await this.findPull(number);
        if (!pull?.isOpen || tries === MOST_TRIES_AFTER_A_MERGE) return pull;
        await sleep(tries * LAG_MS);
      }
    });
  }

  /** The numbers of the merged pull requests that brought a commit in. */
  pullRequestsOf(commit: string): Promise<number[]> {
    return this.attempt(READING, async () => {
      const numbers: number[] = [];
      const route = '/repos/{owner}/{repo}/commits/{commit}/pulls';
      for await (const pull of this.pulls(route, { commit })) {
        if (pull.mergeCommit) numbers.push(pull.number);
      }
      return numbers;
    });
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
        if (!pull) {
          const created = await this.client.rest.pulls.create({
            ...this.place,
            head,
            base,
            title,
            body,
          });
          return linkTo(readPull(created.data));
        }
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

  /** Push the tag first: GitHub would create a missing one on the default branch. */
  ensureRelease(release: NewRelease): Promise<EnsuredRelease> {
    const goal = `create the Release for ${quote(release.tag)}`;
    return this.attempt({ goal, permission: 'contents: write' }, () =>
      this.releases.ensure(release),
    );
  }

  private async findPull(number: number): Promise<PullReply | undefined> {
    try {
      return readPull(
        (await this.client.rest.pulls.get({ ...this.place, pull_number: number })).data,
      );
    } catch (error) {
      // The number is that of an issue.
      if (refusalOf(error)?.status === 404) return undefined;
      throw error;
    }
  }

  private async findOpen(head: string, base: string): Promise<PullReply | undefined> {
    // Without the owner, GitHub ignores `head` and lists every pull request.
    const query = { state: 'open', head: `${this.place.owner}:${head}`, base };
    for await (const pull of this.pulls('/repos/{owner}/{repo}/pulls', query)) return pull;
    return undefined;
  }

  private async updatePull(
    number: number,
    change: { title: string; body: string } | { state: 'closed' },
  ): Promise<PullReply> {
    const request = { ...this.place, pull_number: number, ...change };
    return readPull((await this.client.rest.pulls.update(request)).data);
  }

  /** Octokit's own paging takes an empty reply or a 409 for an empty list, hiding the failure. */
  private async *pulls(route: string, query: Record<string, string>): AsyncGenerator<PullReply> {
    const seen = new Set<string>();
    let reply = await this.client.request(`GET ${route}`, {
      ...this.place,
      ...query,
      per_page: 100,
    });
    for (;;) {
      yield* listOf(reply.data).map(readPull);
      const next = /<([^<>]+)>;\s*rel="next"/.exec(reply.headers.link ?? '')?.[1];
      if (!next) return;
      if (seen.has(next) || !URL.canParse(next)) throw new MalformedReply();
      seen.add(next);
      // Whatever host the link names, the token goes only to the one that we were given.
      const { pathname, search } = new URL(next);
      reply = await this.client.request(
        `GET ${new URL(this.access.apiUrl).origin}${pathname}${search}`,
      );
    }
  }

  private async attempt<Result>(attempt: ApiCall, work: () => Promise<Result>): Promise<Result> {
    try {
      return await work();
    } catch (error) {
      const isUnlisted =
        attempt.permission.startsWith('pull-requests') && refusalOf(error)?.status === 404;
      if (isUnlisted && (await this.lacksPullRequests()))
        throw new PullRequestsOff(this.access.repository);
      throw explain(error, attempt, this.access);
    }
  }

  /** Their list answers 404 then, just as for a repository that the token cannot see. */
  private async lacksPullRequests(): Promise<boolean> {
    const reply = await this.client.rest.repos.get({ ...this.place }).catch(() => undefined);
    return fieldsOf(reply?.data).has_pull_requests === false;
  }
}

function linkTo({ number, url }: PullReply): PullRequestLink {
  return { number, url };
}

/** GitHub's editor saves a body with CRLF. */
function asTyped(body: string): string {
  return body.replaceAll('\r\n', '\n').trim();
}
