import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { transformFileSync } from '@swc/core';
import { locateComposer } from '../../src/composer/execute.js';
import { Composer } from '../../src/composer/runner.js';
import { ComposerNotFoundError, ComposerStoppedError } from '../../src/composer/errors.js';
import { UserError } from '../../src/errors.js';
import { temporaryFolder, writeFiles } from '../support/temporary.js';

// The stand-in programs start through "#!".
const describePosix = process.platform === 'win32' ? describe.skip : describe;

function program(folder, name, script = '') {
  writeFiles(folder, { [name]: `#!${process.execPath}\n${script}` });
  fs.chmodSync(path.join(folder, name), 0o755);
  return path.join(folder, name);
}

function composerRunning(script, settings) {
  const cwd = temporaryFolder();
  return new Composer({ cwd, binary: program(cwd, 'my composer', script), ...settings });
}

describePosix('a run', () => {
  test('gets exactly its arguments and environment, and no input', async () => {
    const env = { ONLY: 'this', GONE: undefined, NODE_OPTIONS: '--no-warnings' };
    const composer = composerRunning(
      `const input = require('fs').readFileSync(0, 'utf8');
       console.log('[notice]');
       console.log(JSON.stringify({ args: process.argv.slice(2), env: process.env, input }))`,
      { env, home: '/opt/home', memoryLimit: -1 },
    );
    const { json } = await composer.run(['show', '--format=json', '--', '$(id) "a" *', '']);
    expect(json).toMatchObject({
      args: ['show', '--format=json', '--no-interaction', '--no-ansi', '--', '$(id) "a" *', ''],
      env: {
        ONLY: 'this',
        NODE_OPTIONS: '--no-warnings',
        COMPOSER_HOME: '/opt/home',
        COMPOSER_MEMORY_LIMIT: '-1',
      },
      input: '',
    });
    expect(Object.keys(json.env).filter((name) => ['PATH', 'GONE'].includes(name))).toEqual([]);
  });

  test('reports a failure as a result, with all of a long output', async () => {
    const script = `process.stdout.write('é\\n'.repeat(100000)); console.error('no'); process.exitCode = 3`;
    const result = await composerRunning(script).install();
    expect(result).toMatchObject({ exitCode: 3, success: false, stderr: 'no\n' });
    expect(result.stdout).toBe('é\n'.repeat(100000));
    expect(result.output).toHaveLength(200003);
  });

  test('does not take death by a signal for success', async () => {
    const result = await composerRunning(`process.kill(process.pid, 'SIGTERM')`).run([]);
    expect(result).toMatchObject({ exitCode: 143, success: false });
  });

  test('explains a missing interpreter, folder or sensible timeout', async () => {
    const cwd = temporaryFolder();
    fs.writeFileSync(path.join(cwd, 'broken'), `#!${cwd}/php\n`, { mode: 0o755 });
    await expect(new Composer({ cwd, binary: 'broken' }).run([])).rejects.toThrow(
      /PHP is installed/,
    );
    await expect(new Composer({ cwd: `${cwd}/no` }).run([])).rejects.toThrow(/is not a folder/);
    await expect(new Composer({ cwd }).run([], { timeout: NaN })).rejects.toThrow(UserError);
  });
});

