import type { Edits } from '../files.js';
import type { Settings } from '../settings/settings.js';
import { decodeText } from '../text.js';
import { TagNames } from '../version/tag-names.js';
import type { Version } from '../version/version.js';
import { updateChangelog } from './changelog.js';
import { planEdits } from './edits.js';
import type { ReleaseFacts } from './facts.js';
import { writeNotes } from './notes.js';
import { planMirrors, type Release, type ReleasePlan, type Source } from './plan.js';
import { tagMessage } from './record.js';
import { describeRequest } from './request.js';
import { commitMessage, editsIn, linkedTags, refuseEditsOutside } from './sources.js';

/** The version to release, and why. */
export interface Decided {
  version: Version;
  reason: string;
}

/** The notes, and the changelog's new content if that changes. */
function planNotes(
  { history, changelog, page, today }: ReleaseFacts,
  { version, tag }: Pick<Release, 'version' | 'tag'>,
  edits: Edits,
): { notes: string; edits: Edits } {
  if (!history) return { notes: '', edits };
  const input = { ...history, tag, page };
  if (!changelog) return { notes: writeNotes(input), edits };
  const { text, encode } = decodeText(edits.get(changelog.file) ?? changelog.bytes);
  const updated = updateChangelog(text, { ...input, version, date: today });
  return {
    notes: updated.notes ?? writeNotes(input),
    edits: updated.text === text ? edits : new Map(edits).set(changelog.file, encode(updated.text)),
  };
}

function recordOf(
  facts: ReleaseFacts,
  { tag, previous, notes }: Release,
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
    notes,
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
  const { notes, edits } = planNotes(facts, { version, tag }, new Map([...extra, ...bumped]));
  refuseEditsOutside(checkouts, edits);

  const previous = facts.versions.last?.text;
  const release = { group: project.groups[0], version, previous, tag, reason, notes };
  const message = `${commitMessage(settings, release)}\n`;
  const plain = names.withoutPrefix(tag);
  const sources = checkouts.map((checkout): Source => {
    const { path, commit, branch } = checkout;
    const planned =
      checkout === origin
        ? [{ name: tag, message: recordOf(facts, release, settings) }]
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
  };
}

/** Plans the release of a merged release pull request, whose commit is tagged as it is. */
export function planMerged(facts: ReleaseFacts, version: Version, settings: Settings): ReleasePlan {
  const reason = `The release pull request for ${version.text} was merged.`;
  const plan = planNew(facts, { version, reason }, settings);
  const sources = plan.sources.map((each) => ({ ...each, build: undefined, movesBranch: false }));
  return { ...plan, kind: 'merged', sources };
}
