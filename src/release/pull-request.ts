import { UserError } from '../errors.js';
import { trailerValues, withTrailers } from '../git/formats.js';
import { branchRef, refComponent } from '../git/refs.js';
import type { GitHub } from '../hosting/github.js';
import { joinPath } from '../paths.js';
import { markdownText } from '../text.js';
import { isAbove, parseVersion, type Version } from '../version/version.js';
import { Build, commitMessage } from './build.js';
import { decideVersion, type Decision } from './changes/decide.js';
import { branchOf } from './checks/checkout.js';
import { checkTag } from './checks/tags.js';
import { checkVersion } from './checks/version.js';
import { OWN_VERSION_FILE } from './edits/version-files.js';
import { canUseApi, originApi } from './hosting.js';
import { isAutomatic } from './options.js';
import { planRelease, type Plan } from './plan.js';
import { type Session } from './session.js';
import { Shipment } from './shipment.js';
import { type Situation } from './situation.js';
import { Declined } from './surroundings.js';

/** In the pull request's commit: the version that a person asked for. */
const REQUESTED = 'Release-Requested';

interface Proposal {
  api: GitHub;
  base: string;
  branch: string;
  tip: string | undefined;
  open: { number: number; url: string } | undefined;
}

export function checkPullRequestMode(session: Session): void {
  if (!canUseApi(session)) {
    throw new UserError(
      `"publish: pull-request" needs a token, and an origin on ${session.run.serverUrl}. Set token (GITHUB_TOKEN for the CLI), or use "publish: push".`,
    );
  }
  if (session.siblings.length > 0) {
    throw new UserError(
      `"publish: pull-request" cannot release sibling repositories such as ${session.siblings[0]?.path}. Use "publish: push".`,
    );
  }
}

async function readProposal(session: Session): Promise<Proposal> {
  const { main, directory } = session;
  const api = (await originApi(session)) as GitHub;
  const base = branchOf(session, main);
  const branch = `composer-release/${base}${directory === '.' ? '' : `--${refComponent(directory)}`}`;
  const tip = (await main.refs()).branches.get(branch);
  if (tip !== undefined) await main.obtain([tip]);
  return {
    api,
    base,
    branch,
    tip,
    open: tip ? await api.openPullRequest(branch, base) : undefined,
  };
}

/** What was asked for with the button holds for as long as its pull request is open. */
async function earlierRequest(
  session: Session,
  { tip, open }: Proposal,
  { standing }: Situation,
): Promise<Version | undefined> {
  if (!tip || !open) return undefined;
  const { message } = await session.main.objects.annotated(tip);
  const version = parseVersion(trailerValues(message, REQUESTED)[0] ?? '');
  return version && isAbove(version, standing.last) ? version : undefined;
}

async function decideProposal(
  session: Session,
  situation: Situation,
  requested: Version | undefined,
): Promise<Decision> {
  const { options } = session;
  const decision = await decideVersion(session, situation, {
    ...options,
    prerelease: requested?.stage ?? options.prerelease,
  });
  if (!requested || (decision.version && isAbove(decision.version, requested))) return decision;
  return { ...decision, version: requested, reason: `${requested.text} was asked for earlier.` };
}

async function pushProposal(
  session: Session,
  { branch, tip }: Proposal,
  commit: string,
): Promise<void> {
  const { objects } = session.main;
  const essence = async (id: string): Promise<string> => {
    const parsed = await objects.annotated(id);
    return JSON.stringify([parsed.header('tree'), parsed.header('parent'), parsed.message]);
  };
  // An identical commit would only restart the checks and dismiss the reviews.
  if (tip !== undefined && (await essence(tip)) === (await essence(commit))) return;
  await session.main.requireOrigin().overwrite({ ref: branchRef(branch), id: commit }, tip);
}

function pullRequestBody({ tag, notes }: Plan, reason: string): string {
  return `Merging this releases **${markdownText(tag)}**. ${markdownText(reason)}\n\nThis branch is rebuilt on every push to its base, so do not commit to it.\n\n${notes}`;
}

/** Opens the release pull request, keeps it current, or closes it when nothing is left to release. */
export async function propose(session: Session, situation: Situation): Promise<void> {
  const { options, reporter, result, prompter, directory } = session;
  const proposal = await readProposal(session);
  const earlier = isAutomatic(options)
    ? await earlierRequest(session, proposal, situation)
    : undefined;
  const { version, reason, log } = await decideProposal(session, situation, earlier);
  result.reason = reason;
  if (!version) {
    reporter.notice(reason);
    if (proposal.open && !options.dryRun) await proposal.api.closePullRequest(proposal.open.number);
    return;
  }
  await checkVersion(session, situation, version);
  const planned = await planRelease(session, situation, { version, log });
  const versionFile = joinPath(directory, OWN_VERSION_FILE);
  const plan = {
    ...planned,
    edits: new Map([[versionFile, Buffer.from(`${version.text}\n`)], ...planned.edits]),
  };
  Object.assign(result, { version: version.text, tag: plan.tag });
  reporter.info(`Proposing ${plan.tag}. ${reason}`);

  const title = commitMessage(session, plan);
  const requested = isAutomatic(options) ? earlier : version;
  const message = requested ? withTrailers(title, [[REQUESTED, requested.text]]) : `${title}\n`;
  const shipment = new Shipment(session, plan.project, version);
  await shipment.nameTags(plan.tag, version);
  const build = new Build(session, plan, [shipment.main], message);
  try {
    await build.applyEdits();
    // A version is spent once its pull request is merged, so the mirrors are checked now.
    await shipment.check((part) => checkTag(session, part, version));
    await build.runComposer();
    await reporter.group(`Changes for ${plan.tag}`, () => build.showDiff());
    if (options.dryRun)
      return reporter.info(`Would propose this from the branch ${proposal.branch}.`);
    if (prompter && !(await prompter.confirm(`Propose ${plan.tag}?`))) throw new Declined();
    await pushProposal(session, proposal, shipment.main.commit);
  } finally {
    shipment.abandon();
    await build.restore();
  }
  result.pullRequest = await proposal.api.savePullRequest({
    head: proposal.branch,
    base: proposal.base,
    title: title.split('\n', 1)[0] ?? title,
    body: pullRequestBody(plan, reason),
  });
  reporter.notice(`Merge ${result.pullRequest.url} to release ${plan.tag}.`);
}
