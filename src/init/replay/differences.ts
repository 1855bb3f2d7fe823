import { decodeText } from '../../text.js';
import { isChangelog, isLock, isManifest, looksBuilt, notesFolderOf } from '../past/file-kinds.js';

/** Why a file would differ from the tag's. */
export type Cause =
  | 'wording'
  | 'extra-notes'
  | 'changelog'
  | 'lock'
  | 'built'
  | 'extra-edit'
  | 'manifest'
  | 'version'
  | 'other';

export interface Difference {
  file: string;
  cause: Cause;
  /** A line that shows the difference, in the tag and as planned. */
  lines?: { tagged: string; planned: string };
}

/** One file before the release, as the planner leaves it, and in the tag. Undefined where it is missing. */
export type FileVersions = Record<'before' | 'planned' | 'tagged', Uint8Array | undefined>;

const LONGEST_LINE_SHOWN = 100;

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
  if (looksBuilt(file)) return 'built';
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
