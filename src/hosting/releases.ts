import { alreadyExists, refusalOf } from './failures.js';
import type { AssetFile, Host, ReleaseOfTag, RepositoryApi } from './host.js';
import { readAsset, readRelease, type AssetReply, type ReleaseReply } from './replies.js';
import { shorten } from './transport.js';

export interface NewRelease extends ReleaseOfTag {
  body: string;
  prerelease: boolean;
  latest: boolean;
  /** Where the rest can be read when the body has to be cut. */
  moreUrl: string;
  /** With a list, even an empty one, it starts as a draft and is published once it has them all. */
  assets?: readonly AssetFile[];
}

export interface EnsuredRelease {
  url: string;
  created: boolean;
}

export interface HeldAssets {
  names: string[];
  isDraft: boolean;
}

interface Found {
  release: ReleaseReply;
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

  /** Creates the tag's Release, unless there is one, and adds the files that it lacks. */
  async ensure(wanted: NewRelease): Promise<EnsuredRelease> {
    const { assets = [], latest, prerelease } = wanted;
    const existing = await this.findByTag(wanted.tag);
    const startsAsDraft = wanted.draft || wanted.assets !== undefined;
    const { release, created } = existing
      ? { release: existing, created: false }
      : await (startsAsDraft
          ? this.ensureDraft({ ...wanted, draft: true })
          : this.ensurePublic(wanted));
    const uploaded = await this.addAssets(release, assets);
    if (!release.isDraft || wanted.draft) return { url: release.url, created: created || uploaded };

    const fields = { id: release.id, draft: false, ...this.host.latest(latest && !prerelease) };
    const published = await this.api.send('PATCH', '/releases/{id}', fields);
    return { url: readRelease(published).url, created: true };
  }

  /** The files that a tag's Release or draft has whole; undefined if there is neither. */
  async assetsOf(tag: string): Promise<HeldAssets | undefined> {
    const release = (await this.findByTag(tag)) ?? (await this.host.findDraft(this.api, { tag }));
    const whole = release && (await this.listAssets(release)).filter(({ size }) => size > 0);
    return whole && { names: whole.map(({ name }) => name), isDraft: release.isDraft };
  }

  private async ensurePublic(wanted: NewRelease): Promise<Found> {
    try {
      return { release: await this.create(wanted), created: true };
    } catch (error) {
      const other = alreadyExists(error) ? await this.findByTag(wanted.tag) : undefined;
      if (!other) throw error;
      return { release: other, created: false };
    }
  }

  /** Looks before every try, since GitHub accepts any number of drafts for one tag. */
  private async ensureDraft(wanted: NewRelease): Promise<Found> {
    const { api, host } = this;
    for (let tries = 1; ; tries++) {
      const found = await host.findDraft(api, wanted);
      if (found) return { release: found, created: tries > 1 };
      try {
        return { release: await this.create(wanted), created: true };
      } catch (error) {
        const other = alreadyExists(error) && (await this.findByTag(wanted.tag));
        if (other) return { release: other, created: tries > 1 };
        await this.waitToRetry(error, tries);
      }
    }
  }

  /** Throws a refusal, and any other failure after the last try. */
  private async waitToRetry(error: unknown, tries: number): Promise<void> {
    if ((refusalOf(error)?.status ?? 500) < 500 || tries === MOST_TRIES) throw error;
    await this.api.wait(tries * tries);
  }

  private async listAssets({ id }: ReleaseReply): Promise<AssetReply[]> {
    const assets: AssetReply[] = [];
    for await (const page of this.api.pages('/releases/{id}/assets', { id }))
      assets.push(...page.map(readAsset));
    return assets;
  }

  /** Uploads the files that the Release lacks. False if it lacked none. */
  private async addAssets(release: ReleaseReply, files: readonly AssetFile[]): Promise<boolean> {
    const held = files.length > 0 ? await this.listAssets(release) : [];
    // An earlier run's file may differ in size, since a build need not be reproducible.
    const lacking = files.filter(
      (file) => !held.some(({ name, size }) => name === file.name && size > 0),
    );
    for (const file of lacking) await this.upload(release, file, held);
    return lacking.length > 0;
  }

  /** Uploads one file, after deleting what a failed try has left of it. */
  private async upload(release: ReleaseReply, file: AssetFile, held: AssetReply[]): Promise<void> {
    const { api, host } = this;
    for (let tries = 1; ; tries++) {
      for (const { id, name } of tries === 1 ? held : await this.listAssets(release))
        if (name === file.name) await api.send('DELETE', host.assetPath(release.id, id));
      try {
        if (readAsset(await api.upload(release, file)).size === file.size) return;
        throw new Error(`only a part of ${file.name} arrived`);
      } catch (error) {
        await this.waitToRetry(error, tries);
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
