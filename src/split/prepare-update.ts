import { quote } from '../errors.js';
import { describeRemoved } from '../git/history/standing.js';
import { branchRef, nameInTheWay, tagRef, tipOf } from '../git/refs.js';
import type { RefUpdate } from '../git/remote/remote.js';
import type { Tree } from '../git/tree/tree.js';
import { tryReadObject } from '../manifest/json.js';
import { joinPath } from '../paths.js';
import type { SplitMode } from '../settings/choices.js';
import { listSome } from '../text.js';
import { isUpToDate, placeHistory, placeWholeHistory } from './history/build-history.js';
import type { HistoryJob } from './history/history-job.js';
import { findForkedFrom, holdsHistory, type MirrorBranch } from './history/mirror-branch.js';
import type { MirrorJob, MirrorUpdate, Placement } from './mirror-job.js';
import type { MirrorCommit } from './mirror/mirror-commit.js';
import { MirrorGraph } from './mirror/mirror-graph.js';
import type { MirrorRemote } from './mirror/mirror-remote.js';
import { SameCommits } from './mirror/same-commit.js';
import { placeSnapshot } from './snapshot/build-snapshot.js';
import { FolderHistory } from './source/folder-history.js';
import type { SplitFolder } from './source/folder-trees.js';
import type { SplitSource } from './source/source.js';

type Placed = Placement & { mode: SplitMode };

/** How far back a tip's source is sought only to say which mode an unchanged mirror is in. */
const MOST_COMMITS_FOR_A_REPORT = 400;

/** Refuses a tag that the mirror has on other content, or cannot have beside another. */
function checkTag(
  mirror: MirrorRemote,
  tag: string,
  { tagged, tree }: { tagged: MirrorCommit | undefined; tree: string },
): void {
  if (tagged && tagged.tree !== tree) {
    throw mirror.remote.refusal(
      `already has the tag ${mirror.findTag(tag)} on other content. A published tag never moves:`,
      'set version to a higher one.',
    );
  }
  const other = tagged ? undefined : nameInTheWay(tag, mirror.refs.tags.keys());
  if (other === undefined) return;
  throw mirror.remote.refusal(
    `has the tag ${other}, and git cannot hold ${tag} beside it.`,
    'Set version to another one.',
  );
}

/** Why this source may not move the mirror's branch, whatever that holds. */
async function findRestriction(
  { publication, origin, tools }: SplitSource,
  { target, refs }: MirrorRemote,
): Promise<string | undefined> {
  const { branch, commit, isReleaseBranch } = publication;
  if (branch === undefined) return undefined;
  if (target.branch !== undefined && !isReleaseBranch)
    return `${branch} is not among the branches that may move ${target.branch}`;
  const other = nameInTheWay(target.branch ?? branch, refs.branches.keys());
  if (other !== undefined)
    return `git cannot hold ${target.branch ?? branch} beside the branch ${other} that is there`;
  const tip = (await origin.standing()) === 'elsewhere' ? await origin.tip() : undefined;
  const hasLeft = tip !== undefined && !(await tools.clone.isAncestor(tip, commit));
  return hasLeft ? `this commit is not on origin's ${branch}` : undefined;
}

const MANIFESTS = ['composer.json', 'package.json'];

function namesIn(manifests: readonly (Uint8Array | undefined)[]): string[] {
  const names = manifests.map((manifest) => manifest && tryReadObject(manifest)?.name);
  return names.filter((name) => typeof name === 'string').map((name) => name.toLowerCase());
}

/** Every name that the folder has had, on any of origin's branches and tags. */
async function formerNames({ source, folder }: MirrorJob): Promise<string[]> {
  const ids = new Set((await source.versionsOf(folder, MANIFESTS)).map(({ id }) => id));
  return namesIn(await Promise.all([...ids].map((id) => source.tools.clone.trees().blob(id))));
}

/** Refuses a mirror that holds a package which this folder has never been. */
async function checkPackageName(job: MirrorJob, nearestTip: MirrorCommit): Promise<void> {
  if (nearestTip.tree === job.tree) return;
  const namesAtTop = async (tree: Tree): Promise<string[]> =>
    namesIn(await Promise.all(MANIFESTS.map((name) => tree.read(name))));
  // Composer's name decides where there is one: a package.json beside it is often mere tooling.
  const [theirs] = await namesAtTop(await job.mirror.treeAt(nearestTip));
  const ours = await namesAtTop(job.source.treeById(job.tree));
  if (theirs === undefined || ours.includes(theirs)) return;
  if (await job.source.hasLater(job.folder, nearestTip.tree)) return;
  if ((await formerNames(job)).includes(theirs)) return;
  throw job.mirror.remote.refusal(
    `holds the package ${quote(theirs)}, which ${job.folder.folder} has never been, so its address in split-targets is probably wrong.`,
    `Correct it, or if you do mean to reuse this repository, change the name in the mirror's manifest first.`,
  );
}

