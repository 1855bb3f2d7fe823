import { count, oneLine, shortId } from '../../text.js';
import type { Version } from '../../version/version.js';
import { tagPage } from '../../web-pages.js';
import type { Change } from '../changes/changes.js';
import { parseConventional } from '../changes/commit-messages.js';
import { CREDIT, notesAsMarkdown } from './plain-notes.js';
import { type Categories, listedKindOf, arrange, OTHER_CHANGES } from './sections.js';

export interface NotesStyle {
  /** The level of the headings, and the list marker. */
  depth: number;
  bullet: string;
}

/** A constraint on a sibling that the release raises, with the sibling's release that causes it. */
export interface RaisedConstraint {
  name: string;
  version: string;
  tag: string;
}

export interface NotesInput {
  changes: readonly Change[];
  raised?: readonly RaisedConstraint[];
  layout?: Categories;
  /** The repository's page, where links are possible. */
  page: string | undefined;
  /** What comes before a pull request's number in a link. */
  pullPath?: string;
  tag: string;
  previousTag: string | undefined;
}

/** What a person has written for one release, in Markdown. */
export interface OwnWords {
  /** Goes above the notes. */
  lead?: string;
  /** Takes the place of the notes, their lead included. */
  edited?: string;
}

export interface ChangelogEntry extends NotesInput, OwnWords {
  givenUp?: Version;
  version: Version;
  /** YYYY-MM-DD. */
  date: string;
}

/** A first release can cover a whole history, and its notes stay in the tag for good. */
const MOST_ENTRIES = 1000;

function describeRaised(
  { name, version, tag }: RaisedConstraint,
  page: string | undefined,
): string {
  return `Require ${oneLine(name)} ${version}${page ? ` (release, ${tagPage(page, tag)})` : ''}`;
}

function describeChange(change: Change, { page, pullPath = 'pull', layout }: NotesInput): string {
  const { title, pull, commit, repository, author } = change;
  // The type is left out where the heading says it.
  const keepsType = !!layout?.categories.length || listedKindOf(change) === 'other';
  const { scope, summary } = keepsType ? {} : parseConventional(title);
  const scoped = scope ? `${scope}: ${summary}` : summary;
  const text = oneLine(scoped ?? title).trim();
  if (repository !== undefined) return `${text} (${oneLine(repository.split('/').at(-1) ?? '')})`;
  const [name, path] =
    pull === undefined
      ? [shortId(commit), `commit/${commit}`]
      : [`#${pull}`, `${pullPath}/${pull}`];
  if (!page) return `${text} (${name})`;
  const credit = ` by @${author}`;
  return `${text} (${name}, ${page}/${path})${author && CREDIT.test(credit) ? credit : ''}`;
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
  const { changes, raised = [], page, layout } = input;
  const entryOf = (change: Change): string =>
    [describeChange(change, input), ...(change.breaking ?? []).map(oneLine)].join('\n  ');
  const arranged = arrange(changes, layout, { mayBeEmpty: raised.length > 0 });
  const sections = [...arranged].flatMap(([heading, listed]) => {
    const lines = [
      ...listed.map(entryOf),
      ...(heading === OTHER_CHANGES ? raised.map((each) => describeRaised(each, page)) : []),
    ].map((entry) => `${style.bullet} ${entry}`);
    const surplus = lines.length - MOST_ENTRIES;
    if (surplus > 0)
      lines.splice(0, surplus, `${style.bullet} ${count(surplus, 'earlier change')}`);
    return lines.length === 0 ? [] : [`${'#'.repeat(style.depth)} ${heading}`, lines.join('\n')];
  });
  const url = comparisonUrl(input);
  const comparison = url ? [`All changes since ${input.previousTag}: ${url}`] : [];
  return [...sections, ...comparison].join('\n\n');
}

/** The notes as Markdown. */
export function writeNotes(input: NotesInput, style?: NotesStyle): string {
  return notesAsMarkdown(writePlainNotes(input, style));
}

/** Whether notes start with a lead already. A changelog may have changed the level of its headings. */
export function hasLead(notes: string, lead: string): boolean {
  const wordsOf = (text: string): string => text.replace(/[#\s]+/g, ' ').trim();
  return `${wordsOf(notes)} `.startsWith(`${wordsOf(lead)} `);
}
