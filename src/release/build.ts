import { messageOf, quote, UserError } from '../errors.js';
import type { Edits } from '../files.js';
import { CommitFiles } from '../git/commit-files.js';
import { BorrowedWorkingCopy, writeEditedTree } from '../git/working-copy.js';
import { joinPath } from '../paths.js';
import { checkEdited } from './checks/manifests.js';
import { checkManifestVersions } from './checks/version.js';
import {
  describeStep,
  planComposerSteps,
  runComposerSteps,
  type ComposerStep,
} from './composer-steps.js';
import type { Plan } from './plan.js';
import { filesAt, locateIn, type Session } from './session.js';
import type { Part } from './shipment.js';

export function now(): number {
  return Math.floor(Date.now() / 1000);
}

export function commitMessage({ options }: Session, { version, tag }: Plan): string {
  return options.commitMessage.replace(/\{(tag|version)\}/g, (_, key) =>
    key === 'tag' ? tag : version.text,
  );
}

/**
 * Builds the release commits out of git objects. A working copy is touched only to run Composer in
 * it, so without Composer lines even a killed run leaves it as it was.
 */
export class Build {
  private readonly steps: ComposerStep[];
  private readonly borrowed = new Map<Part, BorrowedWorkingCopy>();

  constructor(
    private readonly session: Session,
    private readonly plan: Plan,
    private readonly parts: readonly Part[],
    private readonly message = `${commitMessage(session, plan)}\n`,
  ) {
    this.steps = planComposerSteps(session.options, plan.project).filter(this.isBuilt);
  }

  /** Commits the planned edits, and validates the outcome. */
  async applyEdits(): Promise<void> {
    const outside = [...this.plan.edits.keys()].find((file) => !locateIn(this.session, file));
    if (outside !== undefined) {
      throw new UserError(
        `${quote(outside)} lies outside the repositories being released. Correct its path.`,
      );
    }
    for (const part of this.parts) {
      const { clone, source } = part;
      const files = await CommitFiles.of(clone, source);
      await this.commit(
        part,
        await writeEditedTree(clone.repository, source, files, this.editsOf(part)),
      );
    }
    await this.verify(this.steps.length === 0);
  }

  /** Runs the Composer lines and takes in what they changed. True if a commit is now another. */
  async runComposer(): Promise<boolean> {
    const { options, reporter } = this.session;
    if (options.dryRun) {
      for (const step of this.steps) reporter.info(`Would run: ${describeStep(step)}`);
      for (const path of options.commitPaths) reporter.info(`Would add to the commit: ${path}`);
      return false;
    }
    const collectsPaths = this.parts.some((part) => this.pathsOf(part).length > 0);
    if (this.steps.length === 0 && !collectsPaths) return false;
    for (const part of this.parts) await this.borrow(part);
    await runComposerSteps(this.steps, this.session);

    let hasChanged = false;
    for (const [part, copy] of this.borrowed) {
      const tree = await copy.collect(this.pathsOf(part)).catch((error: unknown) => {
        throw new UserError(
          `commit-paths could not be added. Correct it, or build the files first. ${messageOf(error)}`,
        );
      });
      if (tree === (await part.clone.objects.treeOf(part.commit))) continue;
      await this.commit(part, tree);
      hasChanged = true;
    }
    await this.verify(true);
    return hasChanged;
  }

  async showDiff(): Promise<void> {
    const { reporter } = this.session;
    for (const { clone, source, commit } of this.parts) {
      const folder = clone.path === '.' ? '' : `${clone.path}/`;
      const prefixes = [`--src-prefix=a/${folder}`, `--dst-prefix=b/${folder}`];
      if (commit === source)
        reporter.info(`Nothing needs editing${folder && ` in ${folder}`}, so there is no commit.`);
      else
        reporter.diff(
          (await clone.git.pipe(['diff-tree', '-p', ...prefixes, source, commit])).toString(),
        );
    }
  }

  /** Moves the working copy on to the commit that origin now has. */
  async keep(part: Part): Promise<void> {
    const copy = this.borrowed.get(part);
    const { git, head } = part.clone.repository;
    if (!part.movesBranch || part.source !== head) return;
    this.borrowed.delete(part);
    if (copy) return copy.keep(part.commit);
    if (part.commit === head) return;
    await git.attempt(['update-index', '-q', '--refresh']);
    await git.pipe(['reset', '--quiet', '--keep', part.commit]);
  }

  /** Puts back every working copy that was not kept. */
  async restore(): Promise<void> {
    for (const [{ clone }, copy] of this.borrowed) {
      const saved = await copy.restore();
      if (saved === undefined) continue;
      this.session.reporter.info(
        `${clone.repository.root} is put back. To see what had changed there: git diff HEAD ${saved}`,
      );
    }
    this.borrowed.clear();
  }

  private async borrow(part: Part): Promise<void> {
    const { repository, objects } = part.clone;
    if (repository.head !== part.source) {
      throw new UserError(
        `The composer lines must run on commit ${part.source} of ${repository.root}, which this release was made from. Check that commit out and run again.`,
      );
    }
    const copy = await BorrowedWorkingCopy.of(repository);
    this.borrowed.set(part, copy);
    await copy.checkOut(await objects.treeOf(part.commit));
  }

  private async commit(part: Part, tree: string): Promise<void> {
    const { clone, source } = part;
    const commit = { tree, parents: [source], message: this.message, time: now() };
    const isUnchanged = tree === (await clone.objects.treeOf(source));
    part.commit = isUnchanged
      ? source
      : await this.session.authorFor(clone).commit(clone.objects, commit);
    await clone.objects.flush();
  }

  private async verify(locksAreFinal: boolean): Promise<void> {
    const { session, plan } = this;
    const files = await filesAt(
      session,
      new Map(this.parts.map(({ clone, commit }) => [clone, commit])),
    );
    const found = await session.discover(files, plan.version);
    const edited = { ...found, packages: found.packages.filter(this.isBuilt) };
    await checkEdited(session, plan.project, edited, { locksAreFinal });
    checkManifestVersions(edited, plan.version);
  }

  private readonly isBuilt = ({ folder }: { folder: string }): boolean =>
    this.parts.some((part) => this.inside(part, folder).length > 0);

  private editsOf(part: Part): Edits {
    return new Map(
      [...this.plan.edits].flatMap(([file, bytes]) =>
        this.inside(part, file).map((inner) => [inner, bytes] as const),
      ),
    );
  }

  private pathsOf(part: Part): string[] {
    const { options, directory } = this.session;
    return options.commitPaths.flatMap((path) => this.inside(part, joinPath(directory, path)));
  }

  private inside({ clone }: Part, path: string): string[] {
    const place = locateIn(this.session, path);
    return place?.clone === clone ? [place.inner] : [];
  }
}
