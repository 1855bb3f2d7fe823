import type { ReleasePlan } from '../plan/plan.js';
import type { Workspace } from '../workspace/workspace.js';
import { allOf, send, withheld, type Stage } from './delivery.js';
import { commitEdits, type Draft } from './draft.js';
import type { Outcome } from './outcome.js';
import { prepare } from './prepare.js';
import { announce, confirm, describe } from './present.js';
import { runComposer, tidyUp } from './run-composer.js';

/** Whether a failed check stops everything. Once origin has the tag, the others go on without it. */
function isRefused({ kind }: ReleasePlan, stages: readonly Stage[]): boolean {
  return kind !== 'resume' && allOf(stages).some(({ before }) => before.status === 'failed');
}

async function deliver(
  plan: ReleasePlan,
  drafts: readonly Draft[],
  stages: readonly Stage[],
  workspace: Workspace,
): Promise<Outcome[]> {
  const { reporter } = workspace;
  if (isRefused(plan, stages)) return allOf(stages).map(withheld);
  await confirm(plan, drafts, stages, workspace);
  const pushesNothing = drafts.length === 0 || (plan.kind === 'split' && plan.isLocal);
  return pushesNothing
    ? send(stages, reporter)
    : reporter.group('Publish', () => send(stages, reporter));
}

/** Carries out a plan of any kind, and returns how far each destination got. */
export async function carryOut(plan: ReleasePlan, workspace: Workspace): Promise<Outcome[]> {
  await announce(plan, workspace);
  const drafts = await commitEdits(plan, workspace);
  const checked = await prepare(plan, drafts, workspace);
  if (isRefused(plan, checked)) return allOf(checked).map(withheld);
  if (workspace.settings.dryRun) return describe(plan, drafts, checked, workspace);

  const built = await runComposer(plan, drafts, workspace);
  let outcomes = allOf(checked).map(withheld);
  try {
    if (built.drafts) {
      const stages =
        built.drafts === drafts ? checked : await prepare(plan, built.drafts, workspace);
      outcomes = await deliver(plan, built.drafts, stages, workspace);
    }
  } finally {
    await tidyUp(built, outcomes, workspace);
  }
  return [...built.outcomes, ...outcomes];
}
