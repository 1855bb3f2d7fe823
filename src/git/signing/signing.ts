import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { UserError } from '../../errors.js';
import type { ConfigEntry, Environment } from '../process/environment.js';
import type { Git } from '../process/git.js';
import type { Scratch } from '../process/temporary-folder.js';
import { isEncryptedSshKey, tidyKey } from '../remote/ssh-keys.js';

/** A private keyring that holds one key. */
export interface Keyring {
  program: string;
  /** For GNUPGHOME. */
  home: string;
  fingerprint: string;
  owner: string | undefined;
}

function runGnuPg(program: string, args: string[], env: Environment, input = ''): Promise<string> {
  return new Promise((resolve, reject) => {
    const child = execFile(program, args, { env }, (error, stdout, stderr) => {
      if (!error) return resolve(stdout);
      const cause =
        error.code === 'ENOENT'
          ? `${program} is not installed. Install GnuPG, or use an SSH key.`
          : `${stderr.trim()}\nPaste the output of "gpg --armor --export-secret-keys".`;
      reject(new UserError(`signing-key cannot be used: ${cause}`));
    });
    child.stdin?.on('error', () => undefined).end(input);
  });
}

/**
 * A path as the gpg that printed this `--version` reads it. The one in Git for Windows has POSIX
 * paths, and takes `C:\keys` for a relative one.
 */
export function pathForGpg(file: string, version: string): string {
  if (!/^Home: \//m.test(version) || !/^([a-z]:|\\\\)/i.test(file)) return file;
  return file
    .replace(/^([a-z]):/i, (_, drive: string) => `/${drive.toLowerCase()}`)
    .replaceAll('\\', '/');
}

/** The gpg to use. On Windows it is named in full, since git puts its own first on the PATH. */
async function findGpg(env: Environment): Promise<{ program: string; version: string }> {
  if (process.platform !== 'win32') return { program: 'gpg', version: '' };
  const folders = (env.PATH ?? env.Path ?? '').split(path.delimiter).filter(Boolean);
  const files = folders.map((folder) => path.join(folder, 'gpg.exe'));
  const program = files.find((file) => fs.existsSync(file)) ?? 'gpg';
  const version = await runGnuPg(program, ['--version'], { ...env, GNUPGHOME: undefined });
  return { program, version };
}

async function importGpgKey(
  key: string,
  passphrase: string | undefined,
  env: Environment,
  scratch: Scratch,
): Promise<Keyring> {
  const { program, version } = await findGpg(env);
  const folder = scratch.newPath();
  const home = pathForGpg(folder, version);
  const gpgEnv = { ...env, GNUPGHOME: home };
  const passphraseFile = pathForGpg(scratch.newKeyFile(passphrase ?? ''), version);
  const stopAgent = (): Promise<string> =>
    runGnuPg(path.join(path.dirname(program), 'gpgconf'), ['--kill', 'all'], gpgEnv);
  const write = async (): Promise<void> => {
    fs.mkdirSync(folder, { mode: 0o700 });
    fs.writeFileSync(
      path.join(folder, 'gpg.conf'),
      `batch\npinentry-mode loopback\npassphrase-file ${passphraseFile}\n`,
    );
    await runGnuPg(program, ['--import'], gpgEnv, key);
  };
  const erase = async (): Promise<void> => {
    // The agent remembers the passphrase, and would sign for anyone who asks.
    await stopAgent();
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  };
  scratch.beforeRemoval(stopAgent);
  await write();
  scratch.addKey({ write, erase });

  const listing = await runGnuPg(program, ['--list-secret-keys', '--with-colons'], gpgEnv);
  const field = (record: string): string | undefined =>
    new RegExp(`^${record}(?::[^:]*){8}:([^:]*)`, 'm').exec(listing)?.[1];
  return { program, home, fingerprint: field('fpr') ?? '', owner: field('uid') };
}

/** What git needs in order to sign with the key from `signing-key`. */
export interface SigningKey {
  variables: Environment;
  config: ConfigEntry[];
  /** `Name <email>`, where the key names its owner. */
  owner?: string;
}

function gpgKey({ program, home, fingerprint, owner }: Keyring): SigningKey {
  return {
    variables: { GNUPGHOME: home },
    config: [
      ['gpg.format', 'openpgp'],
      ['gpg.program', program],
      ['user.signingKey', fingerprint],
    ],
    owner,
  };
}

async function requireSshSigning(git: Git): Promise<void> {
  const [version, major, minor] = /(\d+)\.(\d+)\S*/.exec(await git.run('version')) ?? [];
  if (version === undefined || Number(major) > 2 || Number(minor) >= 34) return;
  throw new UserError(
    `signing-key is an SSH key, and git ${version} cannot sign with one. Install git 2.34 or newer, or use a GPG key.`,
  );
}

export async function loadSigningKey(
  { signingKey, signingPassphrase }: { signingKey?: string; signingPassphrase?: string },
  git: Git,
  scratch: Scratch,
): Promise<SigningKey | undefined> {
  if (signingKey === undefined) return undefined;
  const key = tidyKey(signingKey);
  if (key.includes('BEGIN PGP PRIVATE KEY')) {
    return gpgKey(await importGpgKey(key, signingPassphrase, git.env, scratch));
  }
  if (!/BEGIN [A-Z ]*PRIVATE KEY/.test(key) || isEncryptedSshKey(key)) {
    throw new UserError(
      'signing-key cannot be used: it must be an armoured GPG private key, or an SSH private key without a passphrase.',
    );
  }
  await requireSshSigning(git);
  return {
    variables: {},
    config: [
      ['gpg.format', 'ssh'],
      ['gpg.ssh.program', 'ssh-keygen'],
      ['user.signingKey', scratch.newKeyFile(key)],
    ],
  };
}
