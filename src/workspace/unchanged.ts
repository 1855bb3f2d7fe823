import { mapEach } from '../concurrency.js';
import { releaseOf, type Release } from '../plan/plan.js';
import { chooseSkipped, maySkip } from '../plan/versions/unchanged.js';
import { rereadProject } from '../project/discover.js';
import { withPackages, type Mirror, type Project } from '../project/project.js';
import { differsOnlyInVersion } from '../split/mirror/same-content.js';
import { folderTreeAt } from '../split/source/folder-trees.js';
import { isAbove, type Version } from '../version/version.js';
import { connectMirrors, filesAt, openMirror, placeOf, type Workspace } from './workspace.js';

type Skipping = Pick<Release, 'group' | 'version' | 'unchanged'>;
type Commits = readonly { path: string; commit: string }[];

/** The mirror's last version, if it lacks the release's tag and may go without. */
async function unchangedSince(
  workspace: Workspace,
  mirror: Mirror,
  release: Skipping,
  commits: Commits,
): Promise<Version | undefined> {
  const remote = openMirror(workspace, mirror);
  const last = remote.versionTags().find(({ version }) => isAbove(release.version, version));
  if (!last || remote.findTag(release.version.text) || !maySkip(release, last.version))
    return undefined;

  const { clone, inner } = placeOf(workspace, mirror.folder);
  const objects = workspace.mirrors.storeOf(clone);
  const commit = commits.find(({ path }) => path === clone.path)?.commit ?? clone.repository.head;
  const tree = await folderTreeAt(objects, commit, { folder: inner, exclude: mirror.exclude });
  await objects.flush();
  const isSame =
    tree &&
    (await differsOnlyInVersion(objects, tree, remote, await remote.taggedCommit(last.name)));
  return isSame ? last.version : undefined;
}

/**
 * The mirrors that `unchanged` leaves without the tag of releases at these commits. It follows from
 * what the mirrors hold, so every later run comes to the same answer.
 */
export async function findSkipped(
  workspace: Workspace,
  project: Project,
  releases: readonly Skipping[],
  commits: Commits,
): Promise<Set<Mirror>> {
  const packages = releases
    .filter(({ unchanged }) => unchanged !== 'tag')
    .flatMap(({ group }) => group.packages);
  const candidates = new Map(
    packages.flatMap((each) => (each.mirror ? [[each.mirror, releaseOf(each, releases)]] : [])),
  );
  if (candidates.size === 0) return new Set();
  const files = await filesAt(workspace, commits);
  const failures = await connectMirrors(workspace, [...candidates.keys()]);
  const unchanged = await mapEach([...candidates], async ([mirror, release]) => {
    const last =
      release &&
      !failures.has(mirror) &&
      (await unchangedSince(workspace, mirror, release, commits));
    return last ? [[mirror, last] as const] : [];
  });
  const released = withPackages(
    project,
    releases.flatMap(({ group }) => group.packages),
  );
  return chooseSkipped(await rereadProject(released, files), releases, new Map(unchanged.flat()));
}
