import { diffTrees, type FileChange } from '../../git/objects/diff-trees.js';
import type { HistoryJob } from './history-job.js';
import type { MirrorCommit } from '../mirror/mirror-commit.js';
import type { SourceCommit } from '../source/source-graph.js';

/** How many of the folder's newest versions are checked for the change. */
const MOST_VERSIONS = 50;

/** The newest of the tip's first parents that came from the source. */
export async function lastFromSource(
  { held, sameCommits, line }: HistoryJob,
  tip: MirrorCommit,
): Promise<MirrorCommit | undefined> {
  for (let [id] = tip.parents; id !== undefined;) {
    const commit = await held.get(id);
    if (!commit || commit.mark) return commit;
    if ((await sameCommits.provenanceOf(commit, line)).kind !== 'snapshot') return commit;
    [id] = commit.parents;
  }
  return undefined;
}

/** Whether a file of the source has the change: merging it in would leave the file as it is. */
async function hasChange(
  { source }: HistoryJob,
  commit: SourceCommit,
  tree: string,
  { path, before, after }: FileChange,
): Promise<boolean> {
  const { objects, clone } = source.tools;
  const own = await objects.reader.read(`${tree}:${path}`);
  if (own?.id === after?.id) return true;
  if (own?.type !== 'blob' || !after) return false;
  const [old, changed] = await objects.reader.readAll([before?.id ?? commit.id, after.id]);
  // A file that the mirror added and the source has too was taken over, and may have changed since.
  if (!before) return own.content.includes(changed?.content ?? '\0');
  if (!old || !changed) return false;
  const files = [own, old, changed].map(({ content }) => clone.repository.scratch.newFile(content));
  const merged = await clone.git.attempt(['merge-file', '--stdout', ...files]);
  return merged.exitCode === 0 && merged.stdout.equals(own.content);
}

/**
 * For a tip that was changed by hand since `start`, where the source has since made that change among
 * others: the last source commit before the tip. Undefined if the source lacks any of the change.
 */
export async function findAdoption(
  job: HistoryJob,
  start: MirrorCommit,
  tip: MirrorCommit,
): Promise<SourceCommit | undefined> {
  const { source, recogniser, mirror, folder } = job;
  for (const each of [start, tip]) await mirror.fetchFiles(each);
  const [before, after] = [await recogniser.prune(start.tree), await recogniser.prune(tip.tree)];
  const changes = await diffTrees(source.tools.objects, before, after);

  const tried = new Set<string>();
  let isAdopted = false;
  let lastBefore: SourceCommit | undefined;
  for await (const commit of source.graph.firstParents(await source.head())) {
    const tree = recogniser.treeOf(commit);
    if (tree === undefined || tried.size === MOST_VERSIONS) break;
    if (!isAdopted && !tried.has(tree)) {
      tried.add(tree);
      await source.completeFolder(folder, [commit.id]);
      const found = await Promise.all(changes.map((each) => hasChange(job, commit, tree, each)));
      isAdopted = found.every(Boolean);
    }
    if (commit.time < tip.time || tree === before) lastBefore ??= commit;
    if (tree === before || (isAdopted && lastBefore)) break;
  }
  return isAdopted ? lastBefore : undefined;
}
