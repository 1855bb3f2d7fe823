import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { describeWith } from '../support/tools.js';
import { between } from './in-memory.js';

const KNOWN = 'class B {} | class C extends B {} | interface I {} | final class D implements I {}';
const change = (before, after, options) =>
  between(`${before} | ${KNOWN}`, `${after} | ${KNOWN}`, options);

// prettier-ignore
test.each([
  ['interface A {}', 'interface A { function f(); }', 'makes implementers write A::f()'],
  ['interface A {} | interface P { function f(); }', 'interface A extends P {} | interface P { function f(); }', 'makes implementers write A::f()'],
  ['interface A {}', 'interface A extends \\Countable {}', 'makes implementers write A::count()'],
  ['interface A { function f(); }', 'interface A { function f(): int; }', 'makes implementers change A::f()'],
  ['interface A { function f(); }', 'interface A { function f($a = 1); }', 'makes implementers change A::f()'],
  ['abstract class A { function f() {} }', 'abstract class A { abstract function f(); }', 'makes implementers write A::f()'],
  ['trait A {}', 'trait A { abstract protected function f(); }', 'makes implementers write A::f()'],
  ['interface A extends P {} | interface P {}', 'interface A extends P { const X = 1; } | interface P { function f(); }', 'makes implementers write P::f()'],
  ['class A { function f(?string $zone) {} }', 'class A { function f(string $zone) {} }', 'lets A::f() take less for $zone'],
  ['class A { function f(B $a = null) {} }', 'class A { function f(C $a = null) {} }', 'lets A::f() take less for $a'],
  ['class A { function f(): int {} }', 'class A { function f(): string {} }', 'makes A::f() return another type'],
  ['class A { static function f() {} }', 'class A { function f() {} }', 'makes A::f() no longer static'],
  ['class A {}', 'final class A {}', 'makes A final'],
  ['class A {}', 'abstract class A {}', 'makes A abstract'],
  ['class A {}', 'enum A {}', 'makes A an enum'],
  ['class A implements I {}', 'class A {}', 'makes A no longer a kind of I'],
])('from %j to %j it %s', async (before, after, what) => {
  expect((await change(before, after)).messages).toEqual([`acme/lib 1.4.2 ${what}.`]);
  expect((await change(before, after, { next: '2.0.0' })).messages).toEqual([]);
});

// prettier-ignore
test.each([
  ["an unknown parent's method", 'interface A extends \\Other\\I {}', 'interface A extends \\Other\\I { function f(); }'],
  ['an interface that nobody can implement', 'interface A extends \\DateTimeInterface { function f(); }', 'interface A extends \\DateTimeInterface { function f(): int; }'],
  ['an internal interface', '/** @internal */ interface A {}', 'interface A { function f(); }'],
  ['a method with a body', 'abstract class A {}', 'abstract class A { function f() {} }'],
  ['a demand that the class meets', 'abstract class A {}', 'abstract class A implements P { function f() {} } | interface P { function f(); }'],
  ['types that cannot be compared', 'class A { function f(\\X\\Y $a): \\X\\Y {} }', 'class A { function f(\\X\\Z $a): \\X\\Z {} }'],
  ['a constructor', 'class A { function __construct(?int $a) {} }', 'class A { function __construct(int $a) {} }'],
  ['a parameter that had no type', 'class A { function f($a) {} }', 'class A { function f(int $a) {} }'],
  ['wider parameters', 'class A { function f(C $a, int $b, array $c, B $d = null) {} }', 'class A { function f(B $a, float $b, iterable $c, ?B $d = null) {} }'],
  ['an added null', 'class A { function f(): int {} }', 'class A { function f(): ?int {} }'],
  ['a result where there was none', 'class A { function f(): void {} }', 'class A { function f(): int {} }'],
  ['a class that was @final', '/** @final */ class A {}', 'final class A {}'],
  ['an ancestor that a new, unknown parent may have', 'class A extends B {}', 'class A extends \\Other\\B {}'],
  ["another package's interface", 'class A implements \\Other\\I {}', 'class A {}'],
])('says nothing of %s', async (_, before, after) => {
  expect((await change(before, after)).messages).toEqual([]);
});

describeWith('php', 'against the real PHP', () => {
  const TYPES = ['int', 'float', 'string', '?string', 'bool', 'false|int', 'array', 'iterable'];
  TYPES.push('callable', 'object', 'mixed', 'B', '?B', 'C', 'I', 'D', 'B|I', '\\Closure');
  const VALUES = `1, 1.5, 'a', 'trim', null, true, false, [], new \\ArrayObject, fn() => 1, new \\stdClass,
    new B, new C, new D, new class implements I {}, new class extends C implements I {}`;
  const type = fc.constantFrom('', ...TYPES);
  const signature = fc.record({
    takes: type,
    gives: type,
    more: fc.constantFrom('', '', ', $b = 1', ', ...$b'),
  });
  // Most real changes touch one part of a signature.
  const pairs = fc.sample(
    fc
      .tuple(signature, signature, fc.constantFrom('takes', 'gives', 'more'))
      .map(([old, other, part]) => [old, { ...old, [part]: other[part] }]),
    { seed: 31, numRuns: Number(process.env.RUNS ?? 120) },
  );
  const method = ({ takes, gives, more }) =>
    `function f(${takes} $a${more})${gives && `: ${gives}`}`;
  const failsIn = (code) =>
    spawnSync('php', ['-n'], {
      input: `<?php declare(strict_types=1); ${KNOWN.replaceAll(' | ', ' ')} ${code}`,
    }).status !== 0;
  const fires = async (rule, ...versions) =>
    (await change(...versions)).problems.some((each) => each.rule === rule);

  test('interface-changed fires only where an old implementer is refused', async () => {
    let found = 0;
    for (const pair of pairs) {
      const [before, after] = pair.map((each) => `interface A { ${method(each)}; }`);
      if (!(await fires('interface-changed', before, after))) continue;
      const implementer = `class U implements A { ${method(pair[0])} { exit; } }`;
      expect([before, after, failsIn(before + implementer), failsIn(after + implementer)]).toEqual([
        before,
        after,
        false,
        true,
      ]);
      found++;
    }
    expect(found).toBeGreaterThan(pairs.length / 4);
  });

  test('api-changed fires only where an old caller fails', async () => {
    let found = 0;
    for (const [old, current] of pairs) {
      const [before, after] = [old, current].map((each) => `class A { ${method(each)} {} }`);
      if (!(await fires('api-changed', before, after))) continue;
      const part = old.takes === current.takes ? 'gives' : 'takes';
      const caller = `function fits($f, $v) { try { $f($v); return true; } catch (TypeError) { return false; } }
        $old = array_filter([${VALUES}], fn($v) => fits(fn(${old[part]} $a) => 1, $v));
        $both = array_filter($old, fn($v) => fits(fn(${current[part]} $a) => 1, $v));
        echo ${part === 'takes' ? 'count($both) < count($old)' : '!$both'} or exit(1);`;
      // An integer passes for a float as an argument, and is still another result.
      const isNumbers =
        part === 'gives' &&
        /int/.test(old.gives + current.gives) &&
        /float/.test(old.gives + current.gives);
      expect([before, after, isNumbers || !failsIn(caller)]).toEqual([before, after, true]);
      found++;
    }
    expect(found).toBeGreaterThan(pairs.length / 4);
  });
});
