import { mapEach } from '../../concurrency.js';
import { openMirror } from '../../context/repositories.js';
import { summaryOf } from '../../errors.js';
import { mirrorsOf, type Mirror } from '../../project/project.js';
import type { Workspace } from '../../workspace/workspace.js';
import { compareTags, findSource, folderAt } from '../past/mirror-histories.js';
import type { GroupTags, TagsOfGroups } from '../past/series.js';
import { listFiles } from './describe-replay.js';

/** How a mirror's last tag differs from what this config would have given it. `since` is the time of the replayed release. */
async function compareMirror(
  workspace: Workspace,
  mirror: Mirror,
  origin: GroupTags,
  since: number,
): Promise<string[]> {
  const remote = openMirror(workspace, mirror);
  const { shared, foreign } = compareTags(workspace, mirror, origin);
  const [own] = foreign;
  const tag = own ?? shared;
  if (!tag) return [];
  const source = own ? await findSource(workspace, mirror, own) : shared?.onOrigin.commit;
  const folder = source === undefined ? undefined : await folderAt(workspace, mirror, source);
  const changes = await (await remote.taggedTree(tag.name)).changesFrom(folder);
  const files = listFiles(changes.map(({ path }) => path));
  const found = files ? [`${tag.name} differs from ${mirror.folder} in ${files}`] : [];
  const { last } = origin;
  if (own && (await remote.taggedCommit(own.name)).time > since)
    found.push(`${own.name} is a newer release, which origin has no tag to replay for`);
  if (!own && last && last.version.normalized !== tag.version.normalized) {
    const due = await folderAt(workspace, mirror, last.commit);
    if (due && (due.id !== folder?.id || workspace.settings.unchanged === 'tag'))
      found.push(`it never got ${last.version.text}`);
  }
  return found;
}

/** A line for each of these mirrors that is not as this config would have left it. */
export async function compareMirrors(
  workspace: Workspace,
  reached: readonly Mirror[],
  tags: TagsOfGroups,
  since = Infinity,
): Promise<string[]> {
  const mirrors = [...tags].flatMap(([group, origin]) =>
    mirrorsOf(group).flatMap((mirror) => (reached.includes(mirror) ? { mirror, origin } : [])),
  );
  const lines = await mapEach(mirrors, async ({ mirror, origin }) => {
    const found = await compareMirror(workspace, mirror, origin, since).catch((error: unknown) => [
      `it could not be compared. ${summaryOf(error)}`,
    ]);
    return found.length > 0 ? [`${mirror.repository}: ${found.join('; ')}`] : [];
  });
  return lines.flat();
}
