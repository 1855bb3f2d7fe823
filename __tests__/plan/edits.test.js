import { contentHash } from '../../src/manifest/content-hash.js';
import { nextDevNumbers } from '../../src/plan/edits/next-commit.js';
import { planNew } from '../../src/plan/kinds/new.js';
import { applyRewrite } from '../../src/plan/edits/apply-edits.js';
import { parseVersion } from '../../src/version/version.js';
import { decisionFor, factsOf } from '../support/facts.js';

async function plan(version, mail, values = {}, files = {}) {
  const { facts, settings } = await factsOf({
    files: {
      'composer.json': { name: 'acme/root' },
      'core/composer.json': { name: 'acme/core' },
      'mail/composer.json': { name: 'acme/mail', ...mail },
      ...files,
    },
    values: { 'split-targets': { core: 'acme/core', mail: 'acme/mail' }, ...values },
  });
  const { sources, warnings } = planNew(facts, decisionFor(facts, version), settings);
  const { edits, next } = sources[0].build;
  return { facts, edits, next, warnings, json: (file) => JSON.parse(edits.get(file) ?? 'null') };
}

const needs = (constraint) => ({ require: { 'acme/core': constraint } });

test.each([
  ['1.2.4', needs('^5.2'), 'never lowered'],
  ['1.2.4', needs('>=1.3'), 'never lowered'],
  ['1.3.0', needs('1.2.x-dev'), 'excludes 1.3.0'],
])('%s is refused with %j', async (version, mail, message) => {
  await expect(plan(version, mail)).rejects.toThrow(message);
});

test.each([
  [{ conflict: { 'acme/core': '>=1.0' } }, ['cannot be installed together']],
  [needs('^1.2 || dev-main'), []],
  [{ ...needs('^1.2'), conflict: { 'acme/core': '<1.1' } }, []],
  [{ 'require-dev': { 'acme/core': 'dev-main' } }, []],
])('a patch with %j warns of %j', async (mail, expected) => {
  const { warnings, edits } = await plan('1.2.4', mail);
  expect(warnings).toEqual(expected.map((text) => expect.stringContaining(text)));
  expect(edits.size).toBe(0);
});

test.each([
  ['pnpm-lock.yaml', "      '@acme/a':\n        specifier: ^1.2.0\n", 'pnpm install'],
  ['yarn.lock', '"@acme/a@npm:^1.2.0":\n', 'yarn install'],
  ['yarn.lock', '"left-pad@^1.2.0":\n', undefined],
])('%s with %j goes stale: %s', async (lock, content, command) => {
  const { facts, settings } = await factsOf({
    files: {
      'a/package.json': { name: '@acme/a', version: '1.2.3' },
      'b/package.json': {
        name: '@acme/b',
        version: '1.2.3',
        dependencies: { '@acme/a': '^1.2.0' },
      },
      [lock]: content,
    },
    values: { packages: ['a', 'b'] },
  });
  expect(planNew(facts, decisionFor(facts, '2.0.0'), settings).warnings).toEqual(
    command ? [expect.stringMatching(`${lock} .*${command}`)] : [],
  );
});

test("bun.lock gets the versions of the workspace's packages, and keeps all others", async () => {
  const lockWith = (version) =>
    `{\n  "workspaces": {\n    "a": {\n      "name": "@acme/a",\n      "version": "${version}",\n    },\n    "c": {\n      "name": "@acme/c",\n      "version": "1.2.3",\n    },\n  },\n}\n`;
  const { facts, settings } = await factsOf({
    files: {
      'a/package.json': { name: '@acme/a', version: '1.2.3' },
      'b/package.json': {
        name: '@acme/b',
        version: '1.2.3',
        dependencies: { '@acme/a': 'workspace:*' },
      },
      'bun.lock': lockWith('1.2.3'),
    },
    values: { packages: ['a', 'b'] },
  });
  const { sources, warnings } = planNew(facts, decisionFor(facts, '2.0.0'), settings);
  expect(Buffer.from(sources[0].build.edits.get('bun.lock')).toString()).toBe(lockWith('2.0.0'));
  expect(warnings).toEqual([]);
});

test.each([
  ['dev-main', '1.2.4'],
  ['1.2.x-dev', '1.2.4'],
  ['@dev', '1.2.4'],
  ['*', '1.2.4'],
  ['^1.0', undefined],
])('with constraints: pin, %s is tagged as %s', async (constraint, pinned) => {
  const { json, next, warnings } = await plan('1.2.4', needs(constraint), { constraints: 'pin' });
  expect([json('mail/composer.json')?.require['acme/core'], warnings]).toEqual([pinned, []]);
  expect(next?.rewrite.values.get('mail/composer.json')[0].value).toBe(pinned && constraint);
});

