import type { GroupTags } from './series.js';
import { mapEach } from '../../concurrency.js';
import { UserError } from '../../errors.js';
import { within } from '../../paths.js';
import type { ReleaseTag } from '../../plan/facts.js';
import type { Mirror } from '../../project/project.js';
import { folderTreeAt } from '../../split/source/folder-trees.js';
import type { VersionTag } from '../../version/tag-names.js';
import { isAbove } from '../../version/version.js';
import { openMirror, type Workspace } from '../../workspace/workspace.js';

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

async function treeAt(
  { main, mirrors }: Workspace,
  mirror: Mirror,
  { object, commit }: ReleaseTag,
): Promise<string | undefined> {
  await main.obtain([object]);
  return folderTreeAt(mirrors.storeOf(main), commit, mirror);
}

/** Whether a mirror's tag holds this tree. Split tools add and drop dot files, so those may differ. */
async function holdsTree(
  workspace: Workspace,
  mirror: Mirror,
  tag: string,
  tree: string | undefined,
): Promise<boolean> {
  if (tree === undefined) return false;
  const remote = openMirror(workspace, mirror);
  const commit = await remote.taggedCommit(tag);
  if (commit.tree === tree) return true;
  const objects = workspace.mirrors.storeOf(workspace.main);
  await objects.flush();
  const ours = new Set((await objects.entries(tree)).map(({ id }) => id));
  return (await remote.entriesOf(commit)).every(
    ({ rawName, id }) => rawName.startsWith('.') || ours.has(id),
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
  const tree = await treeAt(workspace, mirror, same);
  const wasSkipped = same !== last && tree && tree === (await treeAt(workspace, mirror, last));
  return answer(!!wasSkipped || (await holdsTree(workspace, mirror, shared.name, tree)));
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