/** A warning that names the files which an update deletes from the tip, and which the folder never had. */
async function warnOfMirrorOnlyFiles(
  { source, folder, mirror, tree }: MirrorJob,
  tip: MirrorCommit,
): Promise<string | undefined> {
  const changes = await source.treeById(tree).changesFrom(await mirror.treeAt(tip));
  const files = await source.tools.clone.filesAt(source.publication.commit);
  // A file that the source has is merely excluded.
  const deleted = changes.filter(
    ({ path, after }) => !after && files.kind(joinPath(folder.folder, path)) !== 'file',
  );
  if (deleted.length === 0) return undefined;
  const versions = await source.versionsOf(
    folder,
    deleted.map(({ path }) => path),
  );
  const paths = deleted
    .filter(
      ({ path, before }) => !versions.some((each) => each.path === path && each.id === before?.id),
    )
    .map(({ path }) => path);
  if (paths.length === 0) return undefined;
  return `${mirror.remote.label} has files that are not from ${folder.folder}, and this update deletes them: ${listSome(paths, 20)}. Add them to ${folder.folder} to keep them.`;
}

/** For a mirror that gains origin's default branch: a warning if its own default is one that origin no longer has. */
async function warnOfStaleDefault(
  { source: { origin, publication }, mirror }: MirrorJob,
  old: string,
): Promise<string | undefined> {
  const isRenamed = (await origin.isOnDefaultBranch()) && !(await origin.refs()).branches.has(old);
  if (!isRenamed || mirror.target.branch !== undefined) return undefined;
  return `${mirror.remote.label} gains the branch ${publication.branch}, but its default branch is still ${old}, which gets no more updates. Make ${publication.branch} the default in that repository's settings.`;
}

const WORKFLOWS = '.github/workflows';

/** Says that GitHub wants more of the token, if the folder's workflows differ from those it holds. */
async function workflowsAdvice(
  { source, folder, mirror, tree }: MirrorJob,
  held: MirrorCommit | undefined,
): Promise<string | undefined> {
  const setting = mirror.gitHubToken;
  if (setting === undefined) return undefined;
  const next = await source.treeById(tree).entry(WORKFLOWS);
  const last = held && (await (await mirror.treeAt(held)).entry(WORKFLOWS));
  if (next?.id === last?.id) return undefined;
  return `${mirror.remote.label} gets a change to ${WORKFLOWS} from ${folder.folder}, so ${setting} needs Workflows: write there (classic: the "workflow" scope). GitHub checks that only on the push.`;
}

function historyJobFor(job: MirrorJob, { branch, tip }: MirrorBranch): HistoryJob {
  const mirrorGraph = new MirrorGraph(job.mirror, tip.id);
  const folderHistory = new FolderHistory(job.source, job.folder);
  const sameCommits = new SameCommits(job, mirrorGraph, folderHistory);
  return { ...job, mirrorBranch: branch, nearestTip: tip, mirrorGraph, folderHistory, sameCommits };
}

async function modeOfUpToDate(job: HistoryJob): Promise<SplitMode> {
  const { mirror, nearestTip, folderHistory, sameCommits } = job;
  if (mirror.target.mode !== 'auto') return mirror.target.mode;
  const original = await sameCommits.findNearby(nearestTip, undefined, MOST_COMMITS_FOR_A_REPORT);
  const isCopy = original && (await folderHistory.holdsMoreThan(nearestTip.tree, original));
  return isCopy ? 'history' : 'auto';
}

/** The job to continue as history, if there is one. Under `auto`, every branch in question must hold history. */
async function chooseHistory(
  job: MirrorJob,
  own: HistoryJob | undefined,
  shown: MirrorBranch | undefined,
): Promise<HistoryJob | undefined> {
  const { source, mirror } = job;
  if (mirror.target.mode === 'snapshot' || !shown) return undefined;
  const forkedFrom = own ? [] : await findForkedFrom(source, mirror);
  const candidates = forkedFrom.map((mirrorBranch) => historyJobFor(job, mirrorBranch));
  if (candidates.length === 0) candidates.push(own ?? historyJobFor(job, shown));
  for (const each of candidates) {
    if (await holdsHistory(each)) continue;
    return mirror.target.mode === 'history' ? each : undefined;
  }
  return candidates[0];
}

/** Whether all of the tip's files came from the source, so that an update deletes none of the mirror's own. */
async function isFromSource(job: HistoryJob): Promise<boolean> {
  const { nearestTip: tip, sameCommits, folderHistory, mirrorBranch, mirror } = job;
  if (tip.mark || tip.source !== undefined) return true;
  if (mirror.target.mode === 'snapshot') return false;
  const { kind, original } = await sameCommits.provenanceOf(tip, mirrorBranch);
  if (!original) return false;
  return kind === 'amended' || [tip.tree, undefined].includes(folderHistory.treeOf(original));
}

