import { projectOnDisk, type Context } from '../context/context.js';
import { adviceFor } from '../context/host.js';
import { summaryOf, throwTogether, unlessRefused, UserError } from '../errors.js';
import { findPlan } from '../find-plan/find-plan.js';
import { looksMissing } from '../git/remote/remote-error.js';
import { releasableGroups } from '../plan/groups.js';
import type { Group } from '../project/project.js';
import { carryOut } from '../publish/carry-out.js';
import { count, listSome } from '../text.js';
import type { Stage } from '../version/version.js';
import { withWorkspace, type Workspace } from '../workspace/workspace.js';
import { laterRun } from './configured.js';
import type { MirrorAnswers, Remotes } from './past/remotes.js';
import { readGroupTags, type GroupTags } from './past/series.js';
import { compareMirrors } from './replay/compare-mirrors.js';
import { describeReplay } from './replay/describe-replay.js';
import { replayLastRelease } from './replay/replay.js';

/** What trying a config has shown. */
export interface Proof extends Pick<GroupTags, 'releaseBranch' | 'lines'> {
  /** What could not be read, so that a guess stands in for it. */
  gaps?: string[];
  /** How to create the mirrors that are missing. */
  advice?: string;
  /** How the last release would have come out, and what the next one would meet. */
  verdict?: string;
  /** The stage of the last release, which the next one stays in. */
  stage?: Stage;
}

const MIRRORS_DIFFER = 'A mirror gets just its folder, less "exclude". These were different:';
const WOULD_BE_REFUSED = 'A dry run with --bump patch would be refused:';
const MOST_SHOWN = 4;

/** A heading above the first few of its items, or nothing where there are none. */
function section(heading: string, items: readonly string[]): string[] {
  const rest = items.length > MOST_SHOWN ? [`And ${items.length - MOST_SHOWN} more.`] : [];
  return items.length > 0 ? [[heading, ...items.slice(0, MOST_SHOWN), ...rest].join('\n- ')] : [];
}

function describeGaps({ main }: Workspace, remotes: Remotes, answers: MirrorAnswers): string[] {
  const [{ originFailure }, { missing, unreachable }] = [remotes, answers];
  const unread = [...unreachable.keys(), ...missing].map(({ repository }) => repository);
  const [cause = ''] = [...unreachable.values()].map((failure) => ` ${summaryOf(failure)}`);
  return [
    main.isShallow &&
      'This clone is shallow, so past releases were not compared, and the config is a best guess. Run "git fetch --unshallow --tags" and then init --reset.',
    originFailure && `The local tags stand in for origin's. ${summaryOf(originFailure)}`,
    unread.length > 0 &&
      `${count(unread.length, 'mirror')} could not be read (${listSome(unread)}), so groups and "unchanged" are a best guess.${cause}`,
  ].flatMap((gap) => gap || []);
}

/** What a dry run of the next release refuses. */
async function findRefusals(
  workspace: Workspace,
  { originFailure }: Remotes,
  { missing, unreachable }: MirrorAnswers,
): Promise<string[]> {
  // A dry run would wait for each remote that is down, and then name only what `gaps` has named.
  if (originFailure) return ['Origin cannot be read.'];
  if (unreachable.size > 0) return [`${count(unreachable.size, 'mirror')} cannot be read.`];
  const refused = await unlessRefused(async () => {
    const { plan, refusal } = await findPlan(workspace, { warnsOfGaps: false });
    if (refusal !== undefined) throwTogether([refusal]);
    throwTogether((await carryOut(plan, workspace)).flatMap(({ failure }) => failure ?? []));
  });
  const parts = refused?.parts ?? [];
  if (missing.length === 0) return parts.map(({ summary }) => summary);
  const others = parts.filter((part) => !looksMissing(part)).map(({ summary }) => summary);
  return [...others, `${count(missing.length, 'mirror')} must be created.`];
}

async function prove(workspace: Workspace, remotes: Remotes): Promise<Proof> {
  const { main, settings } = workspace;
  const project = await projectOnDisk(workspace);
  await remotes.askOrigin(workspace);
  const answers = await remotes.askMirrors(workspace, project.mirrors);
  const tags = new Map<Group, GroupTags>();
  for (const group of releasableGroups(project, settings))
    tags.set(group, await readGroupTags(workspace, group));
  const { last, releaseBranch, lines } = tags.get(project.groups[0]) ?? {};
  const stage = last?.version.stage;
  const advice = await adviceFor(workspace, answers.missing, project);
  const proof = {
    gaps: describeGaps(workspace, remotes, answers),
    advice,
    stage,
    releaseBranch,
    lines,
  };
  if (main.isShallow) return proof;

  const replayed = await unlessRefused(() => replayLastRelease(workspace, tags));
  const since = replayed instanceof UserError ? undefined : replayed?.last.time;
  const next: Workspace = { ...workspace, settings: { ...settings, prerelease: stage ?? 'none' } };
  const doubts = [
    ...section(MIRRORS_DIFFER, await compareMirrors(workspace, answers.reached, tags, since)),
    ...section(WOULD_BE_REFUSED, await findRefusals(next, remotes, answers)),
  ];
  if (replayed && !(replayed instanceof UserError))
    return { ...proof, verdict: describeReplay(replayed, doubts) };
  const opening = replayed
    ? `With this config, the last release would have been refused: ${replayed.message}`
    : 'Origin has no release of this branch to replay.';
  return { ...proof, verdict: [opening, ...doubts].join('\n') };
}

/** Tries a config on the last release and on the next. It changes nothing, and a refusal is a finding. */
export async function proveConfig(
  context: Context,
  configFile: Uint8Array,
  remotes: Remotes,
): Promise<Proof> {
  const proof = await unlessRefused(() => {
    const dryRun = laterRun(context, configFile, { bump: 'patch', 'dry-run': true });
    return withWorkspace(dryRun, (workspace) => prove(workspace, remotes), 'report');
  });
  context.signal.throwIfAborted();
  return proof instanceof UserError
    ? { verdict: `The config could not be tried: ${proof.message}` }
    : proof;
}
