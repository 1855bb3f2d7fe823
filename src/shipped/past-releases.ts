import { UserError } from '../errors.js';
import type { Clone } from '../git/clone.js';
import type { LastRelease } from '../plan/facts.js';
import { plainTagNames, tagNamesOf } from '../plan/groups.js';
import type { Sibling } from '../plan/sibling-constraints.js';
import type { Project } from '../project/project.js';
import type { TagNames, VersionTag } from '../version/tag-names.js';
import { openMirror, placeOf, type Workspace } from '../workspace/workspace.js';
import type { SiblingRelease } from './comparison.js';
import { PastCommit } from './past-commit.js';
import { openPackage, type Snapshot } from './shipped-package.js';
import type { Snapshots } from './snapshots.js';

/** Finds the packages' earlier releases. Each commit is opened once. */
export class PastReleases {
  private readonly commits = new Map<string, Promise<PastCommit>>();
  /** By repository and group. */
  private readonly versionTags = new Map<string, VersionTag[]>();

  constructor(
    private readonly workspace: Workspace,
    private readonly project: Project,
    private readonly snapshots: Snapshots,
    private readonly presentOf: (clone: Clone) => Promise<Snapshot>,
  ) {}

  /** The commit of a package's last release; undefined in a linked repository that never had one. */
  async lastOf(each: Sibling, { version, commit }: LastRelease): Promise<PastCommit | undefined> {
    const { clone } = placeOf(this.workspace, each.folder);
    let id = commit;
    if (clone !== this.workspace.main) {
      const { tags } = await clone.refs();
      const names = plainTagNames(this.workspace.settings);
      if (names.versionTags(tags.keys()).length === 0) return undefined;
      id = tags.get(names.findEqual(tags.keys(), version) ?? '')?.commit;
    }
    if (id === undefined) throw new UserError(`No commit is known for ${version.text}.`);
    return this.open(clone, id);
  }

  /** A package's releases, lowest first: by origin's tags, or by its mirror's where origin has none. */
  async allOf(each: Sibling): Promise<SiblingRelease[]> {
    const { workspace, project } = this;
    const { clone } = placeOf(workspace, each.folder);
    const group = project.groups.find(({ name }) => name === each.group);
    if (!each.versioned || !group) return [];
    const names: TagNames =
      clone === workspace.main
        ? tagNamesOf(group, workspace.settings)
        : plainTagNames(workspace.settings);
    const { tags } = await clone.refs();
    const key = `${clone.path} ${group.name ?? ''}`;
    const versionTags = this.versionTags.get(key) ?? names.versionTags(tags.keys());
    this.versionTags.set(key, versionTags);
    const releases = versionTags.map(({ name, version }) => {
      const prefetch = (): Promise<PastCommit> => this.open(clone, tags.get(name)?.commit ?? name);
      return { version, prefetch, open: async () => (await prefetch()).find(each) };
    });
    return (releases.length > 0 ? releases : await this.onMirror(each)).reverse();
  }

  private async onMirror({ mirror, manifest: { type } }: Sibling): Promise<SiblingRelease[]> {
    if (!mirror) return [];
    const remote = openMirror(this.workspace, mirror);
    await remote.connect();
    const placement = { type, folder: '.', mirror: { exclude: [] } };
    return remote.versionTags().map(({ name, version }) => {
      const prefetch = (): Promise<Snapshot> =>
        this.snapshots.at(mirror, remote.refs.tags.get(name)?.object ?? name);
      return { version, prefetch, open: async () => openPackage(await prefetch(), placement) };
    });
  }

  private open(clone: Clone, id: string): Promise<PastCommit> {
    const open = async (): Promise<PastCommit> =>
      new PastCommit(
        this.workspace,
        this.project,
        await this.snapshots.at(clone, id),
        await this.presentOf(clone),
      );
    const commit = this.commits.get(id) ?? open();
    this.commits.set(id, commit);
    return commit;
  }
}
