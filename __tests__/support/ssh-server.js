import { execFileSync, spawn } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { freePort, temporaryFolder } from './temporary.js';
import { findTool } from './tools.js';

const daemons = [];
afterEach(() => {
  for (const daemon of daemons.splice(0)) daemon.kill();
});

export function newSshKey(passphrase = '') {
  const file = path.join(temporaryFolder(), 'key');
  execFileSync('ssh-keygen', ['-q', '-t', 'ed25519', '-N', passphrase, '-C', '', '-f', file]);
  return {
    file,
    private: fs.readFileSync(file, 'utf8'),
    public: fs.readFileSync(`${file}.pub`, 'utf8').trim(),
  };
}

/** OpenSSH on loopback. As with deploy keys, each key in `[key, ...repositories]` opens only those. */
export async function startSshServer(world, deployKeys) {
  const hostKey = newSshKey();
  const port = await freePort();
  const gate = `cd "${world.hosted}"
asked=$(echo "$SSH_ORIGINAL_COMMAND" | sed "s|.* '/*||; s|\\.git'$||")
for allowed in "$@"; do
  [ "$allowed" = "$asked" ] && exec git "$(echo "$SSH_ORIGINAL_COMMAND" | sed 's/^git-//; s/ .*//')" "$asked.git"
done
echo "ERROR: Permission to $asked.git denied to deploy key" >&2
exit 1
`;
  const folder = temporaryFolder({ gate });
  const authorized = deployKeys.map(
    ([key, ...names]) => `command="sh ${folder}/gate ${names.join(' ')}" ${key.public}\n`,
  );
  fs.writeFileSync(path.join(folder, 'keys'), authorized.join(''));
  const options = {
    ListenAddress: `127.0.0.1:${port}`,
    HostKey: hostKey.file,
    AuthorizedKeysFile: path.join(folder, 'keys'),
    PidFile: 'none',
    StrictModes: 'no',
    PasswordAuthentication: 'no',
    KbdInteractiveAuthentication: 'no',
    // Without PAM, an account that has no password counts as locked.
    UsePAM: process.getuid() === 0 ? 'yes' : 'no',
  };
  if (process.getuid() === 0) fs.mkdirSync('/run/sshd', { recursive: true });
  const args = [
    '-D',
    '-e',
    '-f',
    '/dev/null',
    ...Object.entries(options).map(([name, value]) => `-o${name}=${value}`),
  ];
  const daemon = spawn(findTool('sshd'), args, { stdio: ['ignore', 'ignore', 'pipe'] });
  daemons.push(daemon);
  await new Promise((resolve, reject) => {
    let log = '';
    daemon.stderr.on('data', (text) => (log += text).includes('Server listening') && resolve());
    daemon.on('close', () => reject(new Error(`sshd did not start: ${log}`)));
  });
  return {
    url: `ssh://${os.userInfo().username}@127.0.0.1:${port}`,
    knownHost: `[127.0.0.1]:${port} ${hostKey.public}`,
  };
}
