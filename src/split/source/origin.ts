import { addTo } from '../../collections.js';
import { once } from '../../concurrency.js';
import type { Clone } from '../../git/clone.js';
import { standingOf } from '../../git/history/standing.js';
import { allTips, tipOf } from '../../git/refs.js';
import { authorshipOf } from '../splitsh-rules.js';
import type { Publication } from './publication.js';

/** What origin holds, beside the commit that is being published. Each question is asked once. */
export class OriginView {
  constructor(
    private readonly clone: Clone,
    private readonly publication: Publication,
  ) {}

  /** Its refs. They are read again after the mirrors', so that no mirror holds anything later. */
  readonly refs = once(() => this.clone.refreshRefs());

  readonly standing = once(async () => {
    const { commit, builtOn, branch, isPullRequest } = this.publication;
    await this.refs();
    return standingOf(this.clone, { commit: builtOn ?? commit, branch, isPullRequest });
  });

  /** The tip of a branch, fetched. By default that is the branch being published. */
  async tip(branch = this.publication.branch): Promise<string | undefined> {
    const tip = tipOf(await this.refs(), branch);
    if (tip !== undefined) await this.clone.obtain([tip]);
    return tip;
  }

  /** Whether the commit, or the one that it was built on, is its branch's tip. */
  async isNewest(): Promise<boolean> {
    const { commit, builtOn, branch } = this.publication;
    return tipOf(await this.refs(), branch) === (builtOn ?? commit);
  }

  /** Whether the branch has moved on from this commit. */
  readonly isOvertaken = once(async () => {
    const { commit, builtOn } = this.publication;
    const tip = await this.tip();
    if (tip === undefined || tip === commit || tip === builtOn) return false;
    return this.clone.isAncestor(commit, tip);
  });

  /** Whether the default branch is being published, which a mirror's configured `branch` follows. */
  async isOnDefaultBranch(): Promise<boolean> {
    return (await this.refs()).defaultBranch === this.publication.branch;
  }

  /** Fetches the whole history, and returns the published commit and those of all branches and tags. */
  readonly fetchAll = once(async () => {
    const { clone } = this;
    const tips = allTips(await this.refs());
    await clone.completeHistory();
    await clone.obtain(tips);
    const objects = await clone.objects.reader.readAll(tips);
    const commits = objects.flatMap((object) => (object?.type === 'commit' ? object.id : []));
    return [...new Set([this.publication.commit, ...commits])];
  });

  private readonly commits = once(async () => {
    const heads = await this.fetchAll();
    return new Set(await this.clone.git.lines(['rev-list', '--stdin'], `${heads.join('\n')}\n`));
  });

  private readonly authors = once(async () => {
    const commits = await this.clone.objects.reader.requireAll([...(await this.commits())]);
    const byAuthor = new Map<string, string[]>();
    for (const { id, content } of commits) addTo(byAuthor, authorshipOf(content).author, id);
    return byAuthor;
  });

  /** Whether `fetchAll` leads to the commit. One that only lies about in the clone does not count. */
  async holds(commit: string): Promise<boolean> {
    return (await this.commits()).has(commit);
  }

  /** All commits with this author and author date, newest first. It takes the whole history. */
  async writtenAs(author: string): Promise<string[]> {
    return (await this.authors()).get(author) ?? [];
  }
}
