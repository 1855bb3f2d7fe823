// Times `validate` from a default checkout over HTTP, with and without the rules on what ships.
// It does so as a pull request's check, which always finds the next version, and outside one.
// Usage: node bench/what-ships.js [<git directory> <tag> <folder glob>]
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import semver from 'semver';
import { RULES } from '../dist/lib/index.js';
import {
  createRepositories,
  describeRun,
  measureInTurns,
  templateOf,
  urlOf,
  compareWithBaseline,
} from './hosting.js';
import { CLI, compare, describeMachine, env, git, run, workspace, clis } from './support.js';

const PACKAGES = 30;
const CHANGED_EACH = 5;
const ids = Object.keys(RULES);
const SHIPPED = ['archive-missing', ...ids.slice(ids.indexOf('symlink-dangling'))];
const MEMORY_FILE = path.join(workspace, 'memory');
const EVENT_FILE = path.join(workspace, 'event.json');
const IN_PULL_REQUEST = ['GITHUB_EVENT_NAME=pull_request', `GITHUB_EVENT_PATH=${EVENT_FILE}`];
const RECORD_MEMORY = `data:text/javascript,import fs from 'node:fs';
  process.on('exit', () => fs.writeFileSync(process.env.MEMORY_FILE, String(process.resourceUsage().maxRSS)));`;

/** Runs `validate`, and throws if the rules were skipped, or found something while they were off. */
function validation(glob, ignored, variables, cli) {
  let output;
  const args = ['validate', '--json', '--split-targets', `${glob} => ${urlOf('{dir}')}`];
  const flags = ignored.length > 0 ? ['--ignore-rules', ignored.join('\n')] : [];
  return {
    work(folder) {
      const command = [
        'env',
        `MEMORY_FILE=${MEMORY_FILE}`,
        ...variables,
        process.execPath,
        '--import',
        RECORD_MEMORY,
        cli,
      ];
      const [program, ...rest] = [...command, ...args, ...flags];
      output = spawnSync(program, rest, { cwd: folder, env, encoding: 'utf8' });
    },
    check() {
      if (output.status !== 0 || output.stderr.includes('What ships is not'))
        throw new Error(output.stderr);
      const findings = JSON.parse(output.stdout).problems.filter(({ rule }) =>
        SHIPPED.includes(rule),
      );
      if (findings.length > 0 && ignored.length > 0) throw new Error('The rules were not off.');
      return { findings, megabytes: Number(fs.readFileSync(MEMORY_FILE, 'utf8')) / 1024 };
    },
  };
}

async function timeBoth(title, glob, variables = []) {
  const [off, on, baseline] = await measureInTurns([
    validation(glob, SHIPPED, variables, CLI),
    ...clis().map((cli) => validation(glob, [], variables, cli)),
  ]);
  for (const [rules, result] of Object.entries({ off, on })) {
    const memory = `${result.megabytes.toFixed(0)} MB of memory`;
    describeRun(`${title}, rules ${rules}, ${result.findings.length} findings, ${memory}`, result);
  }
  compare(`${title}, on / off`, [on.time, off.time]);
  if (baseline) compareWithBaseline(title, on, baseline);
  return on;
}

/** A monorepo with a release, after which some classes of each package lose a method. */
function generate(filesEach) {
  createRepositories(['origin']);
  const file = (name, text) => `M 100644 inline packages/${name}\ndata ${text.length}\n${text}\n`;
  const commit =
    'commit refs/heads/main\ncommitter Bench <bench@example.com> 1600000000 +0000\ndata 3\nfix\n';
  const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');
  const method = (index) =>
    `  public function get${index}($key) { return $this->items[$key] ?? new Part${index}(); }\n`;
  const source = (part, index, methods) =>
    file(
      `p${part}/src/F${index % 10}/C${index}.php`,
      `<?php\nnamespace P${part}\\F${index % 10};\nclass C${index} {\n${times(methods, method)}}\n`,
    );
  const start = (part) => {
    const autoload = { 'psr-4': { [`P${part}\\`]: 'src' } };
    const manifest = { name: `acme/p${part}`, description: 'A part', license: 'MIT', autoload };
    return (
      file(`p${part}/composer.json`, JSON.stringify(manifest)) +
      file(`p${part}/.gitattributes`, '/tests export-ignore\n') +
      times(filesEach, (index) => source(part, index, 40))
    );
  };
  const change = (part) => times(CHANGED_EACH, (index) => source(part, index, 39));
  const input = `${commit}${times(PACKAGES, start)}reset refs/tags/v1.0.0\nfrom refs/heads/main\n${commit}${times(PACKAGES, change)}`;
  run(templateOf('origin'), ['git', 'fast-import', '--quiet'], { input });
  git(templateOf('origin'), 'repack', '-adq');
}

/** A repository as it was just before one of its tags was made, and empty mirrors. */
function copyUpTo(source, tag, glob) {
  const folders = git(source, 'ls-tree', '--name-only', `${tag}:${path.posix.dirname(glob)}`);
  createRepositories(['origin', ...folders.split('\n')]);
  const earlier = git(source, 'tag', '--merged', tag)
    .split('\n')
    .filter((name) => semver.valid(name) && semver.lt(name, tag));
  const refspecs = earlier.map((name) => `refs/tags/${name}`);
  git(
    source,
    'push',
    '--quiet',
    templateOf('origin'),
    `${tag}^{commit}:refs/heads/main`,
    ...refspecs,
  );
  git(templateOf('origin'), 'repack', '-adq');
}

describeMachine();
const [source, tag, glob] = process.argv.slice(2);
if (source) {
  copyUpTo(path.resolve(source), tag, glob);
  const event = {
    pull_request: { number: 1, title: 'feat: more', labels: [], base: { ref: 'main' } },
  };
  fs.writeFileSync(EVENT_FILE, JSON.stringify(event));
  await timeBoth(`${tag} as a pull request`, glob, IN_PULL_REQUEST);
  await timeBoth(tag, glob);
} else {
  const times = [];
  for (const filesEach of [50, 500]) {
    generate(filesEach);
    const { time, findings } = await timeBoth(`${filesEach * PACKAGES} files`, 'packages/*');
    if (findings.length !== PACKAGES * CHANGED_EACH) throw new Error('A removal was missed.');
    times.push(time);
  }
  compare('Ten times the files', times.reverse(), { atMost: 1.3 });
}
