import { createHash } from 'node:crypto';

export type ObjectType = 'commit' | 'tree' | 'blob' | 'tag';
export type HashAlgorithm = 'sha1' | 'sha256';

export const FOLDER_MODE = '40000';
export const FILE_MODE = '100644';
export const SYMLINK_MODE = '120000';
export const SUBMODULE_MODE = '160000';

export interface TreeEntry {
  mode: string;
  /** One character per byte (latin1), since names need not be UTF-8. */
  rawName: string;
  id: string;
}

/** The parts of a commit or an annotated tag. */
export interface Annotated {
  header(name: string): string[];
  message: string;
}

export function toRaw(text: string): string {
  return Buffer.from(text).toString('latin1');
}

export function fromRaw(raw: string): string {
  return Buffer.from(raw, 'latin1').toString();
}

export function idBytes(algorithm: HashAlgorithm): number {
  return algorithm === 'sha1' ? 20 : 32;
}

export function objectId(algorithm: HashAlgorithm, type: ObjectType, content: Uint8Array): string {
  return createHash(algorithm).update(`${type} ${content.length}\0`).update(content).digest('hex');
}

/** Calls `visit` for each entry with the offset of its id, which is decoded only when wanted. */
export function scanTree(
  tree: Buffer,
  algorithm: HashAlgorithm,
  visit: (mode: string, rawName: string, idOffset: number) => void,
): void {
  const raw = tree.toString('latin1');
  const idLength = idBytes(algorithm);
  for (let start = 0; start < raw.length;) {
    const space = raw.indexOf(' ', start);
    const end = raw.indexOf('\0', space);
    if (space < 0 || end < 0) throw new Error('git returned a malformed tree');
    visit(raw.slice(start, space), raw.slice(space + 1, end), end + 1);
    start = end + 1 + idLength;
  }
}

export function parseTree(tree: Buffer, algorithm: HashAlgorithm): TreeEntry[] {
  const entries: TreeEntry[] = [];
  scanTree(tree, algorithm, (mode, rawName, offset) => {
    entries.push({ mode, rawName, id: tree.toString('hex', offset, offset + idBytes(algorithm)) });
  });
  return entries;
}

/** Some old tools wrote the mode with a leading zero. */
export function isFolderMode(mode: string): boolean {
  return mode === FOLDER_MODE || mode === `0${FOLDER_MODE}`;
}

/** Whether an entry is an ordinary file, and no link, folder or submodule. */
export function isFileMode(mode: string): boolean {
  return mode.startsWith('100');
}

/** The entries must be in git's order, as `parseTree` returns them. */
export function serializeTree(entries: readonly TreeEntry[]): Buffer {
  return Buffer.concat(
    entries.flatMap(({ mode, rawName, id }) => [
      Buffer.from(`${mode} ${rawName}\0`, 'latin1'),
      Buffer.from(id, 'hex'),
    ]),
  );
}

export function parseAnnotated(object: Buffer, encoding: 'utf8' | 'latin1' = 'utf8'): Annotated {
  const text = object.toString(encoding);
  const blankLine = text.indexOf('\n\n');
  const headers = (blankLine < 0 ? text : text.slice(0, blankLine)).split('\n');
  return {
    header: (name) =>
      headers.filter((line) => line.startsWith(`${name} `)).map((l) => l.slice(name.length + 1)),
    message: blankLine < 0 ? '' : text.slice(blankLine + 2),
  };
}

export interface CommitParts {
  tree: string;
  parents: readonly string[];
  author: string;
  committer: string;
  /** Further header lines. */
  headers?: readonly string[];
  message: string;
}

export function serializeCommit({
  tree,
  parents,
  author,
  committer,
  headers = [],
  message,
}: CommitParts): string {
  const parentLines = parents.map((parent) => `parent ${parent}\n`).join('');
  const more = headers.map((header) => `${header}\n`).join('');
  return `tree ${tree}\n${parentLines}author ${author}\ncommitter ${committer}\n${more}\n${message}`;
}

export type Trailer = readonly [key: string, value: string | undefined];

export function withTrailers(text: string, trailers: readonly Trailer[]): string {
  const lines = trailers.flatMap(([key, value]) => (value ? [`${key}: ${value}\n`] : []));
  return `${text.trimEnd()}\n\n${lines.join('')}`;
}

/** Only the last paragraph counts, so text quoted above it cannot pose as a trailer. */
export function trailerValues(message: string, key: string): string[] {
  const unsigned = message.replace(/^-----BEGIN [A-Z ]+-----\n[^]*$/m, '').trimEnd();
  return unsigned
    .slice(unsigned.lastIndexOf('\n\n') + 1)
    .split('\n')
    .filter((line) => line.startsWith(`${key}: `))
    .map((line) => line.slice(key.length + 2));
}
