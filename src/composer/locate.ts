import fs from 'node:fs';
import path from 'node:path';
import { quote } from '../errors.js';
import { ComposerNotFoundError } from './errors.js';

export interface Search {
  binary?: string;
  cwd: string;
  env: Record<string, string | undefined>;
}

const WINDOWS = process.platform === 'win32';
const HOW_TO_INSTALL =
  'Install PHP and Composer (https://getcomposer.org/download/); in a workflow, add a shivammathur/setup-php step before this one.';

/** The program that runs Composer, followed by its first argument if that is `php`. */
export function locateComposer(search: Search): string[] {
  const file = candidates(search).find((candidate) => isPhp(candidate) || isExecutable(candidate));
  if (!file) {
    throw new ComposerNotFoundError(
      search.binary
        ? `The Composer binary ${quote(search.binary)} is neither an executable nor a phar, seen from ${quote(search.cwd)}. Correct the path, or leave it out to search PATH. ${HOW_TO_INSTALL}`
        : `Composer was not found in Composer's home, on PATH, or as composer.phar in ${quote(search.cwd)}. ${HOW_TO_INSTALL}`,
    );
  }
  if (isExecutable(file) && !isPhar(file)) return [file];

  const php = onPath([WINDOWS ? 'php.exe' : 'php'], search).find(isExecutable);
  if (php) return [php, file];
  throw new ComposerNotFoundError(
    `${quote(file)} needs php, which is not on PATH. ${HOW_TO_INSTALL}`,
  );
}

function candidates(search: Search): string[] {
  const { binary, cwd, env } = search;
  if (binary) {
    const isBareName = path.basename(binary) === binary;
    return [path.resolve(cwd, binary), ...(isBareName ? onPath([binary], search) : [])];
  }
  const home = env.COMPOSER_HOME;
  // composer.bat would need a shell, so on Windows the phar beside it is taken.
  const names = [...(WINDOWS ? ['composer.exe'] : []), 'composer', 'composer.phar'];
  return [
    ...(home ? names.map((name) => path.resolve(cwd, home, name)) : []),
    ...onPath(names, search),
    path.join(cwd, 'composer.phar'),
  ];
}

function onPath(names: string[], { cwd, env }: Search): string[] {
  const key = WINDOWS ? Object.keys(env).find((name) => name.toUpperCase() === 'PATH') : 'PATH';
  const folders = (env[key ?? 'PATH'] ?? '').split(path.delimiter).filter(Boolean);
  return folders.flatMap((folder) => names.map((name) => path.resolve(cwd, folder, name)));
}

function isPhar(file: string): boolean {
  return file.toLowerCase().endsWith('.phar');
}

function isExecutable(file: string): boolean {
  if (WINDOWS) return /\.exe$/i.test(file) && hasAccess(file, fs.constants.F_OK);
  return hasAccess(file, fs.constants.X_OK);
}

/** A phar is often saved as plain `composer`, and then shows what it is in its first line. */
function isPhp(file: string): boolean {
  if (!hasAccess(file, fs.constants.R_OK)) return false;
  if (isPhar(file)) return true;
  const head = Buffer.alloc(128);
  const descriptor = fs.openSync(file, 'r');
  try {
    fs.readSync(descriptor, head);
  } finally {
    fs.closeSync(descriptor);
  }
  return /^(#!.*\n)?<\?php/.test(head.toString().replaceAll('\r', ''));
}

function hasAccess(file: string, mode: number): boolean {
  try {
    fs.accessSync(file, mode);
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}
