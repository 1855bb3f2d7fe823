import { versionedManifests, type Project } from '../../project/project.js';
import type { VersionFile } from '../../settings/setting-types.js';
import { rereadProject } from '../../project/discover.js';
import { readText } from '../import/find-imports.js';
import { readMonorepoBuilder } from '../import/import-scripts.js';
import {
  requiresNextMinor,
  learnConstraints,
  readConstraintSteps,
  type ConstraintPolicy,
} from '../learn/constraints.js';
import { learnNextDev } from '../learn/next-dev.js';
import type { Aftermath } from '../past/past.js';
import type { Series } from '../past/series.js';
import type { Proposal } from '../proposal.js';
import type { VersionSources } from './propose-version-files.js';

const WHAT_RELEASES_DID: Partial<Record<ConstraintPolicy, string>> = {
  always: 'Minor releases raise the constraints on siblings',
  lockstep: 'Every release sets the constraints on siblings to its version',
  pin: 'The tags require exact versions of siblings, and the branch does not',
};

/**
 * Whether the constraints went on to the next minor after a release; undefined if no release shows
 * it. One before a minor does not, since that minor's own commits raise them too.
 */
async function wereMovedOn(
  project: Project,
  aftermaths: readonly Aftermath[],
): Promise<boolean | undefined> {
  const telling = aftermaths.find(({ commits, next }) => commits.length > 0 && next?.core[2] !== 0);
  if (!telling) return undefined;
  for (const files of telling.commits)
    if (requiresNextMinor(await rereadProject(project, files), telling.version)) return true;
  return false;
}

/** The `version` of each of the main group's manifests, as a place. */
function declaredVersions(project: Project | undefined): VersionFile[] {
  return (project ? versionedManifests(project.groups[0]) : [])
    .filter(({ data }) => data.version !== undefined)
    .map(({ file }) => ({ file, pattern: '"version": "{version}"' }));
}

/**
 * Proposes `constraints` and `next-dev`. `places` hold the main group's version, by their paths
 * from the repository root, and `hasDev` says whether one holds a `-dev` version now.
 */
export async function proposeDevelopment(
  { files, past, project }: VersionSources,
  series: Series,
  { places, hasDev }: { places: readonly VersionFile[]; hasDev: boolean },
): Promise<Proposal> {
  const workers = readMonorepoBuilder((await readText(files, 'monorepo-builder.php')) ?? '');
  const allPlaces = [...places, ...declaredVersions(project)];
  const matters = allPlaces.length > 0 || (project?.packages.length ?? 0) > 1;
  const aftermaths = (matters && (await past?.aftermaths(series))) || [];
  const movesOn = (project && (await wereMovedOn(project, aftermaths))) ?? workers.setsNext;
  const steps = project ? await readConstraintSteps(project, series) : [];
  const constraints = learnConstraints(
    steps,
    workers.setsCurrent || movesOn ? 'lockstep' : undefined,
  );

  const level = (await learnNextDev(aftermaths, allPlaces)) ?? (hasDev ? 'patch' : undefined);
  const last = series.tagged[0]?.tag.version;
  const isAheadNow = !!project && !!last && requiresNextMinor(project, last);
  const movesConstraints = constraints === 'lockstep' && (movesOn || isAheadNow);
  const nextDev = movesConstraints ? 'minor' : level;
  const did = WHAT_RELEASES_DID[constraints];
  const afterwards = movesConstraints
    ? 'The branch requires the next minor of its siblings, so "next-dev" goes on to that after each release.'
    : 'The branch declares a -dev version, so "next-dev" restores one after each release.';
  return {
    config: { ...(did && { constraints }), ...(nextDev && { 'next-dev': nextDev }) },
    remarks: [
      ...(did ? [`${did}, so "constraints" is "${constraints}".`] : []),
      ...(nextDev ? [afterwards] : []),
    ],
  };
}
