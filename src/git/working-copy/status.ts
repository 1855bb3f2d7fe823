import fs from 'node:fs';
import path from 'node:path';
import { UserError } from '../../errors.js';
import { listSome } from '../../text.js';
import type { GitRepository } from '../repository.js';

export interface Status {
  changed: string[];
  untracked: string[];
  /** Files that git calls changed although they are just as it checked them out, such as a CRLF blob under `text`. */
  misjudged: string[];
}

/** A file whose content alone differs from the index, which has HEAD's. */
const ONLY_ON_DISK = /^1 \.M N\.\.\. (100\d+) \1 \1 \w+ (\w+) /;

async function isAsCheckedOut(
  { root, git, objects }: GitRepository,
  file: string,
  blob: string,
): Promise<boolean> {
  const bytes = fs.readFileSync(path.join(root, file));
  if (objects.idOf('blob', bytes) === blob) return true;
  // Only a blob with carriage returns can come out otherwise than it goes back in.
  if (!(await objects.reader.read(blob))?.content.includes('\r\n')) return false;
  return bytes.equals(await git.pipe(['cat-file', '--filters', `--path=${file}`, blob]));
}

async function listStatus({ git }: GitRepository, args: readonly string[]): Promise<string[]> {
  const flags = ['--porcelain=v2', '-z', '--no-renames', '--untracked-files=all'];
  const listing = await git.with({ GIT_OPTIONAL_LOCKS: '0' }).pipe(['status', ...flags, ...args]);
  return listing
    .toString()
    .split('\0')
    .filter((line) => /^[1u?!] /.test(line));
}

function fileOf(line: string): string {
  const fields = { '1': 8, u: 10 }[line.charAt(0)] ?? 1;
  return line.split(' ').slice(fields).join(' ');
}

/** Reads what differs from HEAD, apart from what the `built` pathspecs match. */
export async function readStatus(
  repository: GitRepository,
  built: readonly string[] = [],
): Promise<Status> {
  const status: Status = { changed: [], untracked: [], misjudged: [] };
  for (const line of await listStatus(repository, [
    '--',
    ...built.map((each) => `:(exclude)${each}`),
  ])) {
    const file = fileOf(line);
    const blob = ONLY_ON_DISK.exec(line)?.[2];
    if (line.startsWith('?')) status.untracked.push(file);
    else if (blob && (await isAsCheckedOut(repository, file, blob))) status.misjudged.push(file);
    else status.changed.push(file);
  }
  return status;
}

/** Lists the files under these pathspecs that are not as HEAD has them. */
export async function listBuilt(
  repository: GitRepository,
  pathspecs: readonly string[],
  { withIgnored = false } = {},
): Promise<string[]> {
  if (pathspecs.length === 0) return [];
  return (
    await listStatus(repository, [...(withIgnored ? ['--ignored'] : []), '--', ...pathspecs])
  ).map(fileOf);
}

export function requireClean({ root }: GitRepository, changed: readonly string[]): void {
  if (changed.length === 0) return;
  throw new UserError(
    `The working copy at ${root} is not clean: ${listSome(changed)} ${changed.length === 1 ? 'has' : 'have'} uncommitted changes. Commit or stash them.`,
  );
}
