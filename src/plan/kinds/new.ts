import type { Edits } from '../../files.js';
import { joinPath } from '../../paths.js';
import { hasGroups, type GroupName } from '../../project/project.js';
import type { Settings } from '../../settings/settings.js';
import { isAbove } from '../../version/version.js';
import { commitMessage, markAs } from '../changes/release-commits.js';
import { planEdits, type PlannedEdits } from '../edits/edits.js';
import type { EditedLink } from '../edits/manifest-edits.js';
import { isLatest, type ReleaseFacts } from '../facts.js';
import { originTagOf, plainTagNames, tagNamesOf } from '../groups.js';
import { planNotes, type PlannedNotes } from '../notes/plan-notes.js';
import { tagMessage, type StoredNotes } from '../notes/tag-record.js';
import type { OwnWords, RaisedConstraint } from '../notes/write-notes.js';
import {
  planMirrors,
  type PlannedSource,
  type PlannedTag,
  type Release,
  type ReleasePlan,
} from '../plan.js';
import { describeRequest } from '../request.js';
import { linksIn, type ReleasedConstraints } from '../sibling-constraints.js';
import { isBetweenGroups, type Decided } from '../versions/dependents.js';
import { OWN_VERSION_FILE, recordVersions } from '../versions/pull-request-versions.js';
import { buildIn, linkedTags, refuseEditsOutside } from './sources.js';

/** For each group, by its name: the constraints on another released group that differ from its last release's. */
function raisedConstraints(
  links: readonly EditedLink[],
  decided: readonly Decided[],
  releasedOf: ReleasedConstraints | undefined,
  settings: Settings,
): Map<GroupName, RaisedConstraint[]> {
  const byGroup = new Map(decided.map((each) => [each.group.name, each]));
  const raised = new Map<GroupName, RaisedConstraint[]>();
  for (const link of links.filter(isBetweenGroups)) {
    const { from, to, name, constraint, edited } = link;
    const cause = byGroup.get(to.group);
    const listed = raised.get(from.group) ?? [];
    const isRaised = edited !== (releasedOf?.(link) ?? constraint);
    if (!cause || !isRaised || listed.some((each) => each.name === name)) continue;
    const { facts, version } = cause;
    raised.set(from.group, [
      ...listed,
      { name, version: version.text, tag: originTagOf(facts, version, settings) },
    ]);
  }
  return raised;
}

const NO_HISTORY = { changes: [], previousTag: undefined };

/** Names one group's release and writes its notes. `edits` may have touched its changelog already. */
function describeRelease(
  facts: ReleaseFacts,
  { group, facts: own, version, reason, isBroughtAlong }: Decided,
  settings: Settings,
  { edits, raised }: { edits: Edits; raised: readonly RaisedConstraint[] },
): { release: Release; notes: PlannedNotes } {
  const tag = originTagOf(own, version, settings);
  const { history = NO_HISTORY, changelog: read, ...words } = facts.notes.get(group.name) ?? {};
  const { lead = isBroughtAlong ? undefined : settings.notes, edited }: OwnWords = words;
  const changelog = read && { ...read, bytes: edits.get(read.file) ?? read.bytes };
  const notes = planNotes({
    page: facts.page,
    pullPath: facts.pullPath,
    today: facts.today,
    layout: facts.layout,
    lead,
    edited,
    version,
    givenUp:
      own.proposed &&
      isAbove(version, own.proposed) &&
      !own.tags.all.some((each) => each.version.text === own.proposed?.text)
        ? own.proposed
        : undefined,
    tag,
    history,
    raised,
    changelog,
  });
  const release = {
    group,
    version,
    previous: own.versions.last?.text,
    tag,
    plainTag: tagNamesOf(group, settings).withoutPrefix(tag),
    isLatest: isLatest(version, own.tags.all),
    reason,
    notes: notes.markdown,
    lead,
    areNotesInDiff: notes.changelog !== undefined,
    unchanged: settings.unchanged,
  };
  return { release, notes };
}

