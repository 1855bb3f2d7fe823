import { groupBy } from '../../collections.js';
import { asString } from '../../manifest/json-values.js';
import { versionedManifests } from '../../project/project.js';
import type { Settings } from '../../settings/settings.js';
import { devSuffixOf } from '../../version/dev-version.js';
import { isAhead, isExactVersion, constraintStartingAt } from '../../version/raise-constraint.js';
import { type Version, requireVersion } from '../../version/version.js';
import { lineFor } from '../groups.js';
import type { Rewrite } from './apply-edits.js';
import { type EditFacts, versionFilesOf } from './edit-facts.js';
import {
  type EditedLink,
  type Bump,
  ValueEdits,
  pinOf,
  versionEdits,
  aliasEdits,
  isInLockstep,
} from './manifest-edits.js';
import { type VersionFileEdit, AFEEFA_VERSION_FILE, devSpellingIn } from './version-files.js';

/** The numbers of the `-dev` version that follows a release. */
export function nextDevNumbers(
  { core, stage }: Version,
  level: 'patch' | 'minor',
  line: readonly number[] = [],
): string {
  const [major, minor, patch] = core;
  if (stage) return core.join('.');
  return (
    level === 'patch' || line.length > 1 ? [major, minor, patch + 1] : [major, minor + 1, 0]
  ).join('.');
}

/** A group's version files with the next `-dev` version, each in its own spelling of the suffix. */
function devVersionFiles(
  facts: EditFacts,
  { group, version }: EditFacts['releases'][number],
  numbers: string,
  settings: Settings,
): VersionFileEdit[] {
  // afeefa's version.txt is left out, since it holds the last release and never a -dev version.
  const listed = versionFilesOf(facts, group, settings).filter(
    ({ file }) => !file.endsWith(AFEEFA_VERSION_FILE),
  );
  const byFile = groupBy(listed, ({ file }) => file);
  return listed.map((each) => {
    const patterns = byFile.get(each.file)?.map(({ pattern }) => pattern) ?? [];
    const dev = devSpellingIn(facts.editable.contents.get(each.file) ?? new Uint8Array(), patterns);
    return { ...each, version: numbers + (dev ?? '-dev'), ours: [version.text] };
  });
}

/** Where a constraint in lockstep goes after the tag: to the next minor, but never below what it was. */
function lockstepAfterTag({ constraint, edited }: EditedLink, next: Version): string {
  if (isAhead(constraint, next)) return constraint;
  // It stays as tagged if it is exact, which no branch would meet, or on a branch such as `1.4`.
  if (isExactVersion(constraint) || next.core[2] > 0) return edited;
  return constraintStartingAt(constraint, next) ?? edited;
}

/** Plans the commit after the tagged one, which moves versions on and puts pinned constraints back. */
export function planNextCommit(
  facts: EditFacts,
  links: readonly EditedLink[],
  bump: Bump,
  settings: Settings,
): Rewrite | undefined {
  const { nextDev, addVersion, constraints } = settings;
  const values = new ValueEdits();
  const versionFiles: VersionFileEdit[] = [];
  for (const link of links)
    if (pinOf(link, bump) !== undefined) values.addLink(link, link.constraint);

  for (const release of facts.releases) {
    if (nextDev === 'none') break;
    const { group, version } = release;
    const numbers = nextDevNumbers(version, nextDev, lineFor(group, facts.branch, settings));
    for (const manifest of versionedManifests(group)) {
      const dev = devSuffixOf(asString(manifest.data.version)) ?? '-dev';
      values.add(manifest.file, versionEdits(manifest, numbers + dev, addVersion));
    }
    versionFiles.push(...devVersionFiles(facts, release, numbers, settings));
    if (constraints !== 'lockstep' || nextDev !== 'minor') continue;

    const next = requireVersion(numbers, 'the next version');
    for (const manifest of versionedManifests(group))
      values.add(manifest.file, aliasEdits(manifest, next, facts.branch));
    for (const link of links.filter(
      (each) => each.from.group === group.name && isInLockstep(each, bump),
    )) {
      const moved = lockstepAfterTag(link, next);
      if (moved !== link.edited) values.addLink(link, moved);
    }
  }
  const isDue = versionFiles.length > 0 || [...values.values()].some((edits) => edits.length > 0);
  return isDue ? { values: new Map(values), versionFiles } : undefined;
}
