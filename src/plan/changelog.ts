import { parseVersion, type Version } from '../version/version.js';
import { comparisonUrl, writeNotes, type NotesInput } from './notes.js';

export interface ChangelogEntry extends NotesInput {
  version: Version;
  /** YYYY-MM-DD. */
  date: string;
}

interface Heading {
  start: number;
  /** Where the section's text starts. */
  end: number;
  depth: number;
  text: string;
  underline: string | undefined;
}

const VERSION = /\d+\.\d+(?:\.\d+)*(?:-?(?:alpha|beta|rc|patch|p|a|b)\.?\d*\b)?/i;
/** Little may precede the number, or "Requires PHP 8.2" would pass for a release. */
const RELEASE_HEADING =
  /^\W*(\d{4}-\d\d-\d\d\W*)?((version|release)\W*)?v?\d+\.\d|^\S+ \[?v?\d+\.\d+\.\d/i;
const UNRELEASED = /^\W*unreleased\b|[[(]unreleased[\])]|[-–—] unreleased$/i;
const ISO_DATE = /\d{4}-\d\d-\d\d/;
const LINK_DEFINITION = /^\[[^\]]+\]:\s.*$/gm;
const FENCE_OR_HEADING =
  /^(?<fence>```|~~~)[^]*?^\k<fence>|^(?<hashes>#{1,6})[ \t]+(?<title>.*)$|^(?<line>[^\s*+-].*)\r?\n(?<underline>={3,}|-{3,})[ \t]*$/gm;

function findHeadings(text: string): Heading[] {
  return [...text.matchAll(FENCE_OR_HEADING)].flatMap(({ 0: whole, index, groups = {} }) => {
    const { fence, hashes, title, line, underline } = groups;
    if (fence) return [];
    const depth = hashes?.length ?? (underline?.startsWith('=') ? 1 : 2);
    const heading = (title ?? line ?? '').trim();
    return [{ start: index, end: index + whole.length, depth, text: heading, underline }];
  });
}

function versionIn({ text }: Heading): Version | undefined {
  if (UNRELEASED.test(text) || !RELEASE_HEADING.test(text)) return undefined;
  return parseVersion(VERSION.exec(text.replace(/\]\(.*?\)/g, ']'))?.[0] ?? '');
}

function sectionEnd(text: string, headings: readonly Heading[], heading: Heading): number {
  const next = headings.find(
    (each) => each.start > heading.start && (each.depth <= heading.depth || versionIn(each)),
  );
  const links = /(?:\s*^\[[^\]\n]+\]:\s.*$)+\s*$(?![^])/m.exec(text.slice(heading.end));
  return next?.start ?? (links ? heading.end + links.index : text.length);
}

/** A heading for the new version that looks like `model`. */
function headingLike(model: Heading, entry: ChangelogEntry, eol: string): string {
  const { version, date } = entry;
  const url = comparisonUrl(entry);
  const [label = model.text] =
    new RegExp(`^.*?${VERSION.source}\\]?(?:\\(\\S*\\))?`, 'i').exec(model.text) ?? [];
  const rest = model.text.slice(label.length);
  const isLinked = /\]\(/.test(label);
  const name = label.replace(/\]\(\S*\)$/, ']').replace(VERSION, version.text);
  const linked = isLinked ? (url ? `${name}(${url})` : name.replace(/[[\]]/g, '')) : name;
  const dated =
    /^\W*\d{4}-\d\d-\d\d[)\]*_]*/.exec(rest)?.[0].replace(ISO_DATE, date) ?? ` - ${date}`;
  const text = ISO_DATE.test(linked.replace(/\]\(.*/, ''))
    ? linked.replace(ISO_DATE, date) + (/^[)\]]/.exec(rest)?.[0] ?? '')
    : linked + dated;
  if (model.underline === undefined) return `${'#'.repeat(model.depth)} ${text}`;
  return text + eol + model.underline.charAt(0).repeat(text.length);
}

/** Moves Keep a Changelog's `[Unreleased]: …/compare/v1...HEAD` on, and adds the version's link. */
function updateLinks(text: string, { version, tag }: ChangelogEntry, eol: string): string {
  const inline = /^(#+ \[unreleased\]\(\S+\/compare\/)\S+?(?=\.{2,3}[^\s.])/im;
  return text
    .replace(inline, (_, start: string) => start + tag)
    .replace(
      /^(\[unreleased\]:\s*)(\S+\/compare\/)(\S+?)(\.{2,3})([^\s.]\S*)/im,
      (_, label: string, base: string, previous: string, dots: string, tip: string) =>
        `${label}${base}${tag}${dots}${tip}${eol}[${version.text}]: ${base}${previous}${dots}${tag}`,
    );
}

function hasEntries(section: string): boolean {
  const bare = section
    .replace(/<!--[^]*?-->/g, '')
    .replace(/^#+\s.*$/gm, '')
    .replace(LINK_DEFINITION, '');
  return /[\p{L}\p{N}]/u.test(bare.replace(/^\W*(nothing|none|n\/a|no changes)( yet)?\W*$/gim, ''));
}

/** Gives the version its section. `notes` is that section where a person wrote it. */
export function updateChangelog(
  text: string,
  entry: ChangelogEntry,
): { text: string; notes?: string } {
  const eol = /\r\n|\n/.exec(text)?.[0] ?? '\n';
  const headings = findHeadings(text);
  const bodyOf = (heading: Heading): string =>
    text
      .slice(heading.end, sectionEnd(text, headings, heading))
      .replaceAll('\r\n', '\n')
      .trim();
  const existing = headings.find(
    (each) => versionIn(each)?.normalized === entry.version.normalized,
  );
  if (existing) return { text, notes: bodyOf(existing) || undefined };

  const latest = headings.find(versionIn);
  const unreleased = headings.find(
    (each) => UNRELEASED.test(each.text) && each.start <= (latest?.start ?? Infinity),
  );
  const plain = { start: 0, end: 0, depth: 2, underline: undefined, ...unreleased };
  const model = latest ?? {
    ...plain,
    text: unreleased?.text.startsWith('[') ? '[0.0.0]' : '0.0.0',
  };
  const heading = headingLike(model, entry, eol);

  if (unreleased && hasEntries(bodyOf(unreleased))) {
    // A heading such as "1.3.0 (unreleased)" is replaced; a plain one stays for the next entries.
    const isNumbered = VERSION.test(unreleased.text.replace(/\]\(.*?\)/g, ']'));
    const before = isNumbered
      ? text.slice(0, unreleased.start)
      : text.slice(0, unreleased.end) + eol + eol;
    return {
      text: updateLinks(before + heading + text.slice(unreleased.end), entry, eol),
      notes: bodyOf(unreleased),
    };
  }

  const style = {
    depth: Math.min(Math.max(model.depth + 1, 3), 6),
    bullet: /^ *([*+-]) /m.exec(text)?.[1] ?? '-',
  };
  const section = [heading, writeNotes(entry, style).replaceAll('\n', eol)]
    .filter(Boolean)
    .join(eol + eol);
  const position =
    latest?.start ?? (unreleased ? sectionEnd(text, headings, unreleased) : text.length);
  const before = text.slice(0, position);
  const after = text.slice(position);
  const missingBreaks = 2 - (/(\r?\n){1,2}$/.exec(before)?.[0].match(/\n/g)?.length ?? 0);
  const gap = before === '' ? '' : eol.repeat(missingBreaks);
  const tail = after === '' ? eol : /^\s/.test(after) ? after : eol + eol + after;
  return { text: updateLinks(before + gap + section + tail, entry, eol) };
}
