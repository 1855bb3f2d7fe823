import { objectId } from '../../objects/formats.js';
import { readPack, type PackedObject } from '../../objects/pack.js';
import type { ProcessOptions } from '../../process/git.js';
import { parseRefs, valueOf, type RefIds, type Refs, type RefUpdate } from '../../refs.js';
import { RemoteError, STALLED, type RemoteIdentity } from '../remote-error.js';
import { DELIMITER, FLUSH, packet, readPackets, splitBands, textOf } from './packets.js';
import { request, Stalled, type Reply } from './request.js';

/** Some hosts speak git's protocol only to a client whose name starts like this. */
const USER_AGENT = 'git/2.31.0 (composer-release)';
const NO_OBJECT = '0'.repeat(40);

export interface FetchRequest {
  wants: readonly string[];
  depth?: number;
  filter?: string;
}

/**
 * git's HTTP protocol without git's processes, as gitprotocol-v2(5) and gitprotocol-pack(5) describe
 * it. It acts on a whole answer in that protocol, on a stall, and on a request to wait. Anything else
 * is for git to decide: the method returns undefined, and so does every call after that.
 */
export class SmartHttp {
  /** What the server said in the reply that was left to git, which does not always show that. */
  unheard = '';
  /** What the server can do on a push, once `listForPush` has asked. */
  private capabilities: string[] = [];
  private isLeftToGit = false;

  constructor(
    private readonly url: string,
    private readonly authorization: string | undefined,
    private readonly identity: RemoteIdentity,
    private readonly limits: ProcessOptions,
  ) {}

  get isUsable(): boolean {
    return !this.isLeftToGit;
  }

  /** Whether the server that `listForPush` asked has atomic pushes. */
  get isAtomic(): boolean {
    return this.capabilities.includes('atomic');
  }

  /** Lists the branches and tags, as only someone who may push can. */
  async listForPush(): Promise<RefIds | undefined> {
    const packets = await this.read('info/refs?service=git-receive-pack');
    const [refs = '', capabilities = '', more = ''] =
      packets
        ?.map(textOf)
        .join('\n')
        .split(/\0(.*)/) ?? [];
    this.capabilities = capabilities.split(' ');
    const isUsual =
      ['report-status', 'side-band-64k'].every((each) => this.capabilities.includes(each)) &&
      !this.capabilities.includes('object-format=sha256');
    return isUsual ? parseRefs(refs + more) : this.leaveToGit();
  }

  async listRefs(): Promise<Refs | undefined> {
    const prefixes = ['HEAD', 'refs/heads/', 'refs/tags/'].map((each) => `ref-prefix ${each}`);
    const lines = (await this.command('ls-refs', ['symrefs', 'peel', ...prefixes]))?.map(textOf);
    // A server that knows only the old protocol takes the request for something else.
    if (!lines?.every((line) => /^[0-9a-f]{40} \S/.test(line))) return this.leaveToGit();
    const asListedByGit = lines
      .join('\n')
      .replace(/^\w+ HEAD symref-target:(\S+).*/m, 'ref: $1\tHEAD')
      .replace(/ symref-target:\S+/g, '')
      .replace(/^(\w+) (\S+) peeled:(\w+)/gm, '$1 $2\n$3 $2^{}');
    return parseRefs(asListedByGit);
  }

  /** Fetches objects by id. It offers none of its own, so the server learns nothing of the source. */
  async fetch({ wants, depth, filter }: FetchRequest): Promise<PackedObject[] | undefined> {
    const packets = await this.command('fetch', [
      'no-progress',
      'ofs-delta',
      ...[...new Set(wants)].map((id) => `want ${id}`),
      ...(depth === undefined ? [] : [`deepen ${depth}`]),
      ...(filter === undefined ? [] : [`filter ${filter}`]),
      'done',
    ]);
    const start = packets?.findIndex((each) => textOf(each) === 'packfile') ?? -1;
    const objects = start < 0 ? [] : readPack(splitBands(packets?.slice(start + 1) ?? []).data);
    const sent = new Set(objects?.map(({ type, content }) => objectId('sha1', type, content)));
    return wants.every((id) => sent.has(id)) ? objects : this.leaveToGit();
  }

