import fs from 'node:fs';
import path from 'node:path';
import picomatch from 'picomatch';
import { isGlob, matchFolders } from '../project/glob.js';
import type { AssetFile } from '../hosting/host.js';
import type { Package } from '../project/project.js';
import { assetName, isUploaded, planAssets, type PlannedAsset } from '../plan/assets.js';
import { addTo } from '../collections.js';
import { originApi, serverHost } from '../context/host.js';
import { contentAt, placeOf } from '../context/repositories.js';
import { UserError, quote } from '../errors.js';
import type { Files } from '../files.js';
import { withSlashes, relativePath, joinPath } from '../paths.js';
import type { Release, ReleasePlan } from '../plan/plan.js';
import type { Workspace } from '../workspace/workspace.js';
import { type Draft, commitsOf } from './draft.js';

/** The files for origin's Releases in one run. They are kept aside, since the working copy is put back. */
export class Assets {
  private gathered: Map<Release, AssetFile[]> | undefined;

  private constructor(
    /** Those that the Releases may still lack. */
    readonly due: readonly PlannedAsset[],
    private readonly workspace: Workspace,
  ) {}

  /** Finds out which assets are due, and refuses those that could not be uploaded. */
  static async of(plan: ReleasePlan, workspace: Workspace): Promise<Assets> {
    const { settings, reporter, run, wording } = workspace;
    const entries = settings.githubRelease && plan.kind !== 'split' ? settings.assets : [];
    let due = planAssets(entries, plan.project, plan.releases);
    if (due.length === 0) return new Assets(due, workspace);

    const api = await originApi(workspace);
    if (!api) {
      const refusal = new UserError(
        `assets need a Release, and so a token and an origin on ${run.serverUrl}.`,
        {
          remedy: `Set ${wording.secret('token')}, or set github-release to false to release without them.`,
        },
      );
      if (!settings.dryRun) throw refusal;
      reporter.warning(refusal.message);
    }
    for (const release of plan.kind === 'resume' ? plan.releases : []) {
      // A failure shows again at the upload, where it holds up no mirror.
      const held = await api?.assetsOf(release.tag).catch(() => undefined);
      due = due.filter((each) => each.release !== release || !held || !isUploaded(each, held));
    }
    return new Assets(due, workspace);
  }

  /** Whether any of them is a file that a script may make. */
  get needBuild(): boolean {
    return this.due.some(({ zipOf }) => !zipOf);
  }

  /** A release's files; undefined if it is due some, and they were never gathered. */
  filesOf(release: Release): AssetFile[] | undefined {
    const isDue = this.due.some((each) => each.release === release);
    return isDue ? this.gathered?.get(release) : [];
  }

  /** Finds or makes every file. With `isBuilt`, scripts have run on the tagged files in the working copy. */
  async gather(drafts: readonly Draft[], { isBuilt }: { isBuilt: boolean }): Promise<void> {
    if (this.due.length === 0) return;
    const content = await contentAt(this.workspace, commitsOf(drafts));
    const { largestAsset = Infinity } = await serverHost(this.workspace);
    const gathered = new Map<Release, AssetFile[]>();
    for (const { release, file, zipOf } of this.due) {
      for (const source of zipOf ? [file] : this.find(file)) {
        const [name, kept] = [assetName(source), this.workspace.main.repository.scratch.newPath()];
        if (zipOf) await this.zip(zipOf, drafts, kept);
        else await this.copy(source, isBuilt ? undefined : content.files, kept);
        const { size } = fs.statSync(kept);
        const refuse = (fault: string, remedy: string): UserError =>
          new UserError(`${quote(source)} in assets ${fault}.`, { subject: source, remedy });
        if (size === 0) throw refuse('is empty', 'Mend what builds it, or leave it out.');
        if (size > largestAsset) throw refuse('is too large for a Release', 'Split it up.');
        if (gathered.get(release)?.some((each) => each.name === name))
          throw refuse(`would be a second ${name} on the Release`, 'Rename one of the two.');
        addTo(gathered, release, { name, path: kept, size });
      }
    }
    this.gathered = gathered;
  }

  /** The files that a path or glob stands for, from the repository root. */
  private find(pattern: string): string[] {
    const { root, folder, disk } = this.workspace;
    const written = relativePath(root, path.resolve(folder, pattern));
    const [parent, name] = [path.posix.dirname(written), path.posix.basename(written)];
    const candidates = matchFolders(disk, '.', parent).flatMap((each) =>
      (isGlob(name)
        ? disk.list(each).filter((other) => picomatch.isMatch(other, name))
        : [name]
      ).map((other) => joinPath(each, other)),
    );
    const files = candidates.filter((file) => disk.kind(file) === 'file');
    if (files.length > 0) return files;
    throw new UserError(`${quote(pattern)} in assets matches no file in ${folder}.`, {
      subject: pattern,
      remedy:
        'Have a line of build make it, or correct the path. For a zip of a package, write "name.zip => folder".',
    });
  }

  /** Copies a file from disk, unless the tag has it: the release may have edited that. */
  private async copy(file: string, tagged: Files | undefined, target: string): Promise<void> {
    const committed = await tagged?.read(file);
    if (committed) fs.writeFileSync(target, committed);
    else
      fs.copyFileSync(
        path.resolve(this.workspace.root, file),
        target,
        fs.constants.COPYFILE_FICLONE,
      );
  }

  /** Writes a package's archive at the tag, inside one folder. */
  private async zip(each: Package, drafts: readonly Draft[], target: string): Promise<void> {
    const { clone, inner } = placeOf(this.workspace, each.folder);
    const commit = drafts.find((draft) => draft.clone === clone)?.commit ?? clone.repository.head;
    const exclude = each.mirror?.exclude ?? [];
    await clone.completeObjects(['--no-walk', commit]);
    const tree = await (await clone.treeAt(commit)).folder(inner, exclude);
    await clone.overlay().flush();
    const name = path.posix.basename(
      each.name ?? withSlashes(path.resolve(this.workspace.root, each.folder)),
    );
    // Only a commit fills in export-subst. This machine's own attributes and line endings stay out.
    const source = tree && (inner !== '.' || exclude.length > 0) ? tree.id : commit;
    const git = clone
      .overlay()
      .privateGit()
      .with({ GIT_ATTR_NOSYSTEM: '1' }, [
        ['core.attributesFile', ''],
        ['core.autocrlf', 'false'],
        ['core.eol', 'lf'],
      ]);
    await git.pipe(['archive', '--format=zip', `--prefix=${name}/`, `--output=${target}`, source]);
  }
}
