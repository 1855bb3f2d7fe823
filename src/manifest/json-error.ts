import { UserError } from '../errors.js';

/** Counted from 1, as editors do. */
export interface Position {
  line: number;
  column: number;
}

export const BOM = '\uFEFF';
export const MAX_BYTES = 64 * 1024 * 1024;
export const MAX_DEPTH = 512;

/** What is wrong with a text and how to mend it. */
export interface Diagnosis {
  reason: string;
  remedy: string;
}

/** Text that is not JSON. The message leaves the file's name and the position to the caller. */
export class JsonSyntaxError extends UserError {
  override name = 'JsonSyntaxError';
  readonly reason: string;
  override readonly remedy: string;
  readonly line: number;
  readonly column: number;

  constructor({ reason, remedy }: Diagnosis, position: Position = { line: 1, column: 1 }) {
    super(`${reason} ${remedy}`);
    this.reason = reason;
    this.remedy = remedy;
    this.line = position.line;
    this.column = position.column;
  }
}

export const TOO_LARGE: Diagnosis = {
  reason: 'The file is larger than 64 MB.',
  remedy: 'Check that it is the right file, and move bulk data out of it.',
};

export const UTF_16: Diagnosis = {
  reason: 'The file is saved as UTF-16.',
  remedy: 'Save it as UTF-8 without a byte order mark.',
};

/** Turns offsets into positions; the lines are indexed once, on first use. */
export function positionFinder(text: string): (offset: number) => Position {
  let starts: number[] | undefined;
  return (offset) => {
    starts ??= lineStarts(text);
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: Math.max(offset - (starts[low] ?? 0), 0) + 1 };
  };
}

function lineStarts(text: string): number[] {
  const starts = [text.startsWith(BOM) ? 1 : 0];
  for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  return starts;
}
