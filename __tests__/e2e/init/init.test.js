import fs from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';
import { manifest, monorepo, singlePackage } from '../../support/world.js';

const read = (repo, file) => fs.readFileSync(path.join(repo.path, file), 'utf8');
const withoutConfig = (files) => {
  const project = monorepo(files);
  project.dev.land('Drop the config', { 'composer-release.json': null });
  return project;
};

describe('init', () => {
  test('writes a config and workflows with which the first release works', async () => {
    const { world, dev, core } = withoutConfig({ 'packages/core/tests/fixture/composer.json': {} });
    const run = await world.cli(dev, ['init', '--action', 'acme/composer-release@v1']);
    expect(run.stdout).toMatch(/SPLIT_TOKEN.*Contents: read and write/);
    expect(JSON.parse(read(dev, 'composer-release.json'))).toMatchObject({
      packages: ['.', 'packages/*'],
      'split-targets': { 'packages/*': 'acme/{name}' },
    });
    expect(fs.readdirSync(path.join(dev.path, '.github/workflows'))).toEqual([
      'release.yml',
      'validate.yml',
    ]);
    expect(read(dev, '.github/workflows/release.yml')).toContain(
      'uses: acme/composer-release/.github/workflows/release.yml@v1',
    );
    dev.land('feat: release automatically');
    expect(await world.action({ version: '1.0.0' })).toSucceed();
    expect(core.tags()).toEqual(['v1.0.0']);
  });

  test('writes a workflow that publishes only when asked, and says what it would publish', async () => {
    const { world, dev } = singlePackage();
    dev.land('feat: add a thing');
    const run = await world.cli(dev, ['init', '--workflows', 'tag-on-merge']);
    expect(run.stdout).toMatch(/the next push to main publishes v\d+\.\d+\.0, without a question/);
    expect(run.stdout).toContain('The check passes.');
    expect(read(dev, '.github/workflows/tag-on-merge.yml')).toContain('branches: [main]');
  });

  test('names the next release briefly although no mirror exists yet', async () => {
    const packages = [...'abcde'].map((name) => [
      `lib/${name}/composer.json`,
      manifest(`acme/${name}`),
    ]);
    const { world, dev } = singlePackage(Object.fromEntries(packages));
    dev.land('feat: add a thing');
    const { stdout } = await world.cli(dev, ['init', '--workflows', 'tag-on-merge']);
    expect(stdout).toContain('publishes v1.3.0 once the mirrors can be reached');
    expect(stdout).not.toContain('Set split-token');
  });

  test('takes a tag such as release-1.2.3 for the last release', async () => {
    const code = "<?php\nclass Lib { const VERSION = '1.2.3'; }\n";
    const { world, dev } = singlePackage({ 'src/Lib.php': code }, { tag: 'release-1.2.3' });
    await world.cli(dev, ['init']);
    expect(JSON.parse(read(dev, 'composer-release.json'))['version-files']).toEqual([
      expect.stringContaining('src/Lib.php'),
    ]);
  });

  test('mentions OWNER until a later run has filled it in, which changes nothing else', async () => {
    const { world, dev } = singlePackage();
    await world.cli(dev, ['init', '--workflows', 'tag-on-merge']);
    const file = '.github/workflows/tag-on-merge.yml';
    const edited = `# OWNER's note\n${read(dev, file)}`.replaceAll('\n', '\r\n');
    dev.write({ [file]: edited });
    expect((await world.cli(dev, ['init'])).stdout).toMatch(/Replace OWNER in .*tag-on-merge/);
    const run = await world.cli(dev, ['init', '--action', 'acme/releaser@v2']);
    expect(run.stdout).not.toContain('Replace OWNER');
    expect(read(dev, file)).toBe(
      edited.replace(/OWNER\/composer-release(.*)@v1/, 'acme/releaser$1@v2'),
    );
  });

  test("overwrites nothing unasked, and never a workflow of the user's own", async () => {
    const { world, dev } = singlePackage({ '.github/workflows/release.yml': 'mine\n' });
    const button = '.github/workflows/release-composer.yml';
    expect((await world.cli(dev, ['init', '--dry-run', '--json'])).result.files).toContain(button);
    expect(dev.status()).toBe('');
    await world.cli(dev, ['init']);
    const written = read(dev, button);
    expect(written).toMatch(/^name: Release \(composer-release\)\n[^]*workflow_dispatch/);
    dev.write({ [button]: `# Edited\n${written}` });
    expect((await world.cli(dev, ['init'])).stdout).toContain(`Kept ${button}`);
    await world.cli(dev, ['init', '--reset']);
    expect([read(dev, '.github/workflows/release.yml'), read(dev, button)]).toEqual([
      'mine\n',
      written,
    ]);
  });

  test('its button, pressed untouched, stays in a beta', async () => {
    const { world, origin, dev } = singlePackage({}, { tag: 'v4.0.0-beta.1' });
    const { stdout } = await world.cli(dev, ['init']);
    expect(stdout).toMatch(/Commit and push, and try ".* --prerelease beta --dry-run"/);
    dev.land('Set up releases');
    const { on, jobs } = parse(read(dev, '.github/workflows/release.yml'));
    const untouched = (_, name) => on.workflow_dispatch.inputs[name].options?.[0] ?? '';
    const inputs = Object.entries(jobs.release.with).map(([name, value]) => [
      name,
      value.replace(/\$\{\{ inputs\.(\S+) \}\}/, untouched),
    ]);
    expect(await world.action(Object.fromEntries(inputs))).toSucceed();
    expect(origin.tags()).toEqual(['v4.0.0-beta.1', 'v4.0.0-beta.2']);
  });

  test('tags on merge the lines that have releases, and a later run still says so', async () => {
    const { world, dev } = singlePackage();
    dev.git('push', '--quiet', 'origin', 'main:1.x', 'main:2.x', 'main:feature');
    await world.cli(dev, ['init', '--workflows', 'tag-on-merge']);
    const { on } = parse(read(dev, '.github/workflows/tag-on-merge.yml'));
    expect(on.push.branches).toEqual(['main', '1.x']);
    const { stdout } = await world.cli(dev, ['init']);
    expect(stdout).toContain('With tag-on-merge.yml, the next push to main publishes');
    expect(stdout).not.toContain('publish nothing');
  });

  test('counts the warnings that validate does', async () => {
    const { world, dev } = singlePackage({
      'composer.json': manifest('acme/lib', {
        require: { 'psr/log': '*' },
        autoload: { 'psr-4': { 'Acme\\': 'src/' } },
      }),
      'src/Kept.php': '<?php namespace Acme; class Kept {}',
      'src/Gone.php': '<?php namespace Acme; class Gone {}',
    });
    dev.land('Drop a class', { 'src/Gone.php': null });
    expect((await world.cli(dev, ['init'])).stdout).toContain('shows 2 warnings');
    expect((await world.cli(dev, ['validate'])).stdout).toContain('and 2 warnings');
  });

  test("passes a monorepo's root without a name", async () => {
    const { world, dev } = withoutConfig({ 'composer.json': manifest(undefined) });
    expect((await world.cli(dev, ['init'])).stdout).toContain('The check passes.');
  });

  test('takes no link for a package', async () => {
    const { world, dev } = withoutConfig({ 'wp/plugins/index.php': '' });
    fs.symlinkSync('../..', path.join(dev.path, 'wp/plugins/lib'));
    fs.symlinkSync('../packages/core', path.join(dev.path, 'wp/core'));
    fs.symlinkSync('..', path.join(dev.path, 'packages/root'));
    dev.land('Add links');
    await world.cli(dev, ['init']);
    expect(JSON.parse(read(dev, 'composer-release.json')).packages).toEqual(['.', 'packages/*']);
    dev.land('Set up releases');
    const { result } = await world.cli(dev, ['release', '1.0.0', '--json']);
    expect(result.packages.map(({ path }) => path)).toEqual([
      '.',
      'packages/core',
      'packages/http',
    ]);
  });

  test.each([
    [
      'config.subsplit-publish.json',
      {
        'sub-splits': [
          {
            name: 'c',
            directory: 'packages/core',
            target: 'git@github.com:acme/core.git',
            'target-branch': 'trunk',
          },
        ],
        'dependencies-must-satisfy': { 'acme/core': '1.0.0' },
      },
      'trunk',
      /Not carried over: .*dependencies-must-satisfy/,
    ],
    [
      'splitsh.json',
      { subtrees: { core: 'packages/core' }, defaults: { tag_skip: 'patch' } },
      'main',
      /come from splitsh\.json/,
    ],
    [
      '.afeefa/package/release/packages.php',
      "<?php use Afeefa\\Component\\Package\\Package\\Package; return [Package::composer()->path(getcwd() . '/packages/core')->split('git@github.com:acme/core.git')];",
      'main',
      /come from .afeefa/,
    ],
  ])('imports %s', async (file, content, branch, remark) => {
    const { world, origin, dev, core } = withoutConfig({ [file]: content });
    expect((await world.cli(dev, ['init'])).stdout).toMatch(remark);
    dev.land('Switch', { [file]: null });
    expect(await world.cli(dev, ['split'])).toSucceed();
    expect(core.tree(branch)).toBe(origin.tree('main', 'packages/core'));
  });
});

