import { readLabel, type Label } from './label.js';
import { splitLines, type Block, type MarkdownOutline, type TextRange } from './outline.js';

/** A heading, or a line that serves as one, such as a version in bold. */
export interface Title extends TextRange, Label {
  depth: number;
  /** What stands around the text, such as `## `. */
  open: string;
  close: string;
  underline: string | undefined;
}

export interface Changelog {
  /** Each with its line ending, the last one too. */
  lines: readonly string[];
  eol: string;
  /** The type of the block that each line is in; also `blank`, `comment` and `anchor`. */
  types: readonly string[];
  titles: readonly Title[];
}

/** A line that serves as a heading counts as one of this depth. */
const LINE_DEPTH = 2;
const UNDERLINE = /^([-=])\1{2,}$/;
const ANCHOR = /^<a (?:name|id)=[^>]*>(?:<\/a>)?$/;
const CATEGORY =
  /^\W*(?:add|chang(?!e ?log)|fix|bug|remov|deprecat|secur|break|bc\b|feat|new|improv|enhanc|other|misc|doc|perf|intern|what)/i;

function headingTitle(lines: readonly string[], { start, end }: Block): Title {
  const last = lines[end - 1]?.trimEnd() ?? '';
  if (end - start > 1) {
    const label = readLabel(lines[end - 2]?.trim() ?? '');
    const underline = last.trim();
    const depth = underline.startsWith('=') ? 1 : 2;
    return { ...label, start: end - 2, end, depth, open: '', close: '', underline };
  }
  const [open = ''] = /^\s*#+\s*/.exec(last) ?? [];
  const [close = ''] = /\s#+$/.exec(last.slice(open.length)) ?? [];
  const label = readLabel(last.slice(open.length, last.length - close.length));
  return { ...label, start, end, depth: open.trim().length, open, close, underline: undefined };
}

/** A line of text that names a release and little else. */
function lineTitle(lines: readonly string[], start: number): Title | undefined {
  const text = lines[start]?.trimEnd() ?? '';
  if (/^(?:\s|[*+-]\s|\d+[.)]\s|$)/.test(text)) return undefined;
  const label = readLabel(text);
  const next = lines[start + 1]?.trim() ?? '';
  const underline = UNDERLINE.test(next) ? next : undefined;
  const isMarked = underline !== undefined || /^(?:\*\*|__|=|#)/.test(text);
  const isBare = /^\W*(?:version |release )?v?\d/i.test(text) && label.remark === '';
  const isTitle = label.version
    ? isMarked || isBare || label.isPending || (label.date !== undefined && label.remark === '')
    : label.isPending && (isMarked || /^\W*unreleased\W*$/i.test(text));
  const end = start + (underline ? 2 : 1);
  return isTitle
    ? { ...label, start, end, depth: LINE_DEPTH, open: '', close: '', underline }
    : undefined;
}

function typesOf(lines: readonly string[], blocks: readonly Block[]): string[] {
  const types = lines.map(() => 'blank');
  for (const { type, start, end } of blocks) types.fill(type, start, end);
  let isComment = false;
  return types.map((type, index) => {
    const line = lines[index]?.trim() ?? '';
    if (type === 'code') return type;
    isComment = type !== 'blank' && (isComment || line.startsWith('<!--'));
    const opens = line.lastIndexOf('<!--') > line.lastIndexOf('-->');
    const isAllComment = isComment && (!line.includes('-->') || line.endsWith('-->') || opens);
    if (line.includes('-->')) isComment = opens;
    if (isAllComment) return 'comment';
    if (line === '') return 'blank';
    return ANCHOR.test(line) ? 'anchor' : type;
  });
}

function findTitles(
  lines: readonly string[],
  types: readonly string[],
  blocks: readonly Block[],
): Title[] {
  const headings = blocks
    .filter(({ type }) => type === 'heading')
    .map((block) => headingTitle(lines, block))
    .map((title, index, all) =>
      namesSeries(title, all[index + 1]) ? { ...title, version: undefined } : title,
    );
  // Where releases have headings, a line below the first of them is part of an entry.
  const hasReleases = headings.some(({ version }) => version);
  const first = hasReleases ? headings.find((each) => each.version ?? each.isPending) : undefined;
  const others = types
    .slice(0, first?.start)
    .flatMap((type, index) =>
      type === 'paragraph' || type === 'list' ? (lineTitle(lines, index) ?? []) : [],
    );
  return [...headings, ...others].sort((a, b) => a.start - b.start);
}

/** Whether a heading such as "1.2" only gathers the releases below it. */
function namesSeries({ version, depth, date }: Title, next: Title | undefined): boolean {
  if (version?.text.split('.').length !== 2 || date || !next || next.depth <= depth) return false;
  return next.version?.text.startsWith(`${version.text}.`) ?? false;
}

export function readDocument(text: string, { blocks }: MarkdownOutline): Changelog {
  const eol = /\r\n|[\r\n]/.exec(text)?.[0] ?? '\n';
  const lines = splitLines(/[^\r\n]/.test(text.slice(-1)) ? text + eol : text);
  const types = typesOf(lines, blocks);
  return { lines, eol, types, titles: findTitles(lines, types, blocks) };
}

/** The lines below a title, without the links, rules and blank lines that follow its entries. */
export function bodyOf({ titles, types }: Changelog, title: Title): TextRange {
  const next = titles.find(
    (each) =>
      each.start > title.start &&
      (each.version !== undefined ||
        (each.isPending && each.depth <= title.depth) ||
        (each.depth <= title.depth && !CATEGORY.test(each.text))),
  );
  let end = next?.start ?? types.length;
  const trailing = ['blank', 'thematicBreak', 'anchor', ...(next ? [] : ['definition', 'comment'])];
  while (end > title.end && trailing.includes(types[end - 1] ?? '')) end--;
  return { start: title.end, end };
}

export function linesIn({ start, end }: TextRange): number[] {
  return Array.from({ length: end - start }, (_, index) => start + index);
}

export interface ChangelogFile {
  /** Relative to the repository root. */
  file: string;
  bytes: Uint8Array;
  /** An empty file needs none. */
  outline?: MarkdownOutline;
}
