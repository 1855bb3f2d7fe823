import fs from 'node:fs';
import path from 'node:path';
import { manifest, monorepo, servedMonorepo, singlePackage } from '../../support/world.js';

const php = (namespace, code) => `<?php\nnamespace Acme\\${namespace};\n${code}\n`;
const library = (name, namespace, fields) =>
  manifest(`acme/${name}`, {
    autoload: { 'psr-4': { [`Acme\\${namespace}\\`]: 'src/' } },
    ...fields,
  });
const core = (fields) => library('core', 'Core', { bin: ['bin/run'], ...fields });
const http = (require) => library('http', 'Http', { require });
const clock = (members) => ({
  'packages/core/src/Clock.php': php('Core', `class Clock {${members}}`),
});
const START = {
  'composer.json': manifest('acme/monorepo', { replace: { 'acme/http': 'self.version' } }),
  'packages/core/composer.json': core({ require: { php: '^8.1' } }),
  'packages/core/bin/run': '',
  ...clock(' const UTC = 1; '),
  'packages/http/composer.json': http({ 'acme/core': '^1.0' }),
  'packages/http/src/Client.php': php('Http', 'class Client {}'),
};
const USING_ZONE = {
  'packages/core/src/Zone.php': php('Core', 'enum Zone {}'),
  'packages/http/src/Client.php': php('Http', 'class Client { public \\Acme\\Core\\Zone $a; }'),
};
const PULL_REQUEST = {
  env: { GITHUB_EVENT_NAME: 'pull_request' },
  event: { pull_request: { number: 5, merged: false, base: { ref: 'main' } } },
};
const placesIn = ({ result: { problems = [] } }) =>
  problems.map(({ rule, file, line }) => `${rule} ${file}:${line}`);
const rulesIn = ({ result: { problems = [] } }) => problems.map(({ rule }) => rule);

test('a default checkout of a pull request gets each finding on its line, and the release is refused', async () => {
  const { world, origin, dev } = await servedMonorepo(START, { tag: 'v1.2.3' });
  fs.symlinkSync('../../LICENSE', path.join(dev.path, 'packages/core/LICENSE'));
  dev.land('fix: much', {
    ...clock(''),
    ...USING_ZONE,
    LICENSE: 'MIT',
    // On a mirror, the root's attributes do not count.
    '.gitattributes': 'src export-ignore\n',
    'packages/core/.gitattributes': '/bin export-ignore\n',
    'packages/core/composer.json': core({ require: { php: '^8.3' } }),
    'packages/core/src/Timezone.php': php('Core', 'class TimeZone extends \\Acme\\Http\\Client {}'),
    'packages/http/composer.json': http({ 'acme/core': '^1.0', 'other/smtp': 'dev-master' }),
  });
  const expected = [
    'archive-missing packages/core/composer.json:11',
    'symlink-dangling packages/core/LICENSE:1',
    'sibling-undeclared packages/core/src/Timezone.php:3',
    'class-path packages/core/src/Timezone.php:3',
    'api-removed packages/core/src/Clock.php:3',
    'php-raised packages/core/composer.json:14',
    'requires-branch packages/http/composer.json:12',
    'sibling-floor packages/http/src/Client.php:3',
    'root-mismatch packages/http/composer.json:12',
  ];
  const ofShipped = (run) => placesIn(run).filter((each) => !each.startsWith('constraint-'));
  const check = await world.action({ command: 'validate' }, PULL_REQUEST);
  expect([check.code, check.leftovers]).toEqual([1, []]);
  expect(ofShipped(check)).toEqual(expected);
  expect(check.warnings).toContain('acme/core 1.2.4 removes Clock::UTC.');
  expect(check.warnings).toContain('Require "acme/core": "^1.2.4".');

  const release = await world.action({ bump: 'patch' });
  expect(release).toFailWith(/composer.json, line 11, stops the release: .* export-ignored/);
  expect(ofShipped(release)).toEqual(expected);
  expect(origin.tags()).toEqual(['v1.2.3']);

  // Once it is out, none of this is held against the next release.
  expect(await world.action({ bump: 'patch', 'ignore-rules': 'archive-missing' })).toSucceed();
  expect(ofShipped(await world.action({ command: 'validate' }))).toEqual([]);
});

