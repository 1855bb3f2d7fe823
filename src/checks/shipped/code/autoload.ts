import { posix } from 'node:path';
import type { JsonObject } from '../../../manifest/json.js';
import { asObject, asString, asStrings, entriesOf } from '../../../manifest/json-values.js';
import { within } from '../../../paths.js';
import { shortName } from '../../../php/names.js';

interface NamespaceMapping {
  standard: 'psr-4' | 'psr-0';
  prefix: string;
  folder: string;
}

function clean(written: string): string {
  return posix.join('.', written.replaceAll('\\', '/')).replace(/\/$/, '');
}

/** Matches the paths at or below any of Composer's patterns, in which `*` and `**` are wildcards. */
function matcher(patterns: readonly string[]): (path: string) => boolean {
  const sources = patterns.map((pattern) =>
    clean(pattern)
      .replace(/^\.$/, '**')
      .replace(/[.+?^${}()|[\]\\]/g, '\\$&')
      .replace(/\*+/g, (stars) => (stars.length > 1 ? '.+' : '[^/]+')),
  );
  const expression = new RegExp(`^(${sources.join('|')})(/|$)`);
  return (path) => sources.length > 0 && expression.test(path);
}

/** Which files a manifest's `autoload` reaches, and where it looks for a class. */
export class AutoloadRules {
  /** The files that are always loaded. */
  readonly files: readonly string[];
  /** The files and folders that `classmap` scans, each up to its first wildcard. */
  readonly scanned: readonly string[];
  readonly isExcluded: (path: string) => boolean;
  private readonly isScanned: (path: string) => boolean;
  private readonly mappings: readonly NamespaceMapping[];
  private readonly targetFolder: string;

  constructor(manifest: JsonObject) {
    const autoload = asObject(manifest.autoload);
    const classmap = asStrings(autoload.classmap);
    this.files = asStrings(autoload.files).map(clean);
    this.scanned = classmap.map((path) => clean(path.replace(/(^|\/)[^/]*\*.*$/s, '')));
    this.isScanned = matcher(classmap);
    this.isExcluded = matcher(asStrings(autoload['exclude-from-classmap']));
    this.targetFolder = clean(asString(manifest['target-dir']));
    this.mappings = (['psr-4', 'psr-0'] as const).flatMap((standard) =>
      entriesOf(autoload[standard]).flatMap(([prefix, folders]) =>
        asStrings(folders).map((each) => ({ standard, prefix: `${prefix}`, folder: clean(each) })),
      ),
    );
  }

  /** Whether every class in a file can be loaded, whatever its name. */
  lists(path: string): boolean {
    if (this.files.includes(path)) return true;
    return /\.(php|inc)$/.test(path) && this.isScanned(path) && !this.isExcluded(path);
  }

  /** Whether a file is listed, or lies in a namespace's folder. */
  mayReach(path: string): boolean {
    const isMapped = this.mappings.some(({ folder }) => within(folder, path) !== undefined);
    return (isMapped && path.endsWith('.php')) || this.lists(path);
  }

  /** How a file is reached, as text that is equal under two manifests which treat it alike. */
  roleOf(path: string): string {
    const mappings = this.mappings.filter(({ folder }) => within(folder, path) !== undefined);
    return JSON.stringify([this.lists(path), mappings]);
  }

  /** Whether a class is in one of its namespaces, or could be in a listed file. */
  mayLoad(name: string): boolean {
    const listsFiles = this.files.length + this.scanned.length > 0;
    return listsFiles || this.mappings.some(({ prefix }) => name.startsWith(prefix));
  }

  /** Whether a class is under a prefix of the package's own. */
  claims(name: string): boolean {
    return this.mappings.some(({ prefix }) => prefix !== '' && name.startsWith(prefix));
  }

  /** Whether a class of the package's own has a file of its name in a folder of classes, but in the wrong one. */
  isAstray(name: string, path: string): boolean {
    const isAmongClasses = this.mappings.some(
      ({ standard, folder }) =>
        standard === 'psr-4' && /^([A-Z]\w*\/)*[^/]+$/.test(within(folder, path) ?? ''),
    );
    const isTemplate = /(^|\/)(Resources|Stubs?|Fixtures?|Templates?)\//.test(path);
    const isNamedAlike = posix.basename(path, '.php') === shortName(name);
    return (
      isNamedAlike &&
      isAmongClasses &&
      !isTemplate &&
      this.claims(name) &&
      !this.standardFor(name, path)
    );
  }

  /** The files in which Composer looks for a class. */
  pathsOf(name: string): string[] {
    return this.mappings
      .filter(({ prefix }) => name.startsWith(prefix))
      .map((mapping) => this.pathUnder(mapping, name));
  }

  /** The standard under which a file is the place for a class, letter case aside. */
  standardFor(name: string, path: string): NamespaceMapping['standard'] | undefined {
    return this.mappings.find(
      (mapping) =>
        name.toLowerCase().startsWith(mapping.prefix.toLowerCase()) &&
        this.pathUnder(mapping, name).toLowerCase() === path.toLowerCase(),
    )?.standard;
  }

  private pathUnder({ standard, prefix, folder }: NamespaceMapping, name: string): string {
    const inFolder = (rest: string): string =>
      posix.join(folder, `${rest.replaceAll('\\', '/')}.php`);
    if (standard === 'psr-4') return inFolder(name.slice(prefix.length));
    const path = inFolder(name.replace(/_(?!.*\\)/g, '/'));
    return within(this.targetFolder, path) ?? path;
  }
}
