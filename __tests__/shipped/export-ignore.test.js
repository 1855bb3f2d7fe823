import { execFileSync } from 'node:child_process';
import path from 'node:path';
import fc from 'fast-check';
import { ExportIgnore } from '../../src/checks/shipped/archive/export-ignore.js';
import { openPackage } from '../../src/checks/shipped/shipped-package.js';
import { Scratch } from '../../src/git/process/temporary-folder.js';
import { GitRepository } from '../../src/git/repository.js';
import { FetchedObjects } from '../../src/git/tree/fetched-objects.js';
import { writeFiles } from '../support/temporary.js';
import { World } from '../support/world.js';

const FILES = ['composer.json', 'bin/run', 'src/A.php', 'src/bin/B.php', 'docs/src', 'a b/ü.md'];
// prettier-ignore
const LINES = [
  ...['/bin', 'bin', 'bin/', 'src', 'src/', 'SRC', '/src/**', 'src/*', '**/bin/*', '*.php', '[ab]*', '"a b"',
    'ü.md', '/pkg/bin', 'pkg/src/A.php', '.gitattributes', '\uFEFF/bin', '!src'].map((each) => `${each} export-ignore`),
  'A.php -export-ignore', 'bin !export-ignore', 'docs export-ignore=no', 'docs\texport-ignore\r',
  '[attr]dev export-ignore', 'docs dev', '*.md text', '# src export-ignore',
];
const attributes = fc
  .array(fc.constantFrom(...LINES), { maxLength: 4 })
  .map((lines) => lines.join('\n'));
const layout = fc.record({
  '.gitattributes': attributes,
  'pkg/.gitattributes': attributes,
  'pkg/src/.gitattributes': attributes,
});
const MACRO = '[attr]dev export-ignore\n';
const BY_HAND = [
  { '.gitattributes': MACRO, 'pkg/.gitattributes': 'bin dev', 'pkg/src/.gitattributes': '' },
  { '.gitattributes': '', 'pkg/.gitattributes': MACRO, 'pkg/src/.gitattributes': 'bin/ dev' },
  { '.gitattributes': '', 'pkg/.gitattributes': '\uFEFFbin export-ignore\nsrc/ export-ignore' },
];

test('an archive holds what git archive gives, on a mirror and in the repository', async () => {
  const world = new World();
  const repo = world.workingCopy(undefined, 'https://github.com/acme/lib');
  repo.commit('Start', Object.fromEntries(FILES.map((file) => [`pkg/${file}`, '{}'])));
  // What this machine's own attributes say must not count.
  const home = path.join(world.root, 'picky');
  writeFiles(home, { '.config/git/attributes': '* export-ignore' });
  const env = { ...world.env, HOME: home };
  const scratch = new Scratch(env);
  const { objects: store } = await GitRepository.open(repo.path, env, scratch);
  const objects = new FetchedObjects(store);
  const exportIgnore = new ExportIgnore(store.privateGit(), scratch);

  const byGit = (tree, folder) => {
    // A server's repository is bare, and so reads the attributes from the tree alone.
    const options = { cwd: path.join(repo.path, '.git'), env: world.env, stdio: 'pipe' };
    const input = execFileSync('git', ['-c', 'core.bare=true', 'archive', tree], options);
    const listing = execFileSync('tar', ['-t', '--quoting-style=literal'], { input }).toString();
    const files = listing.split('\n').filter((name) => /[^/]$/.test(name));
    return files
      .filter((name) => name.startsWith(folder))
      .map((name) => name.slice(folder.length))
      .sort();
  };
  const byUs = async (tree, mirror) => {
    const place = { tree: objects.tree(tree), path: '.', folder: 'pkg', mirror };
    const { archive } = await openPackage(place, 'composer', { exportIgnore });
    return (await archive.filesIn(await archive.resolve('.'))).map((entry) => entry.path).sort();
  };
  const agrees = async (files) => {
    repo.write(files);
    repo.git('add', '--all');
    const tree = repo.git('write-tree');
    expect(await byUs(tree, { exclude: [] })).toEqual(byGit(`${tree}:pkg`, ''));
    const inRepository = byGit(tree, 'pkg/');
    if (inRepository.length > 0) expect(await byUs(tree)).toEqual(inRepository);
  };
  try {
    await fc.assert(fc.asyncProperty(layout, agrees), {
      seed: 23,
      numRuns: Number(process.env.RUNS ?? 12),
      examples: BY_HAND.map((each) => [each]),
    });
  } finally {
    await scratch.remove();
  }
});
