import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { startGitHubApi } from '../../support/github-api.js';
import { temporaryFolder } from '../../support/temporary.js';
import { describeWith } from '../../support/tools.js';
import { manifest, singlePackage } from '../../support/world.js';
import { mergePullRequest, released } from '../groups/scene.js';

const token = 'the-token';
let api;
beforeEach(async () => (api = await startGitHubApi({ token })));
afterEach(() => api.close());

const PHAR = { build: 'mkdir -p build\ncat VERSION > build/tool.phar', assets: 'build/tool.phar' };
const uploads = () => api.requests.filter(({ bytes }) => bytes).map(({ query }) => query.name);
const attached = () =>
  api.assets.flatMap(({ release, name, content }) =>
    release ? `${release.tag} ${name} ${content}`.trim() : [],
  );

function withApi(project) {
  project.world.variables.GITHUB_API_URL = api.url;
  const run = (inputs, options) => project.world.action({ token, ...inputs }, options);
  return { ...project, run };
}

function tool(files) {
  const config = { 'version-files': 'VERSION' };
  const project = singlePackage({ VERSION: '1.2.3\n', 'composer-release.json': config, ...files });
  project.dev.land('fix: a leak');
  return withApi(project);
}

test('a build sees the new version and no secret, and its files reach an immutable Release', async () => {
  const { world, origin, run } = tool({ 'app.js': '', 'composer.json': manifest('acme/lib') });
  api.isImmutable = true;
  const repo = world.checkout();
  const build = `${PHAR.build}\necho "$RELEASE_TAG" > app.js\nenv > "build/env $RELEASE_VERSION.txt"`;
  const env = { COMPOSER_AUTH: '{"a":"for-composer"}', GITHUB_TOKEN: token };
  await run({ build, assets: 'build/tool.phar\nbuild/*{version}.txt' }, { repo, env });

  expect(origin.show('v1.2.4', 'app.js')).toBe('v1.2.4\n');
  expect(api.releases).toMatchObject([{ tag: 'v1.2.4', draft: false, makeLatest: 'true' }]);
  expect(attached()).toEqual([
    'v1.2.4 tool.phar 1.2.4',
    expect.stringMatching(/^v1.2.4 env.1.2.4.txt /),
  ]);
  expect(attached()[1]).not.toMatch(/the-token|for-composer|GITHUB_OUTPUT/);
  expect((await run({ build, assets: 'build/*', strict: true }, { repo })).result.released).toBe(
    false,
  );
});

test.each([
  [
    { build: 'echo junk > VERSION; touch made\nfalse; true' },
    'The build line "false; true" failed',
  ],
  [
    { build: 'touch made', assets: 'build/tool.phar' },
    '"build/tool.phar" in assets matches no file',
  ],
  [{ build: 'touch made', assets: 'made' }, '"made" in assets is empty'],
  [{ build: 'mkdir a; cp VERSION a', assets: '**/VERSION' }, 'would be a second VERSION'],
  [{ assets: 'tool.zip => scr' }, '"scr" in assets is not a package\'s folder'],
  [{ assets: 'tool.tar => .' }, 'Write a name that ends in .zip'],
  [{ assets: 'VERSION', token: '' }, 'set github-release to false'],
  [{ assets: 'gone', 'dry-run': true }, '"gone" in assets matches no file'],
])('%j stops the run before the tag, and leaves nothing', async (inputs, message) => {
  const { world, origin, run } = tool();
  const repo = world.checkout();
  expect(await run(inputs, { repo })).toFailWith(message);
  expect([origin.tags(), repo.status(), api.releases]).toEqual([['v1.2.3'], '', []]);
});

test('the assets of a prerelease are those of its tag, and not of the commit after it', async () => {
  const { run } = tool();
  await run({ ...PHAR, prerelease: 'rc', 'next-dev': 'patch' });
  expect(attached()).toEqual(['v1.2.4-rc.1 tool.phar 1.2.4-rc.1']);
  expect(api.releases).toMatchObject([{ draft: false, prerelease: true, makeLatest: 'false' }]);
});

