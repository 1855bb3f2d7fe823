import type { fromMarkdown } from 'mdast-util-from-markdown';

/** Lines, counted from 0, up to but without `end`. */
export interface TextRange {
  start: number;
  end: number;
}

/** A top-level block of Markdown. */
export interface Block extends TextRange {
  /** As mdast calls it, such as `heading`, `list`, `html` or `definition`. */
  type: string;
}

/** A file's structure. It counts lines, so it still fits after `version-files` has edited the file. */
export interface MarkdownOutline {
  lineCount: number;
  blocks: Block[];
}

/** Only blocks matter, and inline markup is what makes parsing slow. */
const INLINE = [
  'attention',
  'autolink',
  'characterEscape',
  'characterReference',
  'codeText',
  'hardBreakEscape',
  'htmlText',
  'labelEnd',
  'labelStartImage',
  'labelStartLink',
];
/** The parser's time grows faster than its input, so it gets this many lines at once where it can. */
const WINDOW = 200;

/** The lines of a text, each with its line ending. */
export function splitLines(text: string): string[] {
  return text.match(/[^\r\n]*(?:\r\n|[\r\n])|[^\r\n]+/g) ?? [];
}

function blocksIn(
  lines: readonly string[],
  { start, end }: TextRange,
  parse: typeof fromMarkdown,
): Block[] {
  const text = lines.slice(start, end).join('');
  const { children } = parse(text, { extensions: [{ disable: { null: INLINE } }] });
  let free = start;
  return children.flatMap(({ type, position }) => {
    if (!position) return [];
    // An underlined heading right after link definitions claims their lines too.
    const first = Math.max(start + position.start.line - 1, free);
    free = Math.min(start + position.end.line, end);
    return { type, start: first, end: free };
  });
}

/** Where the last item of a list starts. Parsing can go on from there. */
function lastItem(lines: readonly string[], list: Block): number {
  const [marker = ''] = /^ *[*+-] /.exec(lines[list.start] ?? '') ?? [];
  const items = lines.slice(list.start, list.end);
  return list.start + (marker ? items.findLastIndex((line) => line.startsWith(marker)) : 0);
}

/** Finds the blocks of a text. The parser is passed in, since it is loaded on demand. */
export function outlineOf(text: string, parse: typeof fromMarkdown): MarkdownOutline {
  const lines = splitLines(text);
  const blocks: Block[] = [];
  let start = 0;
  let size = WINDOW;
  while (start + size < lines.length) {
    const found = blocksIn(lines, { start, end: start + size }, parse);
    // The last block may go on beyond the window, so it is parsed again.
    const open = found.pop();
    const next = open?.type === 'list' ? lastItem(lines, open) : (open?.start ?? start + size);
    found.forEach((block) => blocks.push(block));
    if (open && next > open.start) blocks.push({ ...open, end: next });
    size = next > start ? WINDOW : size * 2;
    start = next;
  }
  const rest = blocksIn(lines, { start, end: lines.length }, parse);
  return { lineCount: lines.length, blocks: blocks.concat(rest) };
}
