import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort, temporaryFolder, writeFiles } from './temporary.js';
import { findTool } from './tools.js';
import { World } from './world.js';

const PASSWORD = 'made-up-password-1';
const NOBODY = 65534;

/** Repeats an attempt until it gives something, since Gitea does much of its work in the background. */
export async function eventually(attempt) {
  for (let tries = 1; ; tries++) {
    try {
      const found = await attempt();
      if (found) return found;
      throw new Error(`This never came true: ${attempt}`);
    } catch (error) {
      if (tries === 150) throw error;
    }
    await sleep(200);
  }
}

function configOf({ folder, user, port, sshPort }) {
  return `RUN_USER = ${user}
WORK_PATH = ${folder}
[server]
HTTP_ADDR = 127.0.0.1
HTTP_PORT = ${port}
ROOT_URL = http://127.0.0.1:${port}/
OFFLINE_MODE = true
START_SSH_SERVER = true
BUILTIN_SSH_SERVER_USER = git
SSH_LISTEN_HOST = 127.0.0.1
SSH_LISTEN_PORT = ${sshPort}
SSH_PORT = ${sshPort}
[database]
DB_TYPE = sqlite3
SQLITE_JOURNAL_MODE = WAL
[repository]
ENABLE_PUSH_CREATE_ORG = true
[security]
INSTALL_LOCK = true
PASSWORD_HASH_ALGO = pbkdf2_v1
[actions]
ENABLED = false
[cron.update_checker]
ENABLED = false
[log]
LEVEL = Error
`;
}

/** A real Gitea on loopback. `owner` may do everything; `reader` only what a test grants. */
export class Gitea {
  tokens = {};
  #organisations = 0;

  async start() {
    const folder = temporaryFolder();
    const [port, sshPort] = [await freePort(), await freePort()];
    Object.assign(this, { port, sshPort, url: `http://127.0.0.1:${port}` });
    // It refuses to run as root.
    const isRoot = process.getuid() === 0;
    const user = isRoot ? 'nobody' : os.userInfo().username;
    writeFiles(folder, { 'app.ini': configOf({ folder, user, port, sshPort }) });
    if (isRoot) execFileSync('chown', ['-R', `${NOBODY}:${NOBODY}`, folder]);
    const program = fs.realpathSync(findTool('gitea'));
    const options = {
      cwd: folder,
      env: { PATH: process.env.PATH, HOME: folder, USER: user },
      ...(isRoot && { uid: NOBODY, gid: NOBODY }),
    };
    const config = ['--config', path.join(folder, 'app.ini')];
    const run = (...args) => execFileSync(program, [...config, ...args], options);
    run('migrate');
    for (const name of ['owner', 'reader']) {
      const account = [
        '--username',
        name,
        '--password',
        PASSWORD,
        '--email',
        `${name}@example.com`,
      ];
      run('admin', 'user', 'create', ...account, '--must-change-password=false');
    }
    this.process = spawn(program, [...config, 'web'], { ...options, stdio: 'ignore' });
    await eventually(async () => (await fetch(`${this.url}/api/healthz`)).ok);
    this.tokens.setUp = await this.#newToken('owner', 'all');
    for (const name of ['owner', 'reader'])
      this.tokens[name] = await this.#newToken(name, 'write:repository');
  }

  async stop() {
    if (this.process?.kill('SIGKILL')) await once(this.process, 'exit');
  }

