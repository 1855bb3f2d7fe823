import { quote } from '../../errors.js';
import { isAbove, type Version } from '../../version/version.js';
import { DATE, dateLike } from './changelog/dates.js';
import { bodyOf, linesIn, readDocument, type Changelog, type Title } from './changelog/document.js';
import { applyEdits, type Edit } from './changelog/edits.js';
import { contentsOf, notesOf, trimmed } from './changelog/entries.js';
import { headingFor, type Heading } from './changelog/heading.js';
import { VERSION, wordsOf } from './changelog/label.js';
import { linkEdits, movedOn } from './changelog/links.js';
import type { MarkdownOutline } from './changelog/outline.js';
import { isSameCore, survey, type ChangelogDoubt, type Survey } from './changelog/survey.js';
import { isCoveredBy } from './plain-notes.js';
import { hasLead, writeNotes, type ChangelogEntry } from './write-notes.js';

/** What writing the new version's section goes by. */
export interface SectionDraft {
  changelog: Changelog;
  found: Survey;
  heading: Heading;
  entry: ChangelogEntry;
}

function textOf({ lines }: Changelog, numbers: readonly number[]): string {
  return numbers.map((line) => lines[line]).join('');
}

function headingText({ heading, changelog: { eol } }: SectionDraft): string {
  return heading.lines.join(eol) + eol;
}

/** The new release's date line, where the last release has its date below the heading. */
function dateLine({ changelog, found, entry }: SectionDraft): string {
  const { lines, types, eol } = changelog;
  const [model] = found.releases;
  if (!model || model.date) return '';
  const line = types[model.end] === 'blank' ? model.end + 1 : model.end;
  const text = lines[line] ?? '';
  const [older] = text.match(DATE) ?? [];
  if (!older || !/^(?:released?(?: on| date)?|date)?$/i.test(wordsOf(text.replace(older, ''))))
    return '';
  const date = dateLike(entry.date, [older]) ?? entry.date;
  return (line > model.end ? eol : '') + text.replace(older, date);
}

/** The level of the headings inside the new section. */
function innerDepth({ heading }: SectionDraft): number {
  return Math.min(Math.max(heading.depth + 1, 3), 6);
}

