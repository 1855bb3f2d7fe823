import { quote, UserError } from '../errors.js';
import { asObject, valueAt } from '../manifest/json-values.js';
import { locator, readJson, type JsonObject, type JsonValue } from '../manifest/json.js';
import { findUnsatisfied } from '../manifest/lock-requirements.js';
import { hashMatches } from '../manifest/lock.js';
import { checkLockedPackages, corrupt } from './checks/locked-packages.js';
import type { Document } from './document.js';
import { finding, syntaxProblem, toProblems, type CheckOptions, type Findings } from './finding.js';
import type { Problem } from './problem.js';

const HASH_LINE = '\\s+"content-hash": *"[0-9a-f]+", *\\r?\\n';
const HASH_CONFLICT = new RegExp(
  `^<{7} .+\\r?\\n${HASH_LINE}(?:\\|{7} .+\\r?\\n${HASH_LINE})?={7}\\r?\\n${HASH_LINE}>{7} .+`,
  'm',
);

/** Reads the lock on demand, since Composer never opens the lock when `config.lock` is false. */
export function lockProblems(
  manifest: Document,
  readLock: () => string,
  options: CheckOptions,
): Problem[] {
  if (valueAt(manifest.value, ['config', 'lock']) === false) return [];
  let text: string;
  let lock: JsonValue;
  try {
    text = withoutHashConflict(readLock());
    lock = readJson(text);
  } catch (error) {
    return [syntaxProblem(error, 'lock')];
  }
  return [
    ...toProblems(checkRequirements(manifest.fields, asObject(lock)), manifest, options),
    ...toProblems(
      checkLock(manifest.text, lock),
      { source: 'lock', locate: locator(text) },
      options,
    ),
  ];
}

/** Turns a merge conflict about the hash alone into a stale hash, as Composer does. Lines keep their numbers. */
function withoutHashConflict(text: string): string {
  if (!text.includes('<<<<<<<')) return text;
  return text.replace(
    HASH_CONFLICT,
    (lines) => `"content-hash": "conflict",${lines.replace(/[^\n]/g, '')}`,
  );
}

function* checkLock(manifestText: string, value: JsonValue): Findings {
  if (typeof value !== 'object' || value === null)
    yield corrupt([], 'The lock file is not a JSON object.');
  const lock = asObject(value);
  if ((lock.packages ?? null) === null) return;
  yield* checkLockedPackages(lock);
  if (!isStale(manifestText, lock)) return;
  yield finding(
    'lock-stale',
    [lock['content-hash'] ? 'content-hash' : 'hash'],
    'The lock file was not written for the current manifest.',
    'Run `composer update --lock`, or `composer update` with the packages that changed.',
  );
}

function isStale(manifestText: string, lock: JsonObject): boolean {
  try {
    return !hashMatches(manifestText, lock);
  } catch (error) {
    // A manifest that has no hash is already reported as invalid.
    if (error instanceof UserError) return false;
    throw error;
  }
}

function* checkRequirements(manifest: JsonObject, lock: JsonObject): Findings {
  for (const { name, constraint, dev, locked } of findUnsatisfied(manifest, lock)) {
    const message =
      locked === undefined
        ? `${quote(name)} is required, but is not among the locked packages.`
        : `${quote(name)} is locked at ${quote(locked)}, which ${quote(constraint)} excludes.`;
    const remedy = `Run \`composer update ${quote(name)}\` and commit the lock file.`;
    yield finding('lock-unsatisfied', [dev ? 'require-dev' : 'require', name], message, remedy);
  }
}
