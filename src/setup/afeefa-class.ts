import path from 'node:path';
import { quote, UserError } from '../errors.js';
import { sameName } from '../php/names.js';
import { readScript, type DeclaredClass, type Script } from '../php/script.js';
import { PhpError } from '../php/syntax.js';
import type { FluentClass } from '../php/values.js';
import type { Boundary } from './boundary.js';
import { isObject, valueAt } from './composer-json.js';

export const INSTALL_FILE = '.afeefa/package/install/install.php';

export const FILES: FluentClass = {
  name: 'Afeefa\\Component\\Package\\Files\\Files',
  factories: ['file', 'folder'],
  // afeefa/package-manager accepts writable(), and replacements in template(), and uses neither.
  setters: ['path', 'template', 'content', 'writable'],
};

/** The class that install.php returns, from that file or from where PSR-4 puts it. */
export function findInstallClass(source: Boundary, manifest: unknown, cwd: string): DeclaredClass {
  const load = (file: string): Script | undefined => {
    const text = source.readText(file);
    if (text === undefined) return undefined;
    const surroundings = { file: source.resolve(file), cwd, fluent: FILES };
    return inPhpFile(file, () => readScript(text, surroundings));
  };

  const script = load(INSTALL_FILE);
  return inPhpFile(INSTALL_FILE, () => {
    const { value, line = 1 } = script?.returned ?? {};
    if (typeof value !== 'string')
      throw new PhpError(line, 'the file does not return a class name');
    const name = value.replace(/^\\/, '');
    const classIn = (candidate?: Script): DeclaredClass | undefined =>
      candidate?.classes.find((declared) => sameName(declared.name, name));

    let found = classIn(script);
    for (const file of psr4Files(name, manifest)) found ??= classIn(load(file));
    if (found) return found;
    throw new PhpError(
      line,
      `the class ${quote(name)} is neither here nor in the package's PSR-4 folders`,
    );
  });
}

/** Gives a `PhpError` the name of its file. */
export function inPhpFile<Result>(file: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof PhpError)) throw error;
    throw new UserError(`${file}, line ${error.line}: ${error.message}`);
  }
}

function psr4Files(className: string, manifest: unknown): string[] {
  return ['autoload', 'autoload-dev']
    .map((section) => valueAt(manifest, section, 'psr-4'))
    .flatMap((prefixes) => (isObject(prefixes) ? Object.entries(prefixes) : []))
    .filter(([prefix]) => className.startsWith(prefix))
    .sort(([left], [right]) => right.length - left.length)
    .flatMap(([prefix, folders]) => {
      const file = `${className.slice(prefix.length).replaceAll('\\', '/')}.php`;
      const names = [folders].flat().filter((folder) => typeof folder === 'string');
      return names.map((folder) => path.posix.join(folder, file));
    });
}
