import type { Clone } from '../git/clone.js';
import type { TagRef } from '../git/refs.js';
import { isLaterStage } from '../version/next-version.js';
import { PLAIN_TAGS } from '../version/tag-names.js';
import { fitsBranch, isAbove } from '../version/version.js';
import { stageOf, type Request } from './options.js';
import { describeRequest, type ReleaseRecord } from './record.js';
import { type Session } from './session.js';
import { readRecords, type ReleaseTag, type Tags } from './tags.js';

export type RecordedTag = ReleaseTag & { record: ReleaseRecord };

interface Attempt {
  head: string;
  branch: string | undefined;
  directory: string;
  runId: string | undefined;
  request: Request;
}

/** A run's own tag is at most this far down the list when the run is repeated. */
const RECENT_TAGS = 50;

/** One run may release several branches, a job for each. */
function isSameRun(
  { record }: RecordedTag,
  { runId, request, branch = record.branch }: Attempt,
): boolean {
  const isSameJob = record.request === describeRequest(request) && record.branch === branch;
  return runId !== undefined && record.runId === runId && isSameJob;
}

/** The tag whose release this attempt continues instead of starting one; `tags` are highest first. */
function chooseResumable(tags: readonly RecordedTag[], attempt: Attempt): RecordedTag | undefined {
  const { head, directory, request } = attempt;
  const matching = tags.filter(
    (tag) =>
      tag.record.directory === directory &&
      (tag.commit === head || tag.record.source === head || isSameRun(tag, attempt)),
  );
  if (request.version) {
    return matching.find(({ version }) => version.normalized === request.version?.normalized);
  }
  const [tag] = matching;
  const isPromotion = tag && request.bump !== 'auto' && isLaterStage(stageOf(request), tag.version);
  return isPromotion && !isSameRun(tag, attempt) ? undefined : tag;
}

export async function tagOfSibling(
  clone: Clone,
  { version }: ReleaseTag,
): Promise<TagRef | undefined> {
  const { tags } = await clone.refs();
  return tags.get(PLAIN_TAGS.findEqual(tags.keys(), version) ?? '');
}

/** With every sibling tagged, a new commit in one of them is new work, as it is in the main one. */
async function hasNewWorkInSiblings(session: Session, tag: RecordedTag): Promise<boolean> {
  let hasNewWork = false;
  for (const clone of session.siblings) {
    const source = tag.record.siblings.find(({ path }) => path === clone.path);
    const tagged = await tagOfSibling(clone, tag);
    if (source && !tagged) return false;
    hasNewWork ||= ![source?.commit, tagged?.commit].includes(clone.repository.head);
  }
  return hasNewWork;
}

export async function findResumable(
  session: Session,
  { all, last }: Tags,
): Promise<RecordedTag | undefined> {
  const { main, run, directory, options, branch } = session;
  const { head } = main.repository;
  if (run.isRerun && last) await main.completeHistory();
  const recent = run.runId
    ? all.filter((tag) => !isAbove(tag.version, last?.version)).slice(0, RECENT_TAGS)
    : [];
  const present = await main.objects.reader.readAll(recent.map(({ commit }) => commit));
  const candidates = all.filter(
    (tag) =>
      tag.commit === head ||
      present[recent.indexOf(tag)] !== undefined ||
      (isAbove(tag.version, last?.version) && fitsBranch(tag.version, branch)),
  );
  const records = await readRecords(main, candidates);
  const recorded = candidates.flatMap((tag, index) =>
    records[index] ? [{ ...tag, record: records[index] }] : [],
  );
  const attempt = { head, branch, directory, runId: run.runId, request: options };
  const tag = chooseResumable(recorded, attempt);
  if (!tag || options.version || isSameRun(tag, attempt)) return tag;
  return (await hasNewWorkInSiblings(session, tag)) ? undefined : tag;
}
