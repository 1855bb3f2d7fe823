import type { Context } from '../context/context.js';
import { findSplit } from '../find-plan/kinds/split.js';
import { carryOut } from '../publish/carry-out.js';
import type { Ending } from '../result.js';
import { withWorkspace } from '../workspace/workspace.js';
import { endingOf, withAdviceOnMirrors } from './plan-result.js';

export default function splitCommand(context: Context): Promise<Ending> {
  const { dryRun } = context.settings;
  return withWorkspace(context, async (workspace) => {
    const plan = await findSplit(workspace);
    const ending = await carryOut(plan, workspace).then(
      (outcomes) => endingOf(plan, outcomes, dryRun),
      (failure: unknown) => ({ ...endingOf(plan, [], dryRun), failures: [failure] }),
    );
    return withAdviceOnMirrors(ending, plan, workspace);
  });
}
