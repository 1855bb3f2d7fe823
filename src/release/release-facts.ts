import { quote, UserError } from '../errors.js';
import type { Files } from '../files.js';
import { withoutReleaseCommits } from '../plan/changes.js';
import { locksOf, type Editable } from '../plan/edits.js';
import type { Checkout, Facts, ReleaseFacts } from '../plan/facts.js';
import { listVersionFiles } from '../plan/version-files.js';
import { versionedManifests, type Project } from '../project/project.js';
import { isAbove, type Version } from '../version/version.js';
import { canUseApi, originPage } from '../workspace/github.js';
import type { Workspace } from '../workspace/workspace.js';
import { readChangelog } from './changelog-file.js';
import { lastReleaseCommit } from './facts.js';
import { History } from './history.js';
import { highestReachable } from './tags.js';

/** The version that is to be released, and its changes if they have been read already. */
interface Subject {
  version: Version;
  history?: History;
}

/** Reads everything that a release may edit. */
export async function readEditable(
  { settings }: Workspace,
  project: Project,
  files: Files,
): Promise<Editable> {
  const manifests = versionedManifests(project);
  const versionFiles = listVersionFiles(files, project.directory, settings.versionFiles);
  const contents = new Map<string, Uint8Array>();
  const wanted = [...manifests.flatMap(locksOf), ...versionFiles.map(({ file }) => file)];
  for (const file of new Set(wanted)) {
    const bytes = await files.read(file);
    if (bytes) contents.set(file, bytes);
  }
  const missing = versionFiles.find(({ file }) => !contents.has(file));
  if (missing) {
    throw new UserError(
      `${quote(missing.file)} in version-files is not a committed file. Commit it or correct the path, which is relative to working-directory.`,
    );
  }
  return { manifests, versionFiles, contents };
}

/** The changes for the notes. A stable version's cover its prereleases, so they start at the last stable tag. */
async function readNoteworthy(
  workspace: Workspace,
  facts: Facts,
  { version, history }: Subject,
): Promise<ReleaseFacts['history']> {
  const { commit, tags } = facts;
  const isPromotion = tags.last?.version.stage !== undefined && version.stage === undefined;
  const stable = tags.all.filter((tag) => !tag.version.stage && isAbove(version, tag.version));
  const previous = isPromotion ? await highestReachable(workspace.main, stable, commit) : tags.last;
  const since = isPromotion ? previous?.commit : await lastReleaseCommit(workspace, facts);
  const { changes } = (!isPromotion && history) || (await History.read(workspace, since, commit));
  // A merged release pull request is a release commit too, although it has no tag yet.
  const isMerged = facts.proposed?.normalized === version.normalized;
  const releases = isMerged ? [...tags.all, { commit, version }] : tags.all;
  return { changes: withoutReleaseCommits(changes, releases), previousTag: previous?.name };
}

/** Reads the rest of what a new release is planned from, and the history only if notes are wanted. */
export async function readReleaseFacts(
  workspace: Workspace,
  facts: Facts,
  files: Files,
  subject: Subject,
): Promise<ReleaseFacts> {
  const { main, settings, branch, run } = workspace;
  const editable = await readEditable(workspace, facts.project, files);
  const changelog = await readChangelog(files, facts.project.directory, settings.changelog);
  const isShown =
    settings.githubRelease || settings.mirrorReleases || settings.publish === 'pull-request';
  const needsNotes = changelog ?? subject.history ?? (isShown && canUseApi(workspace));
  const linked = workspace.linked.map(async (clone): Promise<Checkout> => {
    const { head, branch } = clone.repository;
    return { path: clone.path, commit: head, branch, refs: await clone.refs() };
  });
  return {
    ...facts,
    checkouts: [
      { path: main.path, commit: facts.commit, branch, refs: await main.refs() },
      ...(await Promise.all(linked)),
    ],
    editable,
    changelog,
    history: needsNotes ? await readNoteworthy(workspace, facts, subject) : undefined,
    page: originPage(workspace),
    today: new Date().toISOString().slice(0, 10),
    runId: run.runId,
  };
}
