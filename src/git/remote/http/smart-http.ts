import { messageOf } from '../../../errors.js';
import { readPack, type PackedObject } from '../../objects/pack.js';
import type { ProcessOptions } from '../../process/git.js';
import { parseRefs, valueOf, type RefIds, type Refs, type RefUpdate } from '../../refs.js';
import { RemoteError, type RemoteIdentity } from '../remote-error.js';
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
 * it. A method returns undefined where git has to take over, and so does every call after that.
 */
export class SmartHttp {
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
    const objects = packets && start >= 0 && readPack(splitBands(packets.slice(start + 1)).data);
    return objects || this.leaveToGit();
  }

  /** Sets the refs atomically, provided that they still are as `listed`. The caller checks for a fast-forward. */
  async push(
    updates: readonly RefUpdate[],
    listed: RefIds,
    pack: Buffer,
  ): Promise<true | undefined> {
    const commands = updates.map(({ ref, id }, index) => {
      const capabilities = index === 0 ? '\0 report-status side-band-64k atomic' : '';
      return packet(`${valueOf(listed, ref) ?? NO_OBJECT} ${id} ${ref}${capabilities}`);
    });
    const body = Buffer.concat([Buffer.from(commands.join('') + FLUSH), pack]);
    // The push may have landed, so a lost connection is a failure and is not left to git.
    const reply = await this.send('git-receive-pack', body).catch((error: unknown) => {
      throw this.lostConnection(error);
    });
    if (reply.status < 500 && this.isForGit(reply)) return this.leaveToGit();
    if (reply.status !== 200) throw this.refusal(reply);

    const { data, said } = splitBands(readPackets(reply.body) ?? []);
    const report = readPackets(data)?.map(textOf) ?? [];
    if (updates.every(({ ref }) => report.includes(`ok ${ref}`))) return true;
    const refused = report.flatMap((line) => {
      const [, ref, reason] = /^ng (\S+) (.*)/.exec(line) ?? [];
      return ref === undefined ? [] : `[remote rejected] ${ref} (${reason})`;
    });
    const verdict = refused.length > 0 ? refused : ['The server failed to report status.'];
    throw new RemoteError(this.identity, [quoted(said), ...verdict].join('\n'));
  }

  private command(name: string, args: readonly string[]): Promise<Buffer[] | undefined> {
    const body = packet(`command=${name}`) + DELIMITER + args.map(packet).join('') + FLUSH;
    return this.read('git-upload-pack', Buffer.from(body));
  }

  /** A request that changes nothing, so that git may repeat it where it fails in an unusual way. */
  private async read(path: string, body?: Buffer): Promise<Buffer[] | undefined> {
    if (this.isLeftToGit) return undefined;
    const reply = await this.send(path, body).catch((error: unknown) => {
      if (error instanceof Stalled || this.limits.signal?.aborted) throw this.lostConnection(error);
    });
    if (!reply || this.isForGit(reply)) return this.leaveToGit();
    if (reply.status !== 200) throw this.refusal(reply);
    return readPackets(reply.body) ?? this.leaveToGit();
  }

  /** Anything but an answer in git's protocol, or a refusal of the token, is git's to deal with. */
  private isForGit({ status, type }: Reply): boolean {
    if (status === 200) return !type.startsWith('application/x-git-');
    return this.authorization === undefined || ![401, 403, 404].includes(status);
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

  private leaveToGit(): undefined {
    this.isLeftToGit = true;
    return undefined;
  }

  // Both failures are put in git's words, which their causes are told from.

  private refusal({ status, type, body }: Reply): RemoteError {
    const said = type.startsWith('text/plain') ? quoted(body.toString()) : '';
    return new RemoteError(this.identity, `${said}\nThe requested URL returned error: ${status}`);
  }

  private lostConnection(error: unknown): RemoteError {
    this.limits.signal?.throwIfAborted();
    const output =
      error instanceof Stalled
        ? 'The server stopped responding.'
        : `The connection was closed: ${messageOf(error)}`;
    return new RemoteError(this.identity, output);
  }
}

function quoted(said: string): string {
  return said.replace(/^(?=.)/gm, 'remote: ');
}
