import { openMirror } from '../../context/repositories.js';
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
  /** Highest first. */
  tags: readonly VersionTag[];
  /** Whether it gets origin's versions, and has none of its own. */
  followsOrigin: boolean;
  /** A tag far above origin's, after which it went on with those. */
  stray?: VersionTag;
  /** With versions of its own: the commit on origin that brought the files of its last one. */
  source?: string;
}

/** How many of a folder's changes before a mirror's tag are searched for its files. */
const CHANGES_SEARCHED = 20;

/** A mirror's tags, the highest that origin has too, and those above it that origin lacks. */
export function compareTags(
  workspace: Workspace,
  mirror: Mirror,
  { all, last }: GroupTags,
): { tags: VersionTag[]; shared?: VersionTag & { onOrigin: ReleaseTag }; foreign: VersionTag[] } {
  const tags = openMirror(workspace, mirror).versionTags();
  const byVersion = new Map(all.map((tag) => [tag.version.normalized, tag]));
  const [shared] = tags.flatMap((tag) => {
    const onOrigin = byVersion.get(tag.version.normalized);
    return onOrigin && last && !isAbove(tag.version, last.version) ? { ...tag, onOrigin } : [];
  });
  const foreign = tags.filter(
    ({ version }) => !byVersion.has(version.normalized) && isAbove(version, shared?.version),
  );
  return { tags, shared, foreign };
}

/** What a mirror would get of one of origin's commits. */
export async function folderAt(
  { main }: Workspace,
  mirror: Mirror,
  commit: string,
): Promise<Tree | undefined> {
  return (await main.treeAt(commit)).folder(mirror.folder, mirror.exclude);
}

/** The commit that brought the files of a mirror's tag, or else the last change to its folder before the tag. */
export async function findSource(
  workspace: Workspace,
  mirror: Mirror,
  tag: VersionTag,
): Promise<string | undefined> {
  const { main } = workspace;
  const { time, tree } = await openMirror(workspace, mirror).taggedCommit(tag.name);
  await main.completeObjects(['--filter=blob:none', main.repository.head]);
  const limits = [`--min-age=${time}`, `--max-count=${CHANGES_SEARCHED}`];
  const place = [main.repository.head, '--', `:(literal)${mirror.folder}`];
  const commits = await main.git.lines(['rev-list', ...limits, ...place]);
  for (const commit of commits)
    if ((await folderAt(workspace, mirror, commit))?.id === tree) return commit;
  return commits[0];
}

/** Whether a mirror's tag holds a folder. Split tools add and drop dot files, so those may differ. */
async function holdsFolder(tagged: Tree, folder: Tree): Promise<boolean> {
  const ours = new Set([...(await folder.entries()).values()].map(({ id }) => id));
  return [...(await tagged.entries())].every(
    ([name, { id }]) => name.startsWith('.') || ours.has(id),
  );
}

/** Whether a mirror gets origin's versions; undefined where its tags cannot be told from those. */
async function followsOrigin(
  workspace: Workspace,
  mirror: Mirror,
  origin: GroupTags,
): Promise<boolean | undefined> {
  const remote = openMirror(workspace, mirror);
  const { shared, foreign } = compareTags(workspace, mirror, origin);
  if (!shared || !origin.last) return foreign.length > 0 ? false : undefined;
  if (foreign.length > 0) {
    // A tag that came after the last shared one is a release of its own.
    const { parents } = await remote.taggedCommit(shared.name);
    const earlier = new Set((await remote.walk(parents)).map(({ id }) => id));
    for (const { name } of foreign)
      if (!earlier.has((await remote.taggedCommit(name)).id)) return false;
  } else if (shared.onOrigin.commit === origin.last.commit) return true;
  // Two lines of versions can share a number, so only the content tells.
  if (workspace.main.isShallow) return undefined;
  const then = await folderAt(workspace, mirror, shared.onOrigin.commit);
  if (!then) return false;
  const wasSkipped = then.id === (await folderAt(workspace, mirror, origin.last.commit))?.id;
  return wasSkipped || holdsFolder(await remote.taggedTree(shared.name), then);
}

/** Compares the tags of a mirror that is connected with the main group's tags on origin. */
export async function readMirrorHistory(
  workspace: Workspace,
  mirror: Mirror,
  origin: GroupTags,
): Promise<MirrorHistory | undefined> {
  const { tags, foreign } = compareTags(workspace, mirror, origin);
  const [highest, further] = foreign;
  const follows = await followsOrigin(workspace, mirror, origin);
  if (follows === undefined) return undefined;
  // Several such tags were releases, and the next major may yet be one.
  const nextMajor = (origin.last?.version.core[0] ?? 0) + 1;
  const isStray = follows && highest && !further && highest.version.core[0] > nextMajor;
  return {
    folder: within(workspace.layout.directory, mirror.folder) ?? mirror.folder,
    tags,
    followsOrigin: follows,
    stray: isStray ? highest : undefined,
    source: follows || !tags[0] ? undefined : await findSource(workspace, mirror, tags[0]),
  };
}
