import { checkEdited } from '../checks/manifests.js';
import { checkShipped } from '../checks/plan.js';
import { composerScripts, type Script } from '../context/scripts.js';
import { readEditable } from '../context/editable.js';
import {
  authorIn,
  commitPathsIn,
  contentAt,
  filesAt,
  placeOf,
  type Commits,
} from '../context/repositories.js';
import { UserError } from '../errors.js';
import { editsIn, type Edits } from '../files.js';
import type { Clone } from '../git/clone.js';
import { SUBMODULE_MODE } from '../git/objects/formats.js';
import { DraftTree } from '../git/working-copy/draft-tree.js';
import { listBuilt } from '../git/working-copy/status.js';
import { listChanges } from '../git/working-copy/working-copy.js';
import { isOutside, within } from '../paths.js';
import { applyRewrite } from '../plan/edits/apply-edits.js';
import { headlineOf, type Build, type PlannedSource, type ReleasePlan } from '../plan/plan.js';
import { checkManifestVersions } from '../plan/versions/version-rules.js';
import { rereadProject } from '../project/discover.js';
import { narrowProject } from '../project/project.js';
import { isLfsPointer } from '../split/source/check-folder.js';
import { listSome } from '../text.js';
import type { FileProblem } from '../validate/problem.js';
import type { Workspace } from '../workspace/workspace.js';

/** Refuses what was taken from disk where the tag would get a mere reference, and not the content. */
export async function checkTakenFromDisk(
  clone: Clone,
  commit: string,
  tree: string,
): Promise<void> {
  const changes = await listChanges(clone, commit, tree);
  const nested = changes
    .filter(({ after }) => after.mode === SUBMODULE_MODE)
    .map(({ path }) => path);
  if (nested.length > 0) {
    throw new UserError(
      `The release commit would hold ${listSome(nested)} as a git repository of its own, which is an empty folder in the tag. Remove its .git folder (for Composer: --prefer-dist), or leave it out of commit-paths.`,
    );
  }
  const pointers: string[] = [];
  const files = await clone.treeAt(tree);
  for (const { path, after } of changes) {
    if (isLfsPointer(await files.contentOf(after))) pointers.push(path);
  }
  if (pointers.length === 0) return;
  throw new UserError(
    `The release commit would hold ${listSome(pointers)} as a Git LFS pointer, whose content is not uploaded. Take it out of the LFS rules in .gitattributes, or out of commit-paths.`,
  );
}

/** One source, and the commits that are to be published for it. */
export interface Draft {
  readonly source: PlannedSource;
  readonly clone: Clone;
  /** The one that is tagged. */
  readonly commit: string;
  /** The one after it, where the branch goes further. */
  readonly next?: string;
  /** What is wrong with what it ships, for the release pull request's text. */
  readonly findings?: readonly FileProblem[];
}

/** Seconds since the epoch. */
export function now(): number {
  return Math.floor(Date.now() / 1000);
}

export function commitsOf(drafts: readonly Draft[]): Commits {
  return drafts.map(({ source, commit }) => ({ path: source.path, commit }));
}

function isBuilt({ sources }: ReleasePlan, folder: string): boolean {
  return sources.some(({ path, build }) => build && within(path, folder) !== undefined);
}

/**
 * The Composer lines and then the build. They run in the repositories that get a commit, and in one
 * that has its commit already if an asset needs them.
 */
export function scriptsOf(
  plan: ReleasePlan,
  { settings }: Workspace,
  { needBuild } = { needBuild: false },
): Script[] {
  const { directory } = plan.project;
  const packages = plan.releases.flatMap(({ group }) => group.packages);
  const headline = headlineOf(plan.releases);
  const env = { RELEASE_VERSION: headline?.version.text ?? '', RELEASE_TAG: headline?.tag ?? '' };
  return [
    ...composerScripts(settings, { directory, packages }),
    ...settings.build.map((line) => ({ line, folder: directory, env })),
  ].filter(({ folder }) => isBuilt(plan, folder) || (needBuild && !isOutside(folder)));
}

/** Refuses to take files from a working copy that is on another commit than the release. */
export function requireCheckedOut({ source, clone: { repository } }: Draft): void {
  if (repository.head === source.commit) return;
  throw new UserError(
    `The composer lines, build and commit-paths need commit ${source.commit} of ${repository.root}, which this release is made from. Check that commit out and run again.`,
  );
}

/** Commits a tree on a parent. A tree without changes needs no commit. */
async function commitTree(
  clone: Clone,
  parent: string,
  tree: string,
  message: string,
  workspace: Workspace,
): Promise<string> {
  if (tree === (await clone.objects.treeOf(parent))) return parent;
  const commit = await authorIn(workspace, clone).commit(clone.objects, {
    tree,
    parents: [parent],
    message,
    time: now(),
  });
  await clone.objects.flush();
  return commit;
}

