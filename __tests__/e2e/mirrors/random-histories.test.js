import fc from 'fast-check';
import { importHistory } from '../../support/fast-import.js';
import { serveAsGitHub } from '../../support/git-server.js';
import { FOLDERS, historyOf, STEPS } from '../../support/random-history.js';
import { World } from '../../support/world.js';

async function splitAtRandomMoments(steps) {
  const { commits, moments } = historyOf(steps);
  const world = new World();
  const origin = world.bare('acme/monorepo');
  const ids = importHistory(origin, commits);
  const full = world.repo();
  full.git('clone', '--quiet', '--no-checkout', origin.path, '.');
  const mirrorsOf = (owner) => FOLDERS.map((folder) => world.bare(`${owner}/${folder}`));
  const [mirrors, twins] = [mirrorsOf('shallow'), mirrorsOf('full')];
  await serveAsGitHub(world);
  const split = (repo, owner) =>
    world.cli(repo, [
      'split',
      '--json',
      '--split-mode=history',
      ...FOLDERS.map((folder) => `--split-targets=${folder} => ${owner}/${folder}`),
    ]);

  let tips = [];
  for (const commit of moments.map((index) => ids[index])) {
    for (const repo of [origin, full]) repo.git('update-ref', 'refs/heads/main', commit);
    const runs = await Promise.all([split(world.checkout(), 'shallow'), split(full, 'full')]);
    const [fromShallow, fromFull] = runs.map(({ result }) =>
      result.packages.map((each) => each.split.commit),
    );
    expect(fromShallow).toEqual(fromFull);
    const trees = origin
      .git('rev-parse', ...FOLDERS.map((folder) => `${commit}:${folder}`))
      .split('\n');
    mirrors.forEach((mirror, index) => {
      const log = mirror.git('log', '--topo-order', '--format=%H %T %s', 'main').split('\n');
      const [held, subjects] = [
        log.map((line) => line.slice(0, 40)),
        log.map((line) => line.slice(82)),
      ];
      expect(log[0]).toContain(`${fromShallow[index]} ${trees[index]}`);
      expect(held).toContain(tips[index] ?? held[0]);
      const copies = subjects.filter((subject) => subject.startsWith('Commit'));
      expect(copies).toEqual([...new Set(copies)]);
    });
    tips = fromShallow;
  }
  expect(twins.map((twin) => twin.id())).toEqual(tips);
}

test('every update has the right tree, is a fast-forward, repeats no commit, and is the same from any clone', async () => {
  await fc.assert(fc.asyncProperty(STEPS, splitAtRandomMoments), {
    seed: Number(process.env.SEED ?? 20261220),
    numRuns: Number(process.env.RUNS ?? 2),
    endOnFailure: true,
  });
}, 600_000);
