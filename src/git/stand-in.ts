import fs from 'node:fs';
import path from 'node:path';
import { withConfig } from './process/environment.js';
import { parseAddress } from './remote/address.js';
import { GitRepository } from './repository.js';

const originals = new WeakMap<GitRepository, GitRepository>();

/**
 * Opens a throw-away repository that borrows another's objects and has no files checked out. History
 * is fetched into that, without the files, so the other stays as it is. `at` detaches a stand-in's stand-in at a commit.
 */
export async function openStandIn(repository: GitRepository, at?: string): Promise<GitRepository> {
  const { config, git, objects, scratch, root } = repository;
  const [head, headRef] = at === undefined ? [repository.head, repository.headRef] : [at, 'HEAD'];
  const [written = ''] = config.all('remote.origin.url');
  const url = isPath(written) ? path.resolve(root, written) : written;
  const cuts = repository.shallowCommits();
  const folder = scratch.newFolder();
  const files = {
    HEAD: `ref: ${headRef}`,
    [headRef]: head,
    ...(cuts.length > 0 && { shallow: cuts.join('\n') }),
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
  // A stand-in's own environment has these already.
  const env =
    at !== undefined
      ? git.env
      : withConfig(git.env, [
          ...config.portable(),
          ...config
            .all('remote.origin.pushurl')
            .map((each) => ['remote.origin.pushurl', each] as const),
          ['remote.origin.url', url],
        ]);
  return GitRepository.open(folder, env, scratch);
}

function isPath(url: string): boolean {
  return parseAddress(url)?.transport === 'local' && !url.includes('://');
}

/** A stand-in for a shallow clone that is only compared. An origin that is a path is cheap to fetch from, and needs none. */
export async function standInFor(repository: GitRepository): Promise<GitRepository> {
  const [url] = repository.config.all('remote.origin.url');
  if (repository.shallowCommits().length === 0 || url === undefined || isPath(url))
    return repository;
  const standIn = await openStandIn(repository);
  originals.set(standIn, repository);
  return standIn;
}

/** The repository with the working copy: the one that a stand-in is for, or else the same. */
export function originalOf(repository: GitRepository): GitRepository {
  return originals.get(repository) ?? repository;
}
