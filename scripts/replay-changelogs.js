// Replays the last release in each repository's changelog, and compares with the maintainer's edit.
// Usage: node scripts/replay-changelogs.js [--releases=<n>] <git directory>...
import { execFileSync } from 'node:child_process';
import { register } from 'node:module';
import { parseArgs } from 'node:util';

register('./typescript-hooks.js', import.meta.url);
const { planNotes } = await import('../src/plan/notes/plan-notes.js');
const { readChangelog } = await import('../src/find-plan/release-facts.js');
const { compareVersions, parseVersion } = await import('../src/version/version.js');

const { values, positionals } = parseArgs({
  options: { releases: { type: 'string', default: '1' } },
  allowPositionals: true,
});
const linesOf = (bytes) => Buffer.from(bytes).toString().split(/\r?\n/);
const DATE = /\d{4}-\d\d?-\d\d?|[A-Z][a-z]{2,8} \d\d?(?:st|nd|rd|th)?,? \d{4}/;
const NICKNAME = /(?<=\d): \p{L}.*/u;
const withoutLinks = (line) => line.replace(/\]\(.*?\)/g, ']()');

/** Where a version's heading is. This is independent of the code under test, on purpose. */
function headingOf(lines, version) {
  const number = version.replaceAll('.', '\\.').replace(/\\\.0$/, '(\\.0)?');
  const heading = new RegExp(`^(#+ .{0,24}?|\\*\\*|Version |v)?(?<![\\d.])${number}(?![.-]?\\w)`);
  return lines.findIndex((line) => heading.test(withoutLinks(line)));
}

/** The next version below a heading that the file had before, which tells the section's place. */
function versionBelow(lines, index, before) {
  const heading = /^(?:#+ (?:\S+ )?\[?|\*\*|Version )?v?(\d+\.\d+[\w.-]*)/;
  const versionsIn = (some) => some.flatMap((line) => heading.exec(line)?.[1] ?? []);
  const known = new Set(versionsIn(linesOf(before)));
  return versionsIn(lines.slice(index + 1)).find((version) => known.has(version));
}

/** The newest stable releases that have a heading, each with the file around the commit that wrote it. */
function* releasesOf(directory) {
  const git = (...args) =>
    execFileSync('git', ['-C', directory, ...args], { maxBuffer: 2 ** 28, stdio: 'pipe' });
  const names = linesOf(git('ls-tree', '--name-only', 'HEAD'));
  const file = names.find((name) => /^change(log|s)(\.md)?$/i.test(name));
  if (!file) return;
  const tags = linesOf(git('tag', '--merged', 'HEAD'))
    .map((tag) => ({ tag, version: parseVersion(tag) }))
    .filter(({ version }) => version && !version.stage)
    .sort((a, b) => compareVersions(b.version, a.version));
  const show = (commit) =>
    git('ls-tree', commit, file).length > 0 ? git('show', `${commit}:${file}`) : undefined;
  for (const [index, { tag, version }] of tags.entries()) {
    let [commit, before, after] = ['HEAD', show('HEAD'), undefined];
    // Goes back past later corrections of the heading, to a file that lacks it or its date.
    while (before) {
      const lines = linesOf(before);
      const line = headingOf(lines, version.text);
      if (line < 0 || (after && !DATE.test(lines[line]))) break;
      const [id] = git('blame', '-l', '-s', '-L', `${line + 1},+1`, commit, '--', file)
        .toString()
        .split(' ');
      [commit, after] = [`${id}^`, id.startsWith('^') ? undefined : show(id)];
      before = after && show(commit);
    }
    if (before && after)
      yield { file, tag, version, previousTag: tags[index + 1]?.tag, before, after };
  }
}

/** The day that a heading names, as YYYY-MM-DD. */
function dayIn(heading) {
  const [date = '2000-01-01'] = DATE.exec(heading) ?? [];
  return new Date(`${date.replace(/(?<=\d)(st|nd|rd|th)/, '')} UTC`).toISOString().slice(0, 10);
}

async function replay({ file, tag, version, previousTag, before, after }) {
  const theirs = linesOf(after);
  const expected = headingOf(theirs, version.text);
  const files = { list: () => [file], read: async () => before };
  const { changelog, warnings } = planNotes({
    version,
    tag,
    history: { changes: [{ kind: 'fix', title: 'A change', commit: 'abc' }], previousTag },
    changelog: await readChangelog(files, '.', file),
    today: dayIn(theirs[expected]),
  });
  const ours = linesOf(changelog?.bytes ?? before);
  const actual = headingOf(ours, version.text);
  const isSame =
    ours[actual]?.trim() === theirs[expected].replace(NICKNAME, '').trim() &&
    versionBelow(ours, actual, before) === versionBelow(theirs, expected, before);
  if (isSame && !changelog) return ['untouched', warnings.join(' ')];
  if (isSame) return ['same', warnings.join(' ')];
  if (warnings.length > 0) return ['warned', warnings.join(' ')];
  const shown = (lines, index) =>
    `${JSON.stringify(lines[index])} above ${versionBelow(lines, index, before)}`;
  return ['different', `${shown(ours, actual)}, not ${shown(theirs, expected)}`];
}

const totals = { same: 0, untouched: 0, warned: 0, different: 0 };
for (const directory of positionals) {
  let left = Number(values.releases);
  for (const release of releasesOf(directory)) {
    const [verdict, detail] = await replay(release);
    totals[verdict]++;
    console.log(`${verdict.padEnd(9)} ${directory} ${release.tag} ${detail}`);
    if (--left === 0) break;
  }
}
console.log(totals);
process.exitCode = totals.different > 0 ? 1 : 0;
