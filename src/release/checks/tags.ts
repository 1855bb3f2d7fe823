import { quote, UserError } from '../../errors.js';
import { listSome } from '../../text.js';
import { type Version } from '../../version/version.js';
import type { Session } from '../session.js';
import { Shipment, type Part } from '../shipment.js';
import type { Situation } from '../situation.js';
import { checkSiblingVersion } from './version.js';

/** A tag of that name is accepted on a sibling only with the very content that it would get. */
export async function checkTag(session: Session, part: Part, version: Version): Promise<void> {
  const { clone, tag = '', sibling } = part;
  const existing = (await clone.refs()).tags.get(tag);
  if (existing && sibling) {
    await clone.obtain([existing.object]);
    if (
      (await clone.objects.treeOf(existing.commit)) !== (await clone.objects.treeOf(part.commit))
    ) {
      throw new UserError(
        `${clone.requireOrigin().label} already has the tag ${tag} on other content. A published tag never moves: set version to a higher one.`,
      );
    }
    Object.assign(part, { commit: existing.commit, isPublished: true });
    Object.assign(sibling, { sha: existing.commit, status: 'up-to-date' });
    return;
  }
  if (sibling) await checkSiblingVersion(session, clone, version);
  if ((await clone.localRefs()).tags.has(tag)) {
    throw new UserError(
      `The tag ${quote(tag)} exists in ${clone.repository.root} but not on origin. Push it, or delete it with "git tag -d ${tag}".`,
    );
  }
}

export async function warnOfGaps(
  session: Session,
  shipment: Shipment,
  { tags: { last }, standing }: Situation,
): Promise<void> {
  // The last release can be newer than the last tag, when only version.txt records it.
  if (!last || last.version.normalized !== standing.last?.normalized) return;
  const { main } = session;
  const lacking = shipment.main.mirrors.lacking(session.tagNames.withoutPrefix(last.name));
  const folders = await main.objects.reader.readAll(
    lacking.map(({ folder }) => `${last.commit}:${folder === '.' ? '' : folder}`),
  );
  // A package that did not exist yet lacks nothing.
  const names = lacking.filter((_, index) => folders[index]).map(({ target }) => target.repository);
  if (names.length === 0) return;
  session.reporter.warning(
    `The previous release, ${last.name}, is missing on ${listSome(names, 10)}. To add it, run the command "split" with version ${last.version.text}.`,
  );
}
