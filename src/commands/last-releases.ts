import { messageOf } from '../errors.js';
import { findRepositoryRoot } from '../git/find-root.js';
import type { Facts } from '../plan/facts.js';
import type { Versions } from '../plan/sibling-constraints.js';
import { readWorkingCopyFacts } from '../release/facts/working-copy-facts.js';
import type { FileProblem } from '../validate/problem.js';
import { requireVersion } from '../version/version.js';
import type { Context } from '../workspace/context.js';
import { withWorkspace } from '../workspace/open.js';
import type { Workspace } from '../workspace/workspace.js';
import { previewIn, reportUnknownVersion, type Preview } from './preview.js';
import { checkWorkingCopy } from './what-ships.js';

/** The last releases, and what is wrong with what would ship after them. */
export interface Compared {
  facts?: Facts;
  problems: FileProblem[];
  /** Only in a pull request. */
  versions?: Preview['versions'];
}

/** Lets a full clone go by its own tags, so that it needs no network. One without any asks origin first. */
async function preferLocalTags({ main }: Workspace): Promise<void> {
  if (main.isShallow) return;
  const hasTags = (await main.localRefs()).tags.size > 0;
  if (hasTags) main.useLocalRefs();
  else await main.refs().catch(() => main.useLocalRefs());
}

function versionsIn(preview: Preview | undefined): Versions | undefined {
  const entries = (preview?.versions.releases ?? preview?.likely)?.map(
    ({ group, version }) => [group ?? undefined, requireVersion(version, 'the preview')] as const,
  );
  return entries && new Map(entries);
}

/**
 * Compares the working copy with the last releases, and in a pull request says the next versions.
 * Where the last releases cannot be had, it says so and passes.
 */
export async function compareWithLastReleases(context: Context): Promise<Compared> {
  const isProposed = context.run.pullRequest?.isMerged === false;
  let preview: Preview | undefined;
  // One workspace serves both, since the history that one fetches is gone once it closes.
  const compare = async (workspace: Workspace): Promise<Compared> => {
    if (isProposed) preview = await previewIn(workspace);
    else await preferLocalTags(workspace);
    const facts = preview?.facts ?? (await readWorkingCopyFacts(workspace));
    const problems = await checkWorkingCopy(workspace, facts, versionsIn(preview));
    return { facts, problems, versions: preview?.versions };
  };
  try {
    return await withWorkspace(context, compare, 'compare');
  } catch (error) {
    context.signal.throwIfAborted();
    if (isProposed && !preview) reportUnknownVersion(context, error);
    // Outside git there is no last release to miss.
    if (findRepositoryRoot(context.root) !== undefined) {
      context.reporter.notice(
        `What ships is not checked, since the last release is not known. ${messageOf(error)}`,
      );
    }
    return { ...preview, problems: [] };
  }
}
