import { manifest, MONOREPO, monorepo, singlePackage, World } from '../../support/world.js';

/** A folder that is no git repository. */
function plainFolder(files) {
  const world = new World();
  const repo = world.repo();
  repo.write(files);
  return { world, repo };
}

const BROKEN = '{\n\t"name": "acme/lib",\n\t"description": "x",\n\t"require": {"a/b": "^^1"}\n}\n';

describe('validate', () => {
  test('annotates from the repository root, errors first, and lists all in the summary', async () => {
    const { world } = singlePackage({ 'sub/composer.json': BROKEN });
    const run = await world.action({ command: 'validate', 'working-directory': 'sub' });
    expect([run.code, run.outputs.valid]).toEqual([1, 'false']);
    expect(run.commands.slice(0, 2)).toMatchObject([
      {
        name: 'error',
        properties: 'title=constraint-invalid,file=sub/composer.json,line=4,col=14',
      },
      { name: 'warning', properties: expect.stringContaining('license-missing') },
    ]);
    expect(run.summary).toMatch(/sub\/composer.json:4:14[^]*license-missing/);
  });

  test('shows the line with a caret, or only JSON', async () => {
    const { world, repo } = plainFolder({ 'composer.json': BROKEN });
    const run = await world.cli(repo, ['validate']);
    expect(run).toFailWith('Not valid');
    expect(run.stdout).toContain('  4 | \t"require": {"a/b": "^^1"}\n    | \t            ^\n');
    const { code, result } = await world.cli(repo, ['validate', '--json']);
    expect(code).toBe(1);
    expect(result).toMatchObject({
      valid: false,
      problems: [{ rule: 'constraint-invalid', line: 4 }, { severity: 'warning' }],
    });
  });

  test('fails on warnings only under strict, unless their rule is off', async () => {
    const { world, repo } = plainFolder({
      'composer.json': manifest('acme/lib', { version: '1.0.0' }),
      'composer-release.json': { strict: true },
    });
    const code = async (...flags) => (await world.cli(repo, ['validate', ...flags])).code;
    expect([
      await code(),
      await code('--strict', 'false'),
      await code('--no-check-version'),
      await code('--ignore-rules', 'version-present'),
    ]).toEqual([1, 0, 0, 0]);
  });

  test('finds a package without a mirror among neighbours that have one', async () => {
    const { world, repo } = plainFolder({
      ...MONOREPO,
      'composer-release.json': { 'split-targets': ['packages/core => acme/core'] },
    });
    const { result } = await world.cli(repo, ['validate', '--json']);
    expect(result.problems).toMatchObject([
      { rule: 'mirror-missing', file: 'packages/http/composer.json' },
    ]);
  });

  test('holds a constraint against a release on a build commit, in any kind of clone', async () => {
    const { world, origin, dev } = monorepo({}, { tag: 'v1.2.3' });
    dev.git('tag', 'v2.0.0', dev.git('commit-tree', '-p', 'HEAD', '-m', 'Build', 'HEAD^{tree}'));
    dev.land('More');
    for (const repo of [world.checkout(), world.clone(origin)]) {
      const { result } = await world.cli(repo, ['validate', '--json']);
      expect(result.problems).toMatchObject([{ rule: 'sibling-constraint' }]);
    }
  });

  test("takes no tag of origin's unmerged branch for a release in a full clone", async () => {
    const { world, origin, dev } = monorepo({}, { tag: 'v1.2.3' });
    dev.git('switch', '--quiet', '-c', '2.x');
    dev.git('tag', 'v2.0.0', dev.commit('feat!: a'));
    dev.push();
    const { result } = await world.cli(world.clone(origin), ['validate', '--json']);
    expect(result.problems).toEqual([]);
  });

  test("keeps a manifest's text from acting in the log and the summary", async () => {
    const hostile = 'x\n::add-path::/a\r##[add-path]/b \u001b[2J | <img src=x> [a](b)';
    const { world, repo } = plainFolder({ 'composer.json': manifest(hostile, { [hostile]: 1 }) });
    for (const command of ['validate', 'inspect']) {
      const run = await world.action({ command }, { repo });
      expect(run.code).toBe(command === 'validate' ? 1 : 0);
      expect(run.commands.map(({ name }) => name)).not.toContain('add-path');
      expect(run.log).not.toContain('\u001b');
      expect(run.summary).toContain('\\| &lt;img src=x&gt; \\[a\\](b)');
    }
  });

  test.each([
    ['a BOM and CRLF', (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['big-endian UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ])('reads its config saved with %s', async (_, save) => {
    const { world, repo } = plainFolder({
      ...MONOREPO,
      'composer-release.json': save('{\n"packages": [" ./packages/*/ ", ""], "bump": "Minor"\n}\n'),
    });
    const { result } = await world.cli(repo, ['validate', '--json']);
    expect(result.packages.map(({ path }) => path)).toEqual(['packages/core', 'packages/http']);
  });
});

describe('inspect', () => {
  test("gives a single package's metadata and versions as plain outputs", async () => {
    const { world, dev } = singlePackage({
      'composer.json': manifest('acme/lib', { type: 'project', require: { php: '^8.2' } }),
    });
    dev.land('feat: more');
    const { outputs } = await world.action({ command: 'inspect' });
    expect(outputs).toMatchObject({
      name: 'acme/lib',
      type: 'project',
      php: '^8.2',
      license: 'MIT',
      'current-version': '1.2.3',
      'next-version': '1.3.0',
      released: 'false',
    });
  });

  test('gives a matrix of the packages', async () => {
    const { outputs } = await monorepo().world.action({ command: 'inspect', bump: 'minor' });
    expect(outputs).toMatchObject({ name: '', 'next-version': '0.1.0' });
    expect(JSON.parse(outputs.matrix).include[1]).toEqual({
      name: 'acme/core',
      path: 'packages/core',
      type: 'composer',
      repository: 'acme/core',
    });
  });

  test('works without git, but not on broken JSON', async () => {
    const { world, repo } = plainFolder({ 'composer.json': manifest('acme/lib') });
    expect((await world.cli(repo, ['inspect', '--json'])).result).toMatchObject({
      nextVersion: null,
      packages: [{ name: 'acme/lib' }],
    });
    repo.write({ 'composer.json': '{"name": "acme/lib",}' });
    expect(await world.cli(repo, ['inspect'])).toFailWith(/composer.json, line 1: .*comma/);
  });
});