describe('setup', () => {
  const VENDOR = {
    'vendor/acme/tool/composer.json': manifest('acme/tool', {
      extra: { 'composer-release': { setup: { files: { 'config/tool.ini': 'template.ini' } } } },
    }),
    'vendor/acme/tool/template.ini': 'from the template',
  };

  test('lists, installs once, and again under reset', async () => {
    const { world, dev } = singlePackage(VENDOR);
    const statusOf = async (...args) =>
      (await world.cli(dev, ['setup', '--json', ...args])).result.setup[0].status;
    expect([await statusOf(), dev.status()]).toEqual(['available', '']);
    expect(
      (await world.action({ command: 'setup', package: 'all' }, { repo: dev })).result.setup,
    ).toEqual([{ package: 'acme/tool', status: 'installed', files: ['config/tool.ini'] }]);
    dev.write({ 'config/tool.ini': 'edited' });
    expect([await statusOf('acme/tool'), read(dev, 'config/tool.ini')]).toEqual([
      'up-to-date',
      'edited',
    ]);
    expect([await statusOf('--reset', 'acme/tool'), read(dev, 'config/tool.ini')]).toEqual([
      'installed',
      'from the template',
    ]);
    expect(await world.cli(dev, ['setup', 'acme/tol'])).toFailWith('Did you mean "acme/tool"');
  });

  test('says why it found nothing', async () => {
    const { world, dev } = singlePackage();
    expect((await world.cli(dev, ['setup'])).stdout).toContain('Run "composer install" first');
  });
});
