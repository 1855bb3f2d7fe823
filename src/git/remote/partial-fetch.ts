import fs from 'node:fs';
import path from 'node:path';
import type { Git } from '../process/git.js';
import type { ObjectStore } from '../objects/object-store.js';
import type { Remote } from './remote.js';

/** Fetches all history. Unlike --unshallow, it also works where the history is complete already. */
export const UNLIMITED_DEPTH = 2 ** 31 - 1;

/** What is fetched is thrown away after the run, so it is neither unpacked nor forced to disk. */
const THROW_AWAY_CONFIG = [
  ['fetch.unpackLimit', '1'],
  ['core.fsync', 'none'],
] as const;

function shallowFileOf({ env }: Git): string {
  return path.join(env.GIT_DIR ?? '', 'shallow');
}

/** Fetches parts of one remote repository into a store: history without its files, or one commit's files. */
export class Download {
  private readonly directories: Git[] = [];
  private forCommits: Remote | undefined;

  constructor(
    private readonly objects: ObjectStore,
    private readonly remoteFor: (git: Git) => Remote,
  ) {}

  /** Fetches a commit with all its files, and none of its history. */
  files(id: string): Promise<void> {
    // Uses a new git directory, since one that has fetched the commit would not ask for its files.
    return this.newRemote().fetch([id], ['--depth=1']);
  }

  /** Fetches the commits up to `depth` behind branch tips or tags. A server that can filter sends no files. */
  commits(ids: readonly string[], depth: number, given?: string): Promise<void> {
    // The trees of the first tips tell a push which files the remote has already.
    const filter = given ?? (this.forCommits ? 'tree:0' : 'blob:none');
    this.forCommits ??= this.newRemote();
    return this.forCommits.fetchFiltered(ids, [`--depth=${depth}`], filter);
  }

  /** Tells another git directory of the store where the fetched history is cut off. */
  async markCutOff(git: Git): Promise<void> {
    const files = this.directories.map(shallowFileOf).filter((file) => fs.existsSync(file));
    const ids = new Set(files.flatMap((file) => fs.readFileSync(file, 'utf8').match(/\w+/g) ?? []));
    const cutOff: string[] = [];
    for (const id of ids) {
      const parents = (await this.objects.annotated(id)).header('parent');
      if ((await this.objects.missing(parents)).length > 0) cutOff.push(`${id}\n`);
    }
    if (cutOff.length > 0) fs.writeFileSync(shallowFileOf(git), cutOff.join(''));
    else fs.rmSync(shallowFileOf(git), { force: true });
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
