import { UserError } from '../../src/errors.js';
import * as library from '../../src/index.js';

const { Composer, ComposerLock, ComposerManifest, validateManifest } = library;
const bytes = Buffer.from('{}');
const manifest = ComposerManifest.from({ name: 'a/b' });
const loop = {};
loop.self = loop;

test.each([
  [
    /loadManifest\(\) has no option "cdw". Did you mean "cwd"\?/,
    () => library.loadManifest('.', { cdw: '.' }),
  ],
  [/loadManifest\(\) is an Object.*options come second/, () => library.loadManifest({ cwd: '.' })],
  [
    /"globalConfig" of loadLock\(\) is "no". Give true/,
    () => library.loadLock('.', { globalConfig: 'no' }),
  ],
  [
    /"kind" .* is "lok". Give one of manifest, lock/,
    () => library.loadComposerFile('a', { kind: 'lok' }),
  ],
  [/no option "type"/, () => library.loadComposerFile('a.json', { type: 'lock' })],
  [/Did you mean "env"/, () => library.installedVersion(manifest, 'a/b', { envs: {} })],
  [/installedVersion\(\) is "a\/b". Give a manifest/, () => library.installedVersion('a/b')],
  [/saveComposerFile\(\) is an Object/, () => library.saveComposerFile({}, 'composer.json')],
  [/Did you mean "checkPublish"/, () => validateManifest('{}', { noCheckPublish: true })],
  [/"now" .* is an invalid Date/, () => validateManifest('{}', { now: new Date(NaN) })],
  [/validateManifest\(\) is a Buffer.*'utf8'/, () => validateManifest(bytes)],
  [/"lock" of validateManifest\(\) is a Buffer/, () => validateManifest('{}', { lock: bytes })],
  [/version is a Buffer/, () => library.satisfies(bytes, '^1.0')],
  [/constraint is a Buffer/, () => library.satisfies('1.0.0', bytes)],
  [/version is a Buffer/, () => library.parseStability(bytes)],
  [/contentHash\(\) is a Buffer/, () => library.contentHash(bytes)],
  [/ComposerManifest.parse\(\) is a Buffer/, () => ComposerManifest.parse(bytes)],
  [/ComposerLock.parse\(\) is a Uint8Array/, () => ComposerLock.parse(new Uint8Array(bytes))],
  [/Did you mean "file"/, () => ComposerManifest.parse('{}', { filename: 'a' })],
  [/Did you mean "file"/, () => ComposerLock.parse('{}', { filename: 'a' })],
  [/from\(\) is a Buffer.*parse\(\)/, () => ComposerManifest.from(bytes)],
  [/from\(\) is "{}".*parse\(\)/, () => ComposerLock.from('{}')],
  [/Spread its toJSON\(\)/, () => ComposerManifest.from({ ...manifest })],
  [
    /"require-dev" is also given as "requireDev"/,
    () => manifest.with({ requireDev: {}, 'require-dev': {} }),
  ],
  [/"description" is a Buffer/, () => manifest.with({ description: bytes })],
  [/"extra.a\[0\]" is NaN/, () => manifest.with({ extra: { a: [NaN] } })],
  [/"time" is an invalid Date/, () => manifest.with({ time: new Date(NaN) })],
  [/"extra" contains itself/, () => manifest.with({ extra: loop })],
  [/withValue\(\) is "name". Give an array/, () => manifest.withValue('name', 'a')],
  [/withLink\(\) is "requires"/, () => manifest.withLink('requires', 'a/b', '*')],
  [/isFreshFor\(\) is "{}"/, () => ComposerLock.from({}).isFreshFor('{}')],
  [/Did you mean "memoryLimit"/, () => new Composer({ memory_limit: '1G' })],
  [/Did you mean "timeout"/, () => new Composer().stream([], { timeOut: 1 })],
  [/Did you mean "timeout"/, () => new Composer().showStreaming({ timout: 1 })],
  [
    /is an AbortController. Give an AbortSignal/,
    () => new Composer().stream([], { signal: new AbortController() }),
  ],
  [/is "install". Give an array/, () => new Composer().stream('install')],
  [/composer require is an Array/, () => new Composer().requireStreaming(['a/b'])],
])('refuses with %s', (message, call) => {
  expect(call).toThrow(message);
  expect(call).toThrow(UserError);
});

test('a method that returns a promise rejects', async () => {
  await expect(new Composer().run([], { cwd: '.' })).rejects.toThrow(/no option "cwd"/);
});

test('an option that is null or undefined counts as left out', () => {
  expect(validateManifest('{}', { lock: null, strict: undefined })).toEqual(validateManifest('{}'));
});
