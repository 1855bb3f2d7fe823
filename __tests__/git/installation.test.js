import fs from 'node:fs';
import path from 'node:path';
import { Git } from '../../src/git/process/git.js';
import { Scratch } from '../../src/git/process/temporary-folder.js';
import { GitRepository } from '../../src/git/repository.js';
import { loadSigningKey, pathForGpg } from '../../src/git/signing/signing.js';
import { temporaryFolder } from '../support/temporary.js';

/** A repository's folder, and an environment whose git is this script. */
function withGit(script) {
  const folder = temporaryFolder({ '.git/HEAD': '' });
  fs.writeFileSync(path.join(folder, 'git'), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return { folder, env: { PATH: folder }, scratch: new Scratch({ RUNNER_TEMP: folder }) };
}

test('an SSH key signs from git 2.34 on', async () => {
  const signingKey = '-----BEGIN PRIVATE KEY-----\nmade-up\n-----END PRIVATE KEY-----';
  const load = (version) => {
    const { folder, env, scratch } = withGit(`echo git version ${version}`);
    return loadSigningKey({ signingKey }, new Git(folder, env), scratch);
  };
  await expect(load('2.33.8')).rejects.toThrow(/git 2.33.8 cannot sign.*2.34 or newer/);
  for (const version of ['2.34.0.windows.1', '3.0.0'])
    expect((await load(version)).config).toContainEqual(['gpg.format', 'ssh']);
});

test("a git that ignores our safe.directory gets the way to trust another user's checkout", async () => {
  const { folder, env, scratch } = withGit(
    '[ "$1" = config ] || { echo "fatal: detected dubious ownership in repository" >&2; exit 128; }',
  );
  await expect(GitRepository.open(folder, env, scratch)).rejects.toThrow(
    /git 2.38 or newer, or first run: git config --global --add safe.directory "/,
  );
});

test.each([
  ['D:\\a\\_temp\\0', '/c/Users/me/.gnupg', '/d/a/_temp/0'],
  ['\\\\server\\temp\\0', '/c/Users/me/.gnupg', '//server/temp/0'],
  ['D:\\a\\_temp\\0', 'C:\\Users\\me\\gnupg', 'D:\\a\\_temp\\0'],
  ['/tmp/a\\b', '/home/me/.gnupg', '/tmp/a\\b'],
])('%s, for a gpg whose home is %s, is %s', (file, home, expected) => {
  expect(pathForGpg(file, `gpg (GnuPG) 2.4.5\n\nHome: ${home}\n`)).toBe(expected);
});
