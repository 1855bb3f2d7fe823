import { messageOf } from '../errors.js';
import type { Facts } from '../plan/facts.js';
import type { Versions } from '../plan/sibling-constraints.js';
import { readWorkingCopyFacts } from '../release/facts/working-copy-facts.js';
import type { FileProblem } from '../validate/problem.js';
import { requireVersion } from '../version/version.js';
import type { Context } from '../workspace/context.js';
import { withWorkspace } from '../workspace/open.js';
import type { Workspace } from '../workspace/workspace.js';
import type { Preview } from './preview.js';
import { checkWorkingCopy } from './what-ships.js';

/** The last releases, and what is wrong with what would ship after them. */
export interface Compared {
  facts?: Facts;
  problems: FileProblem[];
}

/** Lets a full clone go by its own tags, so that it needs no network. One without any asks origin first. */
async function preferLocalTags({ main }: Workspace): Promise<void> {
  if (main.isShallow) return;
  const hasTags = (await main.localRefs()).tags.size > 0;
  if (hasTags) main.useLocalRefs();
  else await main.refs().catch(() => main.useLocalRefs());
}

function versionsIn(preview: Preview | undefined): Versions | undefined {
  const entries = preview?.versions.releases?.map(
    ({ group, version }) => [group ?? undefined, requireVersion(version, 'the preview')] as const,
  );
  return entries && new Map(entries);
}

async function compare(workspace: Workspace, preview: Preview | undefined): Promise<Compared> {
  await preferLocalTags(workspace);
  const facts = preview?.facts ?? (await readWorkingCopyFacts(workspace));
  return { facts, problems: await checkWorkingCopy(workspace, facts, versionsIn(preview)) };
}

/** Compares the working copy with the last releases. Where those cannot be had, it says so and passes. */
export async function compareWithLastReleases(
  context: Context,
  preview: Preview | undefined,
): Promise<Compared> {
  const skipped = 'What ships is not checked, since the last release is not known.';
  if (preview && !preview.facts) {
    context.reporter.notice(skipped);
    return { problems: [] };
  }
  try {
    return await withWorkspace(context, (workspace) => compare(workspace, preview), 'compare');
  } catch (error) {
    context.signal.throwIfAborted();
    context.reporter.notice(`${skipped} ${messageOf(error)}`);
    return { facts: preview?.facts, problems: [] };
  }
}
