import { trailerValues, withTrailers } from '../../git/objects/formats.js';
import type { Settings } from '../../settings/settings.js';
import { listSome } from '../../text.js';
import { tagsOf, type Release } from '../plan.js';

// Stored in users' commits: see "Stored formats" in docs/architecture.md before changing them.
const PART = 'Release-Part';
export const NEXT_TITLE = 'Go on with development after';

/** The message of the release commit, as the user wants it. */
export function commitMessage(
  settings: Pick<Settings, 'commitMessage'>,
  releases: readonly Pick<Release, 'group' | 'version' | 'tag'>[],
): string {
  const versions = releases.map(({ group, version }) =>
    [group.name, version.text].filter(Boolean).join(' '),
  );
  return settings.commitMessage.replace(/\{(tag|version)\}/g, (_, key) =>
    key === 'tag' ? tagsOf(releases) : listSome(versions),
  );
}

/** Marks a commit as a release's own, so that it is no change in any group that it edits. */
export function markAs(part: 'tagged' | 'next', title: string): string {
  return withTrailers(title, [[PART, part]]);
}

/** Which of a release's own commits this message is marked as. A squash can keep the mark of one that it holds. */
export function partOf(message: string): string | undefined {
  const part = message.includes(PART) ? trailerValues(message, PART)[0] : undefined;
  return part === 'next' && !message.startsWith(NEXT_TITLE) ? undefined : part;
}

/** Whether a commit is, or has squashed, one of a release's own. */
export function hasReleaseMark(message: string): boolean {
  return new RegExp(`^\\s*${PART}: `, 'm').test(message);
}

const SKIPPED = /\[(skip ci|ci skip|no ci|skip actions|actions skip)\]|^skip-checks: ?true\s*$/im;
/** The names under which workflows commit. What their own token pushes starts no run. */
const WORKFLOW =
  /^github[- ]actions?(\[bot\])? <|<(\d+\+)?(github-actions(\[bot\])?|actions?)@(users\.noreply\.)?github\.com>/i;

/** Whether a commit's push starts no workflow run, going by its message and its `Name <email>` lines. */
export function startsNoRun(message: string, people: readonly string[]): boolean {
  return (
    SKIPPED.test(message) ||
    partOf(message) !== undefined ||
    people.some((each) => WORKFLOW.test(each))
  );
}

/** A text without the marks that keep a push from starting a run. */
export function withoutSkipMarks(text: string): string {
  return text.replace(new RegExp(`[ \\t]*(?:${SKIPPED.source})`, 'gim'), '').trim();
}

/** The fixed parts of the release commit's subject, around its tags or versions. */
export function subjectParts({ commitMessage }: Pick<Settings, 'commitMessage'>): string[] {
  return (withoutSkipMarks(commitMessage).split('\n', 1)[0] ?? '').split(/\{(?:tag|version)\}/);
}

/** The tags or versions that a commit has released, going by its subject. A squash may have added a number. */
export function releasedBy(subject: string, settings: Pick<Settings, 'commitMessage'>): string[] {
  const parts = subjectParts(settings).map((part) => part.replace(/[^\w\s]/g, '\\$&'));
  const found = new RegExp(`^${parts.join('(.+?)')}(?: \\(#\\d+\\))?$`).exec(
    withoutSkipMarks(subject),
  );
  return found?.slice(1).flatMap((list) => list.replace(/ and \d+ more$/, '').split(', ')) ?? [];
}
