import { UserError } from '../../errors.js';
import type { ConfigEntry, Environment } from '../process/environment.js';
import type { Git } from '../process/git.js';
import { importGpgKey, type Keyring } from './gpg.js';
import type { Scratch } from '../process/temporary-folder.js';
import { isEncryptedSshKey, tidyKey } from '../remote/ssh-keys.js';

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
