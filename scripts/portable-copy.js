// Copies the Action and the workflows, with the two forms rewritten that only github.com knows.
// act and the workflow linters run on that copy.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const PROJECT = fileURLToPath(new URL('..', import.meta.url));

export function copyForOtherHosts(folder) {
  for (const name of ['action.yml', 'package.json', 'dist', '.github', 'examples'])
    fs.cpSync(path.join(PROJECT, name), path.join(folder, name), { recursive: true });
  const workflows = path.join(folder, '.github/workflows');
  for (const file of fs.readdirSync(workflows).map((name) => path.join(workflows, name))) {
    const rewritten = fs
      .readFileSync(file, 'utf8')
      .replace(/uses: \$(\/\S+)/g, 'uses: OWNER/composer-release$1@v1')
      .replace(/^ +queue: max\n/gm, '');
    fs.writeFileSync(file, rewritten);
  }
  return folder;
}
