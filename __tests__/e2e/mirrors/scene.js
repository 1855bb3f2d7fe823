import { importHistory } from '../../support/fast-import.js';
import { serveAsGitHub } from '../../support/git-server.js';
import { World } from '../../support/world.js';

export const YEAR = 365 * 24 * 3600;

/**
 * A monorepo whose folder `lib` has a mirror, both behind a server. Commits are written straight into
 * the bare repositories, a minute apart, and each is known by its message.
 */
export class Scene {
  world = new World();
  origin = this.world.bare('acme/monorepo');
  mirror = this.world.bare('acme/lib');
  commits = new Map();
  #clock = 1_700_000_000;

  static async start() {
    const scene = new Scene();
    scene.server = await serveAsGitHub(scene.world);
    return scene;
  }

  person(name = 'Ada', shift = 0) {
    return `${name} <${name}@example.com> ${(this.#clock += 60) + shift} +0000`;
  }

  /** Commits `changes` on top of the named parents, and forces the branch there. */
  commit(message, parents, changes, { branch = 'main', shift, author } = {}) {
    const older = [parents].flat().map((name) => this.commits.get(name));
    const all = Object.assign({ app: 'private' }, ...older.map(({ files }) => files), changes);
    const files = Object.fromEntries(Object.entries(all).filter(([, text]) => text !== null));
    const person = this.person('Ada', shift);
    const commit = { files, person, author: author ?? person, message: `${message}\n` };
    const [id] = importHistory(
      this.origin,
      [{ ...commit, parents: older.map((each) => each.id) }],
      branch,
    );
    this.commits.set(message, { ...commit, id, parents });
    return id;
  }

  /** Adds one commit for each message, in a row, each with a change to `lib/file`. */
  chain(parents, messages, options) {
    messages.forEach((message, index) =>
      this.commit(message, messages[index - 1] ?? parents, { 'lib/file': message }, options),
    );
  }

  /** Replaces a commit as `git commit --amend` does. */
  amend(old, message, changes, parents = this.commits.get(old).parents) {
    const { files, author } = this.commits.get(old);
    return this.commit(message, parents, { ...files, ...changes }, { author });
  }

  /** Commits these files to the mirror, as a person or another splitter would. */
  commitToMirror(message, files, branch = 'main') {
    const parents = this.mirror.git(
      'for-each-ref',
      '--format=%(objectname)',
      `refs/heads/${branch}`,
    );
    const commit = {
      parents: parents ? [parents] : [],
      files,
      person: this.person('Bot'),
      message,
    };
    importHistory(this.mirror, [commit], branch);
  }

  id(message) {
    return this.commits.get(message).id;
  }

  async split(mode, { checkout, repo = this.world.checkout(checkout), ...inputs } = {}) {
    const all = {
      command: 'split',
      'split-mode': mode,
      'split-targets': 'lib => acme/lib',
      ...inputs,
    };
    const run = await this.world.action(all, { repo });
    return Object.assign(run, run.result?.packages[0]?.split);
  }

  /** The subjects of all commits that the mirror has been sent, sorted. */
  published() {
    const objects = this.mirror.git('cat-file', '--batch-all-objects', '--batch-check');
    const input = (objects.match(/^\w+(?= commit)/gm) ?? []).join('\n');
    const subjects =
      input && this.mirror.gitWith({ input }, 'log', '--no-walk', '--format=%s', '--stdin');
    return subjects.split('\n').filter(Boolean).sort();
  }
}

/** The config file that leaves these paths of `lib` out. */
export function excluding(...exclude) {
  return { 'composer-release.json': JSON.stringify({ packages: [{ path: 'lib', exclude }] }) };
}
