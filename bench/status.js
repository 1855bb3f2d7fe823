// Times `status` against `release --dry-run`, from a default checkout over HTTP. Every mirror has the
// last release with its history, and one package has had a fix since.
// Usage: node bench/status.js <repository> <tag> <touched folder> <folder glob>
import fs from 'node:fs';
import path from 'node:path';
import {
  createRepositories,
  describeRun,
  host,
  measure,
  splitLocally,
  templateOf,
  urlOf,
} from './hosting.js';
import { cli, compare, describeMachine, git, workspace } from './support.js';

const MOST_REQUESTS_IN_SYNC = 2;

const [repository, tag, touched, glob] = process.argv.slice(2);
if (glob === undefined) {
  console.error(
    "Usage: node bench/status.js ../framework v13.25.0 src/Illuminate/Cache 'src/Illuminate/*'",
  );
  process.exit(2);
}
const targets = ['--split-targets', `${glob} => ${urlOf('{name}')}`];
const source = path.join(workspace, 'source');

describeMachine();
git(workspace, 'clone', '--quiet', '--shared', '--branch', tag, path.resolve(repository), source);
const released = git(source, 'rev-parse', 'HEAD');
const mirrors = splitLocally(source, targets);
fs.writeFileSync(path.join(source, touched, 'NEWS'), 'A change\n');
git(source, 'add', '--all');
git(source, 'commit', '--quiet', '--message', 'fix: change one package');

createRepositories(['origin', ...[...mirrors.values()].map(({ name }) => name)]);
for (const { name, commit } of [{ name: 'origin', commit: released }, ...mirrors.values()]) {
  host(name, source, name === 'origin' ? git(source, 'rev-parse', 'HEAD') : commit);
  fs.writeFileSync(path.join(templateOf(name), 'refs/tags', tag), `${commit}\n`);
}

async function time(args, isRight) {
  let result;
  const measured = await measure({
    work: (checkout) => (result = JSON.parse(cli(checkout, ...args, '--json', ...targets))),
    check() {
      const splits = result.packages.flatMap(({ path: folder, split }) =>
        split ? { folder, ...split } : [],
      );
      if (splits.length !== mirrors.size || !splits.every(isRight))
        throw new Error(JSON.stringify(splits));
    },
  });
  describeRun(args.join(' '), measured);
  return measured;
}

const status = await time(
  ['status'],
  ({ folder, state }) => state === (folder === touched ? 'behind' : 'in-sync'),
);
const dryRun = await time(['release', '--dry-run'], (split) => split.status === 'planned');
compare('status / release --dry-run', [status.time, dryRun.time], { atMost: 1 });

const inSync = Object.entries(status.each).filter(
  ([name]) => !['origin', mirrors.get(touched).name].includes(name),
);
const requests = Math.max(...inSync.map(([, counts]) => counts.requests));
console.log(`${requests} requests for each of ${inSync.length} mirrors that are in sync`);
if (requests > MOST_REQUESTS_IN_SYNC) process.exitCode = 1;
