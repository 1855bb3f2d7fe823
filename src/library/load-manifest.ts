import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { checkOptions, checkValue, expecting, FLAG, OBJECT, oneOf, TEXT } from '../check-input.js';
import { messageOf, quote, UserError } from '../errors.js';
import { decodeManifest } from '../manifest/decode.js';
import { isJsonObject, readJson, type JsonObject } from '../manifest/json.js';
import { JsonSyntaxError, MAX_BYTES, TOO_LARGE } from '../manifest/json-error.js';
import { asObjects, asString } from '../manifest/json-values.js';
import { readObject, UnreadableFileError, whileReading } from '../manifest/model/errors.js';
import { ComposerLock } from '../manifest/model/lock.js';
import { ComposerManifest } from '../manifest/model/manifest.js';
import { readExportedArray } from '../php/exported-array.js';
import { isFolder } from '../files.js';

function readText(file: string): string {
  return whileReading(file, () => decodeManifest(readBytes(file)));
}

function readBytes(file: string): Uint8Array {
  try {
    if (fs.statSync(file).size <= MAX_BYTES) return fs.readFileSync(file);
  } catch (cause) {
    const explanation =
      (cause as { code?: string }).code === 'ENOENT'
        ? 'it does not exist. Check the path.'
        : `${messageOf(cause)}. Check that it is a file and may be read.`;
    throw new UnreadableFileError(file, explanation, { cause });
  }
  throw new JsonSyntaxError(TOO_LARGE);
}

/** What Composer records for a root package whose version it cannot tell, now and in 2.0. */
const PLACEHOLDERS = ['1.0.0+no-version-set', 'No version set (parsed as 1.0.0)'];

/** The version of a dependency in installed.json. */
function dependencyVersion(vendor: string, name: string): string | undefined {
  const file = path.join(vendor, 'composer', 'installed.json');
  if (!fs.existsSync(file)) return undefined;
  const content = whileReading(file, () => readJson(readText(file)));
  // Composer 1 wrote the bare list.
  const packages = asObjects(isJsonObject(content) ? content.packages : content);
  return (
    asString(packages.find((entry) => isSameName(asString(entry.name), name))?.version) || undefined
  );
}

/** The root package's version in installed.php, unless that was written for another package. */
function rootVersion(vendor: string, name: string): string | undefined {
  const file = path.join(vendor, 'composer', 'installed.php');
  if (!fs.existsSync(file)) return undefined;
  const source = new TextDecoder().decode(whileReading(file, () => readBytes(file)));
  const root = readExportedArray(source)?.get('root');
  if (typeof root !== 'object') return undefined;
  const [recordedName, version] = [root.get('name'), root.get('pretty_version')];
  if (typeof recordedName !== 'string' || typeof version !== 'string') return undefined;
  const isOurs = isSameName(recordedName, name || '__root__');
  return isOurs && !PLACEHOLDERS.includes(version) ? version : undefined;
}

function isSameName(one: string, other: string): boolean {
  return one.toLowerCase() === other.toLowerCase();
}

export interface LoadOptions {
  /** What relative paths start from; the current folder by default. */
  cwd?: string;
  /** Where `COMPOSER`, `COMPOSER_HOME` and the like are read; the process's own by default. */
  env?: Readonly<Record<string, string | undefined>>;
  /** `false` leaves out config.json in Composer's home. */
  globalConfig?: boolean;
}

const OPTIONS = { cwd: TEXT, env: OBJECT, globalConfig: FLAG };
const PATH = expecting('a path as a string; options come second', TEXT.fits);
const MANIFEST = expecting(
  'a manifest from loadManifest()',
  (value) => value instanceof ComposerManifest,
);
const DOCUMENT = expecting(
  'a ComposerManifest or a ComposerLock',
  (value) => value instanceof ComposerManifest || value instanceof ComposerLock,
);

/** Reads the given file or folder; by default the file that `COMPOSER` names, or composer.json. */
export function loadManifest(location?: string, given?: LoadOptions): ComposerManifest {
  checkValue('The path of loadManifest()', location ?? '', PATH);
  const options = checkOptions('loadManifest()', given, OPTIONS);
  const file = resolveFile(location, options, (manifest) => manifest);
  const text = readText(file);
  const global = options.globalConfig === false ? undefined : readGlobalConfig(options);
  return ComposerManifest.parse(text, { file, global });
}

