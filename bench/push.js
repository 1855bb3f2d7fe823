// Times `split` over HTTP for a push that touches one package, from a default checkout, where every
// package has a mirror with its history. With BASELINE it also times that commit of this project.
// Usage: node bench/push.js <repository> <touched folder> <folder glob>...
import fs from 'node:fs';
import path from 'node:path';
import {
  countProcesses,
  createRepositories,
  host,
  measureInTurns,
  measurePushes,
  servedOf,
  splitLocally,
  urlOf,
  compareWithBaseline,
} from './hosting.js';
import { BASELINE, cli, clis, describeMachine, git, run, workspace } from './support.js';

const MOST_IDLE_REQUESTS = 2;

const [repository, touched, ...globs] = process.argv.slice(2);
if (globs.length === 0) {
  console.error("Usage: node bench/push.js ../framework src/Illuminate/Cache 'src/Illuminate/*'");
  process.exit(2);
}
const targets = globs.flatMap((glob) => ['--split-targets', `${glob} => ${urlOf('{name}')}`]);
const source = path.join(workspace, 'source');

describeMachine();
git(workspace, 'clone', '--quiet', '--shared', path.resolve(repository), source);
const before = splitLocally(source, targets);
fs.writeFileSync(path.join(source, touched, 'NEWS'), 'A change\n');
git(source, 'add', '--all');
git(source, 'commit', '--quiet', '--message', 'Change one package');
// The expected commit is made in a clone of its own, so that no mirror can borrow it.
const oracle = path.join(workspace, 'oracle');
git(workspace, 'clone', '--quiet', '--shared', '--no-checkout', source, oracle);
const expected = JSON.parse(
  cli(oracle, 'split', '--local', '--json', '--only', touched, ...targets),
).packages[0].split.commit;

createRepositories(['origin', ...[...before.values()].map(({ name }) => name)]);
host('origin', source, git(source, 'rev-parse', 'HEAD'));
for (const { name, commit } of before.values()) host(name, source, commit);
const { name: pushedTo } = before.get(touched);

function check() {
  for (const { name, commit } of before.values()) {
    const tip = fs.readFileSync(path.join(servedOf(name), 'refs/heads/main'), 'utf8').trim();
    if (tip !== (name === pushedTo ? expected : commit)) throw new Error(`${name} is at ${tip}.`);
  }
}

const tasks = clis().map((program) => ({
  work: (checkout, env) =>
    run(checkout, [process.execPath, program, 'split', ...targets], env && { env }),
  check,
}));

async function describe(title, task, { time, each }) {
  const idle = Object.entries(each).filter(([name]) => !['origin', pushedTo].includes(name));
  const requests = Math.max(...idle.map(([, counts]) => counts.requests));
  const processes = await countProcesses(task);
  console.log(
    `${title}: ${time.toFixed(0)} ms, ${requests} requests for each of ${idle.length} idle mirrors, ${processes} git processes, ${(each.origin.bytes / 1e6).toFixed(2)} MB from origin`,
  );
  return { time, requests };
}

const results = await measureInTurns(tasks);
const ours = await describe('CLI', tasks[0], results[0]);
console.log(`The push alone: ${(await measurePushes([pushedTo], check)).time.toFixed(0)} ms`);
if (ours.requests > MOST_IDLE_REQUESTS) process.exitCode = 1;
if (BASELINE) compareWithBaseline('CLI', ours, await describe(BASELINE, tasks[1], results[1]));
