import type { FileFinding } from '../checks/gate.js';
import { judgeOfWorkingCopy } from '../checks/working-copy.js';
import { memoize } from '../concurrency.js';
import type { Context } from '../context/context.js';
import { messageOf, unlessRefused, UserError } from '../errors.js';
import { findRepositoryRoot } from '../files.js';
import type { History } from '../past/history/history.js';
import type { Facts } from '../plan/facts.js';
import { about, originTagOf } from '../plan/groups.js';
import { headlineOf } from '../plan/plan.js';
import { linksIn } from '../plan/sibling-constraints.js';
import type { Decided } from '../plan/versions/dependents.js';
import { versionLine } from '../plan/versions/pull-request-versions.js';
import type { Package } from '../project/project.js';
import type { Result } from '../result.js';
import { count } from '../text.js';
import { ruleOf } from '../validate/rules.js';
import type { Version } from '../version/version.js';
import { withWorkspace, type Workspace } from '../workspace/workspace.js';
import { forecast, type Forecast } from './forecast.js';
import { objectionsToProposal } from './kinds/merged.js';
import { judgePullRequest } from './pull-request-check.js';
import { checkAgainstTags } from './refusals/check-version.js';

const MOST_FAILURES_SHOWN = 3;

/** As much as could be found out. */
export interface Preview {
  facts?: Facts;
  /** The next releases, also where only unreachable mirrors leave them uncertain. */
  due?: readonly Decided[];
  history?: History;
  /** Why the release pull request must not be merged as it is. */
  objections?: UserError[];
  versions: Partial<
    Pick<
      Result,
      `${'current' | 'previous' | 'next'}Version` | 'nextVersionUnknown' | 'reason' | 'releases'
    >
  >;
}

/** Says what would be released, and gives it as a result has it. */
function announce(
  { run, reporter, settings }: Workspace,
  { decided, reason }: Forecast,
): Preview['versions'] {
  const subject = run.subject.kind === 'change' ? 'Merging would release' : 'The next version is';
  for (const each of decided)
    reporter.info(`${subject} ${versionLine(each.group.name, each.version)}. ${each.reason}`);
  if (decided.length === 0) reporter.info(reason);
  const headline = headlineOf(decided);
  const several = decided.map((each) => about(each.group, each.reason)).join(' ');
  return {
    nextVersion: headline?.version.text ?? null,
    reason: headline?.reason ?? (several || reason),
    releases: decided.map(({ group, facts, version, reason }) => ({
      group: group.name ?? null,
      version: version.text,
      previousVersion: facts.versions.last?.text ?? null,
      tag: originTagOf(facts, version, settings),
      reason,
    })),
  };
}

function unknownBecause(
  { reporter, signal }: Workspace,
  failures: readonly unknown[],
): Preview['versions'] {
  signal.throwIfAborted();
  const rest = failures.length - MOST_FAILURES_SHOWN;
  const lines = failures.slice(0, MOST_FAILURES_SHOWN).map(messageOf);
  if (rest > 0) lines.push(`${count(rest, 'more mirror')} could not be asked either.`);
  const reason = `The next version is not known. ${lines.join('\n')}`;
  reporter.notice(reason);
  return { nextVersion: null, nextVersionUnknown: true, reason };
}

/**
 * Finds the current and the next versions of the working copy. Throws if not even the last release is known.
 * `onDecided` hears what the changes ask for, before the mirrors are asked whether that can be released.
 */
export async function previewIn(
  workspace: Workspace,
  onDecided?: (facts: Facts, decided: readonly Decided[]) => void,
): Promise<Preview & { facts: Facts }> {
  const { past, main, reporter } = workspace;
  const failure = await past.allowLocalTags('origin');
  if (failure && main.isShallow) throw failure;
  if (failure) reporter.info(`Going by the local tags. ${failure.message}`);
  const facts = await past.factsOf(workspace.disk);
  const [only, other] = facts.groups.filter(({ group }) => group.packages.length > 0);
  const current = (only && !other ? only : facts.groups[0]).versions.last?.text ?? null;
  const known = { currentVersion: current, previousVersion: current };
  try {
    const next = await forecast(workspace, facts);
    const due = next.decided;
    onDecided?.(facts, due);
    const failures = await checkAgainstTags(workspace, facts, due);
    const versions =
      failures.length > 0 ? unknownBecause(workspace, failures) : announce(workspace, next);
    return { facts, due, history: next.history, versions: { ...known, ...versions } };
  } catch (error) {
    return { facts, versions: { ...known, ...unknownBecause(workspace, [error]) } };
  }
}

