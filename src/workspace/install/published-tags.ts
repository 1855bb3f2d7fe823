import type { Clone } from '../../git/clone.js';
import { CommitFiles } from '../../git/commit-files.js';
import { tryReadObject } from '../../manifest/lenient.js';
import { joinPath } from '../../paths.js';
import { type ReleaseTag, releaseTagsIn } from '../../plan/facts.js';
import { tagNamesOf } from '../../plan/groups.js';
import { type Project, type Package, MANIFEST_FILES } from '../../project/project.js';
import { TagNames } from '../../version/tag-names.js';
import type { Version } from '../../version/version.js';
import { type Workspace, placeOf, connectMirrors, openMirror } from '../workspace.js';

/** A version that users can get of a package. */
export interface PublishedTag {
  version: Version;
  readManifest(): Promise<Uint8Array | undefined>;
}

/** Composer knows nothing of `ignore-tags`. */
const ALL_TAGS = new TagNames(undefined);

/** The tags that users see of a project's Composer packages. */
export class PublishedTags {
  private readonly onOrigin = new Map<string, Promise<ReleaseTag[]>>();

  constructor(
    private readonly workspace: Workspace,
    private readonly project: Project,
  ) {}

  /** A package's tags, highest first: its mirror's, or else origin's. */
  async of(each: Package): Promise<PublishedTag[]> {
    const { workspace } = this;
    const { mirror } = each;
    const { clone, inner } = placeOf(workspace, joinPath(each.folder, MANIFEST_FILES.composer));
    const onOrigin = each.versioned ? await this.originTags(each, clone) : [];
    // A mirror that takes part in the run and cannot be asked fails later, by name.
    if (!mirror || (await connectMirrors(workspace, [mirror])).size > 0) {
      return onOrigin.map(({ version, object, commit }) => ({
        version,
        async readManifest() {
          await clone.obtain([object]);
          return (await CommitFiles.of(clone, commit)).read(inner);
        },
      }));
    }
    const remote = openMirror(workspace, mirror);
    return ALL_TAGS.versionTags(remote.refs.tags.keys()).map(({ name, version }) => ({
      version,
      async readManifest() {
        // A mirror's tag is made from origin's, so a clone that has that one saves a fetch.
        const source = onOrigin.find((tag) => tag.version.normalized === version.normalized);
        const local = source && (await clone.objects.reader.read(`${source.commit}:${inner}`));
        if (local && tryReadObject(local.content)?.name === each.name) return local.content;
        const [file] = await remote.readFiles(await remote.taggedCommit(name), [
          MANIFEST_FILES.composer,
        ]);
        return file?.content;
      },
    }));
  }

  private originTags({ group }: Package, clone: Clone): Promise<ReleaseTag[]> {
    const key = JSON.stringify([clone.path, group]);
    const tags = this.onOrigin.get(key) ?? this.listOnOrigin(group, clone);
    this.onOrigin.set(key, tags);
    return tags;
  }

  /** A group's tags. One that has none yet was released with the main group, if at all. */
  private async listOnOrigin(name: string | undefined, clone: Clone): Promise<ReleaseTag[]> {
    const { main, settings } = this.workspace;
    const refs = await clone.refs();
    if (clone !== main) return releaseTagsIn(refs, ALL_TAGS);
    const tagsOf = (wanted: string | undefined): ReleaseTag[] =>
      this.project.groups
        .filter((group) => group.name === wanted)
        .flatMap((group) => releaseTagsIn(refs, tagNamesOf(group, settings)));
    const own = tagsOf(name);
    return own.length > 0 ? own : tagsOf(undefined);
  }
}