/** Reads the given file, or the lock that belongs to the manifest of the given or current folder. */
export function loadLock(location?: string, given?: LoadOptions): ComposerLock {
  checkValue('The path of loadLock()', location ?? '', PATH);
  const options = checkOptions('loadLock()', given, OPTIONS);
  const file = resolveFile(
    location,
    options,
    (manifest) => `${manifest.replace(/\.json$/, '')}.lock`,
  );
  return ComposerLock.parse(readText(file), { file });
}

/** Reads either kind of file, told by its extension unless `kind` says which it is. */
export function loadComposerFile(
  file: string,
  given?: LoadOptions & { kind?: 'manifest' | 'lock' },
): ComposerManifest | ComposerLock {
  checkValue('The path of loadComposerFile()', file, PATH);
  const known = { ...OPTIONS, kind: oneOf(['manifest', 'lock']) };
  const { kind, ...options } = checkOptions('loadComposerFile()', given, known);
  const extension = path.extname(file).toLowerCase();
  if (!kind && extension !== '.json' && extension !== '.lock') {
    throw new UserError(
      `${quote(file)} ends in neither .json nor .lock. Pass kind: "manifest" or kind: "lock".`,
    );
  }
  const isLock = kind ? kind === 'lock' : extension === '.lock';
  return isLock ? loadLock(file, options) : loadManifest(file, options);
}

/** Writes the text, by default to where it was read from. */
export function saveComposerFile(
  document: ComposerManifest | ComposerLock,
  location?: string,
): void {
  checkValue('The first argument of saveComposerFile()', document, DOCUMENT);
  checkValue('The path of saveComposerFile()', location ?? '', TEXT);
  const file = location ?? document.file;
  if (file === undefined) {
    throw new UserError(`This ${document.kind} was not read from a file. Pass the path to write.`);
  }
  try {
    fs.writeFileSync(file, document.text);
  } catch (cause) {
    const remedy = 'Check that its folder exists and may be written to.';
    throw new UserError(`Cannot write ${quote(file)} (${messageOf(cause)}). ${remedy}`, { cause });
  }
}

/**
 * The version of a package in the manifest's vendor folder. For the manifest's own package, which
 * is the default, the declared version stands in, and then the one that Composer last recorded.
 */
export function installedVersion(
  manifest: ComposerManifest,
  name?: string,
  options?: Omit<LoadOptions, 'globalConfig'>,
): string | undefined {
  checkValue('The first argument of installedVersion()', manifest, MANIFEST);
  const wanted = name ?? manifest.name;
  checkValue('The package name of installedVersion()', wanted, TEXT);
  const { cwd = '.', env = process.env } = checkOptions('installedVersion()', options, OPTIONS);
  const vendor = path.resolve(
    manifest.file === undefined ? cwd : path.dirname(manifest.file),
    env.COMPOSER_VENDOR_DIR || asString(manifest.config['vendor-dir'], 'vendor'),
  );
  const installed = dependencyVersion(vendor, wanted);
  if (installed !== undefined || !isSameName(wanted, manifest.name)) return installed;
  return manifest.version || rootVersion(vendor, manifest.name);
}

function resolveFile(
  location: string | undefined,
  { cwd = '.', env = process.env }: LoadOptions,
  fromManifest: (manifest: string) => string,
): string {
  const target = path.resolve(cwd, location ?? '.');
  if (location !== undefined && !isFolder(target)) return target;
  const manifest = path.resolve(target, env.COMPOSER?.trim() || 'composer.json');
  if (env.COMPOSER && isFolder(manifest)) {
    throw new UnreadableFileError(
      manifest,
      'COMPOSER names a folder. Set it to a manifest file, or unset it.',
    );
  }
  return fromManifest(manifest);
}

/** A global config that is absent or unreadable is skipped; a broken one is an error. */
function readGlobalConfig({ cwd = '.', env = process.env }: LoadOptions): JsonObject | undefined {
  const file = path.resolve(cwd, composerHome(env), 'config.json');
  try {
    return readObject(readText(file), file);
  } catch (error) {
    if (error instanceof UnreadableFileError) return undefined;
    throw error;
  }
}

function composerHome(env: NonNullable<LoadOptions['env']>): string {
  if (env.COMPOSER_HOME) return env.COMPOSER_HOME;
  if (process.platform === 'win32' && env.APPDATA) return path.join(env.APPDATA, 'Composer');
  const home = env.HOME || os.homedir();
  const usesXdg = Object.keys(env).some((name) => name.startsWith('XDG_')) || isFolder('/etc/xdg');
  const xdg = path.join(env.XDG_CONFIG_HOME || path.join(home, '.config'), 'composer');
  return usesXdg && isFolder(xdg) ? xdg : path.join(home, '.composer');
}
