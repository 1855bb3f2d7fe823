import { quote } from '../../errors.js';
import {
  isJsonObject,
  type JsonObject,
  type JsonPath,
  type JsonValue,
} from '../../manifest/json.js';
import { LINK_TYPES } from '../../manifest/links.js';
import { field, finding, type Finding, type Findings } from '../finding.js';
import { isEmail, isUri } from '../formats.js';
import {
  anyList,
  anyObject,
  checkShape,
  each,
  either,
  flag,
  integer,
  listOf,
  mapOf,
  matching,
  missingKey,
  nothing,
  oneOf,
  record,
  text,
  textWhere,
  unknownKey,
  wrongValue,
  type Fields,
  type Shape,
} from './shape.js';

const uri = textWhere(
  isUri,
  'Write a full URL such as https://example.org, or delete the field.',
  'url-invalid',
);

const email = textWhere(
  isEmail,
  'Write one address such as name@example.org, or delete the field.',
  'email-invalid',
);

const AUTOLOAD_FIELDS: Fields = {
  ...each(mapOf(either(text, listOf(text))), 'psr-4', 'psr-0'),
  ...each(anyList, 'classmap', 'files'),
};

function autoload(others?: 'none'): Shape {
  return record({ ...AUTOLOAD_FIELDS, 'exclude-from-classmap': anyList }, { others });
}

const author = record(
  { name: text, email, homepage: uri, role: text },
  { required: ['name'], others: 'none' },
);
const ORIGIN_FIELDS: Fields = { ...each(text, 'type', 'url', 'reference'), mirrors: anyList };

/** What a manifest has in common with a package that a repository entry spells out. */
const PACKAGE_FIELDS: Fields = {
  ...each(text, 'name', 'description', 'version', 'type', 'time', 'target-dir'),
  ...each(listOf(text), 'keywords', 'include-path'),
  ...each(mapOf(text), ...LINK_TYPES, 'suggest'),
  homepage: uri,
  license: either(text, anyList),
  authors: listOf(author),
  autoload: autoload(),
  bin: either(text, listOf(text)),
  extra: either(anyObject, anyList),
  archive: record({ exclude: anyList }),
  source: record(ORIGIN_FIELDS, { required: ['type', 'url', 'reference'] }),
  dist: record({ ...ORIGIN_FIELDS, shasum: text }, { required: ['type', 'url'] }),
};

const VCS_TYPES = 'vcs git github gitlab bitbucket git-bitbucket hg fossil perforce svn'.split(' ');

/** Types that Composer's schema lists, but that it has no loader for. */
const UNSUPPORTED = new Map([
  ['pear', 'Require the packages from a Composer repository instead.'],
  ['forgejo', 'Use the type "vcs", which recognises Forgejo by its URL.'],
]);

function repository(fields: Fields, location = 'url'): Shape {
  return record(
    { name: text, canonical: flag, ...each(listOf(text), 'only', 'exclude'), ...fields },
    { required: [location], exclusive: ['only', 'exclude'] },
  );
}

const inlinePackage = record(PACKAGE_FIELDS, { required: ['name', 'version'] });
const vcs = repository({
  ...each(text, 'url', 'package-path', 'depot', 'branch', 'unique_perforce_client_name'),
  ...each(text, 'p4user', 'p4password'),
  ...each(flag, 'no-api', 'secure-http', 'svn-cache-credentials'),
  ...each(either(text, flag), 'trunk-path', 'branches-path', 'tags-path'),
});

const REPOSITORY_TYPES: Fields = {
  composer: repository({
    url: textWhere(isRepositoryUrl, 'Write a URL such as https://example.org.', 'url-invalid'),
    options: anyObject,
    filter: either(flag, mapOf(flag)),
    ...each(flag, 'allow_ssl_downgrade', 'force-lazy-providers'),
  }),
  path: repository({
    url: text,
    options: record({
      symlink: either(flag, nothing),
      relative: flag,
      reference: oneOf('auto', 'config', 'none'),
      versions: mapOf(text),
    }),
  }),
  artifact: repository({ url: text }),
  package: repository({ package: either(inlinePackage, listOf(inlinePackage)) }, 'package'),
  ...each(vcs, ...VCS_TYPES),
};

