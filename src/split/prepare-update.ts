import { branchRef, tagRef, tipOf } from '../git/refs.js';
import type { RefUpdate } from '../git/remote/remote.js';
import { describeRemoved } from '../git/history/standing.js';
import { checkTag, findRestriction } from './check-mirror.js';
import { place } from './choose-mode.js';
import type { MirrorJob, MirrorUpdate } from './mirror-job.js';
import type { MirrorCommit } from './mirror/mirror-commit.js';
import type { MirrorRemote } from './mirror/mirror-remote.js';
import type { SplitFolder } from './source/folder-trees.js';
import type { SplitSource } from './source/source.js';
import { workflowsAdvice } from './workflow-permission.js';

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
  return { ...placement, commit: tagged?.id ?? commit, refs, advice };
}
