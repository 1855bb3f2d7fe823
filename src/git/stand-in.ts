import fs from 'node:fs';
import path from 'node:path';
import { withConfig } from './process/environment.js';
import { parseAddress } from './remote/address.js';
import { GitRepository } from './repository.js';

const originals = new WeakMap<GitRepository, GitRepository>();

/**
 * For a shallow clone, opens a throw-away repository that borrows its objects and has no files checked
 * out. History is fetched into that, without the files, so the clone itself stays as it is.
 */
export async function standInFor(repository: GitRepository): Promise<GitRepository> {
  const { config, git, head, headRef, objects, scratch } = repository;
  const [url = ''] = config.all('remote.origin.url');
  const cuts = repository.shallowCommits();
  // An origin that is given as a path may be relative to the clone, and is cheap to fetch from.
  const isPath = parseAddress(url)?.transport === 'local' && !url.includes('://');
  if (cuts.length === 0 || url === '' || isPath) return repository;

  const folder = scratch.newFolder();
  const files = {
    HEAD: `ref: ${headRef}`,
    [headRef]: head,
    shallow: cuts.join('\n'),
    'objects/info/alternates': objects.location.GIT_OBJECT_DIRECTORY,
    // In the environment these would reach the object stores' git, which must not fetch by itself.
    config: [
      '[core]\nrepositoryformatversion = 1',
      `[extensions]\nobjectformat = ${objects.algorithm}`,
      '[remote "origin"]\npromisor = true\npartialCloneFilter = blob:none',
    ].join('\n'),
  };
  fs.mkdirSync(path.join(folder, '.git/refs'), { recursive: true });
  for (const [name, text] of Object.entries(files)) {
    const file = path.join(folder, '.git', name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, `${text}\n`);
  }
  const env = withConfig(git.env, [
    ...config.portable(),
    ...config.all('remote.origin.pushurl').map((each) => ['remote.origin.pushurl', each] as const),
    ['remote.origin.url', url],
  ]);
  const standIn = await GitRepository.open(folder, env, scratch);
  originals.set(standIn, repository);
  return standIn;
}

/** The repository with the working copy: the one that a stand-in is for, or else the same. */
export function originalOf(repository: GitRepository): GitRepository {
  return originals.get(repository) ?? repository;
}
