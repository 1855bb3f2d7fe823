/** A repository's web page, where its address tells; otherwise the address as it is. */
export function repositoryPage(repository: string, serverUrl: string): string {
  if (/^\w[\w-]*\/[\w.-]+$/.test(repository)) return `${serverUrl}/${repository}`;
  return repository
    .replace(/^git@(github\.com):/, 'https://$1/')
    .replace(/^(https:.*)\.git$/, '$1');
}

/** The page of a tag, which GitHub has with or without a Release. */
export function tagPage(page: string, tag: string): string {
  const path = tag.split('/').map(encodeURIComponent).join('/');
  return `${page}/releases/tag/${path.replaceAll('(', '%28').replaceAll(')', '%29')}`;
}
