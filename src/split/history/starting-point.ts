import type { UserError } from '../../errors.js';
import type { Clone } from '../../git/clone.js';
import type { FileChange, Tree } from '../../git/tree/tree.js';
import { shortId } from '../../text.js';
import { contentOf, filesOf, snapshotOnce } from '../mirror-job.js';
import type { DatedBase, MirrorCommit } from '../mirror/mirror-commit.js';
import { LATER, OTHER_LINE, reasonToKeepBranch } from '../snapshot/keep-branch.js';
import type { SourceCommit } from '../source/source-graph.js';
import { findContent } from './find-content.js';
import type { HistoryJob } from './history-job.js';

/** How many of the folder's newest versions are checked for the change. */
const MOST_VERSIONS = 50;

/** The newest of the tip's first parents that came from the source. */
async function lastFromSource(
  { mirrorGraph, sameCommits, mirrorBranch }: HistoryJob,
  tip: MirrorCommit,
): Promise<MirrorCommit | undefined> {
  for (let [id] = tip.parents; id !== undefined;) {
    const commit = await mirrorGraph.get(id);
    if (!commit || commit.mark) return commit;
    if ((await sameCommits.provenanceOf(commit, mirrorBranch)).kind !== 'snapshot') return commit;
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
async function findAdoption(
  job: HistoryJob,
  start: MirrorCommit,
  tip: MirrorCommit,
): Promise<SourceCommit | undefined> {
  const { source, folderHistory } = job;
  const [before, after] = [await filesOf(job, start), await filesOf(job, tip)];
  const changes = await after.changesFrom(before);

  const tried = new Set<string>();
  let isAdopted = false;
  let lastBefore: SourceCommit | undefined;
  for await (const commit of source.graph.firstParents(await source.head())) {
    const tree = folderHistory.treeOf(commit);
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

/** How a mirror's tip stands to the commit that is being published. */
export interface StartingPoint {
  /** For people, as in "continued from …". */
  how: string;
  /** Why the branch must stay where it is. */
  heldBack?: string;
  /** Set where the tip is no copy, and the history begins on it. */
  base?: DatedBase;
}

function baseOn({ id }: Pick<MirrorCommit, 'id'>, source: SourceCommit): DatedBase {
  return { source: source.id, commit: id, time: source.time };
}

/** The base for a commit that is no copy: the newest first-parent commit with its content, or else any. */
export async function findBase(
  job: Pick<HistoryJob, 'source' | 'folder' | 'mirror' | 'folderHistory'>,
  commit: MirrorCommit,
): Promise<DatedBase | undefined> {
  const { source, folderHistory } = job;
  const content = await contentOf(job, commit);
  const hasTree = (each: SourceCommit): boolean => folderHistory.treeOf(each) === content;
  let found: SourceCommit | undefined;
  for await (const each of source.graph.firstParents(await source.head())) {
    if (!hasTree(each)) continue;
    found = each;
    break;
  }
  found ??= await (await folderHistory.own()).search(hasTree);
  if (found) await source.tools.clone.deepenTo(found.id);
  return found && baseOn(commit, found);
}

/** Whether it is in order for the mirror's branch to hold what this commit's line does not. */
async function mayDiffer({ source, mirror }: HistoryJob): Promise<boolean> {
  if (source.publication.isForeignTag || (await source.origin.isOvertaken())) return true;
  return mirror.target.branch !== undefined && !(await source.origin.isOnDefaultBranch());
}

/** The starting point for a tip that was made from a commit which the source still has. */
async function startAtCopy(
  job: HistoryJob,
  tip: MirrorCommit,
  original: SourceCommit,
): Promise<StartingPoint> {
  const { tools, publication, origin } = job.source;
  const how = `continued from ${shortId(tip.id)}, the copy of ${shortId(original.id)}`;
  const own = await job.folderHistory.own();
  if (own.hasSeen(original)) return { how };
  // The original may have been read without its files, and the clone has to know it from here on.
  for (const branch of [publication.branch, job.mirrorBranch]) await origin.tip(branch);
  if (await tools.clone.isAncestor(original.id, publication.commit)) return { how };
  if (await tools.clone.isAncestor(publication.commit, original.id))
    return { how, heldBack: LATER };
  if (await mayDiffer(job)) return { how, heldBack: OTHER_LINE };
  // The line may have been rebased, while a tag keeps the old commits.
  const rebased = await own.search(
    (each) =>
      each.authorship.author === tip.authorship.author &&
      job.folderHistory.treeOf(each) === tip.tree,
  );
  return { how, base: rebased && baseOn(tip, rebased) };
}

/** The refusal of a tip with content of its own. `start` is the mirror's last commit from the source. */
function divergence(
  { mirror, folder, mirrorBranch }: HistoryJob,
  tip: MirrorCommit,
  start: MirrorCommit | undefined,
): UserError {
  const remedy = start
    ? `To keep it, make the same change in ${folder.folder}, in the same lines. To discard it, run "git restore --source=${shortId(start.id)} --staged --worktree ." on ${mirrorBranch} in a clone of the mirror, then commit and push.`
    : `To keep it, commit exactly its files to ${folder.folder}. To replace them, ${snapshotOnce(mirror.target)}`;
  return mirror.remote.refusal(
    `has diverged: its commit ${shortId(tip.id)} (${tip.subject}) has content that ${folder.folder} never had, and nothing is force-pushed.`,
    remedy,
  );
}

/** The starting point for a snapshot whose tree no commit of this line has. */
async function startAtSnapshot(
  job: HistoryJob,
  tip: MirrorCommit,
  how: string,
): Promise<StartingPoint> {
  const { source, mirrorBranch } = job;
  if (!tip.mark) {
    const found = await findContent(job, tip, { branch: mirrorBranch, mayBeNewer: true });
    if (!found) {
      const start = await lastFromSource(job, tip);
      const before = start && (await findAdoption(job, start, tip));
      if (!before) throw divergence(job, tip, start);
      return { how: `${how}, whose change the source has too`, base: baseOn(tip, before) };
    }
    if (await source.tools.clone.isAncestor(found.id, source.publication.commit))
      return {
        how: `${how}, which has ${shortId(found.id)} with other excludes`,
        base: baseOn(tip, found),
      };
    if (await mayDiffer(job)) return { how, heldBack: OTHER_LINE };
  } else if (await source.tools.clone.isAncestor(tip.mark.source, source.publication.commit)) {
    return { how, base: baseOn(tip, await source.graph.get(tip.mark.source)) };
  }
  // No commit of this line shows how much of it is published, so its history starts now.
  return { how, base: baseOn(tip, await source.head()) };
}

/** Finds out how a mirror's branch can be continued, and refuses one with content of its own. */
export async function findStartingPoint(
  job: HistoryJob,
  tip: MirrorCommit,
): Promise<StartingPoint> {
  const { kind, original } = await job.sameCommits.provenanceOf(tip, job.mirrorBranch);
  if (original && kind !== 'amended') return startAtCopy(job, tip, original);

  const how = `continued from ${shortId(tip.id)}`;
  const heldBack = await reasonToKeepBranch(job, tip, tip.mark);
  const base = await findBase(job, tip);
  if (heldBack !== undefined) return { how, heldBack, base };
  if (base) return { how: `${how}, which has the content of ${shortId(base.source)}`, base };
  if (kind === 'snapshot') return startAtSnapshot(job, tip, how);
  if (await mayDiffer(job)) return { how, heldBack: OTHER_LINE };
  return { how: `${how}, whose source commit was amended` };
}
