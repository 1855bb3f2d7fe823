import { attemptEach } from '../concurrency.js';
import { UserError } from '../errors.js';
import { parseAddress, webUrl, type Address } from '../git/address.js';
import type { Refs } from '../git/refs.js';
import type { GitHub } from '../hosting/github.js';
import { TagNames } from '../version/tag-names.js';
import { isAbove, type Version } from '../version/version.js';
import { addressOnGitHub, connectGitHub, originApi, originPage } from './hosting.js';
import type { Session } from './session.js';
import type { Item, Shipment } from './shipment.js';

export interface Announcement {
  version: Version;
  notes: string;
}

/** A repository that now holds the release. */
interface Outlet {
  configured: Address | undefined;
  effective: Address | undefined;
  tag: string | undefined;
  isMain: boolean;
}

export function checkPackagistSettings({ options }: Session): void {
  if ((options.packagistUser === undefined) === (options.packagistToken === undefined)) return;
  const [given, missing] = options.packagistUser ? ['user', 'token'] : ['token', 'user'];
  throw new UserError(
    `packagist-${given} is set but packagist-${missing} is empty. Set both (check that the secret exists), or neither.`,
  );
}

function outletOf(
  session: Session,
  shipment: Shipment,
  { package: each, part, result }: Item,
): Outlet | undefined {
  if (each.mirror) {
    const { address, tag } = part.mirrors.whereIs(each.mirror);
    const isThere = result.split?.status === 'pushed' || result.split?.status === 'up-to-date';
    return isThere
      ? { configured: parseAddress(each.mirror.url), effective: address, tag, isMain: false }
      : undefined;
  }
  // Without a mirror, a package is installable only from the root of its repository.
  if (each.folder !== part.clone.path || !part.isPublished) return undefined;
  const { originAddress, origin } = part.clone;
  return {
    configured: originAddress,
    effective: origin?.address,
    tag: part.tag,
    isMain: part === shipment.main,
  };
}

/** A backport is never the latest Release. */
function isLatest(version: Version, refs: Refs, names: TagNames): boolean {
  const isHigher = (other: Version): boolean => !other.stage && isAbove(other, version);
  return (
    !version.stage && !names.versionTags(refs.tags.keys()).some((tag) => isHigher(tag.version))
  );
}

async function createReleases(
  session: Session,
  shipment: Shipment,
  { version, notes }: Announcement,
): Promise<unknown[]> {
  const { options, reporter, result } = session;
  const mainTag = shipment.main.tag ?? '';
  const create = async (api: GitHub | undefined, tag: string): Promise<string | undefined> => {
    if (!api) return undefined;
    const { url, created } = await api.ensureRelease({
      tag,
      body: notes,
      prerelease: version.stage !== undefined,
      latest: isLatest(version, await session.main.refs(), session.tagNames),
      moreUrl: `${originPage(session)}/commits/${encodeURIComponent(mainTag)}`,
    });
    if (created) result.released = true;
    reporter.info(`${created ? 'Created the Release' : 'The Release exists:'} ${url}`);
    return url;
  };
  const tasks = new Map<string, () => Promise<unknown>>();
  if (options.githubRelease) {
    tasks.set(
      '',
      async () => (result.releaseUrl = await create(await originApi(session), mainTag)),
    );
  }
  for (const item of options.mirrorReleases ? shipment.items : []) {
    const { configured, effective, tag, isMain } = outletOf(session, shipment, item) ?? {};
    const address = addressOnGitHub(session, configured, effective);
    if (!address || !tag || isMain) continue;
    tasks.set(address.path, async () =>
      create(await connectGitHub(session, address, 'mirror'), tag),
    );
  }
  // One after the other, as GitHub asks of requests that create something.
  const failures: unknown[] = [];
  for (const task of tasks.values()) await task().catch((error: unknown) => failures.push(error));
  return failures;
}

async function updatePackagist(session: Session, shipment: Shipment): Promise<unknown[]> {
  const { packagistUser: user, packagistToken: token, packagistUrl } = session.options;
  if (user === undefined || token === undefined) return [];
  const { queuePackagistUpdate, UnknownPackageError } = await import('../hosting/packagist.js');
  const url = packagistUrl ?? 'https://packagist.org';
  const failures = await attemptEach(shipment.items, async (item) => {
    const { name, manifest, mirror, folder } = item.package;
    const address = outletOf(session, shipment, item)?.configured;
    if (manifest?.type !== 'composer' || !name || !address) return;
    try {
      await queuePackagistUpdate({ url, user, token, repository: webUrl(address) });
    } catch (error) {
      // A monorepo's root is often no package on Packagist, and then there is nothing to update.
      const isRoot =
        !mirror && folder === '.' && shipment.items.some((other) => other.package.folder !== '.');
      if (isRoot && error instanceof UnknownPackageError)
        return session.reporter.notice(error.message);
      item.result.packagist = 'failed';
      throw error;
    }
    item.result.packagist = 'queued';
    session.reporter.info(`Packagist has queued an update of ${name}.`);
  });
  return [...failures.values()];
}

/** Creates the GitHub Releases and tells Packagist. Returns the failures. */
export async function announce(
  session: Session,
  shipment: Shipment,
  announcement: Announcement | undefined,
): Promise<unknown[]> {
  const failures = announcement ? await createReleases(session, shipment, announcement) : [];
  return [...failures, ...(await updatePackagist(session, shipment))];
}
