import { isAutomatic } from '../plan/request.js';
import type { Workspace } from '../workspace/workspace.js';
import { readRecords } from './tags.js';

/** A newer push starts a run of its own, which covers this one's changes. */
export class Overtaken extends Error {
  constructor(branch: string | undefined) {
    super(
      `A newer push has overtaken this run on ${branch}; the run for that push releases these changes.`,
    );
  }
}

/** Throws `Overtaken` if a later run will cover this one. A sister project's release commit starts none. */
export async function stepAsideIfOvertaken({
  settings,
  run,
  main,
  branch,
}: Workspace): Promise<void> {
  if (!run.isMerge || !isAutomatic(settings)) return;
  const { branches, tags } = await main.refs();
  const tip = branches.get(branch ?? '');
  if (tip === undefined) return;
  await main.obtain([tip]);
  const newer = await main.git.lines(['rev-list', `${main.repository.head}..${tip}`, '--']);
  const onNewer = [...tags.values()].filter(({ commit }) => newer.includes(commit));
  const records = await readRecords(main, onNewer);
  const released = onNewer.filter(
    ({ commit }, index) => (records[index]?.source ?? commit) !== commit,
  );
  if (newer.some((id) => !released.some(({ commit }) => commit === id)))
    throw new Overtaken(branch);
}
