import { isJsonObject, type JsonValue } from '../../manifest/json.js';
import { finding, type Findings } from '../finding.js';
import { config } from './config.js';
import { autoload, autoloadFields, email, packageFields, uri } from './package.js';
import { repositories } from './repositories.js';
import {
  anyList,
  anyObject,
  checkShape,
  each,
  either,
  flag,
  listOf,
  mapOf,
  matching,
  nothing,
  oneOf,
  record,
  text,
  unknownKey,
  wrongValue,
  type Fields,
  type Shape,
} from './shape.js';

let schema: { fields: Fields; shape: Shape } | undefined;

/** Types, allowed values and required keys, and the keys that publishing asks for or forbids. */
export function* checkSchema(manifest: JsonValue): Findings {
  const { fields, shape } = (schema ??= buildSchema());
  yield* checkShape(shape, manifest, []);
  if (!isJsonObject(manifest)) return;

  if (manifest.name === undefined) {
    yield finding('name-missing', [], 'The package has no name.', 'Add "name": "vendor/package".');
  }
  if (manifest.description === undefined) {
    const remedy = 'Add a "description" that says in one line what it does.';
    yield finding('description-missing', [], 'The package has no description.', remedy);
  }
  for (const key of Object.keys(manifest)) {
    if (Object.hasOwn(fields, key) || key === '$schema') continue;
    yield unknownKey('key-unknown', [key], Object.keys(fields));
  }
}

function buildSchema(): { fields: Fields; shape: Shape } {
  const fields = manifestFields();
  return { fields, shape: record({ ...fields, ...installerFields() }) };
}

function manifestFields(): Fields {
  const supportLinks = 'issues source docs wiki forum chat irc rss security'.split(' ');
  return {
    ...packageFields(),
    ...each(flag, 'prefer-stable', 'default-branch'),
    type: matching(/^[a-z\d-]+$/, 'Use lower-case letters, digits and hyphens, as in "library".'),
    license: either(text, listOf(text)),
    readme: text,
    abandoned: either(flag, text),
    _comment: either(text, anyList),
    support: record({ email, ...each(uri, ...supportLinks) }),
    funding: listOf(record({ type: text, url: uri })),
    'minimum-stability': oneOf('stable', 'RC', 'beta', 'alpha', 'dev'),
    'non-feature-branches': listOf(text),
    autoload: autoload('none'),
    'autoload-dev': record(autoloadFields()),
    archive: record({ name: text, exclude: anyList }),
    repositories: repositories(),
    config: config(),
    'php-ext': phpExtension(),
    scripts: record(each(either(text, anyList), ...scriptEvents())),
    'scripts-descriptions': mapOf(text),
    'scripts-aliases': mapOf(anyList),
  };
}

/** Fields that are not meant for a manifest. Composer loads them anyway, and fails on a wrong type. */
function installerFields(): Fields {
  return {
    ...each(either(text, nothing), 'installation-source', 'notification-url'),
    'transport-options': either(anyObject, anyList, nothing),
  };
}

function scriptEvents(): string[] {
  const paired = [
    ...['install', 'update', 'status'].map((command) => `${command}-cmd`),
    ...['install', 'update', 'uninstall'].map((operation) => `package-${operation}`),
    'autoload-dump',
  ];
  return [
    ...paired.flatMap((event) => [`pre-${event}`, `post-${event}`]),
    'post-root-package-install',
    'post-create-project-cmd',
  ];
}

function phpExtension(): Shape {
  const method = oneOf('composer-default', 'pre-packaged-source', 'pre-packaged-binary');
  const family = oneOf('linux', 'darwin', 'windows', 'bsd', 'solaris', 'unknown');
  const option = record(
    {
      name: matching(/^[a-z\d][\w-]*$/i, 'Write the option without dashes in front: "enable-x".'),
      description: text,
      'needs-value': flag,
    },
    { required: ['name'] },
  );
  const priority: Shape = {
    integer: (value, path) =>
      value >= 10 && value <= 99 ? [] : [wrongValue(value, path, 'Use a number from 10 to 99.')],
  };
  return record(
    {
      'extension-name': text,
      priority,
      ...each(flag, 'support-zts', 'support-nts'),
      'build-path': either(text, nothing),
      'download-url-method': either(method, listOf(method, { allowEmpty: false })),
      ...each(listOf(family, { allowEmpty: false }), 'os-families', 'os-families-exclude'),
      'configure-options': listOf(option),
    },
    { exclusive: ['os-families', 'os-families-exclude'] },
  );
}
