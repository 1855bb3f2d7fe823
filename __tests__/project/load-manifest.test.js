import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { InvalidManifestError, UnreadableFileError } from '../../src/manifest/model/errors.js';
import { ComposerManifest } from '../../src/manifest/model/manifest.js';
import {
  installedVersion,
  loadComposerFile,
  loadLock,
  loadManifest,
  saveComposerFile,
} from '../../src/library/load-manifest.js';
import { temporaryFolder } from '../support/temporary.js';
import { describeWith } from '../support/tools.js';

function project(files, env = {}) {
  const cwd = temporaryFolder(files);
  return { cwd, env: { HOME: cwd, ...env } };
}

test('reads the current folder, another folder or a file', () => {
  const options = project({
    'composer.json': { name: 'a/root' },
    'sub/composer.json': { name: 'a/sub' },
  });
  const names = [undefined, 'sub', 'sub/composer.json'].map((at) => loadManifest(at, options).name);
  expect(names).toEqual(['a/root', 'a/sub', 'a/sub']);
});

test('follows COMPOSER to the manifest and its lock', () => {
  const files = { 'other.json': { name: 'a/other' }, 'other.lock': { 'content-hash': 'x' } };
  const options = project(files, { COMPOSER: ' other.json ' });
  expect(loadManifest(undefined, options).name).toBe('a/other');
  expect(loadLock(undefined, options).contentHash).toBe('x');
  expect(() => loadManifest(undefined, { ...options, env: { COMPOSER: '.' } })).toThrow(
    /COMPOSER names a folder/,
  );
});

test('tells the kind by the file name, unless it is stated', () => {
  const options = project({ 'a.json': {}, 'a.lock': {}, backup: {} });
  expect(loadComposerFile('a.json', options).kind).toBe('manifest');
  expect(loadComposerFile('a.lock', options).kind).toBe('lock');
  expect(loadComposerFile('backup', { ...options, kind: 'lock' }).kind).toBe('lock');
  expect(() => loadComposerFile('backup', options)).toThrow(/Pass kind/);
});

test('tells an unreadable file from an invalid one', () => {
  const options = project({
    'comma.json': '{\n"a": 1,}',
    'wide.json': Buffer.from('{}', 'utf16le'),
  });
  expect(() => loadManifest('none.json', options)).toThrow(UnreadableFileError);
  expect(() => loadManifest('wide.json', options)).toThrow(InvalidManifestError);
  expect(() => loadManifest('comma.json', options)).toThrow(
    /comma\.json", line 2, column 7: .*trailing comma/,
  );
});

test.each([
  ['custom', { COMPOSER_HOME: 'custom' }],
  ['.composer', {}],
  ['.config/composer', { XDG_SESSION_ID: '1' }],
])('merges the global config in %s, and never writes it', (home, env) => {
  const text = '{ "config": {"bin-dir": "local"} }';
  const global = { config: { 'bin-dir': 'global', lock: false } };
  const options = project({ 'composer.json': text, [`${home}/config.json`]: global }, env);
  const manifest = loadManifest(undefined, options);
  expect(manifest.config).toEqual({ 'bin-dir': 'local', lock: false });
  expect(loadManifest(undefined, { ...options, globalConfig: false }).config).toEqual({
    'bin-dir': 'local',
  });

  saveComposerFile(manifest.withValue(['config', 'bin-dir'], 'bin'));
  expect(fs.readFileSync(manifest.file, 'utf8')).toBe(text.replace('local', 'bin'));
});

test('a built manifest needs a path to be saved', () => {
  const file = path.join(temporaryFolder(), 'composer.json');
  const manifest = ComposerManifest.from({ name: 'a/b' });
  expect(() => saveComposerFile(manifest)).toThrow(/Pass the path/);
  expect(() => saveComposerFile(manifest, path.join(file, 'x'))).toThrow(/Cannot write/);
  saveComposerFile(manifest, file);
  expect(fs.readFileSync(file, 'utf8')).toBe('{\n    "name": "a/b"\n}\n');
});

test.each([
  ['Composer 2', (packages) => ({ packages })],
  ['Composer 1', (packages) => packages],
])('finds versions that %s installed, else the declared one', (_, wrap) => {
  const options = project({
    'composer.json': { name: 'a/root', version: '3.0.0', config: { 'vendor-dir': 'libs' } },
    'libs/composer/installed.json': wrap([{ name: 'a/dep', version: 'v1.2.0' }]),
  });
  const manifest = loadManifest(undefined, options);
  const versions = ['a/dep', 'a/none', undefined].map((name) =>
    installedVersion(manifest, name, options),
  );
  expect(versions).toEqual(['v1.2.0', undefined, '3.0.0']);
});

test.each([
  ['a/root', '2.1.0', '2.1.0'],
  ['a/other', '2.1.0', undefined],
  ['a/root', 'No version set (parsed as 1.0.0)', undefined],
])("reads %s at %s in Composer 2.0's installed.php as %s", (name, recorded, version) => {
  const options = project({
    'composer.json': { name: 'a/root' },
    'vendor/composer/installed.php': `<?php return array (\n  'root' => \n  array (\n    'pretty_version' => '${recorded}',\n    'aliases' => \n    array (\n    ),\n    'name' => '${name}',\n  ),\n);\n`,
  });
  expect(installedVersion(loadManifest(undefined, options), undefined, options)).toBe(version);
});

describeWith('composer', 'after the real Composer has installed', () => {
  test.each([
    [{ name: 'a/root', config: { 'vendor-dir': 'libs' } }, 'v2.1.0', 'v2.1.0'],
    [{ extra: { 'branch-alias': { 'dev-main': '2.x-dev' } } }, 'dev-main', 'dev-main'],
    [{ name: 'a/root' }, undefined, undefined],
  ])('the root of %j, installed as %s, is at %s', (fields, given, version) => {
    const options = project(
      { 'composer.json': { ...fields, repositories: [{ 'packagist.org': false }] } },
      { PATH: process.env.PATH, COMPOSER_DISABLE_NETWORK: '1', COMPOSER_ALLOW_SUPERUSER: '1' },
    );
    const env = { ...options.env, COMPOSER_ROOT_VERSION: given };
    const run = spawnSync('composer', ['install', '--no-interaction'], { ...options, env });
    expect(run.status).toBe(0);
    const manifest = loadManifest(undefined, options);
    expect(installedVersion(manifest, undefined, options)).toBe(version);
    expect(installedVersion(manifest, 'a/none', options)).toBeUndefined();
    expect(installedVersion(manifest.with({ version: '3.0.0' }), undefined, options)).toBe('3.0.0');
  });
});
