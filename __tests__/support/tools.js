import fs from 'node:fs';
import path from 'node:path';

export function findTool(name) {
  const folders = [...(process.env.PATH ?? '').split(path.delimiter), '/usr/sbin'];
  return folders.map((folder) => path.join(folder, name)).find((file) => fs.existsSync(file));
}

/** A suite that needs a real program: skipped without it, except under CI, where that fails. */
export function describeWith(tool, title, body) {
  if (findTool(tool)) return describe(title, body);
  if (!process.env.CI) return describe.skip(`${title} (needs ${tool})`, body);
  test(title, () => {
    throw new Error(`${tool} is not installed, and CI may not skip its tests. Run .ci/run.`);
  });
}
