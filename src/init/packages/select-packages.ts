import path from 'node:path';
import picomatch from 'picomatch';
import { asObject, asString, entriesOf } from '../../manifest/json-values.js';
import type { JsonObject } from '../../manifest/json.js';
import { cleanPath } from '../../paths.js';
import { commonest, isBelow, vendorOf, type FoundPackage } from './candidates.js';

export interface SelectedPackages {
  packages: FoundPackage[];
  leftOut: { folder: string; reason: string }[];
}

const FOR_TESTS = /^(tests?|__tests__|_*fixtures?_*|stubs)$/i;
const AUXILIARY =
  /^(([\w-]+[-_])?(examples?|samples?)|demos?|docs?|documentation|website|tools|vendor-bin|templates?|resources|assets|build|dist|benchmarks?)$/i;

export function isTestPath(file: string): boolean {
  return file.split('/').some((part) => FOR_TESTS.test(part));
}

/** Whether the root manifest replaces, autoloads or links a folder. */
export function claimsOf(root: JsonObject): (candidate: FoundPackage) => boolean {
  const autoloaded = ['psr-4', 'psr-0']
    .flatMap((kind) => Object.values(asObject(asObject(root.autoload)[kind])).flat())
    .map((each) => cleanPath(asString(each)));
  const linked = entriesOf(root.repositories)
    .map(([, each]) => asObject(each))
    .filter(({ type }) => type === 'path')
    .map(({ url }) => picomatch(cleanPath(asString(url))));
  return ({ folder, name }) =>
    Object.hasOwn(asObject(root.replace), name) ||
    autoloaded.some((each) => each === folder || isBelow(each, folder)) ||
    (!isTestPath(folder) && linked.some((isMatch) => isMatch(folder)));
}

/** `packages/templates` may be a package; `templates` and `templates/app` are not. */
function auxiliaryPart(folder: string): string | undefined {
  const parts = folder.split('/');
  const telling = parts.length > 1 ? parts.slice(0, -1) : parts;
  return parts.find((part) => FOR_TESTS.test(part)) ?? telling.find((part) => AUXILIARY.test(part));
}

/** Tells the project's packages from other manifests. `declared` are folders that hold packages. */
export function selectPackages(
  candidates: readonly FoundPackage[],
  declared: readonly string[] = [],
): SelectedPackages {
  const root = candidates.find(({ folder }) => folder === '.');
  const others = candidates.filter((each) => each !== root);
  const isClaimed = claimsOf(root?.data ?? {});
  // monorepo-builder is given the examples too, to keep their constraints in step.
  const isDeclared = ({ folder }: FoundPackage): boolean =>
    declared.includes(path.posix.dirname(folder)) && !/example/i.test(path.posix.dirname(folder));
  const isCertain = (each: FoundPackage): boolean =>
    each.type === 'composer' && (isClaimed(each) || isDeclared(each));
  const plausible = others.filter(
    (each) => each.type === 'composer' && !auxiliaryPart(each.folder),
  );
  const known = [...(root ? [root] : []), ...others.filter(isCertain)].map(vendorOf);
  const vendors = new Set(known.filter(Boolean));
  const usual = commonest(plausible.map(vendorOf).filter(Boolean));
  const isUsual = plausible.filter((each) => vendorOf(each) === usual).length > 1;
  if (usual && (vendors.size === 0 || isUsual)) vendors.add(usual);

  const objection = (each: FoundPackage): string | undefined => {
    if (isCertain(each)) return undefined;
    const part = auxiliaryPart(each.folder);
    if (part) return `it is in a folder named ${part}`;
    // Validation then points at the mistake.
    if (!each.data) return undefined;
    if (!each.name) return 'it has no name';
    if (each.type === 'npm') {
      const isTooling = each.data.private === true && root?.type !== 'npm';
      if (isTooling) return 'it is private';
      const isInside = plausible.some(({ folder }) => isBelow(each.folder, folder));
      return isInside ? 'it is part of a Composer package' : undefined;
    }
    if (each.data.type === 'project') return 'its type is "project"';
    return vendors.has(vendorOf(each)) ? undefined : 'it has another vendor';
  };
  const judged = others.map((each) => ({ each, reason: objection(each) }));
  return {
    packages: judged.filter(({ reason }) => !reason).map(({ each }) => each),
    leftOut: judged.flatMap(({ each, reason }) => (reason ? { folder: each.folder, reason } : [])),
  };
}
