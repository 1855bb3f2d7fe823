import { judge, library, php } from './in-memory.js';

const mail = (fields) => ({ 'mail/composer.json': library('mail', fields) });
const mailer = (code, name = 'Mailer') => ({
  [`mail/src/${name}.php`]: php('Mail', `use Acme\\Core\\Clock;\nclass ${name} { ${code} }`),
});
const inMethod = (code) => `function f($a) { ${code} }`;
const USING = inMethod('new Clock();');
const START = {
  'core/composer.json': library('core'),
  'core/src/Clock.php': php('Core', 'class Clock {}'),
  'core/src/Zone.php': php('Core', 'class Zone {}'),
  'http/composer.json': library('http', { require: { 'acme/core': '^1.0' } }),
  'http/src/Client.php': php('Http', 'class Client {}'),
  ...mail(),
  ...mailer(''),
};
const UNDECLARED = ['sibling-undeclared mail/src/Mailer.php'];
const after = (change, start) => judge({ '1.2.3': { ...START, ...start } }, change);

describe('sibling-undeclared', () => {
  test.each([
    USING,
    inMethod('Clock::now();'),
    inMethod('return Clock::UTC;'),
    inMethod('return \\Acme\\Core\\Clock::$zone;'),
    inMethod('new class extends Clock {};'),
    inMethod('try {} catch (\\Exception $e) { new Clock(); }'),
    inMethod('class_exists(Other::class); new Clock();'),
    'use Clock;',
    'function f(Clock $a) {}',
    'function f(#[Other] Clock $a) {}',
  ])('finds the use in %s', async (code) => {
    expect((await after(mailer(code))).places).toEqual(UNDECLARED);
  });

  test.each([
    '/** @var Clock */ public $a; // new Clock()',
    inMethod(String.raw`return 'Acme\Core\Clock' . Clock::class;`),
    'private ?Clock $clock = null; function f(int|Clock $a, Clock $b = null) {}',
    '#[Clock] public $a; #[Other(Clock::UTC, new Clock)] public $b;',
    inMethod('return $a instanceof Clock;'),
    inMethod('try {} catch (\\Error | Clock $e) {}'),
    inMethod('if (\\class_exists(Clock::class)) new Clock();'),
    inMethod(String.raw`if (interface_exists('\\Acme\\Core\\Zone')) new Clock();`),
    inMethod("if (\\Composer\\InstalledVersions::isInstalled('acme/core')) new Clock();"),
    inMethod('Clock(); return Clock;'),
    inMethod('new \\Acme\\Core\\Unknown();'),
  ])('sees none in %s', async (code) => {
    expect((await after(mailer(code))).places).toEqual([]);
  });

  test('leaves the code of a package inside another to the inner one', async () => {
    const inner = (fields) => ({
      'mail/src/Smtp/composer.json': {
        name: 'acme/smtp',
        autoload: { 'psr-4': { 'Acme\\Mail\\Smtp\\': '' } },
        ...fields,
      },
      'mail/src/Smtp/Relay.php': php('Mail\\Smtp', 'class Relay extends \\Acme\\Core\\Clock {}'),
    });
    expect((await after(inner({ require: { 'acme/core': '^1.0' } }))).places).toEqual([]);
    expect((await after(inner())).places).toEqual(['sibling-undeclared mail/src/Smtp/Relay.php']);
  });

  test.each([
    { require: { 'Acme/Core': '^1.0' } },
    { require: { 'acme/http': '^1.0' } },
    { 'require-dev': { 'acme/http': '^1.0' } },
    ...['suggest', 'require-dev', 'conflict', 'replace'].map((map) => ({
      [map]: { 'acme/core': '*' },
    })),
  ])('is content with %j', async (fields) => {
    expect((await after({ ...mailer(USING), ...mail(fields) })).places).toEqual([]);
  });

  test("does not take a polyfill for a sibling's class", async () => {
    const start = {
      'core/composer.json': library('core', { autoload: { classmap: ['old', 'stubs'] } }),
      'core/old/a.php': '<?php class Legacy {}',
      'core/stubs/b.php': '<?php class Locale {}',
    };
    expect(
      (await after(mailer(inMethod('new \\Legacy(new \\Locale());')), start)).messages,
    ).toEqual(['Legacy is in acme/core, which acme/mail uses but does not require.']);
  });

  test('holds only new uses against a package, and folds them by sibling', async () => {
    const old = mailer(USING, 'Old');
    expect((await after(mailer(USING), old)).places).toEqual([]);
    const guarded = mailer(inMethod('class_exists(Clock::class) && new Clock();'), 'Old');
    const both = mailer(inMethod('new Clock(new \\Acme\\Core\\Zone());'));
    expect((await after(both, old)).messages).toEqual([
      'Acme\\Core\\Zone is in acme/core, which acme/mail uses but does not require.',
    ]);
    expect((await after(both, guarded)).problems).toMatchObject([
      { line: 4, message: expect.stringContaining('Clock, Acme\\Core\\Zone are in acme/core') },
    ]);
  });

  test('takes every use for new after a dropped requirement, or before a first release', async () => {
    const through = { ...mailer(USING), ...mail({ require: { 'acme/http': '^1.0' } }) };
    expect((await after(mail(), through)).places).toEqual(UNDECLARED);
    expect((await after({ 'http/composer.json': library('http') }, through)).places).toEqual(
      UNDECLARED,
    );
    expect((await judge({}, { ...START, ...mailer(USING) })).places).toEqual(UNDECLARED);
  });
});