  /**
   * Sets the refs atomically, provided that they still are as `listed`, and returns what the server
   * said. The caller checks for a fast-forward. git may repeat a push that has landed, to no effect.
   */
  async push(
    updates: readonly RefUpdate[],
    listed: RefIds,
    pack: Buffer,
  ): Promise<string | undefined> {
    const commands = updates.map(({ ref, id }, index) => {
      const capabilities = index === 0 ? '\0 report-status side-band-64k atomic' : '';
      return packet(`${valueOf(listed, ref) ?? NO_OBJECT} ${id} ${ref}${capabilities}`);
    });
    const body = Buffer.concat([Buffer.from(commands.join('') + FLUSH), pack]);
    const { data, said } = splitBands((await this.read('git-receive-pack', body)) ?? []);
    const [unpacked, ...report] = readPackets(data)?.map(textOf) ?? [];
    const refused = report.flatMap((line) => {
      const [, ref, reason] = /^ng (\S+) (.*)/.exec(line) ?? [];
      return ref === undefined ? [] : `[remote rejected] ${ref} (${reason})`;
    });
    const words = quoted(unpacked?.match(/^unpack (?!ok$)/) ? `${said}\n${unpacked}` : said);
    if (refused.length > 0) throw new RemoteError(this.identity, [words, ...refused].join('\n'));
    const isAccepted =
      unpacked === 'unpack ok' && updates.every(({ ref }) => report.includes(`ok ${ref}`));
    return isAccepted ? words : this.leaveToGit(words);
  }

  private command(name: string, args: readonly string[]): Promise<Buffer[] | undefined> {
    const body = packet(`command=${name}`) + DELIMITER + args.map(packet).join('') + FLUSH;
    return this.read('git-upload-pack', Buffer.from(body));
  }

  /** The packets of a reply. Failures are put in git's words, which their causes are told from. */
  private async read(path: string, body?: Buffer): Promise<Buffer[] | undefined> {
    if (this.isLeftToGit) return undefined;
    const reply = await this.send(path, body).catch((error: unknown) => {
      this.limits.signal?.throwIfAborted();
      if (error instanceof Stalled) throw new RemoteError(this.identity, STALLED);
    });
    if (!reply) return this.leaveToGit();
    const { status, type, retryAfter } = reply;
    if (status === 200 && type.startsWith('application/x-git-'))
      return readPackets(reply.body) ?? this.leaveToGit();

    const said = /^(text\/plain|application\/json)/.test(type) ? quoted(reply.body.toString()) : '';
    const asksToWait = status === 429 || (status === 503 && retryAfter !== undefined);
    if (!asksToWait) return this.leaveToGit(said);
    const lines = [said, `The requested URL returned error: ${status}`];
    if (retryAfter !== undefined) lines.push(`Retry-After: ${retryAfter}`);
    throw new RemoteError(this.identity, lines.join('\n'));
  }

  private send(path: string, body: Buffer | undefined): Promise<Reply> {
    const headers = {
      'user-agent': USER_AGENT,
      'cache-control': 'no-cache',
      ...(this.authorization && { authorization: this.authorization }),
      ...(path === 'git-upload-pack' && { 'git-protocol': 'version=2' }),
      ...(body && {
        'content-type': `application/x-${path}-request`,
        accept: `application/x-${path}-result`,
      }),
    };
    return request(`${this.url.replace(/\/+$/, '')}/${path}`, { headers, body }, this.limits);
  }

  private leaveToGit(said = ''): undefined {
    this.isLeftToGit = true;
    this.unheard ||= said;
    return undefined;
  }
}

function quoted(said: string): string {
  return said.replace(/^(?=.)/gm, 'remote: ');
}
