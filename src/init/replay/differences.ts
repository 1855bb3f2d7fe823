import { decodeText } from '../../text.js';
import { isChangelog, isLock, isOutput, notesFolderOf } from '../past/file-kinds.js';
import { isManifest } from '../../project/project.js';

/** Why a file would differ from the tag's, with the setting that covers it. */
export const CAUSES = {
  wording:
    'The notes would be worded differently. Entries under "Unreleased" are taken as they are.',
  'extra-notes':
    'It would get a section, which the tag lacks. "changelog": "none" leaves it alone.',
  'extra-edit': 'It would be brought up to date, which that release did not do.',
  changelog:
    'The release wrote notes here. Write them beforehand, or name a Markdown file in "changelog".',
  lock: 'The release renewed the lock. A line in "composer" can do that, such as "update --lock".',
  built:
    'The release committed a build. A command in "build" can make it, with "commit-paths" for what git does not track.',
  manifest:
    'The release edited it in another way. See "constraints", "packages" and "version-files".',
  version: 'The release wrote a version here. A pattern in "version-files" can do that.',
  other:
    'The release edited more than a version. Do that beforehand, or have a command in "build" do it.',
};

type Cause = keyof typeof CAUSES;

export interface Difference {
  file: string;
  cause: Cause;
  /** A line that shows the difference, in the tag and as planned. */
  lines?: { tagged: string; planned: string };
}

/** One file before the release, as the planner leaves it, and in the tag. Undefined where it is missing. */
export type FileVersions = Record<'before' | 'planned' | 'tagged', Uint8Array | undefined>;

const LONGEST_LINE_SHOWN = 100;

/** Whether a difference lies in what the release did, and not in what the planner would do. */
export function isReleasesDoing({ cause }: Difference): boolean {
  return !['wording', 'extra-notes', 'extra-edit'].includes(cause);
}

/** Each release has other files in a folder of notes, so that is named as a whole. */
export function nameOf(file: string): string {
  return notesFolderOf(file) ?? file;
}

function isSame(a: Uint8Array | undefined, b: Uint8Array | undefined): boolean {
  return a && b ? Buffer.compare(a, b) === 0 : a === b;
}

/** The lines that differ, if the two texts have the same lines otherwise. */
function changedLines({ planned, tagged }: FileVersions): NonNullable<Difference['lines']>[] {
  if (!planned || !tagged || tagged.includes(0)) return [];
  const [ours = [], theirs = []] = [planned, tagged].map((each) =>
    decodeText(each).text.split('\n'),
  );
  if (ours.length !== theirs.length) return [];
  return theirs
    .map((line, index) => ({ tagged: line.trim(), planned: ours[index]?.trim() ?? '' }))
    .filter((each) => each.tagged !== each.planned);
}

function causeOf(file: string, contents: FileVersions, isWrittenTo: boolean): Cause {
  const wasLeft = isSame(contents.before, contents.tagged);
  if (isWrittenTo) return wasLeft ? 'extra-notes' : 'wording';
  if (wasLeft) return 'extra-edit';
  if (isChangelog(file) || notesFolderOf(file)) return 'changelog';
  if (isLock(file)) return 'lock';
  if (isOutput(file)) return 'built';
  if (isManifest(file)) return 'manifest';
  const lines = changedLines(contents);
  const hasVersion = ({ tagged }: { tagged: string }): boolean => /\d\.\d+\.\d/.test(tagged);
  return lines.length > 0 && lines.every(hasVersion) ? 'version' : 'other';
}

/** How a planned file differs from the tag's, if it does. `isWrittenTo` marks the changelog that gets the notes. */
export function compareFile(
  file: string,
  contents: FileVersions,
  isWrittenTo: boolean,
): Difference | undefined {
  if (isSame(contents.planned, contents.tagged)) return undefined;
  const words = (line: string): string => line.replace(/[\d.]+/g, '');
  const changed = changedLines(contents);
  const lines = changed.find(
    ({ tagged, planned }) => changed.length === 1 || words(tagged) === words(planned),
  );
  const isShort =
    lines && Math.max(lines.tagged.length, lines.planned.length) <= LONGEST_LINE_SHOWN;
  return { file, cause: causeOf(file, contents, isWrittenTo), ...(isShort && { lines }) };
}
