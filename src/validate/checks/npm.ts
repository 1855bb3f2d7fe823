import validVersion from 'semver/functions/valid.js';
import { quote } from '../../errors.js';
import { isJsonObject, type JsonValue } from '../../manifest/json.js';
import { finding, type Findings } from '../finding.js';
import { checkShape, each, record, text, wrongValue } from '../schema/shape.js';

const USABLE_NAME = /^(@[\w.!~*'()-]+\/|(?![._]))[\w.!~*'()-]+$/;
const RESERVED_NAME = /^(node_modules|favicon\.ico)$/i;

/** The name and version of a package.json. A private one is never published, so needs neither. */
export function* checkNpmManifest(manifest: JsonValue): Findings {
  yield* checkShape(record(each(text, 'name', 'version')), manifest, []);
  if (!isJsonObject(manifest)) return;
  const { name, version } = manifest;
  if (typeof version === 'string' && !validVersion(version)) {
    const remedy = 'Write three numbers, as in 1.2.3 or 1.2.3-beta.1.';
    yield wrongValue(version, ['version'], remedy, 'version-invalid');
  }
  if (manifest.private) return;

  const remedyFor = (key: string): string => `Add "${key}", or set "private": true.`;
  if (version === undefined) {
    yield finding('npm-version-missing', [], 'The package has no version.', remedyFor('version'));
  }
  if (name === undefined) {
    yield finding('name-missing', [], 'The package has no name.', remedyFor('name'));
  }
  if (typeof name === 'string') yield* checkName(name);
}

function* checkName(name: string): Findings {
  const remedy = 'Use up to 214 lower-case letters, digits and hyphens: "name" or "@scope/name".';
  if (!USABLE_NAME.test(name) || RESERVED_NAME.test(name)) {
    yield finding('name-invalid', ['name'], `npm does not accept the name ${quote(name)}.`, remedy);
  } else if (name.length > 214 || /[A-Z!~*'()]/.test(name)) {
    const message = `npm accepts the name ${quote(name)} only for a package that already has it.`;
    yield finding('npm-name-legacy', ['name'], message, remedy);
  }
}
