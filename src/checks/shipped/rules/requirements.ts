import { quote } from '../../../errors.js';
import { asStrings, stringEntries, valueAt } from '../../../manifest/json-values.js';
import { isPlatformPackage } from '../../../manifest/links.js';
import { REQUIRED } from '../../../plan/sibling-constraints.js';
import { overlaps, tryParseConstraint } from '../../../version/constraint.js';
import { namesOnlyBranches } from '../../../version/raise-constraint.js';
import { inManifest, titleOf, type Rule, type ShippedFinding } from '../comparison.js';
import { isProject, linksOf, type Shipped } from '../shipped-package.js';

export function vendorOf(name: string): string | undefined {
  return name.split('/')[0];
}

function branchRequirements(shipped: Shipped): [string, string][] {
  return stringEntries(shipped.manifest.require).filter(
    ([name, constraint]) =>
      namesOnlyBranches(constraint) &&
      !isPlatformPackage(name) &&
      vendorOf(name.toLowerCase()) !== vendorOf(shipped.name),
  );
}

export const requiresBranch: Rule = ({ now, then, last, next, siblings }) => {
  if (isProject(now) || next?.stage) return [];
  // What a prerelease was free to require becomes a fault with the stable version.
  const old = then && !(last?.stage && next) ? branchRequirements(then) : [];
  return branchRequirements(now)
    .filter(([name]) => !old.some(([other]) => other === name))
    .filter(([name]) => !siblings.some((each) => each.name === name.toLowerCase()))
    .map(([name, constraint]) =>
      inManifest(now, ['require', name], {
        message: `${name} is required at the branch ${quote(constraint)}, so a project at stable stability cannot install ${titleOf(now)}.`,
        remedy: `Require a released version of ${name}, or release a prerelease.`,
      }),
    );
};

function excludeEachOther(first: string, second: string): boolean {
  const [ours, theirs] = [first, second].map(tryParseConstraint);
  return ours !== undefined && theirs !== undefined && !overlaps(ours, theirs);
}

/** The requirements of a package that a root which replaces it does not meet. */
function unmetBy(root: Shipped | undefined, part: Shipped | undefined): [string, string][] {
  if (!root || !part || !linksOf(root, 'replace').has(part.name)) return [];
  const required = linksOf(root, 'require-dev', 'require');
  const supplied = linksOf(root, 'replace', 'provide');
  return stringEntries(part.manifest.require).filter(([written, constraint]) => {
    const name = written.toLowerCase();
    if (isPlatformPackage(name) || name === root.name) return false;
    const offered = required.get(name) ?? supplied.get(name);
    return offered === undefined || excludeEachOther(offered, constraint);
  });
}

function lacks(root: Shipped | undefined, part: Shipped | undefined, name: string): boolean {
  return unmetBy(root, part).some(([other]) => other === name);
}

/** Holds the root against the packages that it replaces, whichever of them is being released. */
export const rootMismatch: Rule = async (comparison) => {
  const { now, then, siblings, root } = comparison;
  const parts = root?.folder === now.folder ? siblings : [now];
  const faults = parts.flatMap((part) => unmetBy(root, part).map((link) => ({ part, link })));
  if (!root || faults.length === 0) return [];
  const rootThen = await comparison.rootThen();
  const findings: ShippedFinding[] = [];
  const all = [now, ...siblings];
  for (const { part, link } of faults) {
    const [name, constraint] = link;
    const standsIn = (sibling: Shipped): boolean =>
      linksOf(root, 'require').has(sibling.name) &&
      linksOf(sibling, 'replace').has(name.toLowerCase());
    if (all.some(standsIn)) continue;
    const offered = linksOf(root, 'replace', 'provide', 'require').get(name.toLowerCase());
    // A root that has long done without a name gets it by other means, whichever package asks.
    const askers = offered === undefined ? all.filter((each) => lacks(root, each, name)) : [part];
    const askersThen = askers.map(async (each) =>
      each === now ? then : comparison.siblingThen(each),
    );
    if ((await Promise.all(askersThen)).some((each) => lacks(rootThen, each, name))) continue;
    const inRoot = `${quote(name)}: ${quote(constraint)} in "require" of the root's composer.json.`;
    const [fault, remedy] =
      offered === undefined
        ? ['does not require it', `Write ${inRoot}`]
        : [`asks for ${quote(offered)}`, `Allow ${quote(offered)} here, or write ${inRoot}`];
    findings.push(
      inManifest(part, ['require', name], {
        message: `${part.name} requires ${name} ${quote(constraint)}, but ${titleOf(root)}, which replaces ${part.name}, ${fault}.`,
        remedy,
      }),
    );
  }
  return findings;
};

/** The maps and names under which a public npm package needs a private sibling. */
function privateDependencies({ manifest }: Shipped, siblings: readonly Shipped[]): string[][] {
  if (manifest.private === true) return [];
  const bundled = manifest.bundleDependencies ?? manifest.bundledDependencies;
  const isNeeded = (map: string, name: string, range: string): boolean =>
    siblings.some((each) => each.name === name.toLowerCase() && each.manifest.private === true) &&
    !range.startsWith('npm:') &&
    !(map === 'dependencies' && (bundled === true || asStrings(bundled).includes(name))) &&
    !(map === 'peerDependencies' && valueAt(manifest, ['peerDependenciesMeta', name, 'optional']));
  return REQUIRED.flatMap((map) =>
    stringEntries(manifest[map])
      .filter(([name, range]) => isNeeded(map, name, range))
      .map(([name]) => [map, name]),
  );
}

export const npmPrivateDependency: Rule = async (comparison) => {
  const { now, then, siblings } = comparison;
  const faults = privateDependencies(now, siblings);
  const needed = siblings.filter((each) =>
    faults.some(([, name]) => name?.toLowerCase() === each.name),
  );
  const neededThen = await Promise.all(needed.map(comparison.siblingThen));
  const old = then
    ? privateDependencies(
        then,
        neededThen.filter((each) => each !== undefined),
      )
    : [];
  return faults
    .filter(([, name]) => !old.some(([, other]) => other === name))
    .map((at) =>
      inManifest(now, at, {
        message: `${at[1]} is private and is never published, so users of ${titleOf(now)} cannot install it.`,
        remedy: `Publish ${at[1]}, or bundle it and move it to "devDependencies".`,
      }),
    );
};
