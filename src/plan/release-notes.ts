import { decodeText } from '../text.js';
import type { Version } from '../version/version.js';
import { updateChangelog } from './changelog.js';
import type { Change } from './changes.js';
import { writeNotes } from './notes.js';
import type { StoredNotes } from './record.js';

export interface ChangelogFile {
  /** Relative to the repository root. */
  file: string;
  bytes: Uint8Array;
}

/** What one release's notes are made from. */
export interface NotesFacts {
  version: Version;
  tag: string;
  /** What the notes cover; undefined where nobody would see any. */
  history: { changes: readonly Change[]; previousTag: string | undefined } | undefined;
  changelog: ChangelogFile | undefined;
  /** The repository's page, where links are possible. */
  page: string | undefined;
  /** YYYY-MM-DD. */
  today: string;
}

export interface PlannedNotes {
  /** For a Release or a pull request. */
  markdown: string;
  /** For the tag. */
  stored: StoredNotes;
  /** Set where the changelog changes. */
  changelog?: ChangelogFile;
  warnings: string[];
}

/** Plans a release's notes, and its section of the changelog. */
export function planNotes(facts: NotesFacts): PlannedNotes {
  const { history, changelog, page, today, version, tag } = facts;
  const plain = (notes: string): PlannedNotes => ({
    markdown: notes,
    stored: { notes },
    warnings: [],
  });
  if (!history) return plain('');
  const input = { ...history, tag, page };
  if (!changelog) return plain(writeNotes(input));
  const { text, encode } = decodeText(changelog.bytes);
  const updated = updateChangelog(text, { ...input, version, date: today });
  const edited = updated.text === text ? undefined : { ...changelog, bytes: encode(updated.text) };
  return { ...plain(updated.notes ?? writeNotes(input)), changelog: edited };
}
