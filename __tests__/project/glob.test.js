import fs from 'node:fs';
import path from 'node:path';
import { diskFiles } from '../../src/files.js';
import { matchFolders } from '../../src/project/glob.js';
import { temporaryFolder } from '../support/temporary.js';

test.each([
  ['the root', { 'lib/loop': '..' }, 'lib/*', ['lib/a']],
  ['the root', { 'lib/a/loop': '../..' }, '**', ['.', 'lib', 'lib/a', 'own']],
  ['its own folder', { 'lib/loop': '.' }, 'lib/*', ['lib/a']],
  ['a neighbour', { 'lib/alias': 'a' }, 'lib/*', ['lib/a']],
  ['each other', { 'lib/x': '../own', 'own/y': '../lib' }, '**', ['.', 'lib', 'lib/a', 'own']],
  ['a folder that is not matched', { 'lib/b': '../own' }, 'lib/*', ['lib/a', 'lib/b']],
])('with links to %s, %j, the glob %s matches %j', (_, links, pattern, folders) => {
  const root = temporaryFolder({ 'lib/a/file': '', 'own/file': '' });
  for (const [link, target] of Object.entries(links)) fs.symlinkSync(target, path.join(root, link));
  expect(matchFolders(diskFiles(root), '.', pattern)).toEqual(folders);
});
