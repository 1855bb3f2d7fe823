import { editVersionFile } from '../../src/plan/edits/version-files.js';

const edit = (bytes, pattern, version = '2.0.0') =>
  Buffer.from(editVersionFile(bytes, { file: 'FILE', pattern, version, ours: ['1.2.3'] }));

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

test('a pattern is text, and every match of the same version is replaced', () => {
  expect(edit(Buffer.from('a(1.0.0) a(v1.0.0) ab1.0.0'), 'a({version})').toString()).toBe(
    'a(2.0.0) a(v2.0.0) ab1.0.0',
  );
});

test('a file with more than a version in it is not overwritten', () => {
  expect(() => edit(Buffer.from('<?php return "1.2.3";'))).toThrow(
    /FILE holds .*FILE => … \{version\} …/,
  );
});

describe('where a pattern matches different versions', () => {
  const source = (own) => Buffer.from(`MIN_PHP_VERSION = '8.1.0'; VERSION = '${own}';`);

  test.each(['1.2.3', '1.2.4-DEV', '1.3.x-dev', '1.x-dev', '2.0-dev'])(
    "only the project's %s is replaced",
    (own) => {
      expect(edit(source(own), "VERSION = '{version}'")).toEqual(source('2.0.0'));
    },
  );

  test.each(['8.1.0-dev', '1.0.0-dev', '3.0.x-dev'])('the foreign %s stays', (foreign) => {
    const text = (own) => Buffer.from(`LIB_VERSION = '${foreign}'; VERSION = '${own}';`);
    expect(edit(text('1.2.3'), "VERSION = '{version}'")).toEqual(text('2.0.0'));
  });

  test("it is refused if none is the project's", () => {
    expect(() => edit(source('1.0.0'), "VERSION = '{version}'")).toThrow('(8.1.0, 1.0.0)');
  });
});

test.each([
  ['ID = {id};', 'ID = 10203;', '3.8.0', 'ID = 30800;'],
  ['{major}, {minor}, {patch}', '[1, 2, 3]', '3.10.1-rc.1', '[3, 10, 1]'],
  ["EXTRA = '{extra}'", "EXTRA = 'DEV'", '3.8.0', "EXTRA = ''"],
  ["EXTRA = '{extra}'", "EXTRA = ''", '3.8.0-beta.1', "EXTRA = 'beta.1'"],
  ['Stable tag: {stable}', 'Stable tag: 1.2.3\n', '1.3.0-beta.1', 'Stable tag: 1.2.3\n'],
  ['Stable tag: {stable}', 'Stable tag: 1.2.3\n', '1.3.0', 'Stable tag: 1.3.0\n'],
])('%j turns %j at %s into %j', (pattern, before, version, after) => {
  expect(edit(Buffer.from(before), pattern, version).toString()).toBe(after);
});
