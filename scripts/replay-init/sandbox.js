import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const CLI = fileURLToPath(new URL('../../dist/cli/index.js', import.meta.url));
const ELSEWHERE = ['https://', 'http://', 'ssh://', 'git://', 'git@'];

/** A working copy, and a folder of bare repositories that stands for every host. */
export class Sandbox {
  root = fs.mkdtempSync(path.join(os.tmpdir(), 'replay-init-'));
  work = path.join(this.root, 'work');
  hosted = path.join(this.root, 'hosted');
  env = {
    PATH: process.env.PATH,
    HOME: this.root,
    GIT_CONFIG_NOSYSTEM: '1',
    GIT_ALLOW_PROTOCOL: 'file',
  };

  constructor() {
    const redirect = (folder, starts) =>
      [`[url "${pathToFileURL(folder)}/"]`, ...starts.map((each) => `insteadOf = ${each}`)].join(
        '\n',
      );
    const config = [
      '[user]\nname = Replay\nemail = replay@example.com\n[gc]\nauto = 0\n[receive]\nautogc = false',
      redirect(this.hosted, ['https://github.com/', 'git@github.com:']),
      redirect(path.join(this.root, 'elsewhere'), ELSEWHERE),
    ];
    fs.writeFileSync(path.join(this.root, '.gitconfig'), `${config.join('\n')}\n`);
    fs.mkdirSync(this.work);
  }

  gitIn(cwd, args, input) {
    const options = { cwd, input, env: this.env, maxBuffer: 2 ** 29, stdio: 'pipe' };
    return execFileSync('git', args, options).toString().trimEnd();
  }

  git(...args) {
    return this.gitIn(this.work, args);
  }

  lines(...args) {
    return this.git(...args)
      .split('\n')
      .filter(Boolean);
  }

  cli(...args) {
    const options = { cwd: this.work, env: this.env, maxBuffer: 2 ** 29, encoding: 'utf8' };
    return spawnSync(process.execPath, [CLI, ...args], options);
  }

  read(file) {
    return fs.readFileSync(path.join(this.work, file), 'utf8');
  }

  /** Lets a repository read the objects of another, which is never written to. */
  borrow(gitDirectory, source) {
    const objects = this.gitIn(source, [
      'rev-parse',
      '--path-format=absolute',
      '--git-path',
      'objects',
    ]);
    fs.appendFileSync(path.join(gitDirectory, 'objects/info/alternates'), `${objects}\n`);
  }

  /** Makes `owner/name` an empty repository, and returns its folder. */
  host(name) {
    if (!/^[\w-]+\/[\w.-]+$/.test(name)) return undefined;
    const folder = path.join(this.hosted, `${name}.git`);
    fs.rmSync(folder, { recursive: true, force: true });
    this.git('init', '--quiet', '--bare', '--template=', folder);
    return folder;
  }

  remove() {
    fs.rmSync(this.root, { recursive: true, force: true });
  }
}
