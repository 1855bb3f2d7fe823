import { quote, UserError } from '../errors.js';
import {
  hasGroups,
  type Group,
  type GroupName,
  type Package,
  type Project,
} from '../project/project.js';
import type { Settings } from '../settings/settings.js';
import { didYouMean, listSome } from '../text.js';
import { TagNames } from '../version/tag-names.js';
import { boundLine, type Version } from '../version/version.js';
import type { Facts, GroupFacts } from './facts.js';
import type { Release } from './plan.js';
import type { Request } from './request.js';

type TagSettings = Pick<Settings, 'tagPrefix' | 'ignoreTags'>;

function prefixOf({ name, tagPrefix }: Group, settings: TagSettings): string | undefined {
  return tagPrefix ?? (name === undefined ? settings.tagPrefix : `${name}/v`);
}

/** How a group's tags are spelled on origin. */
export function tagNamesOf(group: Group, settings: TagSettings): TagNames {
  return new TagNames(prefixOf(group, settings), settings.ignoreTags);
}

/** How tags are spelled on mirrors and linked repositories. */
export function plainTagNames({ ignoreTags }: TagSettings): TagNames {
  return new TagNames(undefined, ignoreTags);
}

/** A release's tag on origin. It is spelled like the group's last one. */
export function originTagOf(
  { group, tags }: GroupFacts,
  version: Version,
  settings: TagSettings,
): string {
  return tagNamesOf(group, settings).nameFor(version, (tags.last ?? tags.all[0])?.name);
}

/** A release's tag on a mirror. Outside the main group it is spelled like the mirror's highest one. */
export function mirrorTagOf(
  { group, version, plainTag }: Release,
  names: TagNames,
  existing: Iterable<string>,
): string {
  if (group.name === undefined) return plainTag;
  return names.nameFor(version, names.versionTags(existing)[0]?.name ?? plainTag);
}

/** The numbers that a group's versions must start with on a branch, which binds only the main group. */
export function lineFor(
  { name }: Group,
  branch: string | undefined,
  { branches }: Pick<Settings, 'branches'>,
): number[] | undefined {
  return name === undefined ? boundLine(branch, branches) : undefined;
}

/** A message about one group, which says which one unless it is the main group. */
export function about({ name }: Group, message: string): string {
  return name === undefined ? message : `${name}: ${message}`;
}

/** The groups that can be released. Refuses two whose tags could not be told apart. */
export function releasableGroups(project: Project, settings: TagSettings): Group[] {
  const groups = project.groups.filter(
    ({ packages }) => packages.length > 0 || !hasGroups(project),
  );
  const owners = new Map<string, Group>();
  for (const group of groups) {
    const { custom } = tagNamesOf(group, settings);
    const other = owners.get(custom);
    if (other) {
      throw new UserError(
        `The groups ${other.name ?? '(main)'} and ${group.name} would have the same tags on origin. Give each a tag-prefix of its own.`,
      );
    }
    owners.set(custom, group);
  }
  return groups;
}

/** Whether the main group has no release yet, and holds only a root package of type `project` without a mirror. */
export function isUnreleasedRootProject(
  { group, versions }: GroupFacts,
  project: Project,
): boolean {
  const isRootProject = ({ folder, mirror, manifest }: Package): boolean =>
    folder === project.directory && !mirror && manifest?.data.type === 'project';
  const isMain = hasGroups(project) && group.name === undefined;
  return isMain && !versions.last && group.packages.every(isRootProject);
}

/** The groups that `only` names, by group or by folder; without it, all that can be released. */
export function selectGroups(project: Project, settings: TagSettings & Request): Group[] {
  const { only, version } = settings;
  const groups = releasableGroups(project, settings);
  if (only.length > 0 && !hasGroups(project)) {
    // `only` is refused and not ignored, since the run would publish more than was asked for.
    throw new UserError(
      'only is a setting of the command "split", and of projects with groups; these packages share one version, so a release publishes them all. Remove it, or use dry-run to try a release out.',
    );
  }
  const namesOf = ({ name, packages }: Group): string[] => [
    ...(name === undefined ? [] : [name]),
    ...packages.map(({ path }) => path),
  ];
  const known = groups.flatMap(namesOf);
  const unknown = only.find((each) => !known.includes(each));
  if (unknown !== undefined) {
    throw new UserError(
      `${quote(unknown)} in only is neither a group nor a versioned package's folder. ${didYouMean(unknown, known) || `Choose from ${listSome(known)}.`}`,
    );
  }
  const selected = groups.filter(
    (group) => only.length === 0 || namesOf(group).some((each) => only.includes(each)),
  );
  if (!version || selected.length === 1) return selected;
  throw new UserError(
    `version is ${version.text}, but there are several groups. Set only to one of ${listSome(selected.map((group) => namesOf(group)[0] ?? ''))}.`,
  );
}

/** What is asked of each group that is to be considered. */
export type Requests = ReadonlyMap<GroupFacts, Request>;

/** The names of the groups that an earlier plan of the same run has seen to. */
export type Answered = ReadonlySet<GroupName>;

/** The settings' request, for each group that it concerns and that is not answered yet. */
export function requestsOf(
  { project, groups }: Facts,
  settings: TagSettings & Request,
  answered: Answered = new Set(),
): Requests {
  const selected = new Set(
    selectGroups(project, settings).filter(({ name }) => !answered.has(name)),
  );
  const isConcerned = (each: GroupFacts): boolean =>
    selected.has(each.group) &&
    (settings.only.length > 0 || !isUnreleasedRootProject(each, project));
  return new Map(groups.filter(isConcerned).map((each) => [each, settings]));
}
