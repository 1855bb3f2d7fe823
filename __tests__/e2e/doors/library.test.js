import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { NODE, PROJECT, start } from '../../support/bundle.js';
import { monorepo, servedMonorepo } from '../../support/world.js';

const LIBRARY = pathToFileURL(path.join(PROJECT, 'dist/lib/index.js'));

/** Runs the body in a process of its own, which must print nothing else, and gives what it returns. */
async function withLibrary(world, body) {
  const code = `import * as library from '${LIBRARY}';
    const failure = (promise) => promise.then(() => 'resolved', ({ name, message, result }) => ({ name, message, result }));
    console.log(JSON.stringify(await (async () => { ${body} })()));`;
  const run = await start(NODE, ['--input-type=module', '--eval', code], {
    cwd: world.root,
    env: { ...world.env, ...world.variables },
  }).done;
  expect([run.code, run.stderr]).toEqual([0, '']);
  return JSON.parse(run.stdout);
}

test('inspects, releases and splits in silence, without a handler for signals', async () => {
  const { world, origin, core, http } = await servedMonorepo(
    { 'composer-release.json': {} },
    { tag: 'v1.0.0' },
  );
  const [next, released, split, handlers, lines] = await withLibrary(
    world,
    `const settings = {
      workingDirectory: ${JSON.stringify(world.checkout().path)},
      packages: ['.', { path: 'packages/core', exclude: ['src'] }],
      splitTargets: { 'packages/*': 'acme/{dir}' },
    };
    const [handlers, lines] = [new Set(), []];
    const info = (line) => lines.push(line) && handlers.add(process.listenerCount('SIGINT'));
    return [
      await library.inspect({ ...settings, bump: 'minor' }),
      await library.release({ ...settings, bump: 'minor' }, { reporter: { info } }),
      await library.split({ ...settings, dryRun: true }),
      [...handlers],
      lines,
    ];`,
  );
  expect(next).toMatchObject({ currentVersion: '1.0.0', nextVersion: '1.1.0' });
  expect(released).toMatchObject({ released: true, tag: 'v1.1.0', sha: origin.id() });
  expect(split.packages.map((each) => each.split.status)).toEqual(['up-to-date', 'up-to-date']);
  expect([core.git('ls-tree', '--name-only', 'v1.1.0'), http.tags(), handlers]).toEqual([
    'composer.json',
    ['v1.1.0'],
    [0],
  ]);
  expect(lines).toContainEqual(expect.stringContaining('Releasing v1.1.0'));
});

test('a failure rejects with how far it got, and env and signal are used', async () => {
  const { world, core, server } = await servedMonorepo();
  core.hook('pre-receive', 'echo no, the-token; exit 1');
  const [aborted, half] = await withLibrary(
    world,
    `const settings = { workingDirectory: ${JSON.stringify(world.checkout().path)}, version: '1.0.0', githubRelease: false };
    return [
      await failure(library.release(settings, { signal: AbortSignal.abort() })),
      await failure(library.release(settings, { env: { ...process.env, GITHUB_TOKEN: 'the-token' } })),
    ];`,
  );
  expect(aborted).toMatchObject({
    message: expect.stringContaining('Interrupted'),
    result: { released: false },
  });
  expect(half).toMatchObject({ name: 'CommandError', result: { released: true, tag: 'v1.0.0' } });
  expect(half.message).toMatch(/acme\/core declined[^]*no, \*\*\*/);
  expect(half.result.packages.map(({ split }) => split?.status)).toEqual([
    undefined,
    'failed',
    'pushed',
  ]);
  expect(server.requests.at(-1).tokens).toEqual(['the-token']);
});

test('validate resolves with its verdict, and bad settings are named', async () => {
  const { world, dev } = monorepo({ 'packages/core/composer.json': '{,}' });
  const [verdict, ...refusals] = await withLibrary(
    world,
    `process.chdir(${JSON.stringify(dev.path)});
    return [
      await library.validate(),
      await failure(library.validate({ 'dry-run': true })),
      await failure(library.release({ bump: 'minr' })),
      await failure(library.split({ splitTargets: new Map() })),
      await failure(library.split({ splitToken: Buffer.from('hidden') })),
      await failure(library.inspect({}, { cwd: '.' })),
    ];`,
  );
  expect(verdict).toMatchObject({ valid: false, problems: [{ rule: 'json-syntax' }] });
  expect(refusals.map(({ message }) => message)).toEqual([
    expect.stringContaining('Did you mean "dryRun"'),
    expect.stringContaining('"minr" is not valid for the setting "bump"'),
    expect.stringContaining('"splitTargets" holds a value that JSON has no form for'),
    expect.stringContaining('"splitToken" is a Buffer'),
    expect.stringContaining('inspect() has no option "cwd"'),
  ]);
});
