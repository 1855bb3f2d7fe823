import fs from 'node:fs';
import path from 'node:path';
import { readFileIfPresent } from '../../files.js';
import { gitEnvironment, type Environment } from '../process/environment.js';

export function isShallow(root: string): boolean {
  return fs.existsSync(path.join(root, '.git/shallow'));
}

async function askGit(root: string, env: Environment, ...flags: string[]): Promise<string[]> {
  const { Git } = await import('../process/git.js');
  const args = ['for-each-ref', '--format=%(refname:strip=2)', ...flags, 'refs/tags'];
  const { stdout } = await new Git(root, gitEnvironment(env, false)).attempt(args);
  return stdout.toString().split('\n');
}

/** The names of a working copy's tags. They are read from disk where git keeps them as plain files. */
export async function localTags(root: string, env: Environment): Promise<string[]> {
  if (!fs.existsSync(path.join(root, '.git'))) return [];
  const folder = path.join(root, '.git/refs/tags');
  if (!fs.existsSync(folder) || fs.existsSync(path.join(root, '.git/reftable')))
    return askGit(root, env);
  const loose = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' });
  const packed = Buffer.from(readFileIfPresent(path.join(root, '.git/packed-refs')) ?? []);
  return [
    ...loose.map((name) => name.replaceAll(path.sep, '/')),
    ...(packed.toString().match(/(?<= refs\/tags\/).+/g) ?? []),
  ];
}

/** The names of the tags in the history of HEAD. */
export function mergedTags(folder: string, env: Environment): Promise<string[]> {
  return askGit(folder, env, '--merged=HEAD');
}
