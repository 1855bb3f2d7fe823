// Each case meets a message, does just what it says, and gets past the fault.
import { parseCommandLine } from '../../../src/composer/command-line.js';
import { manifest, monorepo, singlePackage } from '../../support/world.js';
import { released } from '../groups/scene.js';
import { Scene } from '../mirrors/scene.js';

const said = (run) => `${run.errors}\n${run.warnings}\n${run.notices}`;

/** The parts of a message that a pattern picks. */
function pick(run, pattern) {
  expect([run.code, said(run)]).toEqual([expect.any(Number), expect.stringMatching(pattern)]);
  return pattern.exec(said(run)).slice(1);
}

const runGit = (repo, line) => repo.git(...parseCommandLine(line.replace(/^git /, '')));
const withFix = (project) => (project.dev.land('fix: a', { a: '' }), project);
const onBranch = (project, branch) => {
  project.dev.git('switch', '--quiet', '--create', branch);
  project.dev.commit('fix: a');
  project.dev.push();
  return { ...project, branch };
};

/** A group whose only tag is on its mirror, and from no commit of the project. */
function withForeignTag() {
  const scene = released({ core: ['1.4.0'] }, {}, { isOnOrigin: false });
  const theirs = scene.world.clone(scene.mirrors.core);
  theirs.commit('Other', { other: '' });
  theirs.git('push', '--quiet', '--force', 'origin', 'HEAD:refs/tags/v1.4.0');
  scene.change('fix: a', 'core');
  return scene;
}

describe('a remedy that names a setting', () => {
  const pattern = 'App.php => VERSION = {version};';
  // prettier-ignore
  test.each([
    [/Set version to (\S+), or prerelease to none/, () => singlePackage(),
      { version: '1.3.0', prerelease: 'rc' }, (version) => ({ version }), 'v1.3.0-rc.1'],
    [/Set only to one of (\w+)/, () => released(), { version: '5.0.0' }, (only) => ({ only }), 'core/v5.0.0'],
    [/Remove it, or use dry-run/, () => singlePackage(), { only: 'a', bump: 'patch' }, () => ({ only: '' }), 'v1.2.4'],
    [/or set bump\./, () => singlePackage(), {}, () => ({ bump: 'patch' }), 'v1.2.4'],
    [/or set bump and only/, () => released(), {}, () => ({ bump: 'patch', only: 'mail' }), 'mail/v3.0.1'],
    [/Set version to a higher one/, () => singlePackage(), { version: '1.2.3' }, () => ({ version: '1.2.4' }), 'v1.2.4'],
    [/released from (\w+) .* add it to branches along with those/, () => onBranch(singlePackage(), 'topic'),
      {}, (main) => ({ branches: `topic\n${main}` }), 'v1.2.4'],
    [/or set prerelease\./, () => onBranch(singlePackage(), 'topic'), {}, () => ({ prerelease: 'rc' }), 'v1.2.4-rc.1'],
    [/To release it, set version to (\S+),/, () => onBranch(singlePackage(), '2.x'), {}, (version) => ({ version }), 'v2.0.0'],
    [/choose a version that starts with (\d+\.\d+)/, () => onBranch(singlePackage(), '1.2'),
      { bump: 'minor' }, (line) => ({ version: `${line}.9` }), 'v1.2.9'],
    [/Set version to (\S+), or to 1.2.4 if that is right/,
      () => withFix(singlePackage({ 'App.php': 'VERSION = 2.0.0-dev;' })),
      { 'version-files': pattern }, (version) => ({ version }), 'v2.0.0'],
    [/add (\S+) to ignore-tags for good/, () => {
      const project = withFix(singlePackage());
      project.dev.git('tag', 'v9.0.0', project.dev.git('commit-tree', '-m', 'Stray', 'main^{tree}'));
      project.dev.push();
      return project;
    }, {}, (tag) => ({ 'ignore-tags': tag }), 'v1.2.4'],
    [/Release it once with only and bump/, withForeignTag, {}, () => ({ only: 'core', bump: 'patch' }), 'core/v1.4.1'],
    [/or add those tags to ignore-tags/, withForeignTag, { only: 'core' }, () => ({ 'ignore-tags': 'v1.4.0' }), 'core/v0.0.1'],
    [/Set version to force a release/, () => released({ core: ['1.4.0'] }, { versioning: 'shared' }), {}, () => ({ version: '1.4.1' }), 'v1.4.1'],
    [/local is a setting .* Remove it/, () => withFix(singlePackage()), { local: true }, () => ({ local: '' }), 'v1.2.4'],
    [/Set both .* or neither/, () => withFix(singlePackage()),
      { 'packagist-user': 'me' }, () => ({ 'packagist-user': '' }), 'v1.2.4'],
    [/or use "publish: (\w+)"/, () => withFix(singlePackage()), { publish: 'pull-request' }, (publish) => ({ publish }), 'v1.2.4'],
    [/or set "constraints: (\w+)"/, () => released({ core: ['1.4.0'], mail: ['3.0.0', { require: { core: '>=1.0 !=1.2 <1.9' } }] }),
      { only: 'core', bump: 'major' }, (constraints) => ({ constraints }), 'core/v2.0.0'],
    [/Set version to three numbers, as in 1.2.3/,
      () => singlePackage({ 'package.json': { name: 'lib', version: '1.2.3' } }),
      { version: '1.2.3.1' }, () => ({ version: '1.2.4' }), 'v1.2.4'],
    [/add to ignore-rules:\n {2}(.+)/, () => withFix(singlePackage({ 'composer.json': manifest('acme/lib', { require: { 'a/b': '*' } }) })),
      { strict: true }, (entry) => ({ 'ignore-rules': entry }), 'v1.2.4'],
  ])('%s', async (message, create, inputs, follow, tag) => {
    const { world, origin, branch } = create();
    const run = (more) => world.action({ ...inputs, ...more }, { repo: world.checkout({ branch }) });
    const before = origin.tags();
    const parts = pick(await run(), message);
    expect(origin.tags()).toEqual(before);
    expect(await run(follow(...parts))).toSucceed();
    expect(origin.tags()).toContain(tag);
  });
});

