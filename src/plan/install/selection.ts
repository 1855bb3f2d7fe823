import { exactly, overlaps } from '../../version/constraint.js';
import type { PackageTag, TagLinks, TagLink } from './catalog.js';

/** A tag that is picked, with the requirement that it was picked for. The user's own has none. */
export interface Picked {
  tag: PackageTag;
  links: TagLinks;
  wanted: Demand | undefined;
}

export interface Demand {
  from: Picked;
  link: TagLink;
}

/** Why a tag cannot join one that is picked: both stand for one name, or one conflicts with the other. */
export type Clash = { tag: PackageTag; other: Picked } & (
  { kind: 'same-name'; name: string } | { kind: 'conflict'; owner: PackageTag; link: TagLink }
);

/** Links by the name that they point to, each with the picked tag that has it. */
class LinkIndex {
  private readonly lists = new Map<string, Demand[]>();

  on(name: string): readonly Demand[] {
    return this.lists.get(name) ?? [];
  }

  add(from: Picked, links: readonly TagLink[]): void {
    for (const link of links) this.lists.set(link.name, [...this.on(link.name), { from, link }]);
  }

  removeLast(links: readonly TagLink[]): void {
    for (const { name } of links) this.lists.get(name)?.pop();
  }
}

/** A tag's own name and version, in the form of a link. */
function ownLink({ name, version }: PackageTag): TagLink {
  return { name, written: version.text, constraint: exactly(version.normalized) };
}

/** The tags that are picked so far. They are taken back in the reverse order. */
export class Selection {
  readonly picked: Picked[] = [];
  /** Only one tag may have or replace a name. */
  private readonly names = new LinkIndex();
  private readonly provided = new LinkIndex();
  private readonly conflicts = new LinkIndex();

  /** A conflict covers what a tag only provides if `isContested`: some tag in play has or replaces that name. */
  constructor(private readonly isContested: (name: string) => boolean) {}

  add(each: Picked): void {
    const { tag, links } = each;
    this.picked.push(each);
    this.names.add(each, [ownLink(tag), ...links.replace]);
    this.provided.add(each, links.provide);
    this.conflicts.add(each, links.conflict);
  }

  removeLast(): void {
    const last = this.picked.pop();
    if (!last) return;
    this.names.removeLast([ownLink(last.tag), ...last.links.replace]);
    this.provided.removeLast(last.links.provide);
    this.conflicts.removeLast(last.links.conflict);
  }

  /** The picked tag that is, replaces or provides what a link names, at a version that it covers. */
  findMatch({ name, constraint }: TagLink): Picked | undefined {
    const covers = ({ link }: Demand): boolean => overlaps(constraint, link.constraint);
    return (this.names.on(name).find(covers) ?? this.provided.on(name).find(covers))?.from;
  }

  /** What keeps a tag out. Without its `links`, only its own name and version are looked at. */
  findClash(tag: PackageTag, links?: TagLinks): Clash | undefined {
    const names = [ownLink(tag), ...(links?.replace ?? [])];
    for (const { name } of names) {
      const [holder] = this.names.on(name);
      if (holder) return { kind: 'same-name', tag, other: holder.from, name };
    }
    for (const own of [...names, ...(links?.provide ?? [])]) {
      const found = this.conflicts
        .on(own.name)
        .find(({ link }) => overlaps(link.constraint, own.constraint));
      if (!found || !(names.includes(own) || this.isContested(own.name))) continue;
      return { kind: 'conflict', tag, other: found.from, owner: found.from.tag, link: found.link };
    }
    for (const link of links?.conflict ?? []) {
      const other = this.findMatch(link);
      if (!other || (this.names.on(link.name).length === 0 && !this.isContested(link.name)))
        continue;
      return { kind: 'conflict', tag, other, owner: tag, link };
    }
    return undefined;
  }
}