/** The draft with this tree as its release commit. */
export async function withTree(
  draft: Draft,
  tree: string,
  { message }: Build,
  workspace: Workspace,
): Promise<Draft> {
  const { source, clone } = draft;
  if (tree === (await clone.objects.treeOf(draft.commit))) return draft;
  return {
    source,
    clone,
    commit: await commitTree(clone, source.commit, tree, message, workspace),
  };
}

async function editedTree(
  draft: Draft,
  edits: Edits,
  commitPaths: readonly string[] = [],
): Promise<string> {
  const { clone, commit } = draft;
  const { repository } = clone;
  if (edits.size === 0 && commitPaths.length === 0) return clone.objects.treeOf(commit);
  if (commitPaths.length > 0) requireCheckedOut(draft);
  await clone.completeObjects(['--no-walk', commit]);
  const tree =
    commitPaths.length > 0
      ? DraftTree.ofIndex(repository)
      : await DraftTree.ofCommit(repository, commit);
  await tree.addCommitPaths(commitPaths);
  await tree.applyEdits(edits, await clone.filesAt(commit));
  const id = await tree.write();
  if (commitPaths.length > 0) await checkTakenFromDisk(clone, draft.source.commit, id);
  return id;
}

/** Refuses to edit a file that an earlier step has built, since one of the two would be lost. */
async function refuseEditsOfBuilt(
  { clone }: Draft,
  { edits }: Build,
  workspace: Workspace,
): Promise<void> {
  const both = (await listBuilt(clone.repository, commitPathsIn(clone, workspace))).filter((file) =>
    edits.has(file),
  );
  if (both.length === 0) return;
  throw new UserError(
    `${listSome(both)} in commit-paths has uncommitted changes, and the release edits it too. Make it in a line of build, which runs after the edits, or take it out of commit-paths.`,
  );
}

/** Adds the commit after the tagged one, where the plan has one. */
async function withNext(
  plan: ReleasePlan,
  draft: Draft,
  drafts: readonly Draft[],
  workspace: Workspace,
): Promise<Draft> {
  const { source, clone, commit } = draft;
  const planned = source.build?.next;
  if (!planned || draft.next) return draft;
  const files = await filesAt(workspace, commitsOf(drafts));
  const editable = await readEditable(workspace, await rereadProject(plan.project, files), files);
  const tree = await editedTree(
    draft,
    editsIn(source.path, applyRewrite(editable, planned.rewrite)),
  );
  const next = await commitTree(clone, commit, tree, planned.message, workspace);
  return next === commit ? draft : { ...draft, next };
}

/**
 * Validates what the tagged commits hold, and adds the commits that follow them. Locks are not final
 * while Composer lines have yet to run.
 */
export async function finish(
  plan: ReleasePlan,
  drafts: readonly Draft[],
  workspace: Workspace,
  { locksAreFinal }: { locksAreFinal: boolean },
): Promise<Draft[]> {
  const project = narrowProject(plan.project, ({ folder }) => isBuilt(plan, folder));
  if (project.packages.length > 0) {
    const before = await filesAt(workspace, plan.sources);
    const after = await filesAt(workspace, commitsOf(drafts));
    const { groups } = await checkEdited(project, { before, after, locksAreFinal }, workspace);
    for (const { group, version } of plan.releases) {
      checkManifestVersions(
        groups.find(({ name }) => name === group.name) ?? { packages: [] },
        version,
      );
    }
  }
  // What ships is judged once: after the Composer lines, unless a dry run leaves them out.
  const isJudged = locksAreFinal || workspace.settings.dryRun;
  const content = await contentAt(workspace, commitsOf(drafts));
  const findings = isJudged
    ? await checkShipped(plan, content, workspace, { isBuilt: locksAreFinal })
    : [];
  if (plan.kind === 'proposal' && findings.length > 0)
    return drafts.map((draft) => ({ ...draft, findings }));
  const finished: Draft[] = [];
  for (const draft of drafts) finished.push(await withNext(plan, draft, drafts, workspace));
  return finished;
}

/** Commits the planned edits out of git objects, so even a killed run leaves the working copy as it was. */
export async function commitEdits(plan: ReleasePlan, workspace: Workspace): Promise<Draft[]> {
  const hasSteps = scriptsOf(plan, workspace).length > 0;
  const commitOne = async (source: PlannedSource): Promise<Draft> => {
    const { clone } = placeOf(workspace, source.path);
    const { build, commit, next } = source;
    const unedited = { source, clone, commit, next };
    if (!build) return unedited;
    await refuseEditsOfBuilt(unedited, build, workspace);
    // Composer lines may be what builds those paths, so then they are added afterwards.
    const tree = await editedTree(
      unedited,
      build.edits,
      hasSteps ? [] : commitPathsIn(clone, workspace),
    );
    return withTree(unedited, tree, build, workspace);
  };
  const drafts: Draft[] = [];
  for (const source of plan.sources) drafts.push(await commitOne(source));
  return finish(plan, drafts, workspace, { locksAreFinal: !hasSteps });
}
