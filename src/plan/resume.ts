import type { Project } from '../project/project.js';
import type { Settings } from '../settings/settings.js';
import { isLaterStage } from '../version/next-version.js';
import { TagNames } from '../version/tag-names.js';
import { planEdits, type Editable } from './edits.js';
import type { Checkout, ReleaseTag } from './facts.js';
import { planMirrors, type ReleasePlan, type Source } from './plan.js';
import { markdownOf, type ReleaseRecord } from './record.js';
import { describeRequest, isAutomatic, stageOf, type Request } from './request.js';
import { commitMessage, editsIn, linkedTags, plainTag } from './sources.js';

export type RecordedTag = ReleaseTag & { record: ReleaseRecord };

/** What this run was asked to release. */
export interface Attempt {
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
  // Two branches can stand on one commit, and each has releases of its own.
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
  const isPromotion = tag && request.bump !== 'auto' && isLaterStage(stageOf(request), tag.version);
  return isPromotion && !isSameJob(tag, attempt) ? undefined : tag;
}

export interface ResumeFacts {
  /** As it was at the tag. */
  project: Project;
  tag: RecordedTag;
  /** Each at its tag or, for want of one, at the commit that the release was made from. */
  linked: readonly Checkout[];
  /** Needed only where a linked repository lacks its tag. */
  editable: Editable | undefined;
  runId: string | undefined;
}

/** Plans a release that origin has tagged, so that whatever it still lacks is published. */
export function planResume(facts: ResumeFacts, settings: Settings): ReleasePlan {
  const { project, tag, editable, runId } = facts;
  const { name, version, record } = tag;
  const release = {
    group: project.groups[0],
    version,
    previous: record.previous,
    tag: name,
    reason: `${name} is already tagged for this commit or run, so only what it lacks is published.`,
    notes: markdownOf(record),
  };
  const plain = new TagNames(settings.tagPrefix).withoutPrefix(name);
  const edits = editable
    ? planEdits(editable, { version, branch: record.branch }, settings)
    : new Map();
  const message = `${commitMessage(settings, release)}\n`;
  const linked = facts.linked.map((checkout): Source => {
    const { path, commit, branch, refs } = checkout;
    const tags = linkedTags(checkout, project, { version, tag: plain });
    if (tags.every((each) => refs.tags.has(each.name))) {
      return { path, commit, branch, tags, movesBranch: false };
    }
    const movesBranch = refs.branches.get(branch ?? '') === commit;
    return {
      path,
      commit,
      branch,
      tags,
      movesBranch,
      build: { edits: editsIn(path, edits), message },
    };
  });
  const origin = {
    path: '.',
    commit: tag.commit,
    branch: record.branch,
    tags: [plainTag(name)],
    movesBranch: false,
  };
  return {
    kind: 'resume',
    isOwnRun: runId !== undefined && record.runId === runId,
    project,
    releases: [release],
    sources: [origin, ...linked],
    mirrors: planMirrors(project, plain),
  };
}
