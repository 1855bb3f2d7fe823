import fs from 'node:fs';
import path from 'node:path';
import { deflateSync } from 'node:zlib';
import type { Environment } from '../process/environment.js';
import type { Git } from '../process/git.js';
import {
  objectId,
  parseAnnotated,
  parseTree,
  type Annotated,
  type HashAlgorithm,
  type ObjectType,
  type TreeEntry,
} from './formats.js';
import { ObjectReader } from './object-reader.js';
import { buildPack, type PackedObject } from './pack.js';

/** Writes an object into a throw-away object directory, without the care that a user's clone gets from git. */
function writeLoose(directory: string, id: string, { type, content }: PackedObject): void {
  const file = path.join(directory, id.slice(0, 2), id.slice(2));
  if (fs.existsSync(file)) return;
  const stored = Buffer.concat([Buffer.from(`${type} ${content.length}\0`), content]);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  // Renamed into place, since git may be looking for it at this moment.
  fs.writeFileSync(`${file}.new`, deflateSync(stored, { level: 1 }));
  fs.renameSync(`${file}.new`, file);
}

const PACK_BYTES = 4 * 1024 * 1024;
/** Fewer objects than this are stored loose, so that packs do not pile up. */
const LOOSE_LIMIT = 20;
/** The same in a throw-away store, where loose objects take no process. */
const THROW_AWAY_LOOSE_LIMIT = 100;

/**
 * An object database, used through throw-away git directories: their refs are private, and reading
 * a missing object never makes a partial clone fetch it.
 */
export class ObjectStore {
  readonly reader: ObjectReader;
  private readonly git: Git;
  private readonly known = new Set<string>();
  private pending: (PackedObject & { id: string })[] = [];
  private pendingBytes = 0;
  private writing: Promise<unknown> = Promise.resolve();

  constructor(
    readonly algorithm: HashAlgorithm,
    readonly location: Environment,
    private readonly newGitDirectory: () => Git,
    /** Its object directory, if that is this run's own and is thrown away after it. */
    readonly throwAwayDirectory?: string,
  ) {
    this.git = this.privateGit();
    this.reader = new ObjectReader(this.git);
  }

  /** git on these objects, with no refs yet. */
  privateGit(): Git {
    return this.newGitDirectory().with(this.location);
  }

  idOf(type: ObjectType, content: Uint8Array): string {
    return objectId(this.algorithm, type, content);
  }

  /** Returns the id at once; git sees the object after `flush`. */
  write(type: ObjectType, content: Uint8Array): string {
    const id = this.idOf(type, content);
    if (this.known.has(id)) return id;
    this.known.add(id);
    this.pending.push({ id, type, content });
    this.pendingBytes += content.length;
    // A failure of this early write is kept in `writing`, and thrown by the final flush.
    if (this.pendingBytes > PACK_BYTES) this.flush().catch(() => undefined);
    return id;
  }

  async flush(): Promise<void> {
    const { pending, throwAwayDirectory } = this;
    this.pending = [];
    this.pendingBytes = 0;
    if (throwAwayDirectory !== undefined && pending.length < THROW_AWAY_LOOSE_LIMIT) {
      for (const object of pending) writeLoose(throwAwayDirectory, object.id, object);
    } else if (pending.length > 0) {
      const pack = buildPack(pending, this.algorithm);
      const args =
        pending.length < LOOSE_LIMIT ? ['unpack-objects', '-q'] : ['index-pack', '--stdin'];
      this.writing = this.writing.then(() => this.git.pipe(args, pack));
    }
    await this.writing;
  }

  /** Writes objects, and returns the ids of the commits among them once git sees them all. */
  async add(objects: readonly PackedObject[]): Promise<string[]> {
    const ids = objects.map(({ type, content }) => this.write(type, content));
    await this.flush();
    return ids.filter((_, index) => objects[index]?.type === 'commit');
  }

  async has(id: string): Promise<boolean> {
    return (await this.reader.read(id)) !== undefined;
  }

  /** Those of the objects that are not here. */
  async missing(ids: readonly string[]): Promise<string[]> {
    const found = await this.reader.readAll(ids);
    return ids.filter((_, index) => found[index] === undefined);
  }

  async entries(tree: string): Promise<TreeEntry[]> {
    return parseTree((await this.reader.require(tree)).content, this.algorithm);
  }

  async annotated(id: string): Promise<Annotated> {
    return parseAnnotated((await this.reader.require(id)).content);
  }

  async treeOf(commit: string): Promise<string> {
    return (await this.reader.require(`${commit}^{tree}`)).id;
  }

  async close(): Promise<void> {
    await Promise.allSettled([this.writing, this.reader.close()]);
  }
}
