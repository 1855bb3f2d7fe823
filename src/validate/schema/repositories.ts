import { quote } from '../../errors.js';
import type { JsonObject, JsonPath } from '../../manifest/json.js';
import { field, finding, type Finding } from '../finding.js';
import { packageFields } from './package.js';
import {
  anyObject,
  checkShape,
  each,
  either,
  flag,
  listOf,
  mapOf,
  missingKey,
  nothing,
  oneOf,
  record,
  text,
  textWhere,
  wrongValue,
  type Fields,
  type Shape,
} from './shape.js';

const VCS_TYPES = 'vcs git github gitlab bitbucket git-bitbucket hg fossil perforce svn'.split(' ');

/** Types that Composer's schema lists, but that it has no loader for. */
const UNSUPPORTED = new Map([
  ['pear', 'Require the packages from a Composer repository instead.'],
  ['forgejo', 'Use the type "vcs", which recognises Forgejo by its URL.'],
]);

/** A list of repositories, or a map of them by name; `false` switches one off. */
export function repositories(): Shape {
  let shapes: Fields | undefined;
  const checkRepository = (repository: JsonObject, path: JsonPath): Finding[] =>
    checkByType((shapes ??= shapesByType()), repository, path);

  const listed: Shape = {
    object: (entry, path) => (isSwitchedOff(entry) ? [] : checkRepository(entry, path)),
  };
  const named: Shape = {
    object: (entry, path) => [...checkUnnamed(entry, path), ...checkRepository(entry, path)],
    boolean: (isOn, path) =>
      isOn ? [wrongValue(isOn, path, 'Describe the repository, or write false.')] : [],
  };
  return either(listOf(listed), mapOf(named));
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

function checkByType(shapes: Fields, repository: JsonObject, path: JsonPath): Finding[] {
  const { type } = repository;
  const typePath = [...path, 'type'];
  if (type === undefined) return [missingKey(path, 'type')];
  if (typeof type === 'string') {
    const remedy = UNSUPPORTED.get(type);
    const message = `Composer 2 cannot load a repository of type ${quote(type)}.`;
    if (remedy) return [finding('repository-unsupported', typePath, message, remedy)];
    const shape = Object.hasOwn(shapes, type) ? shapes[type] : undefined;
    if (shape) return checkShape(shape, repository, path);
  }
  return checkShape(oneOf(...Object.keys(shapes)), type, typePath);
}

function shapesByType(): Fields {
  const repository = (fields: Fields, location = 'url'): Shape =>
    record(
      { name: text, canonical: flag, ...each(listOf(text), 'only', 'exclude'), ...fields },
      { required: [location], exclusive: ['only', 'exclude'] },
    );
  const inline = record(packageFields(), { required: ['name', 'version'] });
  const vcs = repository({
    ...each(text, 'url', 'package-path', 'depot', 'branch', 'unique_perforce_client_name'),
    ...each(text, 'p4user', 'p4password'),
    ...each(flag, 'no-api', 'secure-http', 'svn-cache-credentials'),
    ...each(either(text, flag), 'trunk-path', 'branches-path', 'tags-path'),
  });
  return {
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
    package: repository({ package: either(inline, listOf(inline)) }, 'package'),
    ...each(vcs, ...VCS_TYPES),
  };
}

/** Refuses only an impossible host or port, since Composer takes a bare host or a local path too. */
function isRepositoryUrl(url: string): boolean {
  const [, scheme, authority = ''] = /^([\w.]+\??:\/\/)?([^/\\?#]*)/.exec(url) ?? [];
  if (scheme?.toLowerCase() === 'file://') return true;
  if (!scheme) return !/^:|:[^\d\]@][^\]@]*$/.test(authority);
  const [, host, port = ''] = /^(?:.*@)?(\[.*\]|.*?)(?::([^:]*))?$/s.exec(authority) ?? [];
  if (!host) return /^[\w.]+\??:\/*$/.test(url);
  return port === '' || (port.length <= 5 && Number.parseInt(port, 10) <= 65535);
}
