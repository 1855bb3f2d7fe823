import { startGitHubApi } from '../../support/github-api.js';
import { manifest, singlePackage } from '../../support/world.js';

const BRANCH = 'composer-release/main';
const repository = 'acme/monorepo';

let api;
beforeEach(async () => (api = await startGitHubApi()));
afterEach(() => api.close());

/** A project with a fix, whose release pull request is open. */
async function proposed(files, inputs) {
  const project = singlePackage({ 'CHANGELOG.md': '# Changes\n', ...files });
  const { world, dev } = project;
  Object.assign(world.variables, { GITHUB_API_URL: api.url, INPUT_TOKEN: 'token' });
  const propose = (more) => world.action({ publish: 'pull-request', ...more });
  dev.land('fix: a leak');
  await propose(inputs);
  const onBranch = (work) => {
    dev.git('fetch', '--quiet', 'origin');
    dev.git('switch', '--quiet', '--force-create', BRANCH, `origin/${BRANCH}`);
    work();
    dev.git('push', '--quiet', '--force', 'origin', BRANCH);
    dev.git('switch', '--quiet', 'main');
  };
  const [pull] = api.pulls;
  const rebaseAndMerge = () => {
    dev.git('fetch', '--quiet', 'origin');
    dev.git('cherry-pick', `main..origin/${BRANCH}`);
    dev.push();
    Object.assign(pull, { state: 'closed', mergeCommit: dev.id() });
  };
  return { ...project, propose, onBranch, pull, rebaseAndMerge };
}

test.each([
  ['adds', []],
  ['amends', ['--amend']],
])('a note that a person %s is kept, and is in the tag after a rebase', async (_, flags) => {
  const { origin, dev, propose, onBranch, pull, rebaseAndMerge } = await proposed(
    {},
    { author: 'Bot <bot@example.com>' },
  );
  onBranch(() => {
    dev.write({ 'UPGRADE.md': 'Mind the gap\n' });
    dev.git('add', '.');
    dev.git('commit', '--quiet', ...flags, '--message', 'Add a note');
  });
  const tip = origin.id(BRANCH);
  dev.land('chore: tidy');
  const kept = await propose();
  expect(kept.notices).toMatch(`${tip.slice(0, 10)} ("Add a note"). Merge it, or close it`);
  expect([origin.id(BRANCH), kept.result.pullRequest.number]).toEqual([tip, pull.number]);

  rebaseAndMerge();
  dev.land('chore: later', { later: '' });
  await propose();
  expect(origin.id('v1.2.4^{}')).toBe(pull.mergeCommit);
});

test('closing the pull request starts afresh', async () => {
  const { origin, dev, propose, onBranch, pull } = await proposed();
  onBranch(() => dev.commit('Add a note'));
  pull.state = 'closed';
  await propose();
  expect(origin.subjects(BRANCH).slice(0, 2)).toEqual(['Release v1.2.4', 'fix: a leak']);
});

test('a merge of the base keeps neither the branch from being rebuilt, nor loses the version that was asked for', async () => {
  const { origin, dev, propose, onBranch } = await proposed({}, { bump: 'major' });
  dev.land('fix: another', { a: '' });
  onBranch(() => dev.git('merge', '--quiet', '--no-edit', 'main'));
  await propose();
  expect(origin.subjects(BRANCH).slice(0, 2)).toEqual(['Release v2.0.0', 'fix: another']);
});

test('its text has the packages and the findings, and nothing in it skips the run that tags', async () => {
  const cart = (body) => ({ 'src/Cart.php': `<?php\nnamespace Acme;\nclass Cart { ${body} }\n` });
  const autoload = { 'psr-4': { 'Acme\\': 'src' } };
  const { origin, dev, propose, pull } = await proposed({
    'composer.json': manifest('acme/lib', { autoload }),
    ...cart('public function total() {}'),
  });
  dev.land('fix: tidy', cart(''));
  await propose({ 'commit-message': 'Release {tag} [skip ci]' });
  expect([pull.title, origin.subjects(BRANCH)[0]]).toEqual(['Release v1.2.4', 'Release v1.2.4']);
  expect(pull.body).toContain('| acme/lib | 1.2.3 | 1.2.4 |');
  expect(pull.body).toMatch(
    /- src\/Cart.php:3: acme\/lib 1.2.4 removes Cart::total\(\).*\(api-removed\)/,
  );
});

test('a branch that a merge queue has locked is left alone', async () => {
  const { origin, dev, propose, pull } = await proposed();
  dev.land('feat: carts');
  const lines = [
    'GH006: Protected branch update failed.',
    'A pull request for this branch has been added to a merge',
    'queue. Branches that are queued cannot be updated.',
  ];
  origin.hook('pre-receive', `${lines.map((line) => `echo "${line}"`).join('\n')}\nexit 1`);
  expect((await propose()).notices).toContain('is in the merge queue');
  expect(pull.title).toBe('Release v1.2.4');
});

