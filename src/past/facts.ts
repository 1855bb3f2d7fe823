import type { Files } from '../files.js';
import { asString } from '../manifest/json-values.js';
import { joinPath } from '../paths.js';
import type { Facts, GroupFacts, Tags } from '../plan/facts.js';
import { OWN_VERSION_FILE, readRecordedVersions } from '../plan/versions/pull-request-versions.js';
import {
  AFEEFA_VERSION_FILE,
  devVersionsIn,
  listVersionFiles,
  readPlainVersion,
} from '../plan/edits/version-files.js';
import { discoverProject } from '../project/discover.js';
import { versionedManifests, type Group, type Project } from '../project/project.js';
import { parseDeclaration, type Declaration } from '../version/next-version.js';
import { highest, isAbove, requireVersion, type Version } from '../version/version.js';
import { type Repositories } from '../context/repositories.js';
import { type TagsByGroup } from './tags.js';
import type { VersionFile } from '../settings/setting-types.js';
import { type Start, startFromMirrors } from './start-from-mirrors.js';

const NO_TAGS: Tags = { all: [], last: undefined, lines: [] };

async function readPlain(files: Files, file: string): Promise<string> {
  const bytes = await files.read(file);
  return bytes ? readPlainVersion(bytes, file) : '';
}

/** The last release of every group, by its name. One that has none of its own goes on from the main group's. */
async function readStarts(
  repositories: Repositories,
  { groups: [, ...others] }: Project,
  tags: TagsByGroup,
  { commit, mainLast }: { commit: string; mainLast: Version | undefined },
): Promise<Map<string | undefined, Start>> {
  const untagged = others.filter(({ name }) => !tags.get(name)?.last);
  const fromMirrors = await startFromMirrors(repositories, untagged, tags, commit);
  const starts = new Map<string | undefined, Start>([[undefined, { last: mainLast, earlier: [] }]]);
  for (const group of others) {
    const start = fromMirrors.get(group) ?? {
      last: tags.get(group.name)?.last?.version,
      earlier: [],
    };
    starts.set(group.name, { ...start, last: start.last ?? mainLast });
  }
  return starts;
}

async function readDeclarations(
  files: Files,
  listed: readonly VersionFile[],
  group: Group,
): Promise<Declaration[]> {
  const texts = new Map(
    versionedManifests(group).map(({ file, data }) => [file, asString(data.version)]),
  );
  for (const { file, pattern } of listed) {
    if (pattern === undefined) texts.set(file, await readPlain(files, file));
  }
  return [...texts].flatMap(([file, text]) => parseDeclaration(file, text) ?? []);
}

async function readDevVersions(
  files: Files,
  listed: readonly VersionFile[],
  last: Version | undefined,
): Promise<GroupFacts['devVersions']> {
  const found = [];
  for (const { file, pattern } of listed) {
    const bytes = last && pattern && (await files.read(file));
    if (bytes)
      found.push(...devVersionsIn(bytes, pattern, last.text).map((text) => ({ file, text })));
  }
  return found;
}

/** Reads where each group stands. `files` are those of `commit`, or the ones on disk above it. */
export async function readFacts(
  repositories: Repositories,
  tags: TagsByGroup,
  files: Files,
  { commit, layout } = { commit: repositories.main.repository.head, layout: repositories.layout },
): Promise<Facts> {
  const ownFile = joinPath(layout.directory, OWN_VERSION_FILE);
  const recorded = readRecordedVersions(await files.read(ownFile), ownFile);
  const afeefaFile = joinPath(layout.directory, AFEEFA_VERSION_FILE);
  const afeefa = await readPlain(files, afeefaFile);
  const tagged = tags.get(undefined)?.last?.version;
  const mainRecorded = recorded.get(undefined);
  // version.txt counts as the last release, unless a release pull request has raised it ahead of the tag.
  const isProof = afeefa !== '' && !(mainRecorded && isAbove(mainRecorded, tagged));
  const mainLast = highest([tagged, isProof ? requireVersion(afeefa, afeefaFile) : undefined]);
  const starts = await readStarts(repositories, await discoverProject(files, layout), tags, {
    commit,
    mainLast,
  });

  const proposedFor = (group: string | undefined): Version | undefined => {
    const version = recorded.get(group);
    return version && isAbove(version, starts.get(group)?.last) ? version : undefined;
  };
  const project = await discoverProject(
    files,
    layout,
    ({ normalized }, group) =>
      normalized === (proposedFor(group) ?? starts.get(group)?.last)?.normalized,
  );
  const factsOf = async (group: Group): Promise<GroupFacts> => {
    const own = tags.get(group.name) ?? NO_TAGS;
    const { last, earlier = [], ...elsewhere } = starts.get(group.name) ?? {};
    const proposed = proposedFor(group.name);
    const listed = listVersionFiles(files, project, group, repositories.settings.versionFiles);
    const declarations = await readDeclarations(files, listed, group);
    if (proposed) declarations.push({ file: ownFile, version: proposed, isDev: false });
    const versions = {
      last,
      declarations,
      earlier: [...own.all.map(({ version }) => version), ...earlier],
    };
    const devVersions = await readDevVersions(files, listed, last);
    return { group, tags: own, versions, proposed, devVersions, ...elsewhere };
  };
  const [main, ...others] = project.groups;
  return {
    project,
    commit,
    groups: [await factsOf(main), ...(await Promise.all(others.map(factsOf)))],
  };
}

/** The commit of the branch that last changed a file in the working directory. */
export async function commitThatChanged(
  { main, layout }: Repositories,
  file: string,
): Promise<string> {
  const { head } = main.repository;
  await main.completeHistory();
  await main.completeObjects(['--filter=blob:none', head]);
  const path = `:(literal)${joinPath(layout.directory, file)}`;
  return main.git.run('rev-list', '--first-parent', '-1', head, '--', path);
}

export function tagsIn({ groups }: Facts): TagsByGroup {
  return new Map(groups.map(({ group, tags }) => [group.name, tags]));
}