/** The same for a command that has no workspace, with each package's last release. It never fails. */
export function previewNextVersion(
  context: Context,
): Promise<Preview & { released?: Map<Package, Version> }> {
  const find = async (workspace: Workspace): ReturnType<typeof previewNextVersion> => {
    const preview = await previewIn(workspace);
    return { ...preview, released: await workspace.past.versionsOfPackages(preview.facts) };
  };
  return withWorkspace(context, find, 'compare').catch((error: unknown) => {
    context.signal.throwIfAborted();
    context.reporter.info(`The next version is not known. ${messageOf(error)}`);
    return { versions: {} };
  });
}

/** What a pull request is merged into: the commit before it in a queue, and else the first parent of its trial merge. */
async function baseOf({ main, run }: Workspace): Promise<string | undefined> {
  const [first, second] = (await main.objects.annotated(main.repository.head)).header('parent');
  return run.subject.queued?.onto || (second && first);
}

/** Refuses the check of a pull request whose commit is not checked out, as under `pull_request_target`. */
async function requirePullRequest({ main, run }: Workspace): Promise<void> {
  const { commit = '', pullRequest } = run.subject;
  const { head } = main.repository;
  if ([head, ...(await main.objects.annotated(head)).header('parent').slice(1)].includes(commit))
    return;
  throw new UserError(
    `The checkout does not hold pull request #${pullRequest?.number}, since pull_request_target checks out the default branch.`,
    { remedy: 'Run the check on "pull_request" instead.' },
  );
}

/** Judges the working copy outside a pull request, and finds the next versions only where they can matter. */
async function judgeQuietly(workspace: Workspace, facts: Facts): Promise<FileFinding[]> {
  const judge = await judgeOfWorkingCopy(workspace, facts);
  if (linksIn(facts.project).length === 0) {
    const findings = await judge([]);
    if (!findings.some(({ rule }) => ruleOf(rule).dependsOnVersion)) return findings;
  }
  const reporter = { info: () => undefined, notice: () => undefined };
  const next = await unlessRefused(() => forecast({ ...workspace, reporter }, facts));
  return judge(next instanceof UserError ? [] : next.decided);
}

/**
 * Finds what a release would hold against the working copy, and in a pull request says the next versions.
 * Where the last releases cannot be had, it says so and passes.
 */
export async function previewRelease(
  context: Context,
): Promise<Preview & { findings: FileFinding[] }> {
  const { reporter, run, root, signal } = context;
  const isProposed = run.subject.kind === 'change';
  if (isProposed && run.subject.commit !== undefined)
    await withWorkspace(context, requirePullRequest, 'report');
  let preview: Preview = { versions: {} };
  const judge = async (workspace: Workspace): Promise<FileFinding[]> => {
    if (isProposed) {
      const base = await baseOf(workspace);
      // Judged once: while the mirrors are asked, or without versions where none could be decided.
      const judged = memoize((facts: Facts, due: readonly Decided[]) =>
        judgePullRequest(workspace, { facts, due, base }),
      );
      const { facts } = (preview = await previewIn(
        workspace,
        (...decided) => void judged(...decided).catch(() => undefined),
      ));
      if (base)
        preview.objections = await objectionsToProposal(
          workspace,
          facts,
          await workspace.main.treeAt(base),
        );
      return judged(facts, []);
    }
    const failure = await workspace.past.allowLocalTags('local');
    if (failure && workspace.main.isShallow) throw failure;
    preview.facts = await workspace.past.factsOf(workspace.disk);
    return judgeQuietly(workspace, preview.facts);
  };
  const findings = await withWorkspace(context, judge, 'compare').catch((error: unknown) => {
    signal.throwIfAborted();
    if (isProposed && !preview.facts)
      reporter.info(`The next version is not known. ${messageOf(error)}`);
    // Outside git there is no last release to miss.
    if (findRepositoryRoot(root) !== undefined)
      reporter.notice(
        `What ships is not checked, since the last release is not known. ${messageOf(error)}`,
      );
    return [];
  });
  return { ...preview, findings };
}
