import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** Whether a folder is in memory, has room, and may hold git hooks. */
function isUsableMemory(folder) {
  if (process.platform !== 'linux') return false;
  const mount = fs
    .readFileSync('/proc/mounts', 'utf8')
    .split('\n')
    .findLast((line) => line.includes(` ${folder} tmpfs rw`));
  if (!mount || mount.includes('noexec')) return false;
  const { bavail, bsize } = fs.statfsSync(folder);
  return bavail * bsize > 2 ** 31;
}

/** The tests write some hundred thousand small files, which is a fifth faster in memory. */
const PARENT = isUsableMemory('/dev/shm') ? '/dev/shm' : os.tmpdir();
const created = [];

afterAll(() => {
  for (const folder of created) fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
});

/** A new folder that is removed when the test file ends. */
export function temporaryFolder(files = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(PARENT, 'composer-release-test-')));
  created.push(folder);
  writeFiles(folder, files);
  return folder;
}

/** Writes text and bytes as they are and objects as JSON; null deletes the file. */
export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    if (content === null) {
      fs.rmSync(file, { recursive: true });
      continue;
    }
    fs.mkdirSync(path.dirname(file), { recursive: true });
    const isRaw = typeof content === 'string' || ArrayBuffer.isView(content);
    fs.writeFileSync(file, isRaw ? content : `${JSON.stringify(content, null, 4)}\n`);
  }
}
