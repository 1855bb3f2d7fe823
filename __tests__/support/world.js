import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { runAction, runCli, startAction } from './bundle.js';
import { serveAsGitHub } from './git-server.js';
import { temporaryFolder, writeFiles } from './temporary.js';

export function manifest(name, fields = {}) {
  return { name, description: 'A package', license: 'MIT', ...fields };
}

/** Two packages, of which `http` needs `core`, and the config that mirrors both. */
export const MONOREPO = {
  'composer.json': manifest('acme/monorepo'),
  'composer-release.json': { 'split-targets': ['packages/* => acme/{dir}'] },
  'packages/core/composer.json': manifest('acme/core'),
  'packages/core/src/Core.php': '<?php // core\n',
  'packages/http/composer.json': manifest('acme/http', { require: { 'acme/core': '^1.0' } }),
};

/** What `git init` does, without the process: the suite needs a thousand repositories. */
function initialize(gitDirectory, config) {
  writeFiles(gitDirectory, { HEAD: 'ref: refs/heads/main\n', config });
  for (const folder of ['objects', 'refs'])
    fs.mkdirSync(path.join(gitDirectory, folder), { recursive: true });
}

class Repo {
  constructor(world, folder) {
    this.world = world;
    this.path = folder;
  }

  git(...args) {
    return this.gitWith({}, ...args);
  }

  gitWith({ input, env }, ...args) {
    const options = {
      cwd: this.path,
      env: { ...this.world.env, ...env },
      input,
      encoding: 'utf8',
      stdio: 'pipe',
    };
    return execFileSync('git', args, options).replace(/\n$/, '');
  }

  id(revision = 'main') {
    return this.git('rev-parse', revision);
  }

  tree(revision = 'main', folder = '') {
    return this.id(`${revision}:${folder}`);
  }

  show(revision, file) {
    return `${this.git('show', `${revision}:${file}`)}\n`;
  }

  json(revision, file) {
    return JSON.parse(this.show(revision, file));
  }

  tags() {
    return this.git('tag').split('\n').filter(Boolean);
  }

  subjects(revision = 'main') {
    return this.git('log', '--format=%s', revision).split('\n');
  }

  refs() {
    return this.git('for-each-ref', '--format=%(refname) %(objectname)');
  }

  status() {
    return this.git('status', '--porcelain', '--untracked-files=all');
  }

  write(files) {
    writeFiles(this.path, files);
  }

  commit(message, files = {}) {
    this.write(files);
    this.git('add', '--all');
    this.git('commit', '--quiet', '--allow-empty', '--message', message);
    return this.id('HEAD');
  }

  /** Commits on top of whatever origin has by now, and pushes. */
  land(message, files) {
    this.pull();
    const commit = this.commit(message, files);
    this.push();
    return commit;
  }

  pull() {
    this.git(
      'pull',
      '--quiet',
      '--ff-only',
      '--tags',
      'origin',
      this.git('branch', '--show-current'),
    );
  }

  push() {
    this.git('push', '--quiet', '--tags', 'origin', 'HEAD');
  }

  hook(name, script) {
    this.write({ [`hooks/${name}`]: `#!/bin/sh\n${script}\n` });
    fs.chmodSync(path.join(this.path, 'hooks', name), 0o755);
  }
}

/** A machine of its own: a home folder, and bare repositories that stand for github.com. */
export class World {
  root = temporaryFolder();
  hosted = path.join(this.root, 'hosted');
  /** Where checkouts find origin, and further variables for the bundle. Servers change both. */
  serverUrl = 'https://github.com';
  variables = {};
  #folders = 0;

  constructor() {
    const home = path.join(this.root, 'home');
    this.env = {
      PATH: process.env.PATH,
      HOME: home,
      TMPDIR: path.dirname(this.root),
      GIT_CONFIG_NOSYSTEM: '1',
    };
    const redirect = `[url "${pathToFileURL(this.hosted)}/"]\ninsteadOf = https://github.com/\ninsteadOf = git@github.com:\n`;
    const quiet = '[maintenance]\nauto = false\n[receive]\nautogc = false\n';
    const user = '[user]\nname = Test\nemail = test@example.com\n';
    writeFiles(home, { '.gitconfig': `${user}[init]\ndefaultBranch = main\n${quiet}${redirect}` });
  }

  repo(folder = `folder-${this.#folders++}`) {
    const absolute = path.resolve(this.root, folder);
    fs.mkdirSync(absolute, { recursive: true });
    return new Repo(this, absolute);
  }

  bare(name) {
    const repo = this.repo(path.join(this.hosted, `${name}.git`));
    initialize(repo.path, '[core]\nbare = true\n[uploadpack]\nallowFilter = true\n');
    return repo;
  }

  workingCopy(folder, url) {
    const repo = this.repo(folder);
    initialize(
      path.join(repo.path, '.git'),
      `[remote "origin"]\nurl = ${url}\nfetch = +refs/heads/*:refs/remotes/origin/*\n`,
    );
    return repo;
  }

  /** A hosted repository with one commit, and a maintainer's clone of it. */
  project(files, { name = 'acme/monorepo', folder, tag } = {}) {
    const origin = this.bare(name);
    const dev = this.workingCopy(folder, `https://github.com/${name}.git`);
    dev.commit('Start', files);
    if (tag) {
      dev.git('tag', tag);
      dev.commit('Work');
    }
    dev.push();
    return { origin, dev };
  }

  clone(bare) {
    const repo = this.repo();
    repo.git('clone', '--quiet', bare.path, '.');
    return repo;
  }

  /** As actions/checkout leaves it: one commit deep, and without tags. */
  checkout({ name = 'acme/monorepo', branch = 'main', commit, tag, folder, flags = [] } = {}) {
    const repo = this.workingCopy(folder, `https://github.com/${name}`);
    const local = tag ? `refs/tags/${tag}` : `refs/remotes/origin/${branch}`;
    const source = commit ?? (tag ? local : `refs/heads/${branch}`);

    repo.git(
      'fetch',
      '--quiet',
      '--no-tags',
      '--depth=1',
      ...flags,
      'origin',
      `+${source}:${local}`,
    );
    repo.git('checkout', '--quiet', ...(tag ? [] : ['-B', branch]), local);
    if (this.serverUrl !== 'https://github.com')
      repo.git('remote', 'set-url', 'origin', `${this.serverUrl}/${name}`);
    return repo;
  }

  #forRunner({ repo = this.checkout(), env, event } = {}) {
    return { cwd: repo.path, env: { ...this.env, ...this.variables, ...env }, event };
  }

  /** Starts a process that the test can signal. */
  startAction(inputs, options) {
    return startAction(inputs, this.#forRunner(options));
  }

  action(inputs, options) {
    return runAction(inputs, this.#forRunner(options));
  }

  cli(repo, args, env) {
    return runCli(args, { cwd: repo.path, env: { ...this.env, ...this.variables, ...env } });
  }
}

/** The example monorepo with empty mirrors. */
export function monorepo(files = {}, options = {}) {
  const world = new World();
  const project = world.project({ ...MONOREPO, ...files }, options);
  return { world, ...project, core: world.bare('acme/core'), http: world.bare('acme/http') };
}

/** The same behind a server, so that origin and the mirrors are reached over HTTP. */
export async function servedMonorepo(files, options) {
  const project = monorepo(files, options);
  return { ...project, server: await serveAsGitHub(project.world) };
}

export function singlePackage(files = {}, options = { tag: 'v1.2.3' }) {
  const world = new World();
  return { world, ...world.project({ 'composer.json': manifest('acme/lib'), ...files }, options) };
}
