import { diffTrees } from '../../git/objects/diff-trees.js';
import { isFolderMode } from '../../git/objects/formats.js';
import type { HistoryJob } from './history-job.js';
import type { MirrorCommit } from '../mirror/mirror-commit.js';
import type { Ancestry } from '../source/ancestry.js';
import type { SourceCommit } from '../source/source-graph.js';

/** How many of the folder's versions before a snapshot are compared with it file by file. */
const MOST_COMPARISONS = 50;
/** How much deeper than now a moved folder is sought. */
const MOST_LEVELS_MOVED = 2;

/** A mirror's tree as today's excludes would have left it. */
export async function contentOf(job: HistoryJob, commit: MirrorCommit): Promise<string> {
  if (job.folder.exclude.length === 0) return commit.tree;
  await job.mirror.fetchTrees(commit);
  return job.recogniser.prune(commit.tree);
}

/**
 * The newest commit before the snapshot that gives its content under excludes that are gone since:
 * it has all of the snapshot's files, and no other that the snapshot itself deleted.
 */
async function findUnderFormerExcludes(
  job: HistoryJob,
  snapshot: MirrorCommit,
  ancestry: Ancestry,
): Promise<SourceCommit | undefined> {
  const { recogniser, mirror, held } = job;
  const { objects } = job.source.tools;
  const parent =
    snapshot.parents[0] === undefined ? undefined : await held.get(snapshot.parents[0]);
  for (const each of parent ? [snapshot, parent] : [snapshot]) await mirror.fetchTrees(each);
  const own = await diffTrees(objects, parent?.tree ?? snapshot.tree, snapshot.tree);
  const deleted = new Set(own.filter(({ after }) => !after).map(({ path }) => path));
  const content = await contentOf(job, snapshot);

  const tried = new Set<string | undefined>([undefined]);
  const isNext = (commit: SourceCommit): boolean =>
    commit.time <= snapshot.time && !tried.has(recogniser.treeOf(commit));
  for (let commit; tried.size <= MOST_COMPARISONS && (commit = await ancestry.search(isNext));) {
    tried.add(recogniser.treeOf(commit));
    await objects.flush();
    const changes = await diffTrees(objects, content, recogniser.treeOf(commit));
    if (changes.every(({ path, before }) => !before && !deleted.has(path))) return commit;
  }
  return undefined;
}

/** Whether a tree has a folder with this content, at most `levels` down. */
async function hasFolder(
  job: HistoryJob,
  tree: string,
  content: string,
  levels: number,
  tried: Set<string>,
): Promise<boolean> {
  const { objects } = job.source.tools;
  if (tried.has(tree)) return false;
  tried.add(tree);
  const [entries, wanted] = await Promise.all([objects.entries(tree), objects.entries(content)]);
  const hasNames = wanted.every(({ rawName }) => entries.some((each) => each.rawName === rawName));
  if (hasNames && (await job.recogniser.prune(tree)) === content) return true;
  for (const { mode, id } of levels > 0 ? entries : []) {
    if (isFolderMode(mode) && (await hasFolder(job, id, content, levels - 1, tried))) return true;
  }
  return false;
}

/** The newest commit before the snapshot that has its content at another path, unless a newer one has it here. */
async function findMoved(
  job: HistoryJob,
  snapshot: MirrorCommit,
  ancestry: Ancestry,
): Promise<SourceCommit | undefined> {
  const { recogniser, source, folder } = job;
  await job.mirror.fetchTrees(snapshot);
  const content = await contentOf(job, snapshot);
  const levels = folder.folder.split('/').length + MOST_LEVELS_MOVED;
  const [commits, trees] = [new Set<SourceCommit>(), new Set<string>()];
  const isNext = (commit: SourceCommit): boolean =>
    commit.time <= snapshot.time &&
    !commits.has(commit) &&
    [content, undefined].includes(recogniser.treeOf(commit));
  for (let commit; commits.size < MOST_COMPARISONS && (commit = await ancestry.search(isNext));) {
    commits.add(commit);
    if (recogniser.treeOf(commit) === content) return undefined;
    const root = await source.tools.objects.treeOf(commit.id);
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
  const { source, recogniser } = job;
  const content = await contentOf(job, snapshot);
  const hasContent = (commit: SourceCommit): boolean => recogniser.treeOf(commit) === content;
  const isEarlier = (commit: SourceCommit): boolean =>
    hasContent(commit) && commit.time <= snapshot.time;

  const everywhere = await source.everywhere();
  const ofBranch = branch === undefined ? undefined : await source.ancestryOfBranch(branch);
  const own = await recogniser.own();
  return (
    (await findMoved(job, snapshot, ofBranch ?? own)) ??
    (await ofBranch?.search(isEarlier)) ??
    (await ofBranch?.search(hasContent)) ??
    (await own.search(isEarlier)) ??
    (await everywhere.search(mayBeNewer ? hasContent : isEarlier)) ??
    findUnderFormerExcludes(job, snapshot, ofBranch ?? own)
  );
}
