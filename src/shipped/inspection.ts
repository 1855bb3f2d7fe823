import picomatch from 'picomatch';
import { once } from '../concurrency.js';
import { messageOf } from '../errors.js';
import type { Clone } from '../git/clone.js';
import { joinPath, within } from '../paths.js';
import type { LastRelease } from '../plan/facts.js';
import { releaseOf } from '../plan/plan.js';
import type { Sibling } from '../plan/sibling-constraints.js';
import type { Group, Package, Project } from '../project/project.js';
import { listSome } from '../text.js';
import type { FileProblem } from '../validate/problem.js';
import type { Version } from '../version/version.js';
import { allClones, placeOf, type Workspace } from '../workspace/workspace.js';
import { applyRules, isAnyRuleOn, withoutRepeats } from './apply-rules.js';
import type { Candidate } from './comparison.js';
import { PastReleases } from './past-releases.js';
import { openPackage, type Shipped, type Snapshot } from './shipped-package.js';
import { Snapshots } from './snapshots.js';

/** The step that one group is about to take. */
export interface Step {
  group: Group;
  /** Undefined before its first release. */
  last: LastRelease | undefined;
  /** Undefined where it is not known. */
  next: Version | undefined;
}

/** Gives the constraint that the release will write, where its edits have not been made yet. */
export type PlannedConstraint = (from: Package, to: Package) => string | undefined;

interface Intent {
  steps: readonly Step[];
  plannedConstraint?: PlannedConstraint;
}

/** What is to be judged. */
export interface Shipment {
  project: Project;
  /** The commit of each repository, by its path. Without it, the working copies are judged. */
  commits?: readonly { path: string; commit: string }[];
  /** Whether the `commit-paths` have been added. */
  isBuilt: boolean;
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

/** Judges a project's packages as they are about to ship. It remembers what it has read. */
export class Inspection {
  private readonly snapshots: Snapshots;
  private readonly noticed = new Set<string>();
  private readonly past: PastReleases;
  private readonly present: Map<Clone, () => Promise<Snapshot>>;

  constructor(
    private readonly workspace: Workspace,
    private readonly shipment: Shipment,
  ) {
    this.snapshots = new Snapshots(workspace);
    this.present = new Map(allClones(workspace).map((each) => [each, once(() => this.open(each))]));
    this.past = new PastReleases(workspace, shipment.project, this.snapshots, this.presentOf);
  }

  /** Finds what is wrong with the archives and the code, and is new since each package's last release. */
  async findProblems(intent: Intent): Promise<FileProblem[]> {
    const { settings, signal } = this.workspace;
    if (!isAnyRuleOn(settings)) return [];
    const skipped = new Map<string, Set<string>>();
    const skip = (error: unknown, what: string): [] => {
      signal.throwIfAborted();
      const cause = messageOf(error);
      skipped.set(cause, (skipped.get(cause) ?? new Set<string>()).add(what));
      return [];
    };
    const check = async (now: Shipped, each: Sibling): Promise<FileProblem[]> => {
      const step = releaseOf(each, intent.steps);
      return step ? applyRules(await this.candidate(now, each, step, intent), settings, skip) : [];
    };
    const packages = await this.packages().catch((error) => skip(error, 'the project'));
    const results = [...packages].map(async ([now, each]) => ({
      folder: now.folder,
      problems: await check(now, each).catch((error) => skip(error, now.name || each.path)),
    }));
    const problems = withoutRepeats(await Promise.all(results));
    for (const [cause, what] of skipped) {
      const notice = `What ships is not fully checked (${listSome([...what])}). ${cause}`;
      if (!this.noticed.has(notice)) this.workspace.reporter.notice(notice);
      this.noticed.add(notice);
    }
    return problems;
  }

  /** Each package that has a readable manifest. */
  private readonly packages = once(async () => {
    const opened = this.shipment.project.packages.map(async (each) => {
      const { manifest, mirror } = each;
      if (!manifest || manifest.isBroken) return [];
      const { clone, inner: folder } = placeOf(this.workspace, each.folder);
      const placement = { type: manifest.type, folder, mirror };
      const shipped = await openPackage(await this.presentOf(clone), placement);
      return shipped ? [[shipped, each as Sibling] as const] : [];
    });
    return new Map((await Promise.all(opened)).flat());
  });

  private async candidate(
    now: Shipped,
    each: Sibling,
    { last, next }: Step,
    intent: Intent,
  ): Promise<Candidate> {
    const { workspace, shipment, past } = this;
    const packages = await this.packages();
    const commit = last && (await past.lastOf(each, last));
    return {
      now,
      then: await commit?.find(each),
      last: last?.version,
      next,
      siblings: [...packages.keys()].filter((other) => other !== now && other.type === now.type),
      async siblingThen(sibling) {
        const other = packages.get(sibling);
        return other && commit?.find(other);
      },
      root: await this.root(),
      rootThen: async () => commit && this.rootIn(commit.snapshot),
      async releasesOf(sibling) {
        const other = packages.get(sibling);
        if (!other) return { past: [], next: undefined };
        return { past: await past.allOf(other), next: releaseOf(other, intent.steps)?.next };
      },
      plannedConstraint(sibling) {
        const other = packages.get(sibling);
        return other && intent.plannedConstraint?.(each, other);
      },
      isUnbuilt: (path) =>
        !shipment.isBuilt && isInCommitPaths(joinPath(now.folder, path), workspace),
      isOnDisk: (path) => !shipment.commits && !!workspace.disk.kind(joinPath(now.folder, path)),
    };
  }

  private readonly presentOf = (clone: Clone): Promise<Snapshot> =>
    this.present.get(clone)?.() ?? this.open(clone);

  private readonly root = once(async () => this.rootIn(await this.presentOf(this.workspace.main)));

  /** The manifest in the working directory, which need not be one of the listed packages. */
  private rootIn(snapshot: Snapshot): Promise<Shipped | undefined> {
    const folder = this.shipment.project.directory;
    return openPackage(snapshot, { type: 'composer', folder, mirror: undefined });
  }

  private open(clone: Clone): Promise<Snapshot> {
    const { commits } = this.shipment;
    if (!commits) return this.snapshots.ofWorkingCopy(clone);
    const commit = commits.find(({ path }) => path === clone.path)?.commit;
    return this.snapshots.at(clone, commit ?? clone.repository.head);
  }
}
