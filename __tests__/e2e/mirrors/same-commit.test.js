import { excluding, Scene, YEAR } from './scene.js';

const JOIN = 'Update from the source';

async function withHistory() {
  const scene = await Scene.start();
  scene.commit('Start', [], { 'lib/file': '0', 'lib/tests/a': '' });
  scene.chain('Start', ['One', 'Two']);
  await scene.split('history');
  return scene;
}

test('auto keeps to history past an odd date and a moved folder', async () => {
  const scene = await withHistory();
  scene.chain('Two', ['Old'], { shift: -YEAR });
  scene.chain('Old', ['Three']);
  await scene.split('auto');
  scene.commit('Elsewhere', 'Three', { app: '2' }, { shift: -YEAR });
  const moved = {
    'lib/file': null,
    'lib/tests/a': null,
    'src/lib/file': 'Three',
    'src/lib/tests/a': '',
  };
  scene.commit('Move', 'Elsewhere', moved);
  scene.commit('Four', 'Move', { 'src/lib/file': '4' });
  expect((await scene.split('auto', { 'split-targets': 'src/lib => acme/lib' })).mode).toBe(
    'history',
  );
  expect(scene.mirror.subjects()).toEqual(['Four', 'Three', 'Old', 'Two', 'One', 'Start']);
});

test('an exclude that comes on a new branch, by amending, or goes again copies nothing twice', async () => {
  const scene = await withHistory();
  scene.commit('Branch', 'One', { ...excluding('tests'), 'lib/file': 'b' }, { branch: '1.x' });
  await scene.split('auto', { checkout: { branch: '1.x' } });
  expect(scene.mirror.subjects('1.x')).toEqual(['Branch', 'One', 'Start']);
  scene.amend('Two', 'Two, amended', excluding('tests'));
  await scene.split('auto');
  scene.commit('Three', 'Two, amended', { ...excluding(), 'lib/file': '3' });
  await scene.split('auto');
  expect(scene.published()).toEqual(['Branch', 'One', 'Start', 'Three', 'Two', JOIN]);
  expect(scene.mirror.tree()).toBe(scene.origin.tree('main', 'lib'));
});

test("a branch under a new name continues the mirror's default one", async () => {
  const scene = await withHistory();
  scene.mirror.git('branch', '--move', 'main', 'master');
  scene.commitToMirror('Pages', { 'index.html': '' }, 'gh-pages');
  scene.chain('Two', ['Three']);
  await scene.split('auto');
  expect(scene.mirror.subjects()).toEqual(['Three', 'Two', 'One', 'Start']);
});

test('a commit that is amended and reworded is continued, and seals nothing', async () => {
  const scene = await withHistory();
  scene.commit('Topic', 'Start', { 'lib/topic': '' }, { branch: 'topic', shift: -90 });
  scene.amend('Two', 'Mended', { 'lib/file': 'mended' });
  await scene.split('auto');
  scene.commit('Merge', ['Mended', 'Topic'], { 'lib/file': 'mended' });
  await scene.split('auto');
  expect(scene.published()).toEqual(['Mended', 'Merge', 'One', 'Start', 'Topic', 'Two']);
});

test.each([
  ['added', {}, excluding('tests'), { file: '1', 'tests/a': '' }],
  ['removed', excluding('tests'), excluding(), { file: '1' }],
])("an exclude can be %s over another tool's snapshot", async (_, before, after, mirrored) => {
  const scene = await Scene.start();
  scene.commit('Secret', [], { 'lib/file': '1', 'lib/tests/a': '', ...before });
  scene.commitToMirror('Sync', mirrored);
  scene.commit('Public', 'Secret', { 'lib/file': '2', ...after });
  const run = await scene.split('history');
  expect([run.warnings, scene.mirror.subjects()]).toEqual(['', ['Public', 'Sync']]);
});

test("a folder can move after another tool's snapshot", async () => {
  const scene = await Scene.start();
  scene.chain([], ['Secret 1', 'Secret 2']);
  scene.commitToMirror('Sync', { file: 'Secret 2' });
  scene.commit('Move', 'Secret 2', { 'lib/file': null, 'src/lib/file': 'moved' });
  await scene.split('history', { 'split-targets': 'src/lib => acme/lib' });
  expect(scene.mirror.subjects()).toEqual(['Move', 'Sync']);
});

test('a diverged mirror is continued once the source has its change, among others', async () => {
  const scene = await Scene.start();
  const lines = (first, last) => `${first}\n2\n3\n4\n${last}\n`;
  scene.commit('Start', [], { 'lib/file': lines(1, 5) });
  await scene.split('history');
  scene.commitToMirror('Hotfix', { file: lines('fixed', 5), added: 'new' });
  scene.commit('Other', 'Start', { 'lib/file': lines(1, 'other') });
  scene.commit('Half', 'Other', { 'lib/added': 'new' });
  expect(await scene.split('auto')).toFailWith(/has diverged.*make the same change in lib/);
  scene.commit('Fix', 'Half', { 'lib/file': lines('fixed', 'other') });
  await scene.split('auto');
  expect(scene.mirror.subjects()).toEqual(['Fix', 'Half', 'Other', 'Hotfix', 'Start']);
});

test("a full clone follows a reset, and splits although a fork's commit is shallow in it", async () => {
  const scene = await Scene.start();
  const { world, origin, mirror } = scene;
  scene.chain([], ['Start', 'One', 'Mistake']);
  await scene.split('snapshot');
  const repo = world.clone(origin);
  origin.git('update-ref', 'refs/heads/main', scene.id('One'));
  repo.git('reset', '--quiet', '--hard', 'HEAD~');
  const fork = world.clone(origin);
  for (const message of ['Theirs', 'Theirs too']) fork.commit(message);
  repo.git('fetch', '--quiet', '--depth=1', `file://${fork.path}`, 'main:refs/remotes/fork/main');

  await scene.split('snapshot', { repo });
  expect(mirror.tree()).toBe(origin.tree('main', 'lib'));
  const empty = world.bare('acme/empty');
  await scene.split('history', { repo, 'split-targets': 'lib => acme/empty' });
  expect(empty.subjects()).toEqual(['One', 'Start']);
});
