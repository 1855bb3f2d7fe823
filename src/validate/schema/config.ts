import { field, finding } from '../finding.js';
import {
  checkShape,
  each,
  either,
  flag,
  integer,
  listOf,
  mapOf,
  matching,
  nothing,
  oneOf,
  record,
  text,
  type Fields,
  type Shape,
} from './shape.js';

const RESERVED_POLICY =
  /^(ignore(?!-unreachable$).*|packages?|licen[cs]es?|support|maintenance|security|minimum-release-age)$/s;

/** The `config` section. Composer lets unknown settings pass. */
export function config(): Shape {
  return record({
    ...folders(),
    ...switches(),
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
}

function folders(): Fields {
  const kinds = 'vendor bin data archive cache cache-files cache-repo cache-vcs'.split(' ');
  return each(text, ...kinds.map((kind) => `${kind}-dir`));
}

function switches(): Fields {
  return {
    ...each(flag, 'optimize-autoloader', 'prepend-autoloader', 'apcu-autoloader'),
    ...each(flag, 'classmap-authoritative', 'use-include-path'),
    ...each(flag, 'disable-tls', 'secure-http', 'use-github-api', 'github-expose-hostname'),
    ...each(flag, 'notify-on-install', 'source-fallback', 'cache-read-only', 'htaccess-protect'),
    ...each(flag, 'lock', 'sort-packages', 'allow-missing-requirements'),
    'update-with-minimal-changes': flag,
  };
}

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

function reaction(): Shape {
  return oneOf('ignore', 'report', 'fail');
}

function audit(): Shape {
  const apply = oneOf('audit', 'block', 'all');
  return record({
    ...each(exemptions(record({ apply, reason: text })), 'ignore', 'ignore-abandoned'),
    ...each(flag, 'ignore-unreachable', 'block-insecure', 'block-abandoned'),
    'ignore-severity': exemptions(record({ apply })),
    abandoned: reaction(),
  });
}

function policy(): Shape {
  const scope = { reason: text, ...each(flag, 'on-block', 'on-audit') };
  const perPackage = record({ ...scope, constraint: text });
  const common = {
    block: flag,
    audit: reaction(),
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
