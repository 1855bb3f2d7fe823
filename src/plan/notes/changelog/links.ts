import { comparisonUrl, type ChangelogEntry } from '../write-notes.js';
import type { Changelog, Title } from './document.js';
import type { Edit } from './edits.js';
import { VERSION } from './label.js';

interface Definition {
  line: number;
  name: string;
  url: string;
}

const COMPARISON = /^(?<base>.*\/compare\/)(?<from>.+?)(?<dots>\.{2,3})(?<to>[^.].*)$/;

export function definitionsOf({ lines, types }: Changelog): Definition[] {
  return lines.flatMap((text, line) => {
    if (types[line] !== 'definition') return [];
    const [, name, url] = /^\s*\[([^\]]+)\]:\s*<?([^\s>]+)/.exec(text) ?? [];
    return name && url ? { line, name, url } : [];
  });
}

/** The new version's address, in the form of an older version's or of the unreleased changes'. */
export function addressLike(
  url: string,
  older: string | undefined,
  entry: ChangelogEntry,
): string | undefined {
  const { base, from, dots, to } = COMPARISON.exec(url)?.groups ?? {};
  if (base) {
    const previous = older ? (entry.previousTag ?? to) : from;
    return `${base}${previous}${dots}${entry.tag}`;
  }
  const named =
    older && url.includes(older) ? older : VERSION.exec(url.split('/').at(-1) ?? '')?.[0];
  if (!older || !named) return comparisonUrl(entry);
  const index = url.lastIndexOf(named);
  return url.slice(0, index) + entry.version.text + url.slice(index + named.length);
}

/** The name under which a title's link may be defined. */
function referenceOf(text: string): string | undefined {
  const [, label, reference] = /\[([^[\]]+)\](?:\[([^[\]]*)\])?(?!\()/.exec(text) ?? [];
  return reference || label;
}

/** A line in which the comparison of unreleased changes starts at the new tag. */
export function movedOn(line: string, tag: string): string {
  return line.replace(/(?<=\/compare\/)\S+?(?=\.{2,3}[^\s.])/, () => tag);
}

/** Edits that define the link of the new `heading`, and move that of the unreleased changes on. */
export function linkEdits(
  changelog: Changelog,
  { heading, model, waiting }: { heading: string; model?: Title; waiting?: Title },
  entry: ChangelogEntry,
): Edit[] {
  const { lines, eol } = changelog;
  const definitions = definitionsOf(changelog);
  const find = (name: string | undefined): Definition | undefined =>
    definitions.find((each) => each.name.toLowerCase() === name?.toLowerCase());
  const rewrite = (line: number, text: string): Edit => ({ start: line, end: line + 1, text });
  const open = find(referenceOf(waiting?.text ?? '') ?? 'unreleased');
  const edits = open ? [rewrite(open.line, movedOn(lines[open.line] ?? '', entry.tag))] : [];

  const name = referenceOf(heading);
  const own = find(name);
  if (own) {
    const text = lines[own.line] ?? '';
    return [
      ...edits,
      rewrite(
        own.line,
        text.replace(/(?<=\.\.)(?:HEAD|main|master)\b/, () => entry.tag),
      ),
    ];
  }
  const older = find(referenceOf(model?.text ?? ''));
  const source = older ?? open;
  const url = source && addressLike(source.url, older && model?.version?.text, entry);
  if (!name || !url) return edits;
  // The links of older versions show which way the list runs.
  const before = older && definitions.find(({ line }) => line === older.line - 1);
  const runsUp =
    before !== undefined &&
    /^v?\d+\.\d/.test(before.name) &&
    before.name.localeCompare(source.name, 'en', { numeric: true }) < 0;
  const line = older && !runsUp ? source.line : source.line + 1;
  return [...edits, { start: line, end: line, text: `[${name}]: ${url}${eol}` }];
}
