import { mapEach, memoizeWeakly } from '../../concurrency.js';
import type { Clone } from '../../git/clone.js';
import type { TreeFiles } from '../../git/tree/tree.js';
import { commitOnBranch, highestReachable, isFloating, readTags } from '../../past/tags.js';
import { joinPath } from '../../paths.js';
import { releaseTagsIn, type ReleaseTag, type Tags } from '../../plan/facts.js';
import { tagNamesOf } from '../../plan/groups.js';
import type { Group } from '../../project/project.js';
import type { VersionTag } from '../../version/tag-names.js';
import { fitsLine, isAbove, lineOfBranch } from '../../version/version.js';
import type { Workspace } from '../../workspace/workspace.js';
import { isLock, isWorkflow } from './file-kinds.js';
import {
  findMovedNumbers,
  linesNaming,
  readChangedLines,
  type ChangedLines,
  type MovedNumber,
} from './moved-numbers.js';
import { findReleaseBranch } from './release-branches.js';

export interface GroupTags extends Pick<Tags, 'all' | 'last'> {
  /** The branch that stable releases are tagged on, where `branches` has to name it. */
  releaseBranch?: string;
  /** The branches, such as `2.x`, of the lines that have releases. */
  lines?: string[];
}

export type TagsOfGroups = ReadonlyMap<Group, GroupTags>;

/** A tag, with the files that it holds. */
export interface Tagged {
  tag: ReleaseTag;
  /** By their paths from the repository root. */
  files: TreeFiles;
  /** Reads a file by its path from the working directory. */
  read: (file: string) => Promise<Uint8Array | undefined>;
}

export interface PastRelease extends Tagged {
  previous: Tagged | undefined;
  clone: Clone;
  /** The working directory, from the repository root. */
  directory: string;
}

/** The releases of one group that are compared with each other. Both lists have the newest first. */
export interface Series {
  releases: readonly PastRelease[];
  /** The tags of those releases, and the ones before them. */
  tagged: readonly Tagged[];
  tags: GroupTags;
}

export const NO_RELEASES: Series = { releases: [], tagged: [], tags: { all: [], last: undefined } };

const RECENT_RELEASES = 4;
/** A run of patches does not show what a minor release does, so this many are always included. */
const MINOR_RELEASES = 2;

export function isStable({ version }: VersionTag): boolean {
  return !version.stage;
}

export function kindOf({ tag: { version } }: PastRelease): string {
  if (version.stage) return 'prerelease';
  return version.core[2] > 0 ? 'patch' : 'minor';
}

/** The stable tags up to the last release, and the prereleases since the last of those. */
function comparableTags({ all, last }: GroupTags): ReleaseTag[] {
  const tags = all.filter(
    (tag, index) =>
      last &&
      !isAbove(tag.version, last.version) &&
      !isFloating(tag, all) &&
      tag.version.normalized !== all[index - 1]?.version.normalized,
  );
  const lastStable = tags.find(isStable)?.version;
  return tags.filter((tag) => isStable(tag) || isAbove(tag.version, lastStable));
}

/**
 * The release that a tag follows: the next lower one. A minor passes over the patches of the line
 * before it that are not in its history, since those came later.
 */
async function previousOf(
  clone: Clone,
  tag: ReleaseTag,
  tags: readonly ReleaseTag[],
): Promise<ReleaseTag | undefined> {
  const lower = tags.slice(tags.indexOf(tag) + 1);
  if (tag.version.core[2] > 0) return lower[0];
  for (const each of lower) {
    const isFirstOfLine = each.version.core[2] === 0;
    if (isFirstOfLine || (await clone.isAncestor(commitOnBranch(each), commitOnBranch(tag))))
      return each;
  }
  return lower[0];
}

