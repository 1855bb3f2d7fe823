import { findSkipped } from '../../checks/installable/unchanged.js';
import { connectMirrors, contentAt, openMirror, placeOf } from '../../context/repositories.js';
import { messageOf } from '../../errors.js';
import { readRecords } from '../../past/tags.js';
import type { Facts, GroupFacts, ReleaseTag } from '../../plan/facts.js';
import type { Warn } from '../../plan/plan.js';
import { mirrorsOf, type Mirror } from '../../project/project.js';
import { listSome } from '../../text.js';
import type { Workspace } from '../../workspace/workspace.js';

/** Those of a group's mirrors that should have its tag, and lack it. */
async function mirrorsWithout(
  workspace: Workspace,
  { project }: Facts,
  { group }: GroupFacts,
  { tag, reachable }: { tag: ReleaseTag; reachable: readonly Mirror[] },
): Promise<Mirror[]> {
  const { main, settings } = workspace;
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

  const gaps: Mirror[] = [];
  for (const mirror of lacking.filter((each) => !skipped.has(each))) {
    const each = group.packages.find((other) => other.mirror === mirror);
    if (each && (await workspace.past.held(project, each, { ...tag, lines: [] })))
      gaps.push(mirror);
  }
  return gaps;
}

/** Some mirrors of one group that lack its last release. */
export interface Gap {
  tag: ReleaseTag;
  mirrors: Mirror[];
  /** What limits `split` to them. */
  only: string[];
}

/** Finds the mirrors that lack their group's last release, apart from those that cannot be asked or are `leftOut`. */
export async function findGaps(
  workspace: Workspace,
  facts: Facts,
  leftOut: readonly Mirror[] = [],
): Promise<Gap[]> {
  const gaps: Gap[] = [];
  for (const each of facts.groups) {
    const { group, tags, versions } = each;
    const tag = tags.last;
    // The last release can be newer than the last tag, when only version.txt records it.
    if (!tag || tag.version.normalized !== versions.last?.normalized) continue;
    const all = mirrorsOf(group);
    const failures = await connectMirrors(workspace, all);
    const reachable = all.filter((mirror) => !failures.has(mirror) && !leftOut.includes(mirror));
    const mirrors = await mirrorsWithout(workspace, facts, each, { tag, reachable });
    const wholeGroup = group.name === undefined ? [] : [group.name];
    const only = mirrors.length === all.length ? wholeGroup : mirrors.map(({ path }) => path);
    if (mirrors.length > 0) gaps.push({ tag, mirrors, only });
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
  const tagged = facts.groups.flatMap(({ group, tags }) => (tags.last ? mirrorsOf(group) : []));
  const failures = await connectMirrors(workspace, tagged);
  if (isIdle) for (const failure of failures.values()) warn(messageOf(failure));
  for (const { tag, mirrors, only } of await findGaps(workspace, facts)) {
    const names = mirrors.map(({ repository }) => repository);
    const limit = only.length > 0 ? ` and only ${only.join(', ')}` : '';
    warn(
      `The previous release, ${tag.name}, is missing on ${listSome(names, 10)}. To add it, run the command "split" with version ${tag.version.text}${limit}.`,
    );
  }
}
