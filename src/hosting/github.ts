import type { Host, WrittenCommit } from './host.js';
import { readPull, readRelease } from './replies.js';

/** github.com, GitHub Enterprise Cloud and GitHub Enterprise Server. */
export const GITHUB: Host = {
  name: 'GitHub',
  pullPath: 'pull',
  pageSize: { per_page: 100 },
  lastUpdatedFirst: { sort: 'updated', direction: 'desc' },
  refusals: {
    archived: /repository was archived/i,
    'workflow-check': /Unable to determine if workflow can be created or updated/i,
    workflows: /refusing to allow .* workflow/i,
    'secret-scanning': /push cannot contain secrets|push protection/i,
    signatures: /must have (verified|valid) signatures/i,
    'private-email': /GH007/,
    'burnt-tag': /immutable release/i,
    'tag-rule': /(GH013|GH006).* for refs\/tags\//,
    // The sentence is wrapped at any of its spaces.
    queued: new RegExp('added to a merge queue'.replaceAll(' ', '\\s+(?:remote:\\s+)?')),
    protected: /GH006|GH013|repository rule violations/i,
    forbidden: /Permission to .* denied|marked as read.only|access .* not granted/i,
  },
  showsWriteAccess: true,
  signsCommits: true,
  largestAsset: 2 ** 31 - 1,
  assetPath: (_, asset) => `/releases/assets/${asset}`,

  createCommand: (hostname, repository) =>
    `gh repo create ${hostname === 'github.com' ? '' : `${hostname}/`}${repository}`,

  async countRebased(api, pull, before) {
    const isPart = async ({ id }: WrittenCommit): Promise<boolean> => {
      for await (const page of api.pages('/commits/{id}/pulls', { id })) {
        if (page.map(readPull).some((each) => each.number === pull && each.mergeCommit))
          return true;
      }
      return false;
    };
    // A binary search, which tries all of them first.
    let [inside, outside] = [0, before.length];
    for (let probe = outside - 1; inside < outside; probe = (inside + outside) >> 1) {
      if (await isPart(before[probe] as WrittenCommit)) inside = probe + 1;
      else outside = probe;
    }
    return inside;
  },

  latest: (isLatest) => ({ make_latest: String(isLatest) }),

  /** Only the list shows drafts. An earlier run's can be anywhere in it; a new tag's was made just now, if at all. */
  async findDraft(api, { tag, isTagNew }) {
    for await (const page of api.pages('/releases')) {
      const releases = page.map(readRelease);
      const found = releases.find((each) => each.tag === tag);
      if (found || (isTagNew && !releases.some(({ isDraft }) => isDraft))) return found;
    }
    return undefined;
  },

  makeRelease: (_api, _release, create) => create(),
};

/** Whether GitHub itself runs the server: only there do the reusable workflows start. */
export function isRunByGitHub(hostname: string): boolean {
  return /^((www\.|ssh\.)?github\.com|[^.]+\.ghe\.com)$/i.test(hostname);
}

/** GitHub's own servers have their API on a host of its own, and an Enterprise Server under a path. */
export function gitHubApiOf(serverUrl: string): string {
  return isRunByGitHub(new URL(serverUrl).hostname)
    ? serverUrl.replace('://', '://api.')
    : `${serverUrl}/api/v3`;
}
