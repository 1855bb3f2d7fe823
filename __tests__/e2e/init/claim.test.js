import { init, mirror, released } from './released.js';
import { manifest } from '../../support/world.js';

const SAME = 'would have come out the same';
const VERSIONS = ['1.0.0', '1.0.1', '1.0.2', '1.0.3'];
const LIBRARY = { 'composer.json': manifest('acme/lib') };
const ROOT = { 'composer.json': manifest('acme/monorepo') };

const code = (version) => `<?php\nconst VERSION = '${version}';\n`;
const upTo = (version) => VERSIONS.slice(0, VERSIONS.indexOf(version) + 1).reverse();
const word = (version) => 'abcd'[VERSIONS.indexOf(version)].repeat(3);

describe('whatever the commits are called', () => {
  test.each([
    [
      'readme.txt',
      (v) =>
        upTo(v)
          .map((each) => `= ${each} =\n* Mended\n`)
          .join(''),
    ],
    ['src/App.php', (v) => `${code(v)}const DAY = '2024-05-1${v.at(-1)}';\n`],
    ['AUTHORS', (v) => upTo(v).map(word).join('\n')],
  ])('%s, which each release wrote, is named', async (file, textAt) => {
    const filesAt = (version) => ({ ...LIBRARY, [file]: textAt(version) });
    const { stdout } = await init(released(VERSIONS, filesAt, { subject: 'Update things' }));
    expect(stdout).toContain(`v1.0.3 would differ in 1 file:\n- ${file}: `);
  });

  test('a dependency that the last release raised, and a file that one other edited, are work', async () => {
    const project = released(VERSIONS, (version) => ({
      'composer.json': manifest('acme/lib', {
        require: { php: version < '1.0.3' ? '^8.1' : '^8.2' },
      }),
      'guide.md': version < '1.0.2' ? '' : word(version),
    }));
    expect((await init(project)).stdout).toContain(`v1.0.3 ${SAME}.`);
  });

  test('code that changed before each tag is work', async () => {
    const filesAt = (version) => ({ ...LIBRARY, 'src/App.php': `<?php // ${word(version)}\n` });
    const { stdout } = await init(released(VERSIONS, filesAt, { subject: 'Update things' }));
    expect(stdout).toContain(`v1.0.3 ${SAME}.`);
  });
});

test('a habit that only the last release skipped is named', async () => {
  const project = released(VERSIONS, (version) => ({
    ...LIBRARY,
    'NEWS.rst': upTo(version.replace('1.0.3', '1.0.2')).join('\n'),
  }));
  const { stdout } = await init(project);
  expect(stdout).toMatch(/That is not all:\nThe earlier v1.0.1 did more:\n- NEWS.rst: /);
});

test("a client's header that only the last release had is kept up", async () => {
  const { config } = await init(
    released(['1.0.0', '2.0.0'], (version) => ({
      ...LIBRARY,
      ...(version === '2.0.0' && { 'src/Client.php': "<?php ['User-Agent' => 'lib/2.0.0'];" }),
    })),
  );
  expect(config['version-files']).toEqual(["src/Client.php => User-Agent' => 'lib/{version}'"]);
});

test('a partial clone gives the same config and assurance', async () => {
  const project = released(VERSIONS, (version) => ({
    ...ROOT,
    'lib/composer.json': manifest('acme/lib'),
    'lib/App.php': code(version),
  }));
  mirror(project, 'acme/lib', 'lib', { 'v1.0.2': 'v1.0.2', 'v1.0.3': 'v1.0.3' });
  const dev = project.world.repo();
  dev.git('clone', '--quiet', '--filter=tree:0', 'https://github.com/acme/monorepo.git', '.');
  const { stdout, config } = await init({ ...project, dev });
  expect(config).toEqual((await init(project)).config);
  expect(stdout).toContain(`v1.0.3 ${SAME}.`);
});

