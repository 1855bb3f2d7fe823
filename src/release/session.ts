import type { Files } from '../files.js';
import type { Author } from '../git/author.js';
import type { Clone, Connections } from '../git/clone.js';
import { CommitFiles } from '../git/commit-files.js';
import { isOutside, within } from '../paths.js';
import type { TagNames } from '../version/tag-names.js';
import type { Version } from '../version/version.js';
import type { ReleaseOptions, RunContext } from './options.js';
import type { Project } from './project.js';
import type { Surroundings } from './surroundings.js';

/** The repositories of one run, with all that is needed to act on them. */
export interface Session extends Surroundings {
  options: ReleaseOptions;
  run: RunContext;
  /** The working directory, relative to the main repository's root. */
  directory: string;
  main: Clone;
  siblings: readonly Clone[];
  /** The branch being released from; undefined when HEAD is detached. */
  branch: string | undefined;
  tagNames: TagNames;
  connections: Connections;
  disk: Files;
  authorFor: (clone: Clone) => Author;
  discover: (files: Files, last: Version | undefined) => Promise<Project>;
  /** For an earlier release, which the packages that were added since are no part of. */
  discoverPast: (files: Files, version: Version) => Promise<Project>;
}

export function allClones({ main, siblings }: Session): Clone[] {
  return [main, ...siblings];
}

/** The repository that holds a path, and the path inside it. */
export function locateIn(
  session: Session,
  path: string,
): { clone: Clone; inner: string } | undefined {
  for (const clone of isOutside(path) ? session.siblings : [session.main]) {
    const inner = within(clone.path, path);
    if (inner !== undefined) return { clone, inner };
  }
  return undefined;
}

/** The files of the given commits as one tree; a repository that is not named is read at HEAD. */
export async function filesAt(
  session: Session,
  commits: ReadonlyMap<Clone, string> = new Map(),
): Promise<Files> {
  const trees = new Map<Clone, Files>();
  for (const clone of allClones(session)) {
    trees.set(clone, await CommitFiles.of(clone, commits.get(clone) ?? clone.repository.head));
  }
  // The folders between the repositories exist only on disk.
  const route = <T>(path: string, ask: (files: Files, inner: string) => T): T => {
    const place = locateIn(session, path);
    const tree = place && trees.get(place.clone);
    return tree ? ask(tree, place.inner) : ask(session.disk, path);
  };
  return {
    kind: (path) => route(path, (files, inner) => files.kind(inner)),
    list: (path) => route(path, (files, inner) => files.list(inner)),
    read: (path) => route(path, (files, inner) => files.read(inner)),
  };
}
