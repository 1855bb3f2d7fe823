import type { Clone } from '../../git/clone.js';
import type { FileChange, Tree } from '../../git/tree/tree.js';
import { filesOf } from '../mirror-job.js';
import type { MirrorCommit } from '../mirror/mirror-commit.js';
import type { SourceCommit } from '../source/source-graph.js';
import type { HistoryJob } from './history-job.js';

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

/** Whether the source's folder has a change between two of the mirror's trees: merging it in would leave the file as it is. */
async function hasChange(
  { git, repository }: Clone,
  [own, older, newer]: readonly [Tree, Tree, Tree],
  { path, before, after }: FileChange,
): Promise<boolean> {
  if ((await own.entry(path))?.id === after?.id) return true;
  const [ours, old, changed] = await Promise.all(
    [own, older, newer].map((tree) => tree.read(path)),
  );
  if (!ours || !changed) return false;
  // A file that the mirror added and the source has too was taken over, and may have changed since.
  if (!before) return ours.includes(changed);
  if (!old) return false;
  const files = [ours, old, changed].map((content) => repository.scratch.newFile(content));
  const merged = await git.attempt(['merge-file', '--stdout', ...files]);
  return merged.exitCode === 0 && merged.stdout.equals(ours);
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
  const { source, recogniser } = job;
  const [before, after] = [await filesOf(job, start), await filesOf(job, tip)];
  const changes = await after.changesFrom(before);

  const tried = new Set<string>();
  let isAdopted = false;
  let lastBefore: SourceCommit | undefined;
  for await (const commit of source.graph.firstParents(await source.head())) {
    const tree = recogniser.treeOf(commit);
    if (tree === undefined || tried.size === MOST_VERSIONS) break;
    if (!isAdopted && !tried.has(tree)) {
      tried.add(tree);
      const trees = [source.treeById(tree), before, after] as const;
      const found = await Promise.all(
        changes.map((each) => hasChange(source.tools.clone, trees, each)),
      );
      isAdopted = found.every(Boolean);
    }
    if (commit.time < tip.time || tree === before.id) lastBefore ??= commit;
    if (tree === before.id || (isAdopted && lastBefore)) break;
  }
  return isAdopted ? lastBefore : undefined;
}
