import { addressOnServer, connectTo, originOnServer, originPage } from '../../context/host.js';
import type { Address } from '../../git/remote/address.js';
import { tagNamesOf } from '../../plan/groups.js';
import { tagsOf, type Release } from '../../plan/plan.js';
import { reportAnnouncement, reportDone } from '../../reporter.js';
import { count, listSome } from '../../text.js';
import type { Workspace } from '../../workspace/workspace.js';
import type { Assets } from '../assets.js';
import { pending, type Delivery, type DeliveryStage } from '../delivery.js';
import type { Home } from '../homes.js';
import type { ReleaseOutcome } from '../outcome.js';

async function isBesideMain({ group }: Release, { main, settings }: Workspace): Promise<boolean> {
  const names = tagNamesOf({ ...group, name: undefined, tagPrefix: undefined }, settings);
  return group.name !== undefined && names.versionTags((await main.refs()).tags.keys()).length > 0;
}

function toRelease(
  release: Release,
  place: { address: Address; tag: string; isOnOrigin: boolean; after: Delivery },
  assets: Assets,
  workspace: Workspace,
): Delivery<ReleaseOutcome> {
  const { address, tag, isOnOrigin, after } = place;
  const before: ReleaseOutcome = { to: 'github-release', release, isOnOrigin, status: 'planned' };
  return pending({ before, after, describe: () => undefined }, async () => {
    const api = await connectTo(workspace, address, isOnOrigin ? 'origin' : 'mirror');
    const files = isOnOrigin ? assets.filesOf(release) : [];
    if (!api || !files) {
      if (!isOnOrigin)
        reportAnnouncement(
          workspace.reporter,
          `The Release on ${address.path} is skipped, since there is no token for it.`,
        );
      return { ...before, status: 'skipped' };
    }
    // Only origin's Release can be a draft, since no later step would publish a mirror's.
    const draft = isOnOrigin && workspace.settings.releaseDraft;
    const { url, created } = await api.ensureRelease({
      tag,
      draft,
      isTagNew: after.before.status === 'planned',
      assets: isOnOrigin && workspace.settings.assets.length > 0 ? files : undefined,
      body: release.notes,
      prerelease: release.version.stage !== undefined,
      // Origin's latest Release is the main group's, if that has any.
      latest: release.isLatest && !(isOnOrigin && (await isBesideMain(release, workspace))),
      moreUrl: `${originPage(workspace)}/commits/${encodeURIComponent(release.tag)}`,
    });
    const made = draft ? 'Created the Release as a draft:' : 'Created the Release';
    const names = files.length > 0 ? `, with ${listSome(files.map(({ name }) => name))}` : '';
    reportDone(workspace.reporter, `${created ? made : 'The Release exists:'} ${url}${names}`);
    return { ...before, url, status: created ? 'pushed' : 'up-to-date' };
  });
}

/** Prepares a release's GitHub Release on origin and, under `mirror-releases`, in the other homes. */
export function toGitHubReleases(
  release: Release,
  origin: Delivery,
  { homes, assets }: { homes: readonly Home[]; assets: Assets },
  workspace: Workspace,
): Delivery<ReleaseOutcome>[] {
  const { githubRelease, mirrorReleases } = workspace.settings;
  const own = githubRelease ? originOnServer(workspace) : undefined;
  const places = own ? [{ address: own, tag: release.tag, isOnOrigin: true, after: origin }] : [];
  for (const { configured, effective, tag, isOrigin, delivery } of mirrorReleases ? homes : []) {
    const address = addressOnServer(workspace, configured, effective);
    // One Release for each repository, although a folder may hold two packages.
    if (!address || !tag || isOrigin || places.some(({ after }) => after === delivery)) continue;
    places.push({ address, tag, isOnOrigin: false, after: delivery });
  }
  return places.map((place) => toRelease(release, place, assets, workspace));
}

/** What a run says of the Releases before it makes any. */
export function wordsOfReleases(
  deliveries: readonly Delivery<ReleaseOutcome>[],
  workspace: Workspace,
): DeliveryStage['words'] {
  const { githubRelease, releaseDraft, token } = workspace.settings;
  const name = 'The GitHub Release';
  let skipped: string | undefined;
  if (!githubRelease) skipped = 'github-release is off';
  else if (workspace.main.origin?.address.transport === 'local' && !originOnServer(workspace))
    skipped = 'origin leads to a folder on this machine';
  else if (!originOnServer(workspace)) skipped = `origin is not on ${workspace.run.serverUrl}`;
  else if (token === undefined) skipped = 'there is no token';

  const own = deliveries
    .filter(({ before }) => before.isOnOrigin)
    .map(({ before }) => before.release);
  const others = deliveries.length - own.length;
  const planned = [
    ...(skipped
      ? []
      : [`the GitHub Release for ${tagsOf(own)}${releaseDraft ? ' as a draft' : ''}`]),
    ...(others > 0 ? [`${count(others, 'Release')} on other repositories`] : []),
  ];
  return {
    name,
    skipped,
    would: planned.length > 0 ? `Would create ${planned.join(', and ')}.` : undefined,
  };
}
