// Releases examples/monorepo into temporary local repositories, and shows what arrived.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const project = fileURLToPath(new URL('..', import.meta.url));
const sandbox = fs.realpathSync.native(
  fs.mkdtempSync(path.join(os.tmpdir(), 'composer-release-demo-')),
);
const work = path.join(sandbox, 'work');
const repositories = ['monorepo', 'core', 'http'];
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(GIT|GITHUB|SPLIT|SIGNING|PACKAGIST)_/.test(name),
);
const env = {
  ...Object.fromEntries(inherited),
  GIT_CONFIG_GLOBAL: path.join(sandbox, 'gitconfig'),
  GIT_CONFIG_NOSYSTEM: '1',
};
const git = (cwd, ...args) => execFileSync('git', args, { cwd, env, encoding: 'utf8' });
const bare = (name) => path.join(sandbox, 'acme', `${name}.git`);

try {
  git(sandbox, 'config', '--global', 'user.name', 'Demo');
  git(sandbox, 'config', '--global', 'user.email', 'demo@example.com');
  git(
    sandbox,
    'config',
    '--global',
    `url.${sandbox.replaceAll('\\', '/')}/.insteadOf`,
    'https://github.com/',
  );
  for (const name of repositories) git(sandbox, 'init', '-q', '--bare', '-b', 'main', bare(name));
  fs.cpSync(path.join(project, 'examples/monorepo'), work, { recursive: true });
  git(work, 'init', '-q', '-b', 'main');
  git(work, 'add', '.');
  git(work, 'commit', '-q', '-m', 'Add two packages');
  git(work, 'remote', 'add', 'origin', 'https://github.com/acme/monorepo.git');
  git(work, 'push', '-q', 'origin', 'main');

  for (const version of ['1.0.0', '2.0.0']) {
    console.log(`\n$ composer-release release --version ${version}`);
    const args = [
      path.join(project, 'dist/cli/index.js'),
      'release',
      '--version',
      version,
      '--yes',
    ];
    execFileSync(process.execPath, args, { cwd: work, env, stdio: 'inherit' });
  }
  for (const name of repositories) {
    const files = git(bare(name), 'ls-tree', '--name-only', 'main').trim().split('\n');
    console.log(`\nacme/${name}: ${files.join(', ')}`);
    console.log(git(bare(name), 'log', '--format=  %h%d %s', 'main').trimEnd());
  }
} finally {
  // Windows keeps a folder locked for a moment after the last process in it has ended.
  fs.rmSync(sandbox, { recursive: true, force: true, maxRetries: 5 });
}
