import { mapEach } from '../../concurrency.js';
import { connectMirrors, openMirror, placeOf, type Content } from '../../context/repositories.js';
import type { Clone } from '../../git/clone.js';
import type { TagRef } from '../../git/refs.js';
import { releaseTagsIn } from '../../plan/facts.js';
import { tagNamesOf } from '../../plan/groups.js';
import { releaseOf, type Release } from '../../plan/plan.js';
import { chooseSkipped, maySkip } from '../../plan/versions/unchanged.js';
import { rereadProject } from '../../project/discover.js';
import type { Mirror, Project } from '../../project/project.js';
import type { VersionTag } from '../../version/tag-names.js';
import { isAbove, type Version } from '../../version/version.js';
import type { Workspace } from '../../workspace/workspace.js';
import { SiblingTags } from './sibling-tags.js';
import type { Tree } from '../../git/tree/tree.js';
import { tryReadObject } from '../../manifest/json.js';

/** The files that a release's edit of `version` reaches, and the keys in them that it changes. */
const VERSIONED = new Map([
  ['composer.json', 'version'],
  ['composer.lock', 'content-hash'],
  ['package.json', 'version'],
  ['package-lock.json', 'version'],
  ['npm-shrinkwrap.json', 'version'],
]);

/** A file's content without its version; undefined if it cannot be read. */
function withoutVersion(name: string, bytes: Uint8Array | undefined): string | undefined {
  const data = bytes && tryReadObject(bytes);
  // An npm lock repeats the package's version under the path "".
  const withoutOwn = (key: string, value: unknown): unknown =>
    key === '' && typeof value === 'object'
      ? { ...value, [VERSIONED.get(name) ?? '']: undefined }
      : value;
  return data && JSON.stringify(data, withoutOwn);
}

/** Whether two trees are the same, apart from the version in their manifests. */
async function differsOnlyInVersion(ours: Tree, theirs: Tree): Promise<boolean> {
  const changes = await ours.changesFrom(theirs);
  if (
    changes.some(({ path, before, after }) => !VERSIONED.has(path) || before?.mode !== after?.mode)
  )
    return false;
  const verdicts = changes.map(async ({ path }) => {
    const content = withoutVersion(path, await ours.read(path));
    return content !== undefined && content === withoutVersion(path, await theirs.read(path));
  });
  return (await Promise.all(verdicts)).every(Boolean);
}

type SkippingRelease = Pick<Release, 'group' | 'version' | 'unchanged'>;

/** When a tag was made, in seconds since the epoch. A lightweight tag does not say. */
async function timeOf(clone: Clone, { object, commit }: TagRef): Promise<number | undefined> {
  if (object === commit) return undefined;
  await clone.obtain([object]);
  const [tagger = ''] = (await clone.objects.annotated(object)).header('tagger');
  return Number(/> (\d+)/.exec(tagger)?.[1]) || undefined;
}

/** Whether a mirror's lower tag, such as a backport, came only after origin had the release's tag. */
async function cameLater(
  workspace: Workspace,
  mirror: Mirror,
  tag: VersionTag,
  { group, version }: SkippingRelease,
): Promise<boolean> {
  const { main, settings } = workspace;
  const onOrigin = releaseTagsIn(await main.refs(), tagNamesOf(group, settings));
  const [release, lower] = [version, tag.version].map(({ normalized }) =>
    onOrigin.find((each) => each.version.normalized === normalized),
  );
  if (!release) return false;
  const releasedAt = await timeOf(main, release);
  if (!lower)
    return (
      (await openMirror(workspace, mirror).taggedCommit(tag.name)).time > (releasedAt ?? Infinity)
    );
  const taggedAt = await timeOf(main, lower);
  if (releasedAt && taggedAt && releasedAt !== taggedAt) return taggedAt > releasedAt;
  return !(await main.isAncestor(lower.commit, release.commit));
}

/** The mirror's last version, if it lacks the release's tag and may go without. */
async function unchangedSince(
  workspace: Workspace,
  mirror: Mirror,
  release: SkippingRelease,
  content: Content,
): Promise<Version | undefined> {
  const remote = openMirror(workspace, mirror);
  const { clone, inner } = placeOf(workspace, mirror.folder);
  const folder = await (await content.treeOf(clone)).folder(inner, mirror.exclude);
  if (!folder || remote.findTag(release.version.text)) return undefined;
  for (const tag of remote
    .versionTags()
    .filter(({ version }) => isAbove(release.version, version))) {
    const isUnchanged =
      maySkip(release, tag.version) &&
      (await differsOnlyInVersion(folder, await remote.taggedTree(tag.name)));
    if (isUnchanged) return tag.version;
    if (!(await cameLater(workspace, mirror, tag, release))) break;
  }
  return undefined;
}

/** The skipped mirrors, less those without whose tag another new tag would not install. */
async function withoutNeeded(
  siblings: SiblingTags,
  unchanged: ReadonlySet<Mirror>,
): Promise<Set<Mirror>> {
  const skipped = new Set(unchanged);
  const tagged = siblings.taggedDespite(skipped);
  // The loop also reaches the tags that it adds.
  for (const tag of tagged) {
    if ((await siblings.resolve(tag, { tagged, isLenient: true })).kind === 'installs') continue;
    const spare = new Set(siblings.newTags.filter((each) => !tagged.has(each)));
    const mended = await siblings.resolve(tag, { tagged, spare, isLenient: true });
    for (const each of spare) {
      if (mended.kind !== 'installs' || !mended.tags.includes(each) || !each.package.mirror)
        continue;
      tagged.add(each);
      skipped.delete(each.package.mirror);
    }
  }
  return skipped;
}

/**
 * The mirrors that `unchanged` leaves without the tag of releases with this content. It follows from
 * what the mirrors held at the time, so every later run comes to the same answer.
 */
export async function findSkipped(
  workspace: Workspace,
  project: Project,
  releases: readonly SkippingRelease[],
  content: Content,
): Promise<Set<Mirror>> {
  const packages = releases
    .filter(({ unchanged }) => unchanged !== 'tag')
    .flatMap(({ group }) => group.packages);
  const candidates = new Map(
    packages.flatMap((each) => (each.mirror ? [[each.mirror, releaseOf(each, releases)]] : [])),
  );
  if (candidates.size === 0) return new Set();
  const failures = await connectMirrors(workspace, [...candidates.keys()]);
  const found = await mapEach([...candidates], async ([mirror, release]) => {
    const last =
      release &&
      !failures.has(mirror) &&
      (await unchangedSince(workspace, mirror, release, content));
    return last ? [[mirror, last] as const] : [];
  });
  const unchanged = new Map(found.flat());
  if (unchanged.size === 0) return new Set();

  const atTag = await rereadProject(project, content.files);
  const siblings = new SiblingTags(workspace.past, atTag, releases);
  // Both rules are applied until neither tags another mirror, since each new tag can need further ones.
  for (;;) {
    const skipped = await withoutNeeded(siblings, chooseSkipped(atTag, releases, unchanged));
    if (skipped.size === unchanged.size) return skipped;
    for (const mirror of unchanged.keys()) if (!skipped.has(mirror)) unchanged.delete(mirror);
  }
}
