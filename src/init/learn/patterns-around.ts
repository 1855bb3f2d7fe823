import { trimmedLines } from '../past/changed-lines.js';
import type { MovedNumber } from '../past/moved-numbers.js';

const LONGEST_LEAD = 50;
const LINES_ABOVE = 3;
/** Another number in the line, which may change too. */
const UNSTEADY = /(?<![a-z_])v?\d[\w.]*|\d+\.\d[\w.]*/gi;

/** The end of the text before a number, from the start of a word on. */
function leadIn(before: string): string {
  const steady = before.split(UNSTEADY).at(-1) ?? '';
  const lead = steady.replace(/\s+/g, ' ').trimStart();
  const short =
    lead.length > LONGEST_LEAD ? lead.slice(-LONGEST_LEAD).replace(/^\w*\W*/, '') : lead;
  return short.replace(/^[*/#]+ /, '');
}

/** The `version-files` patterns that could stand for a number in a file, the shortest first. */
export function patternsAround(moved: MovedNumber, fileText: string): (string | undefined)[] {
  const { line, start, text, placeholders, precision } = moved;
  if (placeholders === '{version}' && fileText.trim().replace(/^v/, '') === text)
    return [undefined];
  // {version} takes a "v" before the number along.
  const upTo = (before: string): string =>
    leadIn(placeholders === '{version}' ? before.replace(/(?<![a-z])v$/i, '') : before);
  const after = line.slice(start + text.length);
  const quote = /^['"`]/.exec(after)?.[0] ?? '';
  const nextWord = /^\W*[a-z_]*/i.exec(after)?.[0].trimEnd() ?? '';
  const lead = upTo(line.slice(0, start));
  const lines = trimmedLines(fileText);
  const above = [...lines.slice(0, Math.max(0, lines.indexOf(line))).slice(-LINES_ABOVE), ''].join(
    '\n',
  );
  const surroundings = [
    [lead, quote],
    [lead, nextWord],
    [upTo(above + line.slice(0, start)), quote],
  ];
  const worded = surroundings.filter(([before = '']) => /\p{L}{2}/u.test(before));
  // A whole version is distinct enough to be found by the word after it, or by the signs above it.
  const signs = /\S{1,8}\s+$/.exec(above + line.slice(0, start))?.[0].replace(/\s+/, ' ');
  const others =
    precision === 'whole'
      ? [
          [lead, nextWord],
          [signs ?? '', quote],
        ]
      : [];
  const patterns = [...worded, ...others].map((pieces) => pieces.join(placeholders));
  return [...new Set(patterns)].filter((pattern) => pattern.trim() !== placeholders);
}
