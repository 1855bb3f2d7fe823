import { quote, UserError } from '../../errors.js';
import { editsIn, type Edits } from '../../files.js';
import { within } from '../../paths.js';
import type { TagNames } from '../../version/tag-names.js';
import { markAs, NEXT_TITLE } from '../changes/release-commits.js';
import type { PlannedEdits } from '../edits/edits.js';
import type { Checkout } from '../facts.js';
import { tagsOf, type Build, type PlannedTag, type Release } from '../plan.js';

/** A tag that carries no record, as on mirrors and linked repositories. */
export function plainTag(name: string): PlannedTag {
  return { name, message: `Release ${name}\n` };
}

/** The release that a linked repository's packages are part of, if any. */
export function releaseIn<Kind extends Pick<Release, 'group'>>(
  path: string,
  releases: readonly Kind[],
): Kind | undefined {
  const [release, other] = releases.filter(({ group }) =>
    group.packages.some(({ folder }) => within(path, folder) !== undefined),
  );
  if (!other) return release;
  throw new UserError(
    `The packages in ${path} are in several groups, but that repository has one set of tags. Give them one "group" in packages.`,
  );
}

/** A linked repository's tag, spelled in its own habit. One without a released package gets none. */
export function linkedTags(
  { path, refs }: Checkout,
  releases: readonly Release[],
  names: TagNames,
): PlannedTag[] {
  const release = releaseIn(path, releases);
  if (!release) return [];
  const model = names.versionTags(refs.tags.keys())[0]?.name ?? release.plainTag;
  const existing = names.findEqual(refs.tags.keys(), release.version);
  return [plainTag(existing ?? names.nameFor(release.version, model))];
}

/** One repository's share of the edits. */
export function buildIn(
  path: string,
  { edits, next }: Pick<PlannedEdits, 'edits' | 'next'>,
  { message, releases }: { message: string; releases: readonly Release[] },
): Build {
  const isInside = (file: string): boolean => within(path, file) !== undefined;
  const own = { message, edits: editsIn(path, edits) };
  const values = new Map(
    [...(next?.values ?? [])].filter(([file, each]) => isInside(file) && each.length > 0),
  );
  const versionFiles = next?.versionFiles.filter(({ file }) => isInside(file)) ?? [];
  if (values.size + versionFiles.length === 0) return own;
  const title = `${NEXT_TITLE} ${tagsOf(releases)}`;
  return { ...own, next: { rewrite: { values, versionFiles }, message: markAs('next', title) } };
}

export function refuseEditsOutside(checkouts: readonly Checkout[], edits: Edits): void {
  const outside = [...edits.keys()].find((file) =>
    checkouts.every(({ path }) => within(path, file) === undefined),
  );
  if (outside === undefined) return;
  throw new UserError(
    `${quote(outside)} lies outside the repositories being released. Correct its path.`,
  );
}
