import { memoize } from '../concurrency.js';
import { openMirror, placeOf, type Repositories } from '../context/repositories.js';
import { unlessRefused, UserError } from '../errors.js';
import type { Files } from '../files.js';
import type { Clone } from '../git/clone.js';
import { commonStart } from '../git/history/commit-log.js';
import type { Refs } from '../git/refs.js';
import type { Tree } from '../git/tree/tree.js';
import { tryReadObject, type JsonObject } from '../manifest/json.js';
import { asString, valueAt } from '../manifest/json-values.js';
import { isOutside, joinPath } from '../paths.js';
import { releasedBy, subjectParts } from '../plan/changes/release-commits.js';
import {
  releaseTagsIn,
  type Facts,
  type GroupFacts,
  type LastRelease,
  type LastReleases,
} from '../plan/facts.js';
import { plainTagNames, tagNamesOf } from '../plan/groups.js';
import { linksIn, type ReleasedConstraints, type Sibling } from '../plan/sibling-constraints.js';
import { isBetweenGroups } from '../plan/versions/dependents.js';
import { discoverProject } from '../project/discover.js';
import { MANIFEST_FILES, type GroupName, type Package, type Project } from '../project/project.js';
import { TagNames, type VersionTag } from '../version/tag-names.js';
import { compareVersions, isAbove, type Version } from '../version/version.js';
import { readFacts, tagsIn } from './facts.js';
import { layoutWithin } from './former-folder.js';
import { findStarts, History } from './history/history.js';
import { PastProject, type PackagePlace } from './past-project.js';
import { commitOnBranch, highestReachable, readTags, taggedCommitOf } from './tags.js';

/** A version that is out, on origin or on a mirror. */
export interface Released {
  version: Version;
  /** The whole repository at that release. To open many at once costs one request. */
  tree(): Promise<Tree>;
  /** Where a package of today was in it; undefined if it did not exist yet. */
  find(each: Package): Promise<PackagePlace | undefined>;
}

/** Composer knows nothing of `ignore-tags`. */
const ALL_TAGS = new TagNames(undefined);

/** What has been released, and what the project was then. Whatever the clone lacks for an answer is fetched. */
export class Past {
  constructor(private readonly repositories: Repositories) {}

  /**
   * For a report: lets the local tags stand in for origin's, and returns origin's failure if that is
   * why. With `prefer: 'local'`, a full clone that has tags needs no network.
   */
  async allowLocalTags(prefer: 'origin' | 'local'): Promise<UserError | undefined> {
    const { main, signal } = this.repositories;
    const isEnough =
      prefer === 'local' && !main.isShallow && (await main.localRefs()).tags.size > 0;
    const answer = isEnough ? undefined : await unlessRefused(() => main.refs());
    signal.throwIfAborted();
    const failure = answer instanceof UserError ? answer : undefined;
    if (isEnough || failure) main.useLocalRefs();
    return failure;
  }

  /** Origin's branches and tags. */
  refs(): Promise<Refs> {
    return this.repositories.main.refs();
  }

  /** Where each group stands, with these files at HEAD or on disk above it. */
  async factsOf(files: Files): Promise<Facts> {
    const { repositories } = this;
    const project = await discoverProject(files, repositories.layout);
    return readFacts(repositories, await readTags(repositories, project), files);
  }

  /** The changes since some groups' last releases. */
  async historyOf(facts: Facts, groups: readonly GroupFacts[]): Promise<History> {
    return History.read(
      this.repositories,
      facts,
      await findStarts(this.repositories, facts, groups),
    );
  }

