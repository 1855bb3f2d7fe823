import path from 'node:path';
import { UserError } from '../errors.js';
import { diskFiles, type Files } from '../files.js';
import { asString } from '../manifest/json-values.js';
import type { JsonObject, JsonValue } from '../manifest/json.js';
import { AFEEFA_EXCLUDES, AFEEFA_PACKAGES, readAfeefaLayout } from '../project/layout.js';
import { listSome } from '../text.js';
import { findCandidates, isBelow } from './packages/candidates.js';
import { asEntries, targetLines } from './packages/entries.js';
import { findImports } from './import/find-imports.js';
import { findOwnVersions, type OwnVersions } from './packages/own-versions.js';
import { joined, type Proposal } from './proposal.js';
import { proposeChangelog } from './versions/propose-changelog.js';
import { proposeMirrors, type Mirrors } from './packages/propose-mirrors.js';
import type { Repository } from './repository.js';
import { proposeVersionFiles, remarkOnOwnVersions } from './versions/version-places.js';

function withTargets(packages: JsonValue[], targets: [string, string][]): JsonObject {
  return {
    ...(packages.length > 0 && { packages }),
    ...(targets.length > 0 && { 'split-targets': Object.fromEntries(targets) }),
  };
}

async function fromAfeefa(folder: string): Promise<Proposal | undefined> {
  const layout = await readAfeefaLayout(folder);
  if (!layout) return undefined;
  const isSplit = (manifest: string): boolean =>
    layout.splitTargets.some((target) => target.folder === path.posix.dirname(manifest));
  const packages = layout.packages.map((each) =>
    isSplit(each.path) ? { path: each.path, exclude: AFEEFA_EXCLUDES } : each.path,
  );
  return {
    config: withTargets(
      packages,
      layout.splitTargets.map((each) => [each.folder, each.repository]),
    ),
    remarks: [
      `The packages come from ${AFEEFA_PACKAGES}. version.txt beside it is still read and updated.`,
    ],
  };
}

function optionEntries({ targets }: Mirrors, sourceBranch: string): JsonObject[] {
  return targets.flatMap(({ folder, branch = sourceBranch, exclude = [] }) => {
    const options = {
      ...(branch !== sourceBranch && { branch }),
      ...(exclude.length > 0 && { exclude }),
    };
    return Object.keys(options).length > 0 ? { path: folder, ...options } : [];
  });
}

function versioning({ isIndependent, groups }: OwnVersions): Proposal {
  if (isIndependent) {
    return {
      config: { versioning: 'independent' },
      remarks: [
        'The packages declare different versions or branch aliases, so "versioning" gives each its own.',
      ],
    };
  }
  const remarks = groups.map(
    ({ name, line, folders }) =>
      `The group "${name}" gets versions of its own, since ${line} is declared in ${listSome(folders)}. Remove "group" if that is out of date.`,
  );
  return { config: {}, remarks };
}

function leftOutRemarks({ leftOut }: Mirrors): string[] {
  return [...new Set(leftOut.map(({ reason }) => reason))].map((reason) => {
    const folders = leftOut.filter((each) => each.reason === reason).map(({ folder }) => folder);
    return `Left out, since ${reason}: ${folders.join(', ')}`;
  });
}

async function fromFolders(files: Files, repository: Repository): Promise<Proposal> {
  const candidates = await findCandidates(files);
  const mirrors = await proposeMirrors(files, candidates, repository.origin);
  const root = candidates.find(({ folder }) => folder === '.');
  if (!root && mirrors.packages.length + mirrors.targets.length === 0) {
    const advice =
      'There is no composer.json or package.json of a package here or below. Run init in the folder of your project.';
    throw new UserError([advice, ...leftOutRemarks(mirrors)].join('\n'));
  }
  const namesake = mirrors.packages.find(
    ({ name, type }) => name && name === root?.name && type === root.type,
  );
  const own = findOwnVersions(root, mirrors.packages, repository.lastRelease);
  const grouped = own.groups.flatMap(({ folders }) => folders);
  const options = optionEntries(mirrors, repository.branch);
  const folders = mirrors.packages.map(({ folder }) => folder);
  const below = [
    ...asEntries(
      files,
      folders.filter((folder) => !grouped.includes(folder)),
    ).filter((entry) => options.every((each) => each.path !== entry)),
    ...own.groups.flatMap((group) =>
      asEntries(files, group.folders).map((entry) => ({ path: entry, group: group.name })),
    ),
    ...options,
  ];
  // Such a root is seldom released, and a tag on it could not be taken back.
  const isRootSpared = own.isIndependent && !!root && !namesake && root.data?.type !== 'project';
  const rootEntry = isRootSpared ? { path: '.', versioned: false } : '.';
  const packages = below.length > 0 && root && !namesake ? [rootEntry, ...below] : below;
  const apart = own.isIndependent ? folders : grouped;
  const isApart = (file: string): boolean => apart.some((folder) => isBelow(file, folder));
  const { filesWithConstants: sources, lastRelease } = repository;
  const known = [lastRelease, asString(root?.data?.version)].flatMap((each) => each || []);
  const [only] = folders.length === 1 && apart.length === 0 ? folders : [];
  const ofOnlyPackage = only === undefined ? [] : files.list(only).map((name) => `${only}/${name}`);
  return joined(
    {
      config: {
        ...withTargets(packages, targetLines(files, mirrors.targets, mirrors.packages)),
        ...(mirrors.unchanged && { unchanged: mirrors.unchanged }),
      },
      remarks: [
        ...mirrors.remarks,
        ...leftOutRemarks(mirrors),
        ...(namesake
          ? [
              `The root is not in "packages", since ${namesake.folder} is the package named ${namesake.name}.`,
            ]
          : []),
        ...(isRootSpared
          ? ['The root package gets no tags. If it is released too, remove its "versioned": false.']
          : []),
      ],
    },
    versioning(own),
    await proposeVersionFiles(
      files,
      sources.filter((file) => !isApart(file)),
      known,
    ),
    await remarkOnOwnVersions(files, sources.filter(isApart)),
    proposeChangelog(files.list('.'), ofOnlyPackage),
  );
}

/** The config for a project, from another tool's files or from its folders. */
export async function proposeConfig(folder: string, repository: Repository): Promise<Proposal> {
  const files = diskFiles(folder);
  const afeefa = await fromAfeefa(folder);
  if (!afeefa) return fromFolders(files, repository);
  const unused = (await findImports(files, repository.origin?.owner)).map(
    ({ file }) => `Not carried over: ${file}, since one tool's list is enough.`,
  );
  return joined(afeefa, proposeChangelog(files.list('.')), { config: {}, remarks: unused });
}
