import { addTo } from '../collections.js';
import { UserError } from '../errors.js';
import { aliasVersion, lineOf, staysInLine } from '../version/branch-alias.js';
import { tryNormalizeVersion } from '../version/composer-version.js';
import { exactly, overlaps, tryParseConstraint, type Constraint } from '../version/constraint.js';
import { contentHash, md5 } from './content-hash.js';
import { setJsonValue } from './json-edit.js';
import { asObject, asObjects, asString, stringEntries, valueAt } from './json-values.js';
import { readJson, type JsonObject } from './json.js';
import { isPlatformPackage } from './links.js';

export interface Requirement {
  name: string;
  constraint: string;
  dev: boolean;
}

/** Whether the lock was written for this manifest. A broken lock is not fresh. */
export function isLockFresh(manifestText: string, lockText: string): boolean {
  try {
    return hashMatches(manifestText, asObject(readJson(lockText)));
  } catch (error) {
    if (error instanceof UserError) return false;
    throw error;
  }
}

export function hashMatches(manifestText: string, lock: JsonObject): boolean {
  if (lock['content-hash']) return lock['content-hash'] === contentHash(manifestText);
  return lock.hash === md5(manifestText);
}

/** Rewrites the hash by which Composer judges the lock's freshness, and nothing else. */
export function refreshLock(newManifestText: string, lockText: string): string {
  const lock = asObject(readJson(lockText));
  return lock.hash && !lock['content-hash']
    ? setJsonValue(lockText, ['hash'], md5(newManifestText))
    : setJsonValue(lockText, ['content-hash'], contentHash(newManifestText), { after: '_readme' });
}

/** The requirements that the lock lacks, or holds at a version that the constraint excludes. */
export function unsatisfiedRequirements(manifestText: string, lockText: string): Requirement[] {
  const unsatisfied = findUnsatisfied(
    asObject(readJson(manifestText)),
    asObject(readJson(lockText)),
  );
  return unsatisfied.map(({ name, constraint, dev }) => ({ name, constraint, dev }));
}

interface Unsatisfied extends Requirement {
  /** What the lock holds instead, if it knows the name at all. */
  locked: string | undefined;
}

/** A way to meet a requirement: a package, one of its aliases, or what it replaces or provides. */
interface Offer {
  versions: Constraint;
  written: string;
  isDevOnly: boolean;
}

const DEFAULT_BRANCH_ALIAS = '9999999-dev';

export function findUnsatisfied(manifest: JsonObject, lock: JsonObject): Unsatisfied[] {
  if ((lock.packages ?? null) === null) return [];
  const offers = offersByName(manifest, lock);
  return [false, true].flatMap((dev) =>
    stringEntries(manifest[dev ? 'require-dev' : 'require']).flatMap(([name, constraint]) => {
      // `self.version` does not parse, so it is skipped, as Composer skips it.
      const wanted = tryParseConstraint(constraint);
      if (!wanted || isPlatformPackage(name)) return [];
      const usable = offers.get(name.toLowerCase())?.filter((offer) => dev || !offer.isDevOnly);
      if (usable?.some(({ versions }) => overlaps(wanted, versions))) return [];
      return [{ name, constraint, dev, locked: usable?.[0]?.written }];
    }),
  );
}

function offersByName(manifest: JsonObject, lock: JsonObject): Map<string, Offer[]> {
  const offers = new Map<string, Offer[]>();
  const aliases = asObjects(lock.aliases);
  const add = (entry: JsonObject, isDevOnly: boolean): void => {
    const name = asString(entry.name).toLowerCase();
    const written = lockedVersion(entry) ?? '';
    const own = [
      entry.version_normalized ?? tryNormalizeVersion(written),
      branchAliasOf(entry, written),
      ...aliases.filter((alias) => alias.package === name).map((alias) => alias.alias_normalized),
    ].flatMap((version) => (typeof version === 'string' ? exactly(version) : []));
    const offer = (target: string, versions: Constraint, text: string): void =>
      addTo(offers, target, { versions, written: text, isDevOnly });
    offer(name, own, written);
    for (const [target, text] of [entry.replace, entry.provide].flatMap(stringEntries)) {
      if (text === 'self.version') offer(target.toLowerCase(), own, written);
      else offer(target.toLowerCase(), tryParseConstraint(text) ?? [], text);
    }
  };
  for (const entry of asObjects(lock.packages)) add(entry, false);
  for (const entry of asObjects(lock['packages-dev'])) add(entry, true);
  // Without git, Composer takes a root package that declares no version for 1.0.0.
  add({ version: '1.0.0', ...manifest }, false);
  return offers;
}

export function lockedVersion({ version }: JsonObject): string | undefined {
  return typeof version === 'string' || typeof version === 'number' ? String(version) : undefined;
}

/** The normalised version that a development version also counts as. */
export function branchAliasOf(entry: JsonObject, version: string): string | undefined {
  if (!/^dev-|-dev$/.test(version)) return undefined;
  for (const [branch, target] of stringEntries(valueAt(entry, ['extra', 'branch-alias']))) {
    if (branch.toLowerCase() !== version.toLowerCase() || !staysInLine(branch, target)) continue;
    const alias = target === DEFAULT_BRANCH_ALIAS ? target : aliasVersion(target);
    if (alias) return alias;
  }
  const isNumbered = lineOf(version.replace(/^v/, '')) !== undefined;
  return entry['default-branch'] === true && !isNumbered ? DEFAULT_BRANCH_ALIAS : undefined;
}
