import { quote } from '../../errors.js';
import { asObject, asString, entriesOf, valueAt } from '../../manifest/json-values.js';
import type { JsonObject, JsonPath, JsonValue } from '../../manifest/json.js';
import { aliasVersion, staysInLine } from '../../version/branch-alias.js';
import { SUFFIX, tryNormalizeVersion } from '../../version/composer-version.js';
import { field, finding, type Findings } from '../finding.js';
import { nameFault } from '../formats.js';
import { anyList, anyObject, checkShape, either, text, wrongValue } from '../schema/shape.js';

// The form of `version`. It is narrower than what Composer can normalise: no `master`, no alias, no stability flag.
const DECLARABLE_VERSION = new RegExp(`^v?\\d+([.-]\\d+){0,3}${SUFFIX}(\\+.*)?\\n?$`, 'i');

/** The package's name, type and versions. */
export function* checkIdentity(manifest: JsonObject): Findings {
  yield* checkName(manifest);
  yield* checkType(manifest);
  yield* checkVersion(manifest);
  yield* checkPlatform(manifest);
  yield* checkBranchAliases(manifest);
}

function* checkName({ name }: JsonObject): Findings {
  if (typeof name !== 'string') return;
  const fault = nameFault(name);
  if (!fault) return;
  yield finding('name-invalid', ['name'], `The name ${quote(name)} ${fault.reason}.`, fault.remedy);
}

function* checkType({ type, 'php-ext': extension }: JsonObject): Findings {
  if (type === 'composer-installer') {
    const message = 'The type "composer-installer" is deprecated.';
    yield finding('type-deprecated', ['type'], message, 'Make the package a "composer-plugin".');
  }
  const isExtension = type === 'php-ext' || type === 'php-ext-zend';
  if (!isExtension && Object.keys(asObject(extension)).length > 0) {
    const remedy = 'Set "type" to "php-ext" or "php-ext-zend", or delete "php-ext".';
    yield finding('php-ext-type', ['php-ext'], '"php-ext" is only for C extensions.', remedy);
  }
}

function* checkVersion({ version }: JsonObject): Findings {
  if (typeof version !== 'string') return;
  const release = version.replace(/\.x-dev(?=\+|$)/, '');
  const isDeclarable = DECLARABLE_VERSION.test(release) || version.startsWith('dev-');
  if (!isDeclarable || tryNormalizeVersion(version) === undefined) {
    const remedy = 'Write it like 1.2.3, 1.2.3-beta.1, 1.2.x-dev or dev-main.';
    yield wrongValue(version, ['version'], remedy, 'version-invalid');
  }
  yield finding(
    'version-present',
    ['version'],
    `The manifest declares the version ${quote(version)}; Packagist skips any tag that differs.`,
    'Delete "version" to let the tags decide, or turn check-version off.',
  );
}

function* checkPlatform(manifest: JsonObject): Findings {
  const path = ['config', 'platform'];
  for (const [name, version] of Object.entries(asObject(valueAt(manifest, path)))) {
    const isWrong = typeof version === 'string' ? !tryNormalizeVersion(version) : version === true;
    const remedy = 'Write one exact version such as 8.2.0, or false to hide the package.';
    if (isWrong) yield wrongValue(version, [...path, name], remedy, 'version-invalid');
  }
}

function* checkBranchAliases(manifest: JsonObject): Findings {
  const path = ['extra', 'branch-alias'];
  const aliases = valueAt(manifest, path) ?? {};
  if (typeof aliases !== 'object') yield* checkShape(either(anyObject, anyList), aliases, path);
  // Composer applies the aliases when the declared version is a branch, and then needs strings.
  const areApplied = /^dev-|-dev$/.test(asString(manifest.version));
  for (const [branch, target] of entriesOf(aliases)) {
    if (areApplied) yield* checkShape(text, target, [...path, branch]);
    yield* checkBranchAlias(String(branch), target, [...path, branch]);
  }
}

function* checkBranchAlias(branch: string, target: JsonValue, path: JsonPath): Findings {
  // Composer only looks at how the result ends, so it lets `next-dev-dev` pass.
  if (typeof target !== 'string' || !(aliasVersion(target) || /(^|-)dev-dev$/.test(target))) {
    const remedy = 'Write a numbered development version such as 2.1.x-dev.';
    yield wrongValue(target, path, remedy, 'branch-alias');
  } else if (!staysInLine(branch, target)) {
    const message = `${field(path)} is ${quote(target)}, which lies outside that branch.`;
    yield finding('branch-alias', path, message, "Start the alias with the branch's own numbers.");
  }
}
