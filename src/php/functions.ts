import path from 'node:path';
import { namesClass } from './names.js';
import type { Value } from './values.js';

// The functions below only compute with paths; none of them looks at the disk.

const PATH_CLASSES = ['Symfony\\Component\\Filesystem\\Path', 'Webmozart\\PathUtil\\Path'];

/** The result of a built-in function, or undefined for one that is unknown or wrongly called. */
export function callFunction(name: string, args: Value[], cwd: string): string | undefined {
  const [first, levels = 1] = args;
  if (name === 'getcwd' && args.length === 0) return withSlashes(cwd);
  if (typeof first !== 'string') return undefined;
  if (name === 'realpath') return withSlashes(path.resolve(cwd, first));
  if (name === 'dirname' && typeof levels === 'number' && levels >= 1) {
    let folder = first;
    for (let left = Math.min(levels, first.length); left > 0; left--) folder = path.dirname(folder);
    return folder;
  }
  return undefined;
}

/** The result of `Path::join()` or `Path::canonicalize()`, or undefined for any other call. */
export function callPathMethod(
  className: string,
  method: string,
  args: Value[],
): string | undefined {
  if (!PATH_CLASSES.some((known) => namesClass(className, known))) return undefined;
  if (method !== 'join' && method !== 'canonicalize') return undefined;
  // Webmozart's join also takes its parts as one array.
  const parts = args.flat();
  if (!parts.every((part) => typeof part === 'string')) return undefined;
  return withSlashes(path.join(...parts.map(withSlashes))).replace(/(?<=[^:/])\/$/, '');
}

export function withSlashes(file: string): string {
  return file.replaceAll('\\', '/');
}
