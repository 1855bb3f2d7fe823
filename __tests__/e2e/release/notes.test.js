import { startGitHubApi } from '../../support/github-api.js';
import { singlePackage } from '../../support/world.js';
import { mergePullRequest, released } from '../groups/scene.js';

const token = 'the-token';
let api;
beforeEach(async () => (api = await startGitHubApi({ token })));
afterEach(() => api.close());

function project(files, options) {
  const made = singlePackage(files, options);
  made.world.variables.GITHUB_API_URL = api.url;
  return { ...made, run: (inputs) => made.world.action({ token, ...inputs }) };
}
const headingsAndTitles = (notes) => notes.match(/^(#+ .*|- .*?(?= \())/gm);

test("a person's notes stay text in the tag and the outputs, and a rerun gives the same Release", async () => {
  const { origin, dev, run } = project();
  dev.land('Fix the <b> tag');
  const notes =
    '# Upgrade\n\n::set-output name=a::b\n`$(id)` {tag}\n\nRelease-Format: 9\nRelease-Group: x';
  const dry = await run({ bump: 'patch', notes, 'dry-run': true });
  expect(dry.outputs.notes).toMatch(/Release-Group: x\n\n### Fixes\n\n- Fix the &lt;b&gt; tag/);
  expect(dry.commands.map(({ name }) => name)).not.toContain('set-output');

  api.fail('POST /repos/acme/monorepo/releases', { status: 403, times: 1 });
  expect(await run({ bump: 'patch', notes })).toFailWith('Could not create the Release');
  expect(origin.git('cat-file', 'tag', 'v1.2.4')).toContain(notes);
  const { outputs } = await run({ bump: 'patch' });
  expect([outputs.tag, outputs.notes, api.releases[0].body]).toEqual([
    'v1.2.4',
    dry.outputs.notes,
    dry.outputs.notes,
  ]);
});

test.each([
  ['a changelog', { 'CHANGELOG.md': '# Changelog\n\n## 1.2.3\n\n- Start\n' }],
  ['none', {}],
])(
  'with %s, they outlast the rebuild and the merge of a release pull request',
  async (_, files) => {
    const made = project(files);
    const publish = 'pull-request';
    made.dev.land('fix: a leak');
    await made.run({ publish, notes: '## Careful\n\nClear the cache.' });
    made.dev.land('feat: carts');
    await made.run({ publish });
    mergePullRequest(made, api);
    api.pulls[0].mergeCommit = made.dev.id();
    await made.run({ publish });
    expect(api.releases[0].body).toMatch(/^#+ Careful\n\nClear the cache.\n\n### Features/);
    expect(api.releases[0].body.match(/Careful/g)).toHaveLength(1);
  },
);

const LAYOUT = `changelog:
  exclude: { labels: [skip], authors: [dependabot] }
  categories:
    - { title: New <things>, labels: [Feature] }
    - title: The rest
      labels: ['*']
      exclude: { labels: [docs] }
`;

test('.github/release.yml arranges the notes, and has no say in the version', async () => {
  const { dev, run } = project({ '.github/release.yml': LAYOUT });
  for (const [title, labels, author] of [
    ['chore: carts', ['feature']],
    ['feat: hidden', ['skip']],
    ['Bump a/b', [], 'dependabot[bot]'],
    ['Explain', ['docs']],
  ])
    api.addPull({
      repository: 'acme/monorepo',
      title,
      labels,
      author,
      mergeCommit: dev.land(title),
    });

  for (const inputs of [{}, { bump: 'minor' }]) {
    const { outputs } = await run({ ...inputs, 'dry-run': true });
    expect([outputs.version, ...headingsAndTitles(outputs.notes)]).toEqual([
      '1.3.0',
      '### New &lt;things&gt;',
      '- chore: carts',
      '### The rest',
      '- Work',
      '### Other changes',
      '- Explain',
    ]);
  }
  api.fail('GET /repos/acme/monorepo/pulls', { status: 403 });
  expect((await run({ bump: 'minor' })).warnings).toContain('The notes are not arranged by label');
});

test('one that cannot be read is named, and stops nothing', async () => {
  const { run } = project({ '.github/release.yaml': 'changelog:\n\tcategories: [' });
  const { warnings, outputs } = await run({ bump: 'patch' });
  expect(warnings).toMatch(/do not follow .github\/release.yaml.* line 2/);
  expect(outputs.notes).toContain('- Work');
});

test('a version that was declared and never tagged leaves the first release with notes', async () => {
  const file = '.afeefa/package/release/version.txt';
  const { world, dev } = singlePackage({ [file]: '0.3.6' }, {});
  dev.land('fix: a leak');
  dev.land('set version: v0.3.7', { [file]: '0.3.7' });
  const { outputs } = await world.action({ bump: 'patch' });
  expect([outputs.version, outputs.notes]).toEqual(['0.3.8', expect.stringContaining('- a leak')]);
});

test('latest is true for the highest stable version of a group, in a rerun and a split too', async () => {
  const { world, dev } = released({ core: ['1.4.0'], mail: ['3.0.0'] });
  const latest = async (inputs, branch) =>
    (await world.action({ only: 'core', ...inputs }, { repo: world.checkout({ branch }) })).outputs
      .latest;
  dev.git('push', '--quiet', 'origin', 'main:1.4');
  dev.land('feat: more', { 'packages/core/a': '' });
  expect([
    await latest({ prerelease: 'rc' }),
    await latest({ bump: 'minor' }),
    await latest({ bump: 'minor' }),
    await latest({ bump: 'patch' }, '1.4'),
    await latest({ command: 'split', version: '1.4.1' }),
    await latest({ command: 'split', version: '1.5.0' }),
  ]).toEqual(['false', 'true', 'true', 'false', 'false', 'true']);
});