/** A person's Markdown as lines of the section. Its headings are lowered, so that none ends the section. */
function ownLines(draft: SectionDraft, markdown: string): string {
  const { eol } = draft.changelog;
  const lowered = markdown.replace(/^(```|~~~)[^]*?^\1|^(#+)(?= )/gm, (found, _, marks?: string) =>
    marks ? marks.padEnd(innerDepth(draft), '#') : found,
  );
  return lowered && eol + lowered.replaceAll('\n', eol) + eol;
}

/** The section's body, with what a person has written above it or in its place. */
function withOwnWords(draft: SectionDraft, body: string): string {
  const { lead, edited } = draft.entry;
  const { eol } = draft.changelog;
  if (edited !== undefined) return ownLines(draft, edited);
  if (lead === undefined || hasLead(body, lead)) return body;
  return ownLines(draft, lead) + (body === '' || body.startsWith(eol) ? body : eol + body);
}

/** Generated notes in the file's style, with the gap that follows its headings. */
function generatedBody(draft: SectionDraft): string {
  const { changelog, found, entry } = draft;
  const { lines, types, eol } = changelog;
  const [model] = found.releases;
  const body = model ? linesIn(bodyOf(changelog, model)) : [];
  const item = types.indexOf('list', model?.start);
  const bullet = /^\s*([*+-])\s/.exec(lines[item] ?? '')?.[1] ?? '-';
  const notes = writeNotes(entry, { depth: innerDepth(draft), bullet });
  const gap = body.length > 0 && types[body[0] ?? 0] !== 'blank' ? '' : eol;
  return withOwnWords(draft, notes && gap + notes.replaceAll('\n', eol) + eol);
}

/** What stands between two releases: a blank line, or a rule where the file has those. */
function separator({ changelog, found }: SectionDraft): string {
  const { types, lines, eol } = changelog;
  const second = found.releases[found.isOldestFirst ? 0 : 1];
  const above = types.slice(0, second?.start ?? 0).findLastIndex((type) => type !== 'blank');
  return types[above] === 'thematicBreak' ? `${eol}${lines[above]}${eol}` : eol;
}

/** Adds a section of generated notes before a line. */
function insertSection(draft: SectionDraft, line: number): Edit[] {
  const { types, eol } = draft.changelog;
  const section = headingText(draft) + dateLine(draft) + generatedBody(draft);
  const precedesRelease = draft.found.releases.length > 0 && !draft.found.isOldestFirst;
  const isAfterText = line > 0 && types[line - 1] !== 'blank';
  const isBeforeText = line < types.length && types[line] !== 'blank';
  const [above, below] = precedesRelease ? [eol, separator(draft)] : [separator(draft), eol];
  const before = isAfterText ? above : '';
  const after = isBeforeText ? below : '';
  return [{ start: line, end: line, text: before + section + after }];
}

/** Turns a numbered section into the release: dated, and without what only waited for entries. */
function finishSection(draft: SectionDraft, title: Title): Edit[] {
  const { changelog } = draft;
  const { entries, scaffold } = contentsOf(changelog, title);
  const body = bodyOf(changelog, title);
  const isLasting = (line: number): boolean =>
    ['comment', 'definition'].includes(changelog.types[line] ?? '');
  const lasting = scaffold.filter(isLasting);
  const gap = changelog.types[body.start] === 'blank' ? changelog.lines[body.start] : '';
  const kept = trimmed(
    changelog,
    [...entries, ...lasting].sort((a, b) => a - b),
  );
  const rest =
    entries.length > 0 && draft.entry.edited === undefined
      ? withOwnWords(draft, gap + textOf(changelog, kept))
      : generatedBody(draft) +
        (lasting.length > 0 ? changelog.eol + textOf(changelog, lasting) : '');
  return [{ start: title.start, end: body.end, text: headingText(draft) + rest }];
}

/** Gives the entries of an Unreleased section to the release. Its title and scaffold stay. */
function promoteSection(draft: SectionDraft, title: Title): Edit[] {
  const { changelog, found, entry } = draft;
  const { entries, scaffold } = contentsOf(changelog, title);
  const body = bodyOf(changelog, title);
  const gap = changelog.types[body.start] === 'blank' ? changelog.lines[body.start] : '';
  const kept = textOf(changelog, trimmed(changelog, scaffold));
  const waiting = movedOn(textOf(changelog, linesIn(title)), entry.tag) + (kept && gap + kept);
  const written = gap + textOf(changelog, trimmed(changelog, entries));
  const release = headingText(draft) + dateLine(draft) + withOwnWords(draft, written);
  const isLast = found.isOldestFirst && title.start > (found.releases[0]?.start ?? 0);
  if (found.isOldestFirst && !isLast) {
    const { end } = bodyOf(changelog, found.releases[0] ?? title);
    return [
      { start: title.start, end: body.end, text: waiting },
      { start: end, end, text: separator(draft) + release },
    ];
  }
  const sections = isLast ? [release, waiting] : [waiting, release];
  return [{ start: title.start, end: body.end, text: sections.join(separator(draft)) }];
}

function unknownPlace(version: Version, why: string, line: number): ChangelogDoubt {
  const message = `The place for ${version.text} cannot be told, so the file is left alone: ${why}. Write a heading such as "## ${version.text}" or "## Unreleased" where it belongs, or set changelog to none.`;
  return { line, message };
}

/** The heading above a release that gathers another line of versions, such as "1.x" for 2.0.0. */
function otherSeries({ titles }: Changelog, release: Title, version: Version): Title | undefined {
  const parent = titles.findLast(
    ({ start, depth }) => start < release.start && depth < release.depth,
  );
  const [, series] =
    /^\W*(?:version )?v?(\d+(?:\.\d+)?)(?:\.x)*\W*$/i.exec(parent?.text ?? '') ?? [];
  return series && !`${version.core.join('.')}.`.startsWith(`${series}.`) ? parent : undefined;
}

function placeOfFirst(
  changelog: Changelog,
  unreleased: Title | undefined,
  version: Version,
): number | ChangelogDoubt {
  const { lines, types, titles } = changelog;
  const body = unreleased && bodyOf(changelog, unreleased);
  const dated = new Set(titles.filter(({ date }) => date).map(({ start }) => start));
  const unread = lines.findIndex((text, line) => {
    const type = types[line] ?? '';
    if (type === 'comment' || type === 'definition') return false;
    if (dated.has(line)) return true;
    const [start = ''] = /^\W*(?:<\w+>\W*)*(?:version |release )?v?\d\S*/i.exec(text) ?? [];
    return VERSION.test(start) || (!body && type === 'list');
  });
  if (unread >= 0) {
    return unknownPlace(
      version,
      `${quote(lines[unread]?.trim() ?? '')} is under no version's heading`,
      unread,
    );
  }
  return body?.end ?? types.findLastIndex((type) => type !== 'blank' && type !== 'definition') + 1;
}

