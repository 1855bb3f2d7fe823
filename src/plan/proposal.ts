import { trailerValues, withTrailers } from '../git/formats.js';
import { refComponent } from '../git/refs.js';
import { joinPath } from '../paths.js';
import type { Settings } from '../settings/settings.js';
import { markdownText } from '../text.js';
import { inStage } from '../version/next-version.js';
import { isAbove, parseVersion, type Version } from '../version/version.js';
import type { Choice } from './choose-version.js';
import type { Facts, ReleaseFacts } from './facts.js';
import { planNew, type Decided } from './new.js';
import { planNothing, type Proposal, type ReleasePlan } from './plan.js';
import { isAutomatic, stageOf, type Request } from './request.js';
import { commitMessage } from './sources.js';
import { OWN_VERSION_FILE } from './version-files.js';

/** In the pull request's commit: the version that a person asked for. */
const REQUESTED = 'Release-Requested';

/** The branch that the release pull request comes from. */
export function proposalBranch(base: string, directory: string): string {
  return `composer-release/${base}${directory === '.' ? '' : `--${refComponent(directory)}`}`;
}

/** The version that a person asked for in the open pull request's commit, unless it is out by now. */
export function requestedIn(message: string, { versions }: Facts): Version | undefined {
  const version = parseVersion(trailerValues(message, REQUESTED)[0] ?? '');
  return version && isAbove(version, versions.last) ? version : undefined;
}

/** The version of a release pull request that is merged and still waits for its tag. */
export function mergedVersion(facts: Facts): Version | undefined {
  return squashedPrerelease(facts) ? undefined : facts.proposed;
}

/** A prerelease that another branch has tagged: a squash merge brought in its number, but not its tag. */
function squashedPrerelease({ proposed, tags }: Facts): Version | undefined {
  const isTagged = tags.all.some(({ version }) => version.normalized === proposed?.normalized);
  return proposed?.stage && isTagged ? proposed : undefined;
}

/** Raises a choice to what was asked for earlier, or to the version that a squashed prerelease led to. */
export function raiseProposal(
  choice: Choice,
  facts: Facts,
  request: Request,
  requested: Version | undefined,
): Choice {
  const squashed = request.version ? undefined : squashedPrerelease(facts);
  const floors = [
    squashed && {
      version: inStage(squashed.core.join('.'), stageOf(request), facts.versions),
      reason: `The prerelease ${squashed.text} was merged into this branch.`,
    },
    requested && { version: requested, reason: `${requested.text} was asked for earlier.` },
  ];
  return floors.reduce<Choice>(
    (best, floor) =>
      floor && !(best.version && isAbove(best.version, floor.version)) ? floor : best,
    choice,
  );
}

/** Plans to open or update the release pull request. `earlier` is what its commit asks for so far. */
export function planProposal(
  facts: ReleaseFacts,
  decided: Decided,
  settings: Settings,
  { proposal, earlier }: { proposal: Proposal; earlier: Version | undefined },
): ReleasePlan {
  const { version, reason } = decided;
  const versionFile = joinPath(facts.project.directory, OWN_VERSION_FILE);
  const plan = planNew(
    facts,
    decided,
    settings,
    new Map([[versionFile, Buffer.from(`${version.text}\n`)]]),
  );
  const [release] = plan.releases;
  const title = commitMessage(settings, release);
  const requested = isAutomatic(settings) ? earlier : version;
  const message = requested ? withTrailers(title, [[REQUESTED, requested.text]]) : `${title}\n`;
  const body = [
    `Merging this releases **${markdownText(release.tag)}**. ${markdownText(reason)}`,
    'This branch is rebuilt on every push to its base, so do not commit to it.',
    release.notes,
  ].join('\n\n');
  return {
    ...plan,
    kind: 'proposal',
    sources: plan.sources.map((each) => ({
      ...each,
      build: each.build && { ...each.build, message },
    })),
    proposal,
    text: { title: title.split('\n', 1)[0] ?? title, body },
  };
}

/** Plans to close the release pull request, since nothing is left to release. */
export function planWithdrawal(facts: Facts, reason: string, proposal: Proposal): ReleasePlan {
  const idle = { reason, previous: facts.versions.last?.text };
  return { ...planNothing(facts.project, idle), kind: 'proposal', proposal };
}
