// Times `split --local` on a generated history, and on one ten times as long.
// Usage: node bench/scaling.js [commits]
import { cli, compare, describeMachine, generateMonorepo, milliseconds } from './support.js';

const commits = Number(process.argv[2] ?? 40_000);

function timeSplit(length) {
  const root = generateMonorepo(`history-${length}`, {
    packages: 40,
    commits: length,
    filesEach: 5,
  });
  return milliseconds(() =>
    cli(root, 'split', '--local', '--split-targets', 'packages/* => bench/{dir}'),
  );
}

describeMachine();
compare(`${commits * 10} / ${commits} commits`, [timeSplit(commits * 10), timeSplit(commits)], {
  atMost: 12,
});
