import { mapEach } from '../../concurrency.js';
import { checkWriteAccess, serverHost } from '../../context/host.js';
import { connectMirrors, openMirror, placeOf, splitTools } from '../../context/repositories.js';
import { UserError } from '../../errors.js';
import { branchRef } from '../../git/refs.js';
import { lostRace } from '../../git/remote/remote-error.js';
import { GITHUB } from '../../hosting/github.js';
import { mirrorTagOf } from '../../plan/groups.js';
import { headlineOf, type ReleasePlan } from '../../plan/plan.js';
import { isReleaseBranch } from '../../plan/versions/version-rules.js';
import type { Mirror } from '../../project/project.js';
import { reportDone } from '../../reporter.js';
import type { MirrorUpdate } from '../../split/mirror-job.js';
import type { MirrorRemote } from '../../split/mirror/mirror-remote.js';
import { prepareUpdate } from '../../split/prepare-update.js';
import type { SplitFolder } from '../../split/source/folder-trees.js';
import type { Publication, SourceTools } from '../../split/source/publication.js';
import { SplitSource } from '../../split/source/source.js';
import { count, shortId } from '../../text.js';
import type { Workspace } from '../../workspace/workspace.js';
import { pending, settled, type Delivery } from '../delivery.js';
import type { Draft } from '../draft.js';
import {
  failed,
  outcomesFor,
  type MirrorOutcome,
  type Outcome,
  type RepositoryOutcome,
} from '../outcome.js';

/** A planned mirror, opened, with its folder as its own repository calls it. */
export interface Target extends SplitFolder {
  mirror: Mirror;
  remote: MirrorRemote;
  /** Undefined where only its branch is updated. */
  tag: string | undefined;
  /** `unchanged` leaves it without the release's tag. */
  isUnchanged: boolean;
}

/** What one repository publishes to its mirrors: a commit, and perhaps one more for their branches. */
class MirrorSources {
  private readonly first: SplitSource;
  private readonly second: SplitSource | undefined;

  constructor(
    targets: readonly Target[],
    readonly tools: SourceTools,
    private readonly publication: Publication,
    private readonly next: string | undefined,
  ) {
    const empty = targets.filter(
      ({ mirror, remote }) => mirror.mode === 'history' && remote.refs.branches.size === 0,
    );
    this.first = new SplitSource(tools, publication, targets, empty);
    this.second =
      next === undefined
        ? undefined
        : new SplitSource(tools, { ...publication, commit: next, tag: undefined }, targets, empty);
  }

  /** The same for one mirror, with nothing remembered of what origin held. */
  afresh(target: Target): MirrorSources {
    return new MirrorSources([target], this.tools, this.publication, this.next);
  }

  /** Checks a mirror, and builds all that it lacks as one update. */
  async updateFor(target: Target): Promise<MirrorUpdate> {
    const { first, second, publication } = this;
    const { remote, tag, mirror } = target;
    const tagged = await prepareUpdate(first, target, remote, tag);
    const branch = mirror.branch ?? publication.branch;
    if (!second || branch === undefined) return tagged;

    const moved = tagged.refs.find(({ ref }) => ref === branchRef(branch));
    const prepareBranch = (): Promise<MirrorUpdate> =>
      prepareUpdate(second, target, remote, undefined);
    const onward = await (moved
      ? remote.assuming(branch, moved.id, prepareBranch)
      : prepareBranch());
    if (onward.refs.length === 0)
      return { ...tagged, heldBack: tagged.heldBack && onward.heldBack };
    return {
      ...tagged,
      heldBack: undefined,
      warnings: [...new Set([...(tagged.warnings ?? []), ...(onward.warnings ?? [])])],
      added: (tagged.added ?? 0) + (onward.added ?? 0),
      staleDefault: tagged.staleDefault,
      how: [tagged.refs.length > 0 && tagged.how, onward.how].filter(Boolean).join('; then '),
      refs: [...onward.refs, ...tagged.refs.filter((each) => each !== moved)],
    };
  }
}

const MOST_RACES = 4;

function outcomeOf(
  { mirror, remote, tag, isUnchanged }: Target,
  update: MirrorUpdate,
): MirrorOutcome {
  const { mode, commit, refs, heldBack, isRemoved } = update;
  const isPassedOver = isUnchanged || isRemoved || (heldBack !== undefined && tag === undefined);
  const withoutPush = isPassedOver ? 'skipped' : 'up-to-date';
  const status = refs.length > 0 ? 'planned' : withoutPush;
  return {
    to: 'mirror',
    mirror,
    mode,
    commit,
    tag: remote.findTag(tag) ?? tag,
    status,
    isUnchanged,
  };
}

/** The failure, with the mirror as its subject. */
function named({ remote: { remote } }: Target, failure: unknown): unknown {
  if (!(failure instanceof UserError) || failure.subject === remote.label) return failure;
  return new UserError(`${remote.label}: ${failure.summary}`, {
    ...failure,
    subject: remote.label,
    remedy: undefined,
  });
}

