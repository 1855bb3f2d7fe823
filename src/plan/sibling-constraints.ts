import { stringEntries } from '../manifest/json-values.js';
import type { Ecosystem, GroupName, Manifest, Package, Project } from '../project/project.js';
import type { Version } from '../version/version.js';

/** A package with a manifest. */
export type Sibling = Package & { manifest: Manifest };

/** One manifest's constraint on a sibling. */
export interface Link {
  from: Sibling;
  to: Sibling;
  /** Such as `require`. */
  map: string;
  /** As the manifest spells it. */
  name: string;
  constraint: string;
}

/** A link's constraint in its package's last release, where that is known. */
export type ReleasedConstraints = (link: Link) => string | undefined;

/** Each group's version, by its name. */
export type Versions = ReadonlyMap<GroupName, Version>;

/** By a package's folder: the versions that its mirror holds, highest first. */
export type PublishedVersions = ReadonlyMap<string, readonly Version[]>;

/** The maps that users of a package install too. */
export const REQUIRED = ['require', 'dependencies', 'peerDependencies', 'optionalDependencies'];

const MAPS: Record<Ecosystem, readonly string[]> = {
  composer: ['require', 'require-dev', 'replace', 'conflict'],
  npm: ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'],
};

export function siblingsIn({ packages }: Project): Sibling[] {
  return packages.filter((each): each is Sibling => each.manifest !== undefined);
}

/** Every constraint that a versioned package has on a sibling. */
export function linksIn(project: Project): Link[] {
  const siblings = siblingsIn(project);
  const keyOf = (type: Ecosystem, name = ''): string => `${type} ${name.toLowerCase()}`;
  const byName = new Map(siblings.map((each) => [keyOf(each.manifest.type, each.name), each]));
  return siblings
    .filter(({ versioned }) => versioned)
    .flatMap((from) =>
      MAPS[from.manifest.type].flatMap((map) =>
        stringEntries(from.manifest.data[map]).flatMap(([name, constraint]) => {
          const to = byName.get(keyOf(from.manifest.type, name));
          return to ? [{ from, to, map, name, constraint }] : [];
        }),
      ),
    );
}

export function versionOf({ versioned, group }: Package, versions: Versions): Version | undefined {
  return versioned ? versions.get(group) : undefined;
}
