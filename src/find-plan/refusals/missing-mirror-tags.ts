import { findSkipped } from '../../checks/installable/unchanged.js';
import { connectMirrors, contentAt, openMirror, placeOf } from '../../context/repositories.js';
import { messageOf } from '../../errors.js';
import { formerFolders } from '../../past/former-folder.js';
import { readRecords } from '../../past/tags.js';
import type { Facts, GroupFacts, ReleaseTag } from '../../plan/facts.js';
import type { Warn } from '../../plan/plan.js';
import { hasGroups, mirrorsOf, type Mirror } from '../../project/project.js';
import { listSome } from '../../text.js';
import type { Workspace } from '../../workspace/workspace.js';

/** Those of a group's mirrors that should have its tag, and lack it. */
async function findGaps(
  workspace: Workspace,
  { project }: Facts,
  { group }: GroupFacts,
  { tag, reachable }: { tag: ReleaseTag; reachable: readonly Mirror[] },
): Promise<Mirror[]> {
  const { main, settings, disk } = workspace;
  const lacking = reachable.filter(
    (mirror) =>
      placeOf(workspace, mirror.folder).clone === main &&
      !openMirror(workspace, mirror).findTag(tag.version.text),
  );
  if (lacking.length === 0) return [];
  const [record] = await readRecords(main, [tag]);
  const content = await contentAt(workspace, [{ path: '.', commit: tag.commit }]);
  const unchanged = record?.unchanged ?? settings.unchanged;
  const skipped = await findSkipped(
    workspace,
    project,
    [{ group, version: tag.version, unchanged }],
    content,
  );

  const times = { then: content.files, now: disk };
  const gaps: Mirror[] = [];
  for (const mirror of lacking.filter((each) => !skipped.has(each))) {
    const each = group.packages.find((other) => other.mirror === mirror);
    if (each && (await formerFolders(each, times)).length > 0) gaps.push(mirror);
  }
  return gaps;
}

/**
 * Warns of mirrors that lack the last release, since no later release goes back to it. With
 * nothing to release, a mirror that cannot be reached is a warning too.
 */
export async function warnOfGaps(
  workspace: Workspace,
  facts: Facts,
  { isIdle, warn }: { isIdle: boolean; warn: Warn },
): Promise<void> {
  const tagged = facts.groups.filter(({ tags }) => tags.last);
  const failures = await connectMirrors(
    workspace,
    tagged.flatMap(({ group }) => mirrorsOf(group)),
  );
  if (isIdle) for (const failure of failures.values()) warn(messageOf(failure));
  for (const each of tagged) {
    const {
      group,
      tags: { last: tag },
      versions,
    } = each;
    // The last release can be newer than the last tag, when only version.txt records it.
    if (!tag || tag.version.normalized !== versions.last?.normalized) continue;
    const reachable = mirrorsOf(group).filter((mirror) => !failures.has(mirror));
    const names = (await findGaps(workspace, facts, each, { tag, reachable })).map(
      ({ repository }) => repository,
    );
    if (names.length === 0) continue;
    const only =
      hasGroups(facts.project) && group.name !== undefined ? ` and only ${group.name}` : '';
    warn(
      `The previous release, ${tag.name}, is missing on ${listSome(names, 10)}. To add it, run the command "split" with version ${tag.version.text}${only}.`,
    );
  }
}
