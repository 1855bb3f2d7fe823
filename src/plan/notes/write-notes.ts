import { markdownTitle, plainTitle } from '../../markdown.js';
import { count, oneLine, shortId } from '../../text.js';
import type { Version } from '../../version/version.js';
import { KINDS, parseConventional, type Change, type Kind } from '../changes/changes.js';

export interface NotesStyle {
  /** The level of the headings, and the list marker. */
  depth: number;
  bullet: string;
}

export interface NotesInput {
  changes: readonly Change[];
  /** The repository's page, where links are possible. */
  page: string | undefined;
  tag: string;
  previousTag: string | undefined;
}

export interface ChangelogEntry extends NotesInput {
  version: Version;
  /** YYYY-MM-DD. */
  date: string;
}

/** A first release can cover a whole history, and its notes stay in the tag for good. */
const MOST_ENTRIES = 1000;

const HEADINGS: Record<Kind, string> = {
  breaking: 'Breaking changes',
  feature: 'Features',
  fix: 'Fixes',
  other: 'Other changes',
};

function sectionOf({ kind, label }: Change): Kind {
  const byLabel = { major: 'breaking', minor: 'feature', patch: 'fix', none: 'other' } as const;
  return label ? byLabel[label.level] : kind;
}

function describeChange(change: Change, page: string | undefined): string {
  const { title, pull, commit, repository } = change;
  const { scope, summary } = sectionOf(change) === 'other' ? {} : parseConventional(title);
  const scoped = scope ? `${scope}: ${summary}` : summary;
  const text = oneLine(scoped ?? title).trim();
  if (repository !== undefined) return `${text} (${oneLine(repository.split('/').at(-1) ?? '')})`;
  const [name, path] =
    pull === undefined ? [shortId(commit), `commit/${commit}`] : [`#${pull}`, `pull/${pull}`];
  return `${text} (${page ? `${name}, ${page}/${path}` : name})`;
}

export function comparisonUrl({
  page,
  tag,
  previousTag,
}: Omit<NotesInput, 'changes'>): string | undefined {
  if (!page || !previousTag) return undefined;
  return `${page}/compare/${encodeURIComponent(previousTag)}...${encodeURIComponent(tag)}`;
}

/** The notes as plain text, which is how a tag holds them. */
export function writePlainNotes(
  input: NotesInput,
  style: NotesStyle = { depth: 3, bullet: '-' },
): string {
  const sections = KINDS.toReversed().flatMap((kind) => {
    const lines = input.changes
      .filter((change) => sectionOf(change) === kind)
      .map((change) => `${style.bullet} ${describeChange(change, input.page)}`);
    const surplus = lines.length - MOST_ENTRIES;
    if (surplus > 0)
      lines.splice(0, surplus, `${style.bullet} ${count(surplus, 'earlier change')}`);
    return lines.length === 0
      ? []
      : [`${'#'.repeat(style.depth)} ${HEADINGS[kind]}`, lines.join('\n')];
  });
  const url = comparisonUrl(input);
  const comparison = url ? [`All changes since ${input.previousTag}: ${url}`] : [];
  return [...sections, ...comparison].join('\n\n');
}

// Plain notes are stored in users' tags, so these forms must stay readable.
const MARKER = /^(?:#{1,6}|[*+-]) /;
const PLAIN_SOURCE = / \((#\d+|[0-9a-f]+), (https?:\/\/[^\s<>()\\]+)\)$/;
const PLAIN_COMPARISON = /^(All changes since \S+): (https?:\/\/[^\s<>\\]+)$/;
const LINKED_SOURCE = / \(\[(#\d+|[0-9a-f]+)\]\((\S+)\)\)$/;
const LINKED_COMPARISON = /^\[(All changes since \S+)\]\((\S+)\)$/;

function lineAsMarkdown(line: string): string {
  const [, label, comparison] = PLAIN_COMPARISON.exec(line) ?? [];
  if (label) return `[${markdownTitle(label)}](${comparison})`;
  const [marker = ''] = MARKER.exec(line) ?? [];
  const [source = '', name, url] = PLAIN_SOURCE.exec(line.slice(marker.length)) ?? [];
  const title = markdownTitle(line.slice(marker.length, line.length - source.length));
  return marker + title + (source && ` ([${name}](${url}))`);
}

function lineAsPlain(line: string): string {
  const [, label, comparison] = LINKED_COMPARISON.exec(line) ?? [];
  if (label) return `${plainTitle(label)}: ${comparison}`;
  const [source = '', name, url] = LINKED_SOURCE.exec(line) ?? [];
  return plainTitle(line.slice(0, line.length - source.length)) + (source && ` (${name}, ${url})`);
}

/** Plain notes as Markdown, in which no title can bring in HTML or mention anyone. */
export function notesAsMarkdown(plain: string): string {
  return plain.split('\n').map(lineAsMarkdown).join('\n');
}

/** Undoes `notesAsMarkdown`. */
export function notesAsPlain(markdown: string): string {
  return markdown.split('\n').map(lineAsPlain).join('\n');
}

/** The notes as Markdown. */
export function writeNotes(input: NotesInput, style?: NotesStyle): string {
  return notesAsMarkdown(writePlainNotes(input, style));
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
