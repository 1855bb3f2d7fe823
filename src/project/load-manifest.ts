import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { messageOf, quote, UserError } from '../errors.js';
import { decodeManifest } from '../manifest/decode.js';
import { JsonSyntaxError, MAX_BYTES, TOO_LARGE } from '../manifest/json-error.js';
import { asObjects, asString } from '../manifest/json-values.js';
import { isJsonObject, readJson, type JsonObject } from '../manifest/json.js';
import { readObject, UnreadableFileError, whileReading } from '../manifest/model/errors.js';
import { ComposerLock } from '../manifest/model/lock.js';
import { ComposerManifest } from '../manifest/model/manifest.js';

export interface LoadOptions {
  /** What relative paths start from; the current folder by default. */
  cwd?: string;
  /** Where `COMPOSER`, `COMPOSER_HOME` and the like are read; the process's own by default. */
  env?: Readonly<Record<string, string | undefined>>;
  /** `false` leaves out config.json in Composer's home. */
  globalConfig?: boolean;
}

/** Reads the given file or folder; by default the file that `COMPOSER` names, or composer.json. */
export function loadManifest(location?: string, options: LoadOptions = {}): ComposerManifest {
  const file = resolveFile(location, options, (manifest) => manifest);
  const text = readText(file);
  const global = options.globalConfig === false ? undefined : readGlobalConfig(options);
  return ComposerManifest.parse(text, { file, global });
}

/** Reads the given file, or the lock that belongs to the manifest of the given or current folder. */
export function loadLock(location?: string, options: LoadOptions = {}): ComposerLock {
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
  options: LoadOptions & { kind?: 'manifest' | 'lock' } = {},
): ComposerManifest | ComposerLock {
  const extension = path.extname(file).toLowerCase();
  if (!options.kind && extension !== '.json' && extension !== '.lock') {
    throw new UserError(
      `${quote(file)} ends in neither .json nor .lock. Pass kind: "manifest" or kind: "lock".`,
    );
  }
  const isLock = options.kind ? options.kind === 'lock' : extension === '.lock';
  return isLock ? loadLock(file, options) : loadManifest(file, options);
}

/** Writes the text, by default to where it was read from. */
export function saveComposerFile(
  document: ComposerManifest | ComposerLock,
  file = document.file,
): void {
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
 * is the default, the declared version stands in when it is not installed there.
 */
export function installedVersion(
  manifest: ComposerManifest,
  name = manifest.name,
  { cwd = '.', env = process.env }: Omit<LoadOptions, 'globalConfig'> = {},
): string | undefined {
  const folder = manifest.file === undefined ? cwd : path.dirname(manifest.file);
  const vendor = env.COMPOSER_VENDOR_DIR || asString(manifest.config['vendor-dir'], 'vendor');
  const isWanted = (other: string): boolean => other.toLowerCase() === name.toLowerCase();
  const installed = readInstalled(path.resolve(folder, vendor, 'composer', 'installed.json'));
  const version = installed.find((entry) => isWanted(asString(entry.name)))?.version;
  return asString(version, isWanted(manifest.name) ? manifest.version : '') || undefined;
}

function readInstalled(file: string): JsonObject[] {
  if (!fs.existsSync(file)) return [];
  const content = whileReading(file, () => readJson(readText(file)));
  // Composer 1 wrote the bare list.
  return asObjects(isJsonObject(content) ? content.packages : content);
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

function isFolder(location: string): boolean {
  return fs.existsSync(location) && fs.statSync(location).isDirectory();
}
