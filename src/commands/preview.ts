import { messageOf } from '../errors.js';
import type { Facts } from '../plan/facts.js';
import type { Project } from '../project/project.js';
import { decideVersion } from '../release/decide.js';
import { readFacts } from '../release/facts.js';
import { readTags } from '../release/tags.js';
import type { Result } from '../result.js';
import type { Context } from '../workspace/context.js';
import { withWorkspace } from '../workspace/open.js';
import type { Workspace } from '../workspace/workspace.js';

/** A report is not worth a long wait for a server. */
const PATIENCE_SECONDS = 10;

/** As much as could be found out. */
export interface Preview {
  /** The packages that a release would find. */
  project?: Project;
  versions: Partial<Pick<Result, 'currentVersion' | 'previousVersion' | 'nextVersion' | 'reason'>>;
}

function reportUnknown(error: unknown, { signal, reporter }: Context): Preview['versions'] {
  signal.throwIfAborted();
  reporter.info(`The next version is not known. ${messageOf(error)}`);
  return {};
}

async function findNext(workspace: Workspace, facts: Facts): Promise<Preview['versions']> {
  const { run, reporter } = workspace;
  const { version, reason } = await decideVersion(workspace, facts);
  const subject =
    run.pullRequest?.isMerged === false ? 'Merging would release' : 'The next version is';
  reporter.info(version ? `${subject} ${version.text}. ${reason}` : reason);
  return { nextVersion: version?.text ?? null, reason };
}

async function preview(workspace: Workspace): Promise<Preview> {
  const { main, tagNames, disk, reporter } = workspace;
  await main.refs().catch((error: unknown) => {
    if (main.isShallow) throw error;
    reporter.info(`Going by the local tags. ${messageOf(error)}`);
    main.useLocalRefs();
  });
  const facts = await readFacts(workspace, await readTags(main, tagNames), disk);
  const current = facts.versions.last?.text ?? null;
  const next = await findNext(workspace, facts).catch((error) => reportUnknown(error, workspace));
  return {
    project: facts.project,
    versions: { currentVersion: current, previousVersion: current, ...next },
  };
}

/** Finds the current and the next version, where the history can be reached. It never fails. */
export function previewNextVersion(context: Context): Promise<Preview> {
  const { settings } = context;
  const networkTimeout = Math.min(settings.networkTimeout, PATIENCE_SECONDS);
  return withWorkspace({ ...context, settings: { ...settings, networkTimeout } }, preview).catch(
    (error) => ({ versions: reportUnknown(error, context) }),
  );
}
