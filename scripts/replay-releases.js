// Runs the built `validate` on a repository's last releases, and prints what it finds in what ships.
// Usage: node scripts/replay-releases.js [--releases=<n>] [--split=<folder glob>]... <git directory>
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

/** Judges a tag as it was about to be released: without itself, and without any higher tag. */
async function replay(tag) {
  git('checkout', '--quiet', '--force', '--detach', tag);
  const later = git('tag')
    .split('\n')
    .filter(
      (name) => semver.coerce(name) && !semver.lt(semver.valid(name) ?? semver.coerce(name), tag),
    );
  git('tag', '--delete', ...later);
  const splitTargets = values.split
    .filter((glob) => git('ls-files', `:(glob)${glob}/composer.json`) !== '')
    .map((glob, index) => `${glob} => example/${index}-{dir}`);
  const reporter = { notice: (message) => console.log(`${tag} notice: ${message}`) };
  const { problems } = await validate(
    { workingDirectory: clone, version: tag, splitTargets },
    { reporter },
  );
  return problems.filter(({ rule }) => SHIPPED.includes(rule));
}

const tags = git('tag')
  .split('\n')
  .filter((name) => semver.valid(name) && !semver.prerelease(name))
  .sort(semver.rcompare)
  .slice(0, Number(values.releases));
const tally = {};
for (const tag of tags) {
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