describePosix('stopping', () => {
  /** A Composer whose child holds a connection for as long as it lives. */
  async function busyComposer({ leavesChild = false } = {}) {
    const server = net.createServer().listen(0, '127.0.0.1').unref();
    await once(server, 'listening');
    const child = `require('net').connect(${server.address().port}, '127.0.0.1', () => console.log('working')).resume()`;
    const cwd = temporaryFolder();
    const binary = program(
      cwd,
      'composer',
      `const child = require('child_process').spawn(process.execPath, ['-e', ${JSON.stringify(child)}], { stdio: 'inherit' });
       if (${leavesChild}) child.unref();`,
    );
    const connected = once(server, 'connection').then(([socket]) => socket.resume());
    const childEnded = connected
      .then((socket) => once(socket, 'close'))
      .finally(() => server.close());
    return { composer: new Composer({ cwd, binary }), binary, connected, childEnded };
  }

  test('lines arrive while it runs, and an abort ends its children', async () => {
    const { composer, childEnded } = await busyComposer();
    const controller = new AbortController();
    const run = composer.installStreaming({ signal: controller.signal });
    const lines = [];
    const reading = (async () => {
      for await (const line of run) {
        lines.push(line);
        controller.abort();
      }
    })();
    await expect(reading).rejects.toThrow(ComposerStoppedError);
    await expect(run.result).rejects.toMatchObject({
      reason: 'abort',
      result: { stdout: 'working\n' },
    });
    expect(lines).toEqual([{ text: 'working', source: 'stdout', timestamp: expect.any(Number) }]);
    await childEnded;
  });

  test('a timeout ends it, even one that passes before it has started', async () => {
    const run = composerRunning('setTimeout(() => {}, 300000)').run(['install'], { timeout: 1 });
    await expect(run).rejects.toMatchObject({ reason: 'timeout', result: { success: false } });
  });

  test('nothing starts when the signal is already aborted', async () => {
    const run = composerRunning('console.log(1)').run([], { signal: AbortSignal.abort() });
    await expect(run).rejects.toMatchObject({ reason: 'abort', result: { output: '' } });
  });

  test('a background process does not hold the result back', async () => {
    const { composer, connected } = await busyComposer({ leavesChild: true });
    expect((await composer.run([])).success).toBe(true);
    (await connected).destroy();
  });

  test.each(['SIGINT', 'SIGKILL'])('its children end when the caller gets %s', async (signal) => {
    const { binary, connected, childEnded } = await busyComposer();
    const compiled = (file) =>
      transformFileSync(`src/${file}.ts`, { jsc: { target: 'es2022' } }).code;
    const cwd = temporaryFolder({
      'package.json': { type: 'module' },
      'process-tree.js': compiled('process-tree'),
      'composer/supervisor.js': compiled('composer/supervisor'),
      'composer/supervisor-process.mjs': fs.readFileSync('src/composer/supervisor-process.mjs'),
      'main.js': `import { supervise } from './composer/supervisor.js';
        await supervise({ command: [process.argv[2]], cwd: '.', env: {}, signal: new AbortController().signal, onOutput() {} });`,
    });
    fs.symlinkSync(path.resolve('node_modules'), path.join(cwd, 'node_modules'));
    const caller = spawn(process.execPath, ['main.js', binary], { cwd, stdio: 'ignore' });
    await connected;
    const exited = once(caller, 'exit');
    caller.kill(signal);
    expect(await exited).toEqual([null, signal]);
    await expect(childEnded).resolves.toBeDefined();
  });
});

describePosix('finding Composer', () => {
  test('tries the given path, the home, PATH and the working directory in turn', () => {
    const cwd = temporaryFolder({ 'home/composer.phar': '', 'composer.phar': '' });
    const [given, inHome, onPath, php] = ['given', 'home/composer', 'bin/composer', 'bin/php'].map(
      (name) => program(cwd, name),
    );
    const search = { cwd, env: { COMPOSER_HOME: `${cwd}/home`, PATH: `${cwd}/bin` } };
    expect(locateComposer({ ...search, binary: './given' })).toEqual([given]);
    for (const command of [
      [inHome],
      [php, `${inHome}.phar`],
      [onPath],
      [php, `${cwd}/composer.phar`],
    ]) {
      expect(locateComposer(search)).toEqual(command);
      fs.rmSync(command.at(-1));
    }
    expect(() => locateComposer(search)).toThrow(/not found.*getcomposer\.org.*setup-php/);
  });

  test('runs a PHP file that is not executable through php, and says when that is missing', () => {
    const cwd = temporaryFolder({ tool: '#!/usr/bin/env php\n<?php' });
    const search = { cwd, binary: 'tool', env: { PATH: cwd } };
    expect(() => locateComposer(search)).toThrow(/needs php/);
    const php = program(cwd, 'php');
    expect(locateComposer(search)).toEqual([php, `${cwd}/tool`]);
  });

  test('a wrong path is an error, not a reason to run another Composer', async () => {
    const cwd = temporaryFolder();
    program(cwd, 'composer');
    const composer = new Composer({ cwd, binary: 'typo', env: { PATH: cwd } });
    await expect(composer.validate()).rejects.toThrow(ComposerNotFoundError);
    await expect(composer.stream([])[Symbol.asyncIterator]().next()).rejects.toThrow(/"typo"/);
  });
});
