import path from 'node:path';
import { quote, UserError } from '../errors.js';
import { diskFiles, type Files } from '../files.js';
import { Author } from '../git/author.js';
import { Clone } from '../git/clone.js';
import { Credentials } from '../git/credentials.js';
import { gitEnvironment } from '../git/environment.js';
import { Repository } from '../git/repository.js';
import { findRepositoryRoot } from '../git/root.js';
import { Scratch } from '../git/scratch.js';
import { loadSigningKey } from '../git/signing.js';
import { isOutside, relativePath } from '../paths.js';
import { discoverProject } from '../project/discover.js';
import type { Layout } from '../project/layout.js';
import { expandEntry, withoutNewer } from '../project/package-folders.js';
import type { Session } from '../release/session.js';
import { TagNames } from '../version/tag-names.js';
import { layoutOf, type Context } from './context.js';

/** The roots of the other repositories that the layout reaches into. */
function siblingRoots(layout: Layout, disk: Files): string[] {
  const entries = [
    ...layout.packages.map((each) => each.path),
    ...layout.splitTargets.map((each) => each.folder),
  ];
  const roots = entries
    .flatMap((entry) => expandEntry(disk, layout.directory, entry))
    .filter((folder) => isOutside(folder) && disk.kind(folder) !== undefined)
    .map((folder) => {
      const root = findRepositoryRoot(path.resolve(layout.root, folder));
      if (root !== undefined) return root;
      throw new UserError(
        `${quote(folder)} in ${layout.packagesPlace} is outside this repository and in no other. Clone its repository there, or correct the path.`,
      );
    });
  return [...new Set(roots)];
}

async function openSession(context: Context, scratch: Scratch): Promise<Session> {
  const { settings, run, root, hasTerminal, reporter, signal } = context;
  const env = gitEnvironment(context.env, hasTerminal);
  const credentials = new Credentials({ ...settings, ...run }, env, context.secrets, scratch);
  const network = { reporter, signal, hasTerminal, timeoutSeconds: settings.networkTimeout };
  const connections = { credentials, network };
  const open = async (folder: string): Promise<Clone> =>
    new Clone(await Repository.open(folder, env, scratch), relativePath(root, folder), connections);

  const main = await open(root);
  const layout = await layoutOf(context);
  const disk = diskFiles(root);
  const key = await loadSigningKey(settings, env, scratch);
  const { pullRequest } = run;
  return {
    ...context,
    options: settings,
    directory: layout.directory,
    main,
    siblings: await Promise.all(siblingRoots(layout, disk).map(open)),
    branch: main.repository.branch ?? (pullRequest?.base || undefined),
    tagNames: new TagNames(settings.tagPrefix),
    connections,
    disk,
    authorFor: ({ repository }) => new Author(repository, settings.author, key),
    discover: (files, last) => discoverProject(files, layout, last),
    discoverPast: (files, version) =>
      discoverProject(files, withoutNewer(layout, files, disk), version),
  };
}

/** Opens the repositories for the work, and removes every temporary file and key after it. */
export async function withSession(
  context: Context,
  work: (session: Session) => Promise<void>,
): Promise<void> {
  const scratch = new Scratch(context.env);
  try {
    await work(await openSession(context, scratch));
  } finally {
    await scratch.remove();
  }
}