describe('a remedy that names a git command', () => {
  const elsewhere = ({ world, origin }) => world.clone(origin).land('fix: b', { b: '' });
  // prettier-ignore
  test.each([
    [/"(git pull)"/, elsewhere],
    [/"(git push)"/, ({ dev }) => dev.commit('fix: a')],
    [/"(git pull --rebase)" and (push)/, (project) => [elsewhere(project), project.dev.commit('fix: a')]],
    [/"(git push -u origin 1.x)"/, ({ dev }) => dev.git('switch', '--quiet', '--create', '1.x')],
    [/"(git tag -d v1.2.4)"/, ({ dev }) => dev.git('tag', 'v1.2.4')],
    [/"(git branch -u origin\/main)"/, ({ dev }) => {
      dev.git('remote', 'add', 'upstream', 'https://github.com/other/lib.git');
      dev.git('config', 'branch.main.remote', 'upstream');
    }],
  ])('%s', async (message, spoil) => {
    const project = singlePackage();
    const { world, origin, dev } = project;
    dev.git('branch', '--quiet', '--set-upstream-to=origin/main');
    spoil(project);
    const run = () => world.action({ bump: 'patch' }, { repo: dev });
    for (const line of pick(await run(), message)) runGit(dev, line);
    expect(await run()).toSucceed();
    expect(origin.tags()).toContain('v1.2.4');
  });
});

test('to discard what a diverged mirror has keeps its history, and that of all others', async () => {
  const { world, dev, core, http } = monorepo();
  await world.action({ command: 'split', 'split-mode': 'history' });
  world.clone(core).land('Hotfix', { 'src/Core.php': 'by hand', extra: '' });
  dev.land('fix: both', { 'packages/core/a': '', 'packages/http/a': '' });
  const [line] = pick(await world.action({ command: 'split' }), /To discard it, run "(.+?)"/);

  const clone = world.clone(core);
  runGit(clone, line);
  clone.commit('Undo the hotfix');
  clone.push();
  await world.action({ command: 'split' });
  dev.land('fix: again', { 'packages/core/b': '' });
  await world.action({ command: 'split' });
  expect(core.subjects().slice(0, 3)).toEqual(['fix: again', 'fix: both', 'Undo the hotfix']);
  expect(http.subjects()[0]).toBe('fix: both');
});

test('a mirror that never held the folder gets one snapshot, and history after it', async () => {
  const scene = await Scene.start();
  scene.chain([], ['One', 'Two']);
  scene.commitToMirror('Something else', { other: 'x' });
  const remedy = /run the command "split" with only (\S+), split-mode (\w+)\./;
  const [only, mode] = pick(await scene.split('history'), remedy);
  await scene.split(mode, { only });
  scene.chain('Two', ['Three']);
  await scene.split('history');
  expect(scene.mirror.subjects()[0]).toBe('Three');
});

test('a tag behind a seal gets its files', async () => {
  const scene = await Scene.start();
  scene.chain([], ['Secret 1', 'Secret 2']);
  scene.origin.git('tag', 'v1.0.0', scene.id('Secret 1'));
  scene.commitToMirror('Sync', { file: 'Secret 2', LICENSE: 'MIT' });
  const refused = await scene.split('history', { version: '1.0.0' });
  const [only, mode, version] = pick(refused, /only (\S+), split-mode (\w+) .* version (\S+)\./);
  await scene.split(mode, { only, version });
  expect(scene.published()).toEqual(['Release v1.0.0', 'Sync']);
});

