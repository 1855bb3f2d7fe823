import { count, oneLine, shortId } from '../../text.js';
import type { Version } from '../../version/version.js';
import { tagPage } from '../../web-pages.js';
import { KINDS, parseConventional, type Change, type ChangeKind } from '../changes/changes.js';
import { CREDIT, notesAsMarkdown } from './plain-notes.js';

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
  /** The repository's page, where links are possible. */
  page: string | undefined;
  /** What comes before a pull request's number in a link. */
  pullPath?: string;
  tag: string;
  previousTag: string | undefined;
}

export interface ChangelogEntry extends NotesInput {
  givenUp?: Version;
  version: Version;
  /** YYYY-MM-DD. */
  date: string;
}

/** A first release can cover a whole history, and its notes stay in the tag for good. */
const MOST_ENTRIES = 1000;

const HEADINGS: Record<ChangeKind, string> = {
  breaking: 'Breaking changes',
  feature: 'Features',
  fix: 'Fixes',
  other: 'Other changes',
};

function isHidden(change: Change): boolean {
  return !!change.hasHiddenType && change.kind === 'other' && sectionOf(change) === 'other';
}

function describeRaised(
  { name, version, tag }: RaisedConstraint,
  page: string | undefined,
): string {
  return `Require ${oneLine(name)} ${version}${page ? ` (release, ${tagPage(page, tag)})` : ''}`;
}

function sectionOf({ kind, label }: Change): ChangeKind {
  const byLabel = { major: 'breaking', minor: 'feature', patch: 'fix', none: 'other' } as const;
  return label ? byLabel[label.level] : kind;
}

function describeChange(
  change: Change,
  { page, pullPath = 'pull' }: Pick<NotesInput, 'page' | 'pullPath'>,
): string {
  const { title, pull, commit, repository, author } = change;
  const { scope, summary } = sectionOf(change) === 'other' ? {} : parseConventional(title);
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
  const { changes, raised = [], page } = input;
  const shown = changes.filter((change) => !isHidden(change));
  const listed = shown.length + raised.length > 0 ? shown : changes;
  const entryOf = (change: Change): string =>
    [describeChange(change, input), ...(change.breaking ?? []).map(oneLine)].join('\n  ');
  const sections = KINDS.toReversed().flatMap((kind) => {
    const lines = [
      ...listed.filter((change) => sectionOf(change) === kind).map(entryOf),
      ...(kind === 'other' ? raised.map((each) => describeRaised(each, page)) : []),
    ].map((entry) => `${style.bullet} ${entry}`);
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

/** The notes as Markdown. */
export function writeNotes(input: NotesInput, style?: NotesStyle): string {
  return notesAsMarkdown(writePlainNotes(input, style));
}
