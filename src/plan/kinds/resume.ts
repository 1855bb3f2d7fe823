import type { Group, Project } from '../../project/project.js';
import type { Settings } from '../../settings/settings.js';
import { parseVersion } from '../../version/version.js';
import { planEdits } from '../edits/edits.js';
import type { Checkout, ReleaseTag } from '../facts.js';
import { plainTagNames, tagNamesOf } from '../groups.js';
import { planMirrors, type Release, type ReleasePlan, type PlannedSource } from '../plan.js';
import { markdownOf, type ReleaseRecord } from '../notes/tag-record.js';
import { commitMessage } from '../changes/release-commits.js';
import { describeRequest, isAutomatic, isPromotion, type Request } from '../request.js';
import type { Editable } from '../edits/apply-edits.js';
import { buildIn, linkedTags, plainTag } from './sources.js';
import { tipOf } from '../../git/refs.js';

export type RecordedTag = ReleaseTag & { record: ReleaseRecord; group: Group; isLatest: boolean };

/** What this run was asked to release. */
export interface Attempt {
  /** The checked-out commit or, if a release put that after its tagged commit, the tagged one. */
  head: string;
  branch: string | undefined;
  directory: string;
  runId: string | undefined;
  request: Request;
}

/** Whether an earlier attempt of this job made the tag. One run may have a job for each branch. */
export function isSameJob(
  { record }: RecordedTag,
  { runId, request, branch = record.branch }: Attempt,
): boolean {
  const isSameRequest = record.request === describeRequest(request) && record.branch === branch;
  return runId !== undefined && record.runId === runId && isSameRequest;
}

/** Whether the tag is the release that this attempt asks for, by its commit. */
function isOfHead({ commit, record }: RecordedTag, attempt: Attempt): boolean {
  const { head, request, branch = record.branch } = attempt;
  if (commit !== head && record.source !== head) return false;

  // The tag must be this branch's, since two branches on one commit each have releases of their own.
  const hasNothingNew = commit === head && isAutomatic(request);
  return record.branch === branch || request.version !== undefined || hasNothingNew;
}

/** The tag whose release this attempt continues instead of starting one; `tags` are highest first. */
export function chooseResumable(
  tags: readonly RecordedTag[],
  attempt: Attempt,
): RecordedTag | undefined {
  const { directory, request } = attempt;
  const matching = tags.filter(
    (tag) =>
      tag.record.directory === directory && (isOfHead(tag, attempt) || isSameJob(tag, attempt)),
  );
  if (request.version) {
    return matching.find(({ version }) => version.normalized === request.version?.normalized);
  }
  const [tag] = matching;
  return tag && isPromotion(tag.version, request) && !isSameJob(tag, attempt) ? undefined : tag;
}

export interface ResumeFacts {
  /** As it was at the tags. */
  project: Project;
  /** All that one run made. */
  tags: readonly [RecordedTag, ...RecordedTag[]];
  /** The commit that followed the tagged one, if any. */
  next: string | undefined;
  /** Each at its tag or, for want of one, at the commit that the release was made from. */
  linked: readonly (Checkout & { next?: string })[];
  /** Needed only where a linked repository lacks its tag. */
  editable: Editable | undefined;
  runId: string | undefined;
}

function releaseOfTag(
  { name, version, record, group, isLatest }: RecordedTag,
  project: Project,
  settings: Settings,
): Release {
  return {
    group: project.groups.find((each) => each.name === group.name) ?? { ...group, packages: [] },
    version,
    isLatest,
    previous: record.previous,
    tag: name,
    plainTag: tagNamesOf(group, settings).withoutPrefix(name),
    reason: `${name} is already tagged for this commit or run, so only what it lacks is published.`,
    notes: markdownOf(record),
    unchanged: record.unchanged,
  };
}

function linkedSources(
  facts: ResumeFacts,
  releases: readonly Release[],
  settings: Settings,
): PlannedSource[] {
  const {
    project,
    editable,
    tags: [{ record }],
  } = facts;
  const known = new Map(
    releases.map(({ group, previous = '' }) => [
      group.name,
      { last: parseVersion(previous), declarations: [], earlier: [] },
    ]),
  );
  const planned =
    editable && planEdits({ project, editable, branch: record.branch, releases, known }, settings);
  const message = `${commitMessage(settings, releases)}\n`;
  return facts.linked.map((checkout) => {
    const { path, commit, branch, refs, next } = checkout;
    const tags = linkedTags(checkout, releases, plainTagNames(settings));
    if (!planned || tags.every((each) => refs.tags.has(each.name))) {
      return { path, commit, branch, tags, next, movesBranch: false };
    }
    const movesBranch = tipOf(refs, branch) === commit;
    const edits = { edits: planned.edits, next: movesBranch ? planned.next : undefined };
    return {
      path,
      commit,
      branch,
      tags,
      movesBranch,
      build: buildIn(path, edits, { message, releases }),
    };
  });
}

/** Plans a release that origin has tagged, so that whatever it still lacks is published. */
export function planResume(facts: ResumeFacts, settings: Settings): ReleasePlan {
  const { project, tags, next, runId } = facts;
  const [{ commit, record }] = tags;
  const releases = tags.map((tag) => releaseOfTag(tag, project, settings));
  const origin = {
    path: '.',
    commit,
    next,
    branch: record.branch,
    tags: tags.map(({ name }) => plainTag(name)),
    movesBranch: false,
  };
  return {
    kind: 'resume',
    isOwnRun: runId !== undefined && record.runId === runId,
    isSameRequest: record.request === describeRequest(settings),
    project,
    releases,
    sources: [origin, ...linkedSources(facts, releases, settings)],
    mirrors: planMirrors(project, releases),
  };
}
