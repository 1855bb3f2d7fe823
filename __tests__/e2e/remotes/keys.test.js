import { execFileSync } from 'node:child_process';
import { newSshKey, startSshServer } from '../../support/ssh-server.js';
import { temporaryFolder } from '../../support/temporary.js';
import { describeWith } from '../../support/tools.js';
import { manifest, monorepo } from '../../support/world.js';

/** Releases with a script that counts the run's files with a key in them, and changes the commit. */
async function releaseWithScript(inputsFor) {
  const count = [
    `echo Keys: $(grep -rliE 'private.key|sesame' "$RUNNER_TEMP" | wc -l)`,
    'echo built > packages/core/src/Core.php',
  ];
  const project = monorepo({ 'composer.json': manifest('acme/monorepo', { scripts: { count } }) });
  const inputs = { version: '2.0.0', composer: 'run-script count', ...(await inputsFor(project)) };
  const env = { COMPOSER_DISABLE_NETWORK: '1', COMPOSER_ALLOW_SUPERUSER: '1' };
  const run = await project.world.action(inputs, { env });
  expect(run).toSucceed();
  return { output: run.outputs.output, tag: project.core.git('cat-file', 'tag', 'v2.0.0') };
}

describeWith('composer', 'while a Composer script runs', () => {
  describeWith('sshd', 'SSH keys', () => {
    test('are off the disk, and sign and push afterwards', async () => {
      const key = newSshKey();
      const { output, tag } = await releaseWithScript(async ({ world }) => {
        const server = await startSshServer(world, [[key, 'acme/core']]);
        return {
          'split-targets': `packages/core => ${server.url}/acme/core.git`,
          'split-ssh-keys': key.private,
          'ssh-known-hosts': server.knownHost,
          'signing-key': key.private,
        };
      });
      expect(output).toContain('Keys: 0');
      expect(tag).toContain('BEGIN SSH SIGNATURE');
    });
  });

  describeWith('gpg', 'a GPG key and its passphrase', () => {
    test('are off the disk, and sign afterwards', async () => {
      const options = {
        env: { PATH: process.env.PATH, GNUPGHOME: temporaryFolder() },
        stdio: 'pipe',
      };
      const gpg = (...args) =>
        execFileSync(
          'gpg',
          ['--batch', '--pinentry-mode=loopback', '--passphrase=', ...args],
          options,
        );
      gpg('--quick-generate-key', 'Signer <signer@example.com>', 'ed25519', 'sign');
      const key = gpg('--armor', '--export-secret-keys').toString();
      execFileSync('gpgconf', ['--kill', 'all'], options);
      const { output, tag } = await releaseWithScript(() => ({
        'signing-key': key,
        'signing-passphrase': 'open sesame',
      }));
      expect(output).toContain('Keys: 0');
      expect(tag).toContain('BEGIN PGP SIGNATURE');
    });
  });
});
