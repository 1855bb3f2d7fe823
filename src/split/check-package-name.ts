import { quote, UserError } from '../errors.js';
import type { GitObject } from '../git/objects/object-reader.js';
import { tryReadObject } from '../manifest/lenient.js';
import type { MirrorCommit } from './mirror/mirror-commit.js';
import type { MirrorJob } from './mirror-job.js';

const MANIFESTS = ['composer.json', 'package.json'];

function namesIn(manifests: readonly (GitObject | undefined)[]): string[] {
  const names = manifests.map((manifest) => manifest && tryReadObject(manifest.content)?.name);
  return names.filter((name) => typeof name === 'string').map((name) => name.toLowerCase());
}

/** Every name that the folder has had, on any of origin's branches and tags. */
async function formerNames({ source, folder }: MirrorJob): Promise<string[]> {
  const { clone } = source.tools;
  const ids = [...new Set((await source.versionsOf(folder, MANIFESTS)).map(({ id }) => id))];
  await clone.obtainFiles(ids);
  return namesIn(await clone.objects.reader.readAll(ids));
}

/** Refuses a mirror that holds a package which this folder has never been. */
export async function checkPackageName(job: MirrorJob, nearestTip: MirrorCommit): Promise<void> {
  if (nearestTip.tree === job.tree) return;
  const { reader } = job.source.tools.objects;
  // Composer's name decides where there is one: a package.json beside it is often mere tooling.
  const [theirs] = namesIn(await job.mirror.readFiles(nearestTip, MANIFESTS));
  const ours = namesIn(await reader.readAll(MANIFESTS.map((name) => `${job.tree}:${name}`)));
  if (theirs === undefined || ours.includes(theirs)) return;
  if (await job.source.hasLater(job.folder, nearestTip.tree)) return;
  if ((await formerNames(job)).includes(theirs)) return;
  throw new UserError(
    `${job.mirror.remote.label} holds the package ${quote(theirs)}, which ${job.folder.folder} has never been, so its address in split-targets is probably wrong. Correct it, or if you do mean to reuse this repository, change the name in the mirror's manifest first.`,
  );
}
