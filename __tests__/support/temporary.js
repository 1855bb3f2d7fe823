import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const created = [];

afterAll(() => {
  for (const folder of created) fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
});

/** A new folder that is removed when the test file ends. */
export function temporaryFolder(files = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'composer-release-test-')));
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
