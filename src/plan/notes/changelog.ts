import { quote } from '../../errors.js';
import { readDocument, type Changelog, type Title } from './changelog/document.js';
import { applyEdits, type Edit } from './changelog/edits.js';
import { notesOf } from './changelog/entries.js';
import { headingFor } from './changelog/heading.js';
import { linkEdits, movedOn } from './changelog/links.js';
import type { Outline } from './changelog/outline.js';
import { findPlace } from './changelog/place.js';
import { finishSection, insertSection, promoteSection, type Draft } from './changelog/section.js';
import { isSameCore, survey, type Problem, type Survey } from './changelog/survey.js';
import { isCoveredBy } from './plain-notes.js';
import { writeNotes, type ChangelogEntry } from './write-notes.js';

export interface UpdatedChangelog {
  text: string;
  /** Set where the file has entries for the version or its prereleases. */
  notes?: string;
  problems: Problem[];
}

/** The version's entries, and for a stable version those of its prereleases. */
function writtenNotes(
  changelog: Changelog,
  found: Survey,
  entry: ChangelogEntry,
): string | undefined {
  const { version } = entry;
  const own = found.source && notesOf(changelog, found.source);
  const lead = own || writeNotes(entry);
  const earlier = found.releases
    .filter((each) => !version.stage && each.version.stage && isSameCore(each.version, version))
    .map((each) => ({ name: each.version.text, notes: notesOf(changelog, each) }))
    .filter(({ notes }) => !isCoveredBy(notes, lead))
    .map(({ name, notes }) => `## ${name}\n\n${notes}`);
  return earlier.length > 0 ? [lead, ...earlier].join('\n\n').trimStart() : own || undefined;
}

/** Whether a numbered section's heading is as its author wants it released. */
function isFinal(title: Title, { found, entry }: Draft): boolean {
  if (title.isPending || title.version?.normalized !== entry.version.normalized) return false;
  return title.date !== undefined || title.remark !== '' || !found.releases[0]?.date;
}

/** The edits that give the version its section, or why it gets none. */
function sectionEdits(draft: Draft): Edit[] | Problem {
  const { changelog, found, entry } = draft;
  const { source, isWritten } = found;
  if (!source) {
    const place = findPlace(changelog, found, entry.version);
    return typeof place === 'number' ? insertSection(draft, place) : place;
  }
  if (!source.version) return promoteSection(draft, source);
  if (!isFinal(source, draft)) return finishSection(draft, source);
  if (!source.date && found.releases[0]?.date) {
    const message = `${quote(source.text)} has no date, unlike the older headings, and is left as it is. Write "TBD" in place of a date to have it filled in.`;
    return { line: source.start, message };
  }
  if (isWritten) return [];
  const lines = changelog.lines
    .slice(source.start, source.end)
    .map((line) => line.replace(/[\r\n]+$/, ''));
  return finishSection({ ...draft, heading: { ...draft.heading, lines } }, source);
}

/** Edits that let the links of the new and of the unreleased changes follow the release. */
function followingLinks({ changelog, found, heading, entry }: Draft): Edit[] {
  const { unreleased: waiting, source, releases } = found;
  const [title = ''] = heading.lines;
  const edits = linkEdits(changelog, { heading: title, model: releases[0], waiting }, entry);
  if (!waiting || waiting === source) return edits;
  const text = movedOn(changelog.lines[waiting.start] ?? '', entry.tag);
  return [...edits, { start: waiting.start, end: waiting.start + 1, text }];
}

/** Gives the version its section. Lines that need not change stay as they are. */
export function updateChangelog(
  text: string,
  outline: Outline,
  entry: ChangelogEntry,
): UpdatedChangelog {
  const changelog = readDocument(text, outline);
  if (changelog.lines.length !== outline.lineCount || text.includes('\0')) {
    const message =
      'The file cannot be read as Markdown, and is left alone. Save it as UTF-8, or set changelog to none.';
    return { text, problems: [{ message }] };
  }
  const found = survey(changelog, entry);
  const heading = headingFor(found.releases, found.source ?? found.unreleased, entry);
  const draft = { changelog, found, heading, entry };
  const notes = writtenNotes(changelog, found, entry);
  const edits = sectionEdits(draft);
  if (!Array.isArray(edits)) return { text, notes, problems: [...found.problems, edits] };
  if (edits.length === 0) return { text, notes, problems: found.problems };

  const problems = [...found.problems];
  if (heading.isDateGuessed) {
    const message = `The form of the older dates cannot be told, so ${entry.version.text} is dated ${entry.date}. Write its heading yourself to have another form.`;
    problems.push({ line: found.releases[0]?.start, message });
  }
  const isFree = (link: Edit): boolean =>
    edits.every(({ start, end }) => link.end <= start || link.start >= end);
  const links = followingLinks(draft).filter(isFree);
  return { text: applyEdits(text, changelog, [...edits, ...links]), notes, problems };
}
