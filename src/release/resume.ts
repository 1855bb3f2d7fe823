import { throwTogether, UserError } from '../errors.js';
import type { Clone } from '../git/clone.js';
import { Build } from './build.js';
import { checkClean } from './checks/checkout.js';
import { planEdits, readEditable } from './edits/edits.js';
import { describePlan, publishRest, writeTags } from './publish.js';
import { tagOfSibling, type RecordedTag } from './resumable.js';
import { filesAt, type Session } from './session.js';
import { Shipment, type Part } from './shipment.js';

/** The commit of each repository that the release is, or is to be, made from. */
async function releasedCommits(session: Session, tag: RecordedTag): Promise<Map<Clone, string>> {
  const commits = new Map([[session.main, tag.commit]]);
  for (const clone of session.siblings) {
    const tagged = await tagOfSibling(clone, tag);
    const source = tag.record.siblings.find(({ path }) => path === clone.path)?.commit;
    if (tagged) await clone.obtain([tagged.object]);
    else if (source && !(await clone.isAncestor(source, clone.repository.head))) {
      throw new UserError(
        `${tag.name} was made from commit ${source} of ${clone.path}, which its checkout does not contain. Run "git pull" there.`,
      );
    }
    commits.set(clone, tagged?.commit ?? source ?? clone.repository.head);
  }
  return commits;
}

async function placeSibling(session: Session, part: Part, tag: RecordedTag): Promise<void> {
  const { clone, sibling } = part;
  const source = tag.record.siblings.find(({ path }) => path === clone.path);
  part.branch = source?.branch;
  part.isPublished = (await tagOfSibling(clone, tag)) !== undefined;
  if (part.isPublished && sibling)
    Object.assign(sibling, { sha: part.commit, status: 'up-to-date' });
  if (part.isPublished || !sibling) return;
  part.movesBranch = (await clone.refs()).branches.get(part.branch ?? '') === part.source;
  if (clone.repository.head === part.source) await checkClean(session, clone);
  if (part.movesBranch) return;
  session.reporter.warning(
    `${part.branch} of ${clone.path} has moved on since ${tag.name} was made, so it gets only the tag. Merge ${part.tag} into it to bring its version up to date.`,
  );
}

/** Rebuilds and publishes whatever the tag's release still lacks. */
export async function resume(session: Session, tag: RecordedTag): Promise<void> {
  const { options, reporter, result, run } = session;
  const { version, record } = tag;

  Object.assign(result, { version: version.text, tag: tag.name, sha: tag.commit });
  result.previousVersion = record.previous ?? null;
  result.released = !options.dryRun && run.runId !== undefined && record.runId === run.runId;
  result.reason = `${tag.name} is already tagged for this commit or run, so only what it lacks is published.`;
  reporter.info(result.reason);

  const commits = await releasedCommits(session, tag);
  const found = await session.discoverPast(await filesAt(session, commits), version);
  const isIncluded = (folder: string): boolean =>
    !folder.startsWith('..') ||
    record.siblings.some(({ path }) => `${folder}/`.startsWith(`${path}/`));
  const project = { ...found, packages: found.packages.filter(({ folder }) => isIncluded(folder)) };
  const shipment = new Shipment(session, project, version);
  await shipment.nameTags(tag.name, version);
  for (const part of shipment.parts)
    part.source = part.commit = commits.get(part.clone) ?? part.commit;
  Object.assign(shipment.main, { branch: record.branch, isPublished: true });
  await shipment.forEach(shipment.parts.slice(1), (part) => placeSibling(session, part, tag));

  const pending = shipment.unpublished;
  const editable =
    pending.length > 0 ? await readEditable(project, options.versionFiles) : undefined;
  const edits = editable
    ? planEdits(editable, { version, branch: record.branch }, options)
    : new Map<string, Uint8Array>();
  const build = new Build(session, { project, version, tag: tag.name, edits, notes: '' }, pending);
  try {
    await build.applyEdits();
    await build.runComposer();
    await shipment.connect();
    await shipment.prepareMirrors();
    const lacksNothing =
      pending.length === 0 &&
      shipment.items.every((item) => item.result.split?.status !== 'planned');
    if (options.dryRun) {
      describePlan(session, shipment);
      throwTogether(shipment.failures);
    } else {
      const announcement = { version, notes: record.notes };
      await publishRest(session, shipment, {
        tags: await writeTags(session, shipment),
        build,
        announcement,
      });
    }
    if (!lacksNothing || result.released) return;
    result.reason = `Nothing is new since ${tag.name}, and it is fully published. Set version to force a release.`;
    reporter.notice(result.reason);
  } finally {
    await build.restore();
  }
}
