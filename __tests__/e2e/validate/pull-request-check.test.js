import { serveAsGitHub } from '../../support/git-server.js';
import { manifest, monorepo, singlePackage } from '../../support/world.js';
import { manifestOf, released } from '../groups/scene.js';

const library = (name, fields) =>
  manifest(`acme/${name}`, { autoload: { 'psr-4': { 'Acme\\': 'src/' } }, ...fields });
const clock = (members, folder = '') => ({
  [`${folder}src/Clock.php`]: `<?php\nnamespace Acme;\nclass Clock { ${members} }\n`,
});
const START = { 'composer.json': library('lib'), ...clock('const UTC = 1; const GMT = 2;') };
const rulesIn = ({ result }) => (result.problems ?? []).map(({ rule }) => rule);
const messagesIn = ({ result }) => (result.problems ?? []).map(({ message }) => message);

/** Opens a pull request against the branch that is checked out, and checks it from a default checkout. */
async function check({ world, dev }, title, files, inputs = {}) {
  const base = dev.git('branch', '--show-current');
  dev.git('checkout', '--quiet', '--detach');
  const head = dev.commit(title, files);
  const merge = dev.git('commit-tree', '-m', 'Merge', '-p', base, '-p', head, `${head}^{tree}`);
  dev.git('push', '--quiet', '--force', 'origin', `${merge}:refs/pull/5/merge`);
  dev.git('checkout', '--quiet', base);
  const repo = world.checkout({ commit: 'refs/pull/5/merge' });
  repo.git('checkout', '--quiet', '--detach');
  const event = { pull_request: { number: 5, title, labels: [], base: { ref: base } } };
  const run = await world.action(
    { command: 'validate', strict: true, ...inputs },
    { repo, event, env: { GITHUB_EVENT_NAME: 'pull_request' } },
  );
  expect(run.code).toBe(rulesIn(run).length > 0 ? 1 : 0);
  return run;
}

function onBranch(branch) {
  const scene = singlePackage(START);
  scene.dev.git('checkout', '--quiet', '-b', branch);
  scene.dev.push();
  const release = (inputs = {}) =>
    scene.world.action(inputs, { repo: scene.world.checkout({ branch }) });
  return { ...scene, release };
}

describe('a pull request answers only for what it brings', () => {
  test('a removal can be accepted by name, and is not held against later pull requests', async () => {
    const scene = singlePackage(START);
    await serveAsGitHub(scene.world);
    const removal = ['fix: no UTC', clock('const GMT = 2;')];
    const refused = await check(scene, ...removal);
    expect(refused).toFailWith('api-removed => Acme\\Clock::UTC');
    expect(refused.summary).toContain('The check failed');
    const accepting = { 'ignore-rules': 'api-removed => Acme\\Clock::UTC' };
    expect(await check(scene, ...removal, accepting)).toSucceed();
    expect(messagesIn(await check(scene, 'fix: none', clock(''), accepting))).toEqual([
      'acme/lib 1.2.4 removes Clock::GMT.',
    ]);

    scene.dev.land(...removal);
    expect(await check(scene, 'docs: a typo', { 'README.md': 'The clock' })).toSucceed();
    // Of the same file, only the new loss counts.
    expect(messagesIn(await check(scene, 'fix: none', clock('')))).toEqual([
      'acme/lib 1.2.4 removes Clock::GMT.',
    ]);

    const proposal = { '.composer-release-version': '1.2.4\n' };
    const everything = ['acme/lib 1.2.4 removes Clock::UTC.'];
    expect(messagesIn(await check(scene, 'Release v1.2.4', proposal))).toEqual(everything);
    expect(messagesIn(await scene.world.action({ command: 'validate' }))).toEqual(everything);
    expect(await scene.world.action({ strict: true })).toFailWith(
      'api-removed => Acme\\Clock::UTC',
    );
  });

  test('with groups, a conflict that the base has too is not reported', async () => {
    const scene = released();
    const conflict = manifestOf('mail', { require: { core: '^1.4' }, conflict: { core: '<1.5' } });
    expect(rulesIn(await check(scene, 'fix: conflict', conflict))).toEqual(['uninstallable']);
    scene.dev.land('fix: conflict', conflict);
    expect(await check(scene, 'fix: more', { 'packages/mail/README.md': 'Mail' })).toSucceed();
  });

  test('an entry under a version that is out is found, and a new section is not', async () => {
    const changelog = (...lines) => ({ 'CHANGELOG.md': `# Changelog\n\n${lines.join('\n\n')}\n` });
    const older = ['## 1.2.2', '- Old'];
    const scene = singlePackage({ ...START, ...changelog('## 1.2.3', '- One', ...older) });
    const late = await check(scene, 'fix: two', changelog('## 1.2.3', '- One\n- Two', ...older));
    expect(late.result.problems).toMatchObject([{ rule: 'changelog-released', line: 6 }]);
    const moved = changelog('## Unreleased', '- Two', '## 1.2.3', '- One', ...older);
    expect(await check(scene, 'fix: two', moved)).toSucceed();

    scene.dev.land('docs: forget', changelog(...older));
    expect(await check(scene, 'docs: add', changelog('## 1.2.3', '- One', ...older))).toSucceed();
  });
});

