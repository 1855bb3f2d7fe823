import { addTo } from '../../collections.js';
import { memoize, memoizeWeakly } from '../../concurrency.js';
import { exactly, overlaps } from '../../version/constraint.js';
import type { PackageTag, TagLink, TagLinks } from './catalog.js';

/** One thing that is true of an installation that has some tag. `is` is the tag's own name and version. */
export interface Claim {
  kind: 'is' | keyof TagLinks;
  link: TagLink;
  /** Equal for claims that mean the same, so that what is learnt from one tag holds for others. */
  key: string;
}

/** A tag that is picked, with the requirement that it was picked for. The user's own has none. */
export interface Picked {
  tag: PackageTag;
  claims: readonly Claim[];
  wanted: HeldClaim | undefined;
}

export interface HeldClaim extends Claim {
  from: Picked;
}

/** A claim of a new tag, and one of a picked tag that it contradicts. */
export interface Clash {
  own: HeldClaim;
  other: HeldClaim;
}

/** A tag's claims. Without its `links`, only the one on its own name. */
export function claimsOf({ name, version }: PackageTag, links: Partial<TagLinks> = {}): Claim[] {
  const own = { name, written: version.text, constraint: exactly(version.normalized) };
  const lists = Object.entries({ is: [own], ...links }) as [Claim['kind'], TagLink[]][];
  return lists.flatMap(([kind, list]) =>
    list.map((link) => {
      const range = link.written === 'self.version' ? version.normalized : link.written;
      // A tag never clashes with itself, so it matters who replaces, provides or conflicts.
      const owner = kind === 'require' ? '' : name;
      return { kind, link, key: `${owner} ${kind} ${link.name} ${range}` };
    }),
  );
}

/** Only one tag may have or replace a name. */
export function takesName({ kind }: Claim): boolean {
  return kind === 'is' || kind === 'replace';
}

const overlapsWith = memoizeWeakly((first: TagLink) =>
  memoizeWeakly((second: TagLink) => overlaps(first.constraint, second.constraint)),
);

/** Whether a claim has, replaces or provides a version that a link covers. */
export function offers(claim: Claim, link: TagLink): boolean {
  return (takesName(claim) || claim.kind === 'provide') && overlapsWith(link)(claim.link);
}

/** What a clash depends on, beyond the two claims. */
export interface Surroundings {
  /** Whether some tag in play provides what a link asks for. */
  isProvided(link: TagLink): boolean;
  /** Whether some tag in play has or replaces a name. Only then does a conflict cover a provider. */
  isContested(name: string): boolean;
}

/** The tags that are picked so far. They are taken back in the reverse order. */
export class Selection {
  readonly picked: Picked[] = [];
  private readonly byName = new Map<string, HeldClaim[]>();
  private readonly holders = new Map<string, number>();
  private readonly isContested: (name: string) => boolean;

  constructor(private readonly surroundings: Surroundings) {
    this.isContested = memoize((name: string) => surroundings.isContested(name));
  }

  /** Picks a tag, and returns its requirements. */
  add(from: Picked): HeldClaim[] {
    const held = from.claims.map((claim) => ({ ...claim, from }));
    this.picked.push(from);
    for (const claim of held) {
      addTo(this.byName, claim.link.name, claim);
      this.count(claim, 1);
    }
    return held.filter(({ kind }) => kind === 'require');
  }

  removeLast(): void {
    for (const claim of this.picked.pop()?.claims ?? []) {
      this.byName.get(claim.link.name)?.pop();
      this.count(claim, -1);
    }
  }

  private count({ key }: Claim, change: number): void {
    this.holders.set(key, (this.holders.get(key) ?? 0) + change);
  }

  /** Whether a picked tag makes the claim with this key. */
  holds(key: string): boolean {
    return (this.holders.get(key) ?? 0) > 0;
  }

  on(name: string): readonly HeldClaim[] {
    return this.byName.get(name) ?? [];
  }

  meets(link: TagLink): boolean {
    return this.on(link.name).some((claim) => offers(claim, link));
  }

  /** What keeps a tag out. Its own requirements are not looked at. */
  findClash(from: Picked): Clash | undefined {
    for (const own of from.claims) {
      const other = this.on(own.link.name).find((each) => this.contradicts(own, each));
      if (other) return { own: { ...own, from }, other };
    }
    return undefined;
  }

  private contradicts(own: Claim, other: Claim): boolean {
    if (takesName(own) && takesName(other)) return true;
    if (takesName(own) && other.kind === 'require')
      return !offers(own, other.link) && !this.surroundings.isProvided(other.link);
    const [conflict, victim] = own.kind === 'conflict' ? [own, other] : [other, own];
    if (conflict.kind !== 'conflict' || !offers(victim, conflict.link)) return false;
    return takesName(victim) || this.isContested(victim.link.name);
  }
}
