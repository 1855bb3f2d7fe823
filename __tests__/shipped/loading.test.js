import { spawnSync } from 'node:child_process';
import { describeWith } from '../support/tools.js';
import { NEWER_FUNCTIONS } from '../../src/php/outline/novelties.js';
import { between, classes, judge, library, php } from './in-memory.js';

const inMethod = (code) => `class A { function f($a) { ${code} } }`;
const rulesOf = ({ problems }) => problems.map(({ rule }) => rule);
const adding = async (code, fields) => rulesOf(await between('', code, { fields }));

describe('class-missing', () => {
  test.each([
    inMethod('new DateTimeImmutable();'),
    inMethod('Sub\\B::now();'),
    'class A extends B {}',
    'class A implements B {}',
    'class A { use B; }',
  ])('finds %s', async (code) => {
    expect(await adding(code)).toEqual(['class-missing']);
  });

  test.each([
    inMethod('new \\DateTimeImmutable(); return $a instanceof B ? B::class : 1;'),
    inMethod('if (class_exists(B::class)) new B();'),
    'class A { function f(B $b): B {} }',
    `${inMethod('new B();')} | class C {} class B {}`,
    `${inMethod('new B();')} | class C {} class_alias(C::class, B::class);`,
  ])('says nothing of %s', async (code) => {
    expect(await adding(code)).toEqual([]);
  });

  test("a package of the same vendor may supply a class, but none of PHP's", async () => {
    const fields = { require: { 'acme/other': '^1.0' } };
    expect(await adding(inMethod('new B();'), fields)).toEqual([]);
    expect(await adding(inMethod('new Exception();'), fields)).toEqual(['class-missing']);
  });

  test('an unchanged file loses its class, and an old fault is passed over', async () => {
    const user = inMethod('new B();');
    expect(rulesOf(await between(`${user} | class B {}`, user, { next: '2.0.0' }))).toEqual([
      'class-missing',
    ]);
    expect(rulesOf(await between(user, inMethod('new B(1);')))).toEqual([]);
  });
});

// prettier-ignore
test.each([
  ['', 'class A implements I {} | interface I { function f(); }', 1],
  ['class A implements I {} | interface I {}', 'class A implements I {} | interface I { function f(); }', 1],
  ['', 'class A implements I { use T; } | interface I { function f(); } | trait T { function f() {} }', 0],
  ['', 'class A extends \\Other\\B implements I {} | interface I { function f(); }', 0],
  ['', 'class A extends \\Exception implements I {} | interface I { function getCode(); }', 0],
  ['', 'abstract class A implements I {} | interface I { function f(); }', 0],
])('class-incomplete from %j to %j', async (before, after, count) => {
  expect(rulesOf(await between(before, after, { next: '2.0.0' }))).toEqual(Array(count).fill('class-incomplete'));
});

test.each([
  ['src/Sub/A.php', ['class-path']],
  ['src/stubs/A.php', []],
  ['src/Resources/A.php', []],
])('a class of the top namespace in %s', async (file, rules) => {
  const start = { 'composer.json': library('lib') };
  expect(rulesOf(await judge({ '1.0.0': start }, { [file]: php('Lib', 'class A {}') }))).toEqual(
    rules,
  );
});

test('conflict-markers points to the first marker, and leaves a heredoc alone', async () => {
  const markers = ['', '<<<<<<< HEAD', '$a = 1;', '=======', '$a = 2;', '>>>>>>> topic', ''].join(
    '\r\n',
  );
  expect((await between('', inMethod(markers))).problems).toMatchObject([
    { rule: 'conflict-markers', line: 4 },
  ]);
  expect(await adding(inMethod(`return <<<'TEXT'${markers}TEXT;\n`))).toEqual([]);
});

// prettier-ignore
const CONSTRUCTS = [
  ['7.0', 'function f(): int {}'], ['7.0', '$a ?? 1;'], ['7.0', 'new class {};'],
  ['7.1', 'function f(?int $a) {}'], ['7.1', 'class A { private const X = 1; }'], ['7.1', 'try {} catch (A | B $e) {}'],
  ['7.3', 'max(1, 2,);'],
  ['7.4', 'class A { public int $a; }'], ['7.4', '$f = fn() => 1;'], ['7.4', '$a ??= 1;'], ['7.4', '[...[1]];'], ['7.4', '1_000;'],
  ['8.0', 'function f(int|string $a) {}'], ['8.0', 'function f(mixed $a) {} f(1);'], ['8.0', 'class A { function f(): static {} }'],
  ['8.0', 'class A { function __construct(public $a) {} }'], ['8.0', 'echo match (1) { 1 => 2 };'], ['8.0', '$a = null; $a?->b;'],
  ['8.0', "trim(string: 'a');"], ['8.0', '$a = 1 ?: throw new Error;'], ['8.0', 'try {} catch (Error) {}'], ['8.0', 'function f($a,) {}'],
  ['8.0', '$a = new Error; $a::class;'],
  ['8.1', 'enum A {}'], ['8.1', 'class A { public readonly int $a; }'], ['8.1', 'trim(...);'], ['8.1', 'function f(A&B $a) {}'],
  ['8.1', 'class A { function f(): int {} } class B extends A { function f(): never {} }'], ['8.1', 'class A { final const X = 1; }'],
  ['8.1', 'function f($a = new Error) {}'], ['8.1', '0o7;'],
  ['8.2', 'readonly class A {}'], ['8.2', 'function f((A&B)|null $a) {}'], ['8.2', 'function f(true $a) {}'],
  ['8.2', 'function f(): false {}'], ['8.2', 'trait A { const X = 1; }'],
  ['8.3', 'class A { const int X = 1; }'], ['8.3', "class A { const X = 1; } A::{'X'};"],
  ['8.4', 'class A { public int $a { get => 1; } }'], ['8.4', 'class A { public private(set) int $a; }'], ['8.4', 'new Error()->getCode();'],
  ['8.5', "'a' |> trim(...);"],
];
const lineBefore = (since) => ({ '7.0': '5.6', '8.0': '7.4' })[since] ?? (since - 0.1).toFixed(1);

