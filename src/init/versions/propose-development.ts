import { UserError } from '../../errors.js';
import type { Files } from '../../files.js';
import { joinPath } from '../../paths.js';
import { editedConstraint, isPinnable } from '../../plan/edits/manifest-edits.js';
import { nextDevNumbers } from '../../plan/edits/next-commit.js';
import { devSpellingIn } from '../../plan/edits/version-files.js';
import { linksIn, type Link } from '../../plan/sibling-constraints.js';
import { rereadProject } from '../../project/discover.js';
import { versionedManifests, type Project } from '../../project/project.js';
import type { VersionFile } from '../../settings/setting-types.js';
import type { Settings } from '../../settings/settings.js';
import { isAhead, isExactVersion } from '../../version/raise-constraint.js';
import { requireVersion, type Version } from '../../version/version.js';
import { textOf } from '../import/find-imports.js';
import { readMonorepoBuilder } from '../import/import-scripts.js';
import { withVersion } from '../learn/version-places.js';
import type { PastReleases } from '../past/past.js';
import type { Series } from '../past/series.js';
import { joined, proposed, type ConfigProposal } from '../proposal.js';

/** What the settings for versions are proposed from. Paths start at the working directory. */
export interface VersionSources {
  files: Files;
  /** The PHP files that may hold a version. */
  sources: readonly string[];
  past: PastReleases | undefined;
  project: Project | undefined;
}

type DevLevel = 'patch' | 'minor';
type LearnedPolicy = Settings['constraints'];

/** The level of the `-dev` version that some files hold after a release, if they hold one. */
async function devLevelIn(
  files: Files,
  places: readonly VersionFile[],
  version: Version,
): Promise<DevLevel | undefined> {
  for (const place of places) {
    const bytes = await files.read(place.file);
    const suffix = bytes && devSpellingIn(bytes, [place.pattern]);
    if (!bytes || !suffix || place.pattern?.includes('{extra}')) continue;
    const numbers = nextDevNumbers(version, 'minor');
    const spellings = [numbers, numbers.replace(/\.0$/, ''), numbers.replace(/0$/, 'x')];
    const isMinor = spellings.some((each) =>
      withVersion(bytes, place, each + suffix, [version.text])?.equals(bytes),
    );
    return isMinor ? 'minor' : 'patch';
  }
  return undefined;
}

/** What one release made of one constraint on a sibling. */
export interface ConstraintStep {
  /** As it was before. */
  link: Link;
  version: Version;
  released: string;
}

const keyOf = ({ from, map, name }: Link): string => `${from.manifest.file} ${map} ${name}`;

/** The constraints between the main group's packages. */
function mainLinks(project: Project): Map<string, Link> {
  const links = linksIn(project).filter(
    ({ from, to }) => from.group === undefined && to.group === undefined && to.versioned,
  );
  return new Map(links.map((link) => [keyOf(link), link]));
}

/** Each constraint that two tags in a row have. */
async function readConstraintSteps(
  project: Project,
  { releases }: Series,
): Promise<ConstraintStep[]> {
  const today = mainLinks(project);
  const steps: ConstraintStep[] = [];
  for (const { tag, files, previous } of today.size > 0 ? releases : []) {
    if (!previous) continue;
    const after = mainLinks(await rereadProject(project, files));
    for (const [key, earlier] of mainLinks(await rereadProject(project, previous.files))) {
      const [released, onBranch] = [after.get(key)?.constraint, today.get(key)];
      // What is pinned in the tags only starts each release from what the branch has.
      const wasPinned = onBranch && isPinnable(onBranch) && isExactVersion(earlier.constraint);
      const link = wasPinned ? onBranch : earlier;
      if (released !== undefined) steps.push({ link, version: tag.version, released });
    }
  }
  return steps;
}

function explains(
  constraints: LearnedPolicy,
  { link, version, released }: ConstraintStep,
): boolean {
  const versions = new Map([[undefined, version]]);
  const known = { released: versions, current: versions, branch: undefined, published: undefined };
  try {
    return editedConstraint(link, { ...known, constraints, addVersion: false }) === released;
  } catch (error) {
    if (error instanceof UserError) return false;
    throw error;
  }
}