test('a merged version that is given up hands its entries to the next', async () => {
  const links =
    '[Unreleased]: https://example.com/compare/v1.2.3...HEAD\n[1.2.3]: https://example.com/compare/v1.2.2...v1.2.3\n';
  const { origin, propose, rebaseAndMerge } = await proposed({
    'CHANGELOG.md': `## [Unreleased]\n\n- Written by hand\n\n## [1.2.3] - 2026-01-01\n\n- Old\n\n${links}`,
  });
  const first = origin.show(BRANCH, 'CHANGELOG.md');
  expect(first).toContain('v1.2.3...v1.2.4');
  rebaseAndMerge();
  await propose({ version: '1.2.5' });
  expect(origin.show(BRANCH, 'CHANGELOG.md')).toBe(first.replaceAll('1.2.4', '1.2.5'));
  expect(api.pulls[1].body).toContain('- Written by hand');
});

describe('its commit', () => {
  /** Makes the commit as GitHub would, with `change` to what was asked for. */
  const signing = (origin, change) => (fields) => {
    const { tree, parents, message, verified = true } = { ...fields, ...change };
    const env = { GIT_COMMITTER_NAME: 'GitHub', GIT_COMMITTER_EMAIL: 'noreply@github.com' };
    return {
      sha: origin.gitWith({ env }, 'commit-tree', '-p', parents[0], '-m', message, tree),
      verified,
    };
  };

  test.each([
    ['is made again by GitHub', {}, {}, 'GitHub'],
    ['stays where GitHub has not signed', { verified: false }, {}, 'Test'],
    ['stays where the reply has another tree', { tree: 'main^{tree}' }, {}, 'Test'],
    ['stays where it has an author', {}, { author: 'Bot <bot@example.com>' }, 'Bot'],
  ])('%s', async (_, change, inputs, committer) => {
    const { origin, dev, propose } = await proposed();
    api.makeCommit = signing(origin, change);
    dev.land('feat: carts');
    await propose(inputs);
    const tip = origin.id(BRANCH);
    expect(origin.git('log', '-1', '--format=%cn: %s', tip)).toBe(`${committer}: Release v1.3.0`);
    expect((await propose(inputs)).notices).toContain('Merge ');
    expect(origin.id(BRANCH)).toBe(tip);
  });
});

describe('in a merge queue', () => {
  /** Queues pull requests, each a function that commits, and checks the last entry. */
  function checkQueue({ world, dev }, entries) {
    dev.git('fetch', '--quiet', 'origin');
    let group;
    for (const [number, commit] of entries) {
      const base = dev.id('HEAD');
      const branch = `gh-readonly-queue/main/pr-${number}-${base}`;
      dev.git('switch', '--quiet', '--create', branch);
      commit();
      dev.push();
      group = {
        branch,
        head_ref: `refs/heads/${branch}`,
        base_ref: 'refs/heads/main',
        base_sha: base,
      };
    }
    return world.action(
      { command: 'validate', strict: true },
      {
        repo: world.checkout(group),
        env: { GITHUB_EVENT_NAME: 'merge_group' },
        event: { merge_group: group },
      },
    );
  }
  const release = ({ dev, pull }) => [
    pull.number,
    () => {
      dev.git('merge', '--quiet', '--squash', `origin/${BRANCH}`);
      dev.commit(`${pull.title} (#${pull.number})`);
    },
  ];
  const change = ({ dev }, title, labels, commits = [title]) => [
    api.addPull({ repository, title, labels }).number,
    () => commits.forEach((message) => dev.commit(message)),
  ];

  test('the release pull request fails behind a change that calls for more', async () => {
    const project = await proposed();
    const run = await checkQueue(project, [change(project, 'feat!: a break'), release(project)]);
    expect(run).toFailWith('proposes 1.2.4, but its base now calls for 2.0.0');
    expect(run.result.valid).toBe(false);
  });

  test('but not if a person asked for its version, and no change behind it fails', async () => {
    const asked = await proposed({}, { version: '1.2.4' });
    expect(await checkQueue(asked, [change(asked, 'feat!: a break'), release(asked)])).toSucceed();
    api.pulls.length = 0;
    const ahead = await proposed();
    expect(await checkQueue(ahead, [release(ahead), change(ahead, 'feat!: a break')])).toSucceed();
  });

  test.each([
    [['feat!: a break (#2)'], 'release:major', '2.0.0'],
    [['feat: one', 'feat: two'], 'release:patch', '1.2.4'],
  ])('%j with the label %s would release %s', async (commits, label, version) => {
    const project = await proposed();
    const entries = [
      change(project, 'A change', [label], commits),
      change(project, 'docs: a word'),
    ];
    expect((await checkQueue(project, entries)).result.nextVersion).toBe(version);
  });
});
