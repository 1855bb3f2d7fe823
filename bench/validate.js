// Times the built CLI against `composer validate` on a checkout's manifests, or on generated ones.
// Usage: node bench/validate.js [<checkout> <folder glob>]
import fs from 'node:fs';
import path from 'node:path';
import { cli, compare, describeMachine, median, milliseconds, run, workspace } from './support.js';

const SIZE = 37;
const RUNS = 9;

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
  return { root, folders };
}

const timeCli = ({ root, glob = 'packages/*' }) =>
  median(RUNS, () => milliseconds(() => cli(root, 'validate', '--packages', glob)));
const timeComposer = (folder) =>
  milliseconds(() => run(folder, ['composer', 'validate', '--no-interaction']));

const timeEach = (folders) => folders.reduce((sum, folder) => sum + timeComposer(folder), 0);

function compareGenerated() {
  const [single, medium, large] = [1, SIZE, SIZE * 10].map(monorepo);
  const [cliSingle, cliMedium, cliLarge] = [single, medium, large].map(timeCli);
  const composerSingle = median(RUNS, () => timeComposer(single.folders[0]));
  compare('Composer / CLI, 1 manifest', [composerSingle, cliSingle], { atLeast: 1 });
  compare(`Composer / CLI, ${SIZE} manifests`, [timeEach(medium.folders), cliMedium], {
    atLeast: 40,
  });
  compare(`CLI, ${SIZE * 10} / ${SIZE} manifests`, [cliLarge, cliMedium], { atMost: 10 });
}

function compareReal(root, glob) {
  const { packages } = JSON.parse(cli(root, 'validate', '--json', '--packages', glob));
  const folders = packages.map((each) => path.resolve(root, each.path));
  compare(
    `Composer / CLI, ${folders.length} manifests`,
    [timeEach(folders), timeCli({ root, glob })],
    { atLeast: 50 },
  );
}

describeMachine();
const given = process.argv.slice(2);
if (given.length > 0) compareReal(...given);
else compareGenerated();
