import type { Files } from '../files.js';
import { asString } from '../manifest/json-values.js';
import { joinPath } from '../paths.js';
import type { Facts, Tags } from '../plan/facts.js';
import {
  AFEEFA_VERSION_FILE,
  listVersionFiles,
  OWN_VERSION_FILE,
  readPlainVersion,
} from '../plan/version-files.js';
import { discoverProject } from '../project/discover.js';
import { versionedManifests, type Project } from '../project/project.js';
import { parseDeclaration, type Declaration } from '../version/next-version.js';
import { highest, isAbove, requireVersion, type Version } from '../version/version.js';
import type { Workspace } from '../workspace/workspace.js';

async function readPlain(files: Files, file: string): Promise<string> {
  const bytes = await files.read(file);
  return bytes ? readPlainVersion(bytes, file) : '';
}

async function readReleased(files: Files, file: string): Promise<Version | undefined> {
  const text = await readPlain(files, file);
  return text === '' ? undefined : requireVersion(text, file);
}

async function readDeclarations(
  { settings }: Workspace,
  project: Project,
  files: Files,
): Promise<Declaration[]> {
  const texts = new Map(
    versionedManifests(project).map(({ file, data }) => [file, asString(data.version)]),
  );
  for (const { file, pattern } of listVersionFiles(
    files,
    project.directory,
    settings.versionFiles,
  )) {
    if (pattern === undefined) texts.set(file, await readPlain(files, file));
  }
  return [...texts].flatMap(([file, text]) => parseDeclaration(file, text) ?? []);
}

/** Reads where the project stands. `files` are those of `commit`, or the ones on disk above it. */
export async function readFacts(
  workspace: Workspace,
  tags: Tags,
  files: Files,
  commit = workspace.main.repository.head,
): Promise<Facts> {
  const { layout } = workspace;
  const own = await readReleased(files, joinPath(layout.directory, OWN_VERSION_FILE));
  const afeefa = await readReleased(files, joinPath(layout.directory, AFEEFA_VERSION_FILE));
  const proposed = own && isAbove(own, tags.last?.version) ? own : undefined;
  // A release pull request has raised version.txt ahead of the tag, so then it proves no release.
  const last = highest([tags.last?.version, proposed ? undefined : afeefa]);
  const project = await discoverProject(files, layout, proposed ?? last);
  const declarations = await readDeclarations(workspace, project, files);
  const versions = { last, declarations, earlier: tags.all.map(({ version }) => version) };
  return { project, commit, tags, versions, proposed };
}

/** The commit of the branch that last changed a file in the working directory. */
export async function commitThatChanged(
  { main, layout }: Workspace,
  file: string,
): Promise<string> {
  const { head } = main.repository;
  await main.completeHistory();
  await main.completeObjects(['--filter=blob:none', head]);
  const path = `:(literal)${joinPath(layout.directory, file)}`;
  return main.git.run('rev-list', '--first-parent', '-1', head, '--', path);
}

/** The commit of the last release. */
export async function lastReleaseCommit(
  workspace: Workspace,
  { tags, versions }: Facts,
): Promise<string | undefined> {
  const isUntagged = versions.last !== undefined && isAbove(versions.last, tags.last?.version);
  return isUntagged ? commitThatChanged(workspace, AFEEFA_VERSION_FILE) : tags.last?.commit;
}
