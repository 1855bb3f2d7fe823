// Times a release of 40 packages over HTTP against cloning, copying, committing and pushing each in turn.
// Usage: node bench/release.js [commits]
import fs from 'node:fs';
import path from 'node:path';
import {
  createRepositories,
  describeRun,
  measureInTurns,
  measurePushes,
  servedOf,
  templateOf,
  urlOf,
  compareWithBaseline,
} from './hosting.js';
import {
  cli,
  clis,
  compare,
  describeMachine,
  generateMonorepo,
  git,
  run,
  workspace,
} from './support.js';

const PACKAGES = 40;
// The default gives each mirror about as many commits as one of Laravel's has.
const commits = Number(process.argv[2] ?? 40_000);
const names = Array.from({ length: PACKAGES }, (_, index) => `p${index}`);
const targets = (addressOf) => ['--split-targets', `packages/* => ${addressOf('{dir}')}`];

function changeEveryPackage(root, file) {
  for (const name of names)
    fs.writeFileSync(path.join(root, 'packages', name, file), `${file} of ${name}\n`);
  git(root, 'add', '--all');
  git(root, 'commit', '--quiet', '--message', `Add ${file}`);
  git(root, 'push', '--quiet', 'origin', 'main');
}

function commitTagAndPush(folder) {
  git(folder, 'add', '--all');
  git(folder, 'commit', '--quiet', '--allow-empty', '--message', 'Release v2.0.0');
  git(folder, 'tag', '--annotate', '--message', 'Release v2.0.0', 'v2.0.0');
  git(folder, 'push', '--quiet', 'origin', 'main', 'v2.0.0');
}

function cloneCopyCommitPush(checkout) {
  commitTagAndPush(checkout);
  const clones = fs.mkdtempSync(path.join(workspace, 'clones-'));
  for (const name of names) {
    const clone = path.join(clones, name);
    git(clones, 'clone', '--quiet', urlOf(name), clone);
    for (const entry of fs.readdirSync(clone)) {
      if (entry !== '.git') fs.rmSync(path.join(clone, entry), { recursive: true });
    }
    fs.cpSync(path.join(checkout, 'packages', name), clone, { recursive: true });
    commitTagAndPush(clone);
  }
}

function check() {
  for (const name of names) {
    const mirrored = git(servedOf(name), 'rev-parse', 'v2.0.0:');
    if (mirrored !== git(servedOf('origin'), 'rev-parse', `v2.0.0:packages/${name}`))
      throw new Error(`${name} is wrong.`);
  }
}

async function compareReleases(title, goal) {
  const releaseWith = (program) => (checkout) =>
    run(checkout, [process.execPath, program, 'release', '--bump', 'major', ...targets(urlOf)]);
  const works = [cloneCopyCommitPush, ...clis().map(releaseWith)];
  const [byHand, ours, baseline] = await measureInTurns(works.map((work) => ({ work, check })));
  const pushes = await measurePushes(['origin', ...names], check);
  describeRun(`${title}, by hand`, byHand);
  describeRun(`${title}, CLI`, ours);
  describeRun(`${title}, the pushes alone`, pushes);
  compare(`${title}, by hand / CLI`, [byHand.time, ours.time], goal);
  if (baseline) compareWithBaseline(title, ours, baseline);
}

describeMachine();
const root = generateMonorepo('source', { packages: PACKAGES, commits, filesEach: 30 });
createRepositories(['origin', ...names]);
git(root, 'remote', 'add', 'origin', templateOf('origin'));
changeEveryPackage(root, 'README');
git(root, 'tag', 'v1.0.0');
git(root, 'push', '--quiet', 'origin', 'v1.0.0');
cli(root, 'split', '--version', '1.0.0', '--split-mode', 'history', ...targets(templateOf));
changeEveryPackage(root, 'NEWS');
await compareReleases('History');

cli(root, 'release', '--bump', 'patch', '--split-mode', 'snapshot', ...targets(templateOf));
changeEveryPackage(root, 'MORE');
await compareReleases('Snapshots', { atLeast: 3 });
