import { alreadyExists, refusalOf } from './failures.js';
import type { Host, ReleaseOfTag, RepositoryApi } from './host.js';
import { readRelease, type ReleaseReply } from './replies.js';
import { shorten } from './transport.js';

export interface NewRelease extends ReleaseOfTag {
  body: string;
  prerelease: boolean;
  latest: boolean;
  /** Where the rest can be read when the body has to be cut. */
  moreUrl: string;
}

export interface EnsuredRelease {
  url: string;
  created: boolean;
}

const LONGEST_BODY = 125_000;
const MOST_TRIES = 3;

/** The Releases of one repository. */
export class Releases {
  constructor(
    private readonly api: RepositoryApi,
    private readonly host: Host,
  ) {}

  /** Creates the tag's Release, unless there is one. */
  async ensure(release: NewRelease): Promise<EnsuredRelease> {
    const existing = await this.findByTag(release.tag);
    if (existing?.isDraft && !release.draft) {
      const published = await this.api.send('PATCH', '/releases/{id}', {
        id: existing.id,
        draft: false,
      });
      return { url: readRelease(published).url, created: true };
    }
    if (existing) return { url: existing.url, created: false };
    if (release.draft) return this.ensureDraft(release);
    try {
      return { url: (await this.create(release)).url, created: true };
    } catch (error) {
      const other = alreadyExists(error) ? await this.findByTag(release.tag) : undefined;
      if (!other) throw error;
      return { url: other.url, created: false };
    }
  }

  /** Looks before every try, since GitHub accepts any number of drafts for one tag. */
  private async ensureDraft(release: NewRelease): Promise<EnsuredRelease> {
    const { api, host } = this;
    for (let tries = 1; ; tries++) {
      const found = await host.findDraft(api, release);
      if (found) return { url: found.url, created: tries > 1 };
      try {
        return { url: (await this.create(release)).url, created: true };
      } catch (error) {
        const other = alreadyExists(error) && (await this.findByTag(release.tag));
        if (other) return { url: other.url, created: tries > 1 };
        if ((refusalOf(error)?.status ?? 500) < 500 || tries === MOST_TRIES) throw error;
        await api.wait(tries * tries);
      }
    }
  }

  private create(release: NewRelease): Promise<ReleaseReply> {
    const { tag, body, prerelease, latest, draft, moreUrl } = release;
    const fields = {
      tag_name: tag,
      name: tag,
      body: shorten(body, LONGEST_BODY, `[Read the rest](${moreUrl})`),
      prerelease,
      // A draft cannot be the latest; that is settled when it is published.
      ...(draft ? { draft, request: { retries: 0 } } : this.host.latest(latest && !prerelease)),
    };
    return this.host.makeRelease(this.api, release, async () =>
      readRelease(await this.api.send('POST', '/releases', fields)),
    );
  }

  private async findByTag(tag: string): Promise<ReleaseReply | undefined> {
    const data = await this.api.find('/releases/tags/{tag}', { tag });
    const release = data === undefined ? undefined : readRelease(data);
    return release?.tag === tag ? release : undefined;
  }
}
