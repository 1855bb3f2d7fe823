import { between as judgeBetween, judge, library, php } from './in-memory.js';

const between = (before, after, options) =>
  judgeBetween(before, after, { ignoreRules: ['api-changed', 'interface-changed'], ...options });

const F = 'function f() {}';

// prettier-ignore
test.each([
  ['class A { const UTC = 1, B = 2; }', 'class A { const B = 2; }', 'removes A::UTC'],
  ['class A { const X = 1; }', 'class A { const x = 1; }', 'removes A::X'],
  [`class A { ${F} }`, `class A { private ${F} }`, 'makes A::f() private'],
  ['class A { var $a; public static $b; }', 'class A { protected $a; }', 'removes A::$b, and makes A::$a protected'],
  ['class A { function __construct(public int $a) {} }', 'class A { function __construct(private int $a) {} }', 'makes A::$a private'],
  ['class A { function f($a = 1) {} }', 'class A { function f($a = 1, $b) {} }', 'makes A::f() need 2 arguments'],
  ['class A {}', 'class A { function __construct($a) {} }', 'makes A::__construct() need 1 argument'],
  ['class A {}', 'class A { private function __construct() {} }', 'makes A::__construct() private'],
  ['class A extends B {} | class B { function __construct() {} }', 'class A extends B { function __construct($a) {} } | class B { function __construct() {} }', 'makes A::__construct() need 1 argument'],
  ...['readonly protected string $a', 'public private(set) int $a', 'final public int $a'].map((parameter) => [`class A { function __construct(${parameter}) {} ${F} }`, `class A { function __construct(${parameter}) {} }`, 'removes A::f()']),
  [`class A { function g() { (void) h(); } ${F} }`, 'class A { function g() { (void) h(); } }', 'removes A::f()'],
  ['enum A { case X; case Y; }', 'enum A implements \\Other\\I { case X; }', 'removes A::Y'],
  ['interface A { function f(); }', 'interface A {}', 'removes A::f()'],
  ['trait A {}', '', 'removes the trait Acme\\Lib\\A'],
  [`class A { use T; } | trait T { ${F} }`, `class A {} | trait T { ${F} }`, 'removes A::f()'],
  [`class A { use T; } | trait T { ${F} }`, `class A { use T { f as protected; } } | trait T { ${F} }`, 'makes A::f() protected'],
  [`class A extends B {} | class B { ${F} }`, `class A {} | class B { ${F} }`, 'removes A::f()'],
  [`class A extends B { const X = 1; } | class B { ${F} }`, 'class A extends B { use T; const X = 1; function __construct() {} } | class B {} | trait T {}', 'removes B::f()'],
  [`class A { ${F} function __call($a, $b) {} }`, 'class A { function __call($a, $b) {} }', 'removes A::f()'],
  [`class A implements \\Other\\I { ${F} }`, 'class A implements \\Other\\I {}', 'removes A::f()'],
  ['class A implements \\Countable { const X = 1; }', 'class A implements \\Countable {}', 'removes A::X'],
  [`class A extends \\RuntimeException { ${F} }`, 'class A extends \\RuntimeException {}', 'removes A::f()'],
  [`class A extends \\Other\\B { ${F} }`, `class A extends \\Other\\B { private ${F} }`, 'makes A::f() private'],
  [`class A { /** See {@internal} */ ${F} }`, 'class A {}', 'removes A::f()'],
  [`class A extends B { ${F} } | class B extends A {}`, `class A extends B { private ${F} } | class B extends A {}`, 'makes A::f() private'],
])('from %j to %j it %s', async (before, after, what) => {
  expect((await between(before, after)).messages).toEqual([`acme/lib 1.4.2 ${what}.`]);
});

