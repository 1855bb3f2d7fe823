import { once } from 'node:events';
import net from 'node:net';
import { CLI, NODE, start } from '../../support/bundle.js';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { eventually, useGitea } from '../../support/gitea.js';
import { describeWith } from '../../support/tools.js';
import { manifest } from '../../support/world.js';

const LIBRARY = () => ({ 'composer.json': manifest('acme/lib') });
const MONOREPO = (owner) => ({
  'composer-release.json': { 'split-targets': [`packages/* => ${owner}/{dir}`] },
  'packages/core/composer.json': manifest('acme/core'),
  'packages/http/composer.json': manifest('acme/http'),
});

/** Passes connections on to a port, and breaks each after a megabyte. */
async function startCuttingProxy(port) {
  const server = net.createServer((client) => {
    const upstream = net.connect(port, '127.0.0.1');
    const cut = () => [client, upstream].forEach((each) => each.destroy());
    client.on('data', () => client.bytesRead > 1_000_000 && cut());
    client.on('error', cut).pipe(upstream).on('error', cut).pipe(client);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${server.address().port}`, close: () => server.close() };
}

describeWith('gitea', 'on Gitea', () => {
  const gitea = useGitea();
  const library = (files) => gitea.project(() => ({ ...LIBRARY(), ...files }), { tag: 'v1.0.0' });
  const monorepo = (mirrors = ['core', 'http']) => gitea.project(MONOREPO, { mirrors });

  test("the release pull request is one of our own, and another's is left alone", async () => {
    const project = await library();
    const other = await project.openPullRequest('topic', { 'docs: explain': { a: '' } });
    const states = async () =>
      (await project.api('GET', '/pulls?state=all')).map(({ title, state }) => `${state} ${title}`);
    const propose = () => project.action({ publish: 'pull-request' });

    project.dev.land('chore: tidy');
    await propose();
    expect(await states()).toEqual([`open ${other.title}`]);

    project.dev.land('feat: carts');
    const { result } = await propose();
    expect((await propose()).result.pullRequest).toEqual(result.pullRequest);
    expect(await states()).toEqual([
      expect.stringMatching(/^open .*v1.1.0/),
      `open ${other.title}`,
    ]);

    project.dev.land(`Revert "feat: carts"\n\nThis reverts commit ${project.dev.id()}.`);
    expect((await propose()).notices).toContain(`Closed ${result.pullRequest.url}`);
    expect(await states()).toEqual([expect.stringMatching(/^closed /), `open ${other.title}`]);
  });

  test('a label counts although newer pull requests were closed long before, and its link works', async () => {
    const project = await library();
    const old = await project.openPullRequest(
      'big',
      { 'Rework it': { a: '' } },
      { labels: ['release:major'] },
    );
    const newer = await project.openPullRequest('small', { 'Try it': { b: '' } });
    await project.api('PATCH', `/pulls/${newer.number}`, { state: 'closed' });
    // Commits from days ahead make that closing look days old.
    const date = new Date(Date.now() + 86_400_000 + 2000).toISOString();
    await sleep(3000);
    project.dev.git('switch', '--quiet', 'big');
    project.dev.gitWith({ env: { GIT_COMMITTER_DATE: date } }, 'commit', '--amend', '--no-edit');
    project.dev.git('push', '--quiet', '--force', 'origin', 'big');
    await project.merge(old, 'fast-forward-only');

    expect((await project.action({})).outputs.tag).toBe('v2.0.0');
    const { body } = await project.api('GET', '/releases/tags/v2.0.0');
    const link = /\[#1\]\((.*?)\)/.exec(body)[1];
    expect((await fetch(link)).status).toBe(200);
  });

  test('a label covers all commits of a rebased pull request, and no other', async () => {
    const project = await library();
    const commits = { 'feat: carts': { a: '' }, 'Tidy up': { b: '' } };
    const pull = await project.openPullRequest('carts', commits, { labels: ['release:none'] });
    project.dev.land('fix: a leak', { c: '' });
    await project.merge(pull, 'rebase');
    expect((await project.action({})).outputs.tag).toBe('v1.0.1');
  });

  test('a draft stays one, is found by a rerun, and is published by a run without release-draft', async () => {
    const project = await library();
    project.dev.land('fix: a leak');
    const drafts = async () => (await project.api('GET', '/releases')).map(({ draft }) => draft);
    await project.action({ 'release-draft': true });
    await sleep(3000);
    await project.action({ 'release-draft': true });
    expect(await drafts()).toEqual([true]);
    await project.action({});
    expect(await drafts()).toEqual([false]);
  });

  test('an upload that breaks off leaves a draft, which a rerun completes', async () => {
    const project = await library();
    project.dev.land('fix: a leak');
    const proxy = await startCuttingProxy(gitea.port);
    const inputs = {
      build: 'head -c 3000000 /dev/urandom > big.bin',
      assets: 'lib.zip => .\nbig.bin',
    };
    const env = { GITHUB_API_URL: `${proxy.url}/api/v1` };
    const state = async () => {
      const [{ draft, assets }, other] = await project.api('GET', '/releases');
      return [
        draft,
        other,
        assets.map(({ name, size }) => (name === 'big.bin' ? size : name)).sort(),
      ];
    };
    try {
      expect(await project.action(inputs, { env })).toFailWith('Could not upload the files');
      expect(await state()).toEqual([true, undefined, ['lib.zip']]);
      await project.action(inputs);
      expect(await state()).toEqual([false, undefined, [3_000_000, 'lib.zip']]);
    } finally {
      proxy.close();
    }
  });

  test('a file of 500 MB is uploaded without being held in memory', async () => {
    const project = await library();
    const repo = project.checkout();
    const probe =
      'data:text/javascript,process.on("exit",()=>console.log("peak",process.resourceUsage().maxRSS))';
    const args = ['release', 'patch', '--build', 'truncate -s 500M big.bin', '--assets', 'big.bin'];
    const { world } = project;
    const env = { ...world.env, ...world.variables, GITHUB_TOKEN: gitea.tokens.owner };
    const { stdout } = await start(NODE, ['--import', probe, CLI, ...args], { cwd: repo.path, env })
      .done;
    const { assets } = await project.api('GET', '/releases/tags/v1.0.1');
    expect(assets).toMatchObject([{ name: 'big.bin', size: 500 * 2 ** 20 }]);
    expect(Number(/peak (\d+)/.exec(stdout)[1])).toBeLessThan(250 * 1024);
  });

  test('a mirror that the token may only read is refused before the tag, in a dry run too', async () => {
    const project = await monorepo();
    await project.api('PUT', '/collaborators/reader', { permission: 'write' }, 'core');
    for (const dryRun of [true, false]) {
      const inputs = { version: '1.0.0', 'split-token': gitea.tokens.reader, 'dry-run': dryRun };
      const run = await project.action(inputs);
      expect(run).toFailWith(
        /^The mirror \w+\/http does not let the credential in split-token push. Set split-token to a token with Contents: write on this repository.$/,
      );
    }
    expect([project.tagsOf(), project.tagsOf('core')]).toEqual([[], []]);

    await project.api('PUT', '/collaborators/reader', { permission: 'write' }, 'http');
    await project.action({ version: '1.0.0', 'split-token': gitea.tokens.reader });
    expect(project.tagsOf('http')).toEqual(['v1.0.0']);
  });

  test('so is an origin that it may only read', async () => {
    const project = await library();
    const inputs = { bump: 'patch', token: gitea.tokens.reader, 'dry-run': true };
    expect(await project.action(inputs)).toFailWith('does not let the credential in token push');
  });

  test('a missing mirror is not created by the push, although the server would', async () => {
    const project = await monorepo(['core']);
    const run = await project.action({ version: '1.0.0' });
    expect(run).toFailWith(/\/http does not exist[^]*Create these as empty repositories/);
    expect(run.log).not.toContain('gh repo create');
    expect(project.tagsOf()).toEqual([]);
    await expect(project.api('GET', '', undefined, 'http')).rejects.toThrow('404');
  });

  test('a wrong split-token is refused, and nothing else is said', async () => {
    const project = await monorepo();
    // With this setting git itself asks the server.
    const env = { GIT_HTTP_USER_AGENT: 'git/2' };
    const run = await project.action({ version: '1.0.0', 'split-token': 'wrong-token' }, { env });
    expect(run).toFailWith('does not accept the credential in split-token');
    expect(run.errors).not.toMatch(/not exist|Create/);
  });

  test('a mirror that was renamed gets its tag and its Release', async () => {
    const project = await monorepo();
    await project.api('PATCH', '', { name: 'kernel' }, 'core');
    await project.action({ version: '1.0.0', 'mirror-releases': true });
    const releases = await project.api('GET', '/releases', undefined, 'kernel');
    expect(releases.map((each) => each.tag_name)).toEqual(['v1.0.0']);
  });

  test('the CLI finds the API from GITHUB_SERVER_URL alone', async () => {
    const project = await library();
    project.dev.land('fix: a leak');
    delete project.world.variables.GITHUB_API_URL;
    const env = { GITHUB_TOKEN: gitea.tokens.owner };
    const { result } = await project.world.cli(project.dev, ['release', '--json'], env);
    expect(result.releaseUrl).toBe(`${gitea.url}/${project.repository}/releases/tag/v1.0.1`);
  });

  test('a pull request that began before the last release is checked as merged into its base', async () => {
    const code = (...methods) => ({
      'src/Cart.php': `<?php\nnamespace Acme;\nclass Cart {\n${methods.map((name) => `  public function ${name}() {}\n`).join('')}}\n`,
    });
    const project = await library({
      'composer.json': manifest('acme/lib', { autoload: { 'psr-4': { 'Acme\\': 'src' } } }),
      ...code('a', 'b', 'c', 'd'),
    });
    const commits = { 'feat: drop a': code('b', 'c', 'd'), 'Tidy up': { x: '' } };
    const pull = await project.openPullRequest('drop', commits, { labels: ['release:patch'] });
    project.dev.land('feat: add e', code('a', 'b', 'c', 'd', 'e'));
    await project.action({});

    const repo = project.checkout(`refs/pull/${pull.number}/head`);
    const { result } = await project.action(
      { command: 'validate' },
      { repo, env: { GITHUB_EVENT_NAME: 'pull_request' }, event: { pull_request: pull } },
    );
    expect(result.nextVersion).toBe('1.1.1');
    expect(result.problems.map(({ message }) => message)).toEqual([
      'acme/lib 1.1.1 removes Cart::a().',
    ]);
    expect(repo.git('rev-list', '--count', '--all', 'HEAD')).toBe('1');
  });

  test.each([
    [
      'an archived mirror',
      ['PATCH', '', { archived: true }, 'core'],
      /core is archived.* Unarchive it/,
    ],
    [
      'a protected tag',
      ['POST', '/tag_protections', { name_pattern: 'v*', whitelist_usernames: ['reader'] }],
      /has a tag rule that refuses this tag/,
    ],
    [
      'required signatures',
      [
        'POST',
        '/branch_protections',
        { rule_name: 'main', enable_push: true, require_signed_commits: true },
      ],
      /requires signed commits. Set signing-key/,
    ],
    [
      'a protected branch',
      ['POST', '/branch_protections', { rule_name: 'main' }],
      /protects the branch. Use "publish: pull-request"/,
    ],
    [
      'a protected file',
      [
        'POST',
        '/branch_protections',
        { rule_name: 'main', enable_push: true, protected_file_patterns: '**/composer.json' },
      ],
      /protects the branch/,
    ],
  ])('%s is named, with its remedy', async (_, call, message) => {
    const project = await monorepo();
    await project.api('PUT', '/collaborators/reader', { permission: 'write' });
    await project.api(...call);
    expect(await project.action({ version: '1.0.0', 'add-version': true })).toFailWith(message);
    expect(project.tagsOf()).toEqual([]);
  });

  test('a read-only deploy key is named, with its remedy', async () => {
    const project = await monorepo();
    const key = path.join(project.world.root, 'key');
    execFileSync('ssh-keygen', ['-q', '-t', 'ed25519', '-N', '', '-f', key]);
    const fields = { title: 'Key', key: fs.readFileSync(`${key}.pub`, 'utf8'), read_only: true };
    await project.api('POST', '/keys', fields, 'core');
    const scan = ['-p', `${gitea.sshPort}`, '-t', 'rsa', '127.0.0.1'];
    const run = await project.action({
      version: '1.0.0',
      'split-targets': `packages/core => ssh://git@127.0.0.1:${gitea.sshPort}/${project.owner}/core.git`,
      'split-ssh-keys': fs.readFileSync(key, 'utf8'),
      'ssh-known-hosts': await eventually(() =>
        execFileSync('ssh-keyscan', scan, { stdio: 'pipe' }).toString(),
      ),
    });
    expect(run).toFailWith(
      /does not let .* push. Add the public key .* as a deploy key with write access/,
    );
    expect(project.tagsOf()).toEqual([]);
  });
});
