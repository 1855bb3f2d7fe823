import fs from 'node:fs';
import path from 'node:path';
import { runWorkflow } from '../../support/act.js';
import { PROJECT, start } from '../../support/bundle.js';
import { useGitea } from '../../support/gitea.js';
import { describeWith } from '../../support/tools.js';
import { manifest } from '../../support/world.js';

const example = (name) => fs.readFileSync(path.join(PROJECT, 'examples', `${name}.yml`), 'utf8');
const autoload = (name) => ({ autoload: { 'psr-4': { [`Acme\\${name}\\`]: 'src' } } });
const MONOREPO = (owner) => ({
  'composer-release.json': { 'split-targets': [`packages/* => ${owner}/{dir}`] },
  'packages/core/composer.json': manifest('acme/core', autoload('Core')),
  'packages/core/src/Clock.php': '<?php\nnamespace Acme\\Core;\nclass Clock {}\n',
  'packages/http/composer.json': manifest('acme/http', { require: { 'acme/core': '^1.0' } }),
});

describeWith(['act', 'gitea', 'composer'], 'under act, on Gitea', () => {
  const gitea = useGitea();
  let runs = 0;

  /** Runs a workflow for an event on `ref`, as Gitea's runner would be asked to. */
  function run(
    project,
    workflow,
    name,
    { ref = 'refs/heads/main', event, programs, secrets } = {},
  ) {
    const listed = project.dev.git('ls-remote', 'origin', ref, `${ref}^{}`);
    const [sha] = listed.split('\n').at(-1).split('\t');
    const { owner: token } = gitea.tokens;
    return runWorkflow(workflow, {
      name,
      event: {
        ref,
        repository: { default_branch: 'main', full_name: project.repository },
        ...event,
      },
      ports: [gitea.port],
      programs,
      secrets: { GITHUB_TOKEN: token, SPLIT_TOKEN: token, ...secrets },
      env: {
        ...project.world.variables,
        // act finds no action below an address that ends in a slash.
        GITHUB_SERVER_URL: gitea.url,
        GITHUB_REPOSITORY: project.repository,
        GITHUB_REF: ref,
        GITHUB_RUN_ID: ++runs,
        SHA_REF: sha,
      },
    });
  }
  const check = (project, workflow, pull, options) =>
    run(project, workflow, 'pull_request', {
      ref: `refs/pull/${pull.number}/head`,
      event: { action: 'opened', number: pull.number, pull_request: pull },
      ...options,
    });
  const press = (project, name, inputs, programs) =>
    run(project, example(name), 'workflow_dispatch', { event: { inputs }, programs });
  const monorepo = () => gitea.project(MONOREPO, { mirrors: ['core', 'http'], tag: 'v1.0.0' });
  const library = (files) =>
    gitea.project(() => ({ 'composer.json': manifest('acme/lib'), ...files }), { tag: 'v1.0.0' });

  test('the workflows that init wrote take a pull request all the way to Composer', async () => {
    const project = await monorepo();
    const { world, dev } = project;
    await world.cli(dev, ['init', '--workflows', 'release-pull-request']);
    dev.commit('chore: release with composer-release');
    dev.push();
    const written = (name) => dev.show('main', `.github/workflows/${name}.yml`);
    expect(written('validate')).toContain('- uses: OWNER/composer-release@v1');

    const zone = { 'packages/core/src/Zone.php': '<?php\nnamespace Acme\\Core;\nclass Zone {}\n' };
    const pull = await project.openPullRequest(
      'zone',
      { 'Add zones': zone },
      { labels: ['release:minor'] },
    );
    expect((await check(project, written('validate'), pull)).log).toContain(
      'Merging would release 1.1.0',
    );
    await project.merge(pull);

    await run(project, written('release-pull-request'), 'push');
    const [proposal] = await project.api('GET', '/pulls?state=open');
    expect(proposal.title).toContain('v1.1.0');
    await project.merge(proposal, 'squash');
    await run(project, written('release-pull-request'), 'push');
    expect(['core', 'http'].map((name) => project.tagsOf(name))).toEqual([['v1.1.0'], ['v1.1.0']]);
    expect((await project.api('GET', '/releases/tags/v1.1.0')).body).toContain('Add zones');

    const user = world.repo();
    const repositories = ['core', 'http'].map((name) => ({
      type: 'git',
      url: project.urlOf(name),
    }));
    user.write({
      'composer.json': {
        require: { 'acme/http': '1.1.0' },
        repositories: [...repositories, { 'packagist.org': false }],
        config: { 'secure-http': false },
      },
    });
    const options = { cwd: user.path, env: { ...world.env, COMPOSER_ALLOW_SUPERUSER: '1' } };
    await start('composer', ['install', '--no-interaction'], options).done;
    const script = "require 'vendor/autoload.php'; echo get_class(new Acme\\Core\\Zone);";
    expect((await start('php', ['-r', script], options).done).stdout).toBe('Acme\\Core\\Zone');
  });

  test('a release waits for the tests, and takes the branch that they ran on', async () => {
    const project = await library();
    const { dev, repository } = project;
    dev.git('switch', '--quiet', '--create', '1.0');
    const fix = dev.commit('fix: a leak');
    dev.push();
    dev.git('switch', '--quiet', 'main');
    dev.land('feat: carts');
    const tested = {
      name: 'Tests',
      event: 'push',
      conclusion: 'success',
      head_branch: '1.0',
      head_sha: fix,
    };
    const after = (from) =>
      run(project, example('release-after-workflow'), 'workflow_run', {
        event: { workflow_run: { ...tested, head_repository: { full_name: from } } },
      });
    expect((await after('someone/app')).log).toContain('ran in a fork');
    await after(repository);
    expect(project.tagsOf()).toEqual(['v1.0.0', 'v1.0.1']);

    await run(project, example('release-after-job'), 'push', { programs: { composer: 'true' } });
    expect(project.tagsOf()).toContain('v1.1.0');
  });

  test('the reusable workflows check out what pull_request_target and merge_group are about', async () => {
    const project = await library();
    const { dev } = project;
    const onTarget = (name, pull) =>
      run(
        project,
        example(name).replace(/^on:[^]*?\n\n/m, 'on: pull_request_target\n\n'),
        'pull_request_target',
        {
          event: { pull_request: pull },
        },
      );
    const pull = await project.openPullRequest('topic', { 'feat: carts': { a: '' } });
    expect((await onTarget('pull-request-check', pull)).log).toContain(
      'Merging would release 1.1.0',
    );

    const ref = `refs/heads/gh-readonly-queue/main/pr-${pull.number}-${dev.id()}`;
    dev.git('push', '--quiet', 'origin', `topic:${ref}`, 'main:refs/heads/1.0');
    const event = {
      merge_group: { head_ref: ref, base_ref: 'refs/heads/main', base_sha: dev.id() },
    };
    const queued = await run(project, example('pull-request-check'), 'merge_group', { ref, event });
    expect(queued.log).toContain('Merging would release 1.1.0. Pull request #1');

    const fix = await project.openPullRequest('fix', { 'fix: a leak': { b: '' } });
    await project.api('PATCH', `/pulls/${fix.number}`, { base: '1.0' });
    await project.merge(fix);
    await onTarget('tag-on-merge', await project.api('GET', `/pulls/${fix.number}`));
    expect(project.tagsOf()).toEqual(['v1.0.0', 'v1.0.1']);
  });

  test("an App's token stands in for both others, but only where the input names an App", async () => {
    const project = await monorepo();
    project.dev.land('fix: a leak', { 'packages/core/a': '' });
    const { owner, reader } = gitea.tokens;
    const secrets = { GITHUB_TOKEN: reader, SPLIT_TOKEN: '', APP_PRIVATE_KEY: owner };
    const inheriting = example('tag-on-merge').replace(/secrets:[^]*/, 'secrets: inherit\n');
    const without = await run(project, inheriting, 'push', { secrets });
    expect([without.code, without.log]).toEqual([1, expect.stringContaining('does not let')]);

    const withApp = `${inheriting}    with:\n      app-client-id: the-app\n`;
    expect((await run(project, withApp, 'push', { secrets })).log).toContain(
      `A token of the-app for ${project.owner}`,
    );
    expect(project.tagsOf('core')).toEqual(['v1.0.1']);
  });

  test('every example is run here', () => {
    const own = fs.readFileSync(new URL(import.meta.url), 'utf8');
    const names = fs
      .readdirSync(path.join(PROJECT, 'examples'))
      .filter((name) => name.endsWith('.yml'));
    expect(names.filter((name) => !own.includes(`'${path.basename(name, '.yml')}'`))).toEqual([]);
  });

  test('the examples release on a merge and by the button, and split', async () => {
    const project = await monorepo();
    await run(project, example('split').replace('acme/', `${project.owner}/`), 'push');
    expect(project.dev.git('ls-remote', project.urlOf('core'), 'main')).not.toBe('');
    project.dev.land('fix: a leak', { 'packages/core/a': '' });
    await run(project, example('tag-on-merge'), 'push');
    project.dev.land('Tidy up', { 'packages/core/b': '' });
    await press(project, 'release-button', { bump: 'minor', prerelease: 'rc' });
    expect(project.tagsOf('core')).toEqual(['v1.0.1', 'v1.1.0-rc.1']);
  });

  test('the examples check a pull request, test its packages, and propose a release', async () => {
    const project = await monorepo();
    const broken = { 'packages/http/composer.json': '{ "name": "acme/http", }' };
    const bad = await project.openPullRequest('bad', { 'fix: break it': broken });
    const refused = await check(project, example('pull-request-check'), bad);
    expect([refused.code, refused.log]).toEqual([1, expect.stringContaining('Not valid: 1 error')]);

    const good = await project.openPullRequest('good', { 'fix: mend it': { a: '' } });
    const programs = { composer: 'echo "composer $1 in $(basename "$PWD")"' };
    const { log } = await check(project, example('test-matrix'), good, { programs });
    expect(log).toContain('composer run-script in core');
    expect(log).toContain('composer run-script in http');

    await press(project, 'release-pull-request', { bump: 'major' });
    expect((await project.api('GET', '/pulls?state=open'))[0].title).toContain('v2.0.0');
  });

  test('the examples hand a release on to npm, and attach a file', async () => {
    const project = await library({ 'package.json': { name: 'lib', version: '1.0.0' } });
    const npm = await press(
      project,
      'npm-publish',
      { bump: 'patch' },
      {
        npm: 'echo "npm $* for $(grep version package.json)"',
      },
    );
    expect(npm.log).toMatch(/npm publish --tag latest for .*1\.0\.1/);

    project.dev.land('Tidy up');
    const box = 'mkdir -p build; echo "$RELEASE_VERSION" > build/tool.phar';
    await press(project, 'release-assets', { bump: 'minor' }, { box, composer: 'true' });
    const { draft, assets } = await project.api('GET', '/releases/tags/v1.1.0');
    expect([draft, ...assets.map(({ name }) => name).sort()]).toEqual([
      false,
      'tool-1.1.0.zip',
      'tool.phar',
    ]);

    const programs = { npm: 'echo "npm $*"' };
    const onTag = (tag) =>
      run(project, example('npm-publish-mirror'), 'push', { ref: `refs/tags/${tag}`, programs });
    expect((await onTag('v1.0.1')).log).toContain('npm publish --tag backport');
    expect((await onTag('v1.1.0')).log).toContain('npm publish --tag latest');
  });

  test('the example of a daily status fails for a mirror that lacks the last tag', async () => {
    const { code, log } = await run(await monorepo(), example('status'), 'schedule');
    expect([code, log]).toEqual([
      1,
      expect.stringContaining('composer-release split --version 1.0.0'),
    ]);
  });
});
