import { importHistory } from '../../support/fast-import.js';
import { startGitHubApi } from '../../support/github-api.js';
import { CORE_AND_MAIL, mergePullRequest, released } from './scene.js';

const SHARED = { versioning: 'shared', unchanged: 'skip' };
const needsCore = (constraint) => ({ require: { core: constraint } });

async function expectRefusal(scene, inputs, message) {
  const before = scene.state();
  const run = await scene.world.action(inputs);
  expect(run).toFailWith(message);
  expect(scene.state()).toBe(before);
  return run;
}

test('a sibling that is not out yet is refused on its line, and blocks no other package', async () => {
  const scene = released();
  scene.change('feat: more', 'mail', needsCore('^1.5'));
  const run = await expectRefusal(
    scene,
    { only: 'mail' },
    'acme/mail 3.1.0 requires acme/core at "^1.5", but acme/core has only 1.4.0. Release',
  );
  expect(run.result.problems).toMatchObject([
    { rule: 'uninstallable', severity: 'error', file: 'packages/mail/composer.json', line: 6 },
  ]);
  expect(
    await scene.release({ only: 'mail', 'ignore-rules': 'uninstallable', 'dry-run': true }),
  ).toEqual(['mail/v3.1.0']);
  expect(await scene.release({ only: 'core', bump: 'patch' })).toEqual(['core/v1.4.1']);
});

test('split only warns, and so does a release whose last one did not install either', async () => {
  const scene = released();
  scene.dev.git('tag', 'mail/v3.1.0', scene.change('feat: more', 'mail', needsCore('^1.5')));
  scene.dev.push();
  const split = await scene.world.action({ command: 'split', version: '3.1.0' });
  expect(split.warnings).toContain('could not install acme/mail 3.1.0');
  scene.change('fix: a', 'mail');
  expect((await scene.world.action({ strict: true })).warnings).toContain(
    '3.1.0 did not install either',
  );
  expect(scene.mirrors.mail.tags()).toEqual(['v3.0.0', 'v3.1.0', 'v3.1.1']);
});

test.each([
  ['a conflict', { ...needsCore('^1.2'), conflict: { core: '<1.3' } }, {}],
  ['a pin', needsCore('dev-main'), { constraints: 'pin' }],
  ['a raised require-dev', { 'require-dev': { core: '~1.2.0' } }, {}],
])('an unchanged mirror is tagged for %s', async (_, maps, settings) => {
  const scene = released(
    { core: ['1.2.3'], lint: ['1.2.3'], mail: ['1.2.3'] },
    { ...SHARED, ...settings },
  );
  scene.change('feat: more', 'mail', maps);
  expect((await scene.world.action({})).warnings).toBe('');
  expect([scene.mirrors.core.tags(), scene.mirrors.lint.tags()]).toEqual([
    ['v1.2.3', 'v1.3.0'],
    ['v1.2.3'],
  ]);
});

test("a pin names what the sibling's mirror holds, and stops where that is nothing", async () => {
  const scene = released({ core: ['1.4.0'], mail: ['3.0.0'], lint: [] }, { constraints: 'pin' });
  scene.dev.git('tag', 'core/v1.5.0');
  scene.change('fix: a', 'mail', needsCore('dev-main'));
  await scene.release({ only: 'mail' });
  expect(scene.mirrors.mail.json('v3.0.1', 'composer.json').require).toEqual({
    'acme/core': '1.4.0',
  });
  scene.change('fix: b', 'mail', { require: { lint: 'dev-main' } });
  await expectRefusal(scene, { only: 'mail' }, 'acme/lint holds no release');
});

