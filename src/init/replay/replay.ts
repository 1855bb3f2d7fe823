import { unlessRefused, UserError } from '../../errors.js';
import { withEdits } from '../../files.js';
import { releasableGroups, tagNamesOf } from '../../plan/groups.js';
import type { Group, Project } from '../../project/project.js';
import type { Workspace } from '../../workspace/workspace.js';
import { readGroupTags } from '../past/read-tags.js';
import { readSeries, type PastRelease } from '../past/series.js';
import { compareFile, type Difference } from './differences.js';
import { planAgain } from './plan-again.js';
import { putBack, type PutBack } from './put-back.js';

/** How a release would have come out. */
export interface Replay {
  tag: string;
  /** The name that the tag would have got. */
  plannedTag: string;
  differences: Difference[];
}

interface GroupReleases {
  group: Group;
  /** The one to make again, and those before it. */
  releases: readonly [PastRelease, ...PastRelease[]];
}

/** The groups whose releases were tagged last, on one commit. */
async function findLatest(workspace: Workspace, project: Project): Promise<GroupReleases[]> {
  const { main, settings } = workspace;
  const released = [];
  for (const group of releasableGroups(project, settings)) {
    const tags = await readGroupTags(workspace, group);
    if (tags.last) released.push({ group, tags, last: tags.last });
  }
  if (released.length === 0) return [];
  await main.obtain(released.map(({ last }) => last.object));
  const commits = released.map(({ last }) => last.commit);
  const [newest] = await main.git.lines(['rev-list', '--date-order', '-1', ...commits, '--']);
  const latest: GroupReleases[] = [];
  for (const { group, tags } of released.filter(({ last }) => last.commit === newest)) {
    const [release, ...older] = (await readSeries(workspace, tags)).releases;
    if (release) latest.push({ group, releases: [release, ...older] });
  }
  // After prereleases, the groups' last stable releases may be on different commits.
  return latest.filter(
    ({ releases }) => releases[0].tag.commit === latest[0]?.releases[0].tag.commit,
  );
}

/** Makes the releases of one commit again, and compares the outcome with that commit. */
async function replay(
  workspace: Workspace,
  [first, ...others]: readonly [GroupReleases, ...GroupReleases[]],
): Promise<Replay> {
  const [{ tag, files }] = first.releases;
  const together = [first, ...others];
  const undone: PutBack = new Map();
  for (const { releases } of together)
    for (const [file, bytes] of await putBack(workspace, releases)) undone.set(file, bytes);

  const existed = [...undone].flatMap(([file, bytes]) => (bytes ? [[file, bytes] as const] : []));
  const date = await workspace.main.git.run('log', '-1', '--format=%cs', tag.commit, '--');
  const { edits, changelogs } = await planAgain(
    workspace,
    new Map(together.map(({ group, releases: [release] }) => [group.name, release])),
    { before: withEdits(files, new Map(existed)), commit: tag.commit, date: date.slice(-10) },
  );
  const differences: Difference[] = [];
  for (const file of [...new Set([...undone.keys(), ...edits.keys()])].sort()) {
    const tagged = await files.read(file);
    const before = undone.has(file) ? undone.get(file) : tagged;
    const contents = { before, planned: edits.get(file) ?? before, tagged };
    const difference = compareFile(file, contents, changelogs.includes(file));
    if (difference) differences.push(difference);
  }
  return {
    tag: tag.name,
    plannedTag: tagNamesOf(first.group, workspace.settings).nameFor(tag.version, tag.name),
    differences,
  };
}

/** The last release that is a minor if the very last is a patch, and the other way round. */
function ofOtherKind({ group, releases }: GroupReleases): GroupReleases | undefined {
  const isPatch = ({ tag }: PastRelease): boolean => tag.version.core[2] > 0;
  const index = releases.findIndex((each) => isPatch(each) !== isPatch(releases[0]));
  const release = releases[index];
  return release?.previous && { group, releases: [release, ...releases.slice(index + 1)] };
}

/**
 * Makes the last release again in memory; undefined if origin has none. Patches and minors often
 * edit different files, so the last of the other kind is made too, unless today's config refuses it.
 */
export async function replayLastRelease(
  workspace: Workspace,
  project: Project,
): Promise<{ last: Replay; other: Replay | undefined } | undefined> {
  const [first, ...others] = await findLatest(workspace, project);
  if (!first) return undefined;
  const last = await replay(workspace, [first, ...others]);
  const earlier = others.length === 0 ? ofOtherKind(first) : undefined;
  const other = earlier && (await unlessRefused(() => replay(workspace, [earlier])));
  return { last, other: other instanceof UserError ? undefined : other };
}
