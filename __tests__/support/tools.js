import fs from 'node:fs';
import path from 'node:path';

export function findTool(name) {
  const folders = [...(process.env.PATH ?? '').split(path.delimiter), '/usr/sbin'];
  return folders.map((folder) => path.join(folder, name)).find((file) => fs.existsSync(file));
}

/** A suite that needs real programs: skipped without them, except under CI, where that fails. */
export function describeWith(tools, title, body) {
  const tool = [tools].flat().find((name) => !findTool(name));
  if (tool === undefined) return describe(title, body);
  if (!process.env.CI) return describe.skip(`${title} (needs ${tool})`, body);
  test(title, () => {
    throw new Error(`${tool} is not installed, and CI may not skip its tests. Run .ci/run.`);
  });
}
