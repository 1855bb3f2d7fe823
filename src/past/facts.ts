import { mapEach } from '../concurrency.js';
import {
  connectMirrors,
  openMirror,
  placeOf,
  splitTools,
  type Repositories,
} from '../context/repositories.js';
import { combined } from '../errors.js';
import type { Files } from '../files.js';
import { asString } from '../manifest/json-values.js';
import { joinPath, within } from '../paths.js';
import {
  AFEEFA_VERSION_FILE,
  devVersionsIn,
  listVersionFiles,
  readPlainVersion,
} from '../plan/edits/version-files.js';
import type { Facts, GroupFacts, Tags } from '../plan/facts.js';
import { OWN_VERSION_FILE, readRecordedVersions } from '../plan/versions/pull-request-versions.js';
import { discoverProject } from '../project/discover.js';
import {
  mirrorsOf,
  versionedManifests,
  type Group,
  type GroupName,
  type Mirror,
  type Project,
} from '../project/project.js';
import type { VersionFile } from '../settings/setting-types.js';
import { findMoved } from '../split/history/find-content.js';
import { findBase } from '../split/history/starting-point.js';
import { FolderHistory } from '../split/source/folder-history.js';
import { SplitSource } from '../split/source/source.js';
import { parseDeclaration, type Declaration } from '../version/next-version.js';
import type { VersionTag } from '../version/tag-names.js';
import {
  compareVersions,
  highest,
  isAbove,
  requireVersion,
  type Version,
} from '../version/version.js';
import { lastTagOf, type TagsByGroup } from './tags.js';

/** A group's last release, and where that is known from. */
export type Start = Pick<GroupFacts, 'onMirror' | 'unreachable'> & {
  last: Version | undefined;
  earlier: Version[];
};

/** The commit in this branch's history that a mirror's tag was split from, if any. */
async function sourceOfTag(
  repositories: Repositories,
  source: SplitSource,
  mirror: Mirror,
  tag: string,
): Promise<string | undefined> {
  const { main, branch } = repositories;
  const head = source.publication.commit;
  // A linked repository's changes count from its own last tag.
  if (placeOf(repositories, mirror.folder).clone !== main) return head;
  const remote = openMirror(repositories, mirror);
  const tagged = await remote.taggedCommit(tag);
  const { mark } = tagged;
  if (mark && (await main.isAncestor(mark.source, head))) return mark.source;
  const isOfOtherBranch =
    mark?.branch !== undefined &&
    mark.branch !== branch &&
    (await main.refs()).branches.has(mark.branch);
  if (isOfOtherBranch) return undefined;
  // Another tool's commits name no source, and a rewrite changes it. The content tells then.
  const folderHistory = new FolderHistory(source, mirror);
  const job = { source, folder: mirror, mirror: remote, folderHistory };
  const inPlace = await findBase(job, tagged);
  const found = inPlace?.source ?? (await findMoved(job, tagged, await folderHistory.own()))?.id;
  if (found !== undefined) await main.deepenTo(found);
  return found;
}

/** The highest tag that only the group's mirrors have, and whose source is in this branch's history. */
async function startOf(
  repositories: Repositories,
  source: SplitSource,
  group: Group,
  onOrigin: readonly VersionTag[],
): Promise<Start> {
  const found = mirrorsOf(group)
    .flatMap((mirror) =>
      openMirror(repositories, mirror)
        .versionTags()
        .map((tag) => ({ ...tag, mirror })),
    )
    .filter(({ version }) => onOrigin.every((tag) => compareVersions(tag.version, version) !== 0))
    .sort((a, b) => compareVersions(b.version, a.version));
  const earlier = found.map(({ version }) => version);
  for (const { mirror, name, version } of found) {
    const commit = await sourceOfTag(repositories, source, mirror, name);
    if (commit !== undefined)
      return { last: version, earlier, onMirror: { mirror, tag: name, source: commit } };
  }
  const [top] = found;
  if (top)
    return {
      last: top.version,
      earlier,
      onMirror: { mirror: top.mirror, tag: top.name, source: undefined },
    };
  const clone = repositories.linked.find(({ path }) =>
    group.packages.some(({ folder }) => within(path, folder)),
  );
  return { last: clone && (await lastTagOf(clone, repositories))?.version, earlier };
}

/** Finds the last release of groups that have none on origin, from their mirrors or linked repository. */
async function startFromMirrors(
  repositories: Repositories,
  groups: readonly Group[],
  tags: TagsByGroup,
  commit: string,
): Promise<Map<Group, Start>> {
  if (groups.length === 0) return new Map();
  const mirrors = groups.flatMap(mirrorsOf);
  const failures = await connectMirrors(repositories, mirrors);
  const publication = { commit, branch: repositories.branch, tag: undefined };
  const source = new SplitSource(
    splitTools(repositories, repositories.main),
    publication,
    mirrors,
    [],
  );

  return new Map(
    await mapEach(groups, async (group): Promise<[Group, Start]> => {
      const unreachable = combined(
        mirrorsOf(group).flatMap((mirror) => failures.get(mirror) ?? []),
      );
      if (unreachable) return [group, { last: undefined, earlier: [], unreachable }];
      return [group, await startOf(repositories, source, group, tags.get(group.name)?.all ?? [])];
    }),
  );
}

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
): Promise<Map<GroupName, Start>> {
  const untagged = others.filter(({ name }) => !tags.get(name)?.last);
  const fromMirrors = await startFromMirrors(repositories, untagged, tags, commit);
  const starts = new Map<GroupName, Start>([[undefined, { last: mainLast, earlier: [] }]]);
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
      lines: own.lines,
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
