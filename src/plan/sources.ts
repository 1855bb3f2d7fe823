import { quote, UserError } from '../errors.js';
import type { Edits } from '../files.js';
import { within } from '../paths.js';
import type { Project } from '../project/project.js';
import type { Settings } from '../settings/settings.js';
import { PLAIN_TAGS } from '../version/tag-names.js';
import type { Version } from '../version/version.js';
import type { Checkout } from './facts.js';
import type { PlannedTag, Release } from './plan.js';

export function commitMessage(
  settings: Pick<Settings, 'commitMessage'>,
  { version, tag }: Pick<Release, 'version' | 'tag'>,
): string {
  return settings.commitMessage.replace(/\{(tag|version)\}/g, (_, key) =>
    key === 'tag' ? tag : version.text,
  );
}

/** A tag that carries no record, as on mirrors and linked repositories. */
export function plainTag(name: string): PlannedTag {
  return { name, message: `Release ${name}\n` };
}

/** A linked repository's tag, spelled in its own habit. One without versioned packages gets none. */
export function linkedTags(
  { path, refs }: Checkout,
  project: Project,
  { version, tag }: { version: Version; tag: string },
): PlannedTag[] {
  const isVersioned = project.packages.some(
    ({ folder, versioned }) => versioned && within(path, folder) !== undefined,
  );
  if (!isVersioned) return [];
  const model = PLAIN_TAGS.versionTags(refs.tags.keys())[0]?.name ?? tag;
  const existing = PLAIN_TAGS.findEqual(refs.tags.keys(), version);
  return [plainTag(existing ?? PLAIN_TAGS.nameFor(version, model))];
}

/** The edits that fall to one repository, by their paths inside it. */
export function editsIn(path: string, edits: Edits): Edits {
  return new Map(
    [...edits].flatMap(([file, bytes]) => {
      const inner = within(path, file);
      return inner === undefined ? [] : [[inner, bytes] as const];
    }),
  );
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
