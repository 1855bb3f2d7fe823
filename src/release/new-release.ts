import { throwTogether } from '../errors.js';
import { lostRace } from '../git/remote-error.js';
import { Build } from './build.js';
import { mayStepAside, Overtaken } from './checks/checkout.js';
import { checkTag, warnOfGaps } from './checks/tags.js';
import type { Plan } from './plan.js';
import { describePlan, publishRest, pushPart, writeTags, type TagObjects } from './publish.js';
import { describeRequest, tagMessage } from './record.js';
import type { Session } from './session.js';
import { Shipment } from './shipment.js';
import type { Situation } from './situation.js';
import { Declined } from './surroundings.js';

async function pushOrigin(
  session: Session,
  { main: part }: Shipment,
  tags: TagObjects,
  build: Build,
): Promise<void> {
  try {
    await pushPart(session, part, tags, build);
  } catch (error) {
    if (!lostRace(error)) throw error;
    await part.clone.refreshRefs();
    throw (await mayStepAside(session)) ? new Overtaken(part.branch) : error;
  }
  session.result.sha = part.commit;
}

/** Builds, checks and publishes a planned release. `mergedCommit` is a merged release pull request, tagged as it is. */
export async function publishNewRelease(
  session: Session,
  situation: Situation,
  plan: Plan,
  mergedCommit?: string,
): Promise<void> {
  const { options, reporter, prompter, run } = session;
  const shipment = new Shipment(session, plan.project, plan.version);
  const { main } = shipment;
  await shipment.nameTags(plan.tag, plan.version);
  if (mergedCommit)
    Object.assign(main, { source: mergedCommit, commit: mergedCommit, movesBranch: false });
  const build = new Build(session, plan, mergedCommit ? [] : shipment.unpublished);
  try {
    await build.applyEdits();
    await shipment.check((part) => checkTag(session, part, plan.version));
    await warnOfGaps(session, shipment, situation);
    if (await build.runComposer()) {
      await shipment.prepareMirrors();
      throwTogether(shipment.failures);
    }
    await reporter.group(`Changes for ${plan.tag}`, () => build.showDiff());
    const record = {
      source: main.source,
      branch: main.branch,
      previous: situation.standing.last?.text,
      directory: session.directory,
      runId: run.runId,
      request: describeRequest(options),
      siblings: shipment.parts
        .slice(1)
        .map(({ clone, source, branch = '' }) => ({ path: clone.path, commit: source, branch })),
      notes: plan.notes,
    };
    const tags = await writeTags(session, shipment, tagMessage(plan.tag, record));
    if (options.dryRun || prompter) describePlan(session, shipment);
    if (options.dryRun) return;
    if (prompter && !(await prompter.confirm(`Publish ${plan.tag}?`))) throw new Declined();

    // The point of no return.
    await pushOrigin(session, shipment, tags, build);
    await publishRest(session, shipment, { tags, build, announcement: plan });
  } catch (error) {
    shipment.abandon();
    throw error;
  } finally {
    await build.restore();
  }
}
