import type { Context } from '../context/context.js';
import { AnsweredNo, Declined } from '../context/prompter.js';
import { messageOf, UserError } from '../errors.js';
import { findFollowUp, findPlan, type FoundPlan } from '../find-plan/find-plan.js';
import { giveWayToNewerPush, LeftBehind, Superseded } from '../find-plan/refusals/newer-push.js';
import { lostRace } from '../git/remote/remote-error.js';
import { fastForward } from '../git/working-copy/working-copy.js';
import { emptyPlan, headlineOf, type ReleasePlan } from '../plan/plan.js';
import { carryOut } from '../publish/carry-out.js';
import { outcomesFor, type Outcome } from '../publish/outcome.js';
import type { Ending } from '../result.js';
import { withWorkspace, type Workspace } from '../workspace/workspace.js';
import {
  endingOf,
  failuresIn,
  joinSteps,
  reasonIfComplete,
  withAdviceOnMirrors,
  type CarriedOut,
} from './plan-result.js';

/** Moves the checkout on to its branch's new tip, so that the run can start over from there. */
async function catchUp(tip: string, { main, branch }: Workspace): Promise<void> {
  try {
    await fastForward(main, tip);
  } catch (error) {
    throw new UserError(
      `${main.repository.root} could not be moved on to the new tip of ${branch}. Start a new workflow run. ${messageOf(error)}`,
    );
  }
}

/** The plan that was found. A refusal is thrown, after the warnings that came before it. */
function planOrRefuse({ plan, refusal }: FoundPlan, { reporter }: Workspace): ReleasePlan {
  if (refusal === undefined) return plan;
  for (const warning of plan.warnings ?? []) reporter.warning(warning);
  throw refusal instanceof Error ? refusal : new Error(messageOf(refusal));
}

/** Carries the plan out, and gives way if a newer push beat it to origin. */
async function publish(plan: ReleasePlan, workspace: Workspace): Promise<Outcome[]> {
  const outcomes = await carryOut(plan, workspace);
  if (lostRace(outcomesFor('repository', outcomes)[0]?.failure)) {
    await workspace.main.refreshRefs();
    await giveWayToNewerPush(workspace);
  }
  return outcomes;
}

/** The ending of a run that was cut short. To give way to a newer push, or to be told no, is no failure. */
async function cutShort(
  done: CarriedOut | undefined,
  plan: ReleasePlan,
  cause: unknown,
  workspace: Workspace,
): Promise<Ending> {
  const { reporter, settings } = workspace;
  const endingWith = (last: ReleasePlan): Ending =>
    endingOf(done?.plan ?? last, done?.outcomes ?? [], settings.dryRun);
  const isCalledOff = cause instanceof Declined || cause instanceof AnsweredNo;
  if (!(cause instanceof Superseded || isCalledOff))
    return { ...endingWith(plan), failures: [cause] };

  const reason = isCalledOff ? 'Cancelled; nothing was changed.' : cause.message;
  const failures = cause instanceof Declined ? [cause] : [];
  reporter.notice(reason);
  const idle = { reason, previous: (headlineOf(plan.releases) ?? plan.idle)?.previous };
  const ending = endingWith({ ...emptyPlan(plan.project), idle });
  if (!(cause instanceof LeftBehind) || settings.dryRun) return { ...ending, failures };
  await catchUp(cause.tip, workspace);
  return { ...ending, startsOver: true };
}

async function release(workspace: Workspace): Promise<Ending> {
  const { reporter, settings } = workspace;
  const plans: ReleasePlan[] = [];
  let done: CarriedOut | undefined;
  let found = await findPlan(workspace);
  for (;;) {
    const { plan } = found;
    try {
      const step = { plan, outcomes: await publish(planOrRefuse(found, workspace), workspace) };
      done = done ? joinSteps(done, step, settings.dryRun) : step;
      plans.push(plan);
      const next = failuresIn(step.outcomes).length === 0 && (await findFollowUp(workspace, plans));
      if (!next) break;
      found = next;
    } catch (cause) {
      return withAdviceOnMirrors(await cutShort(done, plan, cause, workspace), plan, workspace);
    }
  }
  const reason = reasonIfComplete(done.plan, done.outcomes, settings.dryRun);
  if (reason !== undefined) reporter.notice(reason);
  return withAdviceOnMirrors(
    endingOf(done.plan, done.outcomes, settings.dryRun),
    done.plan,
    workspace,
  );
}

export default async function releaseCommand(context: Context): Promise<Ending> {
  // `local` is refused and not ignored, since the user expects that nothing is published.
  if (context.settings.local) {
    throw new UserError(
      'local is a setting of the command "split". Remove it, or use dry-run to try a release out.',
    );
  }
  if (context.areQuestionsHidden && !context.settings.dryRun) {
    throw new UserError(
      'A release asks before it publishes, but standard error is redirected, so you would not see the questions. Add --yes to publish without them, or --dry-run to try it out.',
    );
  }
  return withWorkspace(context, release);
}