test('an old release is fetched without history or unneeded files, and not into the clone', async () => {
  const big = { 'packages/core/big.bin': 'only in 1.0.0' };
  const { world, origin, dev, server } = await servedMonorepo(
    { ...START, ...big },
    { tag: 'v1.0.0' },
  );
  dev.commit('Move', {
    'packages/core/big.bin': null,
    ...USING_ZONE,
    'packages/http/src/Client.php': START['packages/http/src/Client.php'],
  });
  const empty = Array.from(
    { length: 45 },
    () => 'commit refs/heads/main\ncommitter T <t@example.com> 1700000000 +0000\ndata 0\n',
  );
  dev.gitWith(
    { input: `reset refs/heads/main\nfrom ${dev.id()}\n${empty.join('')}` },
    'fast-import',
    '--quiet',
  );
  dev.git('tag', 'v1.1.0');
  dev.commit('fix: zone', USING_ZONE);
  dev.push();

  const repo = world.checkout({ flags: ['--filter=blob:none'] });
  const run = await world.cli(repo, ['validate', '--json']);
  expect(run.result.problems).toMatchObject([{ remedy: 'Require "acme/core": "^1.1.0".' }]);
  const local = repo.git('cat-file', '--batch-all-objects', '--batch-check');
  expect(local).not.toContain(origin.id('v1.0.0'));
  expect(local).not.toContain(origin.id('v1.0.0:packages/core/big.bin'));
  repo.git('fsck');

  server.intercept = () => 403;
  const cutOff = await world.action({ command: 'validate' });
  expect(cutOff.outputs.valid).toBe('true');
  expect(cutOff.notices).toContain('What ships is not checked');
});

test('validate judges the working copy by the version that its commits call for', async () => {
  const { world, dev } = monorepo(START, { tag: 'v1.2.3' });
  const validate = (...flags) => world.cli(dev, ['validate', '--json', ...flags]);
  dev.write({ 'packages/core/src/Clock.php': null, 'packages/core/bin/run': null, ...USING_ZONE });
  const before = [dev.status(), dev.git('count-objects')];
  const dirty = await validate();
  expect([dirty.code, rulesIn(dirty)]).toEqual([
    1,
    ['archive-missing', 'api-removed', 'sibling-floor'],
  ]);
  expect([dev.status(), dev.git('count-objects')]).toEqual(before);

  // 2.0.0 may break, and its release raises the constraint.
  dev.commit('feat!: no clock', { 'packages/core/bin/run': '' });
  expect(rulesIn(await validate('--strict'))).toEqual([]);
});

test("a group is compared with its own last release, under that commit's config", async () => {
  const config = (folder, exclude) => ({
    'composer-release.json': {
      versioning: 'independent',
      packages: [{ path: folder, exclude }, 'packages/http'],
      'split-targets': [`${folder} => acme/core`, 'packages/http => acme/http'],
    },
  });
  const { world, dev } = monorepo({ ...START, ...config('packages/core', ['bin']) });
  dev.git('tag', 'core/v1.0.0');
  dev.commit('Change', clock(''));
  dev.git('tag', 'http/v3.0.0');
  dev.git('mv', 'packages/core', 'packages/kernel');
  dev.commit('fix: move', config('packages/kernel', ['bin']));
  dev.push();
  const validate = () => world.cli(dev, ['validate', '--json']);
  expect(placesIn(await validate())).toEqual(['api-removed packages/kernel/src/Clock.php:3']);

  dev.write(config('packages/kernel', ['bin', 'src']));
  const excluded = await validate();
  expect([excluded.code, placesIn(excluded)]).toEqual([
    1,
    ['archive-missing packages/kernel/composer.json:7'],
  ]);
});

