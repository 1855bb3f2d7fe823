import { runScripts, type Script, type ScriptRun } from '../context/scripts.js';
import { commitPathsIn } from '../context/repositories.js';
import { messageOf } from '../errors.js';
import { ComposerCheckout } from '../git/working-copy/checkout-for-composer.js';
import type { ReleasePlan } from '../plan/plan.js';
import type { Workspace } from '../workspace/workspace.js';
import {
  checkTakenFromDisk,
  finish,
  requireCheckedOut,
  scriptsOf,
  withTree,
  type Draft,
} from './draft.js';
import { outcomesFor, type Outcome } from './outcome.js';
import type { Assets } from './assets.js';

export interface Built {
  /** The very same list if the lines changed nothing, and undefined if they failed. */
  drafts: readonly Draft[] | undefined;
  outcomes: Outcome[];
  /** The working copies that the lines ran in, by the source's path. */
  checkouts: ReadonlyMap<string, ComposerCheckout>;
}

async function collect(
  draft: Draft,
  checkout: ComposerCheckout | undefined,
  workspace: Workspace,
): Promise<Draft> {
  const { build } = draft.source;
  if (!checkout || !build) return draft;
  const tree = await checkout.collect(commitPathsIn(draft.clone, workspace));
  await checkTakenFromDisk(draft.clone, draft.source.commit, tree);
  return withTree(draft, tree, build, workspace);
}

async function restore(checkout: ComposerCheckout, { reporter }: Workspace): Promise<void> {
  const left = `${checkout.repository.root} is left as it is, and may hold the release's edits`;
  try {
    if (!(await checkout.restore()))
      reporter.warning(`${left}: its HEAD has moved since the run started.`);
  } catch (error) {
    reporter.warning(`${left}. ${messageOf(error)}`);
  }
}

/**
 * Runs the scripts on the files that are to be tagged, commits what they change where a commit is still
 * to be made, gathers the assets, and puts the files back.
 */
export async function build(
  plan: ReleasePlan,
  drafts: readonly Draft[],
  { scripts, assets }: { scripts: readonly Script[]; assets: Assets },
  workspace: Workspace,
): Promise<Built> {
  const checkouts = new Map<string, ComposerCheckout>();
  let run: ScriptRun = { printed: undefined };
  const failure = (cause: unknown): Built => ({
    drafts: undefined,
    outcomes: [{ to: 'composer', status: 'failed', printed: run.printed, failure: cause }],
    checkouts,
  });
  try {
    if (scripts.length === 0) {
      await assets.gather(drafts, { isBuilt: false });
      return { drafts, outcomes: [], checkouts };
    }
    for (const draft of drafts.filter(
      ({ source }) => source.build ?? (assets.needBuild && source.path === '.'),
    )) {
      const { objects, path } = draft.clone;
      if (draft.source.build) requireCheckedOut(draft);
      else await draft.clone.completeObjects(['--no-walk', draft.commit]);
      checkouts.set(
        path,
        await ComposerCheckout.open(
          draft.clone,
          await objects.treeOf(draft.commit),
          commitPathsIn(draft.clone, workspace),
        ),
      );
    }
    const { scratch } = workspace.main.repository;
    run = await scratch.withoutKeys(() => runScripts(scripts, workspace));
    if (run.failure !== undefined) return failure(run.failure);
    const built: Draft[] = [];
    for (const each of drafts)
      built.push(await collect(each, checkouts.get(each.source.path), workspace));
    const isJudged = scriptsOf(plan, workspace).length === 0;
    const finished = isJudged
      ? built
      : await finish(plan, built, workspace, { locksAreFinal: true });
    await assets.gather(finished, { isBuilt: true });
    return {
      drafts: finished.every((each, index) => each === drafts[index]) ? drafts : finished,
      outcomes: [{ to: 'composer', status: 'up-to-date', printed: run.printed }],
      checkouts,
    };
  } catch (cause) {
    return failure(cause);
  } finally {
    for (const checkout of checkouts.values()) await restore(checkout, workspace);
  }
}

/** Removes what the lines created in each working copy whose release was not pushed. */
export async function tidyUp(
  { checkouts }: Built,
  outcomes: readonly Outcome[],
  { reporter }: Workspace,
): Promise<void> {
  const pushed = outcomesFor('repository', outcomes).filter(({ status }) => status === 'pushed');
  for (const [path, checkout] of checkouts) {
    if (pushed.some((each) => each.path === path)) continue;
    const { root } = checkout.repository;
    try {
      const saved = await checkout.removeCreated();
      if (saved)
        reporter.info(`${root} is put back. To see what had changed there: git diff HEAD ${saved}`);
    } catch (error) {
      reporter.warning(
        `${root} may still hold files that the composer lines or the build made. ${messageOf(error)}`,
      );
    }
  }
}