describe('php-too-new', () => {
  const under = (constraint, code, require) =>
    judge(
      {
        '1.0.0': {
          'composer.json': library('lib', {
            require: { php: constraint, ...require },
            autoload: { files: ['a.php'] },
          }),
          'a.php': '<?php',
        },
      },
      { 'a.php': `<?php ${code}` },
    );

  test.each(CONSTRUCTS)('%s brought %s', async (since, code) => {
    expect((await under(`>=${lineBefore(since)}`, code)).messages).toEqual([
      expect.stringContaining(`needs PHP ${since} `),
    ]);
    expect((await under(`>=${since}.3`, code)).messages).toEqual([]);
  });

  test.each([
    ["str_contains('a', 'b');", {}, 1],
    ["str_contains('a', 'b');", { 'psr/log': '^1', 'ext-json': '*' }, 1],
    ["str_contains('a', 'b');", { 'other/lib': '^1' }, 0],
    ["if (function_exists('fdiv')) fdiv(1, 2);", {}, 0],
    ["if (function_exists('fsync')) fdatasync($a);", {}, 0],
    ["if (function_exists('fdiv')) fsync($a);", {}, 1],
    ['function fdiv() {} fdiv();', {}, 0],
    ['class A { static function fdiv() { return \\fdiv(); } }', {}, 0],
    ['if (\\PHP_VERSION_ID >= 80000) { $a?->b; }', {}, 0],
    [
      '#[A(b: 1)] function f() {} #[\\Attribute] class A { function __construct(public $b) {} }',
      {},
      0,
    ],
    ["throw new Error; (new A)->b(); A::class; f(...$a); function f(A &$a) {} 'a_b';", {}, 0],
  ])('%s with %j', async (code, require, count) => {
    expect((await under('^7.4 || ^8.0', code, require)).problems).toHaveLength(count);
  });

  test('a file that is used only under a version test, and one that was too new before', async () => {
    const fields = { require: { php: '^7.4' } };
    const using = (test) => `enum B {} | ${inMethod(`if (${test}) B::cases();`)}`;
    expect(await adding(using('$a'), fields)).toEqual(['php-too-new']);
    expect(await adding(using('PHP_VERSION_ID >= 80100'), fields)).toEqual([]);
    expect(await adding('enum B {}')).toEqual([]);
    expect(rulesOf(await between('enum B {}', 'enum B { case X; }', { fields }))).toEqual([]);
  });

  test('a lowered requirement is held against unchanged files', async () => {
    const requiring = (php) => ({ 'composer.json': library('lib', { require: { php } }) });
    const start = { ...requiring('^8.1'), ...classes('enum B {}') };
    expect((await judge({ '1.0.0': start }, requiring('^8.0'))).places).toEqual([
      'php-too-new src/B.php',
    ]);
  });
});

// PHP_PROGRAMS may list further versions, separated by spaces.
describeWith('php', 'the real PHP', () => {
  test.each((process.env.PHP_PROGRAMS ?? 'php').split(' '))(
    '%s has just what is dated up to it',
    (program) => {
      const run = (code) => spawnSync(program, [], { input: `<?php ${code}`, encoding: 'utf8' });
      const own = run('echo PHP_VERSION;').stdout.slice(0, 3);
      expect(CONSTRUCTS.filter(([, code]) => run(code).status === 0)).toEqual(
        CONSTRUCTS.filter(([since]) => since <= own),
      );
      const defined = run("echo implode(' ', get_defined_functions()['internal']);").stdout.split(
        ' ',
      );
      const expected = [...NEWER_FUNCTIONS].filter(
        ([name]) => defined.includes('mb_strlen') || !name.startsWith('mb_'),
      );
      expect(expected.filter(([name]) => defined.includes(name))).toEqual(
        expected.filter(([, since]) => since <= own),
      );
    },
  );
});
