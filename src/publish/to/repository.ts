import { checkWriteAccess } from '../../context/host.js';
import { authorIn, commitPathsIn } from '../../context/repositories.js';
import { messageOf, quote, UserError } from '../../errors.js';
import { branchRef, tagRef, type TagRef } from '../../git/refs.js';
import type { RefUpdate } from '../../git/remote/remote.js';
import { fastForward } from '../../git/working-copy/working-copy.js';
import type { PlannedTag } from '../../plan/plan.js';
import { reportDone } from '../../reporter.js';
import { listSome, shortId } from '../../text.js';
import type { Workspace } from '../../workspace/workspace.js';
import { pending, settled, type Delivery } from '../delivery.js';
import { now, type Draft } from '../draft.js';
import { failed, type RepositoryOutcome } from '../outcome.js';

/** The commit of a tag that the repository has already, provided that its content is the planned one. */
async function acceptTag({ clone, commit }: Draft, name: string, tag: TagRef): Promise<string> {
  await clone.obtain([tag.object]);
  if ((await clone.objects.treeOf(tag.commit)) === (await clone.objects.treeOf(commit))) {
    return tag.commit;
  }
  throw new UserError(
    `${clone.requireOrigin().label} already has the tag ${name} on other content. A published tag never moves: set version to a higher one.`,
  );
}

async function refuseLocalTags({ clone }: Draft, tags: readonly PlannedTag[]): Promise<void> {
  const local = (await clone.localRefs()).tags;
  const name = tags.find((each) => local.has(each.name))?.name;
  if (name === undefined) return;
  throw new UserError(
    `The tag ${quote(name)} exists in ${clone.repository.root} but not on origin. Push it, or delete it with "git tag -d ${name}".`,
  );
}

/** Writes and signs the tags before any push, so that signing cannot fail halfway. */
async function writeTags(
  { clone, commit }: Draft,
  tags: readonly PlannedTag[],
  workspace: Workspace,
): Promise<RefUpdate[]> {
  const author = authorIn(workspace, clone);
  const updates: RefUpdate[] = [];
  for (const tag of tags) {
    const id = await author.tag(clone.objects, { ...tag, commit, time: now() });
    updates.push({ ref: tagRef(tag.name), id });
  }
  await clone.objects.flush();
  return updates;
}

/** Brings the user's clone up to what was pushed. No ref that has moved meanwhile is touched. */
async function updateClone(
  draft: Draft,
  tags: readonly RefUpdate[],
  workspace: Workspace,
): Promise<void> {
  const { source, clone } = draft;
  const { repository } = clone;
  const commit = draft.next ?? draft.commit;
  const lacking = (await repository.createRefs(tags)) ? [] : tags;
  for (const { ref, id } of lacking) {
    if (await repository.moveRef(ref, id, undefined)) continue;
    if ((await repository.git.run('rev-parse', ref)) === id) continue;
    throw new UserError(`It has got another ${ref} meanwhile.`);
  }
  if (!source.movesBranch || commit === source.commit) return;
  await repository.moveRef(`refs/remotes/origin/${source.branch}`, commit, source.commit);
  if (source.commit === repository.head)
    await fastForward(clone, commit, commitPathsIn(clone, workspace));
}

async function push(draft: Draft, tags: readonly RefUpdate[], workspace: Workspace): Promise<void> {
  const { source, clone, commit, next = commit } = draft;
  // The branch goes along even when unchanged: if it has moved meanwhile, the tags are refused too.
  const branch = source.movesBranch && source.branch;
  await clone.requireOrigin().push(branch ? [{ ref: branchRef(branch), id: next }, ...tags] : tags);
  await updateClone(draft, tags, workspace).catch((error: unknown) =>
    workspace.reporter.warning(
      `The release is pushed, but ${clone.repository.root} was not updated. ${messageOf(error)} Run "git pull --tags" on ${source.branch} there.`,
    ),
  );
}

async function prepare(
  draft: Draft,
  before: RepositoryOutcome,
  after: Delivery | undefined,
  workspace: Workspace,
): Promise<Delivery<RepositoryOutcome>> {
  const { source, clone, commit } = draft;
  const lacking: PlannedTag[] = [];
  let tagged = commit;
  for (const tag of source.tags) {
    const existing = (await clone.refs()).tags.get(tag.name);
    if (existing) tagged = await acceptTag(draft, tag.name, existing);
    else lacking.push(tag);
  }
  if (lacking.length === 0)
    return settled({ ...before, commit: tagged, status: 'up-to-date' }, after);

  const origin = clone.requireOrigin();
  await origin.checkPushAccess(clone.repository.head);
  await checkWriteAccess(workspace, origin);
  await refuseLocalTags(draft, lacking);
  const tags = await writeTags(draft, lacking, workspace);
  const branch =
    source.movesBranch && (draft.next ?? commit) !== source.commit ? [source.branch] : [];
  const refs = [...branch, listSome(lacking.map(({ name }) => name))].join(' and ');
  const line = (verb: string): string => `${origin.label} ${verb} ${refs} at ${shortId(commit)}.`;
  const describe = (): void => workspace.reporter.info(line('would get'));
  return pending({ before, after, describe }, async () => {
    await push(draft, tags, workspace);
    reportDone(workspace.reporter, line('got'));
    return { ...before, status: 'pushed' };
  });
}

/** Prepares the atomic push of one repository's branch and tags. */
export function toRepository(
  draft: Draft,
  after: Delivery | undefined,
  workspace: Workspace,
): Promise<Delivery<RepositoryOutcome>> {
  const { clone, commit } = draft;
  const url = clone.originAddress?.url ?? '';
  const before = { to: 'repository', path: clone.path, url, commit, status: 'planned' } as const;
  return prepare(draft, before, after, workspace).catch((failure: unknown) =>
    settled<RepositoryOutcome>(failed(before, failure)),
  );
}
