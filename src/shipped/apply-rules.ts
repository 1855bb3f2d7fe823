import { locator } from '../manifest/json.js';
import type { Ecosystem } from '../project/project.js';
import { isEnabled, toProblems, type CheckOptions } from '../validate/finding.js';
import type { FileProblem } from '../validate/problem.js';
import type { RuleId } from '../validate/rules.js';
import { compare, type Candidate, type Rule, type ShippedFinding } from './comparison.js';
import { apiRemoved } from './rules/api-removed.js';
import { archiveMissing, symlinkDangling } from './rules/archive.js';
import { classPath } from './rules/class-path.js';
import {
  npmPrivateDependency,
  phpRaised,
  requiresBranch,
  rootMismatch,
} from './rules/requirements.js';
import { siblingFloor } from './rules/sibling-floor.js';
import { siblingUndeclared } from './rules/sibling-undeclared.js';

const RULES: Record<Ecosystem, readonly [RuleId, Rule][]> = {
  composer: [
    ['archive-missing', archiveMissing],
    ['symlink-dangling', symlinkDangling],
    ['requires-branch', requiresBranch],
    ['sibling-undeclared', siblingUndeclared],
    ['sibling-floor', siblingFloor],
    // After the rules that fetch the old code, so that the new is parsed during that request.
    ['class-path', classPath],
    ['root-mismatch', rootMismatch],
    ['api-removed', apiRemoved],
    ['php-raised', phpRaised],
  ],
  npm: [['npm-private-dependency', npmPrivateDependency]],
};

export function isAnyRuleOn(options: CheckOptions): boolean {
  return Object.values(RULES).some((rules) => rules.some(([id]) => isEnabled(id, options)));
}

function toProblem(finding: ShippedFinding, options: CheckOptions): FileProblem[] {
  const { file, text = '{}' } = finding;
  const problems = toProblems([finding], { source: 'manifest', locate: locator(text) }, options);
  return problems.map((problem) => ({ ...problem, file }));
}

/** Holds one package against the rules that are on. A rule that fails goes to `onFailure`, and stops no other. */
export async function applyRules(
  candidate: Candidate,
  options: CheckOptions,
  onFailure: (error: unknown, rule: RuleId) => void,
): Promise<FileProblem[]> {
  const comparison = compare(candidate);
  const findings: ShippedFinding[] = [];
  for (const [id, rule] of RULES[candidate.now.type]) {
    try {
      if (isEnabled(id, options)) findings.push(...(await rule(comparison)));
    } catch (error) {
      onFailure(error, id);
    }
  }
  return findings.flatMap((finding) => toProblem(finding, options));
}

/** Joins the packages' problems. What a root repeats of a package inside it is left to that package. */
export function withoutRepeats(
  packages: readonly { folder: string; problems: readonly FileProblem[] }[],
): FileProblem[] {
  const keyOf = ({ rule, file, line, column }: FileProblem): string =>
    [rule, file, line, column].join();
  const owners = new Map<string, unknown>();
  for (const each of packages.toSorted((a, b) => a.folder.length - b.folder.length))
    for (const problem of each.problems) owners.set(keyOf(problem), each);
  return packages.flatMap((each) =>
    each.problems.filter((problem) => owners.get(keyOf(problem)) === each),
  );
}
