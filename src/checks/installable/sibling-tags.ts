import { mapEach, memoize, once } from '../../concurrency.js';
import type { JsonObject } from '../../manifest/json.js';
import { manifestIn, type Past } from '../../past/past.js';
import {
  readLinks,
  type Catalog,
  type PackageTag,
  type TagLink,
  type TagLinks,
} from '../../plan/install/catalog.js';
import { resolve, type Resolution } from '../../plan/install/resolve.js';
import { releaseOf, type Release } from '../../plan/plan.js';
import { siblingsIn, type Sibling } from '../../plan/sibling-constraints.js';
import type { Mirror, Project } from '../../project/project.js';
import { namesOnlyBranches } from '../../version/raise-constraint.js';
import { isAbove } from '../../version/version.js';

/** A tag that a run gives a package, unless `unchanged` skips its mirror. */
export interface NewTag extends PackageTag {
  package: Sibling;
}

/** Which tags a resolution sees, and what it takes on trust. */
export interface View {
  /** The new tags that come first. */
  tagged: ReadonlySet<NewTag>;
  /** Those that are tried only after all that are out. */
  spare?: ReadonlySet<NewTag>;
  /** Takes on trust what no tag of ours can meet: a branch, and a sibling that was never released. */
  isLenient?: boolean;
}

/** The tags of a project's Composer packages during one run. What is out is read only when it matters. */
export class SiblingTags {
  readonly newTags: readonly NewTag[];
  private readonly siblings: ReadonlyMap<string, Sibling>;
  private readonly links = new Map<PackageTag, TagLinks | 'skipped'>();
  private readonly readers = new Map<PackageTag, () => Promise<JsonObject | undefined>>();
  private readonly published = new Map<string, PackageTag[]>();
  private readonly newByName: ReadonlyMap<string, NewTag>;
  private isListed = false;

  /** `project` has the manifests of the tagged commits. */
  constructor(
    private readonly past: Past,
    private readonly project: Project,
    releases: readonly Pick<Release, 'group' | 'version'>[],
  ) {
    const named = siblingsIn(project).filter(
      ({ name, manifest }) => name && manifest.type === 'composer',
    );
    this.siblings = new Map(named.map((each) => [each.name?.toLowerCase() ?? '', each]));
    this.newTags = [...this.siblings].flatMap(([name, each]) => {
      const version = releaseOf(each, releases)?.version;
      return version ? [{ name, version, package: each }] : [];
    });
    this.newByName = new Map(this.newTags.map((tag) => [tag.name, tag]));
    for (const tag of this.newTags)
      this.links.set(tag, readLinks(tag.package.manifest.data, tag.version));
  }

  private readonly listPublished = once(async () => {
    await mapEach([...this.siblings], async ([name, each]) => {
      const listed = (await this.past.releasesOf(this.project, each, 'mirror')).map((published) => {
        const tag = { name, version: published.version };
        this.readers.set(tag, () => manifestIn(published, each));
        return tag;
      });
      this.published.set(name, listed);
    });
    this.isListed = true;
  });

  /** The new tags of the packages whose mirrors are not skipped. */
  taggedDespite(skipped: ReadonlySet<Mirror>): Set<NewTag> {
    return new Set(
      this.newTags.filter(({ package: { mirror } }) => !mirror || !skipped.has(mirror)),
    );
  }

  /** The package's highest version that is out and below the new one. */
  async releaseBefore({ name, version }: NewTag): Promise<PackageTag | undefined> {
    await this.listPublished();
    return this.published.get(name)?.find((tag) => isAbove(version, tag.version));
  }

  catalog({ tagged, spare = new Set(), isLenient }: View): Catalog {
    const tagsOf = memoize((name: string): PackageTag[] | undefined => {
      if (!this.siblings.has(name)) return undefined;
      const own = this.newByName.get(name);
      const ifIn = (set: ReadonlySet<NewTag>): NewTag[] => (own && set.has(own) ? [own] : []);
      return [...ifIn(tagged), ...(this.published.get(name) ?? []), ...ifIn(spare)];
    });
    const isAssumed = ({ name, written }: TagLink): boolean => {
      // Elsewhere, one package may provide several versions of a virtual one, and any branch may exist.
      if (!this.siblings.has(name)) return name.endsWith('-implementation') || /dev/i.test(written);
      if (written === 'self.version') return false;
      if (namesOnlyBranches(written)) return !!isLenient;
      return !this.siblings.get(name)?.versioned || (!!isLenient && tagsOf(name)?.length === 0);
    };
    const read = async (tags: readonly PackageTag[]): Promise<void> => {
      const readOne = async (tag: PackageTag): Promise<unknown> =>
        this.links.set(tag, readLinks(await this.readers.get(tag)?.(), tag.version));
      await Promise.all(tags.map(readOne));
    };
    return { tagsOf, isAssumed, read, linksOf: (tag) => this.links.get(tag) };
  }

  /** Resolves a tag, and reads what is out as far as that takes. */
  async resolve(root: PackageTag, view: View): Promise<Resolution> {
    // Mostly the new tags are enough for each other, and then no remote is asked.
    if (!this.isListed && !view.spare && !view.isLenient) {
      const alone = await resolve(root, this.catalog(view));
      if (alone.kind === 'installs') return alone;
    }
    await this.listPublished();
    return resolve(root, this.catalog(view));
  }
}
