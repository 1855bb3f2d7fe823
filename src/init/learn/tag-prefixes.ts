import path from 'node:path';
import { TagNames, type VersionTag } from '../../version/tag-names.js';
import { compareVersions, isAbove } from '../../version/version.js';
import { isBelow, type FoundPackage } from '../packages/candidates.js';

/** Packages whose releases have tags of their own on origin. */
export interface PrefixedGroup {
  prefix: string;
  folders: string[];
  last: string;
}

export interface TagPrefixes {
  /** The main group's; undefined for plain tags. */
  main: string | undefined;
  groups: PrefixedGroup[];
}

interface Prefixed {
  prefix: string;
  /** The prefix without what joins it to the number. */
  word: string;
  lowest: VersionTag;
  highest: VersionTag;
  size: number;
}

/** The prefixes of the tags that are not plain versions, that of the highest version first. */
function prefixesIn(names: readonly string[]): Prefixed[] {
  const plain = new TagNames(undefined);
  const prefixes = names
    .filter((name) => !plain.versionOf(name))
    .flatMap((name) => /^(.*?[^\d.])\d+\.\d+[\w.+-]*$/.exec(name)?.[1] ?? [])
    .map((prefix) => new TagNames(prefix).custom)
    .filter((custom) => custom !== '');
  return [...new Set(prefixes)]
    .flatMap((custom) => {
      const tags = new TagNames(custom).versionTags(names);
      const [highest, lowest] = [tags[0], tags.at(-1)];
      if (!highest || !lowest) return [];
      const prefix = highest.name.slice(0, -highest.version.text.length);
      const word = custom.replace(/[/@_.-]+$/, '').toLowerCase();
      return { prefix, word, highest, lowest, size: tags.length };
    })
    .sort((a, b) => compareVersions(b.highest.version, a.highest.version));
}

const lastPart = (text: string): string => path.posix.basename(text);

/** The packages that a word names: by folder, by name, or by the folder that holds them. */
function packagesNamed(word: string, packages: readonly FoundPackage[]): FoundPackage[] {
  const composerFirst = packages.toSorted((a, b) => a.type.localeCompare(b.type));
  const spellings = [
    ({ folder }: FoundPackage) => folder,
    ({ name }: FoundPackage) => name,
    ({ name }: FoundPackage) => lastPart(name),
    ({ folder }: FoundPackage) => lastPart(folder),
  ];
  for (const spell of spellings) {
    const named = composerFirst.find((each) => spell(each).toLowerCase() === word);
    if (!named) continue;
    return packages.filter(
      (each) => each === named || (each.type === named.type && isBelow(each.folder, named.folder)),
    );
  }
  return packages.filter(
    ({ folder }) => lastPart(path.posix.dirname(folder)).toLowerCase() === word,
  );
}

/** Whether prefixed tags went on where the plain ones stopped. */
function tookOver({ lowest }: Prefixed, plain: VersionTag): boolean {
  return (
    !isAbove(plain.version, lowest.version) && lowest.version.core[0] <= plain.version.core[0] + 1
  );
}

/** Tells whose releases each kind of tag on origin stands for. `ownNames` are those of the project. */
export function learnTagPrefixes(
  names: readonly string[],
  packages: readonly FoundPackage[],
  ownNames: readonly string[],
): TagPrefixes {
  const [plain] = new TagNames(undefined).versionTags(names);
  const groups: PrefixedGroup[] = [];
  const unclaimed: Prefixed[] = [];
  for (const each of prefixesIn(names)) {
    const named = packagesNamed(each.word, packages).map(({ folder }) => folder);
    const taken = groups.flatMap((group) => group.folders);
    const folders = named.filter((folder) => !taken.includes(folder));
    if (named.length === 0) unclaimed.push(each);
    if (folders.length > 0)
      groups.push({ prefix: each.prefix, folders, last: each.highest.version.text });
  }
  const isOwn = ({ word }: Prefixed): boolean =>
    ownNames.some((name) => [name, lastPart(name)].some((each) => each.toLowerCase() === word));
  const isCurrent = (each: Prefixed): boolean =>
    !plain ||
    (isAbove(each.highest.version, plain.version) &&
      (isOwn(each) || (each.size > 1 && tookOver(each, plain))));
  const current = unclaimed.filter(isCurrent).sort((a, b) => b.size - a.size);
  // Beside the tags of groups, others are more likely those of a package that is gone.
  const main = current.find(isOwn) ?? (groups.length === 0 ? current[0] : undefined);
  return { main: main?.prefix, groups };
}