test("a sibling's tag counts with its own manifest, not with the one on the branch", async () => {
  const packages = {
    ...CORE_AND_MAIL,
    app: ['1.0.0', { require: { core: '^1.4', mail: '^3.0' } }],
  };
  const scene = released(packages, { constraints: 'off' }, { isOnOrigin: false });
  scene.change('chore: allow', 'mail', needsCore('^1.4 || ^2.0'));
  scene.change('feat!: less', 'core');
  scene.change('feat: more', 'app', { require: { core: '^2.0', mail: '^3.0' } });
  await expectRefusal(
    scene,
    {},
    'acme/app 1.1.0 requires acme/mail at "^3.0"; acme/mail 3.0.0 requires acme/core at "^1.4", which does not allow acme/core 2.0.0',
  );
});

test('self.version on a sibling that is not versioned is refused, and a range is not', async () => {
  const scene = released(
    { core: ['1.2.3'], mail: ['1.2.3', needsCore('self.version')] },
    { versioning: 'shared', packages: [{ path: 'packages/core', versioned: false }] },
  );
  scene.change('fix: a', 'mail');
  await expectRefusal(scene, {}, 'at "self.version", but acme/core has only 1.2.3');
  scene.change('fix: b', 'mail', needsCore('^7.0'));
  expect((await scene.world.action({})).warnings).toBe('');
});

test.each([
  ['a branch', CORE_AND_MAIL, 'dev-main', 'not installable at stable stability'],
  ['a numbered branch', CORE_AND_MAIL, '1.4.x-dev', 'not installable at stable stability'],
  [
    'a sibling without a release',
    { ...CORE_AND_MAIL, core: [] },
    '^1.0',
    'acme/core has no release',
  ],
])('%s only warns', async (_, packages, constraint, warning) => {
  const scene = released({ ...packages, mail: ['3.0.0'] });
  scene.change('fix: a', 'mail', needsCore(constraint));
  expect((await scene.world.action({ only: 'mail' })).warnings).toContain(warning);
});

test('a conflict of a package that is not released has no say', async () => {
  const scene = released();
  scene.change('chore: a conflict', 'mail', { ...needsCore('^1.4'), conflict: { core: '>1.4.0' } });
  scene.change('fix: a', 'core');
  const run = await scene.world.action({});
  expect([run.outputs.tag, run.warnings]).toEqual(['core/v1.4.1', '']);
  scene.change('fix: b', 'mail', { ...needsCore('^1.4.1'), conflict: { core: '>1.4.0' } });
  await expectRefusal(scene, {}, 'has the conflict ">1.4.0" with acme/core');
});

test('a conflict is refused through a package that needs both sides', async () => {
  const scene = released(
    {
      core: ['1.2.3'],
      mail: ['1.2.3'],
      app: ['1.2.3', { require: { core: '^1.2', mail: '^1.2' } }],
    },
    { versioning: 'shared' },
  );
  scene.change('feat!: less', 'mail', { conflict: { core: '>=2.0' } });
  await expectRefusal(
    scene,
    {},
    /packages.app.composer.json, line 7.*could not install.*conflict ">=2.0"/,
  );
});

describe('with prereleases', () => {
  test('a package is not promoted before its sibling, and then keeps its number', async () => {
    const scene = released();
    scene.change('feat!: less', 'core');
    expect(await scene.release({ prerelease: 'rc' })).toEqual([
      'core/v2.0.0-rc.1',
      'mail/v3.0.1-rc.1',
    ]);
    await expectRefusal(scene, { only: 'mail', bump: 'patch' }, 'only the less stable 2.0.0-rc.1');
    expect(await scene.release({ bump: 'major' })).toEqual(['core/v2.0.0', 'mail/v3.0.1']);
  });

  test('a stable package is not raised to one, and joins one that it needs', async () => {
    const scene = released(CORE_AND_MAIL, { constraints: 'always' });
    scene.change('feat: more', 'core');
    await scene.release({ prerelease: 'beta' });
    scene.change('fix: a', 'core');
    scene.change('fix: b', 'mail');
    expect(await scene.release()).toEqual(['core/v1.5.0-beta.2', 'mail/v3.0.1']);
    expect(scene.mirrors.mail.json('v3.0.1', 'composer.json').require).toEqual({
      'acme/core': '^1.4',
    });
    scene.change('feat: use it', 'mail', needsCore('^1.5'));
    expect(await scene.release()).toEqual(['mail/v3.1.0-beta.1']);
  });

  test('a dependent that was raised by hand joins the prerelease of a side branch', async () => {
    const scene = released();
    scene.dev.git('switch', '--quiet', '-c', 'next');
    scene.dev.push();
    scene.change('feat: use the new core', 'mail', needsCore('^2.0'));
    const repo = scene.world.checkout({ branch: 'next' });
    expect(await scene.release({ only: 'core', version: '2.0.0-rc.1' }, { repo })).toEqual([
      'core/v2.0.0-rc.1',
      'mail/v3.1.0-rc.1',
    ]);
  });
});

