import type { Address } from '../../git/remote/address.js';
import { tagNamesOf } from '../../plan/groups.js';
import type { Release } from '../../plan/plan.js';
import { reportDone } from '../../reporter.js';
import { isAbove } from '../../version/version.js';
import {
  addressOnGitHub,
  connectGitHub,
  originOnGitHub,
  originPage,
} from '../../workspace/github.js';
import type { Workspace } from '../../workspace/workspace.js';
import { pending, type Delivery } from '../delivery.js';
import type { Home } from '../homes.js';
import type { ReleaseOutcome } from '../outcome.js';

/** Whether no stable version on origin is higher. A backport is never the latest Release. */
async function isLatest(
  { version, group }: Release,
  { main, settings }: Workspace,
): Promise<boolean> {
  const tags = tagNamesOf(group, settings).versionTags((await main.refs()).tags.keys());
  return !version.stage && !tags.some((tag) => !tag.version.stage && isAbove(tag.version, version));
}

async function isBesideMain({ group }: Release, { main, settings }: Workspace): Promise<boolean> {
  const names = tagNamesOf({ ...group, name: undefined, tagPrefix: undefined }, settings);
  return group.name !== undefined && names.versionTags((await main.refs()).tags.keys()).length > 0;
}

function toRelease(
  release: Release,
  place: { address: Address; tag: string; isOnOrigin: boolean; after: Delivery },
  workspace: Workspace,
): Delivery<ReleaseOutcome> {
  const { address, tag, isOnOrigin, after } = place;
  const before: ReleaseOutcome = { to: 'github-release', release, isOnOrigin, status: 'planned' };
  return pending({ before, after, describe: () => undefined }, async () => {
    const api = await connectGitHub(workspace, address, isOnOrigin ? 'origin' : 'mirror');
    if (!api) return { ...before, status: 'skipped' };
    // A later step publishes origin's draft. None would publish a mirror's.
    const draft = isOnOrigin && workspace.settings.releaseDraft;
    const { url, created } = await api.ensureRelease({
      tag,
      draft,
      body: release.notes,
      prerelease: release.version.stage !== undefined,
      // Origin's latest Release is the main group's, if that has any.
      latest:
        (await isLatest(release, workspace)) &&
        !(isOnOrigin && (await isBesideMain(release, workspace))),
      moreUrl: `${originPage(workspace)}/commits/${encodeURIComponent(release.tag)}`,
    });
    const made = draft ? 'Created the Release as a draft:' : 'Created the Release';
    reportDone(workspace.reporter, `${created ? made : 'The Release exists:'} ${url}`);
    return { ...before, url, status: created ? 'pushed' : 'up-to-date' };
  });
}

/** Prepares a release's GitHub Release on origin and, under `mirror-releases`, in the other homes. */
export function toGitHubReleases(
  release: Release,
  origin: Delivery,
  homes: readonly Home[],
  workspace: Workspace,
): Delivery<ReleaseOutcome>[] {
  const { githubRelease, mirrorReleases } = workspace.settings;
  const own = githubRelease ? originOnGitHub(workspace) : undefined;
  const places = own ? [{ address: own, tag: release.tag, isOnOrigin: true, after: origin }] : [];
  for (const { configured, effective, tag, isOrigin, delivery } of mirrorReleases ? homes : []) {
    const address = addressOnGitHub(workspace, configured, effective);
    // Two packages of one folder share their home.
    if (!address || !tag || isOrigin || places.some(({ after }) => after === delivery)) continue;
    places.push({ address, tag, isOnOrigin: false, after: delivery });
  }
  return places.map((place) => toRelease(release, place, workspace));
}
