import type { Files } from '../files.js';
import { asString } from '../manifest/json-values.js';
import type { JsonObject } from '../manifest/json.js';
import type { PackageResult } from '../result.js';
import type { MirrorTarget } from '../split/target.js';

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
  mirror: MirrorTarget | undefined;
}

export interface Project {
  /** The working directory, relative to the repository root. */
  directory: string;
  files: Files;
  packages: readonly Package[];
}

export function versionedManifests({ packages }: Project): Manifest[] {
  return packages.flatMap(({ versioned, manifest }) => (versioned && manifest ? [manifest] : []));
}

/** `version` is the one being released; without it, or unversioned, a package shows its own. */
export function describePackage(each: Package, version?: string): PackageResult {
  const declared = asString(each.manifest?.data.version) || null;
  return {
    name: each.name ?? null,
    path: each.path,
    type: each.manifest?.type ?? 'folder',
    version: each.versioned ? (version ?? declared) : declared,
  };
}
