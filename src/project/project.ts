import { posix } from 'node:path';
import { groupBy } from '../collections.js';
import type { JsonObject } from '../manifest/json.js';
import { asString } from '../manifest/json-values.js';
import type { PackageResult } from '../result.js';
import type { SplitMode } from '../settings/choices.js';
import type { VersionFile } from '../settings/setting-types.js';

export const ECOSYSTEMS = ['composer', 'npm'] as const;
export type Ecosystem = (typeof ECOSYSTEMS)[number];
export const MANIFEST_FILES = { composer: 'composer.json', npm: 'package.json' } as const;

export function isManifest(file: string): boolean {
  return Object.values<string>(MANIFEST_FILES).includes(posix.basename(file));
}

export interface Manifest {
  type: Ecosystem;
  file: string;
  bytes: Uint8Array;
  /** Empty when it is broken, which validation then reports with the line. */
  data: JsonObject;
  isBroken: boolean;
}

/** A read-only repository that holds one folder. */
export interface Mirror {
  /** Relative to the repository root. */
  folder: string;
  /** The folder as `only` names it. */
  path: string;
  /** As the user wrote it, less any password. */
  repository: string;
  /** What git is given. */
  url: string;
  mode: SplitMode;
  /** Its package's entry sets the mode, and so wins over the setting. */
  hasOwnMode: boolean;
  /** Paths or globs inside the folder. */
  exclude: readonly string[];
  /** The mirror's branch, where it is not named after the source's. */
  branch: string | undefined;
}

export interface Package {
  name: string | undefined;
  /** Relative to the repository root. */
  folder: string;
  /** Relative to the working directory, as users know it. */
  path: string;
  /** A split folder need not hold one. */
  manifest: Manifest | undefined;
  versioned: boolean;
  group: GroupName;
  /** The same object for both packages of one folder. */
  mirror: Mirror | undefined;
}

/** Undefined for the main group. */
export type GroupName = string | undefined;

/** Packages that share a version. */
export interface Group {
  name: GroupName;
  /** Only versioned ones. */
  packages: readonly Package[];
  /** What its packages' entries set, with the files relative to the repository root. */
  tagPrefix: string | undefined;
  versionFiles: readonly VersionFile[];
}

export interface Project {
  /** The working directory, relative to the repository root. */
  directory: string;
  packages: readonly Package[];
  /** The main group comes first. */
  groups: readonly [Group, ...Group[]];
  mirrors: readonly Mirror[];
}

/** A mirror as the subject of a message. */
export function labelOfMirror({ repository }: Mirror): string {
  return `The mirror ${repository}`;
}

export function mirrorsOf({ packages }: Pick<Group, 'packages'>): Mirror[] {
  return [...new Set(packages.flatMap(({ mirror }) => mirror ?? []))];
}

/** The project with other packages in its groups. */
export function withPackages(
  project: Pick<Project, 'directory' | 'groups'>,
  packages: readonly Package[],
): Project {
  const members = groupBy(
    packages.filter(({ versioned }) => versioned),
    ({ group }) => group,
  );
  const filled = (group: Group): Group => ({ ...group, packages: members.get(group.name) ?? [] });
  const [main, ...others] = project.groups;
  return {
    directory: project.directory,
    packages,
    groups: [filled(main), ...others.map(filled)],
    mirrors: mirrorsOf({ packages }),
  };
}

/** The project with only some of its packages. */
export function narrowProject(project: Project, isKept: (each: Package) => boolean): Project {
  return withPackages(project, project.packages.filter(isKept));
}

export function hasGroups({ groups }: Project): boolean {
  return groups.length > 1;
}

/** Whether a package must have a name. An application and a monorepo's root are never installed by one. */
export function needsName(each: Package, { packages, directory }: Project): boolean {
  const isRoot = each.folder === directory && packages.some(({ folder }) => folder !== directory);
  const { type, data } = each.manifest ?? {};
  const isProject = type === 'npm' ? data?.private === true : data?.type === 'project';
  return data !== undefined && !isProject && !isRoot;
}

export function versionedManifests({ packages }: Pick<Group, 'packages'>): Manifest[] {
  return packages.flatMap(({ versioned, manifest }) => (versioned && manifest ? [manifest] : []));
}

/** A package as the result shows it: with the version being released, or else its own. */
export function describePackage(each: Package, version?: string): PackageResult {
  const declared = asString(each.manifest?.data.version) || null;
  return {
    name: each.name ?? null,
    path: each.path,
    type: each.manifest?.type ?? 'folder',
    version: each.versioned ? (version ?? declared) : declared,
  };
}
