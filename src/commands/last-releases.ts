import { messageOf } from '../errors.js';
import type { Facts } from '../plan/facts.js';
import { readWorkingCopyFacts } from '../release/facts/working-copy-facts.js';
import type { Context } from '../workspace/context.js';
import { withWorkspace } from '../workspace/open.js';
import type { Workspace } from '../workspace/workspace.js';

/** Whether the last releases are worth finding, going by the names of all tags. */
export type TagsMatter = (tags: readonly string[], branch?: string) => boolean;

/** Finds the last releases if the tags matter, since that may take much history. It never fails. */
export function findLastReleases(context: Context, matter: TagsMatter): Promise<Facts | undefined> {
  const find = async (workspace: Workspace): Promise<Facts | undefined> => {
    const { main, branch } = workspace;
    if (!main.isShallow) main.useLocalRefs();
    const { tags } = await main.refs();
    return matter([...tags.keys()], branch) ? readWorkingCopyFacts(workspace) : undefined;
  };
  return withWorkspace(context, find, 'report').catch((error: unknown) => {
    context.signal.throwIfAborted();
    context.reporter.info(`The last release is not known. ${messageOf(error)}`);
    return undefined;
  });
}