// prettier-ignore
test.each([
  ['a change of letter case', `class A { ${F} }`, 'class A { function F() {} }'],
  ['optional arguments', 'class A { function f($a) {} }', 'class A { function f($b, $c = 1, ...$d) {} }'],
  ['what only subclasses see', `class A { protected ${F} protected $a; }`, 'final class A { function g() {} }'],
  ['a new method of an interface', 'interface A {}', 'interface A { function f($a); }'],
  ["an abstract class's constructor", 'abstract class A {}', 'abstract class A { function __construct($a) {} }'],
  ["a trait's demand", 'trait A { abstract function f(); }', 'trait A {}'],
  ['a dropped constructor or hook', 'class A { function __construct($a) {} function __destruct() {} }', 'class A {}'],
  ['a property that is only written less', 'class A { public int $a; }', 'class A { public private(set) int $a; }'],
  ['a promoted property', 'class A { public $a; }', 'class A { function __construct(public $a = 1) {} }'],
  ['a move to a parent', `class A { ${F} }`, `class A extends B {} | class B extends C {} | class C { ${F} }`],
  ['a move to a trait', `class A { ${F} }`, 'class A { use T { g as f; } } | trait T { function g() {} }'],
  ['a move to an interface', 'class A { const X = 1; }', 'class A implements I {} | interface I { const X = 1; }'],
  ['constants that become cases', 'class A { const X = 1; }', 'enum A { case X; }'],
  ['an unknown parent', `class A extends \\Other\\B { ${F} }`, 'class A extends \\Other\\B {}'],
  ['an unknown trait', 'class A { public $a; }', 'class A { use \\Other\\T; }'],
  ['an unknown interface', 'class A { const X = 1; }', 'class A implements \\Other\\I {}'],
  ["an unknown parent's constructor", 'class A extends \\Other\\B {}', 'class A extends \\Other\\B { function __construct($a) {} }'],
  ["PHP's own method", 'class A extends \\Exception { function __toString() {} }', 'class A extends \\Exception {}'],
  ['tags', `class A { ${F} public $a; }`, '/**\n * @method static array<int> f(int $b)\n * @property-read int $a\n */ #[X] class A {}'],
  ['new magic methods', `class A { ${F} public $a; }`, 'class A { private $a; function __call($a, $b) {} function __get($a) {} }'],
  ['an internal class', '/** @internal */ #[X] final class A {}', ''],
  ['an experimental member', `class A { #[X]\n/**\n * @experimental\n */ ${F} /** @internal */ const X = 1; }`, 'class A {}'],
  ['test classes', 'class ATest {} | class B extends \\PHPUnit\\Framework\\TestCase {}', ''],
  ['an alias', `class A { ${F} }`, `class B { ${F} } class_alias(B::class, 'Acme\\Lib\\A');`],
  ['a choice of declarations', `class A { ${F} }`, `if (X) { class A {} } else { class A { ${F} } }`],
  ['a new file that does not parse', `class A { ${F} }`, 'class A { function g() {}'],
  ['an old file that does not parse', `class A { ${F}`, 'class A {}'],
  ['a parent that does not parse', `class A { ${F} }`, 'class A extends B {} | class B {'],
  ['a member that does not parse', `class A { ${F} }`, 'class A { function f() { (void) g(); } }'],
  ['a property in such a member', 'class A { public $a; }', 'class A { function __construct(public private(set) int $a = 1) {} }'],
  ['a stub that never runs', `if (false) { class A { ${F} } }`, ''],
  ['a stub whose file loads the alias', `class A { ${F} }`, 'class_exists(\\Other\\B::class); if (false) { class A {} }'],
  ['a method that met an internal demand', `class A extends B { ${F} } | abstract class B { /** @internal */ abstract function f(); }`, 'class A extends B {} | abstract class B {}'],
  ['a file over 500 kB', `class A { ${F} }`, `class A {} //${'x'.repeat(500_000)}`],
])('says nothing of %s', async (_, before, after) => {
  expect((await between(before, after)).messages).toEqual([]);
});

