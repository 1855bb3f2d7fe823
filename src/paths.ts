import path from 'node:path';

// Paths inside the core are posix, relative to the repository root, and '.' for the root itself.

export function withSlashes(file: string): string {
  return file.replaceAll('\\', '/');
}

export function cleanPath(typed: string): string {
  const normal = path.posix.normalize(withSlashes(typed.trim()));
  return normal.replace(/(?<=.)\/+$/, '');
}

export function joinPath(...parts: string[]): string {
  return cleanPath(path.posix.join(...parts));
}

/** `target` as seen from `base`; both are absolute paths of this machine. */
export function relativePath(base: string, target: string): string {
  return cleanPath(path.relative(base, target));
}

export function isOutside(relative: string): boolean {
  return relative === '..' || relative.startsWith('../') || path.isAbsolute(relative);
}

/** `file` as seen from `folder`, or undefined when it lies elsewhere. */
export function within(folder: string, file: string): string | undefined {
  if (folder === '.') return isOutside(file) ? undefined : file;
  if (file === folder) return '.';
  return file.startsWith(`${folder}/`) ? file.slice(folder.length + 1) : undefined;
}
