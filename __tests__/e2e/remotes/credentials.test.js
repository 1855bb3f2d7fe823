import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { serveAsGitHub, startGitServer } from '../../support/git-server.js';
import { newSshKey, startSshServer } from '../../support/ssh-server.js';
import { temporaryFolder } from '../../support/temporary.js';
import { describeWith, findTool } from '../../support/tools.js';
import { monorepo } from '../../support/world.js';

const TOKEN = 'ghs_workflow.token-1';
const SPLIT_TOKEN = 'github_pat_for_mirrors';
const GRANTS = { [TOKEN]: ['acme/monorepo'], [SPLIT_TOKEN]: ['acme/core', 'acme/http'] };
const RELEASE = { version: '2.0.0', 'github-release': false, token: TOKEN };
const basic = (token) => btoa(`x-access-token:${token}`);

function tokensByRepository({ requests }) {
  const seen = {};
  for (const { repository, tokens } of requests)
    seen[repository] = [...new Set([...(seen[repository] ?? []), ...tokens])];
  return seen;
}

/** Records the arguments of every git that the bundle starts. */
function spyOnGit() {
  const folder = temporaryFolder();
  fs.writeFileSync(
    path.join(folder, 'git'),
    `#!/bin/sh\necho "$@" >> "${folder}/log"\nexec "${findTool('git')}" "$@"\n`,
    { mode: 0o755 },
  );
  return {
    PATH: `${folder}${path.delimiter}${process.env.PATH}`,
    read: () => fs.readFileSync(path.join(folder, 'log'), 'utf8'),
  };
}

describe('over HTTP', () => {
  const header = `AUTHORIZATION: basic ${basic('left-by-checkout')}`;
  const LAYOUTS = {
    'in the config': (repo, key) => repo.git('config', key, header),
    'in an included file': (repo, key) => {
      const file = path.join(temporaryFolder(), 'credentials.config');
      repo.git('config', '--file', file, key, header);
      repo.git('config', `includeIf.gitdir:${repo.path}/.git.path`, file);
    },
    nowhere: () => undefined,
  };

  test.each(Object.entries(LAYOUTS))(
    "each remote gets its own token with checkout's header %s",
    async (_, persist) => {
      const { world, core } = monorepo({}, { tag: 'v1.0.0' });
      const server = await serveAsGitHub(world, GRANTS);
      const repo = world.checkout();
      persist(repo, `http.${server.url}/.extraheader`);
      const config = repo.git('config', '--local', '--list');
      const spy = spyOnGit();
      const run = await world.action(
        { ...RELEASE, 'split-token': `${SPLIT_TOKEN}\n` },
        { repo, env: { PATH: spy.PATH } },
      );

      expect(run).toSucceed();
      expect(core.tags()).toEqual(['v2.0.0']);
      expect(tokensByRepository(server)).toEqual({
        'acme/monorepo': [TOKEN],
        'acme/core': [SPLIT_TOKEN],
        'acme/http': [SPLIT_TOKEN],
      });
      expect(repo.git('config', '--local', '--list')).toBe(config);
      const secrets = [TOKEN, SPLIT_TOKEN].flatMap((token) => [token, basic(token)]);
      const visible = [
        run.log.replace(/^::add-mask::.*/gm, ''),
        run.summary,
        run.outputs.result,
        spy.read(),
      ].join();
      expect(secrets.filter((secret) => visible.includes(secret))).toEqual([]);
      expect(
        run.commands
          .filter(({ name }) => name === 'add-mask')
          .map(({ text }) => text)
          .sort(),
      ).toEqual(secrets.sort());
    },
  );

  test('another host never gets token, only what was given for it', async () => {
    const { world } = monorepo();
    await serveAsGitHub(world, GRANTS);
    const other = await startGitServer(world, GRANTS);
    const inputs = { ...RELEASE, 'split-targets': `packages/core => ${other.url}/acme/core.git` };
    expect(await world.action(inputs)).toFailWith(/needs a credential.*Set split-token/);
    expect(tokensByRepository(other)).toEqual({ 'acme/core': [] });

    const run = await world.action({
      ...inputs,
      'split-targets': inputs['split-targets'].replace('//', `//me:${SPLIT_TOKEN}@`),
    });
    expect(run).toSucceed();
    expect(run.log.replace(/^::add-mask::.*/gm, '') + run.outputs.result).not.toContain(
      SPLIT_TOKEN,
    );
  });

  test('an SSH-style address of the GitHub server uses the token when there is no key', async () => {
    const { world, core } = monorepo();
    await serveAsGitHub(world, GRANTS);
    const repo = world.checkout();
    repo.git('remote', 'set-url', 'origin', 'git@127.0.0.1:acme/monorepo.git');
    const args = [
      'release',
      '--version=2.0.0',
      '--no-github-release',
      '--split-targets',
      'packages/core => git@127.0.0.1:acme/core.git',
    ];
    expect(
      await world.cli(repo, args, { GITHUB_TOKEN: TOKEN, SPLIT_TOKEN, GIT_SSH: 'false' }),
    ).toSucceed();
    expect(core.tags()).toEqual(['v2.0.0']);
  });

  test("without a token the CLI uses the user's own credentials, also conditionally included ones", async () => {
    const { world, core } = monorepo();
    await serveAsGitHub(world, { mine: ['acme/monorepo', 'acme/core', 'acme/http'] });
    const repo = world.checkout();
    const file = path.join(temporaryFolder(), 'work.config');
    repo.git(
      'config',
      '--file',
      file,
      'credential.helper',
      '!echo username=me; echo password=mine; :',
    );
    repo.git('config', '--global', `includeIf.gitdir:${repo.path}/.path`, file);
    expect(await world.cli(repo, ['release', '--version', '2.0.0'])).toSucceed();
    expect(core.tags()).toEqual(['v2.0.0']);
  });

  test('every refusal is reported at once, with its remedy, and none is retried', async () => {
    const { world, origin } = monorepo({ 'docs/a.md': '' });
    const server = await serveAsGitHub(world, {
      ...GRANTS,
      [TOKEN]: ['acme/monorepo', 'acme/docs'],
      'read-only': [],
    });
    const before = origin.refs();
    const run = await world.action({
      ...RELEASE,
      'split-targets': 'packages/* => acme/{dir}\ndocs => acme/docs',
    });
    expect(run).toFailWith(
      /acme\/core does not let .* GITHUB_TOKEN covers only its own repository: set split-token/,
    );
    expect(run.errors).toMatch(/acme\/http does not let[^]*acme\/docs does not exist/);
    const toDocs = server.requests.filter(({ repository }) => repository === 'acme/docs');
    expect(toDocs.map(({ isFromGit }) => isFromGit)).toEqual([false, true]);

    const wrong = await world.action({ ...RELEASE, token: 'expired', 'split-token': 'mistyped' });
    expect(wrong).toFailWith(
      /origin .* does not accept the credential in token[^]*acme\/core does not accept the credential in split-token/,
    );
    expect(
      await world.action({ ...RELEASE, token: 'read-only', 'split-token': SPLIT_TOKEN }),
    ).toFailWith('permissions: contents: write');
    expect(origin.refs()).toBe(before);
  });
});