/** Reads the last few releases among a group's tags. A shallow clone is not deepened for this. */
export async function readSeries({ main, layout }: Workspace, known: GroupTags): Promise<Series> {
  const { directory } = layout;
  const tags = main.isShallow ? [] : comparableTags(known);
  const previous = new Map<ReleaseTag, ReleaseTag | undefined>();
  const add = async (tag: ReleaseTag): Promise<ReleaseTag | undefined> => {
    await main.obtain([tag.object]);
    if (!previous.has(tag)) previous.set(tag, await previousOf(main, tag, tags));
    return previous.get(tag);
  };
  let recent = tags[0];
  while (recent && previous.size < RECENT_RELEASES) recent = await add(recent);
  const stable = tags.filter(isStable);
  const minors = stable.filter(({ version }) => version.core[2] === 0).slice(0, MINOR_RELEASES);
  for (const tag of [...stable.slice(0, 1), ...minors]) await add(tag);

  const before = new Set(previous.values());
  const wanted = tags.filter((tag) => previous.has(tag) || before.has(tag));
  // Their commits are compared by git.
  await main.obtain(wanted.map(({ object }) => object));
  const tagged = await mapEach(wanted, async (tag): Promise<Tagged> => {
    const files = await main.filesAt(tag.commit);
    return { tag, files, read: (file) => files.read(joinPath(directory, file)) };
  });
  const releases = tagged
    .filter(({ tag }) => previous.has(tag))
    .map((each) => ({
      ...each,
      clone: main,
      directory,
      previous: tagged.find(({ tag }) => tag === previous.get(each.tag)),
    }));
  return { releases, tagged, tags: known };
}

/** A group's tags on origin. In a shallow clone the highest is taken for the last release. */
export async function readGroupTags(workspace: Workspace, group: Group): Promise<GroupTags> {
  const { main, settings, layout } = workspace;
  const all = releaseTagsIn(await main.refs(), tagNamesOf(group, settings));
  const lines = [...(await main.refs()).branches.keys()].filter(
    (name) => lineOfBranch(name) && all.some((tag) => fitsLine(tag.version, lineOfBranch(name))),
  );
  if (main.isShallow || all.length === 0) return { all, last: all[0], lines };
  if (group.name !== undefined)
    return { all, last: await highestReachable(main, all, main.repository.head) };
  const project = { directory: layout.directory, packages: [], mirrors: [] };
  const found = await readTags(workspace, { ...project, groups: [group] });
  const { all: marked = all, last, lowerLater } = found.get(undefined) ?? {};
  // A tag above the last release that came before it may be a mistake, so it is not learned from.
  if (lowerLater) return { all: marked, last: lowerLater, lines };
  const stable = marked.filter((tag) => isStable(tag) && !isFloating(tag, marked));
  const releaseBranch = await findReleaseBranch(workspace, stable);
  const [newest] = stable;
  const isBehind = releaseBranch && newest && isAbove(newest.version, last?.version);
  return { all: marked, last: isBehind ? newest : last, releaseBranch, lines };
}

/** The lines with a number that differ from the tag before, by each file's path from the working directory. */
const readChangesOf = memoizeWeakly(
  async ({ files, previous, directory }: PastRelease): Promise<Map<string, ChangedLines>> =>
    previous ? readChangedLines(previous.files.tree, files.tree, directory) : new Map(),
);

/** The numbers that a release moved on, by comparing its tag with the one before. */
export async function readMovedNumbers(release: PastRelease): Promise<MovedNumber[]> {
  const { tag, previous } = release;
  if (!previous) return [];
  return findMovedNumbers(await readChangesOf(release), previous.tag.version, tag.version);
}

/** The lines that name a release's version and that the tag before lacks, by file. */
export const readNaming = memoizeWeakly(
  async (release: PastRelease): Promise<Map<string, string[]>> => {
    const naming = new Map<string, string[]>();
    for (const [file, changed] of await readChangesOf(release)) {
      const lines =
        isLock(file) || isWorkflow(file) ? [] : linesNaming(changed, release.tag.version);
      if (lines.length > 0) naming.set(joinPath(release.directory, file), lines);
    }
    return naming;
  },
);
