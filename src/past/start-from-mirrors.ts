import { mapEach } from '../concurrency.js';
import { combined } from '../errors.js';
import { within } from '../paths.js';
import type { GroupFacts } from '../plan/facts.js';
import { type Mirror, type Group, mirrorsOf } from '../project/project.js';
import { findBase } from '../split/history/starting-point.js';
import { Recogniser } from '../split/mirror/find-source-commit.js';
import { SplitSource } from '../split/source/source.js';
import type { VersionTag } from '../version/tag-names.js';
import { type Version, compareVersions } from '../version/version.js';
import {
  type Repositories,
  placeOf,
  openMirror,
  connectMirrors,
  splitTools,
} from '../context/repositories.js';
import { lastTagOf, type TagsByGroup } from './tags.js';

/** A group's last release, and where that is known from. */
export type Start = Pick<GroupFacts, 'onMirror' | 'unreachable'> & {
  last: Version | undefined;
  earlier: Version[];
};

/** The commit in this branch's history that a mirror's tag was split from, if any. */
async function sourceOfTag(
  repositories: Repositories,
  source: SplitSource,
  mirror: Mirror,
  tag: string,
): Promise<string | undefined> {
  const { main, branch } = repositories;
  const head = source.publication.commit;
  // A linked repository's changes count from its own last tag.
  if (placeOf(repositories, mirror.folder).clone !== main) return head;
  const tagged = await openMirror(repositories, mirror).taggedCommit(tag);
  const { mark } = tagged;
  if (mark && (await main.isAncestor(mark.source, head))) return mark.source;
  const isOfOtherBranch =
    mark?.branch !== undefined &&
    mark.branch !== branch &&
    (await main.refs()).branches.has(mark.branch);
  if (isOfOtherBranch) return undefined;
  // Another tool's commits name no source, and a rewrite changes it. The content tells then.
  return (await findBase({ source, recogniser: new Recogniser(source, mirror) }, tagged))?.source;
}

/** The highest tag that only the group's mirrors have, and whose source is in this branch's history. */
async function startOf(
  repositories: Repositories,
  source: SplitSource,
  group: Group,
  onOrigin: readonly VersionTag[],
): Promise<Start> {
  const found = mirrorsOf(group)
    .flatMap((mirror) =>
      openMirror(repositories, mirror)
        .versionTags()
        .map((tag) => ({ ...tag, mirror })),
    )
    .filter(({ version }) => onOrigin.every((tag) => compareVersions(tag.version, version) !== 0))
    .sort((a, b) => compareVersions(b.version, a.version));
  const earlier = found.map(({ version }) => version);
  for (const { mirror, name, version } of found) {
    const commit = await sourceOfTag(repositories, source, mirror, name);
    if (commit !== undefined)
      return { last: version, earlier, onMirror: { mirror, tag: name, source: commit } };
  }
  const [top] = found;
  if (top)
    return {
      last: top.version,
      earlier,
      onMirror: { mirror: top.mirror, tag: top.name, source: undefined },
    };
  const clone = repositories.linked.find(({ path }) =>
    group.packages.some(({ folder }) => within(path, folder)),
  );
  return { last: clone && (await lastTagOf(clone, repositories))?.version, earlier };
}

/** Finds the last release of groups that have none on origin, from their mirrors or linked repository. */
export async function startFromMirrors(
  repositories: Repositories,
  groups: readonly Group[],
  tags: TagsByGroup,
  commit: string,
): Promise<Map<Group, Start>> {
  if (groups.length === 0) return new Map();
  const mirrors = groups.flatMap(mirrorsOf);
  const failures = await connectMirrors(repositories, mirrors);
  const publication = { commit, branch: repositories.branch, tag: undefined };
  const source = new SplitSource(
    splitTools(repositories, repositories.main),
    publication,
    mirrors,
    [],
  );

  return new Map(
    await mapEach(groups, async (group): Promise<[Group, Start]> => {
      const unreachable = combined(
        mirrorsOf(group).flatMap((mirror) => failures.get(mirror) ?? []),
      );
      if (unreachable) return [group, { last: undefined, earlier: [], unreachable }];
      return [group, await startOf(repositories, source, group, tags.get(group.name)?.all ?? [])];
    }),
  );
}
