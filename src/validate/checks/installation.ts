import { quote } from '../../errors.js';
import { asObject, asString, stringsWithPaths, valueAt } from '../../manifest/json-values.js';
import type { JsonObject } from '../../manifest/json.js';
import { field, finding, type Findings } from '../finding.js';

/** Checks the fields that Composer acts on when it installs the package. */
export function* checkInstallation(manifest: JsonObject): Findings {
  yield* checkAutoload(manifest);
  yield* checkBinaries(manifest);
  yield* checkOrigins(manifest);
  yield* checkScripts(manifest);
}

// Composer applies none of this to `autoload-dev`.
function* checkAutoload(manifest: JsonObject): Findings {
  const autoload = asObject(manifest.autoload);
  for (const standard of ['psr-0', 'psr-4']) {
    if (asObject(autoload[standard])[''] === undefined) continue;
    const message = `An empty ${standard} prefix makes Composer search its folder for every class.`;
    const remedy = 'Name the namespace that the folder holds.';
    yield finding('autoload-empty-prefix', ['autoload', standard, ''], message, remedy);
  }
  for (const prefix of Object.keys(asObject(autoload['psr-4']))) {
    if (prefix === '' || prefix.endsWith('\\')) continue;
    const message = `The PSR-4 prefix ${quote(prefix)} does not end in a backslash.`;
    const remedy = `Write ${quote(`${prefix}\\`)}.`;
    yield finding('psr4-prefix', ['autoload', 'psr-4', prefix], message, remedy);
  }
  if (autoload['psr-4'] && asString(manifest['target-dir']).trim() !== '') {
    const message = '"target-dir" cannot be combined with PSR-4 autoloading.';
    yield finding('field-conflict', ['target-dir'], message, 'Delete "target-dir".');
  }
}

function* checkBinaries({ bin }: JsonObject): Findings {
  for (const [file, path] of stringsWithPaths(bin, ['bin'])) {
    if (!file.split(/[\\/]/).includes('..')) continue;
    const message = `The binary ${quote(file)} has a ".." in its path.`;
    yield finding('bin-parent', path, message, 'Name a file inside the package, without "..".');
  }
}

function* checkOrigins(manifest: JsonObject): Findings {
  const paths = ['source', 'dist'].flatMap((kind) =>
    ['url', 'reference'].map((key) => [kind, key]),
  );
  for (const path of paths) {
    const value = asString(valueAt(manifest, path));
    if (!value.trimStart().startsWith('-')) continue;
    const message = `${field(path)} is ${quote(value)}, which git would take for an option.`;
    yield finding('source-option', path, message, 'Delete the leading "-".');
  }
}

function* checkScripts(manifest: JsonObject): Findings {
  for (const section of ['scripts-descriptions', 'scripts-aliases']) {
    for (const name of Object.keys(asObject(manifest[section]))) {
      if (Object.hasOwn(asObject(manifest.scripts), name)) continue;
      const message = `"${section}" names the script ${quote(name)}, which does not exist.`;
      yield finding(
        'script-missing',
        [section, name],
        message,
        'Add the script, or delete the entry.',
      );
    }
  }
}
