import { UserError } from '../errors.js';
import type { Clone } from '../git/clone.js';
import { CommitFiles } from '../git/commit-files.js';
import { DraftTree } from '../git/draft-tree.js';
import { joinPath, within } from '../paths.js';
import type { Build, ReleasePlan, Source } from '../plan/plan.js';
import { checkManifestVersions } from '../plan/version-rules.js';
import { narrowProject } from '../project/project.js';
import { checkEdited } from '../workspace/check-manifests.js';
import { planComposerSteps, type ComposerStep } from '../workspace/composer-lines.js';
import { authorIn, filesAt, placeOf, type Workspace } from '../workspace/workspace.js';

/** One source, and the commit that is to be published for it. */
export interface Draft {
  readonly source: Source;
  readonly clone: Clone;
  readonly commit: string;
}

/** Seconds since the epoch. */
export function now(): number {
  return Math.floor(Date.now() / 1000);
}

function isBuilt({ sources }: ReleasePlan, folder: string): boolean {
  return sources.some(({ path, build }) => build && within(path, folder) !== undefined);
}

/** The Composer lines that run in the repositories which get a commit. */
export function stepsOf(plan: ReleasePlan, { settings }: Workspace): ComposerStep[] {
  return planComposerSteps(settings, plan.project).filter(({ folder }) => isBuilt(plan, folder));
}

/** The `commit-paths` that lie in a repository, as seen from its root. */
export function commitPathsIn({ path }: Clone, { settings, layout }: Workspace): string[] {
  return settings.commitPaths.flatMap(
    (each) => within(path, joinPath(layout.directory, each)) ?? [],
  );
}

/** Refuses to take files from a working copy that is on another commit than the release. */
export function requireCheckedOut({ source, clone: { repository } }: Draft): void {
  if (repository.head === source.commit) return;
  throw new UserError(
    `The composer lines and commit-paths need commit ${source.commit} of ${repository.root}, which this release is made from. Check that commit out and run again.`,
  );
}

/** The draft with this tree as its release commit. A tree without changes needs no commit. */
export async function withTree(
  draft: Draft,
  tree: string,
  { message }: Build,
  workspace: Workspace,
): Promise<Draft> {
  const { source, clone } = draft;
  if (tree === (await clone.objects.treeOf(draft.commit))) return draft;
  if (tree === (await clone.objects.treeOf(source.commit)))
    return { ...draft, commit: source.commit };
  const parts = { tree, parents: [source.commit], message, time: now() };
  const commit = await authorIn(workspace, clone).commit(clone.objects, parts);
  await clone.objects.flush();
  return { ...draft, commit };
}

/** Validates what the commits hold. Locks are not final while Composer lines have yet to run. */
export async function verify(
  plan: ReleasePlan,
  drafts: readonly Draft[],
  workspace: Workspace,
  { locksAreFinal }: { locksAreFinal: boolean },
): Promise<void> {
  const project = narrowProject(plan.project, ({ folder }) => isBuilt(plan, folder));
  if (project.packages.length === 0) return;
  const commits = drafts.map(({ source, commit }) => ({ path: source.path, commit }));
  const before = await filesAt(workspace, plan.sources);
  const after = await filesAt(workspace, commits);
  const edited = await checkEdited(project, { before, after, locksAreFinal }, workspace);
  for (const { version } of plan.releases) checkManifestVersions(edited, version);
}

async function editedTree(
  draft: Draft,
  { edits }: Build,
  commitPaths: readonly string[],
): Promise<string> {
  const { clone, commit } = draft;
  if (edits.size === 0 && commitPaths.length === 0) return clone.objects.treeOf(commit);
  if (commitPaths.length > 0) requireCheckedOut(draft);
  const tree =
    commitPaths.length > 0
      ? DraftTree.ofIndex(clone.repository)
      : await DraftTree.ofCommit(clone.repository, commit);
  await tree.addCommitPaths(commitPaths);
  await tree.applyEdits(edits, await CommitFiles.of(clone, commit));
  return tree.write();
}

/** Commits the planned edits out of git objects, so even a killed run leaves the working copy as it was. */
export async function commitEdits(plan: ReleasePlan, workspace: Workspace): Promise<Draft[]> {
  const hasSteps = stepsOf(plan, workspace).length > 0;
  const drafts: Draft[] = [];
  for (const source of plan.sources) {
    const { clone } = placeOf(workspace, source.path);
    const { build, commit } = source;
    const unedited = { source, clone, commit };
    // Composer lines may be what builds those paths, so then they are added afterwards.
    const commitPaths = hasSteps ? [] : commitPathsIn(clone, workspace);
    const tree = build && (await editedTree(unedited, build, commitPaths));
    drafts.push(build && tree ? await withTree(unedited, tree, build, workspace) : unedited);
  }
  await verify(plan, drafts, workspace, { locksAreFinal: !hasSteps });
  return drafts;
}
