// Times the built CLI against `composer validate` on generated monorepos.
// Usage: node bench/validate.js
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const CLI = fileURLToPath(new URL('../dist/cli/index.js', import.meta.url));
const SIZE = 37;
const RUNS = 9;

const workspace = fs.mkdtempSync(path.join(os.tmpdir(), 'composer-release-bench-'));
const env = {
  ...process.env,
  COMPOSER_HOME: path.join(workspace, 'home'),
  COMPOSER_DISABLE_NETWORK: '1',
};

function manifest(index) {
  const siblings = [1, 2, 3]
    .filter((step) => step <= index)
    .map((step) => `acme/part-${index - step}`);
  return {
    name: `acme/part-${index}`,
    description: `Part ${index} of the Acme framework`,
    keywords: ['acme', 'framework'],
    homepage: 'https://example.org',
    license: 'MIT',
    authors: [{ name: 'Acme', email: 'team@example.org' }],
    support: { issues: 'https://example.org/issues', source: 'https://example.org/source' },
    require: {
      php: '^8.2',
      'ext-mbstring': '*',
      'psr/log': '^1.0 || ^2.0 || ^3.0',
      ...Object.fromEntries(siblings.map((name) => [name, '^3.4'])),
    },
    'require-dev': { 'phpunit/phpunit': '>=10.5 <12' },
    autoload: { 'psr-4': { [`Acme\\Part${index}\\`]: 'src/' } },
    extra: { 'branch-alias': { 'dev-main': '3.5.x-dev' } },
    config: { 'sort-packages': true },
  };
}

function monorepo(size) {
  const root = path.join(workspace, `size-${size}`);
  const folders = Array.from({ length: size }, (_, index) => {
    const folder = path.join(root, 'packages', `part-${index}`);
    fs.mkdirSync(path.join(folder, 'src'), { recursive: true });
    fs.writeFileSync(path.join(folder, 'composer.json'), JSON.stringify(manifest(index), null, 4));
    return folder;
  });
  execFileSync('git', ['init', '--quiet'], { cwd: root });
  return { root, folders };
}

/** Throws unless the command succeeds, so that a quick failure cannot pass for speed. */
function milliseconds(command, args, cwd) {
  const start = performance.now();
  execFileSync(command, args, { cwd, env, stdio: 'pipe' });
  return performance.now() - start;
}

function median(measure) {
  return Array.from({ length: RUNS }, measure).sort((a, b) => a - b)[Math.floor(RUNS / 2)];
}

function timeCli({ root }) {
  return median(() =>
    milliseconds(process.execPath, [CLI, 'validate', '--packages', 'packages/*'], root),
  );
}

function timeComposer(folder) {
  return milliseconds('composer', ['validate', '--no-interaction'], folder);
}

function compare(title, [slow, fast], goal, isMet) {
  const ratio = slow / fast;
  const times = `${slow.toFixed(0)} ms / ${fast.toFixed(0)} ms = ${ratio.toFixed(1)}`;
  console.log(
    `${title.padEnd(32)} ${times.padEnd(28)} goal ${goal}: ${isMet(ratio) ? 'met' : 'MISSED'}`,
  );
  if (!isMet(ratio)) process.exitCode = 1;
}

try {
  const [single, medium, large] = [1, SIZE, SIZE * 10].map(monorepo);
  const [cliSingle, cliMedium, cliLarge] = [single, medium, large].map(timeCli);
  const composerSingle = median(() => timeComposer(single.folders[0]));
  const composerMedium = medium.folders.reduce((sum, folder) => sum + timeComposer(folder), 0);

  console.log(`Node ${process.version} on ${os.availableParallelism()} x ${os.cpus()[0]?.model}`);
  compare(
    'Composer / CLI, 1 manifest',
    [composerSingle, cliSingle],
    'over 1',
    (ratio) => ratio > 1,
  );
  compare(
    `Composer / CLI, ${SIZE} manifests`,
    [composerMedium, cliMedium],
    '40 or more',
    (ratio) => ratio >= 40,
  );
  compare(
    `CLI, ${SIZE * 10} / ${SIZE} manifests`,
    [cliLarge, cliMedium],
    '10 or less',
    (ratio) => ratio <= 10,
  );
} finally {
  fs.rmSync(workspace, { recursive: true, force: true });
}
