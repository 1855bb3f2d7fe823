import path from 'node:path';
import { groupBy } from '../collections.js';
import { quote, UserError } from '../errors.js';
import type { Files } from '../files.js';
import { isValidRefName } from '../git/refs.js';
import { joinPath } from '../paths.js';
import type { Layout } from './layout.js';
import type { PackageFolder } from './package-folders.js';
import type { Group, Package, Project } from './project.js';

/** The group of a folder's packages; undefined for the main one. */
export function groupNameOf(
  { folder, options }: PackageFolder,
  packageName: string | undefined,
  { isIndependent, directory }: Layout,
): string | undefined {
  if (options.group !== undefined || !isIndependent || folder === directory) return options.group;
  const name = packageName?.split('/').at(-1) ?? path.posix.basename(folder);
  if (isValidRefName(name)) return name;
  throw new UserError(
    `${quote(folder)} would be the group ${quote(name)}, which git does not allow in a tag. Give its entry in packages a "group".`,
  );
}

function describe(name: string | undefined): string {
  return name === undefined ? 'the main group' : `the group ${quote(name)}`;
}

function groupOf(
  name: string | undefined,
  members: readonly PackageFolder[],
  files: Files,
  layout: Layout,
): Group {
  const [first, second] = members.filter(({ options }) => options.group === undefined);
  if (name !== undefined && first && second) {
    throw new UserError(
      `${quote(first.folder)} and ${quote(second.folder)} would both be ${describe(name)}. Give one of them another "group" in packages, or both the same one to share a version.`,
    );
  }
  const [tagPrefix, other] = new Set(members.flatMap(({ options }) => options.tagPrefix ?? []));
  if (other !== undefined) {
    throw new UserError(
      `The packages of ${describe(name)} give it two values of tag-prefix, ${quote(tagPrefix ?? '')} and ${quote(other)}. Keep one.`,
    );
  }
  const versionFiles = members.flatMap(({ folder, options }) =>
    (options.versionFiles ?? []).map(({ file, pattern }) => {
      const inside = joinPath(folder, file);
      return { file: files.kind(inside) ? inside : joinPath(layout.directory, file), pattern };
    }),
  );
  return { name, packages: [], tagPrefix, versionFiles };
}

/** The groups with their settings, the main one first. `withPackages` fills them. */
export function findGroups(
  folders: readonly PackageFolder[],
  packages: readonly Package[],
  files: Files,
  layout: Layout,
): Project['groups'] {
  const versioned = new Map(
    packages.filter((each) => each.versioned).map((each) => [each.folder, each.group]),
  );
  const members = groupBy(
    folders.filter(({ folder }) => versioned.has(folder)),
    ({ folder }) => versioned.get(folder),
  );
  const named = [...members].filter(([name]) => name !== undefined);
  return [
    groupOf(undefined, members.get(undefined) ?? [], files, layout),
    ...named.map(([name, found]) => groupOf(name, found, files, layout)),
  ];
}

type Owner = Pick<Package, 'folder' | 'group'>;

/** Gives the group that a file's changes count for: that of the longest package folder, else the main one. */
export function ownerFinder({ packages, directory }: Project): (file: string) => Owner | undefined {
  const owners = new Map<string, Owner>([[directory, { folder: directory, group: undefined }]]);
  for (const each of packages) owners.set(each.folder, each);
  return (file) => {
    let folder = file;
    while (!owners.has(folder) && folder !== '.' && !folder.endsWith('..'))
      folder = path.posix.dirname(folder);
    return owners.get(folder);
  };
}

/** The folder that holds all of a group's packages and no other group's, if there is one. */
export function folderOf(group: Group, { packages, directory }: Project): string | undefined {
  if (group.name === undefined) return directory;
  const isIn = (folder: string, each: Package): boolean =>
    `${each.folder}/`.startsWith(`${folder}/`);
  const [first] = group.packages;
  let folder = first?.folder ?? '.';
  if (group.packages.every((each) => each.folder === folder)) return folder;
  while (folder !== '.' && !group.packages.every((each) => isIn(folder, each)))
    folder = path.posix.dirname(folder);
  const isShared = packages.some((each) => each.group !== group.name && isIn(folder, each));
  return folder === '.' || folder === directory || isShared ? undefined : folder;
}
