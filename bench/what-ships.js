// Times `validate` from a default checkout over HTTP, with and without the rules on what ships.
// Usage: node bench/what-ships.js [<git directory> <tag> <folder glob>]
import fs from 'node:fs';
import path from 'node:path';
import semver from 'semver';
import { RULES } from '../dist/lib/index.js';
import { createRepositories, describeRun, measure, templateOf } from './hosting.js';
import { CLI, compare, describeMachine, git, run, workspace } from './support.js';

const PACKAGES = 30;
const CHANGED_EACH = 5;
const ids = Object.keys(RULES);
const SHIPPED = ['archive-missing', ...ids.slice(ids.indexOf('symlink-dangling'))];
const MEMORY_FILE = path.join(workspace, 'memory');
const RECORD_MEMORY = `data:text/javascript,import fs from 'node:fs';
  process.on('exit', () => fs.writeFileSync(process.env.MEMORY_FILE, String(process.resourceUsage().maxRSS)));`;

/** Runs `validate`, and throws unless the rules found something exactly when they were on. */
async function timeValidate(title, glob, ignored) {
  let problems;
  const args = ['validate', '--json', '--split-targets', `${glob} => acme/{dir}`];
  const flags = ignored.length > 0 ? ['--ignore-rules', ignored.join('\n')] : [];
  const result = await measure({
    work(folder) {
      const command = [
        'env',
        `MEMORY_FILE=${MEMORY_FILE}`,
        process.execPath,
        '--import',
        RECORD_MEMORY,
        CLI,
      ];
      ({ problems } = JSON.parse(run(folder, [...command, ...args, ...flags])));
    },
    check() {
      const hasFindings = problems.some(({ rule }) => SHIPPED.includes(rule));
      if (hasFindings === ignored.length > 0) throw new Error(`${title} gave the wrong findings`);
    },
  });
  const megabytes = Number(fs.readFileSync(MEMORY_FILE, 'utf8')) / 1024;
  describeRun(`${title}, ${megabytes.toFixed(0)} MB of memory`, result);
  return result.time;
}

async function timeBoth(title, glob) {
  const without = await timeValidate(`${title}, rules off`, glob, SHIPPED);
  const time = await timeValidate(`${title}, rules on`, glob, []);
  compare(`${title}, on / off`, [time, without]);
  return time;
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

/** A repository as it was just before one of its tags was made. */
function copyUpTo(source, tag) {
  createRepositories(['origin']);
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
  copyUpTo(path.resolve(source), tag);
  await timeBoth(tag, glob);
} else {
  const times = [];
  for (const filesEach of [50, 500]) {
    generate(filesEach);
    times.push(await timeBoth(`${filesEach * PACKAGES} files`, 'packages/*'));
  }
  compare('Ten times the files', times.reverse(), { atMost: 1.3 });
}