function report(
  { remote }: Target,
  update: MirrorUpdate,
  verb: string,
  { reporter }: Workspace,
): void {
  const { label } = remote.remote;
  const { refs, warnings = [], staleDefault, heldBack, commit = '', mode, how, added } = update;
  for (const warning of [...warnings, ...(staleDefault ? [staleDefault] : [])])
    reporter.warning(warning);
  if (heldBack !== undefined) reporter.notice(`${label} keeps its branch: ${heldBack}.`);
  if (refs.length === 0) return;

  const names = refs.map(({ ref }) => ref.replace(/^refs\/\w+\//, '')).join(' and ');
  const brought = count(added ?? 0, mode === 'history' ? 'new commit' : 'snapshot');
  const line = `${label} ${verb} ${names}${added ? `, with ${brought}` : ''}.`;
  if (verb === 'got') reportDone(reporter, line);
  else reporter.info(line);
  reporter.debug?.(`${label} is at ${shortId(commit)} (${mode}: ${how}).`);
}

/** Counts the mirrors that get nothing. */
export function describeIdle(outcomes: readonly Outcome[]): string | undefined {
  const mirrors = outcomesFor('mirror', outcomes);
  const current = mirrors.filter(({ status }) => status === 'up-to-date').length;
  const unchanged = mirrors.filter(({ isUnchanged }) => isUnchanged).length;
  const subject = (number: number): string =>
    `${count(number, 'mirror')} ${number === 1 ? 'is' : 'are'}`;
  const sentences = [
    current > 0 && `${subject(current)} up to date.`,
    unchanged > 0 && `${subject(unchanged)} unchanged, and left without the tag.`,
  ];
  return sentences.filter(Boolean).join(' ') || undefined;
}

/** Pushes the update. Where another run got there first, it looks again and adds what is still missing. */
async function push(
  target: Target,
  first: MirrorUpdate,
  sources: MirrorSources,
): Promise<MirrorUpdate> {
  const { remote } = target;
  let update = first;
  for (let races = 0; update.refs.length > 0; races++) {
    try {
      await remote.push(update.refs);
      break;
    } catch (error) {
      if (!lostRace(error) || races === MOST_RACES) throw error;
      await remote.refresh();
      update = await sources.afresh(target).updateFor(target);
    }
  }
  return update;
}

async function toMirror(
  target: Target,
  sources: MirrorSources,
  after: Delivery,
  workspace: Workspace,
): Promise<Delivery<MirrorOutcome>> {
  const { reporter, settings } = workspace;
  const { mirror, remote } = target;
  try {
    await remote.connect();
    const update = await sources.updateFor(target);
    if (update.refs.length > 0) await checkWriteAccess(workspace, remote.remote);
    if (settings.dryRun && update.refs.length > 1)
      await remote.remote.checkAtomicPush(sources.tools.clone.repository.head);
    const isOnGitHub = update.advice !== undefined && (await serverHost(workspace)) === GITHUB;
    const before = outcomeOf(target, update);
    const describe = (): void => {
      report(target, update, 'would get', workspace);
      if (update.advice && isOnGitHub) reporter.notice(update.advice);
    };
    return pending({ before, after, describe }, async () => {
      const sent = await push(target, update, sources).catch((failure: unknown) => {
        throw named(target, failure);
      });
      report(target, sent, 'got', workspace);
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
  if (source.branch === undefined) return false;
  const refs = await clone.refs();
  const defaultBranch = clone === main ? run.defaultBranch : undefined;
  return isReleaseBranch({
    refs,
    branch: source.branch,
    branches: settings.branches,
    defaultBranch,
  });
}

/** Checks the mirrors of one repository, and builds what each of them lacks. */
export async function toMirrors(
  plan: ReleasePlan,
  { draft, repository }: { draft: Draft; repository: Delivery<RepositoryOutcome> },
  skipped: ReadonlySet<Mirror>,
  workspace: Workspace,
): Promise<Delivery<MirrorOutcome>[]> {
  const { source, clone } = draft;
  const own = plan.mirrors.filter(
    ({ mirror }) => placeOf(workspace, mirror.folder).clone === clone,
  );
  // All refs are read first. A failure is kept, and reported with its mirror.
  await connectMirrors(
    workspace,
    own.map(({ mirror }) => mirror),
  );
  const targets = own.map(({ mirror, release }): Target => {
    const remote = openMirror(workspace, mirror);
    const isUnchanged = skipped.has(mirror);
    const tag =
      release && !isUnchanged
        ? mirrorTagOf(release, remote.tagNames, remote.refs.tags.keys())
        : undefined;
    return {
      mirror,
      remote,
      tag,
      isUnchanged,
      folder: placeOf(workspace, mirror.folder).inner,
      exclude: mirror.exclude,
    };
  });
  const { commit, status } = repository.before;
  const publication = {
    commit,
    branch: source.branch,
    tag: headlineOf(plan.releases)?.plainTag,
    builtOn: source.build && status !== 'up-to-date' ? source.commit : undefined,
    isReleaseBranch:
      targets.some(({ mirror }) => mirror.branch) && (await mayRelease(draft, workspace)),
    isForeignTag: source.isForeignTag,
    isPullRequest: workspace.run.subject.pullRequest !== undefined,
  };
  const sources = new MirrorSources(
    targets,
    splitTools(workspace, clone),
    publication,
    commit === draft.commit ? draft.next : undefined,
  );
  return mapEach(targets, (target) => toMirror(target, sources, repository, workspace));
}
