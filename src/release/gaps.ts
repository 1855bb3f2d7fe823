import { attemptEach } from '../concurrency.js';
import { messageOf } from '../errors.js';
import type { Facts } from '../plan/facts.js';
import { planMirrors } from '../plan/plan.js';
import { formerFolder } from '../project/past.js';
import type { Mirror, Package } from '../project/project.js';
import { listSome } from '../text.js';
import { filesAt, openMirror, placeOf, type Workspace } from '../workspace/workspace.js';

/** Contacts the mirrors, and returns the failure of each that cannot be pushed to. */
export async function connectMirrors(
  workspace: Workspace,
  mirrors: readonly Mirror[],
): Promise<Map<Mirror, unknown>> {
  const failures = await attemptEach(mirrors, async (mirror) =>
    openMirror(workspace, mirror).connect(),
  );
  workspace.signal.throwIfAborted();
  return failures;
}

/** The packages that existed at a commit of the project's own repository, in whichever folder. */
async function existingAt(
  workspace: Workspace,
  commit: string,
  packages: readonly Package[],
): Promise<Package[]> {
  const times = { then: await filesAt(workspace, [{ path: '.', commit }]), now: workspace.disk };
  // A package with several possible origins did exist.
  const folders = packages.map((each) => formerFolder(each, times).catch(() => each.folder));
  const found = await Promise.all(folders);
  return packages.filter((_, index) => found[index] !== undefined);
}

/**
 * Warns of mirrors that lack the last release, since no later release goes back to it. With
 * nothing to release, a mirror that cannot be reached is a warning too.
 */
export async function warnOfGaps(
  workspace: Workspace,
  { project, tags: { last }, versions }: Facts,
  { isIdle }: { isIdle: boolean },
): Promise<void> {
  const { main, reporter, tagNames } = workspace;
  if (!last) return;
  const failures = await connectMirrors(workspace, project.mirrors);
  if (isIdle) for (const failure of failures.values()) reporter.warning(messageOf(failure));
  // The last release can be newer than the last tag, when only version.txt records it.
  if (last.version.normalized !== versions.last?.normalized) return;

  const lacking = planMirrors(project, tagNames.withoutPrefix(last.name))
    .filter(
      ({ mirror }) => !failures.has(mirror) && placeOf(workspace, mirror.folder).clone === main,
    )
    .filter(({ mirror, tag }) => tag !== undefined && !openMirror(workspace, mirror).findTag(tag))
    .flatMap(({ mirror }) => project.packages.find((each) => each.mirror === mirror) ?? []);
  const gaps = lacking.length > 0 ? await existingAt(workspace, last.commit, lacking) : [];
  const names = gaps.flatMap(({ mirror }) => mirror?.repository ?? []);
  if (names.length === 0) return;
  reporter.warning(
    `The previous release, ${last.name}, is missing on ${listSome(names, 10)}. To add it, run the command "split" with version ${last.version.text}.`,
  );
}
