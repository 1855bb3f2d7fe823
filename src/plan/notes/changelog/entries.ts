import { decodeText } from '../../../encoding.js';
import type { Version } from '../../../version/version.js';
import {
  bodyOf,
  linesIn,
  readDocument,
  type Changelog,
  type ChangelogFile,
  type Title,
} from './document.js';
import { wordsOf } from './label.js';
import { definitionsOf } from './links.js';

/** A section's lines, sorted into what a release says and what only waits for entries. */
export interface SectionContents {
  /** Empty where nobody wrote any. */
  entries: number[];
  /** Placeholders, empty subsections, and comments outside the entries. */
  scaffold: number[];
}

const NOTHING = /^(?:nothing|none|no|n a|tb[ad]|todo|empty|placeholder|coming soon)\b/;
const FILLER = new Set(
  'a are at been changed change changes currently documented entries far for here in is last moment new notable now released release report see since so the there this time to unreleased version yet'.split(
    ' ',
  ),
);
const NOTHING_ABROAD =
  /^(?:(?:noch )?(?:nichts|keine(?: änderungen)?)|rien|aucun(?: changement)?|nada|ninguno|sin cambios|(?:пока )?(?:нет(?: изменений)?|ничего)|暂无|なし)$/;
const INVITATION =
  /^(?:please )?(?:add|put|list|write|describe|document|insert|your|(?:\w+ )?(?:changes|entries))\b.*\b(?:changes?|entry|entries|notes|go|goes|listed|documented|appear)\b.*\b(?:here|below)\b/;

function isPlaceholder(line: string): boolean {
  const words = wordsOf(line).toLowerCase();
  if (words.length > 120) return false;
  if (words === '') return /^[\s*+_.…–—>-]*$/.test(line);
  if (NOTHING_ABROAD.test(words) || INVITATION.test(words)) return true;
  const claim = words.replace(/^(?:(?:there|is|are|have|been|currently) )+/, '');
  const rest = claim.replace(NOTHING, '');
  return rest !== claim && rest.split(' ').every((word) => word === '' || FILLER.has(word));
}

/** Sorts the lines below a title. Blank lines go with the line before them. */
export function contentsOf(changelog: Changelog, title: Title): SectionContents {
  const { lines, types, titles } = changelog;
  const body = linesIn(bodyOf(changelog, title));
  const depths = new Map(titles.flatMap((each) => linesIn(each).map((line) => [line, each.depth])));
  const contents: SectionContents = { entries: [], scaffold: [] };
  const isEntry = new Map<number, boolean>();
  // Walks upwards: a subheading is kept if it is shallower than `filled`, the depth that has entries.
  let filled = 0;
  let below = '';
  for (const line of body.toReversed()) {
    const [text = '', type = ''] = [lines[line], types[line]];
    const isBold = type === 'paragraph' && /^(\*\*|__)[\p{L} ]{1,20}:?\1:?\s*$/u.test(text);
    const depth = isBold ? 7 : depths.get(line);
    if (type === 'blank') continue;
    if (depth !== undefined) {
      const isUnderline = depths.has(line - 1) && /^\s*[-=]+\s*$/.test(text);
      isEntry.set(line, depth < filled);
      if (!isUnderline) filled = Math.min(filled, depth);
    } else if (['list', 'paragraph', 'blockquote'].includes(type)) {
      const standsAlone = !/^ {2}|^\t/.test(text) && text.search(/\S/) >= below.search(/\S/);
      isEntry.set(line, !(standsAlone && isPlaceholder(text)));
      if (isEntry.get(line)) filled = Infinity;
    } else if (type === 'code' || type === 'html') {
      isEntry.set(line, true);
      filled = Infinity;
    }
    below = text;
  }
  const hasEntries = [...isEntry.values()].includes(true);
  let side = contents.scaffold;
  for (const line of body) {
    const verdict =
      isEntry.get(line) ?? (hasEntries && types[line] === 'definition' ? true : undefined);
    if (verdict !== undefined) side = verdict ? contents.entries : contents.scaffold;
    side.push(line);
  }
  return contents;
}

/** The lines without blank ones at either end. */
export function trimmed({ types }: Changelog, lines: readonly number[]): number[] {
  const isFilled = (line: number): boolean => types[line] !== 'blank';
  return lines.slice(Math.max(lines.findIndex(isFilled), 0), lines.findLastIndex(isFilled) + 1);
}

/** A section's entries as Markdown that stands alone; empty where it has none. */
export function notesOf(changelog: Changelog, title: Title): string {
  const { lines, types } = changelog;
  const shown = contentsOf(changelog, title).entries.filter((line) => types[line] !== 'comment');
  const own = new Set(shown);
  const text = trimmed(changelog, shown)
    .map((line) => lines[line])
    .join('');
  const [indent = ''] = /^ */.exec(text) ?? [];
  const notes = text
    .replace(/\r\n?/g, '\n')
    .replace(new RegExp(`^${indent}`, 'gm'), '')
    .trimEnd();
  const used = new Set(notes.toLowerCase().match(/(?<=\[)[^[\]]+(?=\](?!\())/g));
  const links = definitionsOf(changelog)
    .filter(({ name, line }) => used.has(name.toLowerCase()) && !own.has(line))
    .map(({ line }) => lines[line]?.trim());
  return links.length > 0 ? `${notes}\n\n${links.join('\n')}` : notes;
}

/** Whether a section holds one sentence and nothing else. */
export function isOneSentence(changelog: Changelog, title: Title): boolean {
  const { types, lines } = changelog;
  const entries = trimmed(changelog, contentsOf(changelog, title).entries);
  const isProse = entries.every((line) => ['paragraph', 'blockquote'].includes(types[line] ?? ''));
  const text = entries.map((line) => lines[line]).join('');
  return entries.length > 0 && entries.length <= 2 && isProse && !/[.!?]\s+\p{Lu}/u.test(text);
}

/** The numbered sections that have gained an item in their lists, each with the line of a new one. */
export function grownSections(
  before: ChangelogFile,
  after: ChangelogFile,
): { version: Version; line: number }[] {
  const sectionsOf = ({ bytes, outline }: ChangelogFile): [Version, Map<number, string>][] => {
    if (!outline) return [];
    const changelog = readDocument(decodeText(bytes).text, outline);
    return changelog.titles.flatMap((title) => {
      const items = contentsOf(changelog, title)
        .entries.map((line) => [line, changelog.lines[line]?.trimEnd() ?? ''] as const)
        .filter(([, text]) => /^ ?[*+-]\s/.test(text));
      return title.version ? [[title.version, new Map(items)]] : [];
    });
  };
  const old = new Map(
    sectionsOf(before).map(([{ normalized }, items]) => [normalized, [...items.values()]]),
  );
  return sectionsOf(after).flatMap(([version, items]) => {
    const known = old.get(version.normalized);
    const [line] = [...items].find(([, text]) => !known?.includes(text)) ?? [];
    return known && items.size > known.length && line !== undefined ? [{ version, line }] : [];
  });
}
