import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const CLI = fileURLToPath(new URL('../dist/cli/index.js', import.meta.url));
export const workspace = fs.mkdtempSync(path.join(os.tmpdir(), 'composer-release-bench-'));
process.on('exit', () => fs.rmSync(workspace, { recursive: true, force: true, maxRetries: 3 }));

fs.writeFileSync(
  path.join(workspace, 'gitconfig'),
  '[user]\nname = Bench\nemail = bench@example.com\n[init]\ndefaultBranch = main\n',
);
export const env = {
  ...process.env,
  GIT_CONFIG_GLOBAL: path.join(workspace, 'gitconfig'),
  COMPOSER_HOME: path.join(workspace, 'home'),
  COMPOSER_DISABLE_NETWORK: '1',
  // A mirror that is written as owner/name must not lead to github.com.
  GITHUB_SERVER_URL: 'http://127.0.0.1:1',
};

/** Throws unless the command succeeds, so that a quick failure cannot pass for speed. */
export function run(cwd, [command, ...args], options = {}) {
  return execFileSync(command, args, {
    cwd,
    env,
    stdio: 'pipe',
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
    ...options,
  }).trim();
}

export const git = (cwd, ...args) => run(cwd, ['git', ...args]);
export const cli = (cwd, ...args) => run(cwd, [process.execPath, CLI, ...args]);

/** A commit of this project to compare with, if BASELINE names one. */
export const { BASELINE } = process.env;

/** Unpacks the baseline's CLI from the project's history, and returns its path. */
export function baselineCli() {
  const project = fileURLToPath(new URL('..', import.meta.url));
  const archive = path.join(workspace, 'baseline.tar');
  git(project, 'archive', '--output', archive, BASELINE, 'dist');
  run(workspace, ['tar', '-xf', archive]);
  return path.join(workspace, 'dist/cli/index.js');
}

/** This CLI, and the baseline's if there is one. */
export const clis = () => (BASELINE ? [CLI, baselineCli()] : [CLI]);

export function milliseconds(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

export function median(runs, measure) {
  return Array.from({ length: runs }, measure).sort((a, b) => a - b)[Math.floor(runs / 2)];
}

export function describeMachine() {
  const processors = `${os.availableParallelism()} x ${os.cpus()[0]?.model}`;
  console.log(`Node ${process.version}, ${git(workspace, '--version')}, ${processors}`);
}

/** Prints a ratio of two times, and fails the run when it misses `atLeast` or `atMost`. */
export function compare(title, [slow, fast], { atLeast = 0, atMost = Infinity } = {}) {
  const ratio = slow / fast;
  const isMet = ratio >= atLeast && ratio <= atMost;
  const goal = atLeast > 0 ? `at least ${atLeast}` : atMost < Infinity && `at most ${atMost}`;
  const verdict = goal ? ` (goal ${goal}: ${isMet ? 'met' : 'MISSED'})` : '';
  console.log(
    `${title}: ${slow.toFixed(0)} ms / ${fast.toFixed(0)} ms = ${ratio.toFixed(ratio < 2 ? 2 : 1)}${verdict}`,
  );
  if (!isMet) process.exitCode = 1;
}

/** A monorepo in which each commit changes one package, and every tenth is merged from a branch. */
export function generateMonorepo(name, { packages, commits, filesEach }) {
  const root = path.join(workspace, name);
  const file = (folder, leaf, text) =>
    `M 100644 inline packages/p${folder}/${leaf}\ndata ${text.length}\n${text}\n`;
  const source = (seed) =>
    `<?php\n${Array.from({ length: 40 }, (_, line) => `$v${line} = ${(seed * 7919 + line * line) % 100003};\n`).join('')}`;
  const header = (mark, parents) =>
    `commit refs/heads/main\nmark :${mark}\ncommitter Bench <bench@example.com> ${1.6e9 + mark} +0000\ndata <<.\nChange ${mark}\n.\n` +
    parents.map((parent, position) => `${position ? 'merge' : 'from'} :${parent}\n`).join('');
  const change = (mark) =>
    file(mark % packages, `src/File${Math.floor(mark / packages) % filesEach}.php`, source(mark));
  const stream = [header(1, [])];
  for (let folder = 0; folder < packages; folder++) {
    const manifest = {
      name: `acme/p${folder}`,
      description: 'A part',
      license: 'MIT',
      require: folder ? { 'acme/p0': '^1.0' } : undefined,
    };
    stream.push(file(folder, 'composer.json', JSON.stringify(manifest, null, 4)));
    for (let index = 0; index < filesEach; index++)
      stream.push(file(folder, `src/File${index}.php`, source(folder * filesEach + index)));
  }
  for (let mark = 2; mark <= commits; mark++) {
    if (mark % 10 === 0) stream.push(header(mark, [mark - 2, mark - 1]), change(mark - 1));
    else stream.push(header(mark, [mark % 10 === 9 ? mark - 5 : mark - 1]), change(mark));
  }
  git(workspace, 'init', '--quiet', root);
  run(root, ['git', 'fast-import', '--quiet'], { input: stream.join('') });
  // Packed as a clone would have it, and not with fast-import's long chains of deltas.
  git(root, 'repack', '-adfq');
  git(root, 'reset', '--quiet', '--hard');
  return root;
}
