import { UserError } from '../../errors.js';
import { decodeExactly, lineOfStray, readable, strayLetters } from '../../encoding.js';
import type { Version } from '../../version/version.js';
import { updateChangelog } from './changelog.js';
import type { Change } from '../changes/changes.js';
import {
  hasLead,
  writePlainNotes,
  type ChangelogEntry,
  type OwnWords,
  type RaisedConstraint,
} from './write-notes.js';
import { storedFrom, type StoredNotes } from './tag-record.js';
import { notesAsMarkdown } from './plain-notes.js';
import type { ChangelogFile } from './changelog/document.js';
import type { Categories } from './sections.js';

/** What one release's notes are made from. */
export interface NotesFacts extends OwnWords {
  version: Version;
  /** A merged version that never got its tag. Its section of the changelog becomes this one's. */
  givenUp?: Version;
  tag: string;
  /** What the notes cover. */
  history: { changes: readonly Change[]; previousTag: string | undefined };
  layout?: Categories;
  raised?: readonly RaisedConstraint[];
  changelog: ChangelogFile | undefined;
  /** The repository's page, where links are possible. */
  page: string | undefined;
  pullPath?: string;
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

/** Refuses notes in a code page that cannot be guessed, since the tag would keep them garbled. */
function refuseUnreadable(notes: string, text: string, file: string): void {
  const letters = strayLetters(notes);
  if (letters === undefined) return;
  const line = text.slice(0, text.indexOf(letters)).split(/\r\n|[\r\n]/).length;
  throw new UserError(
    `${file}, line ${line}: The release's entries are neither UTF-8 nor Windows-1252. Save the file as UTF-8.`,
  );
}

function planChangelog(changelog: ChangelogFile, entry: ChangelogEntry): Partial<PlannedNotes> {
  const { file, outline = { lineCount: 0, blocks: [] } } = changelog;
  const { text, encode } = decodeExactly(changelog.bytes);
  const { text: updated, notes, problems } = updateChangelog(text, outline, entry);
  const warnings = problems.map(({ line, message }) =>
    readable(`${file}${line === undefined ? '' : `, line ${line + 1}`}: ${message}`),
  );
  refuseUnreadable(notes ?? '', text, file);
  const stray = lineOfStray(text);
  if (stray !== undefined && /\P{ASCII}/u.test(notes ?? writePlainNotes(entry))) {
    warnings.push(
      `${file}, line ${stray}: This line is not UTF-8, and was read as Windows-1252. Its bytes are kept. Save the file as UTF-8, so that old and new entries show alike.`,
    );
  }
  const markdown = notes && readable(notes);
  return {
    ...(markdown && { markdown, stored: storedFrom(markdown) }),
    changelog: updated === text ? undefined : { file, bytes: encode(updated) },
    warnings,
  };
}

/** Plans a release's notes, and its section of the changelog. */
export function planNotes({ history, changelog, today, ...facts }: NotesFacts): PlannedNotes {
  const { lead, edited } = facts;
  const entry = { ...history, ...facts, date: today };
  const notes = writePlainNotes(entry);
  const planned: PlannedNotes = {
    markdown: notesAsMarkdown(notes),
    stored: notes === '' ? { notes } : { notes, isPlain: true },
    warnings: [],
    ...(changelog && planChangelog(changelog, entry)),
  };
  const lacksLead = lead !== undefined && !hasLead(planned.markdown, lead);
  const markdown = edited ?? (lacksLead ? `${lead}\n\n${planned.markdown}`.trim() : undefined);
  return markdown === undefined ? planned : { ...planned, markdown, stored: storedFrom(markdown) };
}
