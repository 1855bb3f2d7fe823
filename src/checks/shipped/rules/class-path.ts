import { quote } from '../../../errors.js';
import type { ClassOutline } from '../../../php/outline/types.js';
import type { CodeFile } from '../code/code.js';
import { inFile, type Rule } from '../comparison.js';
import type { Shipped } from '../shipped-package.js';

function misspelled(
  { code: { autoload } }: Shipped,
  files: readonly CodeFile[],
): (ClassOutline & { path: string })[] {
  return files.flatMap(({ path, classes }) => {
    const isFound = classes.some(({ name }) => autoload.pathsOf(name).includes(path));
    if (isFound || autoload.lists(path)) return [];
    const mapped = classes.find(({ name }) => autoload.standardFor(name, path) === 'psr-4');
    return mapped ? [{ ...mapped, path }] : [];
  });
}

export const classPath: Rule = async (comparison) => {
  const { now, then } = comparison;
  const faults = misspelled(now, await comparison.newCode());
  const old = then && faults.length > 0 ? misspelled(then, await comparison.oldCode()) : [];
  return faults
    .filter(({ name }) => !old.some((each) => each.name === name))
    .map((fault) => {
      const { name, path } = fault;
      const expected = now.code.autoload
        .pathsOf(name)
        .find((each) => each.toLowerCase() === path.toLowerCase());
      return inFile(now, fault, {
        message: `${name} differs from its path ${quote(path)} in letter case, so it does not load on Linux.`,
        remedy: expected
          ? `Rename the file to ${quote(expected)} with "git mv", or correct the name.`
          : 'Spell the namespace as the PSR-4 prefix in composer.json does.',
      });
    });
};
