// Times a whole release of 40 packages against cloning, copying, committing and pushing each in turn.
// Usage: node bench/release.js [commits]
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  cli,
  compare,
  describeMachine,
  generateMonorepo,
  git,
  median,
  milliseconds,
  workspace,
} from './support.js';

const PACKAGES = 40;
// The default gives each mirror about as many commits as one of Laravel's has.
const commits = Number(process.argv[2] ?? 40_000);
const names = Array.from({ length: PACKAGES }, (_, index) => `p${index}`);
const template = path.join(workspace, 'template');
const scene = path.join(workspace, 'scene');
const work = path.join(scene, 'work');
const urlOf = (name, root = scene) => `${pathToFileURL(root)}/${name}.git`;
const targets = (root) => ['--split-targets', `packages/* => ${urlOf('{dir}', root)}`];

function changeEveryPackage(root, file) {
  for (const name of names)
    fs.writeFileSync(path.join(root, 'packages', name, file), `${file} of ${name}\n`);
  git(root, 'add', '--all');
  git(root, 'commit', '--quiet', '--message', `Add ${file}`);
  git(root, 'push', '--quiet', '--tags', urlOf('origin', template), 'main');
}

function commitTagAndPush(folder) {
  git(folder, 'add', '--all');
  git(folder, 'commit', '--quiet', '--allow-empty', '--message', 'Release v2.0.0');
  git(folder, 'tag', '--annotate', '--message', 'Release v2.0.0', 'v2.0.0');
  git(folder, 'push', '--quiet', 'origin', 'main', 'v2.0.0');
}

function cloneCopyCommitPush() {
  commitTagAndPush(work);
  for (const name of names) {
    const clone = path.join(scene, name);
    git(scene, 'clone', '--quiet', urlOf(name), clone);
    for (const entry of fs.readdirSync(clone)) {
      if (entry !== '.git') fs.rmSync(path.join(clone, entry), { recursive: true });
    }
    fs.cpSync(path.join(work, 'packages', name), clone, { recursive: true });
    commitTagAndPush(clone);
  }
}

function timeRelease(release) {
  return median(3, () => {
    fs.rmSync(scene, { recursive: true, force: true });
    fs.cpSync(template, scene, { recursive: true });
    git(work, 'status');
    const time = milliseconds(release);
    for (const name of names) {
      const mirrored = git(path.join(scene, `${name}.git`), 'rev-parse', 'v2.0.0:');
      if (mirrored !== git(work, 'rev-parse', `v2.0.0:packages/${name}`))
        throw new Error(`${name} is wrong.`);
    }
    return time;
  });
}

function timeCli(mode) {
  return timeRelease(() =>
    cli(work, 'release', '--bump', 'major', '--split-mode', mode, ...targets(scene)),
  );
}

describeMachine();
const root = generateMonorepo('template/work', { packages: PACKAGES, commits, filesEach: 30 });
for (const name of ['origin', ...names]) git(template, 'init', '--quiet', '--bare', `${name}.git`);
git(root, 'tag', 'v1.0.0');
cli(root, 'split', '--version', '1.0.0', '--split-mode', 'history', ...targets(template));
changeEveryPackage(root, 'NEWS');
git(root, 'remote', 'add', 'origin', urlOf('origin'));

const byHand = timeRelease(cloneCopyCommitPush);
compare('By hand / CLI, continuing the history', [byHand, timeCli('history')]);
compare('By hand / CLI, first snapshot on each mirror', [byHand, timeCli('snapshot')]);

// The recurring job, and the same one as by hand: a snapshot on mirrors that got one last time.
git(root, 'remote', 'set-url', 'origin', urlOf('origin', template));
cli(root, 'release', '--bump', 'patch', '--split-mode', 'snapshot', ...targets(template));
changeEveryPackage(root, 'MORE');
git(root, 'remote', 'set-url', 'origin', urlOf('origin'));
compare('By hand / CLI, a further snapshot', [timeRelease(cloneCopyCommitPush), timeCli('auto')], {
  atLeast: 3,
});
