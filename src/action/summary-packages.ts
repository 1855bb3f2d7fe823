import type { Finished } from '../commands/run.js';
import { type PublishStatus, type PackageResult, type Result, versionShown } from '../result.js';
import { shortId, count } from '../text.js';
import { repositoryPage, tagPage } from '../web-pages.js';
import { type Cell, table, section, folded } from './summary-blocks.js';

const HEADINGS = ['Package', 'Folder', 'Type', 'Version', 'Repository', 'Status'];
const MOST_UNFOLDED = 10;
const STATUSES: readonly PublishStatus[] = ['failed', 'pushed', 'planned', 'up-to-date', 'skipped'];

/** What it takes to link a mirror's tag. */
export interface Links extends Pick<Finished, 'mirrorTags'> {
  serverUrl: string;
}

function hasFailed({ split, sibling, packagist }: PackageResult): boolean {
  return [split?.status, sibling?.status, packagist].includes('failed');
}

/** The version, as a link to the repository's tag once that is there. */
function versionCell(each: PackageResult, result: Result, links: Links): Cell {
  const text = versionShown(each, result);
  const { serverUrl, mirrorTags } = links;
  const { repository = '', status = '' } = each.split ?? each.sibling ?? {};
  const tag = mirrorTags?.get(repository) ?? each.sibling?.tag;
  const page = repositoryPage(repository, serverUrl);
  const isThere = ['pushed', 'up-to-date'].includes(status) && page.startsWith(`${serverUrl}/`);
  return text && tag && isThere ? { text, url: tagPage(page, tag) } : text;
}

function packageTable(packages: readonly PackageResult[], result: Result, links: Links): string {
  const rows = packages.map((each): Cell[] => {
    const { name, path, type, split, sibling, packagist } = each;
    const target = split ?? sibling;
    const commit = split?.commit ?? sibling?.sha;
    const status = [
      target?.status,
      split?.mode,
      commit && shortId(commit),
      packagist && `Packagist: ${packagist}`,
    ];
    return [
      name,
      path,
      type,
      versionCell(each, result, links),
      target?.repository,
      status.filter(Boolean).join(', '),
    ];
  });
  return table(HEADINGS, rows);
}

/** Such as "40 mirrors: 1 failed, 39 pushed." Empty where the run looked at none. */
export function mirrorCounts({ packages }: Result): string {
  const mirrors = new Map(
    packages.flatMap(({ split }) => (split ? [[split.repository, split.status]] : [])),
  );
  const statuses = [...mirrors.values()];
  if (statuses.every((status) => status === 'skipped')) return '';
  const counts = STATUSES.flatMap((status) => {
    const { length } = statuses.filter((each) => each === status);
    return length > 0 ? `${length} ${status}` : [];
  });
  return `${count(mirrors.size, 'mirror')}: ${counts.join(', ')}.`;
}

export function failedPackages(result: Result, links: Links): string {
  return section('Failed', packageTable(result.packages.filter(hasFailed), result, links));
}

/** The packages that did not fail. They are folded where they would bury something else. */
export function otherPackages(result: Result, links: Links): string {
  const others = result.packages.filter((each) => !hasFailed(each));
  const rows = packageTable(others, result, links);
  if (others.length < result.packages.length)
    return folded(count(others.length, 'other package'), rows);
  return others.length > MOST_UNFOLDED
    ? folded(count(others.length, 'package'), rows)
    : section('Packages', rows);
}