test('a dry run only lists the build, and a file that the release edits is taken from the tag', async () => {
  const { world, run } = tool();
  const repo = world.checkout();
  const { log } = await run({ ...PHAR, 'dry-run': true }, { repo });
  expect(log).toMatch(/Would run: cat VERSION.*\nWould attach to v1.2.4: build\/tool.phar/);
  expect(repo.status()).toBe('');
  await run({ assets: 'VERSION', 'release-draft': true }, { repo });
  expect([attached(), api.releases[0].draft]).toEqual([['v1.2.4 VERSION 1.2.4'], true]);
});

test('a rerun builds the tagged files again, and uploads only what is missing', async () => {
  const { world, dev, run } = tool();
  const inputs = { ...PHAR, assets: `VERSION\n${PHAR.assets}` };
  const options = () => ({
    repo: world.checkout({ commit: dev.id() }),
    env: { GITHUB_RUN_ID: '7' },
  });
  api.fail(({ query }) => query.name === 'tool.phar', { status: 403, times: 1 });
  expect(await run(inputs, options())).toFailWith('Could not upload the files of the Release');
  expect(api.releases).toMatchObject([{ draft: true }]);

  api.assets.push({ release: api.releases[0], name: 'tool.phar', content: '', state: 'starter' });
  const rerun = options();
  await run(inputs, rerun);
  expect(uploads()).toEqual(['VERSION', 'tool.phar', 'tool.phar']);
  expect(attached()).toEqual(['v1.2.4 VERSION 1.2.4', 'v1.2.4 tool.phar 1.2.4']);
  expect(api.releases).toMatchObject([{ draft: false }]);
  expect(rerun.repo.git('diff', '--stat')).toBe('');
  expect(await run({ ...inputs, build: 'false' }, options())).toSucceed();
});

test('a release pull request tries the build, and its merge builds again', async () => {
  const project = tool();
  const inputs = { ...PHAR, publish: 'pull-request' };
  expect(await project.run({ ...inputs, build: 'true' })).toFailWith('matches no file');
  await project.run(inputs);
  mergePullRequest(project, api);
  project.dev.land('chore: go on', { VERSION: '1.2.4\n\n', other: '' });
  await project.run(inputs);
  expect(attached()).toEqual(['v1.2.4 tool.phar 1.2.4']);
  expect(`${api.assets[0].content}`).toBe('1.2.4\n');
});

describeWith('unzip', 'a zip', () => {
  test("holds the package's archive at the tag, and goes to the Release of its own group", async () => {
    const packages = [{ path: 'packages/core', exclude: 'private' }];
    const files = {
      'packages/core/.gitattributes': '/tests export-ignore\n/.gitattributes export-ignore\n',
      'packages/core/tests/a': '',
      'packages/core/private': '',
      NOTICE: 'for all',
    };
    const scene = withApi(released(undefined, { packages, 'add-version': true }, { files }));
    scene.change('feat: more', 'core');
    const assets = 'core-{version}.zip => packages/core\nmail.zip => packages/mail\nNOTICE';
    await scene.run({ assets }, { repo: scene.world.checkout({ flags: ['--filter=blob:none'] }) });

    expect(uploads()).toEqual(['core-1.5.0.zip', 'NOTICE']);
    const zip = path.join(temporaryFolder(), 'core.zip');
    fs.writeFileSync(zip, api.assets[0].content);
    const unzip = (...args) => execFileSync('unzip', args, { encoding: 'utf8' });
    expect(unzip('-Z1', zip)).toBe('core/\ncore/change-1\ncore/composer.json\n');
    expect(JSON.parse(unzip('-p', zip, 'core/composer.json')).version).toBe('1.5.0');
  });
});