test.each([
  [
    'GH006: Protected branch update failed for refs/heads/main.',
    /protects the branch. Use "publish: pull-request"/,
  ],
  ['GH013: Repository rule violations found for refs/tags/v2.0.0.', /has a tag rule .* Set token/],
  [
    'refusing to allow a GitHub App to create or update workflow x without workflows permission',
    /Workflows: write/,
  ],
  ['Commits need a ticket number', /declined the push[^]*Commits need a ticket number/],
])('the refusal "%s" is explained, and changes nothing', async (message, explanation) => {
  const { world, origin, core } = monorepo();
  origin.hook('pre-receive', `echo "error: ${message}" >&2; exit 1`);
  const repo = world.checkout();
  const before = [repo.refs(), origin.refs()];
  expect(await world.action({ version: '2.0.0' }, { repo })).toFailWith(explanation);
  expect([repo.refs(), origin.refs(), repo.status(), core.refs()]).toEqual([...before, '', '']);
});

test('a checkout that belongs to another user works, and its hooks do not run', async () => {
  const { world, origin } = monorepo();
  const repo = world.checkout();
  for (const hook of ['pre-push', 'reference-transaction'])
    world.repo(path.join(repo.path, '.git')).hook(hook, 'exit 1');
  const env = { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' };
  expect(() => repo.gitWith({ env }, 'status')).toThrow(/dubious ownership/);
  const server = await serveAsGitHub(world, GRANTS);
  repo.git('remote', 'set-url', 'origin', `${server.url}/acme/monorepo`);
  const run = await world.action({ ...RELEASE, 'split-token': SPLIT_TOKEN }, { repo, env });
  expect([run.code, run.warnings, origin.tags()]).toEqual([0, '', ['v2.0.0']]);
});

describeWith('sshd', 'over SSH', () => {
  test('owner/name is reached with the key that was given for it, and the others with the token', async () => {
    const { world, dev, core, http } = monorepo();
    const key = newSshKey();
    const ssh = await startSshServer(world, [[key, 'acme/core']]);
    const server = await serveAsGitHub(world, GRANTS);
    dev.git('config', '--global', `url.${ssh.url}/.insteadOf`, 'git@127.0.0.1:');
    const secrets = { 'split-token': SPLIT_TOKEN, 'split-ssh-keys': `acme/core\n${key.private}` };
    expect(
      await world.action({ ...RELEASE, ...secrets, 'ssh-known-hosts': ssh.knownHost }),
    ).toSucceed();
    expect([core.tags(), http.tags()]).toEqual([['v2.0.0'], ['v2.0.0']]);
    expect(tokensByRepository(server)).toEqual({
      'acme/monorepo': [TOKEN],
      'acme/http': [SPLIT_TOKEN],
    });
  });

  test('each mirror gets its labelled key, however it was pasted, from a verified host only', async () => {
    const { world, core, http } = monorepo();
    const [coreKey, httpKey] = [newSshKey(), newSshKey()];
    const server = await startSshServer(world, [
      [coreKey, 'acme/core'],
      [httpKey, 'acme/http'],
    ]);
    const inputs = {
      version: '2.0.0',
      'split-targets': `packages/* => ${server.url}/acme/{dir}.git`,
      'split-ssh-keys': `acme/core\n${coreKey.private}\nacme/http:\n${httpKey.private}`
        .trim()
        .replaceAll('\n', '\r\n'),
      'ssh-known-hosts': server.knownHost,
    };
    expect(await world.action({ ...inputs, 'ssh-known-hosts': '' })).toFailWith(
      /host key that is unknown.*ssh-known-hosts/,
    );
    expect(await world.action({ ...inputs, 'split-ssh-keys': coreKey.private })).toFailWith(
      /acme\/http.git does not let the credential in split-ssh-keys push/,
    );
    const run = await world.action(inputs);
    expect(run).toSucceed();
    expect([core.tags(), http.tags(), run.leftovers]).toEqual([['v2.0.0'], ['v2.0.0'], []]);
  });
});

describeWith('ssh-keygen', 'an SSH signing key', () => {
  test('signs the release commit and every tag, and a signed release can be resumed', async () => {
    const { world, origin, core } = monorepo();
    const key = newSshKey();
    const inputs = { version: '2.0.0', 'signing-key': key.private };
    expect(
      await world.action({ ...inputs, 'signing-key': newSshKey('a passphrase').private }),
    ).toFailWith('without a passphrase');
    expect(await world.action(inputs)).toSucceed();
    const signers = path.join(
      temporaryFolder({ signers: `test@example.com ${key.public}\n` }),
      'signers',
    );
    const verify =
      (repo, ...args) =>
      () =>
        repo.git('-c', `gpg.ssh.allowedSignersFile=${signers}`, ...args);
    expect(verify(origin, 'verify-commit', 'main')).not.toThrow();
    expect(verify(origin, 'verify-tag', 'v2.0.0')).not.toThrow();
    expect(verify(core, 'verify-tag', 'v2.0.0')).not.toThrow();
    expect((await world.action({ bump: 'patch' })).notices).toContain(
      'Nothing is new since v2.0.0',
    );
  });
});

describeWith('gpg', 'a GPG signing key', () => {
  test("signs in its owner's name, given the right passphrase", async () => {
    const { world, origin, core } = monorepo();
    const env = { ...world.env, GNUPGHOME: temporaryFolder() };
    const gpg = (...args) =>
      execFileSync(
        'gpg',
        ['--batch', '--pinentry-mode=loopback', '--passphrase=open sesame', ...args],
        { env, encoding: 'utf8', stdio: 'pipe' },
      );
    try {
      gpg('--quick-generate-key', 'Signer <signer@example.com>', 'ed25519', 'sign');
      const inputs = { version: '2.0.0', 'signing-key': gpg('--armor', '--export-secret-keys') };
      expect(await world.action({ ...inputs, 'signing-passphrase': 'mistyped' })).toFailWith(
        'signing-passphrase',
      );
      expect(await world.action({ ...inputs, 'signing-passphrase': 'open sesame' })).toSucceed();
      expect(origin.gitWith({ env }, 'log', '-1', '--format=%G? %ce')).toBe('G signer@example.com');
      expect(() => core.gitWith({ env }, 'verify-tag', 'v2.0.0')).not.toThrow();
    } finally {
      execFileSync('gpgconf', ['--kill', 'all'], { env });
    }
  });
});
