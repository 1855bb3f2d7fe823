import { quote, UserError } from '../../errors.js';
import { narrowProject, type Group, type Package, type Project } from '../../project/project.js';
import type { UnchangedPolicy } from '../../settings/choices.js';
import type { Settings } from '../../settings/settings.js';
import { didYouMean, listSome } from '../../text.js';
import type { ReleaseTag } from '../facts.js';
import { tagNamesOf } from '../groups.js';
import { planMirrors, type Release, type ReleasePlan, type PlannedSource } from '../plan.js';
import { checkManifestVersions } from '../versions/version-rules.js';

export interface SplitFacts {
  project: Project;
  sources: readonly PlannedSource[];
  /** None where a branch is split. `unchanged` is what this tool made the tag with. */
  tags: readonly (ReleaseTag & { group: Group; isLatest: boolean; unchanged?: UnchangedPolicy })[];
  /** Today's path of each package that was elsewhere at the tag, by its folder there. */
  movedTo: ReadonlyMap<string, string>;
}

/** The project's split packages, narrowed by `only`. */
function selectPackages({ project, movedTo }: SplitFacts, only: readonly string[]): Project {
  if (project.mirrors.length === 0) {
    throw new UserError(
      'There is nothing to split: split-targets is empty. Give it lines such as "packages/* => acme/{dir}".',
    );
  }
  const namesOf = ({ path, folder, group }: Package): string[] =>
    [path, movedTo.get(folder), group].filter((name) => name !== undefined);
  const known = project.packages.flatMap(namesOf);
  const unknown = only.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new UserError(
      `${quote(unknown)} in only is not a package folder. ${didYouMean(unknown, known) || `Choose from ${listSome(known)}.`}`,
    );
  }
  return narrowProject(
    project,
    (each) =>
      each.mirror !== undefined &&
      (only.length === 0 || namesOf(each).some((name) => only.includes(name))),
  );
}

/** Plans to bring a branch or existing tags to the mirrors. */
export function planSplit(facts: SplitFacts, settings: Settings): ReleasePlan {
  const project = selectPackages(facts, settings.only);
  const releases = facts.tags.map(({ name, version, group, isLatest, unchanged }): Release => {
    const isGroup = (each: Group): boolean => each.name === group.name;
    checkManifestVersions(project.groups.find(isGroup) ?? { packages: [] }, version);
    return {
      // The whole group, since the packages that `only` leaves out still decide which mirrors are skipped.
      group: facts.project.groups.find(isGroup) ?? { ...group, packages: [] },
      version,
      isLatest,
      previous: undefined,
      tag: name,
      plainTag: tagNamesOf(group, settings).withoutPrefix(name),
      reason: undefined,
      notes: '',
      unchanged: unchanged ?? settings.unchanged,
    };
  });
  const { sources } = facts;
  return {
    kind: 'split',
    isLocal: settings.local,
    wholeProject: facts.project,
    project,
    releases,
    sources,
    mirrors: planMirrors(project, releases),
  };
}
