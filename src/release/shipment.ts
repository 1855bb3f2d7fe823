import { attemptEach } from '../concurrency.js';
import { throwTogether } from '../errors.js';
import type { Clone } from '../git/clone.js';
import type { PackageResult, SiblingResult, SplitResult } from '../result.js';
import { MirrorSet, type MirrorRequest } from '../split/mirror-set.js';
import type { MirrorTarget } from '../split/target.js';
import { PLAIN_TAGS } from '../version/tag-names.js';
import type { Version } from '../version/version.js';
import { describePackage, type Package, type Project } from './project.js';
import { allClones, locateIn, type Session } from './session.js';

/** One repository's share of a release. */
export interface Part {
  clone: Clone;
  /** The commit that the release is made from, and the one that gets the tag. */
  source: string;
  commit: string;
  branch: string | undefined;
  /** False where only the tag is pushed, because the branch has moved on. */
  movesBranch: boolean;
  /** Undefined for a branch split, and for a sibling with only unversioned packages. */
  tag: string | undefined;
  isForeignTag?: boolean;
  /** Whether its origin has the tag. */
  isPublished: boolean;
  mirrors: MirrorSet;
  sibling?: SiblingResult;
  failure?: unknown;
}

export interface Item {
  package: Package;
  part: Part;
  result: PackageResult;
}

/** One request per split folder, although a folder can hold two packages. */
export function mirrorRequests(
  session: Session,
  clone: Clone,
  packages: readonly Package[],
): Map<MirrorTarget, MirrorRequest> {
  const requests = new Map<MirrorTarget, MirrorRequest>();
  for (const { mirror: target, folder, versioned } of packages) {
    const place = locateIn(session, folder);
    if (!target || place?.clone !== clone) continue;
    const result: SplitResult = {
      repository: target.repository,
      mode: target.mode,
      commit: null,
      status: 'skipped',
    };
    requests.set(target, { folder: place.inner, target, isTagged: versioned, result });
  }
  return requests;
}

/** All that one run publishes: each repository, starting at its HEAD, with its mirrors. */
export class Shipment {
  readonly parts: Part[] = [];
  readonly items: Item[] = [];

  constructor(
    private readonly session: Session,
    { packages }: Pick<Project, 'packages'>,
    version: Version | undefined,
  ) {
    for (const clone of allClones(session)) {
      const { head } = clone.repository;
      const requests = mirrorRequests(session, clone, packages);
      const part: Part = {
        clone,
        source: head,
        commit: head,
        branch: clone === session.main ? session.branch : clone.repository.branch,
        movesBranch: true,
        tag: undefined,
        isPublished: false,
        mirrors: new MirrorSet(
          [...requests.values()],
          clone,
          session.authorFor(clone),
          session.connections,
        ),
      };
      this.parts.push(part);
      for (const each of packages.filter(
        ({ folder }) => locateIn(session, folder)?.clone === clone,
      )) {
        const split = each.mirror && requests.get(each.mirror)?.result;
        this.items.push({
          package: each,
          part,
          result: { ...describePackage(each, version?.text), split },
        });
      }
    }
    session.result.packages = this.items.map(({ result }) => result);
  }

  get main(): Part {
    return this.parts[0] as Part;
  }

  /** The repositories that still need their tag. */
  get unpublished(): Part[] {
    return this.parts.filter(
      ({ tag, isPublished, failure }) => tag !== undefined && !isPublished && !failure,
    );
  }

  get failures(): unknown[] {
    return this.parts.flatMap(({ failure, mirrors }) => [
      ...(failure ? [failure] : []),
      ...mirrors.failures,
    ]);
  }

  /** Names the tag in every repository. A sibling keeps its own habit. */
  async nameTags(tag: string, version: Version): Promise<void> {
    this.main.tag = tag;
    for (const part of this.parts.slice(1)) {
      const items = this.items.filter((item) => item.part === part);
      if (!items.some((item) => item.package.versioned)) continue;
      const { tags } = await part.clone.refs();
      const model =
        PLAIN_TAGS.versionTags(tags.keys())[0]?.name ?? this.session.tagNames.withoutPrefix(tag);
      part.tag = PLAIN_TAGS.findEqual(tags.keys(), version) ?? PLAIN_TAGS.nameFor(version, model);
      part.sibling = {
        repository: part.clone.originAddress?.url ?? '',
        tag: part.tag,
        sha: null,
        status: 'skipped',
      };
      for (const { result } of items) result.sibling = part.sibling;
    }
  }

  /** Runs the work for the repositories that have not failed yet; those that fail drop out. */
  async forEach(parts: readonly Part[], work: (part: Part) => Promise<unknown>): Promise<void> {
    for (const [part, failure] of await attemptEach(
      parts.filter((each) => !each.failure),
      work,
    )) {
      part.failure = failure;
      if (part.sibling) part.sibling.status = 'failed';
    }
    this.session.signal.throwIfAborted();
  }

  /** Contacts every remote at once, and asks for push access wherever something is to be pushed. */
  async connect(): Promise<void> {
    await Promise.all([
      this.forEach(this.unpublished, ({ clone }) =>
        clone.requireOrigin().checkPushAccess(clone.repository.head),
      ),
      ...this.parts.map(({ mirrors }) => mirrors.connect()),
    ]);
  }

  /** Checks every remote against the commits, and reports all failures together. */
  async check(
    checkRepository: (part: Part) => Promise<void> = () => Promise.resolve(),
  ): Promise<void> {
    const { reporter } = this.session;
    await reporter.group('Check the remotes', async () => {
      await this.connect();
      await this.forEach(this.unpublished, checkRepository);
      await this.prepareMirrors();
      if (this.failures.length === 0) reporter.info('Every remote is ready.');
    });
    if (this.failures.length > 0) this.abandon();
    throwTogether(this.failures);
  }

  async prepareMirrors(): Promise<void> {
    const { main } = this;
    const tag = main.tag && this.session.tagNames.withoutPrefix(main.tag);
    for (const { mirrors, commit, branch, isForeignTag, failure } of this.parts) {
      if (!failure) await mirrors.prepare({ commit, branch, tag, isForeignTag });
    }
  }

  /** After a refusal nothing is planned any more. */
  abandon(): void {
    for (const { split, sibling } of this.items.map(({ result }) => result)) {
      for (const each of [split, sibling]) if (each?.status === 'planned') each.status = 'skipped';
    }
  }
}
