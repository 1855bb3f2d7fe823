import { asString } from '../manifest/json-values.js';
import type { JsonObject } from '../manifest/json.js';
import type { PackageResult } from '../result.js';
import type { SplitMode } from '../settings/choices.js';

export const ECOSYSTEMS = ['composer', 'npm'] as const;
export type Ecosystem = (typeof ECOSYSTEMS)[number];
export const MANIFEST_FILES = { composer: 'composer.json', npm: 'package.json' } as const;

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
  /** As the user wrote it, less any password. */
  repository: string;
  /** What git is given. */
  url: string;
  mode: SplitMode;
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
  /** The same object for both packages of one folder. */
  mirror: Mirror | undefined;
}

/** Packages that share a version. */
export interface Group {
  /** Undefined for the main group. */
  name: string | undefined;
  packages: readonly Package[];
}

export interface Project {
  /** The working directory, relative to the repository root. */
  directory: string;
  packages: readonly Package[];
  /** The main group comes first. */
  groups: readonly [Group, ...Group[]];
  mirrors: readonly Mirror[];
}

/** The project that these packages make up. */
export function projectOf(directory: string, packages: readonly Package[]): Project {
  return {
    directory,
    packages,
    groups: [{ name: undefined, packages: packages.filter(({ versioned }) => versioned) }],
    mirrors: [...new Set(packages.flatMap(({ mirror }) => mirror ?? []))],
  };
}

/** The project with only some of its packages. */
export function narrowProject(project: Project, isKept: (each: Package) => boolean): Project {
  return projectOf(project.directory, project.packages.filter(isKept));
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
