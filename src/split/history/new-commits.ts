import { serializeCommit } from '../../git/objects/formats.js';
import { headersFor, type Base, type Notes } from '../mirror/mirror-commit.js';
import type { Authorship } from '../splitsh-rules.js';
import type { HistoryJob } from './history-job.js';

/** A commit that the mirror holds, or one that is being made for it. */
export interface Split {
  id: string;
  tree: string;
  parents: readonly string[];
  /** Set where it is only known to be one of these commits, which all have its tree. */
  oneOf?: readonly string[];
}

interface NewCommit extends Split {
  /** The source commit that it stands for. */
  original: string;
  /** False for a join, which has nothing of its source but the content. */
  isCopy: boolean;
  authorship: Authorship;
  content: Buffer;
  /** Higher than that of every new ancestor. */
  generation: number;
}

/** The commits that are being made for a mirror. They stay in memory until one is chosen as its tip. */
export class NewCommits {
  private readonly commits = new Map<string, NewCommit>();

  constructor(
    private readonly job: HistoryJob,
    private readonly base: Base | undefined,
  ) {}

  get(id: string): NewCommit | undefined {
    return this.commits.get(id);
  }

  add(
    { tree, parents, original }: Pick<NewCommit, 'tree' | 'parents' | 'original'>,
    authorship: Authorship,
    notes: Notes = {},
  ): Split {
    const { mirrorGraph, source } = this.job;
    const base = this.base && parents.includes(this.base.commit) ? this.base : undefined;
    const headers = headersFor({ base, ...notes });
    const content = Buffer.from(
      serializeCommit({ tree, parents, ...authorship, headers }),
      'latin1',
    );
    const id = source.tools.objects.idOf('commit', content);
    const known = mirrorGraph.commits.get(id) ?? this.commits.get(id);
    if (known) return known;
    const generation =
      1 + Math.max(0, ...parents.map((each) => this.commits.get(each)?.generation ?? 0));
    const isCopy = notes.source === undefined;
    const commit = { id, tree, parents, original, isCopy, authorship, content, generation };
    this.commits.set(id, commit);
    return commit;
  }

  async isAncestor(ancestor: string, commit: string): Promise<boolean> {
    const { mirrorGraph } = this.job;
    const least = this.commits.get(ancestor)?.generation;
    const isReached = (): boolean => {
      const reached = new Set([commit]);
      for (const id of reached) {
        if (id === ancestor) return true;
        const fresh = this.commits.get(id);
        if (least !== undefined && (fresh?.generation ?? 0) <= least) continue;
        for (const parent of (fresh ?? mirrorGraph.commits.get(id))?.parents ?? [])
          reached.add(parent);
      }
      return false;
    };
    if (isReached()) return true;
    const old = mirrorGraph.commits.get(ancestor);
    if (old) await mirrorGraph.reach(old.time);
    return old !== undefined && isReached();
  }

  /** The new commits that `tip` leads to. */
  behind(tip: string): NewCommit[] {
    const reached = new Set([tip]);
    for (const id of reached) {
      for (const parent of this.commits.get(id)?.parents ?? []) reached.add(parent);
    }
    return [...reached].flatMap((id) => this.commits.get(id) ?? []);
  }
}
