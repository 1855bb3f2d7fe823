import fs from 'node:fs';
import path from 'node:path';
import { beforePush, serveAsGitHub } from '../../support/git-server.js';
import { describeWith } from '../../support/tools.js';
import { manifest, singlePackage } from '../../support/world.js';

const PATCH = ['release', '--bump', 'patch'];
const read = (repo, file) => fs.readFileSync(path.join(repo.path, file), 'utf8');

/** A maintainer's own clone, with a branch `feature` that has an unpushed commit. */
function laptop({ scripts, files } = {}) {
  const project = singlePackage({
    'composer.json': manifest('acme/lib', { version: '1.2.3', scripts }),
    'notes.md': 'committed',
    ...files,
  });
  const { world, dev } = project;
  world.variables = { COMPOSER_DISABLE_NETWORK: '1', COMPOSER_ALLOW_SUPERUSER: '1' };
  const feature = dev.git('commit-tree', '-p', 'HEAD', '-m', 'Unpushed', 'HEAD:');
  dev.git('branch', 'feature', feature);
  return { ...project, feature };
}

async function releaseWhile({ world, dev }, work, args = []) {
  const server = await serveAsGitHub(world);
  dev.git('remote', 'set-url', 'origin', `${server.url}/acme/monorepo`);
  beforePush(server, 'acme/monorepo', work);
  return world.cli(dev, [...PATCH, ...args]);
}

describe('what a person does during the push is kept:', () => {
  test('a switch to another branch', async () => {
    const project = laptop();
    const { origin, dev, feature } = project;
    const run = await releaseWhile(project, () => dev.git('switch', '--quiet', 'feature'));
    expect(run.stderr).toMatch(/is pushed, but .* was not updated. Its HEAD has moved/);
    expect([dev.id('HEAD'), dev.id('main'), dev.status()]).toEqual([
      feature,
      origin.id('main~'),
      '',
    ]);
  });

  test('a commit, and a tag of the same name', async () => {
    const project = laptop();
    const { dev } = project;
    let commit;
    const run = await releaseWhile(project, () => {
      commit = dev.commit('Meanwhile');
      dev.git('tag', 'v1.2.4');
    });
    expect(run.stderr).toContain('was not updated');
    expect([dev.id('main'), dev.id('v1.2.4')]).toEqual([commit, commit]);
  });

  test('an edit, staged or not', async () => {
    const project = laptop();
    const { origin, dev } = project;
    await releaseWhile(project, () => {
      dev.write({ 'notes.md': 'staged' });
      dev.git('add', 'notes.md');
      dev.write({ 'notes.md': 'typed' });
    });
    expect([dev.id('HEAD'), dev.git('show', ':notes.md'), read(dev, 'notes.md')]).toEqual([
      origin.id(),
      'staged',
      'typed',
    ]);
  });

  test('an edit of a file that the release changes too', async () => {
    const project = laptop();
    const run = await releaseWhile(project, () => project.dev.write({ 'composer.json': 'typed' }));
    expect(run.stderr).toContain('was not updated');
    expect(read(project.dev, 'composer.json')).toBe('typed');
  });

  test('a rebuild of an ignored file that joins the commit', async () => {
    const project = laptop({ files: { '.gitignore': 'app.js' } });
    const { origin, dev } = project;
    dev.write({ 'app.js': 'built' });
    await releaseWhile(project, () => dev.write({ 'app.js': 'rebuilt' }), [
      '--commit-paths=app.js',
    ]);
    expect([dev.id('HEAD'), origin.show('main', 'app.js'), read(dev, 'app.js')]).toEqual([
      origin.id(),
      'built\n',
      'rebuilt',
    ]);
  });
});

describeWith('composer', 'around Composer lines', () => {
  test('nothing that existed is deleted when one fails, whatever became of .gitignore', async () => {
    const mess = [
      'echo other > .gitignore',
      'mv keys/id moved',
      'touch made',
      'git init -q cloned',
    ];
    const { world, dev } = laptop({
      scripts: { mess, fail: 'exit 1' },
      files: { '.gitignore': '.env\nnested/\nkeys/\n' },
    });
    dev.write({ '.env': 'secret', 'keys/id': 'key' });
    const nested = world.workingCopy(path.join(dev.path, 'nested'), 'nowhere');
    const unpushed = nested.commit('Unpushed');
    const run = await world.cli(dev, [...PATCH, '--composer=mess', '--composer=fail']);
    expect(run).toFailWith('"fail" failed');
    expect([read(dev, '.env'), read(dev, 'moved'), nested.id()]).toEqual([
      'secret',
      'key',
      unpushed,
    ]);
    expect(dev.status()).toBe('?? cloned/\n?? moved');
  });

  test('a switch to another branch stops the release, and nothing is touched', async () => {
    const { world, origin, dev, feature } = laptop({
      scripts: { wait: ['git switch --quiet feature', 'echo typed > notes.md'] },
    });
    const run = await world.cli(dev, [...PATCH, '--composer=wait']);
    expect(run).toFailWith(/is left as it is[^]*HEAD has moved/);
    expect([dev.id('HEAD'), read(dev, 'notes.md'), origin.tags()]).toEqual([
      feature,
      'typed\n',
      ['v1.2.3'],
    ]);
  });

  test('a switch during the push carries none of the release along', async () => {
    const project = laptop({ scripts: { build: 'echo built > notes.md' } });
    const { origin, dev, feature } = project;
    await releaseWhile(project, () => dev.git('switch', '--quiet', 'feature'), [
      '--composer=build',
    ]);
    expect([dev.id('HEAD'), dev.status(), origin.show('v1.2.4', 'notes.md')]).toEqual([
      feature,
      '',
      'built\n',
    ]);
  });
});
