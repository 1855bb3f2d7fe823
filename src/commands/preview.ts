import { messageOf, UserError } from '../errors.js';
import type { Facts } from '../plan/facts.js';
import { about, originTagOf, requestsOf } from '../plan/groups.js';
import { headlineOf } from '../plan/plan.js';
import { versionLine } from '../plan/versions/pull-request-versions.js';
import { checkAgainstTags } from '../release/checks/check-version.js';
import { readWorkingCopyFacts } from '../release/facts/working-copy-facts.js';
import { chooseVersions, decide } from '../release/versions/choose-versions.js';
import type { ReleaseResult, Result } from '../result.js';
import { count } from '../text.js';
import type { Context } from '../workspace/context.js';
import { withWorkspace } from '../workspace/open.js';
import type { Workspace } from '../workspace/workspace.js';

const MOST_FAILURES_SHOWN = 3;

/** As much as could be found out. */
export interface Preview {
  facts?: Facts;
  /** The next releases, where only unreachable mirrors leave them uncertain. */
  likely?: ReleaseResult[];
  versions: Partial<
    Pick<
      Result,
      | 'currentVersion'
      | 'previousVersion'
      | 'nextVersion'
      | 'nextVersionUnknown'
      | 'reason'
      | 'releases'
    >
  >;
}

/** Ends the search for the next version at mirrors that cannot be asked for their tags. */
class MirrorsUnreachable extends UserError {
  constructor(
    readonly likely: ReleaseResult[],
    failures: readonly unknown[],
  ) {
    const rest = failures.length - MOST_FAILURES_SHOWN;
    const lines = [
      ...failures.slice(0, MOST_FAILURES_SHOWN).map(messageOf),
      ...(rest > 0 ? [`${count(rest, 'more mirror')} could not be asked either.`] : []),
    ];
    super(lines.join('\n'));
  }
}

async function findNext(workspace: Workspace, facts: Facts): Promise<Preview['versions']> {
  const { run, reporter, settings } = workspace;
  const { decided, reason } = await decide(
    workspace,
    facts,
    await chooseVersions(workspace, facts, requestsOf(facts, settings)),
  );
  const failures = await checkAgainstTags(workspace, decided);
  const releases = decided.map(({ group, facts, version, reason }): ReleaseResult => ({
    group: group.name ?? null,
    version: version.text,
    previousVersion: facts.versions.last?.text ?? null,
    tag: originTagOf(facts, version, settings),
    reason,
  }));
  if (failures.length > 0) throw new MirrorsUnreachable(releases, failures);

  const subject =
    run.pullRequest?.isMerged === false ? 'Merging would release' : 'The next version is';
  for (const each of decided)
    reporter.info(`${subject} ${versionLine(each.group.name, each.version)}. ${each.reason}`);
  if (decided.length === 0) reporter.info(reason);
  const headline = headlineOf(decided);
  const several = decided.map((each) => about(each.group, each.reason)).join(' ');
  return {
    nextVersion: headline?.version.text ?? null,
    reason: headline?.reason ?? (several || reason),
    releases,
  };
}

async function readWhereReachable(workspace: Workspace): Promise<Facts> {
  const { main, reporter } = workspace;
  await main.refs().catch((error: unknown) => {
    if (main.isShallow) throw error;
    reporter.info(`Going by the local tags. ${messageOf(error)}`);
    main.useLocalRefs();
  });
  return readWorkingCopyFacts(workspace);
}

/** Finds the current and the next versions in an open workspace. */
export async function previewIn(workspace: Workspace): Promise<Preview> {
  const facts = await readWhereReachable(workspace);
  const withPackages = facts.groups.filter(({ group }) => group.packages.length > 0);
  const [main] = facts.groups;
  const [only, other] = withPackages;
  const current = (only && !other ? only : main).versions.last?.text ?? null;
  const known = { currentVersion: current, previousVersion: current };
  try {
    return { facts, versions: { ...known, ...(await findNext(workspace, facts)) } };
  } catch (error) {
    workspace.signal.throwIfAborted();
    const reason = `The next version is not known. ${messageOf(error)}`;
    workspace.reporter.notice(reason);
    return {
      facts,
      versions: {
        ...known,
        ...(error instanceof UserError && { nextVersion: null, nextVersionUnknown: true, reason }),
      },
      likely: error instanceof MirrorsUnreachable ? error.likely : undefined,
    };
  }
}

export function reportUnknownVersion({ reporter }: Context, cause: unknown): void {
  reporter.info(`The next version is not known. ${messageOf(cause)}`);
}

/** Finds the current and the next versions, where the history can be reached. It never fails. */
export function previewNextVersion(context: Context): Promise<Preview> {
  return withWorkspace(context, previewIn, 'compare').catch((error: unknown) => {
    context.signal.throwIfAborted();
    reportUnknownVersion(context, error);
    return { versions: {} };
  });
}
