import { messageOf, UserError } from '../errors.js';
import type { ReleasePlan } from '../plan/plan.js';
import { looksMissing, adviceForMissingMirrors } from '../project/missing-mirrors.js';
import { type Workspace, connectMirrors } from '../workspace/workspace.js';
import type { Ending } from './ending.js';

/** The ending, with the commands that create those of its failed mirrors that seem not to exist. */
export async function withAdviceOnMirrors(
  ending: Ending,
  { project }: ReleasePlan,
  workspace: Workspace,
): Promise<Ending> {
  const { failures = [] } = ending;
  const said = failures.map(messageOf).join('\n');
  // A mirror that a failure names has been contacted already, so nothing is asked again.
  const named = project.mirrors.filter(({ repository }) => said.includes(`${repository} `));
  if (named.length === 0 || workspace.signal.aborted) return ending;
  const missing = [...(await connectMirrors(workspace, named))]
    .filter(([, failure]) => looksMissing(failure))
    .map(([mirror]) => mirror);
  const advice = adviceForMissingMirrors(missing, project, workspace.run.serverUrl);
  return advice === '' ? ending : { ...ending, failures: [...failures, new UserError(advice)] };
}
