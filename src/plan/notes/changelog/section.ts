import { writeNotes, type ChangelogEntry } from '../write-notes.js';
import { DATE, dateLike } from './dates.js';
import { bodyOf, linesIn, type Changelog, type Title } from './document.js';
import type { Edit } from './edits.js';
import { contentsOf, trimmed } from './entries.js';
import type { Heading } from './heading.js';
import { wordsOf } from './label.js';
import { movedOn } from './links.js';
import type { Survey } from './survey.js';

/** What writing the new version's section goes by. */
export interface Draft {
  changelog: Changelog;
  found: Survey;
  heading: Heading;
  entry: ChangelogEntry;
}

function textOf({ lines }: Changelog, numbers: readonly number[]): string {
  return numbers.map((line) => lines[line]).join('');
}

function headingText({ heading, changelog: { eol } }: Draft): string {
  return heading.lines.join(eol) + eol;
}

/** The new release's date line, where the last release has its date below the heading. */
function dateLine({ changelog, found, entry }: Draft): string {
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

/** Generated notes in the file's style, with the gap that follows its headings. */
function generatedBody({ changelog, found, heading, entry }: Draft): string {
  const { lines, types, eol } = changelog;
  const [model] = found.releases;
  const body = model ? linesIn(bodyOf(changelog, model)) : [];
  const item = types.indexOf('list', model?.start);
  const bullet = /^\s*([*+-])\s/.exec(lines[item] ?? '')?.[1] ?? '-';
  const notes = writeNotes(entry, { depth: Math.min(Math.max(heading.depth + 1, 3), 6), bullet });
  const gap = body.length > 0 && types[body[0] ?? 0] !== 'blank' ? '' : eol;
  return notes && gap + notes.replaceAll('\n', eol) + eol;
}

/** What stands between two releases: a blank line, or a rule where the file has those. */
function separator({ changelog, found }: Draft): string {
  const { types, lines, eol } = changelog;
  const second = found.releases[found.isOldestFirst ? 0 : 1];
  const above = types.slice(0, second?.start ?? 0).findLastIndex((type) => type !== 'blank');
  return types[above] === 'thematicBreak' ? `${eol}${lines[above]}${eol}` : eol;
}

/** Adds a section of generated notes before a line. */
export function insertSection(draft: Draft, line: number): Edit[] {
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
export function finishSection(draft: Draft, title: Title): Edit[] {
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
    entries.length > 0
      ? gap + textOf(changelog, kept)
      : generatedBody(draft) +
        (lasting.length > 0 ? changelog.eol + textOf(changelog, lasting) : '');
  return [{ start: title.start, end: body.end, text: headingText(draft) + rest }];
}

/** Gives the entries of an Unreleased section to the release. Its title and scaffold stay. */
export function promoteSection(draft: Draft, title: Title): Edit[] {
  const { changelog, found, entry } = draft;
  const { entries, scaffold } = contentsOf(changelog, title);
  const body = bodyOf(changelog, title);
  const gap = changelog.types[body.start] === 'blank' ? changelog.lines[body.start] : '';
  const kept = textOf(changelog, trimmed(changelog, scaffold));
  const waiting = movedOn(textOf(changelog, linesIn(title)), entry.tag) + (kept && gap + kept);
  const release =
    headingText(draft) + dateLine(draft) + gap + textOf(changelog, trimmed(changelog, entries));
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
