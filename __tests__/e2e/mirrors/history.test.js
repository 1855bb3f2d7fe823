import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { importHistory } from '../../support/fast-import.js';
import { serveAsGitHub } from '../../support/git-server.js';
import { findTool } from '../../support/tools.js';
import { World } from '../../support/world.js';

function repositoryWith(commits) {
  const world = new World();
  const repo = world.repo();
  repo.git('init', '--quiet', '--template=');
  importHistory(repo, commits);
  repo.git('reset', '--quiet', '--hard');
  return { world, repo };
}

async function splitIds(world, repo, folders) {
  const targets = folders.flatMap((folder, index) => [
    '--split-targets',
    `${folder} => acme/m${index}`,
  ]);
  const run = await world.cli(repo, ['split', '--local', '--json', ...targets]);
  expect(run).toSucceed();
  return run.result.packages.map(({ split }) => split.commit);
}

const commit = (parents, content, rest = {}) => ({
  parents,
  files: { other: String(parents), ...(content && { 'lib/a/file': content }) },
  ...rest,
});

/** The ids are those that splitsh-lite 36e0e74 gives for the same histories. */
const KNOWN = {
  'merges that matter and merges that do not': {
    commits: [
      commit([], '1'),
      commit([0], '2'),
      commit([0], '1'),
      commit([1, 2], '2'),
      commit([0], '3'),
      commit([3, 4], '2'),
      commit([5], '4'),
    ],
    id: '5e42a070ddb7433a90092bd7c1b71d3dd4c36c25',
  },
  'an octopus merge': {
    commits: [
      commit([], '1'),
      commit([0], '2'),
      commit([0], '3'),
      commit([0], '1'),
      commit([0], '1'),
      commit([1, 3, 2, 4], '5'),
    ],
    id: '01c1f36fc70fb20178915af8ff88f6755a11da22',
  },
  'a folder that disappears, is a file, and returns': {
    commits: [
      commit([], '1'),
      commit([0]),
      { parents: [1], files: { 'lib/a': 'file' } },
      commit([2], '1'),
      commit([3], '2'),
    ],
    id: '1aff9b02cbd4c9029973e8b96f3e07c4872f02c9',
  },
  'odd names, emails, zones and messages': {
    commits: [
      commit([], '1', {
        person: 'Ren\xe9 Jr. <> 1700000000 -0000',
        message: '\n\ncaf\xe9 without a newline',
      }),
      commit([0], '2', {
        person: `"Quoted, Name". <'mail@example.com.> 1700000001 -0930`,
        message: '',
      }),
    ],
    id: 'da85d6f55b32d5a91e9d779223aca47e3642e2e4',
  },
};

test.each(Object.entries(KNOWN))("%s gives splitsh-lite's id", async (_, { commits, id }) => {
  const { world, repo } = repositoryWith(commits);
  expect(await splitIds(world, repo, ['lib/a'])).toEqual([id]);
  expect(repo.id('refs/splits/lib%2Fa')).toBe(id);
});

test('signatures and other extra headers are dropped', async () => {
  const { world, repo } = repositoryWith([commit([], '1')]);
  const [plain] = await splitIds(world, repo, ['lib/a']);
  const headers =
    'encoding ISO-8859-1\ngpgsig -----BEGIN PGP SIGNATURE-----\n \n author nobody\n -----END PGP SIGNATURE-----';
  const input = `${repo.git('cat-file', 'commit', 'main').replace('\n\n', `\n${headers}\n\n`)}\n`;
  repo.git(
    'update-ref',
    'refs/heads/main',
    repo.gitWith({ input }, 'hash-object', '-w', '-t', 'commit', '--stdin'),
  );
  expect(await splitIds(world, repo, ['lib/a'])).toEqual([plain]);
});

test('a git without --batch-command gives the same ids', async () => {
  const { commits, id } = KNOWN['an octopus merge'];
  const { world, repo } = repositoryWith(commits);
  const { path: bin } = world.repo();
  const script = `#!/bin/sh\n[ "$2" = --batch-command ] && exit 129\nexec "${findTool('git')}" "$@"\n`;
  fs.writeFileSync(path.join(bin, 'git'), script, { mode: 0o755 });
  world.variables.PATH = bin;
  expect(await splitIds(world, repo, ['lib/a'])).toEqual([id]);
});

const subtree = path.join(
  execFileSync('git', ['--exec-path'], { encoding: 'utf8' }).trim(),
  'git-subtree',
);
const testWithSubtree = fs.existsSync(subtree) || process.env.CI ? test : test.skip;

/**
 * The tools part ways over absent folders, odd names, and a merge that equals several of its
 * parents. So a folder is new in a commit, or as it was in exactly one parent.
 */
function historyFrom(steps, folders) {
  const commits = [];
  for (const [index, { distances, choices }] of steps.entries()) {
    const parents = [...new Set(distances.map((back) => Math.max(0, index - 1 - back)))].slice(
      0,
      index,
    );
    const files = folders.map((folder, at) => {
      const inherited = parents.map((parent) => commits[parent].files[`${folder}/file`]);
      const chosen = inherited[choices[at]];
      const isUnique = inherited.filter((text) => text === chosen).length === 1;
      return [`${folder}/file`, isUnique ? chosen : `${index}`];
    });
    commits.push({ parents, files: Object.fromEntries(files) });
  }
  return commits;
}

testWithSubtree('random histories give the ids of git subtree split', async () => {
  const folders = ['a', 'lib/b'];
  const step = fc.record({
    distances: fc.array(fc.nat(3), { minLength: 1, maxLength: 3 }),
    choices: fc.array(fc.constantFrom(0, 0, 1, 2), { minLength: 2, maxLength: 2 }),
  });
  const agrees = async (steps) => {
    const { world, repo } = repositoryWith(historyFrom(steps, folders));
    const expected = folders.map((folder) =>
      repo.git('subtree', 'split', '-q', '--prefix', folder),
    );
    expect(await splitIds(world, repo, folders)).toEqual(expected);
  };
  await fc.assert(fc.asyncProperty(fc.array(step, { minLength: 10, maxLength: 16 }), agrees), {
    seed: 20261220,
    numRuns: 6,
    endOnFailure: true,
  });
});

test.each([[[]], [['--filter=blob:none']], [['--filter=tree:0']]])(
  'a shallow checkout %j publishes the history of a full clone in a few fetches',
  async (flags) => {
    const world = new World();
    const origin = world.bare('acme/monorepo');
    const mirror = world.bare('acme/m0');
    importHistory(
      origin,
      Array.from({ length: 1200 }, (_, index) => commit(index ? [index - 1] : [], `${index >> 1}`)),
    );
    const [expected] = await splitIds(world, world.clone(origin), ['lib/a']);

    const server = await serveAsGitHub(world);
    const repo = world.checkout({ flags });
    expect(
      await world.action(
        { command: 'split', 'split-mode': 'history', 'split-targets': 'lib/a => acme/m0' },
        { repo },
      ),
    ).toSucceed();
    expect([mirror.id(), mirror.subjects().length]).toEqual([expected, 600]);
    const operations = server.requests.filter(
      ({ repository, startsOperation }) => repository === 'acme/monorepo' && startsOperation,
    );
    expect(operations.length).toBeLessThanOrEqual(5);
    mirror.git('fsck', '--strict');
  },
);
