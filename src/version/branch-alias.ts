import { numberedBranch } from './composer-version.js';

/** The normalised version that an `extra.branch-alias` target stands for, if it is a usable one. */
export function aliasVersion(target: string): string | undefined {
  return target.endsWith('-dev') ? numberedBranch(target.slice(0, -4)) : undefined;
}

/** A numbered branch may only be aliased within its own line: 2.x-dev to 2.1.x-dev, not 3.0.x-dev. */
export function staysInLine(branch: string, target: string): boolean {
  const [outer, inner] = [lineOf(branch), lineOf(target)];
  return outer === undefined || inner === undefined || `${inner}.`.startsWith(`${outer}.`);
}

/** `2.1` for `2.1.x-dev`. */
export function lineOf(branch: string): string | undefined {
  return /^(\d+(?:\.\d+)*)(?:\.x)?-dev$/i.exec(branch)?.[1];
}