/** The line before which a new section goes, or why there is none. */
function findPlace(changelog: Changelog, found: Survey, version: Version): number | ChangelogDoubt {
  const { releases, isOldestFirst, unreleased } = found;
  const [newest] = releases;
  if (!newest) return placeOfFirst(changelog, unreleased, version);
  const older = releases.find((each) => isAbove(version, each.version));
  if (!older) return unknownPlace(version, 'every version in it is higher', newest.start);
  const series = otherSeries(changelog, older, version);
  if (series) {
    return unknownPlace(
      version,
      `the releases are grouped under ${quote(series.text)}`,
      series.start,
    );
  }
  if (isOldestFirst) return bodyOf(changelog, older).end;
  const unnumbered = changelog.titles.find(
    (each) =>
      each.start < newest.start &&
      each.depth === newest.depth &&
      each.date &&
      !each.version &&
      !each.isPending,
  );
  if (unnumbered)
    return unknownPlace(version, `${quote(unnumbered.text)} names no version`, unnumbered.start);
  return changelog.types[older.start - 1] === 'anchor' ? older.start - 1 : older.start;
}

export interface UpdatedChangelog {
  text: string;
  /** Set where the file has entries for the version or its prereleases. */
  notes?: string;
  problems: ChangelogDoubt[];
}

/** The version's entries, and for a stable version those of its prereleases. */
function writtenNotes(
  changelog: Changelog,
  found: Survey,
  entry: ChangelogEntry,
): string | undefined {
  const { version } = entry;
  const own = found.source && notesOf(changelog, found.source);
  const prereleases = found.releases.filter(
    (each) => !version.stage && each.version.stage && isSameCore(each.version, version),
  );
  if (prereleases.length === 0) return own || undefined;

  const first = own || writeNotes(entry);
  const earlier = prereleases
    .map((each) => ({ name: each.version.text, notes: notesOf(changelog, each) }))
    .filter(({ notes }) => !isCoveredBy(notes, first))
    .map(({ name, notes }) => `## ${name}\n\n${notes}`);
  return earlier.length > 0 ? [first, ...earlier].join('\n\n').trimStart() : own || undefined;
}

/** Whether a numbered section's heading is as its author wants it released. */
function isFinal(title: Title, { found, entry }: SectionDraft): boolean {
  if (title.isPending || title.version?.normalized !== entry.version.normalized) return false;
  return title.date !== undefined || title.remark !== '' || !found.releases[0]?.date;
}

/** The edits that give the version its section, or why it gets none. */
function sectionEdits(draft: SectionDraft): Edit[] | ChangelogDoubt {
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
  if (isWritten && (entry.edited ?? entry.lead) === undefined) return [];
  const lines = changelog.lines
    .slice(source.start, source.end)
    .map((line) => line.replace(/[\r\n]+$/, ''));
  return finishSection({ ...draft, heading: { ...draft.heading, lines } }, source);
}

/** Edits that let the links of the new and of the unreleased changes follow the release. */
function followingLinks({ changelog, found, heading, entry }: SectionDraft): Edit[] {
  const { unreleased: waiting, source, releases } = found;
  const [title = ''] = heading.lines;
  const edits = linkEdits(changelog, { heading: title, model: releases[0], waiting }, entry);
  if (!waiting || waiting === source) return edits;
  const text = movedOn(changelog.lines[waiting.start] ?? '', entry.tag);
  return [...edits, { start: waiting.start, end: waiting.start + 1, text }];
}

/** The file with the links to a version that was given up leading to the new one. Its section counts as not yet released. */
function reopened(
  changelog: Changelog,
  outline: MarkdownOutline,
  { givenUp, version }: ChangelogEntry,
): Changelog {
  if (!givenUp) return changelog;
  const old = new RegExp(`(?<!\\d\\.?)${givenUp.text.replace(/[.+]/g, '\\$&')}(?![.-]?\\w)`, 'g');
  const lines = changelog.lines.map((line, index) =>
    changelog.types[index] === 'definition' ? line.replace(old, version.text) : line,
  );
  const relinked = readDocument(lines.join(''), outline);
  const titles = relinked.titles.map((each) =>
    each.version?.normalized === givenUp.normalized ? { ...each, isPending: true } : each,
  );
  return { ...relinked, titles };
}

/** Gives the version its section. Lines that need not change stay as they are. */
export function updateChangelog(
  text: string,
  outline: MarkdownOutline,
  entry: ChangelogEntry,
): UpdatedChangelog {
  const changelog = reopened(readDocument(text, outline), outline, entry);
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
