import { posix } from 'node:path';
import picomatch from 'picomatch';
import { isFolderMode, SUBMODULE_MODE, SYMLINK_MODE } from '../../git/objects/formats.js';
import { isOutside, within } from '../../paths.js';
import { ATTRIBUTES_FILE, type Attributes, type ExportIgnore } from './export-ignore.js';
import { fileAt, itemAt, type Objects, type TreeItem } from './objects.js';

export interface Entry extends TreeItem {
  /** From the package's folder. */
  path: string;
}

export interface Listing {
  entries: ReadonlyMap<string, Entry>;
  /** Stands for all the rules that apply here, so that equal trees under equal rules need no comparing. */
  rules: string;
  /** Present once a `.gitattributes` here or above mentions `export-ignore`. */
  attributes?: Attributes;
}

/** Where a package lies in the repository that Packagist reads, and what is kept from that. */
export interface Location {
  objects: Objects;
  tree: string;
  folder: string;
  exclude: readonly string[];
}

const EMPTY: Listing = { entries: new Map(), rules: '' };
const MOST_LINKS = 16;

function below(folder: string, name: string): string {
  return folder === '.' ? name : `${folder}/${name}`;
}

export function isFolder({ mode }: TreeItem): boolean {
  return isFolderMode(mode);
}

export function isLink({ mode }: TreeItem): boolean {
  return mode === SYMLINK_MODE;
}

/** The files that users of a package receive. A folder is read only when something asks about it. */
export class Archive {
  private readonly listings = new Map<string, Promise<Listing>>();
  private readonly isExcluded: (path: string) => boolean;

  constructor(
    readonly location: Location,
    private readonly exportIgnore: ExportIgnore | undefined,
  ) {
    this.isExcluded = picomatch([...location.exclude], { dot: true, nonegate: true });
  }

  list(folder: string): Promise<Listing> {
    return this.listFromTop(posix.join(this.location.folder, folder));
  }

  /** What a path leads to, following symbolic links. Undefined if that is not in the archive. */
  async resolve(path: string, linksLeft = MOST_LINKS): Promise<Entry | undefined> {
    const names = path.split('/').filter((name) => name !== '' && name !== '.');
    let entry: Entry | undefined = { path: '.', mode: '40000', id: this.location.tree };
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
  async filesIn(entry: Entry): Promise<Entry[]> {
    if (!isFolder(entry)) return [entry];
    const { entries } = await this.list(entry.path);
    return (await Promise.all([...entries.values()].map((each) => this.filesIn(each)))).flat();
  }

  /** Every symbolic link in the archive. */
  async links(): Promise<Entry[]> {
    const top = await this.committed('.');
    const paths = top ? await this.location.objects.links(top.id) : [];
    const found = paths.map(async (path) =>
      (await this.list(posix.dirname(path))).entries.get(posix.basename(path)),
    );
    return (await Promise.all(found)).filter((entry) => entry !== undefined);
  }

  read({ id }: Entry): Promise<Buffer> {
    return this.location.objects.blob(id);
  }

  async targetOf(link: Entry): Promise<string> {
    return (await this.read(link)).toString();
  }

  /** What the commit has at a path, whether or not the archive keeps it. */
  async committed(path: string): Promise<TreeItem | undefined> {
    const { objects, tree, folder } = this.location;
    return isOutside(path) ? undefined : itemAt(objects, tree, posix.join(folder, path));
  }

  /** The archive as it would be if nothing were export-ignored. */
  withoutAttributes(): Archive {
    return new Archive(this.location, undefined);
  }

  private listFromTop(folder: string): Promise<Listing> {
    const listing = this.listings.get(folder) ?? this.readListing(folder);
    this.listings.set(folder, listing);
    return listing;
  }

  /** Above the package, only the way to it and the attributes matter, however many siblings lie beside it. */
  private relevantIn(folder: string, items: ReadonlyMap<string, TreeItem>): [string, TreeItem][] {
    const rest = within(folder, this.location.folder);
    if (rest === undefined || rest === '.') return [...items];
    return [ATTRIBUTES_FILE, ...rest.split('/', 1)].flatMap((name) => {
      const item = items.get(name);
      return item ? [[name, item]] : [];
    });
  }

  private async readListing(folder: string): Promise<Listing> {
    const { objects, tree, exclude } = this.location;
    const isTop = folder === '.';
    const parent = isTop
      ? { ...EMPTY, rules: JSON.stringify(exclude) }
      : await this.listFromTop(posix.dirname(folder));
    const own = isTop ? { mode: '40000', id: tree } : parent.entries.get(posix.basename(folder));
    if (!own || !isFolder(own)) return EMPTY;

    // A submodule is an empty folder in an archive.
    const items = this.relevantIn(folder, await objects.tree(own.id)).filter(
      ([name, { mode }]) => mode !== SUBMODULE_MODE && !this.isExcluded(below(folder, name)),
    );
    const [, rulesFile] = items.find(([name]) => name === ATTRIBUTES_FILE) ?? [];
    const content = rulesFile && (await fileAt(objects, own.id, ATTRIBUTES_FILE));
    let { attributes } = parent;
    if (content?.includes('export-ignore'))
      attributes ??= this.exportIgnore?.open(isTop ? content : undefined);
    if (content) attributes?.add(folder, content);
    const ignored = await attributes?.areIgnored(
      items.map(([name, item]) => below(folder, name) + (isFolder(item) ? '/' : '')),
    );
    const entries = items
      .filter((_, index) => !ignored?.[index])
      .map(([name, { mode, id }]): [string, Entry] => [
        name,
        { mode, id, path: within(this.location.folder, below(folder, name)) ?? '..' },
      ]);
    const rules = attributes ? `${parent.rules}/${rulesFile?.id ?? ''}` : parent.rules;
    return { entries: new Map(entries), rules, attributes };
  }
}
