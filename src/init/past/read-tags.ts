import { highestReachable, readTags } from '../../past/tags.js';
import { releaseTagsIn } from '../../plan/facts.js';
import { tagNamesOf } from '../../plan/groups.js';
import type { Group } from '../../project/project.js';
import type { Workspace } from '../../workspace/workspace.js';
import { readChangedLines } from './changed-lines.js';
import { findMovedNumbers, type MovedNumber } from './moved-numbers.js';
import type { GroupTags, PastRelease } from './series.js';

/** A group's tags on origin. In a shallow clone the highest is taken for the last release. */
export async function readGroupTags(workspace: Workspace, group: Group): Promise<GroupTags> {
  const { main, settings, layout } = workspace;
  const all = releaseTagsIn(await main.refs(), tagNamesOf(group, settings));
  if (main.isShallow || all.length === 0) return { all, last: all[0] };
  if (group.name !== undefined)
    return { all, last: await highestReachable(main, all, main.repository.head) };
  const project = { directory: layout.directory, packages: [], mirrors: [] };
  const found = await readTags(workspace, { ...project, groups: [group] });
  const { all: marked = all, last, lowerLater } = found.get(undefined) ?? {};
  return lowerLater ? { all: marked, last: lowerLater, doubted: last } : { all: marked, last };
}

/** The numbers that a release moved on, by comparing its tag with the one before. */
export async function readMovedNumbers(
  { layout }: Workspace,
  release: PastRelease,
): Promise<MovedNumber[]> {
  const { tag, previous } = release;
  if (!previous) return [];
  const changes = await readChangedLines(previous.files.tree, release.files.tree, layout.directory);
  return findMovedNumbers(changes, previous.tag.version, tag.version);
}
