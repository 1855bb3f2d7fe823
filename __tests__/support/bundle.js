import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { LoadedBundle } from './loaded-bundle.js';
import { temporaryFolder, writeFiles } from './temporary.js';

export const PROJECT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = path.join(PROJECT, 'dist/cli/index.js');
const ACTION = path.join(PROJECT, 'dist/action/index.js');
/** CI sets this to run the bundles on another Node than the tests' own. */
export const NODE = process.env.BUNDLE_NODE ?? process.execPath;

const unchecked = new Set();
afterEach(() => {
  const logs = [...unchecked].map(({ log }) => log);
  unchecked.clear();
  if (logs.length > 0)
    throw new Error(`A run failed, and its exit code was not checked:\n${logs[0]}`);
});

/** Makes the test fail if the run did, unless the test looks at its `code`. */
function mustSucceed({ code, stdout, stderr }) {
  const run = { stdout, stderr, log: stdout + stderr };
  if (code !== 0) unchecked.add(run);
  const get = () => {
    unchecked.delete(run);
    return code;
  };
  return Object.defineProperty(run, 'code', { get, enumerable: true });
}

/** Always asynchronous, since the loopback servers live in the test's own process. */
export function start(program, args, { cwd, env }) {
  const child = spawn(program, args, {
    cwd,
    env,
    detached: true,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const run = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (run.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (run.stderr += text));
  const done = new Promise((resolve, reject) => {
    child.on('error', reject);
    child.on('close', (code) => resolve(mustSucceed({ ...run, code })));
  });
  return { child, done };
}

const loaded = new Map();
let keepsLoaded = process.env.BUNDLE_NODE === undefined;
afterAll(() => {
  for (const each of [...loaded.values()].flat()) each.end();
});

/** Gives every run of this test file a process of its own, as users do. */
export function useOwnProcesses() {
  keepsLoaded = false;
}

/** A loaded copy of the bundle that is free for a run, unless runs get their own processes. */
function freeCopyOf(bundle) {
  if (!keepsLoaded) return undefined;
  const copies = loaded.get(bundle) ?? [];
  if (copies.every(({ isBusy }) => isBusy))
    loaded.set(bundle, [...copies, new LoadedBundle(bundle)]);
  return loaded.get(bundle).find(({ isBusy }) => !isBusy);
}

export async function runCli(args, options) {
  const copy = freeCopyOf(CLI);
  const run = copy
    ? mustSucceed(await copy.run(args, options))
    : await start(NODE, [CLI, ...args], options).done;
  return Object.assign(run, {
    result: args.includes('--json') ? JSON.parse(run.stdout) : undefined,
  });
}

/** The workflow commands that a runner would obey in this log. */
function workflowCommands(log) {
  const commands = [];
  let resumeToken;
  for (const line of log.split(/\r\n|[\r\n]/)) {
    const [, name, properties = '', data] =
      /^\s*::([\w-]+)(?: (.*?))?::(.*)$/.exec(line) ?? /##\[([\w-]+)(.*?)\](.*)/.exec(line) ?? [];
    if (resumeToken) resumeToken = name === resumeToken ? undefined : resumeToken;
    else if (name === 'stop-commands') resumeToken = data;
    else if (name)
      commands.push({
        name,
        properties,
        text: data.replaceAll('%0A', '\n').replaceAll('%25', '%'),
      });
  }
  return commands;
}

/** Runs the Action to its end. */
export function runAction(inputs, options) {
  return startAction(inputs, options, freeCopyOf(ACTION)).done;
}

/** Starts the Action as a runner does, in a process of its own unless a loaded `copy` is given. */
export function startAction(inputs, { cwd, env, event }, copy) {
  const runner = copy?.folder ?? temporaryFolder();
  writeFiles(runner, { output: '', summary: '', 'event.json': event ?? {} });
  fs.rmSync(path.join(runner, 'temp'), { recursive: true, force: true });
  fs.mkdirSync(path.join(runner, 'temp'));
  const variables = Object.entries(inputs).map(([name, value]) => [
    `INPUT_${name.toUpperCase()}`,
    String(value),
  ]);
  const options = {
    cwd,
    env: {
      GITHUB_ACTIONS: 'true',
      GITHUB_WORKSPACE: cwd,
      GITHUB_EVENT_NAME: 'workflow_dispatch',
      GITHUB_EVENT_PATH: path.join(runner, 'event.json'),
      GITHUB_OUTPUT: path.join(runner, 'output'),
      GITHUB_STEP_SUMMARY: path.join(runner, 'summary'),
      RUNNER_TEMP: path.join(runner, 'temp'),
      ...env,
      ...Object.fromEntries(variables),
    },
  };
  const { child, done } = copy
    ? { done: copy.run([], options).then(mustSucceed) }
    : start(NODE, [ACTION], options);
  const read = (name) => fs.readFileSync(path.join(runner, name), 'utf8');
  const finished = done.then((run) => {
    const pairs = [...read('output').matchAll(/^(.+)<<(.+)\n([^]*?)\n\2$/gm)];
    const outputs = Object.fromEntries(pairs.map(([, name, , value]) => [name, value]));
    const commands = workflowCommands(run.stdout);
    const texts = (kind) =>
      commands
        .filter(({ name }) => name === kind)
        .map(({ text }) => text)
        .join('\n');
    return Object.assign(run, {
      outputs,
      commands,
      result: outputs.result && JSON.parse(outputs.result),
      summary: read('summary'),
      errors: texts('error'),
      warnings: texts('warning'),
      notices: texts('notice'),
      leftovers: fs.readdirSync(path.join(runner, 'temp')),
    });
  });
  return { child, done: finished };
}

expect.extend({
  toSucceed(run) {
    return { pass: run.code === 0, message: () => `The exit code was ${run.code}:\n${run.log}` };
  },
  /** A refusal: exit code 1, a message that matches, and no stack trace. */
  toFailWith(run, pattern) {
    const message = run.errors ?? run.stderr;
    const matches = typeof pattern === 'string' ? message.includes(pattern) : pattern.test(message);
    return {
      pass: run.code === 1 && matches && !/\n\s+at .*:\d+|Unexpected failure/.test(run.log),
      message: () =>
        `Expected a refusal matching ${pattern}. The exit code was ${run.code}:\n${run.log}`,
    };
  },
});
