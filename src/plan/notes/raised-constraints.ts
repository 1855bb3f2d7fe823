import type { Settings } from '../../settings/settings.js';
import type { EditedLink } from '../edits/manifest-edits.js';
import { originTagOf } from '../groups.js';
import type { ReleasedConstraints } from '../sibling-constraints.js';
import { type Decided, isBetweenGroups } from '../versions/dependents.js';
import type { RaisedConstraint } from './write-notes.js';

/** For each group, by its name: the constraints on another released group that differ from its last release's. */
export function raisedConstraints(
  links: readonly EditedLink[],
  decided: readonly Decided[],
  releasedOf: ReleasedConstraints | undefined,
  settings: Settings,
): Map<string | undefined, RaisedConstraint[]> {
  const byGroup = new Map(decided.map((each) => [each.group.name, each]));
  const raised = new Map<string | undefined, RaisedConstraint[]>();
  for (const link of links.filter(isBetweenGroups)) {
    const { from, to, name, constraint, edited } = link;
    const cause = byGroup.get(to.group);
    const listed = raised.get(from.group) ?? [];
    const isRaised = edited !== (releasedOf?.(link) ?? constraint);
    if (!cause || !isRaised || listed.some((each) => each.name === name)) continue;
    const { facts, version } = cause;
    raised.set(from.group, [
      ...listed,
      { name, version: version.text, tag: originTagOf(facts, version, settings) },
    ]);
  }
  return raised;
}
