import { quote } from '../errors.js';
import type { Tree } from '../git/tree/tree.js';
import { tryReadObject } from '../manifest/lenient.js';
import type { MirrorJob } from './mirror-job.js';
import type { MirrorCommit } from './mirror/mirror-commit.js';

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
export async function checkPackageName(job: MirrorJob, nearestTip: MirrorCommit): Promise<void> {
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
