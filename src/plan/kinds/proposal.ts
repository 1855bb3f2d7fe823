import { quote } from '../../errors.js';
import type { Commit } from '../../git/history/commit-log.js';
import { trailerValues, withTrailers } from '../../git/objects/formats.js';
import { refComponent } from '../../git/refs.js';
import type { GroupName } from '../../project/project.js';
import type { Settings } from '../../settings/settings.js';
import { markdownText, shortId } from '../../text.js';
import type { FileProblem } from '../../validate/problem.js';
import { inStage } from '../../version/next-version.js';
import { isAbove, type Version } from '../../version/version.js';
import { commitMessage, withoutSkipMarks } from '../changes/release-commits.js';
import type { Facts, GroupFacts, ReleaseFacts } from '../facts.js';
import type { OwnWords } from '../notes/write-notes.js';
import { notesOf, planNothing, type Proposal, type Release, type ReleasePlan } from '../plan.js';
import { stageOf, type Request } from '../request.js';
import type { Choice } from '../versions/choose-version.js';
import type { Decided } from '../versions/dependents.js';
import {
  parseVersionLines,
  versionLine,
  type RecordedVersions,
} from '../versions/pull-request-versions.js';
import { planNew } from './new.js';

/** In the pull request's commit: a version that a person asked for. */
const REQUESTED = 'Release-Requested';

/** The branch that the release pull request comes from. */
export function proposalBranch(base: string, directory: string): string {
  return `composer-release/${base}${directory === '.' ? '' : `--${refComponent(directory)}`}`;
}

/** The versions that a person asked for in the open pull request's commit, unless they are out by now. */
export function requestedIn(message: string, { groups }: Facts): RecordedVersions {
  const asked = parseVersionLines(trailerValues(message, REQUESTED), 'the release pull request');
  const isAhead = ([name, version]: [string | undefined, Version]): boolean =>
    groups.some(({ group, versions }) => group.name === name && isAbove(version, versions.last));
  return new Map([...asked].filter(isAhead));
}

/** A prerelease that another branch has tagged: a squash merge brought in its number, but not its tag. */
function squashedPrerelease({ proposed, tags }: GroupFacts): Version | undefined {
  const isTagged = tags.all.some(({ version }) => version.normalized === proposed?.normalized);
  return proposed?.stage && isTagged ? proposed : undefined;
}

/** The versions of a release pull request that is merged and still waits for its tags. */
export function mergedVersions({ groups }: Facts): Decided[] {
  return groups.flatMap((facts) => {
    const { group, proposed: version } = facts;
    if (!version || squashedPrerelease(facts)) return [];
    return [
      {
        group,
        facts,
        version,
        isNamed: true,
        reason: `The release pull request for ${version.text} was merged.`,
      },
    ];
  });
}

/** Raises a choice to what was asked for earlier, or to the version that a squashed prerelease led to. */
export function raiseProposal(
  choice: Choice,
  facts: GroupFacts,
  request: Request,
  requested: Version | undefined,
): Choice {
  const squashed = request.version ? undefined : squashedPrerelease(facts);
  const floors = [
    squashed && {
      version: inStage(squashed.core.join('.'), stageOf(request), facts.versions),
      reason: `The prerelease ${squashed.text} was merged into this branch.`,
    },
    requested && {
      version: requested,
      isNamed: true,
      reason: `${requested.text} was asked for earlier.`,
    },
  ];
  return floors.reduce<Choice>(
    (best, floor) =>
      floor && !(best.version && isAbove(best.version, floor.version)) ? floor : best,
    choice,
  );
}

// Stored in users' pull requests: see "Stored formats" in docs/architecture.md before changing it.
const MARKED_LEAD = /^<!-- notes ?(\S*) -->$([^]*?)^<!-- end of notes -->$/gm;

function withMarkedLead({ group, notes, lead }: Release): string {
  if (lead === undefined || !notes.startsWith(lead)) return notes;
  const start = ['<!-- notes', group.name, '-->'].filter(Boolean).join(' ');
  return `${start}\n${lead}\n<!-- end of notes -->${notes.slice(lead.length)}`;
}