test.each([
  ['1.4.1', '1.5.0', 1],
  ['1.4.1', '1.5.0-beta.1', 1],
  ['1.4.1', undefined, 1],
  ['0.4.1', '0.4.2', 1],
  ['1.4.1', '2.0.0-rc.1', 0],
  ['0.4.1', '0.5.0', 0],
  ['1.5.0-beta.1', '1.5.0', 0],
])('a removal between %s and %s gives %i findings', async (last, next, findings) => {
  expect((await between('class A {}', '', { last, next })).problems).toHaveLength(findings);
});

test('folds many classes that are gone into one finding', async () => {
  const many = Array.from({ length: 30 }, (_, index) => `class C${index} {}`).join(' | ');
  expect((await between(many, '')).messages).toEqual([
    expect.stringMatching(/removes 30 classes: Acme\\Lib\\C0, .* and 20 more\.$/),
  ]);
});

test('folds a hundred members into their class, and points at the line', async () => {
  const constants = Array.from({ length: 100 }, (_, index) => `const C${index} = 1;`).join('\n');
  const { problems } = await between(
    `class A { ${constants} } | class B {\n${F} }`,
    `class A {} | class B {\n\n  private ${F} }`,
  );
  expect(problems).toMatchObject([
    { file: 'src/A.php', line: 3, message: expect.stringMatching(/A::C9 and 90 more\.$/) },
    {
      file: 'src/B.php',
      line: 5,
      column: 20,
      remedy: expect.stringMatching(/Restore it.*2\.0\.0/),
    },
  ]);
});