describe('a branch that is named for a line', () => {
  test('a fresh 2.x is judged as 2.0.0, and releases it only when asked', async () => {
    const scene = onBranch('2.x');
    expect(await check(scene, 'chore: no UTC', clock(''))).toSucceed();
    scene.dev.land('fix: no UTC', clock(''));

    const unasked = await scene.release();
    expect([unasked.code, scene.origin.tags()]).toEqual([0, ['v1.2.3']]);
    expect(unasked.result.reason).toContain('set version to 2.0.0');
    expect((await scene.release({ prerelease: 'beta', strict: true })).outputs.version).toBe(
      '2.0.0-beta.1',
    );
    expect((await scene.release({ version: '2.0.0', strict: true })).outputs.version).toBe('2.0.0');
  });

  test('1.x gets advice that works there, and a warning for a version that it refuses', async () => {
    const scene = onBranch('1.x');
    const [removed] = (await check(scene, 'fix: no UTC', clock('const GMT = 2;'))).result.problems;
    expect(removed.remedy).toBe(
      'Restore it, or make the change on a branch that can release 2.0.0.',
    );
    const breaking = await check(scene, 'feat!: no UTC', clock('const GMT = 2;'));
    expect(rulesIn(breaking)).toEqual(['outside-line', 'api-removed']);
    expect(messagesIn(breaking)[1]).toBe('acme/lib 1.3.0 removes Clock::UTC.');
  });
});

test('the baseline is the last stable release, and what only a prerelease had may go', async () => {
  const { world, dev } = singlePackage(START);
  dev.land('feat: CET', clock('const UTC = 1; const GMT = 2; const CET = 3;'));
  expect((await world.action({ prerelease: 'rc' })).outputs.version).toBe('1.3.0-rc.1');
  dev.land('fix: less', clock('const GMT = 2;'));
  expect(messagesIn(await world.action({ version: '1.3.0' }))).toEqual([
    'acme/lib 1.3.0 removes Clock::UTC.',
  ]);
});

test('no file is fetched of a merged patch whose paths no released patch shares', async () => {
  const { world, dev } = singlePackage({ 'a.txt': 'old a', 'b.txt': 'old b' });
  dev.git('switch', '--quiet', '-c', 'topic');
  dev.commit('fix: a', { 'a.txt': 'new a' });
  dev.git('switch', '--quiet', 'main');
  dev.commit('fix: b', { 'b.txt': 'new b' });
  dev.git('tag', 'v1.2.4');
  dev.git('merge', '--quiet', '--no-ff', '--no-edit', 'topic');
  dev.push();
  const server = await serveAsGitHub(world);
  const { result } = await world.cli(world.checkout(), ['inspect', '--json']);
  const fetches = server.requests.filter(({ command }) => command === 'fetch');
  expect([result.nextVersion, fetches.length]).toEqual(['1.2.5', 1]);
});

test('a root with the name of one of its packages is not taken for it', async () => {
  const { world, dev } = monorepo(
    {
      'composer.json': library('core'),
      ...clock('const ROOT = 1;'),
      'packages/core/composer.json': library('core'),
      ...clock('const UTC = 1;', 'packages/core/'),
    },
    { tag: 'v1.2.3' },
  );
  dev.land('fix: more', clock('const UTC = 1; const GMT = 2;', 'packages/core/'));
  const run = await world.action({ command: 'validate', 'ignore-rules': 'name-duplicate' });
  expect(rulesIn(run)).toEqual([]);
});

test('a warning that several manifests share is printed once', async () => {
  const folders = ['a', 'b', 'c'].map((name) => [
    `packages/${name}/composer.json`,
    manifest(`acme/${name}`, { 'autoload-dev': { files: ['tests/helpers.php'] } }),
  ]);
  const { world } = monorepo(Object.fromEntries(folders));
  const run = await world.action({ command: 'validate' });
  expect(rulesIn(run)).toEqual(['path-missing', 'path-missing', 'path-missing']);
  expect(run.warnings.match(/helpers\.php/g)).toHaveLength(1);
  expect(run.warnings).toContain('The same goes for 2 more packages.');
});

test('a release is warned when it lacks what the last tag had built', async () => {
  const { world, dev } = singlePackage(START, {});
  dev.git('checkout', '--quiet', '--detach');
  dev.commit('Build', { 'build/app.js': 'built' });
  dev.git('tag', 'v1.2.3');
  dev.git('checkout', '--quiet', 'main');
  dev.commit('fix: more', { 'README.md': 'More' });
  dev.push();

  expect(rulesIn(await world.action({ command: 'validate' }))).toEqual([]);
  const run = await world.action({ 'dry-run': true });
  expect(run.result.problems).toMatchObject([
    { rule: 'build-missing', message: expect.stringContaining('would lack build/app.js') },
  ]);
});
