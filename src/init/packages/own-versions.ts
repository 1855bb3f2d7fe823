import path from 'node:path';
import { asObject, asString, valueAt } from '../../manifest/json-values.js';
import { commonest, isBelow, type FoundPackage } from './candidates.js';

export interface OwnVersions {
  isIndependent: boolean;
  groups: { name: string; line: string; folders: string[] }[];
}

/** `3.5`, from the declared version or the only branch alias. */
function lineOf({ data = {} }: FoundPackage): string | undefined {
  const aliases = Object.values(asObject(valueAt(data, ['extra', 'branch-alias'])));
  const written = asString(data.version) || (aliases.length === 1 ? asString(aliases[0]) : '');
  return /^v?(\d+\.(?:\d+|x))/.exec(written)?.[1];
}

const majorOf = (line: string | undefined): string | undefined => line?.split('.')[0];

const isBeyond = (line: string, last: string): boolean =>
  line.localeCompare(last, 'en', { numeric: true }) > 0;

/** Names a group after the folder that holds its packages, or else after their line of versions. */
export function groupName(members: readonly FoundPackage[], line: string): string {
  const outer = members.find((each) =>
    members.every((other) => other === each || isBelow(other.folder, each.folder)),
  );
  const parents = new Set(members.map(({ folder }) => path.posix.dirname(folder)));
  const [parent = '.'] = parents.size === 1 ? parents : [];
  const name = path.posix.basename(outer?.folder ?? parent).toLowerCase();
  return /^[a-z][a-z\d-]*$/.test(name) ? name : `line-${line.replace('.', '-')}`;
}

/** The names that `self.version` ties to the root, or to a package that declares another line. */
function tiedToProject(
  root: FoundPackage | undefined,
  packages: readonly FoundPackage[],
): Set<string> {
  const byName = new Map(packages.map((each) => [each.name, each]));
  const names = [...(root ? [root] : []), ...packages].flatMap((from) =>
    Object.entries({ ...asObject(from.data?.require), ...asObject(from.data?.replace) })
      .flatMap(([name, written]) => (written === 'self.version' && byName.get(name)) || [])
      .filter((to) => from === root || lineOf(from) !== lineOf(to))
      .flatMap((to) => [from.name, to.name]),
  );
  return new Set(names);
}

/** Which packages are on another version than the project. `last` is its last release. */
export function findOwnVersions(
  root: FoundPackage | undefined,
  packages: readonly FoundPackage[],
  last: string | undefined,
): OwnVersions {
  const inStep = tiedToProject(root, packages);
  const free = packages.filter((each) => !inStep.has(each.name) && lineOf(each));
  const lines = free.flatMap((each) => lineOf(each) ?? []);
  const usual = commonest(lines);
  const isScattered = lines.filter((line) => line === usual).length * 2 <= lines.length;
  // A line below the last release may be a stale alias, and two above it may be the next minor and
  // major. More than two above it are versions of their own.
  const ahead = new Set(lines.filter((line) => last !== undefined && isBeyond(line, last)));
  const differ = (new Set(lines).size > 2 && isScattered) || ahead.size > 2;
  if (differ && free.length * 2 > packages.length) return { isIndependent: true, groups: [] };

  const isUsualMain = lines.filter((line) => line === usual).length * 2 > packages.length;
  const main = [root && lineOf(root), last, isUsualMain || !last ? usual : undefined].map(majorOf);
  const apart = [...new Set(lines)].filter((line) => !main.includes(majorOf(line)));
  const groups = apart.map((line) => {
    const members = free.filter((each) => lineOf(each) === line);
    return { name: groupName(members, line), line, folders: members.map(({ folder }) => folder) };
  });
  return { isIndependent: false, groups };
}
