import { checkInstallable } from '../checks/plan.js';
import { projectOnDisk, type Context } from '../context/context.js';
import { adviceFor } from '../context/host.js';
import { contentAt } from '../context/repositories.js';
import { summaryOf, throwTogether, unlessRefused, UserError } from '../errors.js';
import { findPlan } from '../find-plan/find-plan.js';
import type { Project } from '../project/project.js';
import { commitEdits, commitsOf } from '../publish/draft.js';
import { count, listSome } from '../text.js';
import { withWorkspace, type Workspace } from '../workspace/workspace.js';
import { laterRun } from './configured.js';
import type { MirrorAnswers, Remotes } from './past/remotes.js';
import { describeReplay } from './replay/describe-replay.js';
import { replayLastRelease } from './replay/replay.js';

/** What trying a config has shown. */
export interface Proof {
  /** What could not be read, so that a guess stands in for it. */
  gaps: string[];
  /** How to create the mirrors that are missing. */
  advice: string[];
  /** How the last release would have come out, and what the next one would meet. */
  verdicts: string[];
}

const MOST_REFUSALS_SHOWN = 4;

function describeGaps({ main }: Workspace, remotes: Remotes, answers: MirrorAnswers): string[] {
  const gaps: string[] = [];
  if (main.isShallow) {
    gaps.push(
      'This clone is shallow, so past releases were not compared, and the config is a best guess. Run "git fetch --unshallow --tags" and then init --reset.',
    );
  }
  if (remotes.originFailure !== undefined)
    gaps.push(`The local tags stand in for origin's. ${summaryOf(remotes.originFailure)}`);
  const unread = [...answers.unreachable.keys(), ...answers.missing];
  const [failure] = answers.unreachable.values();
  if (unread.length > 0) {
    const names = listSome(unread.map(({ repository }) => repository));
    const cause = failure === undefined ? '' : ` ${summaryOf(failure)}`;
    gaps.push(
      `${count(unread.length, 'mirror')} could not be read (${names}), so groups and "unchanged" are a best guess.${cause}`,
    );
  }
  return gaps;
}

async function replay(workspace: Workspace, project: Project): Promise<string> {
  const found = await unlessRefused(() => replayLastRelease(workspace, project));
  if (found instanceof UserError)
    return `With this config, the last release would have been refused: ${found.message}`;
  return found ? describeReplay(found) : 'Origin has no release of this branch to replay.';
}

/** Takes a dry run as far as it goes without splitting, and throws what it refuses. */
async function planNext(workspace: Workspace): Promise<void> {
  const { plan, refusal } = await findPlan(workspace, { warnsOfGaps: false });
  if (refusal !== undefined) throwTogether([refusal]);
  const content = await contentAt(workspace, commitsOf(await commitEdits(plan, workspace)));
  await checkInstallable(plan, content, new Set(), workspace);
}

async function findRefusals(workspace: Workspace): Promise<string[]> {
  const refusal = await unlessRefused(() => planNext(workspace));
  if (!refusal) return [];
  const reasons = refusal.parts.map(({ summary }) => summary);
  const rest = reasons.length - MOST_REFUSALS_SHOWN;
  const shown = [
    ...reasons.slice(0, MOST_REFUSALS_SHOWN),
    ...(rest > 0 ? [`And ${rest} more.`] : []),
  ];
  return [['A dry run of a patch release would still be refused:', ...shown].join('\n- ')];
}

async function prove(workspace: Workspace, remotes: Remotes): Promise<Proof> {
  const project = await projectOnDisk(workspace);
  await remotes.askOrigin(workspace);
  const answers = await remotes.askMirrors(workspace, project.mirrors);
  const advice = await adviceFor(workspace, answers.missing, project);
  const proof = { gaps: describeGaps(workspace, remotes, answers), advice: advice ? [advice] : [] };
  if (workspace.main.isShallow) return { ...proof, verdicts: [] };
  const replayed = await replay(workspace, project);
  // A plan would wait for each remote that is down, and then name only what `gaps` has named.
  const canPlan = remotes.originFailure === undefined && answers.unreachable.size === 0;
  return { ...proof, verdicts: [...(canPlan ? await findRefusals(workspace) : []), replayed] };
}

/** Tries a config on the last release and on the next. It changes nothing, and a refusal is a finding. */
export async function proveConfig(
  context: Context,
  configFile: Uint8Array,
  remotes: Remotes,
): Promise<Proof> {
  const proof = await unlessRefused(() => {
    const dryRun = laterRun(context, configFile, { inputs: { bump: 'patch', 'dry-run': true } });
    return withWorkspace(dryRun, (workspace) => prove(workspace, remotes), 'report');
  });
  context.signal.throwIfAborted();
  // The search for a config, or the check, names a repository or a config that cannot be read.
  return proof instanceof UserError ? { gaps: [], advice: [], verdicts: [] } : proof;
}
