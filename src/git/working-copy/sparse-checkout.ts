import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { UserError } from '../../errors.js';
import { readFileIfPresent } from '../../files.js';
import { isOutside, relativePath } from '../../paths.js';
import { gitEnvironment, withSafeDirectory, type Environment } from '../process/environment.js';

/** Whether the clone has a sparse-checkout file. Read from disk, so that most runs start no git for it. */
function mayBeSparse(root: string): boolean {
  const link = readFileIfPresent(path.join(root, '.git'));
  const directory = /^gitdir: (.*)/.exec(Buffer.from(link ?? []).toString())?.[1] ?? '.git';
  return fs.existsSync(path.resolve(root, directory, 'info/sparse-checkout'));
}

/** Gives a function that reads a file from disk or, where a sparse checkout leaves it out, from HEAD. */
export function sparseReader(
  root: string,
  inherited: Environment,
): (file: string) => Uint8Array | undefined {
  const git = (...args: string[]): Buffer => {
    const env = withSafeDirectory(gitEnvironment(inherited, false), root);
    const { status, stdout, stderr } = spawnSync('git', args, {
      cwd: root,
      env,
      windowsHide: true,
    });
    if (status === 0) return stdout;
    throw new UserError(
      `${args.at(-1)} is not in this sparse checkout, and git cannot read it. Add it to the checkout. ${String(stderr ?? '').trim()}`,
    );
  };
  return (file) => {
    const onDisk = readFileIfPresent(file);
    const relative = relativePath(root, file);
    if (onDisk || isOutside(relative) || !mayBeSparse(root)) return onDisk;
    if (git('ls-tree', 'HEAD', '--', relative).length === 0) return undefined;
    return git('cat-file', 'blob', `HEAD:${relative}`);
  };
}
