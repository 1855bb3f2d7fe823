import fs from 'node:fs';
import path from 'node:path';
import type { Git } from '../process/git.js';
import type { ObjectStore } from '../objects/object-store.js';
import { parseAnnotated } from '../objects/formats.js';
import type { Connection } from './connection.js';
import type { FetchRequest } from './http/smart-http.js';
import { RemoteError } from './remote-error.js';
import type { Remote } from './remote.js';

/** Fetches all history. Unlike --unshallow, it also works where the history is complete already. */
export const UNLIMITED_DEPTH = 2 ** 31 - 1;

/** What is fetched is thrown away after the run, so it is neither unpacked nor forced to disk. */
const THROW_AWAY_CONFIG = [
  ['fetch.unpackLimit', '1'],
  ['core.fsync', 'none'],
] as const;

/** What a fetch of commits leaves out: their files, or their trees too. */
type Filter = 'blob:none' | 'tree:0';

function shallowFileOf({ env }: Git): string {
  return path.join(env.GIT_DIR ?? '', 'shallow');
}

/** Fetches parts of one remote repository into a store: history without its files, or single trees and files. */
export class Download {
  /** The commits that came without git, and that the remote therefore is known to hold. */
  readonly received = new Set<string>();
  private readonly directories: Git[] = [];
  private forCommits: Remote | undefined;

  constructor(
    private readonly objects: ObjectStore,
    private readonly remoteFor: (git: Git) => Remote,
    /** The connection to try without git first. */
    private readonly connection?: Connection,
  ) {}

  /** Fetches objects where that takes no git. False if it does. */
  async withoutGit(request: FetchRequest): Promise<boolean> {
    const { connection } = this;
    const objects = await connection?.retrying(async () => connection.http?.fetch(request));
    for (const id of await this.objects.add(objects ?? [])) this.received.add(id);
    return objects !== undefined;
  }

  /** Fetches files, trees, or with a `depth` commits. A tree comes with the trees below it, and no files. */
  async named(wants: readonly string[], depth?: number): Promise<void> {
    if (await this.withoutGit({ wants, depth, filter: 'blob:none' })) return;
    const flags = depth === undefined ? [] : [`--depth=${depth}`];
    // Uses a new git directory, since one that has fetched a commit would not ask for its trees.
    await this.withGit(this.newRemote().fetchFiltered(wants, flags, 'blob:none'));
  }

  /** Fetches the commits up to `depth` behind branch tips or tags. A server that can filter sends no files. */
  async commits(ids: readonly string[], depth: number, filter: Filter = 'tree:0'): Promise<void> {
    if (await this.withoutGit({ wants: ids, depth, filter })) return;
    this.forCommits ??= this.newRemote();
    await this.withGit(this.forCommits.fetchFiltered(ids, [`--depth=${depth}`], filter));
  }

  /** Tells another git directory of the store where the fetched history is cut off. */
  async markCutOff(git: Git): Promise<void> {
    const files = this.directories.map(shallowFileOf).filter((file) => fs.existsSync(file));
    const listed = files.flatMap((file) => fs.readFileSync(file, 'utf8').match(/\w+/g) ?? []);
    const commits = await this.objects.reader.requireAll([
      ...new Set([...listed, ...this.received]),
    ]);
    const parents = commits.map(({ content }) => parseAnnotated(content).header('parent'));
    const missing = new Set(
      await this.objects.missing(parents.flat().filter((id) => !this.received.has(id))),
    );
    const cutOff = commits.filter((_, index) => parents[index]?.some((id) => missing.has(id)));
    if (cutOff.length > 0)
      fs.writeFileSync(shallowFileOf(git), cutOff.map(({ id }) => `${id}\n`).join(''));
    else fs.rmSync(shallowFileOf(git), { force: true });
  }

  /** Adds to a failure of git what the server said when git took over. */
  private withGit(fetch: Promise<void>): Promise<void> {
    const said = this.connection?.http?.unheard;
    return fetch.catch((error: unknown) => {
      throw error instanceof RemoteError ? error.withWords(said) : error;
    });
  }

  private newRemote(): Remote {
    // With the source in view, git would offer its private commit ids to the remote as "haves".
    const git = this.objects
      .privateGit()
      .with({ GIT_ALTERNATE_OBJECT_DIRECTORIES: undefined }, THROW_AWAY_CONFIG);
    this.directories.push(git);
    return this.remoteFor(git);
  }
}
