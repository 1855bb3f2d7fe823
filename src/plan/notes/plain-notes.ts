import { markdownTitle, plainTitle } from '../../markdown.js';

// Plain notes are stored in users' tags, so these forms must stay readable.
const MARKER = /^(?:#{1,6}|[*+-]) /;
/** What starts a line that goes on with an entry. Such a line has no link or credit of ours. */
const INDENT = /^ {2}(?:[*+-] )?/;
/** A login, and nothing else that could mention anyone. */
export const CREDIT = / by @[a-z\d][\w-]*(?:\[bot\])?$/i;
const PLAIN_SOURCE = / \((#\d+|[0-9a-f]+|release), (https?:\/\/[^\s<>()\\]+)\)$/;
const PLAIN_COMPARISON = /^(All changes since \S+): (https?:\/\/[^\s<>\\]+)$/;
const LINKED_SOURCE = / \(\[(#\d+|[0-9a-f]+|release)\]\((\S+)\)\)$/;
const LINKED_COMPARISON = /^\[(All changes since \S+)\]\((\S+)\)$/;

/** An entry's parts. The credit counts only after the link, where no title can be. */
function splitEntry(
  entry: string,
  form: RegExp,
): { title: string; name?: string; url?: string; credit: string } {
  const [credit = ''] = CREDIT.exec(entry) ?? [];
  const found = form.exec(entry.slice(0, entry.length - credit.length));
  if (!found) return { title: entry, credit: '' };
  return { title: entry.slice(0, found.index), name: found[1], url: found[2], credit };
}

function lineAsMarkdown(line: string): string {
  const [, label, comparison] = PLAIN_COMPARISON.exec(line) ?? [];
  if (label) return `[${markdownTitle(label)}](${comparison})`;
  const [indent] = INDENT.exec(line) ?? [];
  if (indent) return indent + markdownTitle(line.slice(indent.length));
  const [marker = ''] = MARKER.exec(line) ?? [];
  const { title, name, url, credit } = splitEntry(line.slice(marker.length), PLAIN_SOURCE);
  return marker + markdownTitle(title) + (url ? ` ([${name}](${url}))${credit}` : '');
}

function lineAsPlain(line: string): string {
  const [, label, comparison] = LINKED_COMPARISON.exec(line) ?? [];
  if (label) return `${plainTitle(label)}: ${comparison}`;
  const { title, name, url, credit } = splitEntry(line, LINKED_SOURCE);
  return plainTitle(title) + (url ? ` (${name}, ${url})${credit}` : '');
}

/** Plain notes as Markdown, in which no title can bring in HTML or mention anyone. */
export function notesAsMarkdown(plain: string): string {
  return plain.split('\n').map(lineAsMarkdown).join('\n');
}

/** Undoes `notesAsMarkdown`. */
export function notesAsPlain(markdown: string): string {
  return markdown.split('\n').map(lineAsPlain).join('\n');
}

/** Whether a section of a changelog says nothing that the generated `notes` do not. */
export function isCoveredBy(section: string, notes: string): boolean {
  const entriesOf = (text: string): string[] =>
    text
      .split('\n')
      .filter((line) => line !== '' && !line.startsWith('#') && !LINKED_COMPARISON.test(line))
      .map((line) => line.replace(MARKER, ''));
  const known = new Set(entriesOf(notes));
  return entriesOf(section).every((entry) => known.has(entry));
}
