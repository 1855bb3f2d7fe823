import { mapEach } from '../../concurrency.js';
import { openMirror } from '../../context/repositories.js';
import { UserError } from '../../errors.js';
import type { Tree } from '../../git/tree/tree.js';
import { within } from '../../paths.js';
import type { ReleaseTag } from '../../plan/facts.js';
import type { Mirror } from '../../project/project.js';
import type { VersionTag } from '../../version/tag-names.js';
import { isAbove } from '../../version/version.js';
import type { Workspace } from '../../workspace/workspace.js';
import type { GroupTags } from './series.js';

/** What a mirror's tags say about its package. */
export interface MirrorHistory {
  /** From the working directory. */
  folder: string;
  /** The stable ones, highest first. */
  tags: readonly VersionTag[];
  /** Whether it gets origin's versions, and has none of its own. */
  followsOrigin: boolean;
  /** Its tags that origin lacks, above the last one that both have. */
  foreign: readonly VersionTag[];
}

async function folderAt(
  { main }: Workspace,
  mirror: Mirror,
  tag: ReleaseTag,
): Promise<Tree | undefined> {
  return (await main.treeAt(tag.commit)).folder(mirror.folder, mirror.exclude);
}

/** Whether a mirror's tag holds a folder. Split tools add and drop dot files, so those may differ. */
async function holdsFolder(tagged: Tree, folder: Tree): Promise<boolean> {
  const ours = new Set([...(await folder.entries()).values()].map(({ id }) => id));
  return [...(await tagged.entries())].every(
    ([name, { id }]) => name.startsWith('.') || ours.has(id),
  );
}

/** Undefined where the mirror has no release, or its tags cannot be told from origin's. */
async function readHistory(
  workspace: Workspace,
  mirror: Mirror,
  { all, last: newest }: GroupTags,
): Promise<MirrorHistory | undefined> {
  const tags = openMirror(workspace, mirror)
    .versionTags()
    .filter(({ version }) => !version.stage);
  if (tags.length === 0) return undefined;
  const released = all.filter(
    ({ version }) => newest && !version.stage && !isAbove(version, newest.version),
  );
  const byVersion = new Map(released.map((tag) => [tag.version.normalized, tag]));
  const onOrigin = new Set(all.map(({ version }) => version.normalized));
  const shared = tags.find(({ version }) => byVersion.has(version.normalized));
  const foreign = tags.filter(
    ({ version }) => !onOrigin.has(version.normalized) && isAbove(version, shared?.version),
  );
  const folder = within(workspace.layout.directory, mirror.folder) ?? mirror.folder;
  const answer = (followsOrigin: boolean): MirrorHistory => ({
    folder,
    tags,
    followsOrigin,
    foreign,
  });

  const [last] = released;
  const same = shared && byVersion.get(shared.version.normalized);
  if (!last || !shared || !same) return foreign.length > 0 ? answer(false) : undefined;
  if (same === last && foreign.length === 0) return answer(true);
  if (same !== last && foreign.length > 0) return answer(false);
  // Two lines of versions can share a number, so only the content tells.
  if (workspace.main.isShallow) return undefined;
  const folderThen = await folderAt(workspace, mirror, same);
  if (!folderThen) return answer(false);
  const wasSkipped =
    same !== last && folderThen.id === (await folderAt(workspace, mirror, last))?.id;
  return answer(
    wasSkipped ||
      (await holdsFolder(await openMirror(workspace, mirror).taggedTree(shared.name), folderThen)),
  );
}

/** Compares the tags of mirrors that are connected with the main group's tags on origin. */
export async function readMirrorHistories(
  workspace: Workspace,
  mirrors: readonly Mirror[],
  origin: GroupTags,
): Promise<MirrorHistory[]> {
  const histories = await mapEach(mirrors, (mirror) =>
    readHistory(workspace, mirror, origin).catch((error: unknown) => {
      if (error instanceof UserError) return undefined;
      throw error;
    }),
  );
  return histories.filter((each) => each !== undefined);
}
