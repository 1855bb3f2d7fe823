import { readEditable } from '../../context/editable.js';
import { originPage } from '../../context/github.js';
import { withEdits, type Edits, type Files } from '../../files.js';
import { changelogOf } from '../../find-plan/kinds/new-release-facts.js';
import { layoutThen } from '../../past/former-folder.js';
import { joinPath } from '../../paths.js';
import { listVersionFiles } from '../../plan/edits/version-files.js';
import type { GroupFacts, ReleaseFacts } from '../../plan/facts.js';
import { planNew } from '../../plan/kinds/new.js';
import { discoverProject } from '../../project/discover.js';
import type { Group, Project } from '../../project/project.js';
import type { Workspace } from '../../workspace/workspace.js';
import { withVersion } from '../learn/version-places.js';
import type { PastRelease } from '../past/series.js';

/** The releases that one commit was tagged for, by the name of each one's group. */
export type TaggedTogether = ReadonlyMap<string | undefined, PastRelease>;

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
export async function planAgain(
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
