import type { GitHub, PullRequest } from '../hosting/github.js';
import { groupChanges, labelOf, mentionedPull, type Change, type Commit } from '../plan/changes.js';
import { PLAIN_TAGS } from '../version/tag-names.js';
import { originApi } from '../workspace/github.js';
import type { Workspace } from '../workspace/workspace.js';
import { readCommits } from './commit-log.js';
import { readTags } from './tags.js';

const CLOCK_MARGIN_SECONDS = 24 * 60 * 60;

/** The commits since a release, and what is known of their pull requests. */
export class History {
  private readonly pulls = new Map<string, PullRequest>();
  /** Commits that may belong to a labelled pull request which was merged by rebase. */
  private readonly doubtful = new Map<string, { pull: PullRequest; run: string[] }>();
  private api: GitHub | undefined;

  private constructor(
    private readonly workspace: Workspace,
    private readonly head: string,
    private readonly commits: readonly Commit[],
    private readonly inLinked: readonly Change[],
  ) {}

  static async read(
    workspace: Workspace,
    since: string | undefined,
    head: string,
  ): Promise<History> {
    const commits = await readCommits(workspace.main, {
      since,
      head,
      directory: workspace.layout.directory,
    });
    const inLinked: Change[] = [];
    for (const clone of workspace.linked) {
      const { last } = await readTags(clone, PLAIN_TAGS);
      const tip = clone.repository.head;
      const own = await readCommits(clone, { since: last?.commit, head: tip, directory: '.' });
      const changes = groupChanges(own, tip, { pulls: new Map(), labelNames: [] });
      inLinked.push(...changes.map((change) => ({ ...change, repository: clone.path })));
    }
    return new History(workspace, head, commits, inLinked);
  }

  get changes(): Change[] {
    const attribution = { pulls: this.pulls, labelNames: this.workspace.settings.labels };
    return [...groupChanges(this.commits, this.head, attribution), ...this.inLinked];
  }

  /** Lists the merged pull requests, a hundred to a request, and not commit by commit. */
  async addPullRequests(): Promise<void> {
    const { run, reporter, settings } = this.workspace;
    if (this.commits.length === 0) return;
    this.api = await originApi(this.workspace);
    const event = run.pullRequest;
    // The event is the only source for an open pull request, and the list can lag behind a merge.
    if (event && (this.api || !event.isMerged)) {
      this.pulls.set(event.isMerged ? event.mergeCommit : this.head, event);
    }
    if (!this.api) {
      const cause = settings.token ? 'origin is not on the GitHub server' : 'there is no token';
      reporter.notice(`Pull request labels are skipped, since ${cause}.`);
      return;
    }
    const oldest = this.commits.reduce((time, commit) => Math.min(time, commit.time), Infinity);
    const since = new Date((oldest - CLOCK_MARGIN_SECONDS) * 1000);
    for (const pull of await this.api.mergedPullRequests(since))
      this.pulls.set(pull.mergeCommit, pull);
    this.findDoubtful();
  }

  /** Asks whether a change belongs to a rebased pull request; false if there was nothing to ask. */
  async clarify({ commit }: Change): Promise<boolean> {
    const { pull, run } = this.doubtful.get(commit) ?? {};
    if (!pull || !run || !this.api) return false;
    // Its commits are the start of the run. Mostly they are all of it, so that is tried first.
    let inside = 0;
    let outside = run.length;
    for (let probe = outside - 1; inside < outside; probe = (inside + outside) >> 1) {
      const numbers = await this.api.pullRequestsOf(run[probe] as string);
      if (numbers.includes(pull.number)) inside = probe + 1;
      else outside = probe;
    }
    for (const id of run) this.doubtful.delete(id);
    for (const id of run.slice(0, inside)) this.pulls.set(id, pull);
    return true;
  }

  /** The list names only a pull request's last commit, so the plain commits before it are in doubt. */
  private findDoubtful(): void {
    const plain = new Map(
      this.commits.filter(({ parents }) => parents.length < 2).map((each) => [each.id, each]),
    );
    for (const [tip, pull] of this.pulls) {
      const last = plain.get(tip);
      const isSquashed = last && mentionedPull(last.message).number === pull.number;
      if (!last || isSquashed || !labelOf(pull, this.workspace.settings.labels)) continue;
      const run: string[] = [];
      let commit = plain.get(last.parents[0] ?? '');
      for (; commit && !this.pulls.has(commit.id); commit = plain.get(commit.parents[0] ?? '')) {
        run.push(commit.id);
        this.doubtful.set(commit.id, { pull, run });
      }
    }
  }
}
