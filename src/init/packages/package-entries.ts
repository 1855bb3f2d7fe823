import type { Files } from '../../files.js';
import type { JsonObject, JsonValue } from '../../manifest/json.js';
import { defaultGroupName, type Grouping, type ProposedGroup } from '../learn/groups.js';
import { asEntries } from './entries.js';
import type { Mirrors } from './propose-mirrors.js';

/** The entries for mirrors that have another branch, or leave something out. */
export function optionEntries({ targets }: Mirrors, sourceBranch: string): JsonObject[] {
  return targets.flatMap(({ folder, branch = sourceBranch, exclude = [] }) => {
    const options = {
      ...(branch !== sourceBranch && { branch }),
      ...(exclude.length > 0 && { exclude }),
    };
    return Object.keys(options).length > 0 ? { path: folder, ...options } : [];
  });
}

/** What the entries of a group must say, beyond what `versioning` gives. */
function groupOptions(
  { name, folders, prefix = `${name}/v` }: ProposedGroup,
  { isIndependent }: Grouping,
  { packages }: Mirrors,
): JsonObject {
  const only = packages.find(({ folder }) => folders.length === 1 && folder === folders[0]);
  const isImplied = isIndependent && only && defaultGroupName(only) === name;
  return {
    ...(!isImplied && { group: name }),
    ...(prefix !== `${name}/v` && { 'tag-prefix': prefix }),
  };
}

/** The entries of `packages` below the root. `composerOnly` are folders whose package.json stays as it is. */
export function packageEntries(
  files: Files,
  mirrors: Mirrors,
  grouping: Grouping,
  { branch, composerOnly }: { branch: string; composerOnly: readonly string[] },
): JsonValue[] {
  const options = optionEntries(mirrors, branch);
  const explicit = grouping.groups
    .map((group) => ({ ...group, options: groupOptions(group, grouping, mirrors) }))
    .filter((group) => Object.keys(group.options).length > 0);
  const unversioned = grouping.untouched.filter((folder) =>
    mirrors.targets.some((target) => target.folder === folder),
  );
  const special = [...explicit.flatMap(({ folders }) => folders), ...grouping.untouched];
  const folders = mirrors.packages
    .map(({ folder }) => folder)
    .filter((folder) => !special.includes(folder));
  const whole = folders.filter((folder) => !composerOnly.includes(folder));
  return [
    ...asEntries(files, whole).filter((entry) => options.every(({ path }) => path !== entry)),
    ...folders.filter((each) => !whole.includes(each)).map((each) => `${each}/composer.json`),
    ...explicit.flatMap((group) =>
      asEntries(files, group.folders).map((path) => ({ path, ...group.options })),
    ),
    ...unversioned.map((path) => ({ path, versioned: false })),
    ...options,
  ];
}
