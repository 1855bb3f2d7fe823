// Times the daily job over HTTP: `split` from a default checkout, to mirrors that hold their history.
// With a repository it compares with the pushes alone, and with the commit that BASELINE names.
// Without one it compares generated histories, of which one is ten times as long.
// Usage: node bench/daily.js [<repository> <folder glob> [merges]]
import path from 'node:path';
import {
  createRepositories,
  describeRun,
  measure,
  measurePushes,
  servedOf,
  templateOf,
  urlOf,
  compareWithBaseline,
} from './hosting.js';
import {
  BASELINE,
  baselineCli,
  CLI,
  cli,
  compare,
  describeMachine,
  generateMonorepo,
  git,
  run,
  workspace,
} from './support.js';

const MOST_MEGABYTES = 12;

/** Hosts the repository, with mirrors that are `behind` it by that many first-parent commits. */
function host(repository, glob, behind) {
  const source = path.join(workspace, `source-${path.basename(repository)}-${behind}`);
  git(workspace, 'clone', '--quiet', '--shared', '--no-checkout', path.resolve(repository), source);
  const head = git(repository, 'rev-parse', 'HEAD');
  const idsAt = (commit) => {
    git(source, 'update-ref', '--no-deref', 'HEAD', commit);
    const output = cli(
      source,
      'split',
      '--local',
      '--json',
      '--split-targets',
      `${glob} => bench/{dir}`,
    );
    return new Map(
      JSON.parse(output).packages.map((each) => [path.basename(each.path), each.split.commit]),
    );
  };
  const [before, after] = [idsAt(`${head}~${behind}`), idsAt(head)];
  createRepositories(['origin', ...after.keys()]);
  for (const [name, id] of [['origin', head], ...before]) {
    git(source, 'push', '--quiet', templateOf(name), `${id}:refs/heads/main`);
  }
  const check = () => {
    for (const [name, id] of after) {
      if (git(servedOf(name), 'rev-parse', 'main') !== id)
        throw new Error(`${name} is not at ${id}.`);
    }
  };
  const args = ['split', '--split-targets', `${glob} => ${urlOf('{dir}')}`];
  return {
    time: (program) =>
      measure({ work: (checkout) => run(checkout, [process.execPath, program, ...args]), check }),
    timePushes: () =>
      measurePushes(
        [...after.keys()].filter((name) => before.get(name) !== after.get(name)),
        check,
      ),
  };
}

async function compareWithPushes(repository, glob, merges = 12) {
  const scene = host(repository, glob, merges);
  const baseline = BASELINE && (await scene.time(baselineCli()));
  const ours = await scene.time(CLI);
  describeRun('CLI', ours);
  describeRun('The pushes alone', await scene.timePushes());
  describeRun('CLI, with nothing new', await host(repository, glob, 0).time(CLI));
  if (baseline) compareWithBaseline('CLI', ours, baseline);
  if (ours.bytes > MOST_MEGABYTES * 1e6) process.exitCode = 1;
}

async function compareAges() {
  const times = [];
  for (const commits of [40_000, 4_000]) {
    const root = generateMonorepo(`history-${commits}`, { packages: 12, commits, filesEach: 30 });
    const result = await host(root, 'packages/*', 12).time(CLI);
    describeRun(`${commits} commits`, result);
    times.push(result.time);
  }
  compare('Long / short history', times, { atMost: 1.2 });
}

describeMachine();
const given = process.argv.slice(2);
await (given.length > 0 ? compareWithPushes(...given) : compareAges());
