import { UserError } from '../../errors.js';
import type { Clone, Connections } from '../../git/clone.js';
import { identityOf } from '../../git/remote/address.js';
import type { Mirror } from '../../project/project.js';
import type { TagNames } from '../../version/tag-names.js';
import { MirrorRemote } from './mirror-remote.js';

/** The mirrors that a run talks to. Each is opened once, however many steps look at it. */
export class MirrorRemotes {
  private readonly remotes = new Map<string, MirrorRemote>();

  constructor(
    private readonly connections: Connections,
    private readonly use: 'fetch' | 'push',
    private readonly tagNames: TagNames,
  ) {}

  /** `clone` holds the mirror's folder. */
  open(mirror: Mirror, clone: Clone): MirrorRemote {
    const remote = this.remotes.get(mirror.url) ?? this.create(mirror, clone);
    this.remotes.set(mirror.url, remote);
    return remote;
  }

  private create(mirror: Mirror, clone: Clone): MirrorRemote {
    const { credentials, network } = this.connections;
    const access = credentials.accessTo(mirror.url, 'mirror', clone.repository.config, this.use);
    if (clone.origin && identityOf(clone.origin.address) === identityOf(access.address)) {
      throw new UserError(
        `split-targets sends ${mirror.folder} to ${mirror.repository}, which is this repository's own origin. Name a separate repository.`,
      );
    }
    return new MirrorRemote(mirror, clone, access, network, this.use, this.tagNames);
  }
}
