import { quote, throwTogether, UserError } from '../errors.js';
import { lostRace } from '../git/remote-error.js';
import { listSome } from '../text.js';
import { TagNames } from '../version/tag-names.js';
import { isAbove, type Version } from '../version/version.js';
import { Build } from './build.js';
import { branchOf, mayStepAside, Overtaken } from './check-checkout.js';
import { objectionTo, type VersionRules } from './check-version.js';
import type { Plan } from './plan.js';
import {
  describePlan,
  publishRest,
  pushPart,
  unpublished,
  writeTags,
  type TagObjects,
} from './publish.js';
import { describeRequest, tagMessage } from './record.js';
import type { Session } from './session.js';
import { Shipment, type Part } from './shipment.js';
import type { Situation } from './situation.js';
import { Declined } from './surroundings.js';
import { readTags } from './tags.js';

export async function versionRules(
  session: Session,
  { standing }: Situation,
): Promise<VersionRules> {
  const { main, tagNames, options, run } = session;
  return {
    refs: await main.refs(),
    tagNames,
    last: standing.last,
    branch: branchOf(session, main),
    branches: options.branches,
    defaultBranch: run.defaultBranch,
  };
}

export async function checkVersion(
  session: Session,
  situation: Situation,
  version: Version,
): Promise<void> {
  const objection = objectionTo(version, await versionRules(session, situation));
  if (objection !== undefined) throw new UserError(objection);
}

/** A tag of that name is accepted on a sibling only with the very content that it would get. */
async function checkTag(part: Part, version: Version): Promise<void> {
  const { clone, tag = '', sibling } = part;
  const existing = (await clone.refs()).tags.get(tag);
  if (existing && sibling) {
    await clone.obtain([existing.object]);
    if (
      (await clone.objects.treeOf(existing.commit)) !== (await clone.objects.treeOf(part.commit))
    ) {
      throw new UserError(
        `${clone.requireOrigin().label} already has the tag ${tag} on other content. A published tag never moves: set version to a higher one.`,
      );
    }
    Object.assign(part, { commit: existing.commit, isPublished: true });
    Object.assign(sibling, { sha: existing.commit, status: 'up-to-date' });
    return;
  }
  const last = sibling && (await readTags(clone, new TagNames(undefined))).last;
  if (last && !isAbove(version, last.version)) {
    throw new UserError(
      `The version ${version.text} is not above ${last.name}, the last release of ${clone.path}. Set version to a higher one.`,
    );
  }
  if ((await clone.localRefs()).tags.has(tag)) {
    throw new UserError(
      `The tag ${quote(tag)} exists in ${clone.repository.root} but not on origin. Push it, or delete it with "git tag -d ${tag}".`,
    );
  }
}

async function warnOfGaps(
  session: Session,
  shipment: Shipment,
  { tags: { last } }: Situation,
): Promise<void> {
  if (!last) return;
  const { main } = session;
  const lacking = shipment.main.mirrors.lacking(session.tagNames.withoutPrefix(last.name));
  const folders = await main.objects.reader.readAll(
    lacking.map(({ folder }) => `${last.commit}:${folder === '.' ? '' : folder}`),
  );
  // A package that did not exist yet lacks nothing.
  const names = lacking.filter((_, index) => folders[index]).map(({ target }) => target.repository);
  if (names.length === 0) return;
  session.reporter.warning(
    `The previous release, ${last.name}, is missing on ${listSome(names, 10)}. To add it, run the command "split" with version ${last.version.text}.`,
  );
}

async function pushOrigin(
  session: Session,
  { main: part }: Shipment,
  tags: TagObjects,
  build: Build,
): Promise<void> {
  try {
    await pushPart(session, part, tags, build);
  } catch (error) {
    if (!lostRace(error) || !mayStepAside(session)) throw error;
    const refs = await part.clone.refreshRefs();
    const hasMoved =
      refs.branches.get(part.branch ?? '') !== part.source || refs.tags.has(part.tag ?? '');
    throw hasMoved ? new Overtaken(part.branch) : error;
  }
  session.result.sha = part.commit;
}

/** Checks every remote against the built commits, and reports all failures together. */
export async function checkRemotes(
  session: Session,
  shipment: Shipment,
  { version }: Plan,
): Promise<void> {
  await session.reporter.group('Check the remotes', async () => {
    await shipment.connect();
    await shipment.forEach(unpublished(shipment), (part) => checkTag(part, version));
    await shipment.prepareMirrors();
  });
  throwTogether(shipment.failures);
}

/** Steps 3 to 6 of a release. `mergedCommit` is a merged release pull request, tagged as it is. */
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
  const build = new Build(session, plan, mergedCommit ? [] : unpublished(shipment));
  try {
    await build.applyEdits();
    await checkRemotes(session, shipment, plan);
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
