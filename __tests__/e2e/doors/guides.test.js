// Types each guide's commands into a shell, and holds what they print against the page.
import fs from 'node:fs';
import path from 'node:path';
import { CLI, NODE, start } from '../../support/bundle.js';
import { useGitea } from '../../support/gitea.js';
import { startGitHubApi } from '../../support/github-api.js';
import { PAGES, snippets } from '../../support/snippets.js';
import { temporaryFolder } from '../../support/temporary.js';
import { describeWith } from '../../support/tools.js';
import { manifest, monorepo, singlePackage } from '../../support/world.js';
import { mergePullRequest } from '../groups/scene.js';

let api;
beforeEach(async () => (api = await startGitHubApi()));
afterEach(() => api.close());

const blocksOf = (guide, language) =>
  snippets(language).flatMap(([place, text]) => (place.includes(`/${guide}.md`) ? text : []));
const configOf = (guide) => ({ 'composer-release.json': blocksOf(guide, 'json config')[0] });
const withoutIds = (text) => text.replace(/\b[0-9a-f]{10,40}\b/g, 'ID');

/** A pattern for what a page shows. A line with only "…" stands for any lines. */
function patternOf(shown) {
  const lines = withoutIds(shown).trimEnd().split('\n');
  const parts = lines.map((line) =>
    line === '…' ? '(?:.*\n)*?' : `${line.replace(/[^\w\s]/g, '\\$&')}\n`,
  );
  return new RegExp(`^${parts.join('')}\n*$`);
}

function programsIn(scripts) {
  const folder = temporaryFolder();
  for (const [name, script] of Object.entries(scripts))
    fs.writeFileSync(path.join(folder, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return folder;
}

/**
 * Follows a guide. `before` has what its text asks for ahead of a console block, by the block's number.
 * `names` maps what the page calls a server or an account to what it is here.
 */
async function follow(guide, { world, dev }, { before = {}, env, names = {} } = {}) {
  const bin = programsIn({
    'composer-release': `exec "${NODE}" "${CLI}" "$@"`,
    box: 'mkdir -p build; echo "<?php" > build/tool.phar',
  });
  const options = {
    cwd: dev.path,
    env: {
      ...world.env,
      PATH: `${bin}:${world.env.PATH}`,
      ...(env ?? { GITHUB_API_URL: api.url, GITHUB_TOKEN: 'the-token' }),
    },
  };
  const asHere = (text) =>
    Object.entries(names).reduce((each, pair) => each.replaceAll(...pair), text);
  dev.git('branch', '--quiet', '--set-upstream-to=origin/main');
  for (const [index, block] of blocksOf(guide, 'console').entries()) {
    await before[index]?.();
    for (const [, line, shown] of asHere(block).matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
      const { code, stdout } = await start('sh', ['-c', `(${line}) 2>&1`], options).done;
      const printed = withoutIds(stdout.replaceAll('github.test', 'github.com'));
      const mayFail = /^(Error|CONFLICT)|not fully published/m.test(shown);
      expect([line, code === 0 || mayFail ? 'ran' : printed]).toEqual([line, 'ran']);
      if (shown !== '') expect(printed).toMatch(patternOf(shown));
    }
  }
}

async function releasedMonorepo(files, inputs) {
  const project = monorepo(files);
  await project.world.action({ version: '1.2.0', ...inputs });
  project.dev.pull();
  return project;
}

test('every guide is followed here', () => {
  const own = fs.readFileSync(new URL(import.meta.url), 'utf8');
  const guides = PAGES.flatMap(([name]) => /guides\/(.*)\.md/.exec(name)?.[1] ?? []);
  expect(guides.filter((guide) => !own.includes(`'${guide}'`))).toEqual([]);
});

test('a first release', async () => {
  const guide = 'first-release';
  const project = singlePackage(
    { VERSION: '0.0.0\n', ...configOf(guide) },
    { name: 'acme/greeter' },
  );
  await follow(guide, project);
  expect(project.origin.tags()).toEqual(['v1.0.0']);
});

test('switching a monorepo', async () => {
  const guide = 'switch-a-monorepo';
  const project = await releasedMonorepo(configOf(guide), { 'split-mode': 'history' });
  project.dev.land('feat: send headers', { 'packages/http/Headers.php': '<?php\n' });
  await follow(guide, project);
  expect(project.origin.tags()).toEqual(['v1.2.0']);
});

test('a protected branch', async () => {
  const guide = 'ci-and-protected-branches';
  const project = singlePackage(configOf(guide), { name: 'acme/greeter', tag: 'v1.2.3' });
  project.dev.land('fix: close the socket');
  const merge = () => mergePullRequest({ dev: project.world.clone(project.origin) }, api);
  await follow(guide, project, { before: { 1: merge } });
  expect(project.origin.tags()).toContain('v1.2.4');
});

test('branches and betas', async () => {
  const project = singlePackage({ 'CHANGELOG.md': '# Changelog\n\n## 1.2.3\n\n- Start\n' });
  await follow('branches-and-betas', project);
  expect(api.releases.map(({ tag, makeLatest }) => `${tag} ${makeLatest}`)).toEqual([
    'v2.0.0-beta.1 false',
    'v2.0.0 true',
    'v1.2.4 false',
  ]);
});

test('changing packages', async () => {
  const guide = 'changing-packages';
  const project = await releasedMonorepo(configOf(guide));
  const { world, dev, http } = project;
  const rename = () => {
    world.bare('acme/web');
    dev.git('mv', 'packages/http', 'packages/web');
    const replace = { 'acme/http': 'self.version' };
    dev.land('Rename http', { 'packages/web/composer.json': manifest('acme/web', { replace }) });
  };
  const before = [
    () => dev.land('feat: mail', { 'packages/mail/composer.json': manifest('acme/mail') }),
    () => world.bare('acme/mail'),
    rename,
  ];
  await follow(guide, project, { before });
  expect(http.tags()).toEqual(['v1.2.0', 'v1.3.0']);
});

test('files on the Release', async () => {
  const guide = 'files-and-npm';
  await follow(guide, singlePackage(configOf(guide), { name: 'acme/tool', tag: 'v1.2.3' }));
  expect(api.assets).toHaveLength(2);
});

test('a release that went wrong', async () => {
  const project = await releasedMonorepo();
  const { world, dev, http } = project;
  dev.land('Work');
  const before = [
    () => http.hook('pre-receive', 'exit 1'),
    () => http.hook('pre-receive', 'exit 0'),
    () => world.cli(dev, ['release', '13.1.0']),
  ];
  await follow('when-it-went-wrong', project, { before });
  expect(http.tags()).toEqual(['v1.2.0', 'v1.3.0', 'v1.3.1', 'v13.1.0']);
});

describeWith('gitea', 'on Gitea', () => {
  const gitea = useGitea();

  test('other hosts', async () => {
    const project = await gitea.project(() => ({ 'composer.json': manifest('acme/app') }), {
      tag: 'v1.0.0',
    });
    const names = { 'https://git.example.com': gitea.url, '/acme/': `/${project.owner}/` };
    await follow('other-hosts', project, { env: { GITHUB_TOKEN: gitea.tokens.owner }, names });
    expect(project.tagsOf()).toContain('v1.0.1');
  });
});
