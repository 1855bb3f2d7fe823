import { quote } from '../../errors.js';
import { asArray, asObjects, entriesOf, stringEntries } from '../../manifest/json-values.js';
import {
  isJsonObject,
  type JsonObject,
  type JsonPath,
  type JsonValue,
} from '../../manifest/json.js';
import { LINK_TYPES } from '../../manifest/links.js';
import { lockedVersion } from '../../manifest/lock-requirements.js';
import { tryNormalizeVersion } from '../../version/composer-version.js';
import { tryParseConstraint } from '../../version/constraint.js';
import { field, finding, type Finding, type Findings } from '../finding.js';

const ORIGIN_KEYS = { source: ['type', 'url', 'reference'], dist: ['type', 'url'] };
const ALIAS_KEYS = ['package', 'alias', 'alias_normalized'];
const TEXT_FIELDS = ['type', 'target-dir', 'installation-source', 'notification-url', 'time'];
const MAP_FIELDS = ['autoload', 'autoload-dev', 'include-path', 'php-ext', 'transport-options'];

/** What stops Composer from loading a lock file that is valid JSON. */
export function* checkLockedPackages(lock: JsonObject): Findings {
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

export function corrupt(path: JsonPath, message: string): Finding {
  const remedy = 'Restore the lock file from git, or delete it and run `composer update`.';
  return finding('lock-invalid', path, message, remedy);
}