test('what only the minors did is named after a patch', async () => {
  const { stdout } = await init(
    released(['1.0.0', '1.1.0', '1.2.0', '1.2.1', '1.2.2', '1.2.3'], (version) => ({
      ...LIBRARY,
      AUTHORS: ['Ada', 'Bo', 'Cy'].slice(0, Number(version[2]) + 1).join('\n'),
    })),
  );
  expect(stdout).toContain('The earlier v1.2.0 did more:\n- AUTHORS: ');
});

test('the betas since the last stable release are learned from, and the newest is replayed', async () => {
  const betas = [1, 2, 3, 4].map((number) => `2.0.0-beta.${number}`);
  const { stdout, config } = await init(
    released(['1.1.0', '1.2.0', ...betas], (version) => ({
      ...LIBRARY,
      ...(betas.includes(version)
        ? { 'config/app.ini': `release = ${version}\n` }
        : { 'README.md': `Install ${version}\n` }),
    })),
  );
  expect(config['version-files']).toEqual([
    'README.md => Install {stable}',
    'config/app.ini => release = {version}',
  ]);
  expect(stdout).toContain(`v2.0.0-beta.4 ${SAME}.`);
});

test("on a line's branch, its own last release is replayed, with its mirror", async () => {
  const filesAt = (version) => ({
    ...ROOT,
    'lib/composer.json': manifest('acme/lib'),
    'lib/App.php': code(version),
  });
  const project = released(['1.0.0', '1.0.1', '2.0.0'], filesAt);
  const tags = { 'v1.0.0': 'v1.0.0', 'v1.0.1': 'v1.0.1', 'v2.0.0': 'v2.0.0' };
  mirror(project, 'acme/lib', 'lib', tags);
  project.dev.git('checkout', '--quiet', '-b', '1.x', 'v1.0.1');
  project.dev.push();
  const { stdout, config } = await init(project);
  expect([config.branches, config.packages]).toEqual([undefined, ['.', 'lib']]);
  expect(stdout).toContain(`v1.0.1 ${SAME}.`);
});

describe('a mirror', () => {
  const withKey = () =>
    released(['1.0.0', '1.0.1'], (version) => ({
      ...ROOT,
      'lib/composer.json': manifest('acme/lib'),
      'lib/key.pem': 'for tests',
      'lib/src/Lib.php': `<?php // ${word(version)}\n`,
      'lib/README.md': 'See https://github.com/acme/tools, and https://github.com/acme/php-lib.\n',
    }));

  test('that got another file than the folder has is named', async () => {
    const project = withKey();
    project.dev.git('checkout', '--quiet', '--detach');
    const split = project.dev.commit('Swap the key', { 'lib/key.pem': 'for users' });
    project.dev.git('checkout', '--quiet', 'main');
    mirror(project, 'acme/lib', 'lib', { 'v1.0.1': split });
    const { stdout } = await init(project);
    expect(stdout).toContain('- acme/lib: v1.0.1 differs from lib in key.pem');
    expect(stdout).not.toContain(SAME);
  });

  test('that has diverged since its last tag is what a dry run refuses', async () => {
    const project = withKey();
    const bare = mirror(project, 'acme/lib', 'lib', { 'v1.0.1': 'v1.0.1' });
    const byHand = project.world.clone(bare);
    byHand.land('Mend it here', { 'key.pem': 'by hand' });
    const config = { 'split-targets': { lib: 'acme/lib' }, 'split-mode': 'history' };
    project.dev.land('Work', { 'lib/more.txt': '', 'composer-release.json': config });
    const { stdout } = await init(project);
    expect(stdout).toMatch(/would be refused:\n- The mirror acme\/lib has diverged/);
    expect(stdout).not.toContain(SAME);
  });

  test('that lacks the last release is named', async () => {
    const project = withKey();
    mirror(project, 'acme/lib', 'lib', { 'v1.0.0': 'v1.0.0' });
    expect((await init(project)).stdout).toContain('- acme/lib: it never got 1.0.1');
  });

  test('is found by the readme, where the guess does not exist', async () => {
    const project = withKey();
    mirror(project, 'acme/tools', '', { 'v1.0.1': 'v1.0.1' });
    mirror(project, 'acme/php-lib', 'lib', { 'v1.0.1': 'v1.0.1' });
    const { stdout, config } = await init(project);
    expect(config['split-targets']).toEqual({ lib: 'acme/php-lib' });
    expect(stdout).toContain(`v1.0.1 ${SAME}.`);
  });

  test('is not invented for a manifest in a package that has long been released', async () => {
    const { stdout, config } = await init(
      released(VERSIONS, () => ({
        ...LIBRARY,
        'integration/composer.json': manifest('acme/integration'),
      })),
    );
    expect(config).toEqual({});
    expect(stdout).toMatch(
      /no mirror of it was found: integration[^]*v1.0.3 would have come out the same/,
    );
  });
});