/** What the setting `notes` gave each group, as the pull request's text keeps it for later runs. */
export function leadsIn(body: string): Map<GroupName, OwnWords> {
  const found = [...body.replaceAll('\r\n', '\n').matchAll(MARKED_LEAD)];
  return new Map(
    found.map(([, group, lead]) => [group || undefined, { lead: lead?.trim() || undefined }]),
  );
}

/** What the pull request says above any findings, and the notes below them. */
function textOf({ releases }: ReleasePlan): { summary: string; notes: string } {
  const headline = ({ tag, reason = '' }: Release): string =>
    `**${markdownText(tag)}**. ${markdownText(reason)}`;
  const rows = releases.flatMap(({ group, previous = '', version }) =>
    group.packages.map(
      ({ name, path }) =>
        `| ${[name ?? path, previous, version.text].map(markdownText).join(' | ')} |`,
    ),
  );
  const [only, other] = releases;
  const alone = other ? undefined : only;
  const summary = [
    alone
      ? `Merging this releases ${headline(alone)}`
      : `Merging this releases:\n\n${releases.map((each) => `- ${headline(each)}`).join('\n')}`,
    ...(rows.length > 0
      ? [['| Package | From | To |', '| --- | --- | --- |', ...rows].join('\n')]
      : []),
    'This branch is rebuilt on every push to its base, until someone else commits to it.',
  ];
  const marked = releases.map((each) => ({ ...each, notes: withMarkedLead(each) }));
  return { summary: summary.join('\n\n'), notes: notesOf(marked) };
}

/** The pull request's text, with the findings of what ships. A squash may make it a commit's message. */
export function bodyOf(
  { summary, notes }: { summary: string; notes: string },
  findings: readonly FileProblem[],
): string {
  const items = findings.map(
    ({ rule, file, line, message, remedy }) =>
      `- ${markdownText(`${file}:${line}: ${message} ${remedy} (${rule})`)}`,
  );
  const found = items.length > 0 ? ['**Check before merging:**', items.join('\n')] : [];
  return withoutSkipMarks([summary, ...found, notes].join('\n\n'));
}

/** Plans to open or update the release pull request. `requested` is what a person has asked for. */
export function planProposal(
  facts: ReleaseFacts,
  decided: readonly Decided[],
  settings: Settings,
  { proposal, requested }: { proposal: Proposal; requested: RecordedVersions },
): ReleasePlan {
  const plan = planNew(facts, decided, settings);
  // The merge must start a run, which tags it.
  const title = withoutSkipMarks(commitMessage(settings, plan.releases));
  const trailers = [...requested].map(
    ([group, version]) => [REQUESTED, versionLine(group, version)] as const,
  );
  const message = trailers.length > 0 ? withTrailers(title, trailers) : `${title}\n`;
  return {
    ...plan,
    kind: 'proposal',
    sources: plan.sources.map((each) => ({
      ...each,
      build: each.build && { ...each.build, message },
    })),
    proposal,
    text: { title: title.split('\n', 1)[0] ?? title, ...textOf(plan) },
  };
}

/** Plans to close the release pull request, since nothing is left to release. */
export function planWithdrawal(facts: Facts, reason: string, proposal: Proposal): ReleasePlan {
  return { ...planNothing(facts, reason), kind: 'proposal', proposal };
}

/** Plans to leave the open pull request as it is, since a rebuild would drop a person's commit. */
export function planKept(facts: Facts, proposal: Proposal, commit: Commit): ReleasePlan {
  const subject = quote(commit.message.split('\n', 1)[0] ?? '');
  const reason = `${proposal.open?.url} is left as it is, since its branch has someone's commit ${shortId(commit.id)} (${subject}). Merge it, or close it to start afresh.`;
  return { ...planNothing(facts, reason), kind: 'proposal', proposal, isLeftAlone: true };
}
