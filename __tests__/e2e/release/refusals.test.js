import { manifest, monorepo } from '../../support/world.js';

const composerJson = (content) => ({ files: { 'packages/core/composer.json': content } });
const config = (content) => ({ files: { 'composer-release.json': content } });

const CASES = {
  'a dirty working copy': {
    prepare: ({ repo }) => repo.write({ 'composer.json': '{}' }),
    says: /not clean: composer.json .* Commit or stash/,
  },
  'untracked files under strict': {
    inputs: { strict: true },
    prepare: ({ repo }) => repo.write({ 'new.php': '' }),
    says: /untracked files.*new.php/,
  },
  'a detached HEAD': {
    prepare: ({ repo }) => repo.git('checkout', '--quiet', '--detach'),
    says: /HEAD is detached.*git switch/,
  },
  'a branch behind origin': {
    prepare: ({ dev }) => dev.land('Newer'),
    says: /"main" .* is behind origin. Run "git pull"/,
  },
  'a branch ahead of origin': {
    prepare: ({ repo }) => repo.commit('Unpushed'),
    says: /ahead of origin. Push/,
  },
  'a branch that origin lacks': {
    prepare: ({ repo }) => repo.git('switch', '--quiet', '-c', 'topic'),
    says: /"topic" .* is not on origin/,
  },
  'a branch outside branches': {
    inputs: { branches: 'release/*' },
    says: /from release\/\*, not from "main"/,
  },
  'no origin': {
    prepare: ({ repo }) => repo.git('remote', 'remove', 'origin'),
    says: /no remote named "origin"/,
  },
  'an unmerged pull request': {
    env: { GITHUB_EVENT_NAME: 'pull_request' },
    event: { pull_request: { number: 7, merged: false } },
    says: /pull request #7 is not merged/,
  },
  'a missing folder': {
    inputs: { packages: 'packages/cor' },
    says: /"packages\/cor" in packages is missing.*Did you mean "core"/,
  },
  'a missing manifest': {
    inputs: { packages: 'packages/core/src' },
    says: /holds no composer.json or package.json/,
  },
  'a glob that matches nothing': {
    inputs: { 'split-targets': 'libs/* => acme/{dir}' },
    says: /"libs\/\*" in split-targets matches no folder/,
  },
  'a missing name': {
    ...composerJson({ description: 'x' }),
    inputs: { 'check-publish': false },
    says: /packages\/core\/composer.json, line 1, stops the release: .*name/,
  },
  'broken JSON': {
    ...composerJson('{\n"name": "acme/core",\n}'),
    says: /core\/composer.json, line 2, stops the release: .*comma/,
  },
  'a package.json that cannot be told from tooling': {
    files: { 'package.json': '{"name": "lib", "version": "1.5.0",}' },
    says: /package.json, line 1, stops the release: .*comma/,
  },
  'a broken lock': {
    files: { 'composer.lock': '<<<<<<< HEAD\n' },
    says: /composer.lock, line 1, stops the release/,
  },
  'a warning under strict': {
    ...composerJson({ name: 'acme/core', description: 'x' }),
    inputs: { strict: true },
    says: /stops the release: .*licen[cs]e/,
  },
  'an unknown bump': {
    inputs: { bump: 'minr' },
    says: /"minr" is not valid for the input "bump". Did you mean "minor"/,
  },
  'an unknown command': { inputs: { command: 'relase' }, says: /Did you mean "release"/ },
  'an unknown config key': {
    ...config('{\n"splitTargets": []}'),
    says: /"splitTargets" .* line 2. Did you mean "split-targets"/,
  },
  'a secret in the config': {
    ...config({ 'split-token': 'abc' }),
    says: /is a secret.*SPLIT_TOKEN/,
  },
  'local outside split': {
    inputs: { local: true },
    says: /local is a setting of the command "split"/,
  },
  'two packages sharing a mirror': {
    inputs: {
      'split-targets': 'packages/core => acme/core\npackages/http => git@github.com:Acme/core.git',
    },
    says: /both "packages\/core" and "packages\/http"/,
  },
  'origin as a mirror': {
    inputs: { 'split-targets': 'packages/core => acme/monorepo' },
    says: /own origin/,
  },
  'a target that starts with a dash': {
    inputs: { 'split-targets': 'packages/core => --upload-pack=x' },
    says: /not a usable repository/,
  },
  'a target that runs a command': {
    inputs: { 'split-targets': 'packages/core => ext::true' },
    says: /not a usable repository/,
  },
  'a missing mirror': {
    inputs: { 'split-targets': 'packages/core => acme/nowhere' },
    says: /acme\/nowhere does not exist/,
  },
  'a version that Composer skips': {
    inputs: { version: '2.0.0-next.1' },
    says: /"2.0.0-next.1" .* not a version that Composer would list/,
  },
  'a version that is taken': {
    inputs: { version: '1.5' },
    says: /origin has the tag v1.5.0.*"split"/,
  },
  'a stable version with prerelease': {
    inputs: { version: '2.0.0', prerelease: 'rc' },
    says: /Set version to 2.0.0-rc.1/,
  },
  'a changelog that does not exist': {
    inputs: { changelog: 'NEWS.md' },
    says: /"NEWS.md" in changelog is not a committed file/,
  },
  'a version below the last': {
    inputs: { version: '1.4.9' },
    says: /not above the last release, 1.5.0/,
  },
  'a tag that exists only locally': {
    prepare: ({ repo }) => repo.git('tag', 'v2.0.0'),
    says: /git tag -d v2.0.0/,
  },
  'declared versions that disagree': {
    files: {
      'composer.json': manifest('acme/monorepo', { version: '2.0.0' }),
      'packages/core/composer.json': manifest('acme/core', { version: '3.0.0' }),
    },
    says: /disagree: 2.0.0 in composer.json, 3.0.0 in packages\/core/,
  },
  'a constraint of another form': {
    files: {
      'packages/http/composer.json': manifest('acme/http', {
        require: { 'acme/core': '>=1.0 <2.0' },
      }),
    },
    says: /http\/composer.json, line 6: the constraint ">=1.0 <2.0" .* Edit it by hand/,
  },
  'a version pattern that matches nothing': {
    inputs: { 'version-files': "packages/core/src/Core.php => V = '{version}'" },
    says: /matches nothing in packages\/core\/src\/Core.php/,
  },
  'a wrong commit-paths in a dry run': {
    inputs: { 'commit-paths': 'biuld', 'dry-run': true },
    says: /commit-paths could not be added.*biuld/,
  },
  'half of the Packagist account': {
    inputs: { 'packagist-user': 'acme' },
    says: /packagist-token is empty/,
  },
  "a mirror's tag on other content": {
    prepare: ({ world }) =>
      world.project(
        { 'composer.json': manifest('acme/core'), other: '' },
        { name: 'acme/core', tag: '2.0.0' },
      ),
    says: /acme\/core already has the tag 2.0.0 on other content/,
  },
  "another package's mirror": {
    prepare: ({ world }) =>
      world.project({ 'composer.json': manifest('other/thing') }, { name: 'acme/core' }),
    says: /holds the package "other\/thing", which packages\/core has never been/,
  },
};

test.each(Object.entries(CASES))(
  '%s is refused, and nothing changes',
  async (_, { files, inputs, prepare, env, event, says }) => {
    const project = monorepo(files, { tag: 'v1.5.0' });
    const { world, origin, core, http } = project;
    const repo = world.checkout();
    prepare?.({ ...project, repo });
    const state = () => [origin.refs(), core.refs(), http.refs(), repo.refs(), repo.status()];
    const before = state();

    const run = await world.action({ bump: 'major', ...inputs }, { repo, env, event });
    expect(run).toFailWith(says);
    expect(run.outputs.released).toBe('false');
    expect(state()).toEqual(before);
  },
);

test('what does not make Composer reject a manifest is only reported', async () => {
  const { world, origin } = monorepo({
    'composer.json': {},
    'packages/core/composer.json': { name: 'acme/core' },
  });
  const repo = world.checkout();
  repo.write({ 'notes.txt': 'mine' });
  const run = await world.action({ version: '2.0.0' }, { repo });
  expect(run).toSucceed();
  expect(run.warnings).toMatch(/description[^]*notes.txt/);
  expect(origin.git('ls-tree', '--name-only', 'v2.0.0')).not.toContain('notes.txt');
});
