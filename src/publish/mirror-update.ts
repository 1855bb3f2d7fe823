import { branchRef } from '../git/refs.js';
import type { Mirror } from '../project/project.js';
import type { SplitFolder } from '../split/source/folder-trees.js';
import type { MirrorRemote } from '../split/mirror/mirror-remote.js';
import { prepareUpdate } from '../split/prepare-update.js';
import type { Publication } from '../split/source/publication.js';
import { SplitSource } from '../split/source/source.js';
import type { MirrorUpdate } from '../split/mirror-job.js';
import type { SourceTools } from '../split/source/source-tools.js';

/** A planned mirror, opened, with its folder as its own repository calls it. */
export interface Target extends SplitFolder {
  mirror: Mirror;
  remote: MirrorRemote;
  /** Undefined where only its branch is updated. */
  tag: string | undefined;
  /** `unchanged` leaves it without the release's tag. */
  isUnchanged: boolean;
}

/** What one repository publishes to its mirrors: a commit, and perhaps one more for their branches. */
export class MirrorSources {
  private readonly first: SplitSource;
  private readonly second: SplitSource | undefined;

  constructor(
    targets: readonly Target[],
    readonly tools: SourceTools,
    private readonly publication: Publication,
    private readonly next: string | undefined,
  ) {
    const empty = targets.filter(
      ({ mirror, remote }) => mirror.mode === 'history' && remote.refs.branches.size === 0,
    );
    this.first = new SplitSource(tools, publication, targets, empty);
    this.second =
      next === undefined
        ? undefined
        : new SplitSource(tools, { ...publication, commit: next, tag: undefined }, targets, empty);
  }

  /** The same for one mirror, with nothing remembered of what origin held. */
  afresh(target: Target): MirrorSources {
    return new MirrorSources([target], this.tools, this.publication, this.next);
  }

  /** Checks a mirror, and builds all that it lacks as one update. */
  async updateFor(target: Target): Promise<MirrorUpdate> {
    const { first, second, publication } = this;
    const { remote, tag, mirror } = target;
    const tagged = await prepareUpdate(first, target, remote, tag);
    const branch = mirror.branch ?? publication.branch;
    if (!second || branch === undefined) return tagged;

    const moved = tagged.refs.find(({ ref }) => ref === branchRef(branch));
    const prepareBranch = (): Promise<MirrorUpdate> =>
      prepareUpdate(second, target, remote, undefined);
    const onward = await (moved
      ? remote.assuming(branch, moved.id, prepareBranch)
      : prepareBranch());
    if (onward.refs.length === 0)
      return { ...tagged, heldBack: tagged.heldBack && onward.heldBack };
    return {
      ...tagged,
      heldBack: undefined,
      warnings: [...new Set([...(tagged.warnings ?? []), ...(onward.warnings ?? [])])],
      how: [tagged.refs.length > 0 && tagged.how, onward.how].filter(Boolean).join('; then '),
      refs: [...onward.refs, ...tagged.refs.filter((each) => each !== moved)],
    };
  }
}
