import { memoize, memoizeWeakly } from '../concurrency.js';
import type { Content } from '../context/repositories.js';
import { summaryOf, UserError } from '../errors.js';
import { editsIn, withEdits } from '../files.js';
import type { Clone } from '../git/clone.js';
import { applyRewrite } from '../plan/edits/apply-edits.js';
import { bumpOf } from '../plan/edits/edits.js';
import { editedConstraint, ValueEdits, type EditedLink } from '../plan/edits/manifest-edits.js';
import type { Facts, GroupFacts } from '../plan/facts.js';
import { isUnreleasedRootProject } from '../plan/groups.js';
import { releaseOf } from '../plan/plan.js';
import { linksIn } from '../plan/sibling-constraints.js';
import type { Decided } from '../plan/versions/dependents.js';
import { rereadProject } from '../project/discover.js';
import { listSome } from '../text.js';
import { firstOfLine, stepVersion } from '../version/next-version.js';
import type { Version } from '../version/version.js';
import type { Workspace } from '../workspace/workspace.js';
import type { FileFinding } from './gate.js';
import { findSkipped } from './installable/unchanged.js';
import { findUninstallable } from './installable/uninstallable.js';
import { Inspection } from './shipped/inspection.js';

/** The step that each group would take. Groups without one are missing. */
export type Due = readonly Pick<Decided, 'group' | 'version'>[];

/** The constraints that a release of these versions would rewrite. One that it would refuse stays as it is. */
function raisedLinks(
  { settings, branch }: Workspace,
  { project, groups }: Facts,
  due: Due,
): EditedLink[] {
  const known = new Map(groups.map(({ group, versions }) => [group.name, versions]));
  const bump = bumpOf({ branch, releases: due, known }, settings);
  return linksIn(project).flatMap((link) => {
    try {
      const edited = editedConstraint(link, bump);
      return edited === link.constraint ? [] : { ...link, edited };
    } catch (error) {
      if (error instanceof UserError) return [];
      throw error;
    }
  });
}

/** What is judged, where that is not the whole working copy. */
export interface Judged {
  /** A commit's files in its place. */
  content?: Content;
  /** The only files to judge, with the folders above them. */
  touched?: ReadonlySet<string>;
}

/** What a group that is not due is judged as, where that is more than a patch of its baseline. */
function assumedVersion({ versions }: GroupFacts): Version | undefined {
  return (
    firstOfLine(versions) ??
    (versions.last?.stage &&
      stepVersion({ ...versions, declarations: [] }, 'patch', versions.last.stage))
  );
}

/** The content with its manifests as they would be tagged. A group that is not due is taken to get a patch. */
function plannedContent(workspace: Workspace, facts: Facts, due: Due, content: Content): Content {
  const patches = facts.groups.map(({ group, versions: { last } }) => ({
    group,
    version: stepVersion({ last, declarations: [], earlier: [] }, 'patch', undefined),
  }));
  const assumed = [...patches, ...due];
  const values = new ValueEdits();
  for (const link of [
    ...raisedLinks(workspace, facts, due).filter(({ from }) => releaseOf(from, due)),
    ...raisedLinks(workspace, facts, assumed).filter(({ from }) => !releaseOf(from, due)),
  ])
    values.addLink(link, link.edited);
  const manifests = facts.project.packages.flatMap(({ manifest }) => manifest ?? []);
  const edits = applyRewrite({ manifests, contents: new Map() }, { values, versionFiles: [] });
  const treeOf = memoize(async (clone: Clone) =>
    (await content.treeOf(clone)).withEdits(editsIn(clone.path, edits)),
  );
  return { files: withEdits(content.files, edits), treeOf };
}

/** One for a run, so that no file is parsed twice. */
const inspectionOf = memoizeWeakly((workspace: Workspace) => new Inspection(workspace));

/**
 * Gives a judge of the working copy: it finds what a release of some versions would hold against it.
 * What ships is judged for the other groups too.
 */
export async function judgeOfWorkingCopy(
  workspace: Workspace,
  facts: Facts,
): Promise<(due: Due, scope?: Judged) => Promise<FileFinding[]>> {
  const { past, settings, reporter } = workspace;
  const unknown = facts.groups.filter(({ unreachable }) => unreachable);
  if (unknown.length > 0) {
    const names = listSome(unknown.map(({ group }) => group.name ?? 'the main group'));
    reporter.notice(
      `What ships is not checked where the last release is unknown (${names}). ${summaryOf(unknown[0]?.unreachable)}`,
    );
  }
  const groups = facts.groups.filter(
    (each) => !each.unreachable && !isUnreleasedRootProject(each, facts.project),
  );
  const lastReleases = await past.baselines(facts, groups);
  const inspection = inspectionOf(workspace);

  const onDisk: Content = { files: workspace.disk, treeOf: (clone) => clone.workingTree() };

  return async (due, { touched, content: source = onDisk } = {}) => {
    const content = plannedContent(workspace, facts, due, source);
    const project = await rereadProject(facts.project, content.files);
    const steps = groups.map((own) => ({
      group: own.group,
      last: lastReleases.get(own.group.name),
      next: due.find(({ group }) => group === own.group)?.version ?? assumedVersion(own),
    }));
    const shipment = { ...content, project, steps, isBuilt: false, isOnDisk: true, touched };
    const releases = due.map((each) => ({ ...each, unchanged: settings.unchanged }));
    const uninstallable = async (): Promise<FileFinding[]> =>
      findUninstallable(
        workspace,
        project,
        due,
        await findSkipped(workspace, project, releases, content),
      );
    return (await Promise.all([inspection.judge(shipment), uninstallable()])).flat();
  };
}
