import { attemptEach, mapEach } from '../../concurrency.js';
import { messageOf, UserError } from '../../errors.js';
import { lostRace } from '../../git/remote-error.js';
import type { PlannedMirror, ReleasePlan } from '../../plan/plan.js';
import { isReleaseBranch } from '../../plan/version-rules.js';
import type { Reporter } from '../../reporter.js';
import type { SplitFolder } from '../../split/folder-trees.js';
import type { MirrorRemote } from '../../split/mirror-remote.js';
import { prepareUpdate } from '../../split/prepare.js';
import { SplitSource, type Publication, type SourceTools } from '../../split/source.js';
import type { MirrorUpdate } from '../../split/update.js';
import { shortId } from '../../text.js';
import { authorIn, openMirror, placeOf, type Workspace } from '../../workspace/workspace.js';
import { pending, settled, type Delivery } from '../delivery.js';
import type { Draft } from '../draft.js';
import { failed, type MirrorOutcome, type RepositoryOutcome } from '../outcome.js';

/** A planned mirror, opened, with its folder as its own repository calls it. */
interface Target extends PlannedMirror, SplitFolder {
  remote: MirrorRemote;
}

const MOST_RACES = 4;

function outcomeOf({ mirror, tag }: Target, update: MirrorUpdate): MirrorOutcome {
  const { mode, commit, refs, heldBack } = update;
  const isPassedOver = heldBack !== undefined && tag === undefined;
  const status = refs.length > 0 ? 'planned' : isPassedOver ? 'skipped' : 'up-to-date';
  return { to: 'mirror', mirror, mode, commit, status };
}

/** The failure, with the mirror's name in it. */
function named({ mirror, remote }: Target, failure: unknown): unknown {
  const isNamed = !(failure instanceof UserError) || failure.message.includes(mirror.repository);
  return isNamed ? failure : new UserError(`${remote.remote.label}: ${messageOf(failure)}`);
}

function report({ remote }: Target, update: MirrorUpdate, verb: string, reporter: Reporter): void {
  const { label } = remote.remote;
  const { refs, warning, heldBack, commit = '', mode, how } = update;
  const names = refs.map(({ ref }) => ref.replace(/^refs\/\w+\//, '')).join(' and ');
  if (warning !== undefined) reporter.warning(warning);
  if (heldBack !== undefined) reporter.notice(`${label} keeps its branch: ${heldBack}.`);
  if (names) reporter.info(`${label} ${verb} ${names} at ${shortId(commit)} (${mode}: ${how}).`);
  else if (heldBack === undefined) reporter.info(`${label} is up to date.`);
}

function sourceFor(
  targets: readonly Target[],
  tools: SourceTools,
  publication: Publication,
): SplitSource {
  const empty = targets.filter(
    ({ mirror, remote }) => mirror.mode === 'history' && remote.refs.branches.size === 0,
  );
  return new SplitSource(tools, publication, targets, empty);
}

/** Pushes the update. Where another run got there first, it looks again and adds what is still missing. */
async function push(
  target: Target,
  first: MirrorUpdate,
  source: SplitSource,
): Promise<MirrorUpdate> {
  const { remote, tag } = target;
  const { tools, publication } = source;
  let update = first;
  for (let races = 0; update.refs.length > 0; races++) {
    try {
      await remote.push(update.refs);
      break;
    } catch (error) {
      if (!lostRace(error) || races === MOST_RACES) throw error;
      await remote.refresh();
      update = await prepareUpdate(sourceFor([target], tools, publication), target, remote, tag);
    }
  }
  return update;
}

async function toMirror(
  target: Target,
  source: SplitSource,
  after: Delivery,
): Promise<Delivery<MirrorOutcome>> {
  const { mirror, remote, tag } = target;
  const { reporter } = source.tools.network;
  try {
    await remote.connect();
    const update = await prepareUpdate(source, target, remote, tag);
    const before = outcomeOf(target, update);
    const describe = (): void => report(target, update, 'would get', reporter);
    return pending({ before, after, describe }, async () => {
      const sent = await push(target, update, source).catch((failure: unknown) => {
        throw named(target, failure);
      });
      report(target, sent, 'got', reporter);
      const outcome = outcomeOf(target, sent);
      return outcome.status === 'planned' ? { ...outcome, status: 'pushed' } : outcome;
    });
  } catch (failure) {
    return settled(
      failed<MirrorOutcome>({ to: 'mirror', mirror, status: 'failed' }, named(target, failure)),
    );
  }
}

async function mayRelease(
  { source, clone }: Draft,
  { settings, run, main }: Workspace,
): Promise<boolean> {
  const refs = await clone.refs();
  const defaultBranch = clone === main ? run.defaultBranch : undefined;
  return isReleaseBranch({
    refs,
    branch: source.branch ?? '',
    branches: settings.branches,
    defaultBranch,
  });
}

/** Checks the mirrors of one repository, and builds what each of them lacks. */
export async function toMirrors(
  plan: ReleasePlan,
  draft: Draft,
  repository: Delivery<RepositoryOutcome>,
  workspace: Workspace,
): Promise<Delivery<MirrorOutcome>[]> {
  const { source, clone } = draft;
  const targets = plan.mirrors.flatMap((planned): Target[] => {
    const { mirror } = planned;
    const { clone: holder, inner } = placeOf(workspace, mirror.folder);
    if (holder !== clone) return [];
    return [
      { ...planned, folder: inner, exclude: mirror.exclude, remote: openMirror(workspace, mirror) },
    ];
  });
  const tools = {
    clone,
    objects: workspace.mirrors.storeOf(clone),
    author: authorIn(workspace, clone),
    network: workspace.connections.network,
  };
  const [release] = plan.releases;
  const publication = {
    commit: repository.before.commit,
    branch: source.branch,
    tag: release && workspace.tagNames.withoutPrefix(release.tag),
    isReleaseBranch:
      targets.some(({ mirror }) => mirror.branch) && (await mayRelease(draft, workspace)),
    isForeignTag: source.isForeignTag,
  };
  // All refs are read first. A failure is kept, and reported with its mirror.
  await attemptEach(targets, ({ remote }) => remote.connect());
  const split = sourceFor(targets, tools, publication);
  return mapEach(targets, (target) => toMirror(target, split, repository));
}
