import { quote } from '../errors.js';
import { nameInTheWay } from '../git/refs.js';
import type { Tree } from '../git/tree/tree.js';
import { tryReadObject } from '../manifest/json.js';
import { joinPath } from '../paths.js';
import { listSome } from '../text.js';
import type { MirrorJob } from './mirror-job.js';
import type { MirrorCommit } from './mirror/mirror-commit.js';
import type { MirrorRemote } from './mirror/mirror-remote.js';
import type { SplitSource } from './source/source.js';

/** Refuses a tag that the mirror has on other content, or cannot have beside another. */
export function checkTag(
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
export async function findRestriction(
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

/** A warning that names the files which an update deletes from the tip, and which the folder never had. */
export async function warnOfMirrorOnlyFiles(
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
export async function warnOfStaleDefault(
  { source: { origin, publication }, mirror }: MirrorJob,
  old: string,
): Promise<string | undefined> {
  const isRenamed = (await origin.isOnDefaultBranch()) && !(await origin.refs()).branches.has(old);
  if (!isRenamed || mirror.target.branch !== undefined) return undefined;
  return `${mirror.remote.label} gains the branch ${publication.branch}, but its default branch is still ${old}, which gets no more updates. Make ${publication.branch} the default in that repository's settings.`;
}

const WORKFLOWS = '.github/workflows';

/** Says that GitHub wants more of the token, if the folder's workflows differ from those it holds. */
export async function workflowsAdvice(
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
