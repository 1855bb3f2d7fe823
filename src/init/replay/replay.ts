import { readEditable } from '../../context/editable.js';
import { originPage } from '../../context/host.js';
import { unlessRefused, UserError } from '../../errors.js';
import { withEdits, type Edits, type Files } from '../../files.js';
import { changelogOf } from '../../find-plan/release-facts.js';
import { layoutThen } from '../../past/former-folder.js';
import { cleanPath, joinPath } from '../../paths.js';
import { listVersionFiles } from '../../plan/edits/version-files.js';
import type { GroupFacts, ReleaseFacts } from '../../plan/facts.js';
import { tagNamesOf } from '../../plan/groups.js';
import { planNew } from '../../plan/kinds/new.js';
import { discoverProject } from '../../project/discover.js';
import type { Group, GroupName, Project } from '../../project/project.js';
import type { Workspace } from '../../workspace/workspace.js';
import { withVersion } from '../learn/version-places.js';
import {
  kindOf,
  readSeries,
  type PastRelease,
  type Series,
  type TagsOfGroups,
} from '../past/series.js';
import { compareFile, isReleasesDoing, nameOf, type Difference } from './differences.js';
import { putBack, type PutBack } from './put-back.js';

const EARLIER_REPLAYED = 3;

/** The releases that one commit was tagged for, by the name of each one's group. */
type TaggedTogether = ReadonlyMap<GroupName, PastRelease>;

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
  const earlier = all.map(({ version }) => version);
  const versions = { last: last?.version, declarations: [], earlier };
  return { group, tags: { all, last, lines: [] }, versions, proposed: undefined, devVersions: [] };
}

/** Has the planner make past releases again, from the files as they were before, with today's config. It names the changelogs that it writes to. */
async function planAgain(
  workspace: Workspace,
  releases: TaggedTogether,
  { before, commit, date }: { before: Files; commit: string; date: string },
): Promise<{ edits: Edits; changelogs: string[] }> {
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
  const edits = [...(planNew(facts, decided, settings).sources[0]?.build?.edits ?? [])];
  return {
    edits: new Map(edits.filter(([file]) => !later.has(file))),
    changelogs: notes.flatMap(([, { changelog }]) => changelog?.file ?? []),
  };
}

/** How a release would have come out. */
export interface Replay {
  tag: string;
  /** When its commit was made, in seconds. */
  time: number;
  /** The name that the tag would have got. */
  plannedTag: string;
  differences: Difference[];
}

/** A release to make again, and the series that shows its group's habits. */
interface GroupRelease {
  group: Group;
  release: PastRelease;
  series: Series;
}

/** The groups whose releases were tagged last, on one commit. */
async function findLatest(workspace: Workspace, tags: TagsOfGroups): Promise<GroupRelease[]> {
  const { main } = workspace;
  const commits = [...tags.values()].flatMap(({ last }) => last?.commit ?? []);
  if (commits.length === 0) return [];
  await main.obtain(commits);
  const [newest] = await main.git.lines(['rev-list', '--date-order', '-1', ...commits, '--']);
  const latest: GroupRelease[] = [];
  for (const [group, own] of [...tags].filter(([, { last }]) => last?.commit === newest)) {
    const series = await readSeries(workspace, own);
    latest.push(...series.releases.slice(0, 1).map((release) => ({ group, release, series })));
  }
  return latest;
}

/** Makes the releases of one commit again, and compares the outcome with that commit. */
async function replay(
  workspace: Workspace,
  first: GroupRelease,
  others: readonly GroupRelease[] = [],
): Promise<Replay> {
  const { tag, files } = first.release;
  const together = [first, ...others];
  const undone: PutBack = new Map();
  for (const { release, series } of together)
    for (const entry of await putBack(release, series)) undone.set(...entry);

  const existed = [...undone].flatMap(([file, bytes]) => (bytes ? [[file, bytes] as const] : []));
  const dates = await workspace.main.git.run('log', '-1', '--format=%cs %ct', tag.commit, '--');
  const [date = '', time] = dates.split(/\s/).slice(-2);
  const { edits, changelogs } = await planAgain(
    workspace,
    new Map(together.map(({ group, release }) => [group.name, release])),
    { before: withEdits(files, new Map(existed)), commit: tag.commit, date },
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
    time: Number(time),
    plannedTag: tagNamesOf(first.group, workspace.settings).nameFor(tag.version, tag.name),
    differences,
  };
}

/**
 * What earlier releases did that the last did not. Patches, minors and prereleases often edit
 * different files, so one of another kind is enough to show a habit. Otherwise it takes two.
 */
async function replayEarlier(
  workspace: Workspace,
  { group, release: last, series }: GroupRelease,
  known: readonly Difference[],
): Promise<Replay[]> {
  const older = series.releases.slice(1);
  const other = older.find((each) => kindOf(each) !== kindOf(last));
  const seen = new Set<string>();
  const told = new Set(known.map(({ file }) => nameOf(file)));
  const replays: Replay[] = [];
  for (const [index, release] of older.entries()) {
    if (!release.previous || (index >= EARLIER_REPLAYED && release !== other)) continue;
    const found = await unlessRefused(() => replay(workspace, { group, release, series }));
    if (found instanceof UserError) continue;
    // What an older release forgot says nothing about the next one, and nor does a file that is gone.
    const done = found.differences.filter(
      (each) => isReleasesDoing(each) && last.files.kind(cleanPath(nameOf(each.file))),
    );
    const differences = done.filter(
      ({ file }) => !told.has(nameOf(file)) && (release === other || seen.has(nameOf(file))),
    );
    for (const { file } of done) seen.add(nameOf(file));
    for (const { file } of differences) told.add(nameOf(file));
    if (differences.length > 0) replays.push({ ...found, differences });
  }
  return replays;
}

/** Makes the last release again in memory, and a few before it; undefined if origin has none. */
export async function replayLastRelease(
  workspace: Workspace,
  tags: TagsOfGroups,
): Promise<{ last: Replay; earlier: Replay[] } | undefined> {
  const [first, ...others] = await findLatest(workspace, tags);
  if (!first) return undefined;
  const last = await replay(workspace, first, others);
  const earlier = others.length > 0 ? [] : await replayEarlier(workspace, first, last.differences);
  return { last, earlier };
}
