import { UserError } from '../../errors.js';

import { editedConstraint, isPinnable } from '../../plan/edits/manifest-edits.js';
import { linksIn, type Link } from '../../plan/sibling-constraints.js';
import { rereadProject } from '../../project/discover.js';
import type { Project } from '../../project/project.js';
import type { Settings } from '../../settings/settings.js';
import { isAhead, isExactVersion } from '../../version/raise-constraint.js';
import { requireVersion, type Version } from '../../version/version.js';
import type { Series } from '../past/series.js';

export type ConstraintPolicy = Settings['constraints'];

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
export async function readConstraintSteps(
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
  constraints: ConstraintPolicy,
  { link, version, released }: ConstraintStep,
): boolean {
  const versions = new Map([[undefined, version]]);
  const bump = { constraints, addVersion: false, released: versions, current: versions };
  try {
    return (
      editedConstraint(link, { ...bump, branch: undefined, published: undefined }) === released
    );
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
  preferred: ConstraintPolicy = 'as-needed',
): ConstraintPolicy {
  const ofPatches = steps.filter(({ version }) => version.core[2] > 0);
  const ofMinors = steps.filter(({ version }) => version.core[2] === 0);
  const share = (policy: ConstraintPolicy, some: readonly ConstraintStep[]): number =>
    some.filter((step) => explains(policy, step)).length / Math.max(1, some.length);
  const policies = [preferred, 'as-needed', 'always', 'lockstep', 'pin'] as const;
  const scores = policies.map(
    (policy) => share(policy, ofPatches) + WEIGHT_OF_MINORS * share(policy, ofMinors),
  );
  return policies[scores.indexOf(Math.max(...scores))] ?? preferred;
}

/** Whether most constraints between the packages ask for more than any patch of a version. */
export function requiresNextMinor(project: Project, { core: [major, minor] }: Version): boolean {
  const version = requireVersion(`${major}.${minor}.99999`, 'the last release');
  const ranges = [...mainLinks(project).values()].filter(
    ({ map, constraint }) => !['conflict', 'replace'].includes(map) && /\d/.test(constraint),
  );
  return ranges.filter(({ constraint }) => isAhead(constraint, version)).length * 2 > ranges.length;
}