  /** The release commits since the groups' last tags that other work has followed, by each tag or version that they name. */
  readonly releaseCommitsIn = memoize(
    async ({ groups, commit }: Facts): Promise<Map<string, string>> => {
      const { main, settings } = this.repositories;
      const starts = groups.flatMap(({ tags }) => (tags.last ? commitOnBranch(tags.last) : []));
      const since = starts.length > 0 ? await commonStart(main, starts) : undefined;
      if (since === undefined) await main.completeHistory();
      const words = subjectParts(settings).flatMap((part) => (part ? `--grep=${part}` : []));
      const flags = [
        '--no-show-signature',
        '--format=%H %s',
        '--fixed-strings',
        '--all-match',
        ...words,
      ];
      const lines = await main.git.lines([
        'log',
        ...flags,
        commit,
        ...(since ? [`^${since}`] : []),
        '--',
      ]);
      const newest = await taggedCommitOf(main, commit);
      return new Map(
        lines.flatMap((line) => {
          const [id = '', ...subject] = line.split(' ');
          return id === newest
            ? []
            : releasedBy(subject.join(' '), settings).map((name) => [name, id] as const);
        }),
      );
    },
  );

  /** The version and the commit that users got as each group's last release. */
  private async lastReleases(facts: Facts, groups: readonly GroupFacts[]): Promise<LastReleases> {
    const last = new Map<GroupName, LastRelease>();
    for (const each of groups) {
      const { group, tags, versions } = each;
      if (!versions.last) continue;
      const commit =
        tags.last?.version.normalized === versions.last.normalized
          ? tags.last.commit
          : (await findStarts(this.repositories, facts, [each])).get(group.name);
      const builtOn = commit === tags.last?.commit ? tags.last?.builtOn : undefined;
      last.set(group.name, { version: versions.last, commit, builtOn, lines: tags.lines });
    }
    return last;
  }

  /** Where a group stood at its last stable release on this branch. Its last release is undefined if it has none. */
  async beforePrereleases(
    { commit }: Facts,
    group: GroupFacts,
    below: Version,
  ): Promise<GroupFacts> {
    const { all, lines } = group.tags;
    const stable = all.filter(({ version }) => !version.stage && isAbove(below, version));
    const last = await highestReachable(this.repositories.main, stable, commit);
    return {
      ...group,
      tags: { all, last, lines },
      versions: { ...group.versions, last: last?.version },
    };
  }

  /** What users are held to have: each group's last stable release, and a prerelease only where there is none. */
  async baselines(facts: Facts, groups: readonly GroupFacts[]): Promise<LastReleases> {
    const stable: GroupFacts[] = [];
    for (const each of groups) {
      const last = each.tags.last?.version;
      const before = last?.stage && (await this.beforePrereleases(facts, each, last));
      stable.push(before?.tags.last ? before : each);
    }
    return this.lastReleases(facts, stable);
  }

  /** Where each group stood at an earlier commit of the branch, by today's tags and settings. */
  async factsAt(commit: string, today: Facts): Promise<Facts> {
    const { repositories } = this;
    const files = await repositories.main.filesAt(commit);
    const layout = layoutWithin(files, repositories.layout);
    return readFacts(repositories, tagsIn(today), files, { commit, layout });
  }

  /** A package's part in its group's last release; undefined in a linked repository that never had one. */
  async lastOf(project: Project, each: Package, last: LastRelease): Promise<Released | undefined> {
    const { version, commit } = last;
    const { main } = this.repositories;
    const linked = isOutside(each.folder) ? await this.onOrigin(project, each) : undefined;
    if (linked?.length === 0) return undefined;
    const found = linked
      ? linked.find((other) => compareVersions(other.version, version) === 0)
      : commit && this.released(project, main, version, commit);
    if (found) return found;
    throw new UserError(`No commit is known for ${version.text}.`);
  }

  /** Whether a release held a package. Under another name it was another package. */
  async held(project: Project, each: Package, last: LastRelease): Promise<boolean> {
    const { manifest, name } = each;
    const released = await this.lastOf(project, each, last);
    if (!released || !manifest) return !!(await released?.find(each));
    const then = await manifestIn(released, { ...each, manifest });
    return then !== undefined && (then.name ?? name) === name;
  }

  /** Each package's last release. One that came after its group's has none. */
  async versionsOfPackages(facts: Facts): Promise<Map<Package, Version>> {
    const lastReleases = await this.lastReleases(facts, facts.groups);
    const found = facts.project.packages.map(async (each) => {
      const last = each.versioned ? lastReleases.get(each.group) : undefined;
      const isOut = last && (await unlessRefused(() => this.held(facts.project, each, last)));
      return last && isOut !== false ? [[each, last.version] as const] : [];
    });
    return new Map((await Promise.all(found)).flat());
  }

