// This shares no code with `init`, on purpose, and puts back more than `init` does.
import fs from 'node:fs';
import path from 'node:path';
import semver from 'semver';

const RELEASING = /^\W*(chore\S* )?(prepare|release|bump version|version bump)\b/i;
const ALWAYS_UNDONE = /change|history|(composer|package)\.json$/i;
const RELEASES_COMPARED = 5;

export const versionOf = (tag) => semver.parse(tag.replace(/^(release-)?v?/, ''), { loose: true });
const numberOf = (tag) => versionOf(tag).raw;
const compare = (a, b) => versionOf(a).compare(versionOf(b));
const standingAlone = (version, flags) =>
  new RegExp(`(?<![\\d.])${version.replaceAll('.', '\\.')}(?!\\.?\\d|-)`, flags);

/** The version tags in the history of a commit, highest first. */
function tagsBefore(sandbox, directory, commit) {
  const tags = sandbox.gitIn(directory, ['tag', '--merged', commit]).split('\n');
  return tags.filter(versionOf).sort((a, b) => compare(b, a));
}

/** Each file that a commit changed which speaks of a release or writes its version, the newest first. */
function changesOfRelease(sandbox, directory, tag, previousTag) {
  const ask = (...args) => sandbox.gitIn(directory, args).split('\n').filter(Boolean);
  const log = ask('log', '--no-merges', '-30', '--format=%H %s', `${previousTag}..${tag}`);
  const version = numberOf(tag).replaceAll('.', '[.]');
  // Only text is searched, since a copy of a repository may lack its largest files.
  const texts = ['*.php', '*.md', '*.txt', '*.rst', '*.xml', '*.yml', '*VERSION'];
  const search = [`-G(^|[^0-9.])${version}([^0-9.]|$)`, `${previousTag}..${tag}`];
  const writing = ask('log', '--no-merges', '--format=%H', ...search, '--', ...texts);
  return log.flatMap((line, distance) => {
    const [, id, subject] = /^(\w+) (.*)/.exec(line);
    const isOfRelease =
      standingAlone(numberOf(tag)).test(subject) ||
      (distance < 2 && !/\d\.\d/.test(subject) && RELEASING.test(subject));
    if (!(isOfRelease || writing.includes(id)) || /^(feat|fix)|deps/i.test(subject)) return [];
    const files = ask('diff', '--no-renames', '--name-only', `${id}^`, id);
    return files.map((file) => ({ id, file }));
  });
}

/**
 * Takes the files that a release's commits changed from before them. A file is other work if it is
 * no manifest or changelog, got no line with the version, and none of the releases before changed it.
 */
