import type { Files } from '../files.js';
import { asString } from '../manifest/json-values.js';
import { joinPath } from '../paths.js';
import { parseDeclaration, type Declaration, type Standing } from '../version/next-version.js';
import { highest, isAbove, requireVersion, type Version } from '../version/version.js';
import {
  AFEEFA_VERSION_FILE,
  listVersionFiles,
  OWN_VERSION_FILE,
  readPlainVersion,
} from './edits/version-files.js';
import { versionedManifests, type Project } from './project.js';
import type { Session } from './session.js';
import type { Tags } from './tags.js';

/** Where the project stands before a release. */
export interface Situation {
  project: Project;
  tags: Tags;
  standing: Standing;
  /** The version of a release pull request that is merged but not tagged yet. */
  merged: Version | undefined;
}

async function readPlain(files: Files, file: string): Promise<string> {
  const bytes = await files.read(file);
  return bytes ? readPlainVersion(bytes, file) : '';
}

async function readReleased(files: Files, file: string): Promise<Version | undefined> {
  const text = await readPlain(files, file);
  return text === '' ? undefined : requireVersion(text, file);
}

async function readDeclarations(session: Session, project: Project): Promise<Declaration[]> {
  const texts = new Map(
    versionedManifests(project).map(({ file, data }) => [file, asString(data.version)]),
  );
  const { files, directory } = project;
  for (const { file, pattern } of listVersionFiles(
    files,
    directory,
    session.options.versionFiles,
  )) {
    if (pattern === undefined) texts.set(file, await readPlain(files, file));
  }
  return [...texts].flatMap(([file, text]) => parseDeclaration(file, text) ?? []);
}

export async function readSituation(
  session: Session,
  tags: Tags,
  files: Files,
): Promise<Situation> {
  const { directory } = session;
  const own = await readReleased(files, joinPath(directory, OWN_VERSION_FILE));
  const afeefa = await readReleased(files, joinPath(directory, AFEEFA_VERSION_FILE));
  const merged = own && isAbove(own, tags.last?.version) ? own : undefined;
  // A release pull request has raised version.txt ahead of the tag, so then it proves no release.
  const last = highest([tags.last?.version, merged ? undefined : afeefa]);
  const project = await session.discover(files, merged ?? last);
  const declarations = await readDeclarations(session, project);
  const standing = { last, declarations, earlier: tags.all.map(({ version }) => version) };
  return { project, tags, standing, merged };
}

/** The commit of the branch that last changed a file in the working directory. */
export async function commitThatChanged(
  { main, directory }: Session,
  file: string,
): Promise<string> {
  const { head } = main.repository;
  await main.completeHistory();
  await main.completeObjects(['--filter=blob:none', head]);
  const path = `:(literal)${joinPath(directory, file)}`;
  return main.git.run('rev-list', '--first-parent', '-1', head, '--', path);
}

/** The commit of the last release. */
export async function lastReleaseCommit(
  session: Session,
  { tags, standing }: Situation,
): Promise<string | undefined> {
  const isUntagged = standing.last !== undefined && isAbove(standing.last, tags.last?.version);
  return isUntagged ? commitThatChanged(session, AFEEFA_VERSION_FILE) : tags.last?.commit;
}