/** To miss what a minor did leaves a range that is too wide. To miss what a patch did only raises a floor. */
const WEIGHT_OF_MINORS = 1.5;

/** The policy under which the planner best repeats the steps. Among equals, `preferred` or the mildest wins. */
export function learnConstraints(
  steps: readonly ConstraintStep[],
  preferred: LearnedPolicy = 'as-needed',
): LearnedPolicy {
  const ofPatches = steps.filter(({ version }) => version.core[2] > 0);
  const ofMinors = steps.filter(({ version }) => version.core[2] === 0);
  const share = (policy: LearnedPolicy, some: readonly ConstraintStep[]): number =>
    some.filter((step) => explains(policy, step)).length / Math.max(1, some.length);
  const policies = [preferred, 'as-needed', 'always', 'lockstep', 'pin'] as const;
  const scores = policies.map(
    (policy) => share(policy, ofPatches) + WEIGHT_OF_MINORS * share(policy, ofMinors),
  );
  return policies[scores.indexOf(Math.max(...scores))] ?? preferred;
}

/** Whether most constraints between the packages ask for more than any patch of a version. */
function requiresNextMinor(project: Project, { core: [major, minor] }: Version): boolean {
  const version = requireVersion(`${major}.${minor}.99999`, 'the last release');
  const ranges = [...mainLinks(project).values()].filter(
    ({ map, constraint }) => !['conflict', 'replace'].includes(map) && /\d/.test(constraint),
  );
  return ranges.filter(({ constraint }) => isAhead(constraint, version)).length * 2 > ranges.length;
}

const WHAT_RELEASES_DID: Partial<Record<LearnedPolicy, string>> = {
  always: 'Minor releases have raised the constraints on siblings',
  lockstep: 'Releases have set the constraints on siblings to their version',
  pin: 'The tags require exact versions of siblings, and the branch does not',
};

/** Proposes `constraints` and `next-dev`. `places` hold the main group's version, and `hasDev` says whether one has a `-dev` now. */
export async function proposeDevelopment(
  { files, past, project }: VersionSources,
  series: Series,
  { places, hasDev }: { places: readonly VersionFile[]; hasDev: boolean },
): Promise<ConfigProposal> {
  const workers = readMonorepoBuilder(textOf(await files.read('monorepo-builder.php')));
  const allPlaces = [
    ...places.map((each) => ({ ...each, file: joinPath(past?.directory ?? '.', each.file) })),
    ...(project ? versionedManifests(project.groups[0]) : [])
      .filter(({ data }) => data.version !== undefined)
      .map(({ file }) => ({ file, pattern: '"version": "{version}"' })),
  ];
  const after = await past?.aftermath(series);
  let level: DevLevel | undefined;
  let movesOn = !after && workers.setsNext;
  for (const then of after?.commits ?? []) {
    level ??= after && (await devLevelIn(then, allPlaces, after.version));
    if (after && project)
      movesOn ||= requiresNextMinor(await rereadProject(project, then), after.version);
  }
  const steps = project ? await readConstraintSteps(project, series) : [];
  const preferred = workers.setsCurrent || movesOn ? 'lockstep' : undefined;
  const constraints = learnConstraints(steps, preferred);

  const last = series.tagged[0]?.tag.version;
  const isAheadNow = !!project && !!last && requiresNextMinor(project, last);
  const movesConstraints = constraints === 'lockstep' && (movesOn || isAheadNow);
  const nextDev = movesConstraints ? 'minor' : (level ?? (hasDev && 'patch'));
  const did = WHAT_RELEASES_DID[constraints];
  const afterwards = movesConstraints
    ? 'The branch requires the next minor of its siblings, so "next-dev" goes on to that after each release.'
    : 'The branch declares a -dev version, so "next-dev" restores one after each release.';
  const isShown = steps.some(
    (step) => step.released !== step.link.constraint && explains(constraints, step),
  );
  const why = isShown
    ? `${did}, so "constraints" is "${constraints}".`
    : `"constraints": "${constraints}" is a guess from today's files, since no release shows it.`;
  return joined(
    did && proposed({ constraints }, why),
    nextDev && proposed({ 'next-dev': nextDev }, afterwards),
  );
}
