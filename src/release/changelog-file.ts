import { quote, UserError } from '../errors.js';
import type { Files } from '../files.js';
import { joinPath } from '../paths.js';
import type { ChangelogFile } from '../plan/release-notes.js';
import { USUAL_CHANGELOG } from '../settings/choices.js';

/** Reads the changelog that the setting `changelog` names in a folder. Only the usual one may be absent. */
export async function readChangelog(
  files: Files,
  folder: string,
  name: string,
): Promise<ChangelogFile | undefined> {
  if (name.toLowerCase() === 'none') return undefined;
  const file = joinPath(folder, name);
  const bytes = await files.read(file);
  if (bytes || name === USUAL_CHANGELOG) return bytes && { file, bytes };
  throw new UserError(
    `${quote(name)} in changelog is not a committed file. Commit it (empty is fine), or correct the path.`,
  );
}
