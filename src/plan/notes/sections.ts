import { UserError } from '../../errors.js';
import { asString, asStrings, valueAt } from '../../manifest/json-values.js';
import type { JsonValue } from '../../manifest/json.js';
import { oneLine } from '../../text.js';
import type { Change } from '../changes/changes.js';
import { parseConventional, type ChangeKind } from '../changes/commit-messages.js';

/** Labels and authors, in lower case. */
interface Exclusion {
  labels: string[];
  authors: string[];
}

/** How `.github/release.yml` arranges the notes. */
export interface Categories {
  exclude: Exclusion;
  categories: { title: string; labels: string[]; exclude: Exclusion }[];
}

const HEADINGS: Record<ChangeKind, string> = {
  breaking: 'Breaking changes',
  feature: 'Features',
  fix: 'Fixes',
  other: 'Other changes',
};
export const OTHER_CHANGES = HEADINGS.other;

/** A name as it is compared. People write a bot's with and without its suffix. */
function plainName(name: string): string {
  return name
    .trim()
    .toLowerCase()
    .replace(/\[bot\]$/, '');
}

/** Reads the parsed file. Throws where it does not have GitHub's form. */
export function readCategories(file: JsonValue): Categories {
  const namesAt = (value: JsonValue, ...path: string[]): string[] =>
    asStrings(valueAt(value, path)).map(plainName);
  const exclusionIn = (value: JsonValue): Exclusion => ({
    labels: namesAt(value, 'exclude', 'labels'),
    authors: namesAt(value, 'exclude', 'authors'),
  });
  const changelog = valueAt(file, ['changelog']) ?? {};
  const listed = valueAt(changelog, ['categories']) || [];
  if (!Array.isArray(listed)) throw new UserError('"categories" is not a list.');
  const categories = listed.map((each, index) => {
    const title = oneLine(asString(valueAt(each, ['title']))).trim();
    if (title === '') throw new UserError(`Category ${index + 1} has no title.`);
    return { title, labels: namesAt(each, 'labels'), exclude: exclusionIn(each) };
  });
  return { exclude: exclusionIn(changelog), categories };
}

function hasLabel({ labels = [] }: Change, wanted: readonly string[]): boolean {
  return labels.some((label) => wanted.includes(plainName(label)));
}

function isExcluded(change: Change, { labels, authors }: Exclusion): boolean {
  return hasLabel(change, labels) || authors.includes(plainName(change.author ?? ''));
}

/** The kind that a change is listed as: by its label, its type, or else its first word. */
export function listedKindOf({ kind, label, title }: Change): ChangeKind {
  const byLabel = { major: 'breaking', minor: 'feature', patch: 'fix', none: 'other' } as const;
  if (label) return byLabel[label.level];
  if (kind !== 'other' || parseConventional(title).type !== undefined) return kind;
  const words = title.replace(/^(\[[^\]]*\]\s*)+/, '');
  if (/^fix(e[sd])?\s/i.test(words)) return 'fix';
  return /^add(s|ed)?\s/i.test(words) ? 'feature' : 'other';
}

/**
 * The changes under their headings, in the order to show them. Those of a hidden type are listed only if
 * a category asks for their label, or there is nothing else and `mayBeEmpty` is false.
 */
export function arrange(
  changes: readonly Change[],
  layout: Categories | undefined,
  { mayBeEmpty }: { mayBeEmpty: boolean },
): Map<string, Change[]> {
  const categories = layout?.categories ?? [];
  const headingOf = (change: Change): string =>
    categories.length === 0
      ? HEADINGS[listedKindOf(change)]
      : (categories.find(
          ({ labels, exclude }) =>
            (labels.includes('*') || hasLabel(change, labels)) && !isExcluded(change, exclude),
        )?.title ?? OTHER_CHANGES);
  const isHidden = (change: Change): boolean =>
    !!change.hasHiddenType &&
    change.kind === 'other' &&
    listedKindOf(change) === 'other' &&
    !categories.some(({ labels }) => hasLabel(change, labels));

  const wanted = changes.filter((change) => !layout || !isExcluded(change, layout.exclude));
  const shown = wanted.filter((change) => !isHidden(change));
  const headings = [...categories.map(({ title }) => title), ...Object.values(HEADINGS)];
  const sections = new Map(headings.map((heading): [string, Change[]] => [heading, []]));
  for (const change of shown.length > 0 || mayBeEmpty ? shown : wanted)
    sections.get(headingOf(change))?.push(change);
  return sections;
}
