import { posix } from 'node:path';
import { memoize } from '../../../concurrency.js';
import {
  FOLDER_MODE,
  isFolderMode,
  SUBMODULE_MODE,
  SYMLINK_MODE,
  type TreeEntry,
} from '../../../git/objects/formats.js';
import { MOST_LINKS, type Tree } from '../../../git/tree/tree.js';
import { isOutside, within } from '../../../paths.js';
import { ATTRIBUTES_FILE, type Attributes, type ExportIgnore } from './export-ignore.js';

export interface ArchiveEntry extends Pick<TreeEntry, 'mode' | 'id'> {
  /** From the package's folder. */
  path: string;
}

export interface Listing {
  entries: ReadonlyMap<string, ArchiveEntry>;
  /** Stands for all the rules that apply here, so that equal trees under equal rules need no comparing. */
  rules: string;
  /** Present once a `.gitattributes` here or above mentions `export-ignore`. */
  attributes?: Attributes;
}

/** Where a package lies in the repository that Packagist reads. */
export interface ArchivePlace {
  /** Without what `exclude` keeps from it. */
  tree: Tree;
  folder: string;
  /** The package's folder as it is committed. */
  committed: Tree;
}

const EMPTY: Listing = { entries: new Map(), rules: '' };

function below(folder: string, name: string): string {
  return folder === '.' ? name : `${folder}/${name}`;
}

export function isFolder({ mode }: { mode: string }): boolean {
  return isFolderMode(mode);
}

export function isLink({ mode }: { mode: string }): boolean {
  return mode === SYMLINK_MODE;
}

/** The files that users of a package receive. A folder is read only when something asks about it. */
export class PackageArchive {
  constructor(
    readonly location: ArchivePlace,
    private readonly exportIgnore: ExportIgnore | undefined,
  ) {}

  list(folder: string): Promise<Listing> {
    return this.listFromTop(posix.join(this.location.folder, folder));
  }

  /** What a path leads to, following symbolic links. Undefined if that is not in the archive. */
  async resolve(path: string, linksLeft = MOST_LINKS): Promise<ArchiveEntry | undefined> {
    const names = path.split('/').filter((name) => name !== '' && name !== '.');
    let entry: ArchiveEntry | undefined = {
      path: '.',
      mode: FOLDER_MODE,
      id: this.location.tree.id,
    };
    for (const name of names) {
      const folder: string = entry.path;
      if (!isFolder(entry) || (name === '..' && folder === '.')) return undefined;
      if (name === '..') entry = { ...entry, path: posix.dirname(folder) };
      else entry = (await this.list(folder)).entries.get(name);
      if (entry && isLink(entry)) {
        const target = await this.targetOf(entry);
        if (linksLeft === 0 || target.startsWith('/')) return undefined;
        entry = await this.resolve(below(folder, target), linksLeft - 1);
      }
      if (!entry) return undefined;
    }
    return entry;
  }

  /** Whether a path leads to a file, or to a folder that holds one. */
  async has(path: string): Promise<boolean> {
    const entry = await this.resolve(path);
    if (!entry || !isFolder(entry)) return entry !== undefined;
    const entries = [...(await this.list(entry.path)).entries.values()];
    if (!entries.every(isFolder)) return true;
    for (const each of entries) if (await this.has(each.path)) return true;
    return false;
  }

  /** The files and links at or below an entry. */
  async filesIn(entry: ArchiveEntry): Promise<ArchiveEntry[]> {
    if (!isFolder(entry)) return [entry];
    const { entries } = await this.list(entry.path);
    return (await Promise.all([...entries.values()].map((each) => this.filesIn(each)))).flat();
  }

  /** Every symbolic link in the archive. */
  async links(): Promise<ArchiveEntry[]> {
    const all = await this.location.committed.walk();
    const paths = all.filter(([, entry]) => isLink(entry)).map(([path]) => path);
    const found = paths.map(async (path) =>
      (await this.list(posix.dirname(path))).entries.get(posix.basename(path)),
    );
    return (await Promise.all(found)).filter((entry) => entry !== undefined);
  }

  read(entry: ArchiveEntry): Promise<Buffer> {
    return this.location.tree.contentOf(entry);
  }

  async targetOf(link: ArchiveEntry): Promise<string> {
    return (await this.read(link)).toString();
  }

