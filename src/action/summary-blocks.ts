import { filledColumns, markdownText } from '../text.js';

// GitHub drops a summary over 1 MiB.
const MOST_TABLE_BYTES = 200_000;
const MOST_BLOCK_CHARACTERS = 30_000;

/** The whole lines that fit into one block, and a remark if some do not. */
function shortened(text: string): [text: string, remark: string] {
  if (text.length <= MOST_BLOCK_CHARACTERS) return [text, ''];
  const end = text.lastIndexOf('\n', MOST_BLOCK_CHARACTERS);
  return [text.slice(0, Math.max(end, 0)), '\n\nThe rest is too long to show here.'];
}

/** A table's cell: text, or text with a link. */
export type Cell = string | null | undefined | { text: string; url: string };

export function link(text: string, url: string | undefined): string {
  // The address is encoded already, but for what would end it in Markdown.
  return url ? `[${markdownText(text)}](<${url.replace(/[\s<>|\\]/g, encodeURIComponent)}>)` : '';
}

export function table(headings: readonly string[], rows: readonly (readonly Cell[])[]): string {
  if (rows.length === 0) return '';
  const asMarkdown = (cell: Cell): string =>
    typeof cell === 'object' && cell ? link(cell.text, cell.url) : markdownText(cell ?? '');
  const [filled = [], ...body] = filledColumns(
    headings,
    rows.map((row) => row.map(asMarkdown)),
  );
  const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
  let bytes = 0;
  const lines = body
    .map(line)
    .filter((each) => (bytes += Buffer.byteLength(each)) < MOST_TABLE_BYTES);
  const cut =
    lines.length < rows.length ? [`\n${rows.length - lines.length} more are in the log.`] : [];
  return [line(filled), line(filled.map(() => '---')), ...lines, ...cut].join('\n');
}

export function section(title: string, body: string): string {
  return body && `### ${title}\n\n${body}`;
}

export function folded(title: string, body: string): string {
  return body && `<details><summary>${title}</summary>\n\n${body}\n\n</details>`;
}

/** Lines of plain text in GitHub's red box. */
export function caution(lines: readonly string[]): string {
  if (lines.length === 0) return '';
  return `> [!CAUTION]\n${lines.map((line) => `> ${markdownText(line)}`).join('\\\n')}`;
}

export function warningList(warnings: readonly string[]): string {
  const items = [...new Set(warnings)].map((each) => `- ${markdownText(each)}`);
  return items.length > 0 ? `### Warnings\n\n${shortened(items.join('\n')).join('')}` : '';
}

/** Notes are Markdown already. They are quoted, so that a code fence left open ends with them. */
export function quotedNotes(notes: ReadonlyMap<string, string>): string {
  const sections = [...notes].map(
    ([tag, text]) => `### Notes for ${markdownText(tag)}\n\n${text.trim().replace(/^/gm, '> ')}`,
  );
  return shortened(sections.join('\n\n')).join('');
}

export function foldedDiff(diffs: readonly string[]): string {
  if (diffs.length === 0) return '';
  const [patch, remark] = shortened(diffs.join('\n'));
  const longest = (patch.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return folded('What the release would change', `${fence}diff\n${patch}\n${fence}${remark}`);
}
