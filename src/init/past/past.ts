import type { Files } from '../../files.js';
import type { JsonObject } from '../../manifest/json.js';
import { commitOnBranch } from '../../past/tags.js';
import type { Group, Project } from '../../project/project.js';
import type { Version } from '../../version/version.js';
import type { Workspace } from '../../workspace/workspace.js';
import { projectWith } from '../configured.js';
import { readMirrorHistories, type MirrorHistory } from './mirror-histories.js';
import type { MovedNumber } from './moved-numbers.js';
import type { Remotes } from './remotes.js';
import {
  readGroupTags,
  readMovedNumbers,
  readSeries,
  type GroupTags,
  type Series,
} from './series.js';

/** The files soon after a release, which show how development went on. */
export interface Aftermath {
  version: Version;
  /** The release after it, if there is one yet. */
  next: Version | undefined;
  /** Of the next few commits, the oldest first, by their paths from the repository root. */
  commits: Files[];
}

const RELEASES_FOLLOWED = 3;
const COMMITS_AFTER_A_TAG = 3;

/** Reads what a project's releases did, from origin and the mirrors. */
export class PastReleases {
  constructor(
    private readonly workspace: Workspace,
    private readonly remotes: Remotes,
  ) {}

  /** The working directory, from the repository root. */
  get directory(): string {
    return this.workspace.layout.directory;
  }

  async tagNames(): Promise<string[]> {
    return [...(await this.workspace.main.refs()).tags.keys()];
  }

  /** The project that a config describes today, after the release `last`; undefined if the config is refused. */
  projectWith(config: JsonObject, last?: Version): Promise<Project | undefined> {
    return projectWith(
      this.workspace,
      config,
      ({ normalized }, group) => group === undefined && normalized === last?.normalized,
    );
  }

  async releasesOf(
    group: Pick<Group, 'name' | 'tagPrefix'>,
  ): Promise<Series & { tags: GroupTags }> {
    const tags = await readGroupTags(this.workspace, { ...group, packages: [], versionFiles: [] });
    return { ...(await readSeries(this.workspace, tags)), tags };
  }

  async movedNumbers({ releases }: Series): Promise<MovedNumber[]> {
    const moved: MovedNumber[][] = [];
    for (const release of releases) {
      moved.push(await readMovedNumbers(this.workspace, release));
      this.workspace.reporter.progress('Comparing releases', moved.length, releases.length);
    }
    return moved.flat();
  }

  /** The histories of those mirrors of a config that can be reached and have releases. */
  async mirrorHistories(config: JsonObject, origin: GroupTags): Promise<MirrorHistory[]> {
    const mirrors = (await this.projectWith(config))?.mirrors ?? [];
    const { reached } = await this.remotes.askMirrors(this.workspace, mirrors);
    return readMirrorHistories(this.workspace, reached, origin);
  }

  /** What followed each of the last releases, the newest first. */
  async aftermaths({ releases }: Series): Promise<Aftermath[]> {
    const { main } = this.workspace;
    const followed = releases.slice(0, RELEASES_FOLLOWED);
    return Promise.all(
      followed.map(async ({ tag }, index) => {
        const next = followed[index - 1]?.tag;
        const range = `${commitOnBranch(tag)}..${next?.commit ?? main.repository.head}`;
        const order = ['--ancestry-path', '--date-order', '--reverse'];
        const later = await main.git.lines(['rev-list', ...order, range, '--']);
        const commits = later
          .filter((id) => id !== next?.commit)
          .slice(0, COMMITS_AFTER_A_TAG)
          .map((id) => main.filesAt(id));
        return { version: tag.version, next: next?.version, commits: await Promise.all(commits) };
      }),
    );
  }
}
