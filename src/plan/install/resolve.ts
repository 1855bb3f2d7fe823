import { allows, overlaps } from '../../version/constraint.js';
import { isLaterStage } from '../../version/next-version.js';
import type { PackageTag, TagLinks, Catalog, TagLink } from './catalog.js';
import { type Demand, type Clash, Selection, type Picked } from './selection.js';

/** The search gives up after it has tried this many tags for one resolution. */
export const MOST_TRIES = 10_000;

/** Before it fails, the search reads a pool of up to this many tags whole. A larger one would take too long to fetch. */
const LARGEST_POOL_READ = 50;

/** A requirement that no tag meets. With a `clash`, one would, but for a tag that is picked. */
export interface DeadEnd {
  requirement: Demand;
  clash: Clash | undefined;
}

export type Resolution =
  | { kind: 'installs'; tags: PackageTag[] }
  | { kind: 'fails'; deadEnd: DeadEnd }
  /** The answer depends on these tags' manifests. Read them, and ask again. */
  | { kind: 'needs'; tags: PackageTag[] }
  | { kind: 'gave-up' };

/** A failure, with the picked tags that it is due to. To change any other would not help. */
type SearchStep =
  | Exclude<Resolution, { kind: 'fails' }>
  | { kind: 'fails'; deadEnd: DeadEnd; culprits: Set<PackageTag> };

/** Composer considers the tags that some requirement leads to, whether or not it picks what requires them. */
interface Pool {
  read: Map<PackageTag, TagLinks>;
  unread: Set<PackageTag>;
}

/** A depth-first search, which on a failure jumps back to the last tag that has a part in it. */
class Search {
  private readonly selection = new Selection((name) => this.isContested(name));
  /** The requirements of the picked tags, in the order in which they turned up. */
  private readonly requirements: Demand[] = [];
  private readonly links = new Map<PackageTag, TagLinks>();
  private tries = 0;
  private knownPool: Pool | undefined;

  constructor(
    private readonly root: PackageTag,
    private readonly catalog: Catalog,
  ) {}

  run(): Resolution {
    const links = this.linksOf(this.root);
    if (!links) return { kind: 'needs', tags: [this.root] };
    // A root with a faulty manifest passes here, since validation reports that.
    if (links === 'skipped') return { kind: 'installs', tags: [] };
    const step = this.pick({ tag: this.root, links, wanted: undefined }, 0);
    if (step.kind !== 'fails') return step;
    // A tag that the search never came to may replace or provide what is missing.
    const { read, unread } = this.pool();
    if (unread.size > 0 && read.size + unread.size <= LARGEST_POOL_READ)
      return { kind: 'needs', tags: [...unread] };
    return { kind: 'fails', deadEnd: step.deadEnd };
  }

  /** A tag's links to siblings. */
  private linksOf(tag: PackageTag): ReturnType<Catalog['linksOf']> {
    const known = this.links.get(tag);
    if (known) return known;
    const links = this.catalog.linksOf(tag);
    if (typeof links !== 'object') return links;
    const onSiblings = (list: readonly TagLink[]): TagLink[] =>
      list.filter(({ name }) => this.catalog.tagsOf(name));
    const narrowed = {
      require: onSiblings(links.require).filter((link) => !this.catalog.isAssumed(link)),
      conflict: onSiblings(links.conflict),
      replace: onSiblings(links.replace),
      provide: onSiblings(links.provide),
    };
    this.links.set(tag, narrowed);
    return narrowed;
  }

  /** The tags of the required package itself that fit, at the user's stability. */
  private *tagsFor({ name, constraint }: TagLink): Generator<PackageTag, undefined> {
    const tags = name === this.root.name ? [this.root] : (this.catalog.tagsOf(name) ?? []);
    for (const tag of tags) {
      const isStableEnough = !isLaterStage(this.root.version.stage, tag.version);
      if (isStableEnough && allows(constraint, tag.version.normalized)) yield tag;
    }
  }

  private pool(): Pool {
    if (this.knownPool) return this.knownPool;
    const pool: Pool = { read: new Map(), unread: new Set() };
    const reached = new Set([this.root]);
    for (const tag of reached) {
      const links = this.linksOf(tag);
      if (!links) pool.unread.add(tag);
      if (typeof links !== 'object') continue;
      pool.read.set(tag, links);
      for (const link of links.require) for (const each of this.tagsFor(link)) reached.add(each);
    }
    return (this.knownPool = pool);
  }

  /** Whether a tag of the pool has or replaces a name. Until all are read, one may. */
  private isContested(name: string): boolean {
    const { read, unread } = this.pool();

    return (
      unread.size > 0 ||
      [...read].some(([tag, { replace }]) => [tag, ...replace].some((each) => each.name === name))
    );
  }

  /** The tags that could meet a requirement: the package's own, and then those that stand in for it. */
  private *optionsFor(link: TagLink): Generator<PackageTag> {
    yield* this.tagsFor(link);
    const standsIn = ({ name, constraint }: TagLink): boolean =>
      name === link.name && overlaps(link.constraint, constraint);
    for (const [tag, { replace, provide }] of this.pool().read) {
      if (replace.some(standsIn) || provide.some(standsIn)) yield tag;
    }
  }

  /** Asks for a tag's manifest, and at once for the first choice of each requirement after it. */
  private needs(tag: PackageTag, index: number): SearchStep {
    const upcoming = this.requirements
      .slice(index + 1)
      .flatMap(({ link }) => this.tagsFor(link).next().value ?? []);
    return {
      kind: 'needs',
      tags: [...new Set([tag, ...upcoming])].filter((each) => !this.catalog.linksOf(each)),
    };
  }

  /** Picks a tag, and goes on with the requirements from `index`. A failure takes it back. */
  private pick(picked: Picked, index: number): SearchStep {
    if (++this.tries > MOST_TRIES) return { kind: 'gave-up' };
    const { length } = this.requirements;
    this.selection.add(picked);
    this.requirements.push(...picked.links.require.map((link) => ({ from: picked, link })));
    const step = this.meetFrom(index);
    this.requirements.length = length;
    this.selection.removeLast();
    return step;
  }

  private meetFrom(start: number): SearchStep {
    for (let index = start; index < this.requirements.length; index++) {
      const requirement = this.requirements[index];
      if (requirement && !this.selection.findMatch(requirement.link))
        return this.meet(requirement, index);
    }
    return { kind: 'installs', tags: this.selection.picked.map(({ tag }) => tag) };
  }

  private meet(requirement: Demand, index: number): SearchStep {
    const culprits = new Set([requirement.from.tag]);
    // The first option is the one that people expect, so its failure is the one to explain.
    let deadEnd: DeadEnd | undefined;
    for (const tag of this.optionsFor(requirement.link)) {
      const links = this.linksOf(tag);
      if (links === 'skipped') continue;
      const clash = this.selection.findClash(tag, links);
      if (clash) {
        culprits.add(clash.other.tag);
        deadEnd ??= { requirement, clash };
        continue;
      }
      if (!links) return this.needs(tag, index);
      const step = this.pick({ tag, links, wanted: requirement }, index + 1);
      if (step.kind !== 'fails' || !step.culprits.has(tag)) return step;
      for (const culprit of step.culprits) if (culprit !== tag) culprits.add(culprit);
      deadEnd ??= step.deadEnd;
    }
    return { kind: 'fails', deadEnd: deadEnd ?? { requirement, clash: undefined }, culprits };
  }
}

/** Resolves a tag as Composer would for a user who requires just that version, at its stability. */
export function resolve(root: PackageTag, catalog: Catalog): Resolution {
  return new Search(root, catalog).run();
}
