import { UserError } from '../errors.js';
import { looksMissing } from '../git/remote/remote-error.js';
import type { ReleasePlan } from '../plan/plan.js';
import { adviceForMissingMirrors } from '../project/missing-mirrors.js';
import { labelOfMirror } from '../project/project.js';
import type { Workspace } from '../workspace/workspace.js';
import type { Ending } from './ending.js';

/** The ending, with the commands that create those of its failed mirrors that seem not to exist. */
export function withAdviceOnMirrors(
  ending: Ending,
  { project }: ReleasePlan,
  workspace: Workspace,
): Ending {
  const { failures = [] } = ending;
  const parts = failures.flatMap((each) => (each instanceof UserError ? each.parts : []));
  const subjects = parts.filter(looksMissing).map(({ subject }) => subject);
  const missing = project.mirrors.filter((mirror) => subjects.includes(labelOfMirror(mirror)));
  const advice = adviceForMissingMirrors(missing, project, workspace.run.serverUrl);
  return advice === '' ? ending : { ...ending, failures: [...failures, new UserError(advice)] };
}