test('a path in commit-paths is judged once it is built', async () => {
  const { world, origin, dev } = singlePackage({ '.gitignore': '/dist\n' });
  dev.land('fix: tool', { 'composer.json': manifest('acme/lib', { bin: ['dist/tool'] }) });
  const inputs = { 'commit-paths': 'dist', bump: 'patch' };
  expect(rulesIn(await world.action({ ...inputs, command: 'validate' }))).toEqual(['path-missing']);

  const repo = world.checkout();
  repo.write({ 'dist/other': '' });
  expect(await world.action(inputs, { repo })).toFailWith(/"dist\/tool".* is not committed/);
  repo.write({ 'dist/tool': '' });
  await world.action(inputs, { repo });
  expect(origin.tags()).toContain('v1.2.4');
});

test('a pull request with hidden mirrors reads the history once, and is judged as its likely version', async () => {
  const { world, dev, server } = await servedMonorepo(START, { tag: 'v1.2.3' });
  dev.land('feat: no zones', clock(''));
  server.intercept = ({ repository }) => (repository === 'acme/monorepo' ? undefined : 404);
  const countRequests = async (inputs) => {
    const repo = world.checkout();
    server.requests.length = 0;
    const run = await world.action({ command: 'validate', ...inputs }, { ...PULL_REQUEST, repo });
    return [run, server.requests.filter(({ isFromGit }) => isFromGit).length];
  };
  const [run, fetches] = await countRequests({});
  expect(run.warnings).toContain('acme/core 1.3.0 removes Clock::UTC.');
  expect(run.stdout.match(/labels are skipped/g)).toHaveLength(1);
  expect(fetches).toBe((await countRequests({ 'ignore-rules': 'api-removed' }))[1]);
});

test('a first config that keeps an inner package out of a mirror removes nothing, unlike another exclude', async () => {
  const { world, dev } = singlePackage();
  dev.commit('Add', {
    ...START,
    'packages/core/src/Bridge/Sms/composer.json': manifest('acme/sms'),
    'packages/core/src/Bridge/Sms/Sender.php': php('Core\\Bridge\\Sms', 'class Sender {}'),
  });
  dev.git('tag', 'v1.3.0');
  const validateWith = async (exclude) => {
    const packages = [{ path: 'packages/core', exclude }, 'packages/core/src/Bridge/Sms'];
    dev.write({
      'composer-release.json': { packages, 'split-targets': ['packages/core => acme/core'] },
    });
    const run = await world.cli(dev, ['validate', '--json', '--ignore-rules=mirror-missing']);
    return [run.code, rulesIn(run)];
  };
  expect(await validateWith(['src/Bridge'])).toEqual([0, []]);
  expect(await validateWith(['src/Bridge', 'src/Clock.php'])).toEqual([1, ['archive-missing']]);
});

test("a group whose mirror is hidden is not held to the main group's version", async () => {
  const { world, dev, server } = await servedMonorepo(
    {
      ...START,
      'composer-release.json': {
        packages: ['.', { path: 'packages/core', group: 'core' }],
        'split-targets': ['packages/* => acme/{dir}'],
      },
    },
    { tag: 'v7.1.0' },
  );
  dev.land('fix: more', { 'README.md': 'More' });
  server.intercept = ({ repository }) => (repository === 'acme/core' ? 404 : undefined);
  const run = await world.action({ command: 'validate' });
  expect(rulesIn(run)).toEqual([]);
  expect(run.notices).toContain('the last release is unknown (core)');
});

test('outside git, a pull request is validated without a word on what ships', async () => {
  const { world, dev } = singlePackage();
  fs.rmSync(path.join(dev.path, '.git'), { recursive: true });
  const run = await world.action({ command: 'validate' }, { ...PULL_REQUEST, repo: dev });
  expect([run.result.valid, run.notices]).toEqual([true, '']);
  expect(run.stdout).toContain('The next version is not known.');
});
