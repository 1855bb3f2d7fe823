import { parseVersion, type Version } from '../../../version/version.js';
import { DATE } from './dates.js';

/** A piece of a label's text. */
export interface Piece {
  text: string;
  index: number;
}

/** What the words of a heading say. */
export interface Label {
  text: string;
  version?: Version;
  number?: Piece;
  date?: Piece;
  /** Whether it says that its entries are still to be released. */
  isPending: boolean;
  /** What it says besides the version, the date and the name before them. */
  remark: string;
}

export const VERSION =
  /(?<![\d.])\d+(?:\.\d+)+(?:[-.]?(?:alpha|beta|rc|patch|pl|p|a|b)[.-]?\d*(?![a-z\d]))?(?!\.?\d|\.[x*])/i;
/** Such as 2026-XX-XX, 2026-12-?? and YYYY-MM-DD. */
const OPEN_DATE =
  /(?=[\d./-]*[xymd?_])(?:[\dxy?_]{4}([-./])[\dxmd?_]{1,2}\1[\dxmd?_]{1,2}|[\dxmd?]{2}([-./])[\dxmd?]{2}\2[\dxy?]{4})/i;
/** Longer text is prose, and would make the patterns slow. */
const LONGEST = 400;

const UNRELEASED = [
  'un-?released?',
  'not (?:yet )?released(?: yet)?',
  'unpublished',
  'unveröffentlicht',
  'nicht veröffentlicht',
  'non publiée?',
  'sin publicar',
  'no publicado',
  'não (?:publicado|lançado)',
  'non rilasciato',
  'niet uitgebracht',
  'nieopublikowane',
  'niewydane',
  'не ?(?:выпущено|опубликовано)',
  '未发布',
  '未發布',
  '未リリース',
].join('|');
const UPCOMING = [
  UNRELEASED,
  'v?next',
  'upcoming',
  'pending',
  'future',
  'tb[adc]',
  'to be (?:released|announced|determined)',
  '(?:under|in) dev(?:elopment)?',
  'dev(?:elop(?:ment)?)?',
  '(?:work )?in progress',
  'wip',
  'snapshot',
  '(?:dev )?(?:master|main|trunk)',
  'head',
  'v?x y z',
  'v?x x x',
].join('|');
const SAYS_UNRELEASED = new RegExp(`(?:^|[[(/–—-] ?)[*_]*(?:${UNRELEASED})(?!\\p{L})`, 'iu');
const SAYS_UPCOMING = new RegExp(
  `^(?:(?:${UPCOMING})(?: (?:release|version|changes|major|minor|patch))* ?)+$`,
  'iu',
);
const VERSION_WORDS =
  /^(?:(?:changes|new) (?:in|for) ?)?(?:(?:version|release|rel|ver|tag|версия|versi[oó]ne?|versão) ?)*v?$/i;
/** These make a number something other than a release, as in "Requires PHP 8.2.0". */
const OTHER_NUMBER =
  /\b(?:requires?|upgrad\w+|updat\w+|migrat\w+|bump\w*|from|to|since|before|after|prior|support\w*|with|and|for)\b|^php$/i;

/** The text with addresses and tags blanked out, and all else in its place. */
export function withoutAddresses(text: string): string {
  return text.replace(/(?<=\])(?:\([^)]*\)|\[[^\]]*\])|<[^<>]*>|https?:\/\/\S+/g, (found) =>
    '\0'.repeat(found.length),
  );
}

/** Only the letters and digits, with single spaces between words. */
export function wordsOf(text: string): string {
  return text.replace(/[^\p{L}\p{N}]+/gu, ' ').trim();
}

function blank(text: string, piece: Piece | undefined): string {
  if (!piece) return text;
  const { index, text: found } = piece;
  return text.slice(0, index) + ' '.repeat(found.length) + text.slice(index + found.length);
}

function pieceOf(match: RegExpExecArray | null | undefined): Piece | undefined {
  return match ? { text: match[0], index: match.index } : undefined;
}

/** Whether the words before a number make it a release: none, "Version", or the project's name. */
function introducesRelease(before: string, number: string): boolean {
  const words = wordsOf(before);
  if (VERSION_WORDS.test(words) || SAYS_UPCOMING.test(words.replace(/ v$/i, ''))) return true;
  const isWhole = number.split('.').length > 2 || / v(ersion)?$/i.test(words);
  return isWhole && before.trim().split(/\s+/).length <= 4 && !OTHER_NUMBER.test(words);
}

export function readLabel(text: string): Label {
  if (text.length > LONGEST) return { text, isPending: false, remark: text };
  const visible = withoutAddresses(text);
  const open = pieceOf(OPEN_DATE.exec(visible));
  // 2026.1.2 is a date only beside another version.
  const date = [...visible.matchAll(DATE)]
    .map(pieceOf)
    .findLast((each) => !/^[\d.]+$/.test(each?.text ?? '') || VERSION.test(blank(visible, each)));
  const undated = blank(blank(visible, date), open);
  const found = pieceOf(VERSION.exec(undated));
  const before = undated.slice(0, found?.index ?? 0);
  const number = found && introducesRelease(before, found.text) ? found : undefined;
  const version = number && parseVersion(number.text);
  const after = number ? undated.slice(number.index + number.text.length) : undated;
  const remark = wordsOf(after.replace(/\bv?\d+(?:\.\d+)*\.x\b/i, ''));
  const isPending =
    SAYS_UNRELEASED.test(visible) ||
    (!date && (SAYS_UPCOMING.test(remark) || SAYS_UPCOMING.test(wordsOf(before)))) ||
    (open !== undefined && (version !== undefined || remark === ''));
  return { text, version, number: version && number, date, isPending, remark };
}
