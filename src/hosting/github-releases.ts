import { setTimeout as sleep } from 'node:timers/promises';
import type { Client } from './github-client.js';
import { alreadyExists, refusalOf } from './github-failures.js';
import { listOf, readReleaseUrl } from './github-replies.js';
import { fieldsOf, shorten, type Timing } from './transport.js';

export interface NewRelease {
  tag: string;
  body: string;
  prerelease: boolean;
  latest: boolean;
  /** Leaves it unpublished, so that files can still be attached. */
  draft?: boolean;
  /** Where the rest can be read when the body has to be cut. */
  moreUrl: string;
}

export interface EnsuredRelease {
  url: string;
  created: boolean;
}

const LONGEST_BODY = 125_000;
const PAGE_SIZE = 100;
const MOST_TRIES = 3;

/** The Releases of one repository. */
export class Releases {
  constructor(
    private readonly client: Client,
    private readonly place: { owner: string; repo: string },
    private readonly timing: Timing,
  ) {}

  /** Creates the tag's Release, unless there is one. */
  async ensure(release: NewRelease): Promise<EnsuredRelease> {
    const { tag, draft } = release;
    const existing = await this.findPublished(tag);
    if (existing) return { url: existing, created: false };
    if (draft) return this.ensureDraft(release);
    try {
      return await this.create(release);
    } catch (error) {
      const url = alreadyExists(error) ? await this.findPublished(tag) : undefined;
      if (!url) throw error;
      return { url, created: false };
    }
  }

  /** Looks before every try, since GitHub accepts any number of drafts for one tag. */
  private async ensureDraft(release: NewRelease): Promise<EnsuredRelease> {
    for (let tries = 1; ; tries++) {
      const url = await this.findDraft(release.tag);
      if (url) return { url, created: tries > 1 };
      try {
        return await this.create(release);
      } catch (error) {
        if ((refusalOf(error)?.status ?? 500) < 500 || tries === MOST_TRIES) throw error;
        await sleep(tries * tries * this.timing.second);
      }
    }
  }

  private async create(release: NewRelease): Promise<EnsuredRelease> {
    const { tag, body, prerelease, latest, draft, moreUrl } = release;
    const isLatest = latest && !prerelease;
    const { data } = await this.client.rest.repos.createRelease({
      ...this.place,
      tag_name: tag,
      name: tag,
      body: shorten(body, LONGEST_BODY, `[Read the rest](${moreUrl})`),
      prerelease,
      // A draft cannot be the latest; that is settled when it is published.
      ...(draft
        ? { draft, request: { retries: 0 } }
        : { make_latest: isLatest ? 'true' : 'false' }),
    });
    return { url: readReleaseUrl(data), created: true };
  }

  private async findPublished(tag: string): Promise<string | undefined> {
    try {
      const { data } = await this.client.rest.repos.getReleaseByTag({ ...this.place, tag });
      return readReleaseUrl(data);
    } catch (error) {
      if (refusalOf(error)?.status === 404) return undefined;
      throw error;
    }
  }

  /** Searches the list, the only place that shows drafts, up to the first page that has none. */
  private async findDraft(tag: string): Promise<string | undefined> {
    for (let page = 1; ; page++) {
      const query = { ...this.place, per_page: PAGE_SIZE, page };
      const listed = listOf((await this.client.rest.repos.listReleases(query)).data).map(fieldsOf);
      const found = listed.find((release) => release.tag_name === tag);
      if (found) return readReleaseUrl(found);
      if (listed.length < PAGE_SIZE || !listed.some(({ draft }) => draft)) return undefined;
    }
  }
}
