import type { Changelog } from './document.js';
import type { TextRange } from './outline.js';

/** Whole lines that take the place of a span, which may be empty. */
export interface Edit extends TextRange {
  text: string;
}

/** Applies edits that do not overlap. All other lines of `original` stay as they are. */
export function applyEdits(
  original: string,
  { lines, eol }: Changelog,
  edits: readonly Edit[],
): string {
  let text = '';
  let done = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    text += lines.slice(done, edit.start).join('') + edit.text;
    done = Math.max(done, edit.end);
  }
  text += lines.slice(done).join('');
  const isAppended = edits.some(({ start }) => start === lines.length);
  return isAppended || /[\r\n]/.test(original.slice(-1)) ? text : text.slice(0, -eol.length);
}
