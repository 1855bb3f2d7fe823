import { readEditable } from '../../context/editable.js';
import { originPage } from '../../context/host.js';
import { unlessRefused, UserError } from '../../errors.js';
import { withEdits, type Edits, type Files } from '../../files.js';
import { changelogOf } from '../../find-plan/release-facts.js';
import { layoutThen } from '../../past/former-folder.js';
import { joinPath } from '../../paths.js';
import { listVersionFiles } from '../../plan/edits/version-files.js';
import type { GroupFacts, ReleaseFacts } from '../../plan/facts.js';
import { releasableGroups, tagNamesOf } from '../../plan/groups.js';
import { planNew } from '../../plan/kinds/new.js';
import { discoverProject } from '../../project/discover.js';
import type { Group, GroupName, Project } from '../../project/project.js';
import type { Workspace } from '../../workspace/workspace.js';
import { withVersion } from '../learn/version-places.js';
import { readGroupTags, readSeries, type PastRelease } from '../past/series.js';
import { compareFile, type Difference } from './differences.js';
import { putBack, type PutBack } from './put-back.js';

/** The releases that one commit was tagged for, by the name of each one's group. */
export type TaggedTogether = ReadonlyMap<GroupName, PastRelease>;

/** What the planner makes of a past release. */
export interface PlannedAgain {
  edits: Edits;
  /** The changelogs that it writes to. */
  changelogs: string[];
}

/** Today's content for the files that the config names, where they or their patterns came after the release. */
async function laterFiles(
  { disk, settings }: Workspace,
  project: Project,
  then: Files,
  releases: TaggedTogether,
): Promise<Edits> {
  const names = new Set<string>();
  for (const group of project.groups) {
    const { tag, previous } = releases.get(group.name) ?? {};
    const ours = [previous?.tag, tag].flatMap((each) => each?.version.text ?? []);
    for (const place of listVersionFiles(then, project, group, settings.versionFiles)) {
      const bytes = await then.read(place.file);
      if (!bytes || (tag && !withVersion(bytes, place, tag.version.text, ours)))
        names.add(place.file);
    }
  }
  const changelog = joinPath(project.directory, settings.changelog);
  if (!then.kind(changelog)) names.add(changelog);
  const later = new Map<string, Uint8Array>();
  for (const file of names) {
    const bytes = await disk.read(file);
    if (bytes) later.set(file, bytes);
  }
  return later;
}

function standingBefore(group: Group, release: PastRelease | undefined): GroupFacts {
  const last = release?.previous?.tag;
  const all = last ? [last] : [];
  const versions = {
    last: last?.version,
    declarations: [],
    earlier: all.map((tag) => tag.version),
  };
  return { group, tags: { all, last, lines: [] }, versions, proposed: undefined, devVersions: [] };
}

/** Has the planner make past releases again, from the files as they were before, with today's config. */
async function planAgain(
  workspace: Workspace,
  releases: TaggedTogether,
  { before, commit, date }: { before: Files; commit: string; date: string },
): Promise<PlannedAgain> {
  const { main, layout, disk, branch, settings } = workspace;
  const project = await discoverProject(
    before,
    layoutThen(layout, { then: before, now: disk }, []),
    ({ normalized }, group) => normalized === releases.get(group)?.previous?.tag.version.normalized,
  );
  const later = await laterFiles(workspace, project, before, releases);
  const files = withEdits(before, later);
  const [mainGroup, ...others] = project.groups;
  const standing = (group: Group): GroupFacts => standingBefore(group, releases.get(group.name));
  const groups = [standing(mainGroup), ...others.map(standing)] as const;
  const decided = groups.flatMap((facts) => {
    const version = releases.get(facts.group.name)?.tag.version;
    return version ? { group: facts.group, facts, version, reason: '', isNamed: true } : [];
  });
  const notes = await Promise.all(
    decided.map(async ({ group, facts }) => {
      const changelog = await changelogOf(workspace, { project }, group, files);
      const history = { changes: [], previousTag: facts.tags.last?.name };
      return [group.name, { changelog, history }] as const;
    }),
  );
  const facts: ReleaseFacts = {
    project,
    commit,
    groups,
    checkouts: [{ path: '.', commit, branch, refs: await main.refs() }],
    editable: await readEditable(workspace, project, files),
    notes: new Map(notes),
    page: originPage(workspace),
    today: date,
    runId: undefined,
    lastReleases: new Map(),
  };
  const plan = planNew(facts, decided, settings);
  const edits = [...(plan.sources[0]?.build?.edits ?? [])];
  return {
    edits: new Map(edits.filter(([file]) => !later.has(file))),
    changelogs: notes.flatMap(([, { changelog }]) => changelog?.file ?? []),
  };
}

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
