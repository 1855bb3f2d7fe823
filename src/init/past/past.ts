import { mapEach } from '../../concurrency.js';
import { openMirror } from '../../context/repositories.js';
import { unlessRefused, UserError } from '../../errors.js';
import type { Files } from '../../files.js';
import { tryReadObject, type JsonObject } from '../../manifest/json.js';
import { commitOnBranch } from '../../past/tags.js';
import type { IsLast } from '../../project/discover.js';
import type { Project } from '../../project/project.js';
import type { Version } from '../../version/version.js';
import type { Workspace } from '../../workspace/workspace.js';
import { tryConfig } from '../configured.js';
import { readMirrorHistory, type MirrorHistory } from './mirror-histories.js';
import type { MirrorAnswers, Remotes } from './remotes.js';
import { isStable, readGroupTags, readSeries, type GroupTags, type Series } from './series.js';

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
  async projectWith(config: JsonObject, last?: Version): Promise<Project | undefined> {
    const isLast: IsLast = ({ normalized }, group) => !group && normalized === last?.normalized;
    const project = await tryConfig(this.workspace, config, isLast);
    return project instanceof UserError ? undefined : project;
  }

  async releasesOf(tagPrefix: string | undefined, name?: string): Promise<Series> {
    const group = { name, tagPrefix, packages: [], versionFiles: [] };
    return readSeries(this.workspace, await readGroupTags(this.workspace, group));
  }

  async askMirrors(config: JsonObject): Promise<MirrorAnswers> {
    return this.remotes.askMirrors(this.workspace, (await this.projectWith(config))?.mirrors ?? []);
  }

  /** The histories of those mirrors of a config that can be reached and have releases. */
  async mirrorHistories(config: JsonObject, origin: GroupTags): Promise<MirrorHistory[]> {
    const histories = await mapEach((await this.askMirrors(config)).reached, (mirror) =>
      unlessRefused(() => readMirrorHistory(this.workspace, mirror, origin)),
    );
    return histories.flatMap((each) => (!each || each instanceof UserError ? [] : each));
  }

  /** Whether a repository holds a folder's package, going by the name in its composer.json. */
  async isMirrorOf(folder: string, name: string, repository: string): Promise<boolean> {
    const [mirror] = (await this.askMirrors({ 'split-targets': { [folder]: repository } })).reached;
    if (!mirror) return false;
    const remote = openMirror(this.workspace, mirror);
    const id = remote.refs.branches.get((await remote.defaultBranch()) ?? '');
    const manifest = id && (await (await remote.treeAt({ id })).read('composer.json'));
    return !!manifest && tryReadObject(manifest)?.name === name;
  }

  /**
   * The files of the few commits after a recent stable release, which show how development went on.
   * One before a minor does not, since that minor's own commits move things on too.
   */
  async aftermath({
    releases,
  }: Series): Promise<{ version: Version; commits: Files[] } | undefined> {
    const { main } = this.workspace;
    for (const [index, { tag }] of releases.entries()) {
      const next = releases[index - 1]?.tag;
      if (!isStable(tag) || next?.version.core[2] === 0) continue;
      const range = `${commitOnBranch(tag)}..${next?.commit ?? main.repository.head}`;
      const order = ['--ancestry-path', '--date-order', '--reverse'];
      const later = await main.git.lines(['rev-list', ...order, range, '--']);
      const ids = later.filter((id) => id !== next?.commit).slice(0, COMMITS_AFTER_A_TAG);
      const commits = await Promise.all(ids.map((id) => main.filesAt(id)));
      if (commits.length > 0) return { version: tag.version, commits };
    }
    return undefined;
  }
}
