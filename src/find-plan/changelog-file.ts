import { quote, UserError } from '../errors.js';
import type { Files } from '../files.js';
import { joinPath } from '../paths.js';
import { outlineOf } from '../plan/notes/changelog/outline.js';
import type { ChangelogFile } from '../plan/notes/plan-notes.js';
import { USUAL_CHANGELOG } from '../settings/choices.js';
import { decodeText } from '../text.js';

/** The usual changelog's name as the folder spells it, such as `changelog.md`. */
function usualNameIn(files: Files, folder: string): string {
  const names = files
    .list(folder)
    .filter((name) => name.toLowerCase() === USUAL_CHANGELOG.toLowerCase());
  return names.includes(USUAL_CHANGELOG) ? USUAL_CHANGELOG : (names[0] ?? USUAL_CHANGELOG);
}

/** Reads the changelog that the setting `changelog` names in a folder. Only the usual one may be absent. */
export async function readChangelog(
  files: Files,
  folder: string,
  name: string,
): Promise<ChangelogFile | undefined> {
  if (name.toLowerCase() === 'none') return undefined;
  const isUsual = name === USUAL_CHANGELOG;
  const file = joinPath(folder, isUsual ? usualNameIn(files, folder) : name);
  const bytes = await files.read(file);
  if (!bytes) {
    if (isUsual) return undefined;
    throw new UserError(
      `${quote(name)} in changelog is not a committed file. Commit it (empty is fine), or correct the path.`,
    );
  }
  if (bytes.length === 0) return { file, bytes };
  const { fromMarkdown } = await import('mdast-util-from-markdown');
  return { file, bytes, outline: outlineOf(decodeText(bytes).text, fromMarkdown) };
}