function undoReleaseCommits(sandbox, directory, tags, takesWholeCommits) {
  const [changes, ...earlier] = tags
    .slice(1, RELEASES_COMPARED + 2)
    .map((previous, index) => changesOfRelease(sandbox, directory, tags[index], previous));
  const usual = new Set(earlier.flat().map(({ file }) => file));
  for (const { id, file } of changes) {
    const literal = `:(literal)${file}`;
    const gotVersion = () =>
      sandbox
        .lines('diff', '-U0', `${id}^`, id, '--', literal)
        .some((line) => line.startsWith('+') && standingAlone(numberOf(tags[0])).test(line));
    const isUndone =
      takesWholeCommits || usual.has(file) || ALWAYS_UNDONE.test(file) || gotVersion();
    if (isUndone && sandbox.git('diff', '--name-only', id, '--', literal) === '')
      sandbox.git('restore', '--staged', '--worktree', `--source=${id}^`, '--', literal);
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

/** A repository's tags, the one with the newest commit first. */
function datedTags(sandbox, directory) {
  const dates = '%(committerdate:unix)%(*committerdate:unix)';
  const format = `--format=%(refname:strip=2) %(objectname) ${dates}`;
  return sandbox
    .gitIn(directory, ['for-each-ref', format, 'refs/tags'])
    .split('\n')
    .map((line) => line.split(' '))
    .flatMap(([name, id, time]) => (time ? { name, id, time: Number(time) } : []))
    .sort((a, b) => b.time - a.time);
}

function hostTags(sandbox, { name, directory }, tags) {
  const bare = sandbox.host(name);
  sandbox.borrow(bare, directory);
  const updates = tags.map((tag) => `create refs/tags/${tag.name} ${tag.id}\n`);
  sandbox.gitIn(bare, ['update-ref', '--stdin'], updates.join(''));
  return bare;
}

/** Hosts a mirror without the versions that came later, and with its branch at the release before. */
function hostMirror(sandbox, mirror, { time, branch, former, later }) {
  const textOf = ({ name }) => versionOf(name)?.raw;
  const tags = datedTags(sandbox, mirror.directory).filter(
    (tag) => tag.time <= time && !later.includes(textOf(tag)),
  );
  const hosted = hostTags(sandbox, mirror, tags);
  const tip = tags.find((tag) => textOf(tag) === former) ?? tags[0];
  sandbox.gitIn(hosted, ['symbolic-ref', 'HEAD', `refs/heads/${branch}`]);
  if (tip) sandbox.gitIn(hosted, ['update-ref', 'HEAD', `${tip.id}^{commit}`]);
  return { ...mirror, hosted };
}

/** The default branch, unless it is named after another line than the version's. */
function branchFor(sandbox, directory, version) {
  const branch = sandbox.gitIn(directory, ['symbolic-ref', '--short', 'HEAD']);
  const line = /^v?(\d+(?:\.\d+)?)(?:\.x)?$/.exec(branch)?.[1];
  const fits = !line || `${version}.`.startsWith(`${line}.`) || version.startsWith('0.');
  return fits ? branch : version.replace(/\.\d+$/, '');
}

/** Makes the sandbox hold a project and its mirrors as they were before a release. */
export function rewind(sandbox, source, { mirrors, takesWholeCommits }) {
  const { name, directory } = source;
  const tag = source.tag ?? tagsBefore(sandbox, directory, 'HEAD')[0];
  const ask = (...args) => sandbox.gitIn(directory, args);
  const commit = ask('rev-parse', `${tag}^{commit}`);
  const lower = tagsBefore(sandbox, directory, commit).filter((each) => compare(each, tag) < 0);
  const [previousTag] = lower;
  const [version, former] = [tag, previousTag].map(numberOf);
  const previous = ask('rev-parse', `${previousTag}^{commit}`);
  const branch = branchFor(sandbox, directory, version);
  const past = { tag, commit, previous, version, former, branch };

  const time = Number(ask('log', '-1', '--format=%ct', commit));
  const all = datedTags(sandbox, directory);
  const earlier = all.filter(
    (each) => each.time <= time && !standingAlone(version).test(each.name),
  );
  const later = all.flatMap((each) =>
    earlier.includes(each) ? [] : (versionOf(each.name)?.raw ?? []),
  );
  const hosted = mirrors
    .filter((mirror) => mirror.name.split('/')[0] === name.split('/')[0])
    .map((mirror) => hostMirror(sandbox, mirror, { ...past, time, later }));
  const origin = hostTags(sandbox, source, earlier);
  sandbox.gitIn(origin, ['symbolic-ref', 'HEAD', `refs/heads/${branch}`]);
  sandbox.git('init', '--quiet', '--template=');
  sandbox.borrow(path.join(sandbox.work, '.git'), directory);
  sandbox.git('remote', 'add', 'origin', `https://github.com/${name}.git`);
  sandbox.git('fetch', '--quiet', '--tags', 'origin');
  sandbox.git('checkout', '--quiet', '-B', branch, commit);
  // A copy of a repository may lack its largest files.
  const lacking = sandbox.lines('ls-files', '--deleted');
  undoReleaseCommits(sandbox, directory, [tag, ...lower], takesWholeCommits);
  undoVersions(sandbox, past);
  sandbox.git('commit', '--quiet', '--all', '--amend', '--allow-empty', '--message', 'Work');
  sandbox.git('push', '--quiet', 'origin', branch);
  const before = sandbox.git('rev-parse', 'HEAD');
  return { ...past, newest: previousTag, before, lacking, mirrors: hosted };
}