/** Refuses only an impossible host or port, since Composer takes a bare host or a local path too. */
function isRepositoryUrl(url: string): boolean {
  const [, scheme, authority = ''] = /^([\w.]+\??:\/\/)?([^/\\?#]*)/.exec(url) ?? [];
  if (scheme?.toLowerCase() === 'file://') return true;
  if (!scheme) return !/^:|:[^\d\]@][^\]@]*$/.test(authority);
  const [, host, port = ''] = /^(?:.*@)?(\[.*\]|.*?)(?::([^:]*))?$/s.exec(authority) ?? [];
  if (!host) return /^[\w.]+\??:\/*$/.test(url);
  return port === '' || (port.length <= 5 && Number.parseInt(port, 10) <= 65535);
}

function checkRepository(entry: JsonObject, path: JsonPath): Finding[] {
  const { type } = entry;
  const typePath = [...path, 'type'];
  if (type === undefined) return [missingKey(path, 'type')];
  if (typeof type === 'string') {
    const remedy = UNSUPPORTED.get(type);
    const message = `Composer 2 cannot load a repository of type ${quote(type)}.`;
    if (remedy) return [finding('repository-unsupported', typePath, message, remedy)];
    const shape = Object.hasOwn(REPOSITORY_TYPES, type) ? REPOSITORY_TYPES[type] : undefined;
    if (shape) return checkShape(shape, entry, path);
  }
  return checkShape(oneOf(...Object.keys(REPOSITORY_TYPES)), type, typePath);
}

function isSwitchedOff(entry: JsonObject): boolean {
  const values = Object.values(entry);
  return values.length === 1 && values[0] === false;
}

function checkUnnamed(entry: JsonObject, path: JsonPath): Finding[] {
  if (entry.name === undefined) return [];
  const message = `${field(path)} is named by its key, so it cannot have a "name".`;
  return [finding('field-conflict', [...path, 'name'], message, 'Delete "name".')];
}

/** A list of repositories, or a map of them by name; `false` switches one off. */
const repositories = either(
  listOf({ object: (entry, path) => (isSwitchedOff(entry) ? [] : checkRepository(entry, path)) }),
  mapOf({
    object: (entry, path) => [...checkUnnamed(entry, path), ...checkRepository(entry, path)],
    boolean: (isOn, path) =>
      isOn ? [wrongValue(isOn, path, 'Describe the repository, or write false.')] : [],
  }),
);

function credentials(): Fields {
  const login = (required: string[], optional: Fields = {}): Shape =>
    record({ ...each(text, ...required), ...optional }, { required });
  const gitlabOauth = login(['token'], { 'refresh-token': text, 'expires-at': integer });
  const bitbucketOauth = login(['consumer-key', 'consumer-secret'], {
    'access-token': text,
    'access-token-expiration': integer,
  });
  return {
    ...each(mapOf(text), 'bearer', 'github-oauth'),
    'http-basic': mapOf(login(['username', 'password'])),
    'gitlab-token': mapOf(either(text, login(['username', 'token']))),
    'gitlab-oauth': mapOf(either(text, gitlabOauth)),
    'forgejo-token': mapOf(login(['username', 'token'])),
    'bitbucket-oauth': mapOf(bitbucketOauth),
    'client-certificate': mapOf(login(['local_cert'], each(text, 'local_pk', 'passphrase'))),
    'custom-headers': mapOf(listOf(text)),
  };
}

/** Names to exempt: a list, or a map to a reason or to details. */
function exemptions(...details: Shape[]): Shape {
  return either(listOf(text), mapOf(either(text, nothing, ...details)));
}

const reaction = oneOf('ignore', 'report', 'fail');

const RESERVED_POLICY =
  /^(ignore(?!-unreachable$).*|packages?|licen[cs]es?|support|maintenance|security|minimum-release-age)$/s;

function audit(): Shape {
  const apply = oneOf('audit', 'block', 'all');
  return record({
    ...each(exemptions(record({ apply, reason: text })), 'ignore', 'ignore-abandoned'),
    ...each(flag, 'ignore-unreachable', 'block-insecure', 'block-abandoned'),
    'ignore-severity': exemptions(record({ apply })),
    abandoned: reaction,
  });
}

function policy(): Shape {
  const scope = { reason: text, ...each(flag, 'on-block', 'on-audit') };
  const perPackage = record({ ...scope, constraint: text });
  const common = {
    block: flag,
    audit: reaction,
    ignore: exemptions(perPackage, listOf(perPackage)),
  };
  const builtIn = (fields: Fields): Shape =>
    either(flag, record({ ...common, ...fields }, { others: 'none' }));
  const source = record(
    { type: oneOf('url'), url: matching(/^https:\/\//, 'Use an https:// URL.') },
    { required: ['type', 'url'], others: 'none' },
  );
  const policies = record(
    {
      advisories: builtIn(each(exemptions(record(scope)), 'ignore-id', 'ignore-severity')),
      malware: builtIn({
        'block-scope': oneOf('all', 'update', 'install'),
        'ignore-source': listOf(text),
      }),
      abandoned: builtIn({}),
      'ignore-unreachable': either(flag, listOf(oneOf('audit', 'install', 'update'))),
    },
    { others: either(flag, record({ ...common, sources: listOf(source) })) },
  );
  return either(flag, {
    object: (object, path) => [
      ...checkShape(policies, object, path),
      ...Object.keys(object)
        .filter((name) => RESERVED_POLICY.test(name))
        .map((name) => [...path, name])
        .map((at) =>
          finding('field-unknown', at, `${field(at)} is a reserved name.`, 'Rename it.'),
        ),
    ],
  });
}

const FOLDERS = 'vendor bin data archive cache cache-files cache-repo cache-vcs'.split(' ');

/** The `config` section. Composer lets unknown settings pass. */
const config = record({
  ...each(text, ...FOLDERS.map((kind) => `${kind}-dir`)),
  ...each(flag, 'optimize-autoloader', 'prepend-autoloader', 'apcu-autoloader'),
  ...each(flag, 'classmap-authoritative', 'use-include-path'),
  ...each(flag, 'disable-tls', 'secure-http', 'use-github-api', 'github-expose-hostname'),
  ...each(flag, 'notify-on-install', 'source-fallback', 'cache-read-only', 'htaccess-protect'),
  ...each(flag, 'lock', 'sort-packages', 'allow-missing-requirements'),
  'update-with-minimal-changes': flag,
  ...credentials(),
  ...each(text, 'home', 'cafile', 'capath', 'autoloader-suffix', 'archive-format'),
  ...each(integer, 'process-timeout', 'cache-ttl', 'cache-files-ttl'),
  ...each(either(flag, text), 'use-parent-dir', 'store-auths', 'discard-changes'),
  ...each(listOf(text), 'github-domains', 'gitlab-domains', 'forgejo-domains'),
  ...each(listOf(text), 'github-protocols', 'secure-svn-domains'),
  platform: mapOf(either(text, flag)),
  'platform-check': either(flag, oneOf('php-only')),
  'allow-plugins': either(flag, mapOf(flag)),
  'preferred-install': either(text, mapOf(text)),
  'bump-after-update': either(flag, oneOf('dev', 'no-dev')),
  'cache-files-maxsize': either(text, integer),
  'gitlab-protocol': oneOf('https', 'http', 'git'),
  'bin-compat': oneOf('auto', 'full', 'proxy', 'symlink'),
  audit: audit(),
  policy: policy(),
});

const PAIRED_EVENTS = [
  ...['install', 'update', 'status'].map((command) => `${command}-cmd`),
  ...['install', 'update', 'uninstall'].map((operation) => `package-${operation}`),
  'autoload-dump',
];
const SCRIPT_EVENTS = [
  ...PAIRED_EVENTS.flatMap((event) => [`pre-${event}`, `post-${event}`]),
  'post-root-package-install',
  'post-create-project-cmd',
];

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

const SUPPORT_LINKS = 'issues source docs wiki forum chat irc rss security'.split(' ');

const MANIFEST_FIELDS: Fields = {
  ...PACKAGE_FIELDS,
  ...each(flag, 'prefer-stable', 'default-branch'),
  type: matching(/^[a-z\d-]+$/, 'Use lower-case letters, digits and hyphens, as in "library".'),
  license: either(text, listOf(text)),
  readme: text,
  abandoned: either(flag, text),
  _comment: either(text, anyList),
  support: record({ email, ...each(uri, ...SUPPORT_LINKS) }),
  funding: listOf(record({ type: text, url: uri })),
  'minimum-stability': oneOf('stable', 'RC', 'beta', 'alpha', 'dev'),
  'non-feature-branches': listOf(text),
  autoload: autoload('none'),
  'autoload-dev': record(AUTOLOAD_FIELDS),
  archive: record({ name: text, exclude: anyList }),
  repositories,
  config,
  'php-ext': phpExtension(),
  scripts: record(each(either(text, anyList), ...SCRIPT_EVENTS)),
  'scripts-descriptions': mapOf(text),
  'scripts-aliases': mapOf(anyList),
};

const manifestShape = record({
  ...MANIFEST_FIELDS,
  // These are not meant for a manifest. Composer loads them anyway, and fails on a wrong type.
  ...each(either(text, nothing), 'installation-source', 'notification-url'),
  'transport-options': either(anyObject, anyList, nothing),
});

/** Types, allowed values and required keys, and the keys that publishing asks for or forbids. */
export function* checkSchema(manifest: JsonValue): Findings {
  yield* checkShape(manifestShape, manifest, []);
  if (!isJsonObject(manifest)) return;

  if (manifest.name === undefined) {
    yield finding('name-missing', [], 'The package has no name.', 'Add "name": "vendor/package".');
  }
  if (manifest.description === undefined) {
    const remedy = 'Add a "description" that says in one line what it does.';
    yield finding('description-missing', [], 'The package has no description.', remedy);
  }
  for (const key of Object.keys(manifest)) {
    if (Object.hasOwn(MANIFEST_FIELDS, key) || key === '$schema') continue;
    yield unknownKey('key-unknown', [key], Object.keys(MANIFEST_FIELDS));
  }
}
