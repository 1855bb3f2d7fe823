import { listSome } from '../../../text.js';
import { inFile, titleOf, type Comparison, type Rule } from '../comparison.js';
import { linksOf, namesBroughtIn, type Shipped } from '../shipped-package.js';
import { bySibling, changedUses, keepNew, siblingUsesIn, type SiblingUse } from './sibling-uses.js';
import { stringEntries } from '../../../manifest/json-values.js';

/** The names of the packages that one brings in, or says that it knows of. */
async function declaredNames(shipped: Shipped, siblings: readonly Shipped[]): Promise<Set<string>> {
  return new Set([
    ...(await namesBroughtIn(shipped, siblings)),
    ...linksOf(shipped, 'require-dev', 'conflict', 'replace').keys(),
    ...stringEntries(shipped.manifest.suggest).map(([name]) => name.toLowerCase()),
  ]);
}

/** Every use, old or new, of the siblings that the last release brought in and this one does not. */
async function usesOfDropped(comparison: Comparison, declared: Set<string>): Promise<SiblingUse[]> {
  const { now, then, siblings } = comparison;
  const undeclared = siblings.filter(({ name }) => !declared.has(name));
  if (!then || undeclared.length === 0) return [];
  const before = await namesBroughtIn(then, siblings, comparison.siblingThen);
  const dropped = undeclared.filter(({ name }) => before.has(name));
  if (dropped.length === 0) return [];
  const uses = await siblingUsesIn(await now.code.read(await now.code.allEntries()), comparison);
  return uses.filter(({ holders }) => holders.some((each) => dropped.includes(each)));
}

export const siblingUndeclared: Rule = async (comparison) => {
  const { now, siblings } = comparison;
  const declared = await declaredNames(now, siblings);
  const isUndeclared = ({ holders }: SiblingUse): boolean =>
    !holders.some(({ name }) => declared.has(name));
  const uses = [
    ...(await keepNew((await changedUses(comparison)).filter(isUndeclared), comparison)),
    ...(await usesOfDropped(comparison, declared)).filter(isUndeclared),
  ];
  return [...bySibling(uses, ({ holders: [innermost] }) => innermost)].map(([sibling, own]) => {
    const classes = listSome(own.map(({ name }) => name));
    // A package cannot require a root that replaces it, or that has no name.
    const canRequire = sibling.name !== '' && !linksOf(sibling, 'replace').has(now.name);
    return inFile(now, own[0], {
      message: `${classes} ${own.length > 1 ? 'are' : 'is'} in ${sibling.name || 'the root package'}, which ${titleOf(now)} uses but does not require.`,
      remedy: canRequire
        ? `Add ${sibling.name} to "require", or to "suggest" if that code is optional.`
        : 'Move the class to a package that can be required, or guard its use with class_exists.',
    });
  });
};
