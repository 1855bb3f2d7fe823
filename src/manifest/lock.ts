import { UserError } from '../errors.js';
import { contentHash, md5 } from './content-hash.js';
import { setJsonValue } from './json-edit.js';
import { asObject } from './json-values.js';
import { readJson, type JsonObject } from './json.js';
import { findUnsatisfied } from './lock-requirements.js';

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
