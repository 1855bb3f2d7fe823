import fc from 'fast-check';
import { importHistory } from '../../support/fast-import.js';
import { serveAsGitHub } from '../../support/git-server.js';
import { mirroredFiles, MISHAPS, PACKAGES, play } from '../../support/random-mishaps.js';
import { World } from '../../support/world.js';

/** One package's mirror, its twin that is updated from a full clone, and the commits kept from both. */
class Watched {
  sealed = new Set();
  copied = new Set();
  /** Whether `auto` must mean history on main. */
  hasHistory = false;

  constructor(world, name, commits) {
    Object.assign(this, { name, commits });
    [this.mirror, this.twin] = ['shallow', 'full'].map((owner) => world.bare(`${owner}/${name}`));
  }

  /** Seals a commit and its ancestors, apart from those that the mirror holds. */
  seal(index) {
    const reached = new Set([index]);
    for (const each of reached)
      for (const parent of this.commits[each].parents) reached.add(parent);
    for (const each of reached) if (!this.copied.has(each)) this.sealed.add(each);
  }

  snapshotByOtherTool({ commit, time }) {
    const files = mirroredFiles(this.commits[commit].state[this.name]);
    const tip = this.mirror.git('for-each-ref', '--format=%(objectname)', 'refs/heads/main');
    const snapshot = {
      parents: tip ? [tip] : [],
      files,
      person: `Bot <bot@example.com> ${time} +0000`,
      message: 'Sync\n',
    };
    for (const repo of [this.mirror, this.twin]) importHistory(repo, [snapshot]);
    this.seal(commit);
    this.hasHistory = false;
  }

  check(ids) {
    const objects = this.mirror.git('cat-file', '--batch-all-objects', '--batch');
    expect(objects).not.toContain('PRIVATE');
    const copies = [...objects.matchAll(/^Commit (\d+)$/gm)].map(([, index]) => Number(index));
    expect(copies.filter((index) => this.sealed.has(index))).toEqual([]);
    this.copied = new Set(copies);
    // A copy that only a tag leads to is out of view, and is made again under other excludes.
    const format = '--format=%s%n%(trailers:key=Split-Source)';
    const onBranches = this.mirror.git('log', '--branches', format);
    const subjects = onBranches.match(/^Commit \d+$/gm) ?? [];
    expect(subjects).toEqual([...new Set(subjects)]);
    for (const id of onBranches.match(/(?<=Split-Source: )\w+/g) ?? []) this.seal(ids.indexOf(id));
  }
}

async function liveThrough(steps) {
  const { commits, events } = play(steps);
  const world = new World();
  const origin = world.bare('acme/monorepo');
  const ids = importHistory(origin, commits);
  // It has every commit from the start, also those that origin drops or has yet to get.
  const full = world.clone(origin);
  const watched = PACKAGES.map((name) => new Watched(world, name, commits));
  await serveAsGitHub(world);
  full.git('remote', 'set-url', 'origin', `${world.serverUrl}/acme/monorepo`);

  for (const [number, event] of events.entries()) {
    const { kind, branch, commit, mode, tips } = event;
    const input = Object.entries(tips).map(
      ([name, tip]) => `update refs/heads/${name} ${ids[tip]}\n`,
    );
    if (kind === 'split a tag') input.push(`update refs/tags/v1.${number}.0 ${ids[commit]}\n`);
    origin.gitWith({ input: input.join('') }, 'update-ref', '--stdin');
    if (kind === 'other tool') {
      watched.find(({ name }) => name === event.name).snapshotByOtherTool(event);
      continue;
    }
    const { state } = commits[commit];
    const split = (repo, owner) =>
      world.cli(repo, [
        ...['split', '--json', `--split-mode=${mode}`],
        ...(kind === 'split a tag' ? [`--version=1.${number}.0`] : []),
        ...PACKAGES.map((name) => `--split-targets=${state[name].folder} => ${owner}/${name}`),
      ]);
    full.git('checkout', '--quiet', '-B', branch, ids[commit]);
    const shallow = world.checkout({ branch, commit: ids[commit] });
    const runs = await Promise.all([split(shallow, 'shallow'), split(full, 'full')]);
    const [splits, fromFull] = runs.map(({ result }) =>
      PACKAGES.map((name) => ({
        ...result.packages.find(({ path }) => path === state[name].folder).split,
        repository: name,
      })),
    );
    expect(splits).toEqual(fromFull);
    for (const each of watched) each.check(ids);
    if (runs.filter(({ code }) => code !== 0).length > 0) {
      // Only another tool's snapshot of content that was then amended away may be refused.
      expect(runs[0]).toFailWith(/\(Sync\)/);
      expect(commits.some(({ amends }) => amends !== undefined)).toBe(true);
      continue;
    }
    watched.forEach((each, index) => {
      const { status, mode: used } = splits[index];
      if (kind === 'leak' || event.isRepeat) expect(status).not.toBe('pushed');
      if (kind !== 'split')
        return void (each.hasHistory &&= status !== 'pushed' || used === 'history');
      const files = each.mirror.git('grep', '', 'main').split('\n');
      expect(files).toEqual(
        Object.entries(mirroredFiles(state[each.name])).map((file) => `main:${file.join(':')}`),
      );
      if (status !== 'pushed') return;
      if (mode === 'auto' && each.hasHistory) expect(used).toBe('history');
      each.hasHistory = used === 'history' && each.mirror.subjects().length > 1;
    });
  }
}

test('no mirror ever holds a private commit or file, or a commit twice, whatever goes wrong', async () => {
  await fc.assert(fc.asyncProperty(MISHAPS, liveThrough), {
    seed: Number(process.env.SEED ?? 20261221),
    numRuns: Number(process.env.RUNS ?? 1),
    endOnFailure: true,
  });
}, 3_600_000);
