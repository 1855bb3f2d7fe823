// A git host for the benchmarks, and checkouts from it as actions/checkout leaves them.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import pLimit from 'p-limit';
import { cli, env, git, run, workspace, BASELINE, compare } from './support.js';

const DELAY_MS = 50;
const AT_ONCE = 8;
const RUNS = Number(process.env.RUNS ?? 3);

/** The repositories as each measurement finds them, and the copy that it works on. */
const template = path.join(workspace, 'template');
const served = path.join(workspace, 'served');

const server = spawn(
  process.execPath,
  [fileURLToPath(new URL('server.js', import.meta.url)), served, DELAY_MS],
  {
    env,
    stdio: ['pipe', 'pipe', 'inherit'],
  },
);
const address = String(await once(server.stdout, 'data')).trim();
for (const handle of [server, server.stdin, server.stdout]) handle.unref();

export const urlOf = (name) => `${address}/${name}.git`;
export const templateOf = (name) => path.join(template, `${name}.git`);
export const servedOf = (name) => path.join(served, `${name}.git`);

/** Starts the template afresh, with empty repositories. */
export function createRepositories(names) {
  fs.rmSync(template, { recursive: true, force: true });
  for (const name of names) {
    git(workspace, 'init', '--quiet', '--bare', '--template=', templateOf(name));
    const config = '[uploadpack]\nallowFilter = true\n[receive]\nautogc = false\n';
    fs.appendFileSync(path.join(templateOf(name), 'config'), config);
  }
}

/** Points a hosted repository at a commit. It borrows the source's objects, and does not advertise them. */
export function host(name, source, commit) {
  const folder = templateOf(name);
  fs.writeFileSync(path.join(folder, 'objects/info/alternates'), path.join(source, '.git/objects'));
  fs.appendFileSync(path.join(folder, 'config'), '[core]\nalternateRefsCommand = true\n');
  fs.writeFileSync(path.join(folder, 'refs/heads/main'), `${commit}\n`);
}

/** Each package's mirror and split commit at the source's HEAD, by its folder. `targets` are the flags that name the mirrors. */
export function splitLocally(source, targets) {
  const { packages } = JSON.parse(cli(source, 'split', '--local', '--json', ...targets));
  return new Map(
    packages.map(({ path: folder, split }) => [
      folder,
      { name: path.basename(split.repository, '.git'), commit: split.commit },
    ]),
  );
}

/** Checks out the default branch, or else `ref` with a detached HEAD. */
function checkOut(ref) {
  const folder = path.join(workspace, 'checkout');
  fs.rmSync(folder, { recursive: true, force: true });
  if (ref) {
    git(workspace, 'init', '--quiet', folder);
    git(folder, 'remote', 'add', 'origin', urlOf('origin'));
    git(folder, 'fetch', '--quiet', '--depth=1', '--no-tags', 'origin', ref);
    git(folder, 'checkout', '--quiet', 'FETCH_HEAD');
  } else {
    git(workspace, 'clone', '--quiet', '--depth=1', '--no-tags', urlOf('origin'), folder);
  }
  git(folder, 'status');
  return folder;
}

const traffic = async () => (await fetch(`${address}/traffic`)).json();

/**
 * Times `work` in a new checkout, with the repositories as in the template. `check` throws unless
 * the work was done, and may return more for the result.
 */
async function measureOnce({ work, check, ref }) {
  fs.rmSync(served, { recursive: true, force: true });
  fs.cpSync(template, served, { recursive: true });
  const checkout = checkOut(ref);
  // Otherwise the copies would still be written out during the measurement.
  run(workspace, ['sync']);
  await traffic();
  const start = performance.now();
  await work(checkout);
  const time = performance.now() - start;
  return { time, ...(await traffic()), ...check(checkout) };
}

/** Gives the median run of each task. They take turns, so that other work on the machine slows them alike. */
export async function measureInTurns(tasks, runs = RUNS) {
  const results = tasks.map(() => []);
  for (let turn = 0; turn < runs; turn++)
    for (const [index, task] of tasks.entries()) results[index].push(await measureOnce(task));
  return results.map((each) => each.sort((a, b) => a.time - b.time)[runs >> 1]);
}

export async function measure({ runs, ...task }) {
  return (await measureInTurns([task], runs))[0];
}

/** Times nothing but the pushes that leave the repositories as the last measurement did. */
export function measurePushes(names, check) {
  const finished = fs.mkdtempSync(path.join(workspace, 'finished-'));
  fs.cpSync(served, finished, { recursive: true });
  const push = (name) =>
    promisify(execFile)(
      'git',
      ['push', '--quiet', '--atomic', '--follow-tags', urlOf(name), 'main'],
      {
        cwd: path.join(finished, `${name}.git`),
        env,
      },
    );
  return measure({ work: () => pLimit(AT_ONCE).map(names, push), check });
}

/** Counts the git processes that one run of `work` starts, helpers included. It is given their environment. */
export async function countProcesses({ work, check }) {
  const [config, log] = ['traced-config', 'trace'].map((name) => path.join(workspace, name));
  const tracing = `[trace2]\nnormalTarget = ${log.replaceAll('\\', '/')}\nnormalBrief = true\n`;
  fs.writeFileSync(config, fs.readFileSync(env.GIT_CONFIG_GLOBAL, 'utf8') + tracing);
  fs.writeFileSync(log, '');
  await measure({
    work: (checkout) => work(checkout, { ...env, GIT_CONFIG_GLOBAL: config }),
    check,
    runs: 1,
  });
  return fs.readFileSync(log, 'utf8').match(/^start /gm).length;
}

export function describeRun(title, { time, requests, bytes }) {
  const megabytes = (bytes / 1e6).toFixed(1);
  console.log(`${title}: ${time.toFixed(0)} ms, ${requests} requests, ${megabytes} MB downloaded`);
}

/** Holds a run against the same one with BASELINE: no more requests, and at most a tenth more time. */
export function compareWithBaseline(title, ours, baseline) {
  compare(`${title} / ${BASELINE}`, [ours.time, baseline.time], { atMost: 1.1 });
  console.log(`Requests: ${ours.requests}, and ${baseline.requests} with ${BASELINE}`);
  if (ours.requests > baseline.requests) process.exitCode = 1;
}
