import { attemptEach } from '../concurrency.js';
import { messageOf, UserError } from '../errors.js';
import { identityOf, type Address } from '../git/address.js';
import type { Author } from '../git/author.js';
import type { Clone, Connections } from '../git/clone.js';
import { localGitDirectory } from '../git/local-remote.js';
import { lostRace } from '../git/remote-error.js';
import type { SplitResult } from '../result.js';
import { shortId } from '../text.js';
import { Mirror } from './mirror.js';
import { findTag, prepareUpdate } from './prepare.js';
import { SplitSource, type Publication, type SourceTools } from './source.js';
import type { MirrorTarget, SplitFolder } from './target.js';
import type { MirrorUpdate } from './update.js';

export interface MirrorRequest {
  folder: string;
  target: MirrorTarget;
  isTagged: boolean;
  /** Kept current, so that it is right whenever the run ends. */
  result: SplitResult;
}

interface Member extends MirrorRequest {
  split: SplitFolder;
  mirror: Mirror;
  update?: MirrorUpdate;
  failure?: unknown;
}

const MOST_RACES = 4;

/** The mirrors of one repository. A mirror that fails drops out, and the others go on. */
export class MirrorSet {
  private readonly members: Member[];
  private readonly tools: SourceTools;
  private publication: Publication | undefined;

  constructor(
    requests: readonly MirrorRequest[],
    clone: Clone,
    author: Author,
    connections: Connections,
  ) {
    const { repository } = clone;
    const reachable = requests.map((request) => ({
      ...request,
      access: connections.credentials.accessTo(
        request.target.url,
        'mirror',
        repository.config,
        'push',
      ),
    }));
    const objects = repository.newOverlayStore(
      reachable.flatMap(({ access }) => localGitDirectory(access.address) ?? []),
    );
    this.tools = { clone, objects, author, network: connections.network };
    this.members = reachable.map((request) => ({
      ...request,
      split: { folder: request.folder, exclude: request.target.exclude },
      mirror: new Mirror(request.target, clone, objects, request.access, connections.network),
    }));
    const origin = clone.origin && identityOf(clone.origin.address);
    const itself = this.members.find(({ mirror }) => identityOf(mirror.remote.address) === origin);
    if (itself) {
      throw new UserError(
        `split-targets sends ${itself.folder} to ${itself.target.repository}, which is this repository's own origin. Name a separate repository.`,
      );
    }
  }

  get failures(): unknown[] {
    return this.members.flatMap(({ failure }) => (failure === undefined ? [] : [failure]));
  }

  /** Reads every mirror's refs and asks for push access. */
  connect(): Promise<void> {
    return this.forEach(({ mirror }) => mirror.connect());
  }

  /** Where a mirror is, and its name for the published tag if it gets one. */
  whereIs(target: MirrorTarget): { address: Address | undefined; tag: string | undefined } {
    const member = this.members.find((each) => each.target === target);
    const tag = member?.isTagged ? this.publication?.tag : undefined;
    return {
      address: member?.mirror.remote.address,
      tag: (member && findTag(member.mirror, tag)) ?? tag,
    };
  }

  /** The mirrors that should have this tag but do not. */
  lacking(tag: string): MirrorRequest[] {
    return this.healthy().filter(({ isTagged, mirror }) => isTagged && !findTag(mirror, tag));
  }

  async prepare(publication: Publication): Promise<void> {
    this.publication = publication;
    const source = this.sourceFor(publication, this.healthy());
    await this.forEach((member) => this.prepareOne(member, source));
    await this.tools.objects.flush();
  }

  /** Says what each mirror would get. */
  describe(): void {
    for (const member of this.healthy()) this.report(member, 'would get');
  }

  async push(): Promise<void> {
    const total = this.healthy().length;
    let done = 0;
    await this.forEach(async (member) => {
      try {
        await this.pushOne(member);
      } finally {
        this.tools.network.reporter.progress('Publishing mirrors', ++done, total);
      }
    });
  }

  private async pushOne(member: Member): Promise<void> {
    for (let races = 0; member.update?.refs.length; races++) {
      try {
        await member.mirror.push(member.update);
        member.result.status = 'pushed';
        break;
      } catch (error) {
        if (!lostRace(error) || races === MOST_RACES || !this.publication) throw error;
        // Another run got there first: look again, and add whatever is still missing.
        await member.mirror.refresh();
        await this.prepareOne(member, this.sourceFor(this.publication, [member]));
        await this.tools.objects.flush();
      }
    }
    this.report(member, 'got');
  }

  private async prepareOne(member: Member, source: SplitSource): Promise<void> {
    const update = await prepareUpdate(source, member.split, member.mirror, member.isTagged);
    const isPassedOver =
      update.heldBack !== undefined && !(member.isTagged && source.publication.tag);
    member.update = update;
    member.result.mode = update.mode;
    member.result.commit = update.commit;
    member.result.status =
      update.refs.length > 0 ? 'planned' : isPassedOver ? 'skipped' : 'up-to-date';
  }

  private report({ mirror, update }: Member, verb: string): void {
    if (!update) return;
    const { reporter } = this.tools.network;
    const { label } = mirror.remote;
    const names = update.refs.map(({ ref }) => ref.replace(/^refs\/\w+\//, '')).join(' and ');
    if (update.warning !== undefined) reporter.warning(update.warning);
    if (update.heldBack !== undefined)
      reporter.notice(`${label} keeps its branch: ${update.heldBack}.`);
    if (names)
      reporter.info(`${label} ${verb} ${names} at ${shortId(update.commit)} (${update.mode}).`);
    else if (update.heldBack === undefined) reporter.info(`${label} is up to date.`);
  }

  private sourceFor(publication: Publication, members: readonly Member[]): SplitSource {
    const splits = (list: readonly Member[]): SplitFolder[] => list.map(({ split }) => split);
    const withHistory = members.filter(({ target }) => target.mode !== 'snapshot');
    return new SplitSource(this.tools, publication, splits(members), splits(withHistory));
  }

  private healthy(): Member[] {
    return this.members.filter(({ failure }) => failure === undefined);
  }

  private async forEach(work: (member: Member) => Promise<void>): Promise<void> {
    for (const [member, failure] of await attemptEach(this.healthy(), work)) {
      const isNamed =
        !(failure instanceof UserError) || failure.message.includes(member.target.repository);
      member.failure = isNamed
        ? failure
        : new UserError(`${member.mirror.remote.label}: ${messageOf(failure)}`);
      member.result.status = 'failed';
    }
    this.tools.network.signal.throwIfAborted();
  }
}
