import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { CLI, NODE, PROJECT, start, useOwnProcesses } from '../../support/bundle.js';
import { describeWith } from '../../support/tools.js';
import { manifest, singlePackage, World } from '../../support/world.js';

useOwnProcesses();

const { version: OWN_VERSION, files: PUBLISHED } = JSON.parse(
  fs.readFileSync(path.join(PROJECT, 'package.json'), 'utf8'),
);

describe('the CLI', () => {
  const world = new World();
  const cli = (...args) => world.cli(world.repo('empty'), args);

  test('prints its version, and help with examples and exit codes', async () => {
    expect((await cli('--version')).stdout).toBe(`${OWN_VERSION}\n`);
    expect((await cli('--help')).stdout).toMatch(/Examples:[^]*130 +interrupted/);
    expect((await cli('release', '--help')).stdout).toMatch(
      /--bump <auto\|major[^]*SPLIT_TOKEN[^]*Examples:/,
    );
  });

  test.each([
    [[], 'Usage:'],
    [['relase'], 'Did you mean release?'],
    [['release', '--dryrun'], 'Did you mean --dry-run?'],
    [['release', '--token', 'x'], "unknown option '--token'"],
  ])('exits with 2 for %j', async (args, message) => {
    expect(await cli(...args)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
  });

  test('gives JSON on failure too', async () => {
    expect(await cli('release', '--json')).toMatchObject({
      code: 1,
      result: { released: false, error: expect.stringContaining('not inside a git repository') },
    });
  });
});

describe.each(['a tarball', 'a git URL'])('installed from %s', (source) => {
  test('the CLI releases, and the library imports with its types', async () => {
    const { world, origin, dev } = singlePackage();
    const run = (program, repo, ...args) =>
      start(program, args, {
        cwd: repo.path,
        env: { ...world.env, npm_config_offline: 'true', npm_config_update_notifier: 'false' },
      }).done;
    const copy = world.repo();
    for (const file of ['package.json', ...PUBLISHED])
      fs.cpSync(path.join(PROJECT, file), path.join(copy.path, file), { recursive: true });
    copy.git('init', '--quiet');
    copy.commit('Publish');
    const spec =
      source === 'a git URL'
        ? `git+${pathToFileURL(copy.path)}`
        : path.join(copy.path, (await run('npm', copy, 'pack', '--silent')).stdout.trim());

    const user = world.repo();
    const code =
      "import { satisfies, validateManifest } from 'composer-release';\nconsole.log(satisfies('1.5.0', '~1.2'), validateManifest('{').problems[0]?.line);\n";
    user.write({
      'package.json': { type: 'module' },
      'use.js': code,
      'use.ts': `${code}// @ts-expect-error\nsatisfies(1, 2);\n`,
      'tsconfig.json': {
        compilerOptions: { module: 'nodenext', strict: true, noEmit: true, types: [] },
        files: ['use.ts'],
      },
    });
    expect(await run('npm', user, 'install', '--no-audit', spec)).toSucceed();
    expect((await run(NODE, user, 'use.js')).stdout).toBe('true 1\n');
    expect(
      await run(NODE, user, path.join(PROJECT, 'node_modules/typescript/bin/tsc')),
    ).toSucceed();
    expect(
      await run(
        path.join(user.path, 'node_modules/.bin/composer-release'),
        dev,
        'release',
        '--bump',
        'patch',
      ),
    ).toSucceed();
    expect(origin.tags()).toContain('v1.2.4');
  });
});

// util-linux's `script` lends the terminal; the one of macOS takes other arguments.
describeWith(process.platform === 'linux' ? 'script' : 'util-linux', 'on a terminal', () => {
  const DOWN = '\u001b[B';

  /** Types each answer once its question is on the screen. */
  function converse({ world, dev }, args, dialogue, env, name = 'release') {
    const command = `stty cols 200 rows 50; "${NODE}" "${CLI}" ${name} ${args}`;
    const child = spawn('script', ['--quiet', '--return', '--command', command, '/dev/null'], {
      cwd: dev.path,
      env: { ...world.env, TERM: 'xterm', ...env },
    });
    const pending = [...dialogue];
    let screen = '';
    child.stdout.setEncoding('utf8').on('data', (text) => {
      screen += text;
      if (pending[0] && stripVTControlCharacters(screen).includes(pending[0][0]))
        child.stdin.write(pending.shift()[1]);
    });
    return new Promise((resolve) =>
      child.on('close', (code) => resolve({ code, screen, unasked: pending })),
    );
  }

  test('release offers a name, the levels, shows a coloured diff, and asks', async () => {
    const project = singlePackage({ 'composer.json': manifest(undefined) });
    const { code, screen, unasked } = await converse(project, '--add-version', [
      ['has no name', 'acme/named\r'],
      ['major  2.0.0', `${DOWN}\r`],
      ['Publish v1.3.0?', 'y'],
    ]);
    expect([code, unasked]).toEqual([0, []]);
    expect(screen.match(/Release is skipped/g)).toHaveLength(1);
    expect(screen).toContain('\u001b[32m+    "version": "1.3.0"');
    expect(project.origin.json('v1.3.0', 'composer.json')).toMatchObject({
      name: 'acme/named',
      version: '1.3.0',
    });
  });

  test('declining changes nothing, and NO_COLOR is honoured', async () => {
    const project = singlePackage({ 'composer.json': manifest('acme/lib', { version: '1.2.3' }) });
    const state = () => [project.origin.refs(), project.dev.refs(), project.dev.status()];
    const before = state();
    const dialogue = [
      ['major  2.0.0', `${DOWN}${DOWN}${DOWN}\r`],
      ['◆  Version', '3.1.4\r'],
      ['3.1.4 skips a major version after 1.2.3', 'y'],
      ['Publish v3.1.4?', 'n'],
    ];
    const { code, screen, unasked } = await converse(project, '', dialogue, { NO_COLOR: '1' });
    expect([code, unasked, state()]).toEqual([0, [], before]);
    expect(screen).not.toContain('\u001b[32m');
  });

  test.each([
    [
      'the defaults give what bump: auto gives',
      [
        ['Which groups', '\r'],
        ['Publish a/v1.2.4, b/v1.2.4?', 'y'],
      ],
      ['a/v1.2.4', 'b/v1.2.4'],
    ],
    [
      'one is left out, and one that is not due is asked about',
      [
        ['Which groups', ` ${DOWN}${DOWN} \r`],
        ['comes next for c?', `${DOWN}\r`],
        ['Publish b/v1.2.4, c/v1.3.0?', 'y'],
      ],
      ['b/v1.2.4', 'c/v1.3.0'],
    ],
  ])('groups are offered in one list, after their changes: %s', async (_, dialogue, tags) => {
    const manifests = [...'abc'].map((name) => [`${name}/composer.json`, manifest(`acme/${name}`)]);
    const project = singlePackage({
      'composer-release.json': { versioning: 'independent', packages: [...'abc'] },
      ...Object.fromEntries(manifests),
    });
    project.dev.commit('fix: both', { 'a/new': '', 'b/new': '' });
    project.dev.commit('refactor: tidy', { 'c/new': '' });
    project.dev.push();
    const { code, screen, unasked } = await converse(project, '', dialogue);
    expect([code, unasked, project.origin.tags()]).toEqual([0, [], [...tags, 'v1.2.3']]);
    expect(screen).toMatch(/- refactor: tidy[^]*Which groups[^]*a {2}1\.2\.3 → 1\.2\.4/);
  });

  test('Ctrl-C at the last question exits with 130, after the changes were shown', async () => {
    const project = singlePackage();
    const { code, screen } = await converse(project, '2.0', [['Publish v2.0.0?', '\u0003']]);
    expect([code, project.origin.tags()]).toEqual([130, ['v1.2.3']]);
    expect(screen).toMatch(/1\.2\.3 → 2\.0\.0\s+### Other changes\s+- Work[^]*would get v2\.0\.0/);
  });

  test('a version that skips a major is asked about, also as an argument', async () => {
    const project = singlePackage();
    const { code, unasked } = await converse(project, '12.4.0', [['skips a major', 'n']]);
    expect([code, unasked, project.origin.tags()]).toEqual([0, [], ['v1.2.3']]);
  });

  test('a beta is offered what can come next, and no release commit as a change', async () => {
    const project = singlePackage({}, { tag: 'v4.0.0-beta.1' });
    project.dev.git('tag', 'v4.0.0-alpha.9', project.dev.commit('Release v4.0.0-alpha.9'));
    project.dev.push();
    const { screen } = await converse(project, '', [
      ['custom', `${DOWN}\r`],
      ['Publish v4.0.0-rc.1?', 'y'],
    ]);
    expect(project.origin.tags()).toContain('v4.0.0-rc.1');
    expect(screen).toMatch(/beta {2}4.0.0-beta.2[^]*rc {2}4.0.0-rc.1[^]*stable {2}4.0.0/);
    expect(screen).not.toMatch(/major {2}|Release v4/);
  });

  test('the notes can be edited, for the changelog and the tag', async () => {
    const project = singlePackage({ 'CHANGELOG.md': '# Changelog\n\n## 1.2.3\n\n- Start\n' });
    const dialogue = [
      ['Edit the notes?', 'y'],
      ['Publish v1.2.4?', 'y'],
    ];
    const VISUAL = `sed -i 's/- Work.*/- Mend the <b>clock<\\/b>/'`;
    const { screen } = await converse(project, 'patch', dialogue, { VISUAL, EDITOR: 'false' });
    const notes = '### Other changes\n\n- Mend the <b>clock</b>\n';
    expect(project.origin.show('v1.2.4', 'CHANGELOG.md')).toContain(`## 1.2.4\n\n${notes}`);
    expect(project.origin.git('cat-file', 'tag', 'v1.2.4')).toContain(notes);
    expect(screen).toMatch(/- Work[^]*Edit the notes[^]*1\.2\.3 → 1\.2\.4[^]*Mend the/);
  });

  test('a release whose questions would go unseen is refused', async () => {
    const project = singlePackage();
    const { screen } = await converse(project, 'patch 2>&1 | cat', []);
    expect(project.origin.tags()).toEqual(['v1.2.3']);
    expect(screen).toContain('Add --yes');
  });

  test('setup offers a picker, which can be cancelled', async () => {
    const setup = { files: { 'tool.ini': 'template.ini' } };
    const project = singlePackage({
      'vendor/acme/tool/composer.json': manifest('acme/tool', {
        extra: { 'composer-release': { setup } },
      }),
      'vendor/acme/tool/template.ini': '',
    });
    const answer = async (keys) => [
      (await converse(project, '', [['acme/tool', keys]], {}, 'setup')).code,
      project.dev.status(),
    ];
    expect(await answer('\u0003')).toEqual([130, '']);
    expect(await answer(' \r')).toEqual([0, expect.stringContaining('?? tool.ini')]);
  });

  test('init asks which workflows are to act on a push', async () => {
    const project = singlePackage();
    const dialogue = [
      ['Keep a pull request open', 'n'],
      ['Release at once', 'y'],
    ];
    const { code, unasked } = await converse(project, '', dialogue, {}, 'init');
    expect([code, unasked]).toEqual([0, []]);
    expect(project.dev.status().match(/[\w-]+(?=\.yml)/g)).toEqual([
      'release',
      'tag-on-merge',
      'validate',
    ]);
  });

  test('--yes asks nothing', async () => {
    const project = singlePackage();
    expect((await converse(project, '--bump patch --yes', [])).code).toBe(0);
    expect(project.origin.tags()).toContain('v1.2.4');
  });
});