test.each([
  ['1.2.4', 'patch', undefined, '1.2.5'],
  ['1.2.4', 'minor', undefined, '1.3.0'],
  ['1.2.4', 'minor', [1], '1.3.0'],
  ['1.2.4', 'minor', [1, 2], '1.2.5'],
  ['1.3.0-rc.1', 'minor', undefined, '1.3.0'],
])('after %s, next-dev: %s on the line %j goes to %s', (version, level, line, expected) => {
  expect(nextDevNumbers(parseVersion(version), level, line)).toBe(expected);
});

test("the next version has the file's own spelling of -dev", async () => {
  const source = (version, id, extra) => `V = '${version}'; ID = ${id}; EXTRA = '${extra}';`;
  const patterns = ["V = '{version}'", 'ID = {id};', "EXTRA = '{extra}'"];
  const { edits, next } = await plan(
    '1.3.0',
    {},
    { 'next-dev': 'patch', 'version-files': patterns.map((pattern) => `V.php => ${pattern}`) },
    { 'V.php': source('1.2.4-DEV', 10204, 'DEV') },
  );
  const after = applyRewrite({ manifests: [], contents: edits }, next.rewrite);
  expect([edits, after].map((files) => Buffer.from(files.get('V.php')).toString())).toEqual([
    source('1.3.0', 10300, ''),
    source('1.3.1-DEV', 10301, 'DEV'),
  ]);
});

describe('constraints: lockstep', () => {
  const lockstep = { constraints: 'lockstep' };

  test.each([
    ['^1.2.3', '1.2.4', '^1.2.4'],
    ['^1.2', '1.2.4', '^1.2.4'],
    ['^1.3', '1.2.4', '^1.2.4'],
    ['^1.2', '1.3.0', '^1.3'],
    ['~1.2.3', '1.3.0', '~1.3.0'],
    ['^1.2', '1.3.0-rc.1', '^1.3.0-rc.1'],
    ['^1.2@dev', '1.3.0', '^1.3@dev'],
    ['^1.2.0 || 2.x-dev', '1.3.0', '^1.3.0 || 2.x-dev'],
    ['dev-main|^1.0|^1.2', '2.0.0', 'dev-main|^2.0'],
    ['1.2.3', '1.2.4', '1.2.4'],
    ...['self.version', '*', '1.x-dev', '>=1.0 <2.0'].map((kept) => [kept, '1.2.4', undefined]),
  ])('turns %s at %s into %s', async (constraint, version, expected) => {
    const { json, next } = await plan(version, needs(constraint), lockstep);
    expect([json('mail/composer.json')?.require['acme/core'], next]).toEqual([expected, undefined]);
  });

  test.each([
    ['^1.3', '1.3-dev', '1.2.4', ['^1.2.4', '1.3-dev'], ['^1.3', '1.3-dev']],
    ['^1.3', '1.3-dev', '1.3.0', ['^1.3', '1.3-dev'], ['^1.4', '1.4-dev']],
    ['^2.0', '2.0-dev', '1.3.0', ['^1.3', '2.0-dev'], ['^2.0', '2.0-dev']],
    ['^1.3', '1.3-dev', '1.3.0-rc.1', ['^1.3.0-rc.1', '1.3-dev'], ['^1.3', '1.3-dev']],
  ])(
    'with next-dev, %s and %s at %s are tagged as %j, then %j',
    async (constraint, alias, version, ...expected) => {
      const mail = { ...needs(constraint), extra: { 'branch-alias': { 'dev-main': alias } } };
      const { facts, edits, next } = await plan(version, mail, {
        ...lockstep,
        'next-dev': 'minor',
      });
      const manifest = facts.editable.manifests.find(({ file }) => file.startsWith('mail'));
      const tagged = edits.get(manifest.file) ?? manifest.bytes;
      const after = applyRewrite(
        { manifests: [{ ...manifest, bytes: tagged }], contents: new Map() },
        next.rewrite,
      );
      const stateOf = (bytes) => {
        const { require, extra } = JSON.parse(bytes);
        return [require['acme/core'], extra['branch-alias']['dev-main']];
      };
      expect([tagged, after.get(manifest.file) ?? tagged].map(stateOf)).toEqual(expected);
    },
  );
});

test('a lock stays fresh where a pattern edits its manifest', async () => {
  const manifest = { name: 'acme/root', extra: { cms: { version: '1.2.3' } } };
  const { edits } = await plan(
    '1.2.4',
    {},
    { 'version-files': ['composer.json => "version": "{version}"'] },
    {
      'composer.json': manifest,
      'composer.lock': { 'content-hash': contentHash(JSON.stringify(manifest)) },
    },
  );
  const [text, lock] = ['composer.json', 'composer.lock'].map((file) => `${edits.get(file)}`);
  expect(JSON.parse(text).extra.cms.version).toBe('1.2.4');
  expect(JSON.parse(lock)['content-hash']).toBe(contentHash(text));
});
