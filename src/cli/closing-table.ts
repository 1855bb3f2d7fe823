import { versionShown, type Result } from '../result.js';
import { textTable } from '../text.js';

/** A repository's web page, where its address tells. */
function linkTo(repository: string, serverUrl: string): string {
  if (/^\w[\w-]*\/[\w.-]+$/.test(repository)) return `${serverUrl}/${repository}`;
  return repository
    .replace(/^git@(github\.com):/, 'https://$1/')
    .replace(/^(https:.*)\.git$/, '$1');
}

/** Where each package stands after a release. */
export function closingTable(result: Result, serverUrl?: string): string {
  const { packages, releaseUrl } = result;
  const rows = packages.map((each) => {
    const { name, path, split, sibling, packagist } = each;
    const target = split ?? sibling;
    const link = target && linkTo(target.repository, serverUrl || 'https://github.com');
    return [name ?? path, versionShown(each, result), target?.status, packagist, link];
  });
  const table = textTable(['Package', 'Version', 'Status', 'Packagist', 'Repository'], rows);
  return releaseUrl ? `${table}\n\nRelease notes: ${releaseUrl}` : table;
}
