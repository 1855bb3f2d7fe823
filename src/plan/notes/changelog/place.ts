import { quote } from '../../../errors.js';
import { isAbove, type Version } from '../../../version/version.js';
import { bodyOf, type Changelog, type Title } from './document.js';
import { VERSION } from './label.js';
import type { Problem, Survey } from './survey.js';

function unknownPlace(version: Version, why: string, line: number): Problem {
  const message = `The place for ${version.text} cannot be told, so the file is left alone: ${why}. Write a heading such as "## ${version.text}" or "## Unreleased" where it belongs, or set changelog to none.`;
  return { line, message };
}

/** The heading above a release that gathers another line of versions, such as "1.x" for 2.0.0. */
function otherSeries({ titles }: Changelog, release: Title, version: Version): Title | undefined {
  const parent = titles.findLast(
    ({ start, depth }) => start < release.start && depth < release.depth,
  );
  const [, series] =
    /^\W*(?:version )?v?(\d+(?:\.\d+)?)(?:\.x)*\W*$/i.exec(parent?.text ?? '') ?? [];
  return series && !`${version.core.join('.')}.`.startsWith(`${series}.`) ? parent : undefined;
}

function placeOfFirst(
  changelog: Changelog,
  unreleased: Title | undefined,
  version: Version,
): number | Problem {
  const { lines, types, titles } = changelog;
  const body = unreleased && bodyOf(changelog, unreleased);
  const dated = new Set(titles.filter(({ date }) => date).map(({ start }) => start));
  const unread = lines.findIndex((text, line) => {
    const type = types[line] ?? '';
    if (type === 'comment' || type === 'definition') return false;
    if (dated.has(line)) return true;
    const [start = ''] = /^\W*(?:<\w+>\W*)*(?:version |release )?v?\d\S*/i.exec(text) ?? [];
    return VERSION.test(start) || (!body && type === 'list');
  });
  if (unread >= 0) {
    return unknownPlace(
      version,
      `${quote(lines[unread]?.trim() ?? '')} is under no version's heading`,
      unread,
    );
  }
  return body?.end ?? types.findLastIndex((type) => type !== 'blank' && type !== 'definition') + 1;
}

/** The line before which a new section goes, or why there is none. */
export function findPlace(changelog: Changelog, found: Survey, version: Version): number | Problem {
  const { releases, isOldestFirst, unreleased } = found;
  const [newest] = releases;
  if (!newest) return placeOfFirst(changelog, unreleased, version);
  const older = releases.find((each) => isAbove(version, each.version));
  if (!older) return unknownPlace(version, 'every version in it is higher', newest.start);
  const series = otherSeries(changelog, older, version);
  if (series) {
    return unknownPlace(
      version,
      `the releases are grouped under ${quote(series.text)}`,
      series.start,
    );
  }
  if (isOldestFirst) return bodyOf(changelog, older).end;
  const unnumbered = changelog.titles.find(
    (each) =>
      each.start < newest.start &&
      each.depth === newest.depth &&
      each.date &&
      !each.version &&
      !each.isPending,
  );
  if (unnumbered)
    return unknownPlace(version, `${quote(unnumbered.text)} names no version`, unnumbered.start);
  return changelog.types[older.start - 1] === 'anchor' ? older.start - 1 : older.start;
}
