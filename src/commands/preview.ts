import { messageOf } from '../errors.js';
import { decideVersion } from '../release/changes/decide.js';
import type { Project } from '../release/project.js';
import { readSituation } from '../release/situation.js';
import { readTags } from '../release/tags.js';
import type { Context } from './context.js';
import { withSession } from './session.js';

/** A report is not worth a long wait for a server. */
const PATIENCE_SECONDS = 10;

/**
 * Adds the current and the next version to the result where the history can be reached, and then
 * returns the packages that a release would find. It never fails.
 */
export async function previewNextVersion(context: Context): Promise<Project | undefined> {
  const { reporter, result, signal, settings } = context;
  const networkTimeout = Math.min(settings.networkTimeout, PATIENCE_SECONDS);
  let project: Project | undefined;
  try {
    await withSession(
      { ...context, settings: { ...settings, networkTimeout } },
      async (session) => {
        const { main, tagNames, run, disk } = session;
        await main.refs().catch((error: unknown) => {
          if (main.isShallow) throw error;
          reporter.info(`Going by the local tags. ${messageOf(error)}`);
          main.useLocalRefs();
        });
        const tags = await readTags(main, tagNames);
        const situation = await readSituation(session, tags, disk);
        project = situation.project;
        result.currentVersion = result.previousVersion = situation.standing.last?.text ?? null;
        const { version, reason } = await decideVersion(session, situation);
        Object.assign(result, { nextVersion: version?.text ?? null, reason });
        const subject =
          run.pullRequest?.isMerged === false ? 'Merging would release' : 'The next version is';
        reporter.info(version ? `${subject} ${version.text}. ${reason}` : reason);
      },
    );
  } catch (error) {
    signal.throwIfAborted();
    reporter.info(`The next version is not known. ${messageOf(error)}`);
  }
  return project;
}
