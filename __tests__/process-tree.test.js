import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { killTree } from '../src/process-tree.js';

const IDLE = 'console.log("ready"); setTimeout(() => {}, 300000)';

async function endOf(script, options) {
  const child = spawn(process.execPath, ['-e', script], options);
  await once(child.stdout, 'data');
  killTree(child.pid);
  // "close" comes only when every process that holds the pipe has ended.
  const [code] = await once(child, 'close');
  return { code, pid: child.pid };
}

test('ends a detached process and its children', async () => {
  const parent = `require('child_process').spawn(process.execPath, ['-e', '${IDLE}'], { stdio: 'inherit' })`;
  expect((await endOf(parent, { detached: true })).code).not.toBe(0);
});

test('ends a process that leads no group, and accepts one that is gone', async () => {
  const { code, pid } = await endOf(IDLE);
  expect(code).not.toBe(0);
  expect(() => killTree(pid)).not.toThrow();
});
