import { asString, stringEntries } from '../../manifest/json-values.js';
import type { JsonObject } from '../../manifest/json.js';
import { tryNormalizeVersion } from '../../version/composer-version.js';
import { type Constraint, tryParseConstraint } from '../../version/constraint-parser.js';
import { exactly } from '../../version/constraint.js';
import { withoutDev } from '../../version/dev-version.js';
import type { Version } from '../../version/version.js';

/** One version of a sibling, as Composer lists it. There is one object for each. */
export interface PackageTag {
  /** In lower case. */
  name: string;
  version: Version;
}

/** An entry of `require`, `conflict`, `replace` or `provide`. */
export interface TagLink {
  /** In lower case. */
  name: string;
  written: string;
  constraint: Constraint;
}

export type TagLinks = Record<'require' | 'conflict' | 'replace' | 'provide', readonly TagLink[]>;

/** What a resolution chooses from. */
export interface Catalog {
  /** A sibling's tags, in the order to try them; undefined for a package from elsewhere. */
  tagsOf(name: string): readonly PackageTag[] | undefined;
  /** Undefined until the tag's manifest is read, and `skipped` where Composer would not list the tag. */
  linksOf(tag: PackageTag): TagLinks | 'skipped' | undefined;
  /** Reads these tags' manifests. */
  read(tags: readonly PackageTag[]): Promise<void>;
  /** Whether a requirement is taken as met, whatever the tags say. */
  isAssumed(link: TagLink): boolean;
}

/** Whether Composer lists a tag whose manifest declares this `version`, which may be none. */
export function declaresVersion(declared: string, { normalized }: Version): boolean {
  return declared === '' || tryNormalizeVersion(withoutDev(declared)) === normalized;
}

/** The links of a tag's manifest. Composer skips a tag whose manifest is missing or faulty. */
export function readLinks(
  manifest: JsonObject | undefined,
  version: Version,
): TagLinks | 'skipped' {
  if (!manifest || !declaresVersion(asString(manifest.version), version)) return 'skipped';
  const links: Record<keyof TagLinks, TagLink[]> = {
    require: [],
    conflict: [],
    replace: [],
    provide: [],
  };
  for (const [map, list] of Object.entries(links)) {
    for (const [name, written] of stringEntries(manifest[map])) {
      const constraint =
        written === 'self.version' ? exactly(version.normalized) : tryParseConstraint(written);
      if (!constraint) return 'skipped';
      list.push({ name: name.toLowerCase(), written, constraint });
    }
  }
  return links;
}
