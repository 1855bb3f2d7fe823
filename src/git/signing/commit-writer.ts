import { messageOf, UserError } from '../../errors.js';
import { serializeCommit } from '../objects/formats.js';
import { ACTIONS_BOT, parseIdentity, type Identity } from './identity.js';
import type { ObjectStore } from '../objects/object-store.js';
import { tagRef } from '../refs.js';
import type { GitRepository } from '../repository.js';
import type { SigningKey } from './signing.js';

interface Written {
  message: string;
  /** Seconds since the epoch. */
  time: number;
}

/** Writes commits and tags in one name, signed by `signing-key` or as git's own config asks. */
export class CommitWriter {
  readonly identity: Identity;

  constructor(
    private readonly repository: GitRepository,
    chosen: Identity | undefined,
    private readonly key: SigningKey | undefined,
    /** Nothing that it writes is published, so no key is asked for. */
    private readonly isForReport = false,
  ) {
    const { config, git } = repository;
    const name = git.env.GIT_AUTHOR_NAME ?? config.get('user.name') ?? '';
    const email = git.env.GIT_AUTHOR_EMAIL ?? config.get('user.email') ?? '';
    this.identity =
      chosen ??
      parseIdentity(key?.owner ?? '') ??
      parseIdentity(`${name} <${email}>`) ??
      ACTIONS_BOT;
  }

  async commit(
    objects: ObjectStore,
    commit: Written & { tree: string; parents: readonly string[] },
  ): Promise<string> {
    if (this.signs('commit.gpgsign')) {
      const parents = commit.parents.flatMap((parent) => ['-p', parent]);
      return this.sign(objects, commit, ['commit-tree', '-S', ...parents, commit.tree]);
    }
    const person = this.signature(commit.time);
    const content = serializeCommit({ ...commit, author: person, committer: person });
    return objects.write('commit', Buffer.from(content));
  }

  /** Returns the id of the tag object; no ref is created. */
  async tag(
    objects: ObjectStore,
    tag: Written & { name: string; commit: string },
  ): Promise<string> {
    const { name, commit, message, time } = tag;
    if (this.signs('tag.gpgsign')) {
      const create = ['tag', '--sign', '--cleanup=verbatim', '--file=-', '--', name, commit];
      return this.sign(objects, tag, create, ['rev-parse', tagRef(name)]);
    }
    const header = `object ${commit}\ntype commit\ntag ${name}\ntagger ${this.signature(time)}`;
    return objects.write('tag', Buffer.from(`${header}\n\n${message}`));
  }

  private signs(setting: string): boolean {
    return !this.isForReport && (this.key !== undefined || this.repository.config.isOn(setting));
  }

  private signature(time: number): string {
    return `${this.identity.name} <${this.identity.email}> ${time} +0000`;
  }

  /** Runs the commands in a private git directory and returns the id that the last one prints. */
  private async sign(
    objects: ObjectStore,
    what: Written,
    ...commands: string[][]
  ): Promise<string> {
    await objects.flush();
    const person = ['AUTHOR', 'COMMITTER'].flatMap((role): [string, string][] => [
      [`GIT_${role}_NAME`, this.identity.name],
      [`GIT_${role}_EMAIL`, this.identity.email],
      [`GIT_${role}_DATE`, `@${what.time} +0000`],
    ]);
    const git = objects
      .privateGit()
      .with({ ...Object.fromEntries(person), ...this.key?.variables }, this.key?.config);
    let printed = '';
    try {
      for (const args of commands) printed = (await git.pipe(args, what.message)).toString();
    } catch (error) {
      const settings = this.key ? 'signing-key and signing-passphrase' : "git's user.signingKey";
      throw new UserError(`Signing failed. Check ${settings}. ${messageOf(error)}`);
    }
    return printed.trim();
  }
}
