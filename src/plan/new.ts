import type { Edits } from '../files.js';
import type { Settings } from '../settings/settings.js';
import { TagNames } from '../version/tag-names.js';
import type { Version } from '../version/version.js';
import { planEdits } from './edits.js';
import type { ReleaseFacts } from './facts.js';
import { planMirrors, type Release, type ReleasePlan, type Source } from './plan.js';
import { tagMessage, type StoredNotes } from './record.js';
import { planNotes } from './release-notes.js';
import { describeRequest } from './request.js';
import { commitMessage, editsIn, linkedTags, refuseEditsOutside } from './sources.js';

/** The version to release, and why. */
export interface Decided {
  version: Version;
  reason: string;
}

function recordOf(
  facts: ReleaseFacts,
  { tag, previous }: Release,
  notes: StoredNotes,
  settings: Settings,
): string {
  const [origin, ...linked] = facts.checkouts;
  return tagMessage(tag, {
    source: origin.commit,
    branch: origin.branch,
    previous,
    directory: facts.project.directory,
    runId: facts.runId,
    request: describeRequest(settings),
    linked: linked.map(({ path, commit, branch = '' }) => ({ path, commit, branch })),
    ...notes,
  });
}

/** Plans a release that is committed and pushed. `extra` are further edits for its commit. */
export function planNew(
  facts: ReleaseFacts,
  { version, reason }: Decided,
  settings: Settings,
  extra: Edits = new Map(),
): ReleasePlan & { releases: readonly [Release] } {
  const { project, tags, checkouts } = facts;
  const [origin] = checkouts;
  const names = new TagNames(settings.tagPrefix);
  const tag = names.nameFor(version, (tags.last ?? tags.all[0])?.name);
  const bumped = planEdits(facts.editable, { version, branch: origin.branch }, settings);
  const edits = new Map([...extra, ...bumped]);
  const changelog = facts.changelog && {
    ...facts.changelog,
    bytes: edits.get(facts.changelog.file) ?? facts.changelog.bytes,
  };
  const notes = planNotes({ ...facts, version, tag, changelog });
  if (notes.changelog) edits.set(notes.changelog.file, notes.changelog.bytes);
  refuseEditsOutside(checkouts, edits);

  const previous = facts.versions.last?.text;
  const release = {
    group: project.groups[0],
    version,
    previous,
    tag,
    reason,
    notes: notes.markdown,
  };
  const message = `${commitMessage(settings, release)}\n`;
  const plain = names.withoutPrefix(tag);
  const sources = checkouts.map((checkout): Source => {
    const { path, commit, branch } = checkout;
    const planned =
      checkout === origin
        ? [{ name: tag, message: recordOf(facts, release, notes.stored, settings) }]
        : linkedTags(checkout, project, { version, tag: plain });
    const build = planned.length > 0 ? { edits: editsIn(path, edits), message } : undefined;
    return { path, commit, branch, tags: planned, build, movesBranch: build !== undefined };
  });
  return {
    kind: 'new',
    project,
    releases: [release],
    sources,
    mirrors: planMirrors(project, plain),
    warnings: notes.warnings,
  };
}

/** Plans the release of a merged release pull request, whose commit is tagged as it is. */
export function planMerged(facts: ReleaseFacts, version: Version, settings: Settings): ReleasePlan {
  const reason = `The release pull request for ${version.text} was merged.`;
  const plan = planNew(facts, { version, reason }, settings);
  const sources = plan.sources.map((each) => ({ ...each, build: undefined, movesBranch: false }));
  return { ...plan, kind: 'merged', sources };
}
