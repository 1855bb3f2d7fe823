import { originApi } from '../../context/host.js';
import type { Repositories } from '../../context/repositories.js';
import { quote, UserError } from '../../errors.js';
import { CLOCK_MARGIN_SECONDS, type LoggedCommit } from '../../git/history/commit-log.js';
import { tipOf } from '../../git/refs.js';
import { PullRequestsOff } from '../../hosting/failures.js';
import type { HostedRepository, PullRequest } from '../../hosting/hosted-repository.js';
import type { PullReply } from '../../hosting/replies.js';
import { labelOf } from '../../plan/changes/changes.js';
import { mentionedPull } from '../../plan/changes/commit-messages.js';
import type { Reporter } from '../../reporter.js';
import { QUEUE_BRANCH } from '../../settings/subject.js';
import { shortId } from '../../text.js';

/** The API's list lags by seconds, so only the newest merges can be missing from it. */
const MOST_LAGGING = 10;
const LONGEST_LAG_SECONDS = 10 * 60;

/** What is known of the pull requests of some commits, which are given newest first. */
export class PullRequests {
  readonly byCommit = new Map<string, PullRequest>();
  /** Commits that may belong to a labelled pull request which was merged by rebase. */
  private readonly doubtful = new Map<string, { pull: PullRequest; run: LoggedCommit[] }>();
  private api: HostedRepository | undefined;
  private isLoaded = false;

  constructor(
    private readonly repositories: Repositories,
    private readonly head: string,
    private readonly commits: readonly LoggedCommit[],
  ) {}

  /** Lists the merged pull requests, a hundred to a request, and not commit by commit. */
  async load(reporter: Pick<Reporter, 'info' | 'notice'>): Promise<void> {
    const { run, settings } = this.repositories;
    if (this.commits.length === 0 || this.isLoaded) return;
    this.isLoaded = true;
    this.api = await originApi(this.repositories);
    const { kind, pullRequest: event, queued } = run.subject;
    // The event is the only source for an open pull request, and the list can lag behind a merge.
    if (event && (this.api || kind === 'change'))
      this.byCommit.set(event.mergeCommit || this.head, event);
    if (!this.api) {
      const cause = settings.token ? `origin is not on ${run.serverUrl}` : 'there is no token';
      reporter.notice(`Pull request labels are skipped, since ${cause}.`);
      return;
    }
    const oldest = this.commits.reduce((time, commit) => Math.min(time, commit.time), Infinity);
    try {
      const listed = await this.api.mergedPullRequests(
        new Date((oldest - CLOCK_MARGIN_SECONDS) * 1000),
      );
      for (const pull of listed) this.byCommit.set(pull.mergeCommit, pull);
    } catch (error) {
      if (!(error instanceof PullRequestsOff) || settings.publish === 'pull-request') throw error;
      return reporter.info('Pull requests are switched off, so the commits alone decide.');
    }
    if (queued) await this.askForQueued(this.api, queued.branch);
    await this.askForUnlisted(this.api);
    this.findDoubtful();
  }

  /** Asks whether a commit belongs to a rebased pull request; false if there was nothing to ask. */
  async clarify(commit: string): Promise<boolean> {
    const { pull, run } = this.doubtful.get(commit) ?? {};
    if (!pull || !run || !this.api) return false;
    const inside = await this.api.countRebased(pull.number, run);
    for (const { id } of run) this.doubtful.delete(id);
    for (const { id } of run.slice(0, inside)) this.byCommit.set(id, pull);
    return true;
  }

  /** Takes the commits that a merge queue has put on top of its base for their pull requests'. */
  private async askForQueued(api: HostedRepository, ownBranch: string): Promise<void> {
    const { main, branch } = this.repositories;
    const refs = await main.refs();
    // Each entry has a branch, which ends in its last commit and has its number in the name.
    const numbers = new Map<string, number>();
    for (const [name, tip] of [...refs.branches, [ownBranch, this.head] as const]) {
      const number = QUEUE_BRANCH.exec(name)?.groups?.number;
      if (number) numbers.set(tip, Number(number));
    }
    const byId = new Map(this.commits.map((each) => [each.id, each]));
    let pull: PullReply | undefined;
    let commit = byId.get(this.head);
    for (
      ;
      commit && commit.id !== tipOf(refs, branch);
      commit = byId.get(commit.parents[0] ?? '')
    ) {
      const number = numbers.get(commit.id) ?? mentionedPull(commit.message).number;
      if (number !== undefined) pull = await api.pullRequest(number);
      if (pull) this.byCommit.set(commit.id, { ...pull, mergeCommit: commit.id });
    }
  }

  /** Asks by number for the newest pull requests that a commit names and the list lacks. */
  private async askForUnlisted(api: HostedRepository): Promise<void> {
    const listed = new Set([...this.byCommit.values()].map(({ number }) => number));
    const unlisted = this.commits.flatMap(({ id, message, time }) => {
      const { number } = mentionedPull(message);
      return number && !listed.has(number) && !this.byCommit.has(id) ? [{ id, number, time }] : [];
    });
    const ask = async ({ id, number, time }: (typeof unlisted)[number]): Promise<void> => {
      const pull = await api.settledPullRequest(number);
      if (pull?.mergeCommit === id) this.byCommit.set(id, { ...pull, mergeCommit: id });
      const label = pull?.isOpen && labelOf(pull, this.repositories.settings.labels);
      if (!label || Date.now() / 1000 - time > LONGEST_LAG_SECONDS) return;
      throw new UserError(
        `Commit ${shortId(id)} names #${number}, which has the label ${quote(label.name)}, but ${api.host.name} does not show it as merged yet. Run again in a moment, or set bump.`,
      );
    };
    await Promise.all(unlisted.slice(0, MOST_LAGGING).map(ask));
  }

  /** The list names only a pull request's last commit, so the plain commits before it are in doubt. */
  private findDoubtful(): void {
    const plain = new Map(
      this.commits.filter(({ parents }) => parents.length < 2).map((each) => [each.id, each]),
    );
    for (const [tip, pull] of this.byCommit) {
      const last = plain.get(tip);
      const isSquashed = last && mentionedPull(last.message).number === pull.number;
      if (
        !last ||
        isSquashed ||
        ('isOpen' in pull && pull.isOpen) ||
        !labelOf(pull, this.repositories.settings.labels)
      )
        continue;
      const run: LoggedCommit[] = [];
      let commit = plain.get(last.parents[0] ?? '');
      for (; commit && !this.byCommit.has(commit.id); commit = plain.get(commit.parents[0] ?? '')) {
        run.push(commit);
        this.doubtful.set(commit.id, { pull, run });
      }
    }
  }
}
