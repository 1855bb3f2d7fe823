import { messageOf, throwTogether } from '../errors.js';
import { branchRef, tagRef } from '../git/refs.js';
import { shortId } from '../text.js';
import { announce, type Announcement } from './announce.js';
import { now, type Build } from './build.js';
import type { Session } from './session.js';
import type { Part, Shipment } from './shipment.js';

/** The tag objects that are ready to be pushed. */
export type TagObjects = ReadonlyMap<Part, string>;

/** Writes and signs every tag before the first push, so that signing cannot fail halfway. */
export async function writeTags(
  session: Session,
  shipment: Shipment,
  mainMessage?: string,
): Promise<TagObjects> {
  const objects = new Map<Part, string>();
  for (const part of shipment.unpublished) {
    const { clone, commit, tag: name = '' } = part;
    const message = (part === shipment.main && mainMessage) || `Release ${name}\n`;
    objects.set(
      part,
      await session.authorFor(clone).tag(clone.objects, { name, commit, message, time: now() }),
    );
    await clone.objects.flush();
  }
  return objects;
}

function describePush(
  { clone, tag, branch, movesBranch, commit, source }: Part,
  verb: string,
): string {
  const refs = movesBranch && commit !== source ? `${branch} and ${tag}` : tag;
  return `${clone.requireOrigin().label} ${verb} ${refs} at ${shortId(commit)}.`;
}

export function describePlan({ reporter }: Session, shipment: Shipment): void {
  for (const part of shipment.unpublished) {
    reporter.info(describePush(part, 'would get'));
    if (part.sibling) part.sibling.status = 'planned';
  }
  for (const { mirrors } of shipment.parts) mirrors.describe();
}

/** Pushes one repository's branch and tag atomically, then brings its working copy up to date. */
export async function pushPart(
  session: Session,
  part: Part,
  tags: TagObjects,
  build: Build | undefined,
): Promise<void> {
  const { clone, commit, branch = '', movesBranch } = part;
  const tag = { ref: tagRef(part.tag ?? ''), id: tags.get(part) ?? '' };
  // The branch goes along even when unchanged: if it has moved meanwhile, the tag is refused too.
  await clone
    .requireOrigin()
    .push(movesBranch ? [{ ref: branchRef(branch), id: commit }, tag] : [tag]);
  part.isPublished = true;
  session.result.released = true;
  if (part.sibling) Object.assign(part.sibling, { sha: commit, status: 'pushed' });
  session.reporter.info(describePush(part, 'got'));
  try {
    await build?.keep(part);
    const tracking: [string, string][] = movesBranch
      ? [[`refs/remotes/origin/${branch}`, commit]]
      : [];
    await clone.repository.setRefs(new Map([[tag.ref, tag.id], ...tracking]));
  } catch (error) {
    session.reporter.warning(
      `The release is pushed, but ${clone.repository.root} was not updated. Run "git pull --tags" there. ${messageOf(error)}`,
    );
  }
}

/** Everything after origin has the tag. One failure stops nothing else, and all are reported. */
export async function publishRest(
  session: Session,
  shipment: Shipment,
  {
    tags = new Map(),
    build,
    announcement,
  }: { tags?: TagObjects; build?: Build; announcement?: Announcement },
): Promise<void> {
  try {
    await session.reporter.group('Publish', async () => {
      await shipment.forEach(shipment.unpublished, (part) => pushPart(session, part, tags, build));
      for (const { mirrors, failure } of shipment.parts) if (!failure) await mirrors.push();
    });
  } finally {
    const hasPushed = shipment.items.some(({ result }) => result.split?.status === 'pushed');
    if (hasPushed && shipment.main.tag !== undefined) session.result.released = true;
    shipment.abandon();
  }
  const failures = [...shipment.failures, ...(await announce(session, shipment, announcement))];
  throwTogether(failures);
}
