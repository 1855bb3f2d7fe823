import type { Tree } from '../../git/tree/tree.js';
import { contentOf, filesOf } from '../mirror-job.js';
import type { MirrorCommit } from '../mirror/mirror-commit.js';
import type { Ancestry } from '../source/ancestry.js';
import type { SourceCommit } from '../source/source-graph.js';
import type { HistoryJob } from './history-job.js';

/** How many of the folder's versions before a snapshot are compared with it file by file. */
const MOST_COMPARISONS = 50;
/** How much deeper than now a moved folder is sought. */
const MOST_LEVELS_MOVED = 2;

/**
 * The newest commit before the snapshot that gives its content under excludes that are gone since:
 * it has all of the snapshot's files, and no other that the snapshot itself deleted.
 */
async function findUnderFormerExcludes(
  job: HistoryJob,
  snapshot: MirrorCommit,
  ancestry: Ancestry,
): Promise<SourceCommit | undefined> {
  const { folderHistory, mirror, mirrorGraph } = job;
  const parent =
    snapshot.parents[0] === undefined ? undefined : await mirrorGraph.get(snapshot.parents[0]);
  const own = await (
    await mirror.treeAt(snapshot)
  ).changesFrom(await mirror.treeAt(parent ?? snapshot));
  const deleted = new Set(own.filter(({ after }) => !after).map(({ path }) => path));
  const content = await filesOf(job, snapshot);

  const tried = new Set<string | undefined>([undefined]);
  const isNext = (commit: SourceCommit): boolean =>
    commit.time <= snapshot.time && !tried.has(folderHistory.treeOf(commit));
  for (let commit; tried.size <= MOST_COMPARISONS && (commit = await ancestry.search(isNext));) {
    tried.add(folderHistory.treeOf(commit));
    const changes = await folderHistory.filesIn(commit)?.changesFrom(content);
    if (changes?.every(({ path, before }) => !before && !deleted.has(path))) return commit;
  }
  return undefined;
}

/** Whether a tree has a folder with this content, at most `levels` down. */
async function hasFolder(
  job: Pick<HistoryJob, 'folder'>,
  tree: Tree,
  content: Tree,
  levels: number,
  tried: Set<string>,
): Promise<boolean> {
  if (tried.has(tree.id)) return false;
  tried.add(tree.id);
  const entries = await tree.entries();
  const hasNames = [...(await content.entries()).keys()].every((name) => entries.has(name));
  if (hasNames && (await tree.folder('.', job.folder.exclude))?.id === content.id) return true;
  for (const name of levels > 0 ? entries.keys() : []) {
    const inner = await tree.folder(name);
    if (inner && (await hasFolder(job, inner, content, levels - 1, tried))) return true;
  }
  return false;
}

/** The newest commit before the snapshot that has its content at another path, unless a newer one has it here. */
export async function findMoved(
  job: Pick<HistoryJob, 'source' | 'folder' | 'mirror' | 'folderHistory'>,
  snapshot: MirrorCommit,
  ancestry: Ancestry,
): Promise<SourceCommit | undefined> {
  const { folderHistory, source, folder } = job;
  const content = await filesOf(job, snapshot);
  const levels = folder.folder.split('/').length + MOST_LEVELS_MOVED;
  const [commits, trees] = [new Set<SourceCommit>(), new Set<string>()];
  const isNext = (commit: SourceCommit): boolean =>
    commit.time <= snapshot.time &&
    !commits.has(commit) &&
    [content.id, undefined].includes(folderHistory.treeOf(commit));
  for (let commit; commits.size < MOST_COMPARISONS && (commit = await ancestry.search(isNext));) {
    commits.add(commit);
    if (folderHistory.treeOf(commit) === content.id) return undefined;
    const root = await source.tools.clone.treeAt(commit.id);
    if (await hasFolder(job, root, content, levels, trees)) return commit;
  }
  return undefined;
}

/**
 * The source commit whose content a snapshot has, on any branch or tag, under any excludes and at any path.
 * One that is newer than the snapshot counts only on `branch`, or with `mayBeNewer`.
 */
export async function findContent(
  job: HistoryJob,
  snapshot: MirrorCommit,
  { branch, mayBeNewer }: { branch?: string; mayBeNewer: boolean },
): Promise<SourceCommit | undefined> {
  const { source, folderHistory } = job;
  const content = await contentOf(job, snapshot);
  const hasContent = (commit: SourceCommit): boolean => folderHistory.treeOf(commit) === content;
  const isEarlier = (commit: SourceCommit): boolean =>
    hasContent(commit) && commit.time <= snapshot.time;

  const everywhere = await source.everywhere();
  const ofBranch = branch === undefined ? undefined : await source.ancestryOfBranch(branch);
  const own = await folderHistory.own();
  return (
    (await findMoved(job, snapshot, ofBranch ?? own)) ??
    (await ofBranch?.search(isEarlier)) ??
    (await ofBranch?.search(hasContent)) ??
    (await own.search(isEarlier)) ??
    (await everywhere.search(mayBeNewer ? hasContent : isEarlier)) ??
    findUnderFormerExcludes(job, snapshot, ofBranch ?? own)
  );
}
