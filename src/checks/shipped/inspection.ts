import picomatch from 'picomatch';
import { memoize } from '../../concurrency.js';
import { placeOf, type Content } from '../../context/repositories.js';
import { messageOf } from '../../errors.js';
import type { Tree } from '../../git/tree/tree.js';
import type { Released } from '../../past/past.js';
import type { PackagePlace } from '../../past/past-project.js';
import { joinPath, within } from '../../paths.js';
import type { LastRelease } from '../../plan/facts.js';
import { releaseOf } from '../../plan/plan.js';
import {
  isManifest,
  type Ecosystem,
  type Group,
  type Package,
  type Project,
} from '../../project/project.js';
import { listSome } from '../../text.js';
import type { Version } from '../../version/version.js';
import type { Workspace } from '../../workspace/workspace.js';
import type { FileFinding } from '../gate.js';
import { applyRules, isAnyRuleOn, withoutRepeats } from './apply-rules.js';
import { ExportIgnore } from './archive/export-ignore.js';
import { Outlines } from './code/outlines.js';
import type { Candidate } from './comparison.js';
import { openPackage, type Readers, type Shipped } from './shipped-package.js';

/** The step that one group is about to take. */
export interface GroupStep {
  group: Group;
  /** Undefined before its first release. */
  last: LastRelease | undefined;
  /** Undefined where it is not known. */
  next: Version | undefined;
}

/** What is to be judged. */
export interface Shipment extends Content {
  project: Project;
  steps: readonly GroupStep[];
  /** Whether the `commit-paths` have been added. */
  isBuilt: boolean;
  /** Whether it is the working copy, which may hold more than git would commit. */
  isOnDisk?: boolean;
  /** The only files to judge, with the folders above them, where it is not all of them. */
  touched?: ReadonlySet<string>;
}

/** Whether a path lies in or above what `commit-paths` adds. */
function isInCommitPaths(path: string, { settings, layout }: Workspace): boolean {
  return settings.commitPaths.some((written) => {
    const pathspec = joinPath(layout.directory, written);
    const isAbove = within(path, picomatch.scan(pathspec).base) !== undefined;
    const isMatch = picomatch.isMatch(path, pathspec, { bash: true, dot: true });
    return isAbove || isMatch || within(pathspec, path) !== undefined;
  });
}

/** Whether the files to judge can matter to a package: its own do, and any manifest. */
function isAffected({ folder }: Shipped, { touched }: Shipment): boolean {
  return !touched || touched.has(folder) || [...touched].some(isManifest);
}

/** Judges a project's packages as they are about to ship. It remembers what it has read. */
export class Inspection {
  private readonly readers: Readers;
  private readonly notice: (message: string) => void;

  constructor(private readonly workspace: Workspace) {
    const { main, reporter } = workspace;
    const exportIgnore = new ExportIgnore(main.objects.privateGit(), main.repository.scratch);
    this.readers = { exportIgnore, outlines: new Outlines() };
    this.notice = memoize((message: string) => reporter.notice(message));
  }

  /** Finds what is wrong with the archives and the code, and is new since each package's last release. */
  async judge(shipment: Shipment): Promise<FileFinding[]> {
    const { settings, signal } = this.workspace;
    if (!isAnyRuleOn(settings)) return [];
    const skipped = new Map<string, Set<string>>();
    const skip = (error: unknown, what: string): [] => {
      signal.throwIfAborted();
      const cause = messageOf(error);
      skipped.set(cause, (skipped.get(cause) ?? new Set<string>()).add(what));
      return [];
    };
    const packages = new Map(
      await this.packagesIn(shipment).catch((error) => skip(error, 'the project')),
    );
    const check = async (now: Shipped): Promise<FileFinding[]> => {
      const candidate = await this.candidate(now, packages, shipment);
      return candidate ? applyRules(candidate, settings, skip) : [];
    };
    const results = [...packages].map(async ([now, each]) => ({
      folder: now.folder,
      findings: await check(now).catch((error) => skip(error, now.name || each.path)),
    }));
    const findings = withoutRepeats(await Promise.all(results));
    for (const [cause, what] of skipped)
      this.notice(`What ships is not fully checked (${listSome([...what])}). ${cause}`);
    return findings;
  }

