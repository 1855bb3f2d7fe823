import { addTo } from '../../collections.js';
import type { Catalog, PackageTag } from './catalog.js';
import { Pool } from './pool.js';
import { Selection, takesName, type Clash, type HeldClaim, type Picked } from './selection.js';

/** The search gives up after it has looked at this many tags and lessons. */
const MOST_STEPS = 5_000_000;
/** The most manifests that are read without need: ahead of the search, or to make sure of a failure. */
const MOST_READ_AHEAD = 50;

/** A requirement that no tag meets. With a `clash`, one would, but for a tag that is picked. */
export interface DeadEnd {
  requirement: HeldClaim;
  clash: Clash | undefined;
}

export type Resolution =
  | { kind: 'installs'; tags: PackageTag[] }
  | { kind: 'fails'; deadEnd: DeadEnd }
  | { kind: 'gave-up' };

/** A failure, with the keys of claims that no installation makes together. */
interface Lesson {
  kind: 'fails';
  deadEnd: DeadEnd;
  keys: readonly string[];
}

type Step = Exclude<Resolution, { kind: 'fails' }> | Lesson;

/** How far the requirements on siblings, and those on other packages, are met. */
type Progress = readonly [siblings: number, others: number];

/**
 * A depth-first search. It picks only a tag that every requirement so far allows. From a dead end it
 * jumps back to the last tag that has a part in it, and never picks those claims together again.
 */
class Search {
  private readonly selection: Selection;
  /** Those on other packages come last, when every constraint on them is known. */
  private readonly requirements: readonly [HeldClaim[], HeldClaim[]] = [[], []];
  private readonly lessons = new Map<string, Lesson[]>();
  private steps = 0;

  constructor(
    private readonly pool: Pool,
    private readonly catalog: Catalog,
  ) {
    this.selection = new Selection(pool);
  }

  /** Picks a tag, and goes on with the requirements. A failure takes it back. */
  async pick(picked: Picked, progress: Progress): Promise<Step> {
    const [onSiblings, onOthers] = this.requirements;
    const lengths = [onSiblings.length, onOthers.length] as const;
    const added = this.selection.add(picked);
    for (const each of added) (this.isOnSibling(each) ? onSiblings : onOthers).push(each);
    // One whose name another version has taken nearly always fails, so it goes first.
    const urgent = added.find(
      ({ link }) => this.selection.on(link.name).some(takesName) && !this.selection.meets(link),
    );
    const step = await (urgent ? this.meet(urgent, progress) : this.meetRest(progress));
    [onSiblings.length, onOthers.length] = lengths;
    this.selection.removeLast();
    return step;
  }

  private isOnSibling({ link }: HeldClaim): boolean {
    return this.catalog.tagsOf(link.name) !== undefined;
  }

  private async meetRest(from: Progress): Promise<Step> {
    const progress: [number, number] = [...from];
    for (const list of [0, 1] as const) {
      for (let next; (next = this.requirements[list][progress[list]]); progress[list]++) {
        if (!this.selection.meets(next.link)) return this.meet(next, progress);
      }
    }
    const tags = this.selection.picked.map(({ tag }) => tag);
    return { kind: 'installs', tags: tags.filter(({ name }) => this.catalog.tagsOf(name)) };
  }

  /** The tags that could meet a requirement: the package's own, and then those that stand in for it. */
  private *optionsFor(requirement: HeldClaim): Generator<PackageTag> {
    const { link } = requirement;
    const others = this.selection.on(link.name).map((each) => each.link);
    yield* this.isOnSibling(requirement)
      ? this.pool.tagsFor(link)
      : this.pool.imaginedFor(link, others);
    for (const { tag } of this.pool.standInsFor(link)) yield tag;
  }