  async #newToken(user, scope) {
    const login = `Basic ${btoa(`${user}:${PASSWORD}`)}`;
    const fields = { name: scope, scopes: [scope] };
    return (await this.api('POST', `/users/${user}/tokens`, fields, login)).sha1;
  }

  async api(method, route, body, authorization = `token ${this.tokens.setUp}`) {
    const headers = { authorization, 'content-type': 'application/json' };
    const init = { method, headers, body: JSON.stringify(body) };
    const reply = await fetch(`${this.url}/api/v1${route}`, init);
    const text = await reply.text();
    if (!reply.ok) throw new Error(`${method} ${route} gave ${reply.status}: ${text}`);
    return text && JSON.parse(text);
  }

  /** A project in an organisation of its own, with empty mirrors. `files` gets the organisation's name. */
  async project(files, { mirrors = [], tag } = {}) {
    const owner = `team${++this.#organisations}`;
    await this.api('POST', '/orgs', { username: owner });
    for (const name of ['app', ...mirrors])
      await this.api('POST', `/orgs/${owner}/repos`, { name });
    const project = new GiteaProject(this, owner);
    project.dev.commit('Start', files(owner));
    if (tag) project.dev.git('tag', tag);
    project.dev.push();
    await eventually(async () => !(await project.api('GET', '')).empty);
    return project;
  }
}

class GiteaProject {
  world = new World();

  constructor(gitea, owner) {
    const { world } = this;
    Object.assign(this, { gitea, owner, repository: `${owner}/app` });
    // As Gitea's runner sets them: the first ends in a slash.
    world.variables = { GITHUB_SERVER_URL: `${gitea.url}/`, GITHUB_API_URL: `${gitea.url}/api/v1` };
    this.dev = world.workingCopy(undefined, this.urlOf('app'));
    const login = btoa(`owner:${gitea.tokens.owner}`);
    this.dev.git('config', 'http.extraHeader', `Authorization: Basic ${login}`);
  }

  urlOf(name) {
    return `${this.gitea.url}/${this.owner}/${name}.git`;
  }

  /** Calls the API of one of its repositories: by default the project's own. */
  api(method, route, body, name = 'app') {
    return this.gitea.api(method, `/repos/${this.owner}/${name}${route}`, body);
  }

  tagsOf(name = 'app') {
    const listed = this.dev.git('ls-remote', '--tags', '--refs', this.urlOf(name));
    return listed.match(/(?<=refs\/tags\/).*/g) ?? [];
  }

  /** As actions/checkout leaves it: one commit deep, and detached for anything but a branch. */
  checkout(ref = 'refs/heads/main') {
    const repo = this.world.workingCopy(undefined, this.urlOf('app'));
    repo.git('fetch', '--quiet', '--no-tags', '--depth=1', 'origin', ref);
    const branch = /^refs\/heads\/(.*)/.exec(ref)?.[1];
    repo.git('checkout', '--quiet', ...(branch ? ['-B', branch] : []), 'FETCH_HEAD');
    return repo;
  }

  action(inputs, options = {}) {
    const given = { token: this.gitea.tokens.owner, ...inputs };
    return this.world.action(given, { repo: options.repo ?? this.checkout(), ...options });
  }

  /** Opens a pull request with one commit for each message in `commits`, whose value is its files. */
  async openPullRequest(head, commits, { labels = [], title = Object.keys(commits)[0] } = {}) {
    const { dev } = this;
    dev.pull();
    dev.git('switch', '--quiet', '--create', head);
    for (const [message, files] of Object.entries(commits)) dev.commit(message, files);
    dev.push();
    dev.git('switch', '--quiet', 'main');
    const ids = [];
    for (const name of labels)
      ids.push((await this.api('POST', '/labels', { name, color: '#000000' })).id);
    return eventually(() => this.api('POST', '/pulls', { head, base: 'main', title, labels: ids }));
  }

  async merge({ number }, style = 'merge') {
    await eventually(
      async () => (await this.api('POST', `/pulls/${number}/merge`, { Do: style })) === '',
    );
    await eventually(async () => (await this.api('GET', `/pulls/${number}`)).merged);
  }
}

/** Starts one Gitea for the enclosing suite. */
export function useGitea() {
  const gitea = new Gitea();
  beforeAll(() => gitea.start());
  afterAll(() => gitea.stop());
  return gitea;
}
