import path from 'node:path';
import { withSlashes } from '../paths.js';
import { readScript } from '../php/script.js';
import { inPhpFile, PhpError } from '../php/syntax.js';
import { buildersIn, type Builder, type FluentClass } from '../php/values.js';

export interface AfeefaPackage {
  type: 'composer' | 'npm';
  /** Relative to the project's root, with forward slashes. */
  path: string;
  split?: string;
}

const PACKAGE: FluentClass = {
  name: 'Afeefa\\Component\\Package\\Package\\Package',
  factories: ['composer', 'npm'],
  setters: ['path', 'split'],
};

const REMEDY = `List the packages in composer-release.json instead, with your own folders and repositories:
{
  "packages": ["server/composer.json", "client/package.json"],
  "split-targets": { "server": "git@github.com:acme/server.git" }
}`;

/** The packages that an afeefa/package-manager `packages.php` lists. No PHP is run. */
export function readAfeefaPackages(
  source: string,
  place: { file: string; projectRoot: string },
): AfeefaPackage[] {
  const cwd = path.resolve(place.projectRoot);
  const file = path.resolve(cwd, place.file);
  const read = (): AfeefaPackage[] => {
    const { returned } = readScript(source, { file, cwd, fluent: PACKAGE });
    if (!returned) throw new PhpError(1, 'the file does not return its packages');
    return buildersIn(returned.value, PACKAGE, returned.line).map((entry) => toPackage(entry, cwd));
  };
  return inPhpFile(place.file, read, REMEDY);
}

function toPackage(entry: Builder, projectRoot: string): AfeefaPackage {
  const folder = path.resolve(projectRoot, withSlashes(entry.requiredText('path')));
  const split = entry.text('split');
  return {
    type: entry.factory === 'npm' ? 'npm' : 'composer',
    path: withSlashes(path.relative(projectRoot, folder)) || '.',
    ...(split ? { split } : {}),
  };
}
