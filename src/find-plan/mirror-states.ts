import type { SplitResult } from '../result.js';
import { labelOfMirror, type Mirror } from '../project/project.js';
import type { Facts } from '../plan/facts.js';
import type { Clone } from '../git/clone.js';
import { groupBy } from '../collections.js';
import { mapEach } from '../concurrency.js';
import { adviceFor } from '../context/host.js';
import { splitTools, placeOf, openMirror } from '../context/repositories.js';
import { UserError, unlessRefused } from '../errors.js';
import { tipOf } from '../git/refs.js';
import { RemoteError, looksMissing } from '../git/remote/remote-error.js';
import { defaultBranchOf, isReleaseBranch } from '../plan/versions/version-rules.js';
import { prepareUpdate } from '../split/prepare-update.js';
import type { SplitFolder } from '../split/source/folder-trees.js';
import { SplitSource } from '../split/source/source.js';
import { shellWord } from '../text.js';
import type { Workspace } from '../workspace/workspace.js';
import { findGaps } from './refusals/missing-mirror-tags.js';

export type MirrorReport = Pick<SplitResult, 'state' | 'problem' | 'remedy'>;

function splitCommand(flags: readonly (readonly [string, string])[]): string {
  const words = flags.map(([name, value]) => `--${name} ${shellWord(value)}`);
  return ['composer-release split', ...words].join(' ');
}

/** What a repository's mirrors should hold: origin's tip of this branch if releases come from it, and else of the default one. */
async function sourceOf(
  workspace: Workspace,
  clone: Clone,
  folders: readonly SplitFolder[],
): Promise<SplitSource> {
  const { settings, run, main } = workspace;
  const refs = await clone.refs();
  const own = (clone === main ? workspace.branch : clone.repository.branch) ?? '';
  const defaultBranch = defaultBranchOf(refs, clone === main ? run.defaultBranch : undefined);
  const isOwn =
    refs.branches.has(own) && isReleaseBranch({ ...settings, refs, branch: own, defaultBranch });
  const branch = isOwn ? own : (defaultBranch ?? own);
  const commit = tipOf(refs, branch) ?? clone.repository.head;
  await clone.obtain([commit]);
  const publication = { commit, branch, tag: undefined, isReleaseBranch: true };
  return new SplitSource(splitTools(workspace, clone), publication, folders, []);
}

/** How a mirror's branch stands, by the checks of a split. */
async function checkBranch(
  workspace: Workspace,
  source: SplitSource,
  folder: SplitFolder & { mirror: Mirror },
): Promise<MirrorReport> {
  const { mirror } = folder;
  const remote = openMirror(workspace, mirror);
  await remote.connect();
  const atTip = await source.tools.clone.treeAt(source.publication.commit);
  if (!(await atTip.folder(folder.folder))) return { state: 'behind' };
  const { refs, warnings: [loss] = [] } = await prepareUpdate(source, folder, remote, undefined);
  if (loss === undefined) return { state: refs.length > 0 ? 'behind' : 'in-sync' };
  const remedy = `To discard them: ${splitCommand([['only', mirror.path]])}`;
  return { state: 'diverged', problem: loss, remedy };
}

function reportOn(failure: UserError): MirrorReport {
  const { problem, remedy } = failure;
  const isOutOfReach = failure instanceof RemoteError;
  const state = isOutOfReach ? 'unreachable' : 'diverged';
  return { state: looksMissing(failure) ? 'missing' : state, problem, remedy };
}

/** Finds out how each mirror stands. Nothing is pushed, and no push access is asked for. */
export async function findMirrorStates(
  workspace: Workspace,
  facts: Facts,
): Promise<Map<Mirror, MirrorReport>> {
  const { project } = facts;
  const reports = new Map<Mirror, MirrorReport>();
  const byClone = groupBy(project.mirrors, ({ folder }) => placeOf(workspace, folder).clone);
  for (const [clone, mirrors] of byClone) {
    const folders = mirrors.map((mirror) => ({
      mirror,
      folder: placeOf(workspace, mirror.folder).inner,
      exclude: mirror.exclude,
    }));
    const source = await sourceOf(workspace, clone, folders);
    await mapEach(folders, async (each) => {
      const found = await unlessRefused(() => checkBranch(workspace, source, each));
      reports.set(each.mirror, found instanceof UserError ? reportOn(found) : found);
    });
  }

  const inNeed = project.mirrors.filter((mirror) => reports.get(mirror)?.problem !== undefined);
  for (const { tag, mirrors, only } of await findGaps(workspace, facts, inNeed)) {
    const remedy = splitCommand([
      ['version', tag.version.text],
      ...only.map((each) => ['only', each] as const),
    ]);
    for (const mirror of mirrors)
      reports.set(mirror, {
        state: 'tag-missing',
        problem: `${labelOfMirror(mirror)} lacks ${tag.version.text}.`,
        remedy,
      });
  }

  const missing = project.mirrors.filter((mirror) => reports.get(mirror)?.state === 'missing');
  const remedy = await adviceFor(workspace, missing, project);
  for (const mirror of missing) reports.set(mirror, { ...reports.get(mirror), remedy });
  return reports;
}
