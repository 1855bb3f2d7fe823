import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { UserError } from '../errors.js';
import { readFileIfPresent } from '../files.js';
import type { Address } from './address.js';
import type { ObjectReader } from './object-reader.js';
import { parseRefs, type Refs } from './refs.js';

// A mirror on this machine is read in place, since git's transport would start three to seven
// processes for each look at it.

/** Undefined for a remote elsewhere, and for any layout that is better left to git. */
export function localGitDirectory({ transport, host, url }: Address): string | undefined {
  if (transport !== 'local' || host !== '') return undefined;
  const folder = url.startsWith('file://') ? fileURLToPath(url) : url;
  const holds = (directory: string, name: string): boolean =>
    fs.existsSync(path.join(directory, name));
  const directory = [path.join(folder, '.git'), folder, `${folder}.git`].find((each) =>
    holds(each, 'HEAD'),
  );
  if (directory === undefined || !path.isAbsolute(directory)) return undefined;
  const isPlain =
    holds(directory, 'refs') &&
    !['reftable', 'commondir', 'shallow'].some((name) => holds(directory, name));
  return isPlain ? directory : undefined;
}

export function checkWritable(directory: string, label: string): void {
  try {
    for (const folder of ['objects', 'refs'])
      fs.accessSync(path.join(directory, folder), fs.constants.W_OK);
  } catch {
    throw new UserError(
      `${label} cannot be written to by this user. Change the permissions of ${directory}.`,
    );
  }
}

function readText(directory: string, file: string): string {
  return Buffer.from(readFileIfPresent(path.join(directory, file)) ?? [])
    .toString()
    .trim();
}

/** True only for a ref that is stored as a file of its own, as one is right after a push. */
export function hasLooseRef(directory: string, ref: string, id: string): boolean {
  return readText(directory, ref) === id;
}

/** `reader` must see that repository's objects. */
export async function readLocalRefs(directory: string, reader: ObjectReader): Promise<Refs> {
  // Loose refs are read first and win, so that one being packed just now is not missed.
  const loose = fs
    .readdirSync(path.join(directory, 'refs'), { recursive: true, encoding: 'utf8' })
    .map((name) => `refs/${name.replaceAll('\\', '/')}`)
    .filter((ref) => !ref.endsWith('.lock'))
    .map((ref) => `${readText(directory, ref)} ${ref}`);
  const refs = parseRefs(
    [`${readText(directory, 'HEAD')}\tHEAD`, readText(directory, 'packed-refs'), ...loose].join(
      '\n',
    ),
  );
  const tags = [...refs.tags.values()];
  const peeled = await reader.readAll(tags.map(({ object }) => `${object}^{}`));
  tags.forEach((tag, index) => (tag.commit = peeled[index]?.id ?? tag.commit));
  return refs;
}