  /** Why a tag cannot join those that are picked, as far as that is known without a search. */
  private ruleOut(picked: Picked, requirement: HeldClaim): Lesson | undefined {
    const clash = this.selection.findClash(picked);
    if (clash) {
      // A requirement makes the wider lesson, but the tag that has the name explains it better.
      const holder = this.selection.on(clash.own.link.name).find(takesName);
      const other = clash.other.kind === 'require' ? (holder ?? clash.other) : clash.other;
      const deadEnd = { requirement, clash: { ...clash, other } };
      return { kind: 'fails', deadEnd, keys: [clash.own.key, clash.other.key] };
    }
    const own = picked.claims.map(({ key }) => key);
    const isMade = (key: string): boolean => this.selection.holds(key) || own.includes(key);
    for (const key of own) {
      for (const lesson of this.lessons.get(key) ?? []) {
        this.steps++;
        if (lesson.keys.every(isMade)) return lesson;
      }
    }
    return undefined;
  }

  /** Reads a tag along with the first choice of each requirement. After a package's first, many more of it come along. */
  private readAhead(tag: PackageTag): Promise<void> {
    const { pool, catalog, selection } = this;
    const all = catalog.tagsOf(tag.name) ?? [];
    const isFirst = !all.some((each) => pool.claimsOf(each));
    const behind = isFirst ? [] : all.slice(all.indexOf(tag)).slice(0, MOST_READ_AHEAD);
    const firsts = this.requirements[0].flatMap(({ link }) =>
      selection.meets(link) ? [] : pool.tagsFor(link).slice(0, 1),
    );
    return catalog.read(
      [...new Set([tag, ...behind, ...firsts])].filter((each) => !pool.claimsOf(each)),
    );
  }

  private async meet(requirement: HeldClaim, progress: Progress): Promise<Step> {
    const keys = new Set([requirement.key]);
    // The first option is the one that people expect, so its failure is the one to explain.
    let deadEnd: DeadEnd | undefined;
    for (const tag of this.optionsFor(requirement)) {
      if (++this.steps > MOST_STEPS) return { kind: 'gave-up' };
      const byName = { tag, claims: this.pool.ownClaimOf(tag), wanted: requirement };
      if (!this.pool.claimsOf(tag) && !this.ruleOut(byName, requirement)) await this.readAhead(tag);
      const claims = this.pool.claimsOf(tag) ?? byName.claims;
      if (claims === 'skipped') continue;
      const picked = { tag, claims, wanted: requirement };
      const step = this.ruleOut(picked, requirement) ?? (await this.pick(picked, progress));
      if (step.kind !== 'fails' || step.keys.every((key) => this.selection.holds(key))) return step;
      for (const key of step.keys) if (this.selection.holds(key)) keys.add(key);
      deadEnd ??= step.deadEnd;
    }
    deadEnd ??= { requirement, clash: undefined };
    const lesson: Lesson = { kind: 'fails', deadEnd, keys: [...keys] };
    for (const key of keys) addTo(this.lessons, key, lesson);
    return lesson;
  }
}

/** Reads the rest of a pool that is small enough, since any of its tags may stand in for what is missing. */
async function completePool(root: PackageTag, catalog: Catalog): Promise<Pool> {
  for (;;) {
    const pool = new Pool(root, catalog);
    const { read, unread } = pool.reach();
    if (unread.length === 0 || read.length + unread.length > MOST_READ_AHEAD) return pool;
    await catalog.read(unread);
  }
}

/** Resolves a tag as Composer would for a user who requires just that version, at its stability. */
export async function resolve(root: PackageTag, catalog: Catalog): Promise<Resolution> {
  if (!catalog.linksOf(root)) await catalog.read([root]);
  for (let pool = new Pool(root, catalog); ;) {
    const claims = pool.claimsOf(root);
    // A root with a faulty manifest passes here, since validation reports that.
    if (typeof claims !== 'object') return { kind: 'installs', tags: [] };
    const step = await new Search(pool, catalog).pick(
      { tag: root, claims, wanted: undefined },
      [0, 0],
    );
    if (step.kind !== 'fails') return step;
    // A failure holds only if no tag has come into play since the search began.
    const known = pool.reach().read.length;
    pool = await completePool(root, catalog);
    if (pool.reach().read.length === known) return { kind: 'fails', deadEnd: step.deadEnd };
  }
}
