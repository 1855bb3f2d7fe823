import { quote, UserError } from '../errors.js';
import {
  isJsonObject,
  locator,
  readJson,
  type JsonObject,
  type JsonPath,
  type JsonValue,
} from '../manifest/json.js';
import {
  asArray,
  asObject,
  asObjects,
  entriesOf,
  stringEntries,
  valueAt,
} from '../manifest/json-values.js';
import { LINK_TYPES } from '../manifest/links.js';
import { findUnsatisfied, hashMatches, lockedVersion } from '../manifest/lock.js';
import { tryNormalizeVersion } from '../version/composer-version.js';
import { tryParseConstraint } from '../version/constraint.js';
import type { Document } from './document.js';
import {
  field,
  finding,
  syntaxProblem,
  toProblems,
  type CheckOptions,
  type Finding,
  type Findings,
} from './finding.js';
import type { Problem } from './problem.js';

const ORIGIN_KEYS = { source: ['type', 'url', 'reference'], dist: ['type', 'url'] };
const ALIAS_KEYS = ['package', 'alias', 'alias_normalized'];
const TEXT_FIELDS = ['type', 'target-dir', 'installation-source', 'notification-url', 'time'];
const MAP_FIELDS = ['autoload', 'autoload-dev', 'include-path', 'php-ext', 'transport-options'];

/** What stops Composer from loading a lock file that is valid JSON. */
function* checkLockedPackages(lock: JsonObject): Findings {
  for (const section of ['packages', 'packages-dev']) {
    const isEmptyMap = isJsonObject(lock[section]) && Object.keys(lock[section]).length === 0;
    if (!Array.isArray(lock[section]) && !isEmptyMap) {
      yield corrupt([section], `The lock file has no list of "${section}".`);
    }
    for (const [index, entry] of asArray(lock[section]).entries()) {
      const fault = faultOf(entry);
      if (fault) yield corrupt([section, index], `${field([section, index])} ${fault}.`);
    }
  }
  const hasPackages = [lock.packages, lock['packages-dev']].flatMap(asObjects).length > 0;
  for (const [index, alias] of hasPackages ? asArray(lock.aliases).entries() : []) {
    if (isJsonObject(alias) && ALIAS_KEYS.every((key) => alias[key] !== undefined)) continue;
    yield corrupt(['aliases', index], `${field(['aliases', index])} is incomplete.`);
  }
}

function faultOf(entry: JsonValue): string | undefined {
  if (!isJsonObject(entry) || typeof entry.name !== 'string') return 'has no name';
  const version = lockedVersion(entry);
  if (version === undefined) return 'has no version';
  if (typeof entry.version_normalized !== 'string' && !tryNormalizeVersion(version)) {
    return `has the unreadable version ${quote(version)}`;
  }
  for (const [name, text] of LINK_TYPES.flatMap((type) => stringEntries(entry[type]))) {
    if (text === 'self.version' || tryParseConstraint(text)) continue;
    return `has the unreadable constraint ${quote(text)} on ${quote(name)}`;
  }
  for (const [key, needed] of Object.entries(ORIGIN_KEYS)) {
    const origin = entry[key] ?? null;
    const isComplete =
      isJsonObject(origin) && needed.every((part) => (origin[part] ?? null) !== null);
    if (origin !== null && !isComplete) return `has an incomplete "${key}"`;
  }
  const mistyped =
    TEXT_FIELDS.find((key) => entry[key] && typeof entry[key] !== 'string') ??
    ['bin', 'suggest'].find((key) =>
      entriesOf(entry[key]).some(([, item]) => typeof item !== 'string'),
    ) ??
    MAP_FIELDS.find((key) => typeof (entry[key] ?? null) !== 'object');
  return mistyped && `has a "${mistyped}" of the wrong type`;
}

function corrupt(path: JsonPath, message: string): Finding {
  const remedy = 'Restore the lock file from git, or delete it and run `composer update`.';
  return finding('lock-invalid', path, message, remedy);
}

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
      { source: 'lock', locate: locator(text), file: manifest.file?.replace(/json$/, 'lock') },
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