describe('sibling-floor', () => {
  const ZONE = { 'core/src/Zone.php': START['core/src/Zone.php'] };
  const RELEASES = {
    '0.9.0': {},
    '1.0.0-beta.1': { ...START, 'core/src/Clock.php': null, 'core/src/Zone.php': null },
    '1.0.0': ZONE,
    '1.1.0': {},
    '1.2.0': { 'core/src/Clock.php': START['core/src/Clock.php'] },
    '1.2.3': {},
  };
  const remedies = async (constraint, name, fields) => {
    const change = {
      'core/src/Unit.php': php('Core', 'enum Unit {}'),
      ...mail({ require: { 'acme/core': constraint }, ...fields }),
      ...mailer(`function f(\\Acme\\Core\\${name} $a) {}`),
    };
    return (await judge(RELEASES, change, { next: '1.3.0' })).problems.map(({ remedy }) => remedy);
  };

  test.each([
    ['^1.2.3', 'Unit', '^1.3.0'],
    ['^1.0', 'Clock', '^1.2.0'],
    ['*', 'Clock', '^1.2.0'],
    ['>=1.1', 'Clock', '>=1.2.0'],
    ['^0.9 || ^1.0 || ^2.0', 'Clock', '^1.2.0 || ^2.0'],
    ['^1.0@beta', 'Zone', '^1.0.0'],
    ['^1.0', 'Zone', undefined],
    ['^1.2', 'Clock', undefined],
    ['^1.3', 'Unit', undefined],
    ['self.version', 'Unit', undefined],
    ['dev-main', 'Unit', undefined],
  ])('%s with a new use of %s asks for %s', async (constraint, name, wanted) => {
    const expected = wanted ? [`Require "acme/core": "${wanted}".`] : [];
    expect(await remedies(constraint, name)).toEqual(expected);
  });

  test('heeds a conflict', async () => {
    expect(await remedies('^1.0', 'Clock', { conflict: { 'acme/core': '<1.2' } })).toEqual([]);
  });

  test('a class that moves to a sibling is not gone, but needs its new version', async () => {
    const autoload = { 'psr-4': { 'Acme\\Core\\': 'src/', 'Acme\\Mail\\': 'moved/' } };
    const queue = php('Mail', 'class Queue {}');
    const start = { 'mail/src/Queue.php': queue, ...mailer(inMethod('new Queue();')) };
    const move = {
      'mail/src/Queue.php': null,
      'core/moved/Queue.php': queue,
      'core/composer.json': library('core', { autoload }),
    };
    const requiring = mail({ require: { 'acme/core': '^1.2' } });
    expect((await after(move, { ...start, ...requiring })).places).toEqual([
      'sibling-floor mail/src/Mailer.php',
    ]);
    expect((await after(move, start)).places).toEqual([
      ...UNDECLARED,
      'api-removed mail/src/Queue.php',
    ]);
  });
});

describe('a root that replaces its packages', () => {
  const root = (fields) => ({
    'composer.json': {
      name: 'acme/all',
      autoload: { 'psr-4': { 'Acme\\Core\\': 'core/src', 'Acme\\Mail\\': 'mail/src' } },
      replace: { 'acme/core': 'self.version', 'acme/mail': 'self.version' },
      ...fields,
    },
  });
  const needing = mail({ require: { 'other/smtp': '^2.0', 'acme/core': '^1.0', 'ext-intl': '*' } });
  const MISMATCH = ['root-mismatch mail/composer.json'];

  test.each([
    [{}, MISMATCH],
    [{ 'require-dev': { 'other/smtp': '^2.0' } }, []],
    [{ require: { 'other/smtp': '^1.0' } }, MISMATCH],
    [{ require: { 'other/smtp': '^1.0 || ^2.5' } }, []],
    [{ provide: { 'other/smtp': '2.1' } }, []],
    [{ replace: {} }, []],
  ])('with %j gives %j', async (fields, places) => {
    expect((await after({ ...needing, ...root(fields) }, root())).places).toEqual(places);
  });

  test('may be the one that is right, where the two contradict each other', async () => {
    const { problems } = await after(
      { ...needing, ...root({ require: { 'other/smtp': '^3.0' } }) },
      root(),
    );
    expect(problems[0].remedy).toMatch(/^Allow "\^3.0" here, or write "other\/smtp": "\^2.0"/);
  });

  test('is held to a requirement that it drops, and not to an old gap', async () => {
    const complete = root({ require: { 'other/smtp': '^2.0' } });
    expect((await after(root(), { ...needing, ...complete })).places).toEqual(MISMATCH);
    expect((await after({}, { ...needing, ...root() })).places).toEqual([]);
  });

  test('is not blamed when a second package needs what it has always done without', async () => {
    const second = { 'core/composer.json': library('core', { require: { 'other/smtp': '^2.0' } }) };
    expect((await after(second, { ...needing, ...root() })).places).toEqual([]);
    expect((await after({ ...second, ...needing }, root())).places).toHaveLength(2);
  });

  test('does not repeat the findings of a package', async () => {
    expect((await after({ 'core/src/Zone.php': null }, root())).messages).toEqual([
      'The next patch of acme/core removes the class Acme\\Core\\Zone.',
    ]);
  });
});
