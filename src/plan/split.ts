import { quote, UserError } from '../errors.js';
import { narrowProject, type Project } from '../project/project.js';
import type { Settings } from '../settings/settings.js';
import { didYouMean } from '../text.js';
import { TagNames } from '../version/tag-names.js';
import type { ReleaseTag } from './facts.js';
import { planMirrors, type ReleasePlan, type Source } from './plan.js';
import { checkManifestVersions } from './version-rules.js';

export interface SplitFacts {
  project: Project;
  sources: readonly Source[];
  /** Undefined where a branch is split. */
  tag: ReleaseTag | undefined;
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
  const paths = [...project.packages.map(({ path }) => path), ...movedTo.values()];
  const unknown = only.find((path) => !paths.includes(path));
  if (unknown !== undefined) {
    throw new UserError(
      `${quote(unknown)} in only is not a package folder. ${didYouMean(unknown, paths)}`,
    );
  }
  return narrowProject(project, ({ mirror, path, folder }) => {
    const isNamed = only.some((each) => each === path || each === movedTo.get(folder));
    return mirror !== undefined && (only.length === 0 || isNamed);
  });
}

/** Plans to bring a branch or an existing tag to the mirrors. */
export function planSplit(
  facts: SplitFacts,
  { only, local, tagPrefix }: Pick<Settings, 'only' | 'local' | 'tagPrefix'>,
): ReleasePlan {
  const { tag, sources } = facts;
  const project = selectPackages(facts, only);
  if (tag) checkManifestVersions(project, tag.version);
  const release = tag && {
    group: project.groups[0],
    version: tag.version,
    previous: undefined,
    tag: tag.name,
    reason: undefined,
    notes: '',
  };
  return {
    kind: 'split',
    isLocal: local,
    project,
    releases: release ? [release] : [],
    sources,
    mirrors: planMirrors(project, tag && new TagNames(tagPrefix).withoutPrefix(tag.name)),
  };
}
