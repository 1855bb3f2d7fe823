import { editVersionFile } from '../../src/plan/version-files.js';
import { parseVersion } from '../../src/version/version.js';

const edit = (bytes, pattern) =>
  Buffer.from(editVersionFile(bytes, { file: 'FILE', pattern }, parseVersion('2.0.0')));

const SAVED_AS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a BOM': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'big-endian UTF-16 without a BOM': (text) => Buffer.from(text, 'utf16le').swap16(),
  'Latin-1': (text) => Buffer.from(text, 'latin1'),
};

test.each(Object.entries(SAVED_AS))('only the version changes in %s', (_, save) => {
  expect(edit(save(' v1.2.3 \r\n\r\n'))).toEqual(save(' v2.0.0 \r\n\r\n'));
  const source = (version) => `// café 1.2.3\nconst VERSION  =  '${version}';`;
  expect(edit(save(source('1.2.x-dev')), "VERSION = '{version}'")).toEqual(save(source('2.0.0')));
});

test('a pattern is text, and every match is replaced', () => {
  expect(edit(Buffer.from('a(1.0.0) a(v1.0.0-rc.1) ab1.0.0'), 'a({version})').toString()).toBe(
    'a(2.0.0) a(v2.0.0) ab1.0.0',
  );
});

test('a file with more than a version in it is not overwritten', () => {
  expect(() => edit(Buffer.from('<?php return "1.2.3";'))).toThrow(
    /FILE holds .*FILE => … \{version\} …/,
  );
});
