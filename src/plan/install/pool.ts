import { addTo } from '../../collections.js';
import { memoize, memoizeWeakly, once } from '../../concurrency.js';
import { allows } from '../../version/constraint.js';
import { isLaterStage } from '../../version/next-version.js';
import { parseVersion } from '../../version/version.js';
import type { Catalog, PackageTag, TagLink } from './catalog.js';
import { claimsOf, offers, takesName, type Claim, type Surroundings } from './selection.js';

/** The tags that some requirement leads to. Composer considers them all, whatever it picks. */
interface Reach {
  read: PackageTag[];
  unread: PackageTag[];
  /** What the read ones have, replace and provide, by that name. */
  offered: Map<string, (Claim & { tag: PackageTag })[]>;
}

/** Enough versions to tell what some constraints allow together: each bound, and one just above it. */
function versionsAround(links: readonly TagLink[]): Set<string> {
  const bounds = links.flatMap(({ constraint }) => constraint.flat());
  const around = bounds.flatMap(({ version }) => {
    const [, start, last] = /^(\d+\.\d+\.\d+)\.(\d+)/.exec(version) ?? [];
    return start ? [version.replace(/-dev$/, ''), `${start}.${Number(last) + 1}`] : [];
  });
  return new Set([...around, '0.0.0.0']);
}

/** The tags that a user who requires `root` can get, as far as their manifests are read. */
export class Pool implements Surroundings {
  private readonly claims = new Map<PackageTag, Claim[]>();

  constructor(
    private readonly root: PackageTag,
    private readonly catalog: Catalog,
  ) {}

  /** Undefined until the tag's manifest is read, and `skipped` where Composer would not list the tag. */
  claimsOf(tag: PackageTag): Claim[] | 'skipped' | undefined {
    const known = this.claims.get(tag);
    if (known) return known;
    const links = this.catalog.linksOf(tag);
    if (typeof links !== 'object') return links;
    const require = links.require.filter((link) => !this.catalog.isAssumed(link));
    const replace = links.replace.filter(({ name }) => name !== tag.name);
    const claims = claimsOf(tag, { ...links, require, replace });
    this.claims.set(tag, claims);
    return claims;
  }

  /** What is known of a tag without its manifest. */
  readonly ownClaimOf = memoize((tag: PackageTag): Claim[] => claimsOf(tag));

  /** The sibling's own tags that meet a requirement, at the user's stability. */
  readonly tagsFor = memoizeWeakly(({ name, constraint }: TagLink): PackageTag[] => {
    const tags = name === this.root.name ? [this.root] : (this.catalog.tagsOf(name) ?? []);
    return tags.filter(
      ({ version }) =>
        !isLaterStage(this.root.version.stage, version) && allows(constraint, version.normalized),
    );
  });

  /** A package from elsewhere is taken to have every version, and no links. `others` are the links on it so far. */
  *imaginedFor(link: TagLink, others: readonly TagLink[]): Generator<PackageTag> {
    for (const text of versionsAround([link, ...others])) {
      const tag = this.imagined(`${link.name} ${text}`, link.name, text);
      if (tag && allows(link.constraint, tag.version.normalized)) yield tag;
    }
  }

  private readonly imagined = memoize((_key: string, name: string, text: string) => {
    const version = parseVersion(text);
    const tag = version && { name, version };
    if (tag) this.claims.set(tag, claimsOf(tag));
    return tag;
  });

  /** The tags of other packages that replace or provide what a link asks for. */
  standInsFor(link: TagLink): (Claim & { tag: PackageTag })[] {
    const offered = this.reach().offered.get(link.name) ?? [];
    return offered.filter((claim) => claim.kind !== 'is' && offers(claim, link));
  }

  readonly isProvided = memoizeWeakly((link: TagLink): boolean =>
    this.standInsFor(link).some(({ kind }) => kind === 'provide'),
  );

  /** Until all tags are read, any name may be contested. */
  isContested(name: string): boolean {
    const { offered, unread } = this.reach();
    return unread.length > 0 || !!offered.get(name)?.some(takesName);
  }

  /** It is worked out once, so that one search goes by one set of rules. */
  readonly reach = once((): Reach => {
    const reach: Reach = { read: [], unread: [], offered: new Map() };
    const reached = new Set([this.root]);
    const followed = new Set<string>();
    for (const tag of reached) {
      const claims = this.claimsOf(tag);
      if (claims === 'skipped') continue;
      (claims ? reach.read : reach.unread).push(tag);
      for (const claim of claims ?? []) {
        const { kind, link, key } = claim;
        if (takesName(claim) || kind === 'provide')
          addTo(reach.offered, link.name, { ...claim, tag });
        if (kind !== 'require' || followed.has(key)) continue;
        followed.add(key);
        for (const each of this.tagsFor(link)) reached.add(each);
      }
    }
    return reach;
  });
}