  /** Each package that has a readable manifest. */
  private async packagesIn(shipment: Shipment): Promise<(readonly [Shipped, Package])[]> {
    const opened = shipment.project.packages.map(async (each) => {
      const { manifest, mirror } = each;
      if (!manifest || manifest.isBroken) return [];
      const { clone, inner: folder } = placeOf(this.workspace, each.folder);
      const place = { tree: await shipment.treeOf(clone), path: clone.path, folder, mirror };
      const shipped = await this.open(place, manifest.type);
      return shipped ? [[shipped, each] as const] : [];
    });
    return (await Promise.all(opened)).flat();
  }

  /** Undefined for a package that takes no step. */
  private async candidate(
    now: Shipped,
    packages: ReadonlyMap<Shipped, Package>,
    shipment: Shipment,
  ): Promise<Candidate | undefined> {
    const { workspace } = this;
    const { project, steps } = shipment;
    const packageOf = (shipped: Shipped): Package => packages.get(shipped) as Package;
    const step = releaseOf(packageOf(now), steps);
    if (!step || !isAffected(now, shipment)) return undefined;
    const last = step.last && (await workspace.past.lastOf(project, packageOf(now), step.last));
    const openIn = async (
      released: Released | undefined,
      shipped: Shipped,
    ): Promise<Shipped | undefined> =>
      this.open(await released?.find(packageOf(shipped)), shipped.type);
    // The manifest in the working directory need not be one of the listed packages.
    const rootIn = (tree: Tree): Promise<Shipped | undefined> =>
      this.open({ tree, path: '.', folder: project.directory, mirror: undefined }, 'composer');
    return {
      now,
      then: await openIn(last, now),
      last: step.last?.version,
      unbuiltThen: async () => {
        const commit = shipment.isOnDisk ? undefined : step.last?.builtOn;
        const source = commit && step.last && { ...step.last, commit };
        return source
          ? openIn(await workspace.past.lastOf(project, packageOf(now), source), now)
          : undefined;
      },
      next: step.next,
      lines: step.last?.lines ?? [],
      isInQuestion: (path) => shipment.touched?.has(joinPath(now.folder, path)) ?? true,
      siblings: [...packages.keys()].filter((other) => other !== now && other.type === now.type),
      siblingThen: (sibling) => openIn(last, sibling),
      root: await rootIn(await shipment.treeOf(workspace.main)),
      rootThen: async () => last && rootIn(await last.tree()),
      async releasesOf(sibling) {
        const all = await workspace.past.releasesOf(project, packageOf(sibling), 'origin');
        const past = all.map((each) => ({ ...each, open: () => openIn(each, sibling) }));
        return { past: past.reverse(), next: releaseOf(packageOf(sibling), steps)?.next };
      },
      isUnbuilt: (path) =>
        !shipment.isBuilt && isInCommitPaths(joinPath(now.folder, path), workspace),
      isOnDisk: (path) => !!shipment.isOnDisk && !!workspace.disk.kind(joinPath(now.folder, path)),
    };
  }

  private async open(
    place: PackagePlace | undefined,
    type: Ecosystem,
  ): Promise<Shipped | undefined> {
    if (!place) return undefined;
    const key = JSON.stringify([
      place.tree.id,
      place.path,
      place.folder,
      place.mirror?.exclude,
      type,
    ]);
    return this.opened(key, place, type);
  }

  private readonly opened = memoize((_: string, place: PackagePlace, type: Ecosystem) =>
    openPackage(place, type, this.readers),
  );
}