test.each([
  ['Latin-1', (text) => Buffer.from(text, 'latin1')],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['CR', (text) => text.replaceAll('\n', '\r')],
  ['a BOM and CRLF', (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`)],
])('reads a file saved with %s', async (_, save) => {
  const file = (members) => ({ 'src/A.php': save(php('Lib', `// é\nclass A { ${members} }`)) });
  const release = { 'composer.json': library('lib'), ...file(`const É = 1; ${F}`) };
  expect((await judge({ '1.0.0': release }, file('const É = 1;'))).problems).toMatchObject([
    { line: 4, message: 'The next patch of acme/lib removes A::f().' },
  ]);
});

test('goes on to the next file after a long one that is broken', async () => {
  const broken = `class A { ${'( [ function "'.repeat(5000)}`;
  const { messages } = await between(
    `class A { ${F} } | class B { ${F} }`,
    `${broken} | class B {}`,
  );
  expect(messages).toEqual(['acme/lib 1.4.2 removes B::f().']);
});

describe('what autoload reaches', () => {
  const A = php('Lib', 'class A {}');
  const loading = (autoload, fields) => ({
    'composer.json': { name: 'acme/lib', autoload, ...fields },
  });
  const psr4 = { 'psr-4': { 'Acme\\Lib\\': ['src', 'lib'] } };
  const start = { ...loading(psr4), 'src/A.php': A, 'src/B.php': php('Lib', 'class B {}') };
  const aliasing = (code) => ({
    ...loading({ ...psr4, files: ['a.php'] }),
    'a.php': `<?php ${code}`,
  });
  const gone = { 'src/A.php': null };

  // prettier-ignore
  test.each([
    ['a move to another mapped folder', start, { ...gone, 'lib/A.php': A }, 0],
    ['a move to the wrong folder', start, { ...gone, 'src/X/A.php': A }, 2],
    ['a new prefix', start, loading({ 'psr-4': { 'Other\\': 'src' } }), 2],
    ['a switch to a classmap', start, loading({ classmap: ['s*/'] }), 0],
    ['a removal from a classmap', { ...start, ...loading({ classmap: ['src'] }) }, gone, 1],
    ['an excluded class', { ...start, ...loading({ classmap: ['.'], 'exclude-from-classmap': ['**/A.php'] }) }, gone, 0],
    ['a PSR-0 class', { ...loading({ 'psr-0': { Acme_: '' } }), 'Acme/X/A.php': '<?php class Acme_X_A {}' }, { 'Acme/X/A.php': '' }, 1],
    ['a second class in a file', { ...start, 'src/A.php': `${A} class Helper {}` }, { 'src/A.php': A }, 0],
    ['a folder of tests', { ...start, 'src/Tests/C.php': php('Lib\\Tests', 'class C {}') }, { 'src/Tests/C.php': null }, 0],
    ['an alias in a loaded file', { ...start, ...aliasing(String.raw`class_alias('Acme\\Lib\\B', Acme\Lib\A::class);`) }, gone, 0],
    ['computed aliases', start, { ...gone, ...aliasing('class_alias($a, $b);') }, 0],
    ['a package that was split off', start, { ...gone, ...loading(psr4, { require: { 'acme/part': '^1' } }) }, 0],
    ['an application', start, { ...gone, ...loading(psr4, { type: 'project' }) }, 0],
  ])('%s', async (_, release, change, findings) => {
    expect((await judge({ '1.0.0': release }, change)).problems).toHaveLength(findings);
  });

  test('is read only where it changed', async () => {
    const { read } = await judge({ '1.0.0': start }, { 'src/A.php': `${A}// more` });
    expect([...new Set(read)].filter((text) => text.startsWith('<?php')).sort()).toEqual([
      A,
      `${A}// more`,
    ]);
  });
});

test('a class is seen after a comment that ends in "class"', async () => {
  const clock = (members) => ({
    'core/src/Clock.php': php('Core', `// The main class\nclass Clock {${members}}`),
  });
  const { messages } = await judge(
    { '1.0.0': { 'core/composer.json': library('core'), ...clock('const UTC = 1;') } },
    clock(''),
  );
  expect(messages).toEqual(['The next patch of acme/core removes Clock::UTC.']);
});

test.each([
  ['', ['The next patch of acme/lib removes the function Acme\\Lib\\f.']],
  ["if (!function_exists('f')) { function F() {} }", []],
  ["require __DIR__ . '/more.php';", []],
])('a function of autoload.files that becomes %j', async (code, messages) => {
  const start = {
    'composer.json': library('lib', { autoload: { files: ['all.php'] } }),
    'all.php': php('Lib', 'function f() {} /** @internal */ function g() {}'),
  };
  expect((await judge({ '1.0.0': start }, { 'all.php': php('Lib', code) })).messages).toEqual(
    messages,
  );
});

test.each([
  ['Acme\\Lib\\A::UTC', ['removes A::f(), A::g()']],
  ['\\Acme\\Lib\\A::f()', ['removes A::UTC, A::g()']],
  ['Acme\\Lib\\A::*', []],
  ['src/*.php', []],
  ['Acme\\Lib\\A::UT.', ['removes A::UTC, A::f(), A::g()']],
])('accepting %s leaves %j', async (pattern, left) => {
  const before = `class A { const UTC = 1; ${F} function g() {} }`;
  const ignoreRules = [`api-removed => ${pattern}`, 'api-changed => *'];
  const { messages } = await between(before, 'class A {}', { ignoreRules });
  expect(messages).toEqual(left.map((what) => `acme/lib 1.4.2 ${what}.`));
});

test('each ancestor is read once, however many ways lead to it', async () => {
  const levels = Array.from({ length: 30 }, (_, n) =>
    ['L', 'R'].map((side) => `interface ${side}${n} extends L${n + 1}, R${n + 1} {}`).join(' | '),
  );
  const parents = `${levels.join(' | ')} | interface L30 {} | interface R30 {}`;
  const { messages } = await between(
    `class A implements L0 { ${F} } | ${parents}`,
    `class A implements L0 {} | ${parents}`,
  );
  expect(messages).toEqual(['acme/lib 1.4.2 removes A::f().']);
});
