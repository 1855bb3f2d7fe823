import type { Host, RepositoryApi } from './host.js';
import { listOf, readRelease } from './replies.js';
import { fetchWhole, fieldsOf } from './transport.js';

export const GITEA_API_PATH = '/api/v1';

/** How long a busy server is given to work a push off. */
const MOST_SECONDS_FOR_A_TAG = 20;

/** Whether the repository's newest activities show that the tag's push is being worked off. */
async function hasNoticed(api: RepositoryApi, tag: string): Promise<boolean> {
  // A token that may not read them waits for the whole time.
  const activities = await api.send('GET', '/activities/feeds', { limit: 50 }).catch(() => []);
  return listOf(activities)
    .map(fieldsOf)
    .some((each) => each.op_type === 'push_tag' && each.ref_name === `refs/tags/${tag}`);
}

/** Gitea and Forgejo. They ignore any query that they do not know. */
export const GITEA: Host = {
  name: 'Gitea',
  pullPath: 'pulls',
  pageSize: { limit: 50 },
  lastUpdatedFirst: { sort: 'recentupdate' },
  refusals: {
    archived: /This repo is archived|Repo: \S+ is archived/,
    signatures: /is protected from unverified commit/,
    'tag-rule': /Tag \S+ is protected/,
    protected: /branch \S+ is protected from/,
    forbidden: /User permission denied|is not authorized to (read|write)/,
    missing: /Cannot find repository/,
  },
  showsWriteAccess: false,
  signsCommits: false,
  assetPath: (release, asset) => `/releases/${release}/assets/${asset}`,

  /** A pull request lists its commits as they were before the rebase, under other ids. */
  async countRebased(api, pull, before) {
    const keyOf = (time: number, message: unknown): string => `${time} ${String(message).trim()}`;
    const own = new Set<string>();
    const query = { pull, verification: false, files: false };
    for await (const page of api.pages('/pulls/{pull}/commits', query)) {
      for (const { author, message } of page.map((each) => fieldsOf(fieldsOf(each).commit)))
        own.add(keyOf(Date.parse(String(fieldsOf(author).date)) / 1000, message));
    }
    // The pull request's last commit is not among those before it.
    const most = Math.max(0, Math.min(own.size - 1, before.length));
    const foreign = before
      .slice(0, most)
      .findIndex((each) => !own.has(keyOf(each.authorTime, each.message)));
    return foreign < 0 ? most : foreign;
  },

  latest: () => ({}),

  // A tag leads to its draft here.
  findDraft: () => Promise.resolve(undefined),

  /** Gitea works a push off in the background. Until then a new mirror counts as empty, and a draft for the tag gets published. */
  async makeRelease(api, { tag, draft, isTagNew }, create) {
    const isReady = async (): Promise<boolean> =>
      draft ? hasNoticed(api, tag) : fieldsOf(await api.send('GET', '')).empty !== true;
    for (
      let waited = 0;
      isTagNew && waited < MOST_SECONDS_FOR_A_TAG && !(await isReady());
      waited++
    )
      await api.wait(1);
    if (!draft) return create();
    // The activity is noted just before the tag itself.
    await api.wait(1);
    const { id } = await create();
    await api.wait(1);
    const made = readRelease(await api.send('GET', '/releases/{id}', { id }));
    return made.isDraft
      ? made
      : readRelease(await api.send('PATCH', '/releases/{id}', { id, draft: true }));
  },
};

/** Asks a server whether it is Gitea. Any other answer, or none, is a no. */
export async function isGitea(
  serverUrl: string,

  send: typeof fetch,
): Promise<boolean> {
  try {
    const url = `${serverUrl}${GITEA_API_PATH}/version`;
    const reply = await fetchWhole(url, { redirect: 'manual' }, { timeout: 10_000, send });
    const { version, url: documentation } = fieldsOf(await reply.json());
    // A server that wants a login refuses, and points to the server's own description of its API.
    return typeof version === 'string' || String(documentation).endsWith('/api/swagger');
  } catch {
    return false;
  }
}
