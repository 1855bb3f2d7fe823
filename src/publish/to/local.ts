import { once } from '../../concurrency.js';
import { authorIn, placeOf } from '../../context/repositories.js';
import { refComponent } from '../../git/refs.js';
import type { ReleasePlan } from '../../plan/plan.js';
import { snapshotMessage } from '../../split/mirror/mirror-commit.js';
import { SplitSource } from '../../split/source/source.js';
import type { Workspace } from '../../workspace/workspace.js';
import { pending, type Delivery } from '../delivery.js';
import type { Draft } from '../draft.js';
import type { MirrorOutcome } from '../outcome.js';

/** Writes one repository's split commits, and prepares a ref for each that keeps it from being pruned. */
export async function toLocalRefs(
  { mirrors }: ReleasePlan,
  { source: { branch }, clone, commit }: Draft,
  workspace: Workspace,
): Promise<Delivery<MirrorOutcome>[]> {
  const { settings, reporter, connections } = workspace;
  const folders = mirrors.flatMap(({ mirror }) => {
    const { clone: holder, inner } = placeOf(workspace, mirror.folder);
    return holder === clone ? [{ mirror, folder: inner, exclude: mirror.exclude }] : [];
  });
  const objects = settings.dryRun ? clone.overlay() : clone.objects;
  const author = authorIn(workspace, clone);
  const publication = { commit, branch, tag: undefined };
  // Nothing is published from here, so `auto` has no reason to withhold the history.
  const withHistory = folders.filter(({ mirror }) => mirror.mode !== 'snapshot');
  const tools = { clone, objects, author, network: connections.network };
  const source = new SplitSource(tools, publication, folders, withHistory);

  const splits = await Promise.all(
    folders.map(async (each) => {
      const tree = await source.tree(each);
      const head = withHistory.includes(each) ? await source.history(each) : undefined;
      const snapshot = {
        tree,
        parents: [],
        message: snapshotMessage(publication),
        time: await source.time(),
      };
      const id = head?.commit ?? (await author.commit(objects, snapshot));
      return { ...each, id, mode: head ? 'history' : 'snapshot' } as const;
    }),
  );
  await objects.flush();
  const refs = new Map(splits.map(({ folder, id }) => [`refs/splits/${refComponent(folder)}`, id]));
  const setRefs = once(() => clone.repository.setRefs(refs));
  return splits.map(({ mirror, folder, id, mode }) => {
    // It stays `planned`, since the mirror itself gets nothing.
    const before: MirrorOutcome = { to: 'mirror', mirror, mode, commit: id, status: 'planned' };
    const describe = (): void => reporter.info(`${id} ${folder}`);
    return pending({ before, describe }, async () => {
      await setRefs();
      describe();
      return before;
    });
  });
}
