// Times `split --local` against splitsh-lite and git subtree, whichever is installed, and compares ids.
// Usage: node bench/split.js <repository> <folder glob>
import { spawn, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {
  CLI,
  cli,
  compare,
  describeMachine,
  env,
  git,
  median,
  milliseconds,
  run,
  workspace,
} from './support.js';

/** git subtree needs hours for a large repository, so it is stopped and gives a lower bound. */
const SUBTREE_LIMIT_MS = 120_000;
const MOST_MEGABYTES = 500;

const [repository, glob] = process.argv.slice(2);
if (!glob) {
  console.error(
    "Usage: node bench/split.js <repository> <folder glob>, such as ../framework 'src/Illuminate/*'",
  );
  process.exit(2);
}
const args = ['split', '--local', '--json', '--split-targets', `${glob} => bench/{dir}`];

/** A clone that borrows the objects, so that no run finds split commits or a cache. */
function freshClone() {
  const folder = fs.mkdtempSync(path.join(workspace, 'clone-'));
  git(folder, 'clone', '--quiet', '--shared', '--no-checkout', path.resolve(repository), '.');
  git(folder, 'update-ref', '--no-deref', 'HEAD', git(repository, 'rev-parse', 'HEAD'));
  return folder;
}

/** Proportional set size counts the packs that several gits have mapped only once. */
function megabytesOfTree(pid) {
  try {
    const own =
      /^Pss:\s+(\d+)/m.exec(fs.readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8'))[1] / 1024;
    const children =
      fs.readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').match(/\d+/g) ?? [];
    return children.reduce((sum, child) => sum + megabytesOfTree(child), own);
  } catch {
    return 0;
  }
}

async function peakMegabytes() {
  const child = spawn(process.execPath, [CLI, ...args], {
    cwd: freshClone(),
    env,
    stdio: 'ignore',
  });
  let peak = 0;
  const sampler = setInterval(() => (peak = Math.max(peak, megabytesOfTree(child.pid))), 50);
  await new Promise((resolve) => child.on('close', resolve));
  clearInterval(sampler);
  return peak;
}

function timeRival(name, command, { limit = Infinity, goal }) {
  const clone = freshClone();
  let elapsed = 0;
  const ids = [];
  for (const [folder] of expected) {
    fs.mkdirSync(path.join(clone, folder), { recursive: true });
    const timeout = limit < Infinity ? Math.max(1, Math.ceil(limit - elapsed)) : undefined;
    try {
      elapsed += milliseconds(() =>
        ids.push(run(clone, command(folder), { timeout, detached: timeout !== undefined })),
      );
    } catch (error) {
      if (error.code !== 'ETIMEDOUT') throw error;
      // The timeout ends git, but not the script that it started.
      process.kill(-error.pid, 'SIGKILL');
      return compare(`${name}, stopped after ${ids.length} packages / CLI`, [limit, ours]);
    }
  }
  compare(`${name} / CLI`, [elapsed, ours], goal);
  const same = [...expected.values()].filter((id, index) => id === ids[index]).length;
  console.log(`  the same id for ${same} of ${expected.size} packages`);
  if (goal && same < expected.size) process.exitCode = 1;
}

describeMachine();
let expected;
const ours = median(3, () => {
  const clone = freshClone();
  return milliseconds(() => {
    expected = new Map(
      JSON.parse(cli(clone, ...args)).packages.map((each) => [each.path, each.split.commit]),
    );
  });
});
console.log(
  `CLI: ${expected.size} packages, ${git(repository, 'rev-list', '--count', 'HEAD')} commits, ${ours.toFixed(0)} ms`,
);
if (process.platform === 'linux') {
  const peak = await peakMegabytes();
  console.log(
    `Peak memory of all its processes: ${peak.toFixed(0)} MB (goal at most ${MOST_MEGABYTES})`,
  );
  if (peak > MOST_MEGABYTES) process.exitCode = 1;
}
if (!spawnSync('splitsh-lite', ['--version']).error) {
  timeRival('splitsh-lite', (folder) => ['splitsh-lite', `--prefix=${folder}`, '--scratch'], {
    goal: { atLeast: 35 },
  });
}
if (fs.existsSync(path.join(git(workspace, '--exec-path'), 'git-subtree'))) {
  timeRival('git subtree', (folder) => ['git', 'subtree', 'split', '-q', '--prefix', folder], {
    limit: SUBTREE_LIMIT_MS,
  });
}
