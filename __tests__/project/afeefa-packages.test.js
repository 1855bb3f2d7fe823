import path from 'node:path';
import { UserError } from '../../src/errors.js';
import { readAfeefaPackages } from '../../src/project/afeefa-packages.js';

const file = '.afeefa/package/release/packages.php';
const read = (source) =>
  readAfeefaPackages(source, { file, projectRoot: path.resolve('/srv/shop') });
const HEADER = String.raw`<?php
use Afeefa\Component\Package\Package\Package;
use Symfony\Component\Filesystem\Path;
`;

test('reads both ecosystems, mirrors and siblings', () => {
  const source = `${HEADER}return [
    Package::composer()->path(getcwd()),
    Package::npm()->path(getcwd()),
    Package::composer()
      ->path(Path::join(getcwd(), 'api'))
      ->split('git@example.test:shop/api.git'),
    Package::npm()->split('https://example.test/ui.git')->path(Path::join(getcwd(), 'ui')),
    Package::composer()->path(Path::join(getcwd(), '..', 'billing')),
  ];`;
  expect(read(source)).toStrictEqual([
    { type: 'composer', path: '.' },
    { type: 'npm', path: '.' },
    { type: 'composer', path: 'api', split: 'git@example.test:shop/api.git' },
    { type: 'npm', path: 'ui', split: 'https://example.test/ui.git' },
    { type: 'composer', path: '../billing' },
  ]);
});

test.each([
  `getcwd() . '/api/'`,
  `\\getcwd() . DIRECTORY_SEPARATOR . "api"`,
  `__DIR__ . '/../../../api'`,
  `dirname(__DIR__, 3) . '/api'`,
  `realpath(dirname(__FILE__) . '/../../../api')`,
  `Path::canonicalize(getcwd() . '/x/../api')`,
  `Path::join(getcwd(), '', '/api')`,
  `\\Webmozart\\PathUtil\\Path::join([getcwd(), 'api'])`,
  `'./api'`,
])('understands the path %s', (expression) => {
  const source = `${HEADER}return [Package::composer()->path(${expression})];`;
  expect(read(source)).toEqual([{ type: 'composer', path: 'api' }]);
});

test.each(
  Object.entries({
    'an alias': String.raw`<?php use Afeefa\Component\Package\Package\Package as P; return [P::npm()->path('a')];`,
    'a group use': String.raw`<?php use Afeefa\Component\Package\{Package as N, Helpers}; return [N\Package::npm()->path('a')];`,
    'a full name in a namespace': String.raw`<?php namespace Shop; return [\Afeefa\Component\Package\Package\Package::npm()->path('a')];`,
    'a global namespace block': `<?php namespace { return [Package::npm()->path('a')]; }`,
    'no use lines': `<?php return [Package::npm()->path(Path::join('a'))];`,
    'other letter case': `${HEADER}RETURN [package::NPM()->Path('a')];`,
    'BOM, CRLF, declare and closing tag': `\uFEFF<?php\r\ndeclare(strict_types=1);\r\nreturn array(Package::npm()->path('a'));\r\n?>\r\n`,
    comments: `${HEADER}/** x */ return [ # y\n// Package::composer(),\n(Package::npm())/* z */->path('a')]; // end`,
    variables: `${HEADER}$root = getcwd(); $p = Package::npm(); $p->path("{$root}/a"); $all[] = $p; return [...$all];`,
    'keys and a null split': `${HEADER}return ['ui' => Package::npm()->path('a')->split(null)];`,
  }),
)('accepts %s', (_, source) => {
  expect(read(source)).toEqual([{ type: 'npm', path: 'a' }]);
});

test.each([
  [
    `return [\nPackage::composer()\n->path(getenv('ROOT'))];`,
    'line 6: getenv() cannot be evaluated',
  ],
  [`return [Package::composer()\n->path('a')\n->tag('x')];`, 'line 6: ->tag() cannot be evaluated'],
  [`return [Package::cargo()];`, 'line 4: Package::cargo() cannot be evaluated'],
  [`return [Other\\Package::npm()->path('a')];`, 'line 4: Other\\Package::npm() cannot'],
  [`\nforeach ([] as $x) {}\nreturn [];`, 'line 5: "foreach" cannot'],
  [`require 'x.php';`, 'line 4: including another file cannot'],
  ['return [Package::npm()->path(`pwd`)];', 'line 4: a shell command cannot'],
  [`return [Package::npm()->path($root)];`, 'line 4: $root cannot'],
  [`return [Package::npm()->path(path: 'a')];`, 'line 4: a named argument cannot'],
  [`return [\nPackage::npm()];`, 'line 5: npm() needs a ->path()'],
  [`return [Package::npm()->path('a')->split()];`, 'line 4: ->split() needs a string'],
  [`return ['a'];`, 'line 4: expected an array of composer() or npm() entries'],
  [`return [,];`, 'line 4: this array has an empty entry'],
  [`\nreturn [`, 'line 5: this is not valid PHP'],
  [``, 'line 1: the file does not return its packages'],
  [`$a = 'x';${'$a = $a . $a;'.repeat(40)}`, 'line 4: this value is too long'],
])('refuses %j', (body, message) => {
  const attempt = () => read(HEADER + body);
  expect(attempt).toThrow(UserError);
  expect(attempt).toThrow(`${file}, ${message}`);
  expect(attempt).toThrow(/composer-release\.json[^]*"packages": \[[^]*"split-targets": \{/);
});
