// Times the check of a two-file pull request from a default checkout over HTTP, against BASELINE.
// Usage: BASELINE=<commit> node bench/pull-request.js <git directory> <tag> <folder glob>
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import semver from 'semver';
import { createRepositories, describeRun, measureInTurns, templateOf, urlOf } from './hosting.js';
import { BASELINE, clis, compare, describeMachine, env, git, run, workspace } from './support.js';

const [source, tag, glob] = [path.resolve(process.argv[2]), ...process.argv.slice(3)];
const TURNS = 5;
const PULL_REF = 'refs/pull/1/merge';
const EVENT_FILE = path.join(workspace, 'event.json');

/** The repository just before the tag, with a pull request that adds a comment to two classes. */
function createOrigin() {
  const folders = git(source, 'ls-tree', '--name-only', `${tag}:${path.posix.dirname(glob)}`);
  createRepositories(['origin', ...folders.split('\n')]);
  const origin = templateOf('origin');
  const earlier = git(source, 'tag', '--merged', tag)
    .split('\n')
    .filter((name) => semver.valid(name) && semver.lt(name, tag))
    .map((name) => `refs/tags/${name}`);
  git(source, 'push', '--quiet', origin, `${tag}^{commit}~:refs/heads/main`, ...earlier);

  const classes = git(origin, 'ls-tree', '-r', '--name-only', 'main', path.posix.dirname(glob))
    .split('\n')
    .filter((file) => /\/[A-Z]\w+\.php$/.test(file));
  const edits = [classes[0], classes.at(-1)].map(
    (file) =>
      `M 100644 inline ${file}\ndata <<END\n${git(origin, 'show', `main:${file}`)}\n// More\nEND\n`,
  );
  const time = Number(git(origin, 'log', '-1', '--format=%ct', 'main')) + 60;
  const commit = (ref, message) =>
    `commit ${ref}\ncommitter Bench <bench@example.com> ${time} +0000\ndata <<.\n${message}\n.\nfrom refs/heads/main^0\n`;
  const input = [
    commit('refs/pull/1/head', 'fix: say more'),
    ...edits,
    `${commit(PULL_REF, 'Merge')}merge refs/pull/1/head\n`,
    ...edits,
  ].join('');
  run(origin, ['git', 'fast-import', '--quiet'], { input });
  git(origin, 'repack', '-adq');
}

function checkWith(cli) {
  const args = ['validate', '--json', '--split-targets', `${glob} => ${urlOf('{dir}')}`];
  const variables = { GITHUB_EVENT_NAME: 'pull_request', GITHUB_EVENT_PATH: EVENT_FILE };
  let output;
  return {
    ref: PULL_REF,
    work(cwd) {
      output = spawnSync(process.execPath, [cli, ...args], {
        cwd,
        env: { ...env, ...variables },
        encoding: 'utf8',
      });
    },
    check() {
      if (output.status !== 0 || output.stderr.includes('What ships is not'))
        throw new Error(output.stderr);
      return { nextVersion: JSON.parse(output.stdout).nextVersion };
    },
  };
}

describeMachine();
createOrigin();
const pullRequest = { number: 1, title: 'fix: say more', labels: [], base: { ref: 'main' } };
fs.writeFileSync(EVENT_FILE, JSON.stringify({ pull_request: pullRequest }));
const [ours, baseline] = await measureInTurns(clis().map(checkWith), TURNS);
describeRun(`The check, next version ${ours.nextVersion}`, ours);
if (baseline) {
  describeRun(`${BASELINE}, next version ${baseline.nextVersion}`, baseline);
  if (!ours.nextVersion || ours.nextVersion !== baseline.nextVersion)
    throw new Error('The next versions differ.');
  compare(`${BASELINE} / the check`, [baseline.time, ours.time], { atLeast: 2 });
}
