import { UserError } from '../errors.js';
import { branchRef, tagRef } from '../git/refs.js';
import type { RefUpdate } from '../git/remote.js';
import type { MirrorRemote } from './mirror-remote.js';
import { checkPackageName } from './package-name.js';
import { holdsHistory, placeHistory } from './place-history.js';
import { placeSnapshot } from './place-snapshot.js';
import type { SplitSource } from './source.js';
import type { SplitFolder } from './folder-trees.js';
import type { MirrorJob, MirrorUpdate } from './update.js';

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
  const existingTag = mirror.findTag(tag);
  const existing = mirror.refs.tags.get(existingTag ?? '');

  // A tip that is one of our split commits then need not be fetched.
  if (mirror.target.mode === 'history') await source.history(folder);
  const sampleId = mirror.tipOrOther(branch);
  await mirror.fetchTips([sampleId, existing?.object].filter((id) => id !== undefined));
  const sample = sampleId === undefined ? undefined : await mirror.commit(sampleId);
  const tip = mirror.refs.branches.has(branch ?? '') ? sample : undefined;
  const tagged = existing && (await mirror.commit(existing.commit));
  const job: MirrorJob = { source, folder, mirror, tree, tip, tagged };

  // A tag with this very content shows the address to be right, whatever came after it.
  if (sample && tagged?.tree !== tree) await checkPackageName(job, sample.tree);
  if (tagged && tagged.tree !== tree) {
    throw new UserError(
      `${mirror.remote.label} already has the tag ${existingTag} on other content. A published tag never moves: set version to a higher one.`,
    );
  }

  const { mode } = mirror.target;
  const isHistory =
    mode === 'auto' ? sample && (await holdsHistory(job, sample)) : mode === 'history';
  const needsTag = tag !== undefined && !tagged;
  const placement = isHistory ? await placeHistory(job) : await placeSnapshot(job, needsTag);
  const { commit, heldBack } = placement;

  const refs: RefUpdate[] = [];
  if (branch && heldBack === undefined && commit !== tip?.id) {
    refs.push({ ref: branchRef(branch), id: commit });
  }
  if (needsTag) {
    const written = { name: tag, commit, message: `Release ${tag}\n`, time: await source.time() };
    refs.push({ ref: tagRef(tag), id: await tools.author.tag(tools.objects, written) });
  }
  if (isHistory && refs.length > 0) await source.completeFiles();
  const mirrored = { ...placement, commit: tagged?.id ?? commit };
  return { ...mirrored, mode: isHistory ? 'history' : 'snapshot', refs };
}
