// Times a dry run for 500 independent packages against the same packages with one version, over HTTP.
// With BASELINE it also times that commit of this project.
// Usage: node bench/groups.js
import fs from 'node:fs';
import path from 'node:path';
import {
  createRepositories,
  compareWithBaseline,
  describeRun,
  measureInTurns,
  templateOf,
} from './hosting.js';
import {
  CLI,
  clis,
  compare,
  describeMachine,
  generateMonorepo,
  git,
  run,
  workspace,
} from './support.js';

const PACKAGES = 500;
const COMMITS = 10_000;

/** Each package was last released at a commit of its own, and all together at the oldest of those. */
function tagReleases(root) {
  const line = git(root, 'rev-list', '--first-parent', '--reverse', 'main').split('\n');
  const tags = Array.from({ length: PACKAGES }, (_, index) => [
    `p${index}/v1.0.0`,
    line[index * 5],
  ]);
  const input = [['v1.0.0', line[0]], ...tags]
    .map(([name, commit]) => `create refs/tags/${name} ${commit}\n`)
    .join('');
  run(root, ['git', 'update-ref', '--stdin'], { input });
}

function dryRun(versioning, expected, program) {
  const trace = path.join(workspace, 'trace');
  git(workspace, 'config', '--global', 'trace2.normalTarget', trace);
  const flags = ['--dry-run', '--json', '--bump=patch', '--packages=packages/*'];
  let releases;
  const work = (checkout) => {
    fs.rmSync(trace, { force: true });
    const command = [process.execPath, program, 'release', ...flags, `--versioning=${versioning}`];
    ({ releases } = JSON.parse(run(checkout, command)));
  };
  const check = () => {
    const logs =
      fs.readFileSync(trace, 'utf8').match(/ start .* log .*--name-status/g)?.length ?? 0;
    if (releases.length !== expected) throw new Error(`${releases.length} releases were planned.`);
    if (logs > 1) throw new Error(`The history was read ${logs} times.`);
  };
  return { work, check };
}

describeMachine();
const root = generateMonorepo('source', { packages: PACKAGES, commits: COMMITS, filesEach: 3 });
for (const folder of ['.', ...fs.readdirSync(`${root}/packages`).map((name) => `packages/${name}`)])
  fs.writeFileSync(path.join(root, folder, 'CHANGELOG.md'), '# Changelog\n');
git(root, 'add', '--all');
git(root, 'commit', '--quiet', '--message', 'Add changelogs');
tagReleases(root);
createRepositories(['origin']);
git(root, 'push', '--quiet', '--tags', templateOf('origin'), 'main');
const [shared, independent, baseline] = await measureInTurns([
  dryRun('shared', 1, CLI),
  ...clis().map((program) => dryRun('independent', PACKAGES, program)),
]);
describeRun('Independent', independent);
describeRun('Shared', shared);
compare('Independent / shared', [independent.time, shared.time]);
if (baseline) compareWithBaseline('Independent', independent, baseline);
