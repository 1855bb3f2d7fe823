import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { UserError } from '../errors.js';
import type { ConfigEntry, Environment } from './environment.js';
import type { Scratch } from './scratch.js';
import { isEncryptedSshKey, tidyKey } from './ssh-keys.js';

/** What git needs in order to sign with the key from `signing-key`. */
export interface SigningKey {
  variables: Environment;
  config: ConfigEntry[];
  /** `Name <email>`, where the key names its owner. */
  owner?: string;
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

async function importGpgKey(
  key: string,
  passphrase: string | undefined,
  env: Environment,
  scratch: Scratch,
): Promise<SigningKey> {
  const variables = { GNUPGHOME: scratch.newFolder() };
  const gpgEnv = { ...env, ...variables };
  fs.writeFileSync(
    path.join(variables.GNUPGHOME, 'gpg.conf'),
    `batch\npinentry-mode loopback\npassphrase-file ${scratch.newFile(passphrase ?? '')}\n`,
  );
  scratch.beforeRemoval(() => runGnuPg('gpgconf', ['--kill', 'all'], gpgEnv));
  await runGnuPg('gpg', ['--import'], gpgEnv, key);
  const listing = await runGnuPg('gpg', ['--list-secret-keys', '--with-colons'], gpgEnv);
  const field = (record: string): string | undefined =>
    new RegExp(`^${record}(?::[^:]*){8}:([^:]*)`, 'm').exec(listing)?.[1];
  return {
    variables,
    config: [
      ['gpg.format', 'openpgp'],
      ['gpg.program', 'gpg'],
      ['user.signingKey', field('fpr') ?? ''],
    ],
    owner: field('uid'),
  };
}

export async function loadSigningKey(
  { signingKey, signingPassphrase }: { signingKey?: string; signingPassphrase?: string },
  env: Environment,
  scratch: Scratch,
): Promise<SigningKey | undefined> {
  if (signingKey === undefined) return undefined;
  const key = tidyKey(signingKey);
  if (key.includes('BEGIN PGP PRIVATE KEY')) {
    return importGpgKey(key, signingPassphrase, env, scratch);
  }
  if (!/BEGIN [A-Z ]*PRIVATE KEY/.test(key) || isEncryptedSshKey(key)) {
    throw new UserError(
      'signing-key cannot be used: it must be an armoured GPG private key, or an SSH private key without a passphrase.',
    );
  }
  return {
    variables: {},
    config: [
      ['gpg.format', 'ssh'],
      ['gpg.ssh.program', 'ssh-keygen'],
      ['user.signingKey', scratch.newFile(key)],
    ],
  };
}