function recordedTag(
  facts: ReleaseFacts,
  { group, tag, previous, unchanged }: Release,
  rest: StoredNotes & { request: string; hasNext: boolean },
): PlannedTag {
  const [origin, ...linked] = facts.checkouts;
  const message = tagMessage(tag, {
    source: origin.commit,
    branch: origin.branch,
    previous,
    directory: facts.project.directory,
    runId: facts.runId,
    linked: linked.map(({ path, commit, branch = '' }) => ({ path, commit, branch })),
    group: group.name,
    unchanged,
    ...rest,
  });
  return { name: tag, message };
}

/** Plans the releases' tags, and with `planned` a commit in each repository that is concerned. */
function planReleases(
  facts: ReleaseFacts,
  decided: readonly Decided[],
  settings: Settings,
  planned: PlannedEdits | undefined,
): ReleasePlan {
  const { project, checkouts } = facts;
  const edits = new Map(planned?.edits);
  const links =
    planned?.links ?? linksIn(project).map((link) => ({ ...link, edited: link.constraint }));
  const raised = raisedConstraints(links, decided, facts.releasedOf, settings);
  const described = decided.map((each) =>
    describeRelease(facts, each, settings, { edits, raised: raised.get(each.group.name) ?? [] }),
  );
  const releases = described.map(({ release }) => release);
  for (const { changelog } of described.map(({ notes }) => notes)) {
    if (changelog) edits.set(changelog.file, changelog.bytes);
  }
  refuseEditsOutside(checkouts, edits);

  const title = commitMessage(settings, releases);
  const message = hasGroups(project) ? markAs('tagged', title) : `${title}\n`;
  const sources = checkouts.map((checkout, index): PlannedSource => {
    const { path, commit, branch } = checkout;
    const build = planned && buildIn(path, { edits, next: planned.next }, { message, releases });
    const rest = { request: describeRequest(settings), hasNext: build?.next !== undefined };
    const tags =
      index === 0
        ? described.map(({ release, notes }) =>
            recordedTag(facts, release, { ...notes.stored, ...rest }),
          )
        : linkedTags(checkout, releases, plainTagNames(settings));
    const isBuilt = build !== undefined && tags.length > 0;
    return { path, commit, branch, tags, build: isBuilt ? build : undefined, movesBranch: isBuilt };
  });
  const warnings = planned
    ? [...planned.warnings, ...described.flatMap(({ notes }) => notes.warnings)]
    : [];
  return {
    kind: 'new',
    project,
    releases,
    sources,
    mirrors: planMirrors(project, releases),
    warnings,
    lastReleases: facts.lastReleases,
  };
}

/** Plans a release that is committed and pushed. `extra` are further edits for its commit. */
export function planNew(
  facts: ReleaseFacts,
  decided: readonly Decided[],
  settings: Settings,
  extra: Edits = new Map(),
): ReleasePlan {
  const { project, editable, checkouts, groups } = facts;
  const known = new Map(groups.map(({ group, versions }) => [group.name, versions]));
  const planned = planEdits(
    {
      project,
      editable,
      branch: checkouts[0].branch,
      releases: decided,
      known,
      published: facts.published,
    },
    settings,
  );
  const edits = new Map([...extra, ...planned.edits]);

  const file = joinPath(project.directory, OWN_VERSION_FILE);
  const recorded = editable.contents.get(file);
  if (recorded || settings.publish === 'pull-request') {
    edits.set(
      file,
      recordVersions(recorded, new Map(decided.map(({ group, version }) => [group.name, version]))),
    );
  }
  return planReleases(facts, decided, settings, { ...planned, edits });
}

/** Plans the releases of a merged release pull request, whose commit is tagged as it is. */
export function planMerged(
  facts: ReleaseFacts,
  decided: readonly Decided[],
  settings: Settings,
): ReleasePlan {
  return { ...planReleases(facts, decided, settings, undefined), kind: 'merged' };
}
