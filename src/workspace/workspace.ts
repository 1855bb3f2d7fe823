import path from 'node:path';
import { memoize } from '../concurrency.js';
import { layoutOf, type Context } from '../context/context.js';
import { filesAt, type Repositories } from '../context/repositories.js';
import { quote, UserError } from '../errors.js';
import { diskFiles, findRepositoryRoot, type Files } from '../files.js';
import { Clone } from '../git/clone.js';
import { gitEnvironment } from '../git/process/environment.js';
import { Scratch } from '../git/process/temporary-folder.js';
import { Credentials } from '../git/remote/credentials.js';
import { GitRepository } from '../git/repository.js';
import { loadSigningKey } from '../git/signing/signing.js';
import { standInFor } from '../git/stand-in.js';
import { mergeIntoBase } from '../git/trial-merge.js';
import { findHost } from '../hosting/find-host.js';
import { Past } from '../past/past.js';
import { isOutside, relativePath } from '../paths.js';
import { plainTagNames } from '../plan/groups.js';
import type { Layout } from '../project/layout.js';
import { expandEntry } from '../project/package-folders.js';
import { MirrorRemotes } from '../split/mirror/mirror-remote.js';

/** All that one run works with: its repositories, and what they have released. */
export interface Workspace extends Repositories {
  past: Past;
}

/** The roots of the other repositories that the layout reaches into. */
function linkedRoots(layout: Layout, disk: Files): string[] {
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

/** A report is not worth a long wait for a server. */
const REPORT_TIMEOUT_SECONDS = 10;

/**
 * A `report` publishes nothing, so it asks no remote for push access. To `compare` with the last
 * release is a report that also leaves a shallow clone as it is.
 */
type Purpose = 'publish' | 'report' | 'compare';

async function openWorkspace(
  context: Context,
  scratch: Scratch,
  purpose: Purpose,
): Promise<Workspace> {
  const { settings, run, root, hasTerminal, reporter, signal } = context;
  const env = gitEnvironment(context.env, hasTerminal);
  const credentials = new Credentials({ ...settings, ...run }, env, context.secrets, scratch);
  const isReport = purpose !== 'publish';
  const timeoutSeconds = Math.min(
    settings.networkTimeout,
    isReport ? REPORT_TIMEOUT_SECONDS : Infinity,
  );
  const network = { reporter, wording: context.wording, signal, hasTerminal, timeoutSeconds };
  const connections = { credentials, network };
  const open = async (folder: string): Promise<Clone> => {
    const own = await GitRepository.open(folder, env, scratch);
    const repository = purpose === 'compare' ? await standInFor(own) : own;
    return new Clone(repository, relativePath(root, folder), connections);
  };

  const checkedOut = await open(root);
  const { kind, branch, pullRequest } = run.subject;
  // On Gitea the checkout is the pull request's own tip, and no merge with its base.
  const isUnmerged =
    purpose === 'compare' && kind === 'change' && pullRequest?.head === checkedOut.repository.head;
  const merged =
    isUnmerged && branch ? await mergeIntoBase(checkedOut, branch, connections) : undefined;
  const main = merged ?? checkedOut;
  const layout = await layoutOf(context);
  const disk = diskFiles(root);
  const repositories: Repositories = {
    ...context,
    layout,
    main,
    signingKey: await loadSigningKey(settings, main.git, scratch),
    linked: await Promise.all(linkedRoots(layout, disk).map(open)),
    branch:
      kind === 'change' ? (branch ?? main.repository.branch) : (main.repository.branch ?? branch),
    connections,
    mirrors: new MirrorRemotes(connections, isReport ? 'fetch' : 'push', plainTagNames(settings)),
    disk,
    isReport,
    hostAt: memoize((serverUrl: string) =>
      findHost(serverUrl === run.serverUrl ? run : { serverUrl }, context.env),
    ),
  };
  if (merged) repositories.disk = await filesAt({ ...repositories });
  return { ...repositories, past: new Past(repositories) };
}

/** Opens the repositories for the work, and removes every temporary file and key after it. */
export async function withWorkspace<T>(
  context: Context,
  work: (workspace: Workspace) => Promise<T>,
  purpose: Purpose = 'publish',
): Promise<T> {
  const scratch = new Scratch(context.env);
  try {
    return await work(await openWorkspace(context, scratch, purpose));
  } finally {
    await scratch.remove();
  }
}