  /** What the commit has at a path, whether or not the archive keeps it. */
  async committed(path: string): Promise<TreeEntry | undefined> {
    return isOutside(path)
      ? undefined
      : this.location.committed.entry(posix.join(path, '.').replace(/\/$/, ''));
  }

  /** The archive as it would be if nothing were export-ignored. */
  withoutAttributes(): PackageArchive {
    return new PackageArchive(this.location, undefined);
  }

  /** Above the package, only the way to it and the attributes matter, however many siblings lie beside it. */
  private relevantIn(folder: string, items: ReadonlyMap<string, TreeEntry>): [string, TreeEntry][] {
    const rest = within(folder, this.location.folder);
    if (rest === undefined || rest === '.') return [...items];
    return [ATTRIBUTES_FILE, ...rest.split('/', 1)].flatMap((name) => {
      const item = items.get(name);
      return item ? [[name, item]] : [];
    });
  }

  private readonly listFromTop = memoize(async (folder: string): Promise<Listing> => {
    const isTop = folder === '.';
    const parent = isTop ? EMPTY : await this.listFromTop(posix.dirname(folder));
    const isKept = isTop || parent.entries.has(posix.basename(folder));
    const own = isKept && (await this.location.tree.folder(folder));
    if (!own) return EMPTY;

    // A submodule is an empty folder in an archive.
    const items = this.relevantIn(folder, await own.entries()).filter(
      ([, { mode }]) => mode !== SUBMODULE_MODE,
    );
    const [, rulesFile] = items.find(([name]) => name === ATTRIBUTES_FILE) ?? [];
    const content = await own.read(ATTRIBUTES_FILE);
    let { attributes } = parent;
    if (content?.includes('export-ignore'))
      attributes ??= this.exportIgnore?.open(isTop ? content : undefined);
    if (content) attributes?.add(folder, content);
    const ignored = await attributes?.areIgnored(
      items.map(([name, item]) => below(folder, name) + (isFolder(item) ? '/' : '')),
    );
    const entries = items
      .filter((_, index) => !ignored?.[index])
      .map(([name, { mode, id }]): [string, ArchiveEntry] => [
        name,
        { mode, id, path: within(this.location.folder, below(folder, name)) ?? '..' },
      ]);
    const rules = attributes ? `${parent.rules}/${rulesFile?.id ?? ''}` : parent.rules;
    return { entries: new Map(entries), rules, attributes };
  });
}

/** A file or link that differs between two archives. One side is missing where it was added or removed. */
export interface ArchiveChange {
  before?: ArchiveEntry;
  after?: ArchiveEntry;
}

async function filesIn(
  archive: PackageArchive | undefined,
  entry: ArchiveEntry | undefined,
): Promise<ArchiveEntry[]> {
  return archive && entry ? archive.filesIn(entry) : [];
}

/** Compares the wanted files and folders of two archives, unless they are the same. Without `then`, all is new. */
export async function changesBetween(
  then: PackageArchive | undefined,
  now: PackageArchive,
  isWanted: (path: string) => boolean,
  folder = '.',
): Promise<ArchiveChange[]> {
  const [old, current] = await Promise.all([then?.list(folder), now.list(folder)]);
  const compare = async (name: string): Promise<ArchiveChange[]> => {
    const [before, after] = [old?.entries.get(name), current.entries.get(name)];
    const isSame = before?.id === after?.id && before?.mode === after?.mode;
    if (!isWanted(below(folder, name))) return [];
    if (before && after && isFolder(before) && isFolder(after)) {
      return isSame && old?.rules === current.rules
        ? []
        : changesBetween(then, now, isWanted, after.path);
    }
    if (isSame) return [];
    if (before && after && !isFolder(before) && !isFolder(after)) return [{ before, after }];
    const [removed, added] = await Promise.all([filesIn(then, before), filesIn(now, after)]);
    return [
      ...removed.filter(({ path }) => isWanted(path)).map((each) => ({ before: each })),
      ...added.filter(({ path }) => isWanted(path)).map((each) => ({ after: each })),
    ];
  };
  const names = new Set([...current.entries.keys(), ...(old?.entries.keys() ?? [])]);
  return (await Promise.all([...names].map(compare))).flat();
}
