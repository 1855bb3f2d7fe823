import type { Ecosystem } from '../../project/project.js';
import { isEnabled, type CheckOptions } from '../../validate/finding.js';
import type { RuleId } from '../../validate/rules.js';
import type { FileFinding } from '../gate.js';
import { compare, type Candidate, type Rule } from './comparison.js';
import { apiChanged, interfaceChanged } from './rules/api-changed.js';
import { apiRemoved } from './rules/api-removed.js';
import { archiveMissing, buildMissing, symlinkDangling } from './rules/archive.js';
import { classIncomplete, classMissing, classPath, conflictMarkers } from './rules/loading.js';
import { phpRaised, phpTooNew } from './rules/php-versions.js';
import { npmPrivateDependency, requiresBranch, rootMismatch } from './rules/requirements.js';
import { siblingFloor, siblingUndeclared } from './rules/siblings.js';

const RULES: Record<Ecosystem, readonly [RuleId, Rule][]> = {
  composer: [
    ['archive-missing', archiveMissing],
    ['symlink-dangling', symlinkDangling],
    ['requires-branch', requiresBranch],
    ['sibling-undeclared', siblingUndeclared],
    ['sibling-floor', siblingFloor],
    ['class-path', classPath],
    ['class-missing', classMissing],
    ['class-incomplete', classIncomplete],
    ['conflict-markers', conflictMarkers],
    ['root-mismatch', rootMismatch],
    ['api-removed', apiRemoved],
    ['api-changed', apiChanged],
    ['interface-changed', interfaceChanged],
    ['php-raised', phpRaised],
    ['php-too-new', phpTooNew],
    ['build-missing', buildMissing],
  ],
  npm: [
    ['npm-private-dependency', npmPrivateDependency],
    ['build-missing', buildMissing],
  ],
};

export function isAnyRuleOn(options: CheckOptions): boolean {
  return Object.values(RULES).some((rules) => rules.some(([id]) => isEnabled(id, options)));
}

/** Holds one package against the rules that are on. A rule that fails goes to `onFailure`, and stops no other. */
export async function applyRules(
  candidate: Candidate,
  options: CheckOptions,
  onFailure: (error: unknown, rule: RuleId) => void,
): Promise<FileFinding[]> {
  const comparison = compare(candidate);
  const { type, folder } = candidate.now;
  // All at once, so that what they read of the last release comes in one request.
  const found = RULES[type]
    .filter(([id]) => isEnabled(id, options))
    .map(async ([id, rule]) => {
      try {
        return (await rule(comparison)).map((each) => ({ ...each, rule: id, folder }));
      } catch (error) {
        onFailure(error, id);
        return [];
      }
    });
  return (await Promise.all(found)).flat();
}

/** Joins the packages' findings. What a root repeats of a package inside it is left to that package. */
export function withoutRepeats(
  packages: readonly { folder: string; findings: readonly FileFinding[] }[],
): FileFinding[] {
  const keyOf = ({ rule, file, at }: FileFinding): string => JSON.stringify([rule, file, at]);
  const owners = new Map<string, unknown>();
  for (const each of packages.toSorted((a, b) => a.folder.length - b.folder.length))
    for (const finding of each.findings) owners.set(keyOf(finding), each);
  return packages.flatMap((each) =>
    each.findings.filter((finding) => owners.get(keyOf(finding)) === each),
  );
}