test('after a version that was too high, the files to put back are named', async () => {
  const { world, origin, dev, http } = monorepo({ VERSION: '1.2.3\n' }, { tag: 'v1.2.3' });
  const settings = { 'version-files': 'VERSION' };
  await world.action({ ...settings, version: '12.4.0' });
  dev.pull();
  const again = (more) => world.action({ ...settings, 'ignore-tags': 'v12.4.0', ...more });
  expect(await again({ version: '1.2.4' })).toFailWith('http/composer.json: acme/core at "^12.4"');

  const remedy = /as they were at (\S+),.*\n {2}(\S+): .*\n {2}(\S+): /;
  const [last, ...files] = pick(await again({ bump: 'patch' }), remedy);
  dev.git('restore', `--source=v${last}`, ...files);
  dev.commit('Take 12.4.0 back');
  dev.push();
  await again({ bump: 'patch' });
  expect([origin.show('v1.2.4', 'VERSION'), http.tags()]).toEqual([
    '1.2.4\n',
    ['v1.2.4', 'v12.4.0'],
  ]);
});

test('a missing tag is advised only where split adds it', async () => {
  const { world, dev, core, http } = monorepo();
  await world.action({ version: '1.0.0' });
  http.git('tag', '--delete', 'v1.0.0');
  const kernel = world.bare('acme/kernel');
  dev.git('mv', 'packages/core', 'packages/kernel');
  dev.land('chore: rename', {
    'packages/kernel/composer.json': manifest('acme/kernel'),
    'packages/http/composer.json': manifest('acme/http'),
  });
  const remedy =
    /is missing on (.+)\. To add it, run the command "(\w+)" with version (\S+) and only (\S+)\./;
  const [mirrors, command, version, only] = pick(await world.action({}), remedy);
  expect(mirrors).toBe('acme/http');
  await world.action({ command, version, only });
  expect([http.tags(), core.tags(), kernel.tags()]).toEqual([['v1.0.0'], ['v1.0.0'], []]);
  expect((await world.action({})).warnings).toBe('');
});

test("a renamed default branch is pointed out once, when a mirror's is left behind", async () => {
  const { world, origin, dev, core } = monorepo();
  await world.action({ command: 'split' });
  let changes = 0;
  const split = (branch) => {
    dev.git('switch', '--quiet', '--force-create', branch);
    dev.commit('fix: a', { [`packages/core/${++changes}`]: '' });
    dev.push();
    return () => world.action({ command: 'split' }, { repo: world.checkout({ branch }) });
  };
  expect((await split('1.x')()).warnings).toBe('');

  const run = split('trunk');
  origin.git('symbolic-ref', 'HEAD', 'refs/heads/trunk');
  origin.git('branch', '--delete', '--force', 'main');
  expect((await run()).warnings).toContain(
    'acme/core gains the branch trunk, but its default branch is still main',
  );
  expect((await split('trunk')()).warnings).toBe('');
  expect(core.tree('trunk')).toBe(origin.tree('trunk', 'packages/core'));
});

test.each([{ group: 'core' }, { versioned: false }])(
  'a mirror with versions of its own gets %j',
  async (entry) => {
    const { world, origin, dev, core } = monorepo(
      { 'composer.json': manifest('acme/monorepo', { version: '1.2.3' }) },
      { tag: 'v1.2.3' },
    );
    await world.action({ command: 'split' });
    core.git('tag', 'v1.9.0', 'main');
    dev.land('fix: a', { 'packages/http/a': '' });
    const [root] = pick(
      await world.action({}),
      /Give its package .* in packages, where "(.)" keeps the root/,
    );
    const packages = [root, { path: 'packages/core', ...entry }];
    dev.land('chore: settle', {
      'composer-release.json': { ...dev.json('main', 'composer-release.json'), packages },
    });
    await world.action({});
    expect([origin.json('v1.2.4', 'composer.json').version, core.tags()]).toEqual([
      '1.2.4',
      ['v1.9.0'],
    ]);
  },
);

test('a package inside a project is released alone, as the refusal offers', async () => {
  const { world, origin, dev } = monorepo({}, { tag: 'v1.2.3' });
  const inside = world.repo(`${dev.path}/packages/core`);
  const refused = await world.cli(inside, ['release', 'patch']);
  expect(refused).toFailWith('set working-directory to "."');
  await world.cli(inside, ['release', 'patch', '--working-directory', '.']);
  expect(origin.tags()).toContain('v1.2.4');
});
