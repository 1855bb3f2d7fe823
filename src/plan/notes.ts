import { count, markdownText, shortId } from '../text.js';
import { KINDS, parseConventional, type Change, type Kind } from './changes.js';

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
  const text = markdownText(
    summary === undefined ? title : scope ? `${scope}: ${summary}` : summary,
  );
  if (repository !== undefined)
    return `${text} (${markdownText(repository.split('/').at(-1) ?? '')})`;
  const [name, path] =
    pull === undefined ? [shortId(commit), `commit/${commit}`] : [`#${pull}`, `pull/${pull}`];
  return `${text} (${page ? `[${name}](${page}/${path})` : name})`;
}

export function comparisonUrl({
  page,
  tag,
  previousTag,
}: Omit<NotesInput, 'changes'>): string | undefined {
  if (!page || !previousTag) return undefined;
  return `${page}/compare/${encodeURIComponent(previousTag)}...${encodeURIComponent(tag)}`;
}

export function writeNotes(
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
  const comparison = url
    ? [`[All changes since ${markdownText(input.previousTag ?? '')}](${url})`]
    : [];
  return [...sections, ...comparison].join('\n\n');
}
