import fs from 'node:fs';
import path from 'node:path';
import { flagOf } from '../../src/composer/arguments.js';
import { COMMANDS, GLOBAL_OPTIONS } from '../../src/composer/commands.js';
import { Composer } from '../../src/composer/runner.js';
import { temporaryFolder } from '../support/temporary.js';
import { describeWith } from '../support/tools.js';

function offlineComposer(cwd) {
  const home = temporaryFolder({ 'config.json': { repositories: { 'packagist.org': false } } });
  const env = {
    PATH: process.env.PATH,
    COMPOSER_DISABLE_NETWORK: '1',
    COMPOSER_ALLOW_SUPERUSER: '1',
  };
  return new Composer({ cwd, home, env });
}

describeWith('composer', 'the real Composer', () => {
  let help;
  beforeAll(async () => {
    help = (await offlineComposer(temporaryFolder()).run(['list', '--format=json'])).json.commands;
  });

  test.each(Object.keys(COMMANDS))('knows every option of %s', (method) => {
    const { name, options, positionals } = COMMANDS[method];
    const { definition } = help.find((command) => command.name === name);
    for (const [option, kind] of Object.entries({ ...GLOBAL_OPTIONS, ...options })) {
      const real = Object.values(definition.options).find(({ name }) => name === flagOf(option));
      expect({ option, ...real }).toMatchObject({
        option,
        accept_value: kind !== 'flag',
        is_multiple: kind === 'list',
      });
      for (const word of Array.isArray(kind) ? kind : []) expect(real.description).toContain(word);
    }
    const kinds = Object.values(definition.arguments).map((real) =>
      real.is_array ? 'list' : 'text',
    );
    expect(Object.values(positionals)).toEqual(kinds.slice(0, Object.keys(positionals).length));
    expect(new Composer()).toMatchObject({
      [method]: expect.any(Function),
      [`${method}Streaming`]: expect.any(Function),
    });
  });

  test('takes a project from init to remove', async () => {
    const cwd = temporaryFolder({ 'lib/composer.json': { name: 'acme/lib', version: '1.2.0' } });
    const composer = offlineComposer(cwd);
    const succeeded = { success: true };
    const repository = [JSON.stringify({ type: 'path', url: 'lib' })];
    expect(
      await composer.init({ name: 'acme/app', description: 'An "app"', repository }),
    ).toMatchObject(succeeded);
    expect(await composer.require({ packages: ['acme/lib:^1.0'], noAudit: true })).toMatchObject(
      succeeded,
    );
    const [shown, validated, missing] = await Promise.all([
      composer.show({ format: 'json' }),
      composer.validate({ file: 'composer.json' }),
      composer.show({ package: 'acme/none', format: 'json' }),
    ]);
    expect(shown.json.installed).toMatchObject([{ name: 'acme/lib', version: '1.2.0' }]);
    const [details, tree, outdated, licenses] = await Promise.all([
      composer.show({ package: 'acme/lib', format: 'json' }),
      composer.show({ tree: true, format: 'json' }),
      composer.outdated({ all: true, format: 'json' }),
      composer.licenses({ format: 'json' }),
    ]);
    for (const result of [shown, details, tree, outdated, licenses])
      expect(result).toMatchObject(succeeded);
    expect(details.json).toMatchObject({
      names: ['acme/lib'],
      versions: ['1.2.0'],
      homepage: null,
    });
    expect(tree.json.installed).toEqual([
      { name: 'acme/lib', version: '1.2.0', description: null },
    ]);
    expect(outdated.json.installed).toMatchObject([
      { latest: '1.2.0', 'latest-status': 'up-to-date' },
    ]);
    expect(licenses.json.dependencies).toEqual({ 'acme/lib': { version: '1.2.0', license: [] } });
    expect(validated).toMatchObject(succeeded);
    expect(missing).toMatchObject({ success: false, json: undefined });
    expect(await composer.remove({ packages: ['acme/lib'], noAudit: true })).toMatchObject(
      succeeded,
    );
    expect(fs.existsSync(path.join(cwd, 'vendor/acme/lib'))).toBe(false);
  });

  test('gives a script its own arguments only', async () => {
    const composer = offlineComposer(
      temporaryFolder({
        'composer.json': { scripts: { say: '@php say.php' } },
        'say.php': '<?php echo implode("|", array_slice($argv, 1)); exit(4);',
      }),
    );
    const results = await Promise.all([
      composer.runScript({ script: 'say', args: ['--flag', 'a b'] }),
      composer.run(['say', '--', '--flag', 'a b']),
    ]);
    for (const result of results)
      expect(result).toMatchObject({ exitCode: 4, stdout: '--flag|a b' });
  });
});
