import { attemptEach } from '../concurrency.js';
import { quote, UserError } from '../errors.js';
import type { Files } from '../files.js';
import type { Clone, Connections } from '../git/clone.js';
import { CommitWriter } from '../git/signing/commit-writer.js';
import type { SigningKey } from '../git/signing/signing.js';
import type { Tree } from '../git/tree/tree.js';
import type { HostApi } from '../hosting/find-host.js';
import { joinPath, within } from '../paths.js';
import type { Layout } from '../project/layout.js';
import type { Mirror } from '../project/project.js';
import type { MirrorRemote, MirrorRemotes } from '../split/mirror/mirror-remote.js';
import type { SourceTools } from '../split/source/publication.js';
import type { Context } from './context.js';

/** The repositories of one run, opened, with the means to reach their remotes. */
export interface Repositories extends Context {
  layout: Layout;
  /** The project's own repository. */
  main: Clone;
  linked: readonly Clone[];
  /** The branch being released from; undefined when HEAD is detached. */
  branch: string | undefined;
  connections: Connections;
  mirrors: MirrorRemotes;
  signingKey: SigningKey | undefined;
  disk: Files;
  /** The run publishes nothing. */
  isReport: boolean;
  /** What kind of host a server is. Each is asked at most once. */
  hostAt: (serverUrl: string) => Promise<HostApi>;
}

export function allClones({ main, linked }: Repositories): Clone[] {
  return [main, ...linked];
}

function findPlace(
  repositories: Repositories,
  path: string,
): { clone: Clone; inner: string } | undefined {
  for (const clone of allClones(repositories)) {
    const inner = within(clone.path, path);
    if (inner !== undefined) return { clone, inner };
  }
  return undefined;
}

/** The repository that holds a path, and the path inside it. */
export function placeOf(repositories: Repositories, path: string): { clone: Clone; inner: string } {
  const place = findPlace(repositories, path);
  if (place) return place;
  throw new UserError(
    `${quote(path)} lies outside the repositories being released. Correct its path.`,
  );
}

export function openMirror(repositories: Repositories, mirror: Mirror): MirrorRemote {
  return repositories.mirrors.open(mirror, placeOf(repositories, mirror.folder).clone);
}

/** Contacts the mirrors, and returns the failure of each that cannot be used. */
export async function connectMirrors(
  repositories: Repositories,
  mirrors: readonly Mirror[],
): Promise<Map<Mirror, unknown>> {
  const failures = await attemptEach(mirrors, async (mirror) =>
    openMirror(repositories, mirror).connect(),
  );
  repositories.signal.throwIfAborted();
  return failures;
}

/** What it takes to split one repository for its mirrors. */
export function splitTools(repositories: Repositories, clone: Clone): SourceTools {
  return {
    clone,
    objects: clone.overlay(),
    author: authorIn(repositories, clone),
    network: repositories.connections.network,
  };
}

export function authorIn(
  { settings, signingKey, isReport }: Repositories,
  { repository }: Clone,
): CommitWriter {
  return new CommitWriter(repository, settings.author, signingKey, isReport);
}

/** A commit for some of the repositories, by path. One that is not named is at HEAD. */
export type Commits = readonly { path: string; commit: string }[];

/** What the repositories hold at one time: as a project's files, and as a tree of each. */
export interface Content {
  files: Files;
  treeOf(clone: Clone): Promise<Tree>;
}

export async function contentAt(repositories: Repositories, commits: Commits): Promise<Content> {
  const treeOf = (clone: Clone): Promise<Tree> =>
    clone.treeAt(commits.find(({ path }) => path === clone.path)?.commit ?? clone.repository.head);
  const trees = new Map<Clone, Files>();
  for (const clone of allClones(repositories))
    trees.set(clone, await (await treeOf(clone)).files());
  // The folders between the repositories exist only on disk.
  const route = <T>(path: string, ask: (files: Files, inner: string) => T): T => {
    const place = findPlace(repositories, path);
    const tree = place && trees.get(place.clone);
    return tree ? ask(tree, place.inner) : ask(repositories.disk, path);
  };
  const files: Files = {
    kind: (path) => route(path, (each, inner) => each.kind(inner)),
    list: (path) => route(path, (each, inner) => each.list(inner)),
    read: (path) => route(path, (each, inner) => each.read(inner)),
    resolve: (path) => trees.get(repositories.main)?.resolve?.(path) ?? path,
  };
  return { files, treeOf };
}

export async function filesAt(repositories: Repositories, commits: Commits = []): Promise<Files> {
  return (await contentAt(repositories, commits)).files;
}

/** The `commit-paths` that lie in a repository, as seen from its root. */
export function commitPathsIn({ path }: Clone, { settings, layout }: Repositories): string[] {
  return settings.commitPaths.flatMap(
    (each) => within(path, joinPath(layout.directory, each)) ?? [],
  );
}