  /** The constraints between groups, as each group's last release has them. */
  readonly constraintsOf = memoize(async (facts: Facts): Promise<ReleasedConstraints> => {
    const { project, groups } = facts;
    const links = linksIn(project).filter(isBetweenGroups);
    const dependents = [...new Set(links.map(({ from }) => from))];
    const names = new Set(dependents.map(({ group }) => group));
    const releases = await this.lastReleases(
      facts,
      groups.filter(({ group }) => names.has(group.name)),
    );
    const read = dependents.map(async (each) => {
      const last = releases.get(each.group);
      const isKnown = last?.commit !== undefined && !isOutside(each.folder);
      const released = isKnown ? await this.lastOf(project, each, last) : undefined;
      return [each.manifest.file, released && (await manifestIn(released, each))] as const;
    });
    const manifests = new Map(await Promise.all(read));
    return ({ from, map, name }) =>
      asString(valueAt(manifests.get(from.manifest.file), [map, name])) || undefined;
  });

  /**
   * A package's releases, highest first. Composer installs what the `mirror` has, and origin's tags stand
   * in only where that cannot be asked. The source of each release is on `origin`, unless it predates this tool.
   */
  async releasesOf(
    project: Project,
    each: Package,
    prefer: 'mirror' | 'origin',
  ): Promise<Released[]> {
    const own = await this.onOrigin(project, each);
    if (prefer === 'origin') return own.length > 0 || !each.versioned ? own : this.onMirror(each);
    const onMirror = await unlessRefused(() => this.onMirror(each, ALL_TAGS));
    if (each.mirror && !(onMirror instanceof UserError)) return onMirror;
    // A group without a tag was released with the main group, if at all.
    return own.length > 0 ? own : this.onOrigin(project, { ...each, group: undefined });
  }

  /** The tags of a package's group in its own repository, highest first. */
  async onOrigin(project: Project, each: Package): Promise<Released[]> {
    const { main, settings } = this.repositories;
    const { clone } = placeOf(this.repositories, each.folder);
    const group = project.groups.find(({ name }) => name === each.group);
    if (!each.versioned || !group) return [];
    const names = clone === main ? tagNamesOf(group, settings) : plainTagNames(settings);
    const tags = this.tagsIn(await clone.refs())(names.custom, names);
    return tags.map(({ version, commit }) => this.released(project, clone, version, commit));
  }

  /** The tags of a package's mirror, highest first. Throws if that cannot be asked. */
  async onMirror({ mirror }: Package, names?: TagNames): Promise<(Released & VersionTag)[]> {
    if (!mirror) return [];
    const remote = openMirror(this.repositories, mirror);
    await remote.connect();
    return (names ?? remote.tagNames).versionTags(remote.refs.tags.keys()).map((tag) => {
      const tree = (): Promise<Tree> => remote.taggedTree(tag.name);
      const place = { path: mirror.folder, folder: '.', mirror: { exclude: [] } };
      return { ...tag, tree, find: async () => ({ ...place, tree: await tree() }) };
    });
  }

  /** Hundreds of packages may share the tags of one prefix. */
  private readonly tagsIn = memoize((refs: Refs) =>
    memoize((_prefix: string, names: TagNames) => releaseTagsIn(refs, names)),
  );

  private readonly projectAt = memoize(
    async (commit: string, clone: Clone) =>
      new PastProject(this.repositories, clone, await clone.treeAt(commit)),
  );

  private released(project: Project, clone: Clone, version: Version, commit: string): Released {
    return {
      version,
      tree: async () => (await this.projectAt(commit, clone)).tree,
      find: async (each) => (await this.projectAt(commit, clone)).find(each, project),
    };
  }
}

/** A package's manifest as a release has it. */
export async function manifestIn(
  released: Released,
  each: Sibling,
): Promise<JsonObject | undefined> {
  const place = await released.find(each);
  const file = joinPath(place?.folder ?? '.', MANIFEST_FILES[each.manifest.type]);
  const bytes = await place?.tree.read(file);
  return bytes && tryReadObject(bytes);
}
