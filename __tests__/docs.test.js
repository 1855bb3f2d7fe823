import fs from 'node:fs';
import path from 'node:path';
import Ajv from 'ajv';
import { parseArguments } from '../src/cli/program.js';
import { parseCommandLine } from '../src/composer/command-line.js';
import { readSettings } from '../src/settings/read-settings.js';
import { SETTINGS } from '../src/settings/settings.js';
import { NODE, PROJECT, start } from './support/bundle.js';
import { PAGES, snippets } from './support/snippets.js';
import { temporaryFolder } from './support/temporary.js';
import { describeWith } from './support/tools.js';
import { manifest, World } from './support/world.js';

const matchesSchema = new Ajv().compile(
  JSON.parse(fs.readFileSync(path.join(PROJECT, 'composer-release.schema.json'), 'utf8')),
);

test("the README's demo releases the example into its mirrors", async () => {
  const run = await start(NODE, ['scripts/demo.js'], { cwd: PROJECT, env: new World().env }).done;
  expect(run).toSucceed();
  expect(run.stdout).toMatch(/acme\/http: composer.json, src\n.*tag: v2.0.0/);
});

test.each(snippets('json config'))(
  'the config at %s is accepted by the schema and by the tool',
  (_, text) => {
    expect(matchesSchema(JSON.parse(text)) || matchesSchema.errors).toBe(true);
    expect(() =>
      readSettings({ values: {} }, temporaryFolder({ 'composer-release.json': text })),
    ).not.toThrow();
  },
);

test.each([
  { bumb: 'minor' },
  { bump: 'tiny' },
  { token: 'x' },
  { packages: [{ path: 'a', exlude: [] }] },
])('%j is refused by both', (config) => {
  expect(matchesSchema(config)).toBe(false);
  expect(() =>
    readSettings({ values: {} }, temporaryFolder({ 'composer-release.json': config })),
  ).toThrow(/Did you mean|Choose from|is a secret/);
});

const commands = snippets('sh').flatMap(([, text]) =>
  [...text.matchAll(/^(?:npx )?composer-release ([^#[\n]+)(?:#.*)?$/gm)].map(([, line]) => line),
);

test.each(commands)('"composer-release %s" is a valid command line', (line) => {
  const args = parseCommandLine(`x ${line}`).slice(1);
  const { command, given } = parseArguments(args, {});
  expect(command).toBe(args[0]);
  expect(() => readSettings(given, undefined)).not.toThrow();
});

test.each(PAGES)('the links in %s lead somewhere', (name, text) => {
  const targets = [...text.matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, target]) =>
    path.join(PROJECT, path.dirname(name), target),
  );
  expect(targets.filter((target) => !fs.existsSync(target))).toEqual([]);
});

/** The anchors that GitHub gives a page's headings. */
const anchorsOf = (text) =>
  [...text.matchAll(/^#+ (.+)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(PAGES)('the links in %s name headings that exist', (name, text) => {
  const links = [...text.matchAll(/\]\((?!https?:)([^)#]*)#([^)]+)\)/g)];
  const broken = links.filter(([, file, anchor]) => {
    const page = file ? path.posix.join(path.posix.dirname(name), file) : name;
    return !anchorsOf(new Map(PAGES).get(page) ?? '').includes(anchor);
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the manual stays short', () => {
  expect(PAGES.flatMap(([, text]) => text.match(/\S+/g)).length).toBeLessThanOrEqual(22_000);
});

test('the settings page has one row for each setting', () => {
  const page = new Map(PAGES).get('docs/settings.md');
  const tables = page
    .split(/^## /m)
    .filter((section) => /\| (Default|CLI variable) +\|/.test(section));
  const names = [...tables.join('').matchAll(/^\| `(.+?)` /gm)].map(([, name]) => name);
  expect(names.sort()).toEqual(Object.keys(SETTINGS).sort());
});

test('every message that the guide to failures quotes is in the source', () => {
  const source = fs
    .readdirSync(path.join(PROJECT, 'src'), { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => fs.readFileSync(path.join(PROJECT, 'src', file), 'utf8'))
    .join('\n');
  const page = new Map(PAGES).get('docs/guides/when-it-went-wrong.md');
  const phrases = [...page.matchAll(/^\| `(.+?)` +\|/gm)].flatMap(([, message]) =>
    message.split(/<[a-z ]+>,?|…/).map((part) => part.trim()),
  );
  expect(phrases.length).toBeGreaterThan(6);
  expect(phrases.filter((phrase) => !source.includes(phrase))).toEqual([]);
});

describeWith('composer', 'the library snippets', () => {
  test.each(snippets('js'))('%s runs', async (_, code) => {
    const folder = temporaryFolder({
      'composer.json': manifest('acme/lib', { repositories: [{ 'packagist.org': false }] }),
      'composer.lock': { 'content-hash': '', packages: [], 'packages-dev': [] },
      'snippet.mjs': code,
    });
    fs.mkdirSync(path.join(folder, 'node_modules'));
    fs.symlinkSync(PROJECT, path.join(folder, 'node_modules/composer-release'), 'junction');
    const env = {
      PATH: process.env.PATH,
      HOME: folder,
      COMPOSER_DISABLE_NETWORK: '1',
      COMPOSER_ALLOW_SUPERUSER: '1',
    };
    expect(await start(NODE, ['snippet.mjs'], { cwd: folder, env }).done).toSucceed();
  });
});
