import type { ChangelogEntry } from '../write-notes.js';
import { dateLike } from './dates.js';
import type { Title } from './document.js';
import { readLabel, withoutAddresses, wordsOf, type Label } from './label.js';
import { addressLike } from './links.js';

export interface Heading {
  /** Without line endings. */
  lines: string[];
  depth: number;
  /** Set where the older dates could not be imitated. */
  isDateGuessed: boolean;
}

const CLOSERS = /^(?:[\])*_`]|\0)*/;
const ONLY_MARKUP = /^(?:[\s\])*_`=:#-]|\0)*$/;

/** A label without what belongs to its own release alone, such as a nickname or "[YANKED]". */
function withoutRemark({ text, number, date }: Label): string {
  const visible = withoutAddresses(text);
  const ends = [number, date].map((piece) => (piece ? piece.index + piece.text.length : 0));
  const afterClosers = (index: number): number =>
    index + (CLOSERS.exec(visible.slice(index))?.[0].length ?? 0);
  const last = Math.max(...ends);
  let kept = ONLY_MARKUP.test(visible.slice(last)) ? text : text.slice(0, afterClosers(last));
  if (number && date && number.index < date.index) {
    const start = afterClosers(number.index + number.text.length);
    const between = visible.slice(start, date.index);
    if (!/^(?:released?(?: on| date)?|on)?$/i.test(wordsOf(between))) {
      const separator = /\s[^\p{L}\p{N}"']*$/u.exec(between)?.[0] ?? ' - ';
      kept = kept.slice(0, start) + separator + kept.slice(date.index);
    }
  }
  const count = (mark: string): number => withoutAddresses(kept).split(mark).length - 1;
  if (count('(') > count(')')) kept += ')';
  if (count('[') > count(']')) kept += ']';
  return kept + (['**', '__'].find((mark) => count(mark) % 2 === 1) ?? '');
}

/** A label with another version and date in it, its links included. */
function filledIn(label: Label, name: string, date: string, entry: ChangelogEntry): string {
  const { text, number } = label;
  const parts = text.split(/((?<=\])\([^)]*\))/).map((part, index) => {
    if (index % 2 === 0) {
      const dated = label.date ? part.split(label.date.text) : [part];
      return dated.map((each) => each.replaceAll(number?.text ?? '\0', name)).join(date);
    }
    return `(${addressLike(part.slice(1, -1), number?.text, entry) ?? ''})`;
  });
  return parts.join('').replace(/\[([^[\]]*)\]\(\)/g, '$1');
}

/** The version as the file spells it: 1.3 for 1.3.0, where the last such release was 1.2. */
function numberLike(releases: readonly Title[], { version }: ChangelogEntry): string {
  const round = releases.find((each) => each.version?.core[2] === 0 && !each.version.stage);
  const isShort = /^\d+\.\d+$/.test(round?.number?.text ?? '');
  return isShort ? version.text.replace(/^(\d+\.\d+)\.0$/, '$1') : version.text;
}

/** Some tools give patch releases a deeper heading than the others. */
function depthFor(model: Title, releases: readonly Title[], { version }: ChangelogEntry): number {
  const isAlike = (title: Title): boolean =>
    (title.version?.core[2] === 0) === (version.core[2] === 0);
  const recent = releases.slice(0, 12);
  const [first] = recent.filter(isAlike);
  const changes = recent.filter(
    (each, index) => index > 0 && each.depth !== recent[index - 1]?.depth,
  );
  const isPattern =
    changes.length > 1 && recent.every((each) => isAlike(each) === (each.depth === first?.depth));
  return first && isPattern ? first.depth : model.depth;
}

/** The label to imitate in a file without releases. */
function firstLabel(waiting: Title | undefined): string {
  if (waiting?.version) return `${withoutRemark({ ...waiting, date: undefined })} - 2000-01-01`;
  const name = /^\[[^\]]*\](?!\()/.test(waiting?.text ?? '') ? '[0.0.0]' : '0.0.0';
  return waiting?.text.startsWith('**') ? `**${name}** - 2000-01-01` : `${name} - 2000-01-01`;
}

/** The new version's heading, like those of `releases`, the newest first. `waiting` held its entries. */
export function headingFor(
  releases: readonly Title[],
  waiting: Title | undefined,
  entry: ChangelogEntry,
): Heading {
  // A lone heading without a date is taken for an oversight, so the new one still gets a date.
  const model = releases.slice(0, 2).find(({ date }) => date) ?? releases[0];
  const dates = releases.flatMap(({ date }) => date?.text ?? []);
  const imitated = dateLike(entry.date, model?.date ? dates : []);
  const date = imitated ?? entry.date;
  const label = readLabel(model ? withoutRemark(model) : firstLabel(waiting));
  const hasOtherDate = !label.date && /\b(?:19|20)\d\d\b/.test(model?.remark ?? '');
  const asksForDate =
    waiting?.version !== undefined && /\d-[x?]|xx|yy|\btb[adc]\b/i.test(waiting.text);
  const suffix = !label.date && (hasOtherDate || asksForDate) ? ` - ${date}` : '';
  const text = filledIn(label, numberLike(releases, entry), date, entry) + suffix;

  const isDateGuessed = hasOtherDate || imitated === undefined;
  const shape = releases[0] ?? waiting;
  if (!shape) return { lines: [`## ${text}`], depth: 2, isDateGuessed };
  const { open, close, underline } = shape;
  if (underline === undefined) {
    const depth = depthFor(shape, releases, entry);
    return { lines: [open.replace(/#+/, '#'.repeat(depth)) + text + close], depth, isDateGuessed };
  }
  const isFitted = Math.abs(underline.length - shape.text.length) <= 1;
  const rule = isFitted ? underline.charAt(0).repeat(text.length) : underline;
  return { lines: [text, rule], depth: shape.depth, isDateGuessed };
}