test('a merged release pull request is checked again, and a named version gets past it', async () => {
  const api = await startGitHubApi();
  const scene = released(CORE_AND_MAIL, { publish: 'pull-request', 'github-release': false });
  scene.world.variables = { GITHUB_API_URL: api.url, INPUT_TOKEN: 'token' };
  scene.change('fix: a', 'mail');
  await scene.release();
  scene.change('fix: b', 'mail', needsCore('^1.5'));
  mergePullRequest(scene, api);
  await expectRefusal(scene, {}, /acme.mail 3.0.1 requires[^]*run with version set/);
  await scene.release({ only: 'core', version: '1.5.0' });
  mergePullRequest(scene, api);
  expect(await scene.release()).toEqual(['core/v1.5.0', 'mail/v3.0.1']);
  await api.close();
});

test('two packages that replace one from elsewhere are refused', async () => {
  const scene = released({
    core: ['1.4.0', { replace: { legacy: '*' } }],
    mail: ['3.0.0', needsCore('^1.4')],
  });
  scene.change('feat: more', 'mail', { ...needsCore('^1.4'), replace: { legacy: '*' } });
  await expectRefusal(scene, {}, 'both stand for acme/legacy');
});

test("a mirror's own tag counts, and not origin's of that version", async () => {
  const scene = released({ core: ['1.4.0'], mail: ['1.0.0'], app: ['1.0.0'] });
  const theirs = scene.world.clone(scene.mirrors.mail);
  theirs.commit('Other', {
    'composer.json': { name: 'acme/mail', require: { 'acme/core': '^0.9' } },
  });
  theirs.git('push', '--quiet', '--force', 'origin', 'HEAD:refs/tags/v1.0.0');
  scene.change('feat: more', 'app', { require: { mail: '^1.0' } });
  await expectRefusal(scene, {}, 'acme/mail 1.0.0 requires acme/core at "^0.9"');
});

test('a last release whose search gives up excuses nothing', async () => {
  // Ten packages that each need one of nine versions for themselves.
  const names = [...'abcdefghij'];
  const all = Object.fromEntries(names.map((name) => [name, '*']));
  const scene = released({
    ...Object.fromEntries(names.map((name) => [name, []])),
    app: ['1.0.0', { require: all }],
  });
  for (const name of names) {
    const commits = Array.from({ length: 9 }, (_, slot) => {
      const others = names.filter((each) => each !== name);
      const conflict = Object.fromEntries(others.map((each) => [`acme/${each}`, `1.${slot}.0`]));
      const files = { 'composer.json': JSON.stringify({ name: `acme/${name}`, conflict }) };
      return { parents: [], files, person: 'A <a@example.com> 1700000000 +0000', message: 'Tag' };
    });
    const input = importHistory(scene.mirrors[name], commits, 'main')
      .map((id, slot) => `create refs/tags/v1.${slot}.0 ${id}\n`)
      .join('');
    scene.mirrors[name].gitWith({ input }, 'update-ref', '--stdin');
  }
  scene.change('feat: more', 'app', { require: { a: '^2.0' } });
  await expectRefusal(scene, { only: 'app' }, 'but acme/a has only 1.8.0');
});
