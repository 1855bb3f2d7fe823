import fs from 'node:fs';
import path from 'node:path';
import { memoize, once } from './concurrency.js';
import { messageOf, UserError } from './errors.js';
import { relativePath, within } from './paths.js';

export type EntryKind = 'file' | 'folder' | 'submodule';

/** A view of a project's files: the disk, a commit, or a commit with planned edits. */
export interface Files {
  kind(path: string): EntryKind | undefined;
  /** The names in a folder. */
  list(folder: string): string[];
  read(file: string): Promise<Uint8Array | undefined>;
  /** Where a path leads once symbolic links are followed. Absent where there are none. */
  resolve?(path: string): string;
}

export type Edits = ReadonlyMap<string, Uint8Array>;

/** The edits that lie in a folder, by their paths from there. */
export function editsIn(folder: string, edits: Edits): Edits {
  return new Map(
    [...edits].flatMap(([file, content]) => {
      const inner = within(folder, file);
      return inner === undefined ? [] : [[inner, content]];
    }),
  );
}

export function withEdits(files: Files, edits: Edits): Files {
  return {
    kind: (file) => (edits.has(file) ? 'file' : files.kind(file)),
    list: (folder) => files.list(folder),
    resolve: (file) => files.resolve?.(file) ?? file,
    read: async (file) => edits.get(file) ?? (await files.read(file)),
  };
}

/** Asks only once what each path is, for files that do not change meanwhile. */
export function remembering(files: Files): Files {
  return { ...files, kind: memoize((file: string) => files.kind(file)) };
}

/** Enough for a reader to see that a file is over the 64 MB limit, without loading gigabytes. */
const MOST_BYTES_READ = 64 * 1024 * 1024 + 1;

function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch {
    // Such as a path through a file, or a loop of links.
    return undefined;
  }
}

/** Whether a path of this machine is a folder, or a link to one. */
export function isFolder(location: string): boolean {
  return statOf(location)?.isDirectory() ?? false;
}

export function readFileIfPresent(file: string): Uint8Array | undefined {
  const stat = statOf(file);
  if (!stat?.isFile()) return undefined;
  try {
    if (stat.size <= MOST_BYTES_READ) return fs.readFileSync(file);
    const start = Buffer.alloc(MOST_BYTES_READ);
    const descriptor = fs.openSync(file, 'r');
    fs.readSync(descriptor, start);
    fs.closeSync(descriptor);
    return start;
  } catch (error) {
    throw new UserError(`${file} cannot be read (${messageOf(error)}). Check its permissions.`);
  }
}

export function diskFiles(root: string): Files {
  const kind = (file: string): EntryKind | undefined => {
    const stat = statOf(path.resolve(root, file));
    return stat && (stat.isDirectory() ? 'folder' : 'file');
  };
  const realRoot = once(() => fs.realpathSync(root));
  return {
    kind,
    list: (folder) => (kind(folder) === 'folder' ? fs.readdirSync(path.resolve(root, folder)) : []),
    read: (file) => Promise.resolve(readFileIfPresent(path.resolve(root, file))),
    resolve: (file) =>
      kind(file) ? relativePath(realRoot(), fs.realpathSync(path.resolve(root, file))) : file,
  };
}

/** The top of the working copy that holds `folder`, found without starting git. */
export function findRepositoryRoot(folder: string): string | undefined {
  if (fs.existsSync(path.join(folder, '.git'))) return folder;
  const parent = path.dirname(folder);
  return parent === folder ? undefined : findRepositoryRoot(parent);
}
