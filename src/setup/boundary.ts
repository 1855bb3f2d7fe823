import fs from 'node:fs';
import path from 'node:path';
import { quote, UserError } from '../errors.js';

/** A folder that an install action may not leave, through `..` or through a symlink. */
export class Boundary {
  readonly root: string;

  constructor(
    root: string,
    private readonly name: 'package' | 'project',
  ) {
    this.root = fs.realpathSync.native(root);
  }

  /** Where a path really leads, whether or not anything is there yet. */
  resolve(file: string): string {
    const wanted = path.resolve(this.root, file);
    const real = realPath(wanted);
    const refuse = (fault: string): UserError =>
      new UserError(`${quote(this.relative(wanted))} ${fault}`);
    if (!real) throw refuse('leads through a broken symlink');

    const relative = path.relative(this.root, real);
    const parts = relative.split(path.sep);
    if (parts[0] === '..' || path.isAbsolute(relative)) {
      throw refuse(`leads outside the ${this.name}`);
    }
    const folders = parts.map((_, index) => path.join(this.root, ...parts.slice(0, index + 1)));
    if (parts.some(isGitName) || folders.some(isGitFolder)) throw refuse('leads into .git');
    return real;
  }

  relative(file: string): string {
    return path.relative(this.root, file).replaceAll(path.sep, '/') || '.';
  }

  /** Reads a text file; undefined when there is none. */
  readText(file: string): string | undefined {
    if (!entryAt(path.resolve(this.root, file))) return undefined;
    const real = this.resolve(file);
    return entryAt(real)?.isFile() ? fs.readFileSync(real, 'utf8') : undefined;
  }
}

/** What is at a path, without following a symlink there. */
export function entryAt(file: string): fs.Stats | undefined {
  try {
    return fs.lstatSync(file);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') return undefined;
    throw error;
  }
}

function realPath(file: string): string | undefined {
  if (entryAt(file)) return fs.existsSync(file) ? fs.realpathSync.native(file) : undefined;
  const parent = path.dirname(file) === file ? undefined : realPath(path.dirname(file));
  return parent && path.join(parent, path.basename(file));
}

/** Recognises `.git`, also in the other spellings that Windows and macOS take for it. */
function isGitName(name: string): boolean {
  return /^(\.git|git~1)[. ]*(:.*)?$/i.test(name.replace(/\p{Cf}/gu, ''));
}

/** Recognises a git directory by its content, since `.git` may point to a folder of any name. */
function isGitFolder(folder: string): boolean {
  return ['HEAD', 'objects', 'refs'].every((name) => fs.existsSync(path.join(folder, name)));
}
