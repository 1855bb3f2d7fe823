import { attemptEach } from '../concurrency.js';
import { quote, UserError } from '../errors.js';
import type { Files } from '../files.js';
import { Author } from '../git/signing/commit-writer.js';
import type { Clone, Connections } from '../git/clone.js';
import { CommitFiles } from '../git/commit-files.js';
import type { SigningKey } from '../git/signing/signing.js';
import { joinPath, within } from '../paths.js';
import type { Layout } from '../project/layout.js';
import type { Mirror } from '../project/project.js';
import type { MirrorRemote } from '../split/mirror/mirror-remote.js';
import type { MirrorRemotes } from '../split/mirror/mirror-remotes.js';
import type { Context } from './context.js';
import type { SourceTools } from '../split/source/source-tools.js';

/** The repositories of one run, opened, with the means to reach their remotes. */
export interface Workspace extends Context {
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
}

export function allClones({ main, linked }: Workspace): Clone[] {
  return [main, ...linked];
}

function findPlace(
  workspace: Workspace,
  path: string,
): { clone: Clone; inner: string } | undefined {
  for (const clone of allClones(workspace)) {
    const inner = within(clone.path, path);
    if (inner !== undefined) return { clone, inner };
  }
  return undefined;
}

/** The repository that holds a path, and the path inside it. */
export function placeOf(workspace: Workspace, path: string): { clone: Clone; inner: string } {
  const place = findPlace(workspace, path);
  if (place) return place;
  throw new UserError(
    `${quote(path)} lies outside the repositories being released. Correct its path.`,
  );
}

export function openMirror(workspace: Workspace, mirror: Mirror): MirrorRemote {
  return workspace.mirrors.open(mirror, placeOf(workspace, mirror.folder).clone);
}

/** Contacts the mirrors, and returns the failure of each that cannot be used. */
export async function connectMirrors(
  workspace: Workspace,
  mirrors: readonly Mirror[],
): Promise<Map<Mirror, unknown>> {
  const failures = await attemptEach(mirrors, async (mirror) =>
    openMirror(workspace, mirror).connect(),
  );
  workspace.signal.throwIfAborted();
  return failures;
}

/** What it takes to split one repository for its mirrors. */
export function splitTools(workspace: Workspace, clone: Clone): SourceTools {
  const { mirrors, connections } = workspace;
  return {
    clone,
    objects: mirrors.storeOf(clone),
    author: authorIn(workspace, clone),
    network: connections.network,
  };
}

export function authorIn({ settings, signingKey }: Workspace, { repository }: Clone): Author {
  return new Author(repository, settings.author, signingKey);
}

/** The files of the given commits as one tree; a repository that is not named is read at HEAD. */
export async function filesAt(
  workspace: Workspace,
  commits: readonly { path: string; commit: string }[] = [],
): Promise<Files> {
  const trees = new Map<Clone, Files>();
  for (const clone of allClones(workspace)) {
    const commit = commits.find(({ path }) => path === clone.path)?.commit;
    trees.set(clone, await CommitFiles.of(clone, commit ?? clone.repository.head));
  }
  // The folders between the repositories exist only on disk.
  const route = <T>(path: string, ask: (files: Files, inner: string) => T): T => {
    const place = findPlace(workspace, path);
    const tree = place && trees.get(place.clone);
    return tree ? ask(tree, place.inner) : ask(workspace.disk, path);
  };
  return {
    kind: (path) => route(path, (files, inner) => files.kind(inner)),
    list: (path) => route(path, (files, inner) => files.list(inner)),
    read: (path) => route(path, (files, inner) => files.read(inner)),
  };
}

/** The `commit-paths` that lie in a repository, as seen from its root. */
export function commitPathsIn({ path }: Clone, { settings, layout }: Workspace): string[] {
  return settings.commitPaths.flatMap(
    (each) => within(path, joinPath(layout.directory, each)) ?? [],
  );
}
