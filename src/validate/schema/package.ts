import { LINK_TYPES } from '../../manifest/links.js';
import { isEmail, isUri } from '../formats.js';
import {
  anyList,
  anyObject,
  each,
  either,
  listOf,
  mapOf,
  record,
  text,
  textWhere,
  type Fields,
  type Shape,
} from './shape.js';

export const uri = textWhere(
  isUri,
  'Write a full URL such as https://example.org, or delete the field.',
  'url-invalid',
);

export const email = textWhere(
  isEmail,
  'Write one address such as name@example.org, or delete the field.',
  'email-invalid',
);

export function autoloadFields(): Fields {
  return {
    ...each(mapOf(either(text, listOf(text))), 'psr-4', 'psr-0'),
    ...each(anyList, 'classmap', 'files'),
  };
}

export function autoload(others?: 'none'): Shape {
  return record({ ...autoloadFields(), 'exclude-from-classmap': anyList }, { others });
}

/** What a manifest has in common with a package that a repository entry spells out. */
export function packageFields(): Fields {
  const author = record(
    { name: text, email, homepage: uri, role: text },
    { required: ['name'], others: 'none' },
  );
  const origin = { ...each(text, 'type', 'url', 'reference'), mirrors: anyList };
  return {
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
    source: record(origin, { required: ['type', 'url', 'reference'] }),
    dist: record({ ...origin, shasum: text }, { required: ['type', 'url'] }),
  };
}
