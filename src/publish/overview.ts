import { tagNamesOf } from '../plan/groups.js';
import { notesAsPlain } from '../plan/notes/plain-notes.js';
import type { Release } from '../plan/plan.js';
import type { Workspace } from '../workspace/workspace.js';

const MOST_LINES = 30;

/** The commits since the previous release, as far as the clone has them. */
async function commitTitles(
  { group, previous }: Release,
  { main, settings }: Workspace,
): Promise<string> {
  const { tags } = await main.refs();
  const known = tagNamesOf(group, settings).versionTags(tags.keys());
  const last = tags.get(known.find(({ version }) => version.text === previous)?.name ?? '');
  if (previous !== undefined && !last) return '';
  const range = [main.repository.head, ...(last ? [`^${last.commit}`] : [])];
  const flags = ['--no-merges', '--no-show-signature', '--format=- %s'];
  return (
    await main.git.pipe(['log', ...flags, '-n', `${MOST_LINES + 1}`, ...range, '--'])
  ).toString();
}

/** The first lines of the notes or, without any, of the list of commits, as plain text. */
export async function briefChanges(release: Release, workspace: Workspace): Promise<string[]> {
  const changes =
    notesAsPlain(release.notes) || (await commitTitles(release, workspace).catch(() => ''));
  const lines = changes.split('\n').filter((line) => line.trim() !== '');
  return lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES), '… and more'] : lines;
}

/** The step from the old version to the new one, over its changes. */
export function overview(
  { group, previous, version }: Release,
  changes: readonly string[],
): string {
  const step = `${group.name ?? 'Version'}: ${previous ?? 'unreleased'} → ${version.text}`;
  return `\n${[step, ...changes].join('\n  ')}\n`;
}
