import { refComponent } from '../git/refs.js';
import type { MirrorRequest } from './mirror-set.js';
import { snapshotMessage } from './snapshot-mark.js';
import { SplitSource, type SourceTools } from './source.js';

/** Writes HEAD's split commits, and returns a ref for each that would keep it from being pruned. */
export async function splitLocally(
  requests: readonly MirrorRequest[],
  tools: SourceTools,
): Promise<Map<string, string>> {
  const { head, branch } = tools.clone.repository;
  const publication = { commit: head, branch, tag: undefined };
  const folders = requests.map(({ folder, target, result }) => ({ folder, ...target, result }));
  // Nothing is published from here, so `auto` has no reason to withhold the history.
  const withHistory = folders.filter(({ mode }) => mode !== 'snapshot');
  const source = new SplitSource(tools, publication, folders, withHistory);
  const trees = await Promise.all(folders.map((folder) => source.tree(folder)));

  const refs = new Map<string, string>();
  for (const [index, folder] of folders.entries()) {
    const split = withHistory.includes(folder) ? (await source.history(folder)).head : undefined;
    const commit =
      split?.id ??
      (await tools.author.commit(tools.objects, {
        tree: trees[index] as string,
        parents: [],
        message: snapshotMessage(publication),
        time: await source.time(),
      }));
    Object.assign(folder.result, {
      mode: split ? 'history' : 'snapshot',
      commit,
      status: 'planned',
    });
    refs.set(`refs/splits/${refComponent(folder.folder)}`, commit);
  }
  await tools.objects.flush();
  return refs;
}
