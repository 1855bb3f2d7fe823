// This shares no code with `init`, on purpose, and puts back more than `init` does.
import fs from 'node:fs';
import path from 'node:path';

const STABLE = /^(?:release-)?v?(\d+\.\d+\.\d+)$/;
const numberOf = (tag) => /\d+\.\d+\.\d+$/.exec(tag)[0];
const compare = (a, b) => numberOf(a).localeCompare(numberOf(b), 'en', { numeric: true });
const standingAlone = (version, flags) =>
  new RegExp(`(?<![\\d.])${version.replaceAll('.', '\\.')}(?!\\.?\\d|-)`, flags);

/** The last stable tag in the history of a commit. */
function lastTag(sandbox, directory, commit, below) {
  const tags = sandbox.gitIn(directory, ['tag', '--merged', commit]).split('\n');
  return tags
    .filter((tag) => STABLE.test(tag) && (!below || compare(tag, below) < 0))
    .sort(compare)
    .at(-1);
}

/** Takes each file that a commit of the release changed from before that commit. */
function undoReleaseCommits(sandbox, { commit, previous, version }) {
  const log = sandbox.lines(
    'log',
    '--no-merges',
    '-30',
    '--format=%H %s',
    `${previous}..${commit}`,
  );
  for (const [distance, line] of log.entries()) {
    const [id, subject] = [line.slice(0, line.indexOf(' ')), line.slice(line.indexOf(' ') + 1)];
    const isOfRelease =
      standingAlone(version).test(subject) ||
      (distance < 2 &&
        !/\d\.\d/.test(subject) &&
        /^\W*(chore\S* )?(prepare|release|bump version|version bump)\b/i.test(subject));
    if (!isOfRelease || /^(feat|fix)|deps/i.test(subject)) continue;
    for (const file of sandbox.lines('diff', '--no-renames', '--name-only', `${id}^`, id)) {
      const literal = `:(literal)${file}`;
      if (sandbox.git('diff', '--name-only', id, '--', literal) === '')
        sandbox.git('restore', '--staged', '--worktree', `--source=${id}^`, '--', literal);
    }
  }
}

/** Puts the former version back in each line that differs from the former tag's in nothing else. */
function undoVersions(sandbox, { commit, previous, version, former }) {
  const flags = ['--no-renames', '--name-only', '--diff-filter=M'];
  for (const file of sandbox.lines('diff', ...flags, previous, commit)) {
    const absolute = path.join(sandbox.work, file);
    if (!fs.lstatSync(absolute, { throwIfNoEntry: false })?.isFile() || /\.lock$/.test(file))
      continue;
    const lines = fs.readFileSync(absolute, 'latin1').split('\n');
    if (!lines.some((line) => line.includes(version))) continue;
    const old = new Set(sandbox.git('show', `${previous}:${file}`).split(/\r?\n/));
    const undone = lines.map((line) => {
      const earlier = line.replace(standingAlone(version, 'g'), former);
      const isKept = old.has(line.replace(/\r$/, '')) || /change|history/i.test(file);
      return !isKept && old.has(earlier.replace(/\r$/, '')) ? earlier : line;
    });
    fs.writeFileSync(absolute, undone.join('\n'), 'latin1');
  }
}

/** Hosts a repository's tags up to a time, less those of the version. */
function hostTags(sandbox, { name, directory }, { time, version }) {
  const bare = sandbox.host(name);
  sandbox.borrow(bare, directory);
  const format = '--format=%(refname) %(objectname) %(committerdate:unix)%(*committerdate:unix)';
  const updates = sandbox
    .gitIn(directory, ['for-each-ref', format, 'refs/tags'])
    .split('\n')
    .map((line) => line.split(' '))
    .filter(([ref, , date]) => date && date <= time && !standingAlone(version).test(ref))
    .map(([ref, id]) => `create ${ref} ${id}\n`);
  sandbox.gitIn(bare, ['update-ref', '--stdin'], updates.join(''));
  return bare;
}

/** The default branch, unless it is named after another line than the version's. */
function branchFor(sandbox, directory, version) {
  const branch = sandbox.gitIn(directory, ['symbolic-ref', '--short', 'HEAD']);
  const line = /^v?(\d+(?:\.\d+)?)(?:\.x)?$/.exec(branch)?.[1];
  const fits = !line || `${version}.`.startsWith(`${line}.`) || version.startsWith('0.');
  return fits ? branch : version.replace(/\.\d+$/, '');
}

/** Makes the sandbox hold a project and its mirrors as they were before a release. */
export function rewind(sandbox, source, mirrors) {
  const { name, directory } = source;
  const tag = source.tag ?? lastTag(sandbox, directory, 'HEAD');
  const ask = (...args) => sandbox.gitIn(directory, args);
  const commit = ask('rev-parse', `${tag}^{commit}`);
  const previousTag = lastTag(sandbox, directory, commit, tag);
  const [version, former] = [tag, previousTag].map(numberOf);
  const previous = ask('rev-parse', `${previousTag}^{commit}`);
  const branch = branchFor(sandbox, directory, version);
  const past = { tag, commit, previous, version, former, branch };

  const moment = { time: Number(ask('log', '-1', '--format=%ct', commit)), version };
  for (const mirror of mirrors) hostTags(sandbox, mirror, moment);
  const origin = hostTags(sandbox, source, moment);
  sandbox.gitIn(origin, ['symbolic-ref', 'HEAD', `refs/heads/${branch}`]);
  sandbox.git('init', '--quiet', '--template=');
  sandbox.borrow(path.join(sandbox.work, '.git'), directory);
  sandbox.git('remote', 'add', 'origin', `https://github.com/${name}.git`);
  sandbox.git('fetch', '--quiet', '--tags', 'origin');
  sandbox.git('checkout', '--quiet', '-B', branch, commit);
  // A copy of a repository may lack its largest files.
  const lacking = sandbox.lines('ls-files', '--deleted');
  undoReleaseCommits(sandbox, past);
  undoVersions(sandbox, past);
  sandbox.git('commit', '--quiet', '--all', '--amend', '--allow-empty', '--message', 'Work');
  sandbox.git('push', '--quiet', 'origin', branch);
  return { ...past, lacking };
}
