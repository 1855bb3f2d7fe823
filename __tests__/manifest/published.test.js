import fs from 'node:fs';
import path from 'node:path';
import { NODE, PROJECT, start } from '../support/bundle.js';
import { snippets } from '../support/snippets.js';
import { temporaryFolder, writeFiles } from '../support/temporary.js';

const TSC = path.join(PROJECT, 'node_modules/typescript/bin/tsc');

/** A project that has the built library installed, in a folder whose name a URL must escape. */
function userProject(files) {
  const cwd = path.join(temporaryFolder(), 'my #1 100% prøject');
  writeFiles(cwd, { 'package.json': { type: 'module' }, ...files });
  for (const file of ['package.json', 'dist/core', 'dist/lib', 'composer-release.schema.json']) {
    const target = path.join(cwd, 'node_modules/composer-release', file);
    fs.cpSync(path.join(PROJECT, file), target, { recursive: true });
  }
  return cwd;
}

function compile(files, options) {
  const compilerOptions = {
    module: 'nodenext',
    lib: ['es2022'],
    strict: true,
    noEmit: true,
    ...options,
  };
  const cwd = userProject({ ...files, 'tsconfig.json': { compilerOptions } });
  return start(NODE, [TSC], { cwd }).done;
}

test("the manual's library snippets compile under strict TypeScript", async () => {
  const files = snippets('js').map(([place, code]) => [`${place.replace(/\W/g, '-')}.ts`, code]);
  expect(files.length).toBeGreaterThan(8);
  const typeRoots = [path.join(PROJECT, 'node_modules/@types')];
  const options = { types: ['node'], typeRoots, skipLibCheck: true };
  expect(await compile(Object.fromEntries(files), options)).toSucceed();
});

test('the types need no other package, take back what getters give, and describe the JSON', async () => {
  const code = `
    import { Composer, ComposerLock, ComposerManifest, loadLock, loadManifest } from 'composer-release';
    import type { CommandOptions, ComposerResult, JsonObject, ManifestFields } from 'composer-release';

    type Getters<Of> = { [Key in keyof Of as Of[Key] extends Function ? never : Key]: Of[Key] };
    declare const manifestGetters: Getters<ComposerManifest>;
    declare const lockGetters: Getters<ComposerLock>;
    declare const written: ManifestFields;
    declare const json: JsonObject;
    const [manifest, lock] = [loadManifest(), loadLock()];

    manifest.with(manifestGetters).with(written).with(json).with({ 'x-own': 1 });
    manifest.with({ 'require-dev': manifest.require, license: manifest.licenses });
    manifest.withValue(['time'], manifest.time).withValue(['autoload'], manifest.autoload);
    ComposerManifest.from({ repositories: [{ type: 'package', package: lock.packages }] });
    ComposerManifest.from(lock.packages[0]);
    ComposerLock.from(lockGetters);
    ComposerLock.from(json);
    // @ts-expect-error
    manifest.with({ requireDev: ['a/b'] });
    // @ts-expect-error
    manifest.with({ autoload: { psr5: {} } });
    // @ts-expect-error
    manifest.with({ minimumStability: 'solid' });

    const composer = new Composer();
    const format = 'json';
    declare const options: CommandOptions<'show'>;
    const texts: (string | undefined)[] = [
      (await composer.show({ format })).json?.installed?.[0].version,
      (await composer.show({ format, package: 'a/*' })).json?.installed?.[0].name,
      (await composer.show({ format, package: 'a/b' })).json?.versions[0],
      (await composer.show({ format, self: true })).json?.requires?.php,
      (await composer.show({ format, tree: true })).json?.installed[0].requires?.[0].name,
      (await composer.outdatedStreaming({ format }).result).json?.installed?.[0]['latest-status'],
      (await composer.audit({ format })).json?.advisories['a/b'][0].title,
      (await composer.licenses({ format })).json?.dependencies['a/b'].license[0],
      (await composer.checkPlatformReqs({ format })).json?.[0].status,
    ];
    const result: ComposerResult = await composer.show(options);
    // @ts-expect-error
    (await composer.audit({ format })).json?.installed;
    // @ts-expect-error
    await composer.show({ platfrom: true });`;
  expect(await compile({ 'use.ts': code }, { types: [] })).toSucceed();
});

test('the schema can be imported', async () => {
  const cwd = userProject({
    'use.js': `import schema from 'composer-release/composer-release.schema.json' with { type: 'json' };
      console.log(JSON.stringify(schema));`,
  });
  const run = await start(NODE, ['use.js'], { cwd }).done;
  expect(run).toSucceed();
  const schema = fs.readFileSync(path.join(PROJECT, 'composer-release.schema.json'), 'utf8');
  expect(JSON.parse(run.stdout)).toEqual(JSON.parse(schema));
});

test('the installed library finds its supervisor', async () => {
  const cwd = userProject({
    'use.js': `import { Composer } from 'composer-release';
      const { stdout } = await new Composer({ binary: process.execPath }).run(['greet.js']);
      process.stdout.write(stdout);`,
    'greet.js': "console.log('Hello');",
  });
  expect(await start(NODE, ['use.js'], { cwd }).done).toMatchObject({ code: 0, stdout: 'Hello\n' });
});

test('the bundle holds the supervisor as it is', () => {
  const read = (folder) =>
    fs.readFileSync(path.join(PROJECT, folder, 'supervisor-process.mjs'), 'utf8');
  expect(read('dist/core')).toBe(read('src/composer'));
});