describe('mirrors with versions of their own', () => {
  const packages = (names, more = {}) =>
    Object.fromEntries(
      names.map((name) => [`lib/${name}/composer.json`, manifest(`acme/${name}`, more[name])]),
    );

  test("go on from those, long after origin's last tag", async () => {
    const project = released(['0.0.16', '0.0.17'], () => ({ ...ROOT, ...packages(['a', 'b']) }));
    const { world, dev } = project;
    world.env.GIT_COMMITTER_DATE = `${Math.round(Date.now() / 1000) + 60} +0000`;
    dev.land('Go on', { 'lib/a/work.txt': '', 'lib/b/work.txt': '' });
    const a = mirror(project, 'acme/a', 'lib/a', { 'v0.0.17': 'v0.0.17', 'v1.2.0': 'main' });
    const b = mirror(project, 'acme/b', 'lib/b', { 'v0.0.17': 'v0.0.17', 'v1.0.1': 'main' });
    const { stdout, config } = await init(project);
    expect([config.versioning, config['ignore-tags']]).toEqual(['independent', undefined]);
    expect(stdout).toContain('- acme/a: v1.2.0 is a newer release');
    expect(stdout).not.toContain(SAME);
    dev.land('fix: both', { 'lib/a/work.txt': 'more', 'lib/b/work.txt': 'more' });
    expect(await world.cli(dev, ['release', 'patch'])).toSucceed();
    expect([a.tags().at(-1), b.tags().at(-1)]).toEqual(['v1.2.1', 'v1.0.2']);
  });

  test('share none where they reached it at different commits, unless self.version ties them', async () => {
    const project = released([], () => ({}));
    const tied = { d: { require: { 'acme/c': 'self.version' } } };
    const { world, dev } = project;
    dev.land('Add the packages', { ...ROOT, ...packages(['a', 'b', 'c', 'd'], tied) });
    for (const [name, tag] of Object.entries({
      a: 'v0.2.0',
      b: 'v0.2.0',
      c: 'v3.0.0',
      d: 'v3.0.0',
    })) {
      dev.land('Work', { [`lib/${name}/work.txt`]: '' });
      mirror(project, `acme/${name}`, `lib/${name}`, { [tag]: 'main' });
    }
    dev.land('Add one without a mirror', packages(['e']));
    expect((await init(project)).stdout).toMatch(
      /check passes[^]*refused:\n- 1 mirror must be created.\n$/,
    );
    const { result } = await world.cli(dev, ['inspect', '--json']);
    const groups = result.packages
      .filter(({ split }) => split)
      .map((each) => `${each.name} ${each.group}`);
    expect(groups.sort()).toEqual(['acme/a a', 'acme/b b', 'acme/c c', 'acme/d c', 'acme/e e']);
  });
});

