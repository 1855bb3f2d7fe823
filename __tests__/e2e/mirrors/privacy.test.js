import { Scene } from './scene.js';

const SNAPSHOT = 'Update from main';

test('a commit that was forced away publishes nothing, from any clone', async () => {
  const scene = await Scene.start();
  const { world, mirror } = scene;
  scene.chain([], ['Start']);
  const leak = scene.commit('Leak', 'Start', { 'lib/.env': 'secret' });
  const [late, dev] = [world.checkout(), world.clone(scene.origin)];
  scene.chain('Start', ['Clean']);
  await scene.split('history');

  // One clone has only its reflog to tell, and a commit of its own on top. Another has no sign at all.
  dev.git('fetch', '--quiet');
  dev.commit('Mine', { 'lib/mine': '' });
  const unaware = world.clone(scene.origin);
  unaware.git('reset', '--quiet', '--hard', leak);
  for (const [mode, repo] of [
    ['auto', late],
    ['snapshot', dev],
    ['history', unaware],
  ]) {
    const run = await scene.split(mode, { repo });
    expect([run.code, run.status, run.warnings]).toEqual([0, 'skipped', '']);
    expect(run.notices).toMatch(/Nothing is published, since origin no longer holds/);
  }
  // Kept on another branch it is no secret, but it is not main's either.
  scene.origin.git('branch', 'backup', leak);
  expect((await scene.split('auto', { repo: late })).notices).toContain("not on origin's main");
  expect([scene.published(), mirror.git('ls-tree', '--name-only', 'main')]).toEqual([
    ['Clean', 'Start'],
    'file',
  ]);
});

test('nor does one that is forced away while its push loses a race', async () => {
  const scene = await Scene.start();
  scene.chain([], ['Start']);
  await scene.split('snapshot');
  scene.commit('Leak', 'Start', { 'lib/.env': 'secret' });
  scene.server.intercept = async ({ isWrite }) => {
    if (!isWrite) return;
    scene.server.intercept = () => undefined;
    scene.chain('Start', ['Clean']);
    await scene.split('snapshot');
  };
  expect((await scene.split('snapshot')).status).toBe('skipped');
  expect(scene.mirror.git('ls-tree', '--name-only', 'main')).toBe('file');
});

test("another tool's snapshot seals the past, for a tag and for a branch", async () => {
  const scene = await Scene.start();
  scene.commit('Secret 1', [], { 'lib/file': '1', 'lib/deleted': 'secret' });
  scene.commit('Secret 2', 'Secret 1', { 'lib/deleted': null });
  scene.chain('Secret 2', ['Secret 3']);
  scene.origin.git('tag', 'v1.0.0', scene.id('Secret 2'));
  scene.commitToMirror('Sync', { file: 'Secret 3' });
  await scene.split('history', { version: '1.0.0' });
  scene.chain('Secret 2', ['Backport'], { branch: '1.x' });
  await scene.split('history', { checkout: { branch: '1.x' } });
  expect(scene.published()).toEqual(['Backport', 'Release v1.0.0', 'Sync']);
  expect(scene.mirror.tree('v1.0.0')).toBe(scene.origin.tree('v1.0.0', 'lib'));
});

test('a seal with content of its own covers what is older', async () => {
  const scene = await Scene.start();
  scene.chain([], ['Secret 1', 'Secret 2']);
  scene.origin.git('tag', 'v1.0.0', scene.id('Secret 1'));
  scene.commitToMirror('Sync', { file: 'Secret 2', LICENSE: 'MIT' });
  expect(await scene.split('history', { version: '1.0.0' })).toFailWith(
    /may have been kept from it.*\(Sync\).*only lib, split-mode snapshot/,
  );
  await scene.split('auto', { version: '1.0.0' });
  expect(scene.published()).toEqual(['Release v1.0.0', 'Sync']);
});

test.each([
  ['the rewritten past', 'Reworded 1', {}],
  ['the old past', 'Secret 1', {}],
  ['a past whose files were rewritten too', 'Reworded 1', { 'lib/new': '' }],
])('the past stays sealed after a rewrite, for a branch from %s', async (_, fork, changes) => {
  const scene = await Scene.start();
  scene.chain([], ['Secret 0', 'Secret 1', 'Secret 2']);
  await scene.split('snapshot');
  scene.chain('Secret 2', ['Public']);
  await scene.split('history');
  scene.amend('Secret 0', 'Reworded 0', changes);
  scene.amend('Secret 1', 'Reworded 1', changes, 'Reworded 0');
  scene.amend('Secret 2', 'Reworded 2', changes, 'Reworded 1');
  scene.amend('Public', 'Public again', changes, 'Reworded 2');
  scene.commit('Topic', fork, { 'lib/topic': '' });
  scene.commit('Merge', ['Public again', 'Topic'], { 'lib/file': 'Public' });
  expect((await scene.split('auto')).mode).toBe('history');
  expect(scene.published().filter((subject) => subject !== 'Public again')).toEqual([
    'Merge',
    'Public',
    'Topic',
    SNAPSHOT,
  ]);
  expect(scene.mirror.tree()).toBe(scene.origin.tree('main', 'lib'));
});

test.each(['this tool', 'another tool'])(
  'a new branch takes the mode of its fork, and what %s sealed there stays off main',
  async (tool) => {
    const scene = await Scene.start();
    const on = (branch) => ({ checkout: { branch } });
    scene.chain([], ['Start', 'Public']);
    await scene.split('history');
    scene.chain('Start', ['Secret 1', 'Secret 2'], { branch: '2.x' });
    if (tool === 'this tool') await scene.split('snapshot', on('2.x'));
    else scene.commitToMirror('Update from 2.x', { file: 'Secret 2' }, '2.x');
    scene.chain('Secret 2', ['Secret 3'], { branch: '2.1' });
    scene.chain('Public', ['Feature'], { branch: 'feature' });
    expect((await scene.split('auto', on('2.1'))).mode).toBe('snapshot');
    expect((await scene.split('auto', on('feature'))).mode).toBe('history');
    scene.commit('Merge', ['Public', 'Secret 1'], { 'lib/file': 'both' });
    expect((await scene.split('auto')).mode).toBe('history');
    expect(scene.published()).toEqual([
      'Feature',
      'Merge',
      'Public',
      'Start',
      'Update from 2.1',
      'Update from 2.x',
    ]);
  },
);

test("a warning names the mirror's own files before they are deleted, and no others", async () => {
  const scene = await Scene.start();
  scene.commit('Start', [], { 'lib/file': '1', 'lib/old': 'old', LICENSE: 'MIT' });
  scene.commitToMirror('Sync', { file: '1', old: 'old', LICENSE: 'MIT', '.github/close.yml': '' });
  scene.commit('Next', 'Start', { 'lib/old': null });
  for (const dryRun of [true, false]) {
    const { warnings } = await scene.split('auto', { 'dry-run': dryRun });
    expect(warnings).toMatch(/acme\/lib has files .* deletes them: .github\/close.yml, LICENSE\. /);
  }
});
