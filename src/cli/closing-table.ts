import { versionShown, type Result } from '../result.js';
import { textTable } from '../text.js';
import { repositoryPage } from '../web-pages.js';

/** Where each package stands after a release. */
export function closingTable(result: Result, serverUrl: string): string {
  const { packages, releaseUrl } = result;
  const rows = packages.map((each) => {
    const { name, path, split, sibling, packagist } = each;
    const target = split ?? sibling;
    const link = target && repositoryPage(target.repository, serverUrl);
    return [name ?? path, versionShown(each, result), target?.status, packagist, link];
  });
  const table = textTable(['Package', 'Version', 'Status', 'Packagist', 'Repository'], rows);
  return releaseUrl ? `${table}\n\nRelease notes: ${releaseUrl}` : table;
}
