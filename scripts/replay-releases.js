// Runs the built `validate` on a repository's last releases, and prints what it finds in what ships.
// Usage: node scripts/replay-releases.js [--releases=<n> | --tag=<tag>...] [--split=<folder glob>]... <git directory>
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import semver from 'semver';
import { RULES, validate } from '../dist/lib/index.js';

const { values, positionals } = parseArgs({
  options: {
    releases: { type: 'string', default: '20' },
    tag: { type: 'string', multiple: true, default: [] },
    split: { type: 'string', multiple: true, default: [] },
  },
  allowPositionals: true,
});
const ids = Object.keys(RULES);
const SHIPPED = ['archive-missing', ...ids.slice(ids.indexOf('symlink-dangling'))];

const clone = fs.mkdtempSync(path.join(os.tmpdir(), 'composer-release-replay-'));
process.on('exit', () => fs.rmSync(clone, { recursive: true, force: true }));
const git = (...args) => execFileSync('git', args, { cwd: clone, encoding: 'utf8', stdio: 'pipe' });
git('clone', '--quiet', '--shared', '--no-checkout', path.resolve(positionals[0]), '.');
git('remote', 'remove', 'origin');
// The code is read from the commit, so only the manifests need checking out.
git('sparse-checkout', 'set', '--no-cone', 'composer.json');

const allTags = git('for-each-ref', '--format=update %(refname) %(objectname)', 'refs/tags');

/** Judges a tag as it was about to be released: with the lower tags of its history, and no others. */
async function replay(tag) {
  const update = (input) => execFileSync('git', ['update-ref', '--stdin'], { cwd: clone, input });
  const namesOf = (...filter) =>
    git('tag', ...filter)
      .split('\n')
      .filter(Boolean);
  update(allTags);
  git('checkout', '--quiet', '--force', '--detach', tag);
  const earlier = namesOf('--merged').filter((name) => semver.valid(name) && semver.lt(name, tag));
  const others = namesOf().filter((name) => !earlier.includes(name));
  update(others.map((name) => `delete refs/tags/${name}\n`).join(''));
  const splitTargets = values.split
    .filter((glob) => git('ls-files', `:(glob)${glob}/composer.json`) !== '')
    .map((glob) => `${glob} => example/{name}`);
  const reporter = { notice: (message) => console.log(`${tag} notice: ${message}`) };
  const { problems } = await validate(
    { workingDirectory: clone, version: tag, splitTargets },
    { reporter },
  );
  return problems.filter(({ rule }) => SHIPPED.includes(rule));
}

const newest = git('tag')
  .split('\n')
  .filter((name) => semver.valid(name) && !semver.prerelease(name))
  .sort(semver.rcompare)
  .slice(0, Number(values.releases));
const tally = {};
for (const tag of values.tag.length > 0 ? values.tag : newest) {
  const problems = await replay(tag);
  for (const { rule, file, line, message, remedy } of problems)
    console.log(`${tag} ${rule} ${file}:${line} ${message} ${remedy}`);
  const level = ['patch', 'minor', 'major'].find((each) => semver[each](tag) > 0);
  tally[level] ??= { releases: 0, withFindings: 0, findings: 0 };
  tally[level].releases++;
  tally[level].withFindings += Math.sign(problems.length);
  tally[level].findings += problems.length;
}
console.log(JSON.stringify(tally));
