import { readExportedArray } from '../../src/php/exported-array.js';

test.each([
  String.raw`<?php return array('root' => array('name' => 'it\'s ) \\', 'path' => __DIR__ . '/..', 'dev' => true,),);`,
  String.raw`<?php return array ( 'root' => array ( 'name' => 'it\'s ) \\', 'reference' => NULL, ), );`,
  String.raw`<?php /* return [] */ namespace Scoped; return ['root' => ['name' => 'it\'s ) \\']];`,
])('reads %s', (source) => {
  expect(readExportedArray(source)).toEqual(new Map([['root', new Map([['name', "it's ) \\"]])]]));
});

test.each(['', '<?php return 1;', "<?php return array('root' => array('name' => 'a"])(
  'finds no array in %j',
  (source) => expect(readExportedArray(source)).toBeUndefined(),
);
