import { posix } from 'node:path';
import { addTo } from '../../../collections.js';
import { once } from '../../../concurrency.js';
import { sameName, shortName } from '../../../php/names.js';
import { NEWER_FUNCTIONS } from '../../../php/outline/novelties.js';
import type { ClassOutline, Outline } from '../../../php/outline/types.js';
import { isFolder, isLink, type ArchiveEntry, type PackageArchive } from '../archive/archive.js';
import type { AutoloadRules } from './autoload.js';
import { textIn, textOf, type Outlines } from './outlines.js';

/** A file that `autoload` reaches. */
export interface CodeFile {
  path: string;
  outline: Outline;
  /** Those of its classes that can be loaded by name, and are no tests. */
  classes: ClassOutline[];
  /** The class that it is named after, where that has the package's prefix but not the folder's namespace. */
  stray?: ClassOutline;
}

/** A class; the name that it is an alias of; or `unreadable` where it may exist and nothing more is known. */
export type Found = ClassOutline | { aliasOf: string } | 'unreadable';

/** `Test` alone is left out, since such folders hold helpers for the users' own tests. */
const TEST_FOLDER = /(^|\/)([Tt]ests|test)\//;
const POLYFILL = /stub|polyfill|compat|bootstrap/i;
const LOADS_MORE = /^[^*/#\n]*\b(require|include)(_once)?\b/m;
/** Only looks ahead to the name, since a comment that ends in "class" may come just before a declaration. */
const MAY_DECLARE = /\b(?:class|interface|trait|enum)(?=\s+([^\s{:]+))/gi;

/** Whether a class or function stands in for one that PHP itself may have. */
export function isPolyfill(name: string, path: string): boolean {
  return !name.includes('\\') && (POLYFILL.test(path) || NEWER_FUNCTIONS.has(name));
}

export function isInTests(path: string): boolean {
  return TEST_FOLDER.test(path);
}

function isTest({ name, parent }: ClassOutline): boolean {
  return parent === undefined ? name.endsWith('Test') : /Test(Case)?$/.test(parent);
}

/** Whether a file's text may declare the class that its path stands for. */
function mayDeclareOwnClass(path: string, text: string): boolean {
  const name = posix.basename(path, '.php').toLowerCase();
  return [...text.matchAll(MAY_DECLARE)].some(([, word = '']) => word.toLowerCase().includes(name));
}

/** How a file supplies a class, if it does. */
export function declarationIn({ classes, aliases }: Outline, name: string): Found | undefined {
  const [declared, again] = classes.filter((each) => sameName(each.name, name));
  const alias = aliases.find((each) => sameName(each.alias ?? '', name));
  // Which of several declarations holds is decided when the code runs.
  if (again || (alias && declared)) return 'unreadable';
  if (!alias) return declared;
  return alias.original === undefined ? 'unreadable' : { aliasOf: alias.original };
}

/** The PHP of an archive that its `autoload` reaches. Files are parsed only when something asks. */
export class Code {
  constructor(
    private readonly archive: PackageArchive,
    readonly autoload: AutoloadRules,
    private readonly outlines: Outlines,
  ) {}

  /** Every file in the archive that may be code. */
  readonly allEntries = once(async () => {
    const entries = await this.filesAt(['.']);
    return entries.filter((entry) => this.mayBeCode(entry));
  });

  /** Parses those of the entries that are code. Tests, and files that do not parse, are left out. */
  async read(entries: readonly ArchiveEntry[]): Promise<CodeFile[]> {
    const files = entries.filter((each) => this.mayBeCode(each)).map((each) => this.readOne(each));
    return (await Promise.all(files)).filter((file) => file !== undefined);
  }

  /** The files that may use one of these classes, going by their text. None is parsed. */
  async mentioning(names: readonly string[]): Promise<ArchiveEntry[]> {
    if (names.length === 0) return [];
    // However a name is imported, its last two parts are written somewhere.
    const wanted = names.map((name) => name.split('\\').slice(-2));
    return (await this.texts())
      .filter(({ text }) => wanted.some((words) => words.every((word) => text.includes(word))))
      .map(({ entry }) => entry);
  }

  /** Whether Composer would find a file for a class. */
  async holds(name: string): Promise<boolean> {
    if ((await this.mappedFiles(name)).length > 0) return true;
    const listed = (await this.listedFiles(name)).filter(({ path }) => !isPolyfill(name, path));
    return (await this.findIn(listed, name)) !== undefined;
  }

  async find(name: string): Promise<Found | undefined> {
    const mapped = await this.findIn(await this.mappedFiles(name), name);
    return mapped ?? this.findIn(await this.listedFiles(name), name);
  }

  /** Whether a file that is always loaded makes aliases whose names are computed. */
  async hasComputedAliases(): Promise<boolean> {
    const files = await this.read(await this.filesAt(this.autoload.files));
    return files.some(({ outline }) => outline.aliases.some(({ alias }) => alias === undefined));
  }

  /** The functions that are always loaded, in lower case. Undefined where there may be others. */
  readonly functions = once(async (): Promise<Set<string> | undefined> => {
    const names = new Set<string>();
    for (const entry of await this.filesAt(this.autoload.files)) {
      const outline = await this.outlines.of(this.archive, entry);
      if (!outline || LOADS_MORE.test(await textOf(this.archive, entry))) return undefined;
      for (const { name } of outline.functions) names.add(name.toLowerCase());
    }
    return names;
  });

  /** The path and text of every file that may be code. */
  async texts(): Promise<{ entry: ArchiveEntry; text: string }[]> {
    const entries = await this.allEntries();
    return Promise.all(
      entries.map(async (entry) => ({ entry, text: await textOf(this.archive, entry) })),
    );
  }

  private mayBeCode(entry: ArchiveEntry): boolean {
    const { path } = entry;
    const isLeftOut = isLink(entry) || isInTests(path) || this.autoload.isExcluded(path);
    return !isLeftOut && this.autoload.mayReach(path);
  }

  private async readOne(entry: ArchiveEntry): Promise<CodeFile | undefined> {
    const { path } = entry;
    const isListed = this.autoload.lists(path);
    // Spares the parser data files and templates, which can be many and large.
    const bytes = isListed ? undefined : await this.archive.read(entry);
    if (bytes && !mayDeclareOwnClass(path, textIn(bytes))) return undefined;
    const outline = await this.outlines.of(this.archive, entry, bytes);
    if (!outline) return undefined;
    const loadable = outline.classes.filter(
      ({ name }) => isListed || this.autoload.standardFor(name, path),
    );
    const classes = loadable.filter((each) => !isTest(each));
    const isCode = classes.length > 0 || (isListed && loadable.length === 0);
    if (isCode) return { path, outline, classes };
    const stray = outline.classes.find(
      (each) => !isTest(each) && this.autoload.isAstray(each.name, path),
    );
    return stray && { path, outline, classes, stray };
  }

  private async findIn(entries: readonly ArchiveEntry[], name: string): Promise<Found | undefined> {
    for (const entry of entries) {
      const outline = await this.outlines.of(this.archive, entry);
      const found = outline ? declarationIn(outline, name) : 'unreadable';
      if (found) return found;
      // Such a file loads another one, which makes the alias.
      if (outline?.guarded.length && outline.stubs.some((each) => sameName(each, name)))
        return 'unreadable';
    }
    return undefined;
  }

  private async filesAt(paths: readonly string[]): Promise<ArchiveEntry[]> {
    const files = paths.map(async (path) => {
      const entry = await this.archive.resolve(path);
      return entry ? this.archive.filesIn(entry) : [];
    });
    return (await Promise.all(files)).flat();
  }

  private async mappedFiles(name: string): Promise<ArchiveEntry[]> {
    const paths = this.autoload.pathsOf(name);
    const entries = await Promise.all(paths.map((path) => this.archive.resolve(path)));
    return entries.filter(
      (entry): entry is ArchiveEntry => entry !== undefined && !isFolder(entry),
    );
  }

  private async listedFiles(name: string): Promise<ArchiveEntry[]> {
    return (await this.listedByWord()).get(shortName(name).toLowerCase()) ?? [];
  }

  /** The files of `classmap` and `files`, by each short name that their text may declare or alias. */
  private readonly listedByWord = once(async () => {
    const { files, scanned } = this.autoload;
    const entries = await this.filesAt([...files, ...scanned]);
    const index = new Map<string, ArchiveEntry[]>();
    const indexed = entries
      .filter((entry) => !isLink(entry) && this.autoload.lists(entry.path))
      .map(async (entry) => {
        const text = (await textOf(this.archive, entry)).toLowerCase();
        const declared = [...text.matchAll(MAY_DECLARE)].map(([, word = '']) => word);
        const aliased = text.includes('class_alias') ? (text.match(/\w+/g) ?? []) : [];
        return { entry, words: new Set([...declared, ...aliased]) };
      });
    for (const { entry, words } of await Promise.all(indexed)) {
      for (const word of words) addTo(index, word, entry);
    }
    return index;
  });
}
