import { quote } from '../../../errors.js';
import { compareVersions, isAbove, parseVersion, type Version } from '../../../version/version.js';
import type { ChangelogEntry } from '../write-notes.js';
import { bodyOf, linesIn, type Changelog, type Title } from './document.js';
import { contentsOf, isOneSentence } from './entries.js';
import { VERSION } from './label.js';

export interface ChangelogDoubt {
  /** Counted from 0. */
  line?: number;
  message: string;
}

export type Numbered = Title & { version: Version };

/** The sections of a changelog, by what they mean to the new version. */
export interface Survey {
  /** Other versions that are out, the newest first. */
  releases: Numbered[];
  isOldestFirst: boolean;
  /** The section that becomes the version's: its own, or one for unreleased changes. */
  source: Title | undefined;
  /** Whether that section has entries for the version. */
  isWritten: boolean;
  /** The section for unreleased changes that has no number, and so stays. */
  unreleased: Title | undefined;
  problems: ChangelogDoubt[];
}

export function isSameCore(a: Version, b: Version): boolean {
  return a.core.join() === b.core.join();
}

function isNumbered(title: Title): title is Numbered {
  return title.version !== undefined;
}

function runsOldestFirst(releases: readonly Numbered[]): boolean {
  const steps = releases.flatMap(({ version }, index) => {
    const next = releases[index + 1];
    return next ? Math.sign(compareVersions(next.version, version)) : [];
  });
  return steps.reduce((sum, step) => sum + step, 0) > 0;
}

/** Entries above the newest release that no section for a version or for unreleased changes holds. */
function strayEntries(
  changelog: Changelog,
  newest: Title,
  known: readonly Title[],
): ChangelogDoubt[] {
  const { lines, types, titles } = changelog;
  const held = new Set(known.flatMap((title) => linesIn(bodyOf(changelog, title))));
  const isEntry = (line: number): boolean =>
    types[line] === 'list' &&
    !held.has(line) &&
    /^\s*[*+-] +(?!\[[^\]]*\]\([^)]*\)\s*$)\S/.test(lines[line] ?? '');
  const line = linesIn({ start: 0, end: newest.start }).find(isEntry);
  if (line === undefined) return [];
  const above = titles.findLast(({ start, depth }) => start < line && depth <= newest.depth);
  const place = above ? `under ${quote(above.text)}` : 'above the last release';
  const message = `The entries ${place} are not part of the release. If they should be, put them under a heading "Unreleased".`;
  return [{ line, message }];
}

export function survey(changelog: Changelog, entry: ChangelogEntry): Survey {
  const { version } = entry;
  const previous = parseVersion(
    VERSION.exec(entry.previousTag?.split('/').at(-1) ?? '')?.[0] ?? '',
  );
  const hasEntries = (title: Title): boolean => contentsOf(changelog, title).entries.length > 0;
  const numbered = changelog.titles.filter(isNumbered);
  const same = numbered.filter((each) => each.version.normalized === version.normalized);
  const own = same.find(hasEntries) ?? same[0];
  const others = numbered.filter((each) => !same.includes(each));
  // A heading that still says "TBD" although its version is tagged is a release.
  const planned = others.filter((each) => each.isPending && isAbove(each.version, previous));
  const released = others.filter((each) => !planned.includes(each));
  const isOldestFirst = runsOldestFirst(released);
  const releases = isOldestFirst ? released.toReversed() : released;
  const [newest] = releases;
  const isAhead = ({ start }: Title): boolean =>
    isOldestFirst || start < (newest?.start ?? Infinity);

  const open = changelog.titles.filter((each) => each.isPending && !each.version && isAhead(each));
  const unreleased = open.find(hasEntries) ?? open[0];
  const due = planned.filter(
    (each) =>
      isAhead(each) && (isSameCore(each.version, version) || isAbove(version, each.version)),
  );
  // Among lists, a lone sentence is more likely a placeholder than an entry.
  const usesLists =
    newest && linesIn(bodyOf(changelog, newest)).some((line) => changelog.types[line] === 'list');
  const sentence =
    unreleased && usesLists && isOneSentence(changelog, unreleased) ? unreleased : undefined;
  const candidates = [...due.filter((each) => isSameCore(each.version, version)), ...due, ...open];
  const written = candidates.find((each) => each !== sentence && hasEntries(each));
  const source = own ?? written ?? due[0];

  const untagged = releases.filter(
    (each) =>
      previous &&
      isAbove(each.version, previous) &&
      !each.date &&
      !isSameCore(each.version, version),
  );
  const leftBehind = [...open, ...planned.filter(isAhead), ...untagged.slice(0, 1), ...same].filter(
    (each) => each !== source && hasEntries(each),
  );
  const problems = leftBehind.map((title): ChangelogDoubt => ({
    line: title.start,
    message:
      title === sentence
        ? `The sentence under ${quote(title.text)} was taken for a placeholder, and stays. If it is an entry, make it a list item.`
        : `The entries under ${quote(title.text)} are not part of the release. If they belong to ${version.text}, move them to its section.`,
  }));
  if (newest && !isOldestFirst && !source) {
    problems.push(...strayEntries(changelog, newest, [...open, ...planned]));
  }
  const isWritten = source !== undefined && hasEntries(source);
  return { releases, isOldestFirst, source, isWritten, unreleased, problems };
}