test.each([
  ['release', false],
  ['trunk', true],
])(
  'tags on merges into %s (merged back: %s) give the branch to run on',
  async (branch, isMergedBack) => {
    const project = released(['0.9.0'], (version) => ({ ...LIBRARY, 'App.php': code(version) }));
    const { world, origin, dev } = project;
    dev.git('branch', branch);
    for (const version of VERSIONS) {
      dev.commit('Work', { 'App.php': code(version) });
      dev.git('checkout', '--quiet', branch);
      dev.git('merge', '--quiet', '--no-ff', '--no-edit', 'main');
      dev.git('tag', `v${version}`);
      dev.git('checkout', '--quiet', 'main');
      if (isMergedBack) dev.git('merge', '--quiet', '--no-ff', '--no-edit', branch);
    }
    dev.git(
      'push',
      '--quiet',
      '--tags',
      'origin',
      'main',
      branch,
      `${branch}:a-fork`,
      'v0.9.0:refs/heads/0.x',
    );
    const { stdout, config } = await init(project);
    expect(config.branches).toEqual([branch, '0.x']);
    expect(stdout).toContain(`tagged on ${branch}, so "branches" allows that. Run releases there`);
    expect(stdout).toContain('v1.0.3 would have had the same files');
    dev.git('checkout', '--quiet', branch);
    expect((await init(project)).stdout).toContain(`v1.0.3 ${SAME}.`);
    dev.land('Set up releases');
    expect(await world.cli(dev, ['release', 'patch'])).toSucceed();
    expect(origin.show('v1.0.4', 'App.php')).toBe(code('1.0.4'));
  },
);

test.each([
  ['without', () => ({})],
  ['beside', (version) => ({ version })],
])("a version in a manifest's extra is kept up, %s one at the top", async (_, top) => {
  const fields = (version) => ({ ...top(version), extra: { 'typo3/cms': { version } } });
  const project = released(VERSIONS, (version) => ({
    'composer.json': manifest('acme/lib', fields(version)),
  }));
  const { world, origin, dev } = project;
  expect((await init(project)).stdout).toContain(`v1.0.3 ${SAME}.`);
  dev.land('Set up releases');
  expect(await world.cli(dev, ['release', 'patch'])).toSucceed();
  expect(origin.json('v1.0.4', 'composer.json')).toMatchObject(fields('1.0.4'));
});

test("an example's constraints follow each minor, also one that came later", async () => {
  const example = (names, line) => ({
    'examples/composer.json': manifest('acme/examples', {
      type: 'project',
      require: Object.fromEntries(names.map((name) => [`acme/${name}`, `^${line}.0 || 1.x-dev`])),
    }),
  });
  const project = released(['0.8.0', '0.8.1', '0.9.0', '0.9.1'], (version) => ({
    ...ROOT,
    'lib/a/composer.json': manifest('acme/a'),
    'lib/b/composer.json': manifest('acme/b'),
    ...example(['a'], version.slice(0, 3)),
  }));
  const { world, origin, dev } = project;
  for (const name of ['acme/a', 'acme/b']) world.bare(name);
  const { stdout, config } = await init(project);
  expect(config).toEqual({
    packages: ['.', 'lib/*', 'examples/composer.json'],
    'split-targets': { 'lib/*': 'acme/{name}' },
    constraints: 'always',
  });
  expect(stdout).toContain(`v0.9.1 ${SAME}.`);
  dev.land('Use both', example(['a', 'b'], '0.9'));
  expect(await world.cli(dev, ['release', 'minor'])).toSucceed();
  expect(origin.json('v0.10.0', 'examples/composer.json')).toEqual(
    example(['a', 'b'], '0.10')['examples/composer.json'],
  );
});

test("constraints that only another tool's file suggests are called a guess", async () => {
  const { stdout } = await init(
    released(VERSIONS, () => ({
      ...ROOT,
      'monorepo-builder.php': '<?php SetCurrentMutualDependenciesReleaseWorker::class;',
      'packages/a/composer.json': manifest('acme/a'),
      'packages/b/composer.json': manifest('acme/b', { require: { 'acme/a': 'self.version' } }),
    })),
  );
  expect(stdout).toContain('"constraints": "lockstep" is a guess');
});