/** Chooses between history and a snapshot, checks the package, and builds the commits. `shown` is the branch, or else the default one. */
async function place(job: MirrorJob, shown: MirrorBranch | undefined): Promise<Placed> {
  const { mirror, tip, tagged, tree } = job;
  const { mode } = mirror.target;
  const own = tip && shown && historyJobFor(job, shown);
  if (own && mode !== 'snapshot' && (await isUpToDate(own)))
    return { commit: tip.id, how: 'no new commit', mode: await modeOfUpToDate(own) };

  // A tag with this very content shows the address to be right, whatever came after it.
  if (shown && tagged?.tree !== tree) await checkPackageName(job, shown.tip);
  if (mode === 'history' && !shown)
    return { ...(await placeWholeHistory(job)), heldBack: job.restriction, mode };

  const continued = mode === 'history' && own ? own : await chooseHistory(job, own, shown);
  const placed: Placed = continued
    ? { mode: 'history', ...(await placeHistory(continued)) }
    : { mode: 'snapshot', ...(await placeSnapshot(job)) };
  const replacesTip = tip && placed.heldBack === undefined && placed.commit !== tip.id;
  const mayLoseFiles = replacesTip && own && !(await isFromSource(own));
  const warning = mayLoseFiles && (await warnOfMirrorOnlyFiles(job, tip));
  return warning ? { ...placed, warnings: [...(placed.warnings ?? []), warning] } : placed;
}

/** For a mirror that has the folder's tree and is due no tag. Its mode is told only where that is free. */
function idleUpdate(
  { target }: MirrorRemote,
  tip: MirrorCommit,
  tagged?: MirrorCommit,
): MirrorUpdate {
  const mode = target.mode === 'auto' && tip.mark ? 'snapshot' : target.mode;
  return { commit: (tagged ?? tip).id, how: 'no new commit', mode, refs: [] };
}

/** Checks a mirror and builds what it lacks. Nothing is pushed. */
export async function prepareUpdate(
  source: SplitSource,
  folder: SplitFolder,
  mirror: MirrorRemote,
  tag: string | undefined,
): Promise<MirrorUpdate> {
  const { publication, tools } = source;
  const tree = await source.tree(folder);
  const branch = publication.branch && (mirror.target.branch ?? publication.branch);
  const spelled = mirror.findTag(tag);
  const existing = spelled === undefined ? undefined : mirror.refs.tags.get(spelled)?.object;
  const needsTag = tag !== undefined && existing === undefined;
  const hasBranch = tipOf(mirror.refs, branch) !== undefined;
  const shownBranch = hasBranch ? branch : await mirror.defaultBranch();
  const shownId = tipOf(mirror.refs, shownBranch);
  const wanted = [shownId, existing].filter((id) => id !== undefined);
  await mirror.fetchForUpdate(wanted, { mayBeIdle: hasBranch && !needsTag });

  const shownTip = shownId === undefined ? undefined : await mirror.commit(shownId);
  const tip = hasBranch ? shownTip : undefined;
  const tagged = existing === undefined ? undefined : await mirror.commit(existing);
  if (tag !== undefined) checkTag(mirror, tag, { tagged, tree });
  if (tip?.tree === tree && !needsTag) return idleUpdate(mirror, tip, tagged);
  if ((await source.origin.standing()) === 'removed') {
    const heldBack = describeRemoved(publication.builtOn ?? publication.commit);
    return {
      commit: tip?.id,
      how: '',
      mode: mirror.target.mode,
      refs: [],
      heldBack,
      isRemoved: true,
    };
  }

  const job: MirrorJob = {
    source,
    folder,
    mirror,
    tree,
    tip,
    tagged,
    title: tag ?? publication.tag,
    needsTag,
    restriction: await findRestriction(source, mirror),
  };
  // Its trees tell the push which files the mirror has.
  if (shownTip) await mirror.treeAt(shownTip);
  const shown = shownTip && shownBranch ? { branch: shownBranch, tip: shownTip } : undefined;
  const placement = await place(job, shown);

  const { commit, heldBack } = placement;
  const refs: RefUpdate[] = [];
  if (commit && branch && heldBack === undefined && commit !== tip?.id) {
    refs.push({ ref: branchRef(branch), id: commit });
  }
  if (commit && needsTag) {
    const written = { name: tag, commit, message: `Release ${tag}\n`, time: await source.time() };
    refs.push({ ref: tagRef(tag), id: await tools.author.tag(tools.objects, written) });
  }
  const advice = refs.length > 0 ? await workflowsAdvice(job, shownTip) : undefined;
  const isCreated = !hasBranch && refs.some(({ ref }) => ref === branchRef(branch ?? ''));
  const staleDefault = isCreated && shown ? await warnOfStaleDefault(job, shown.branch) : undefined;
  return { ...placement, commit: tagged?.id ?? commit, refs, advice, staleDefault };
}
